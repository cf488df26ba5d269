/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display: its front ends, the requests that they record, and the worker
 * that carries those out.
 *
 * Lifetime: the reference count of @dev. The bus driver, the framebuffer and
 * each open /dev/vfdN hold one. The bus, the worker and the front ends' kernel
 * objects last only until vfd_display_remove(); whoever may outlive that checks
 * requests.closed under raw.lock before using @fb or @backlight.
 *
 * Lock order, outermost first:
 *
 *	a raw writer's lock
 *	  raw.lock
 *	    the backlight's ops_lock, or the deferred-I/O lock
 *	console_lock
 *	  fb_info.lock
 *	    the framebuffer's format_lock
 *
 * requests.lock and the framebuffer's damage_lock are innermost. fbcon takes
 * them, so nothing may print while holding one. The worker takes no other lock
 * than those two and format_lock, and holds none while it waits for the link.
 */
#ifndef VFD_DISPLAY_H
#define VFD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/notifier.h>

#include "bus/bus.h"
#include "core/config.h"
#include "front/raw.h"
#include "link/requests.h"

struct backlight_device;
struct vfd_fb;
struct vfd_worker;

/**
 * struct vfd_display - one display
 * @dev: /sys/class/vfd/vfdN
 * @cdev: /dev/vfdN
 * @id: N
 * @config: its settings; constant
 * @requests: what the front ends want of the worker
 * @raw: the state that raw writers share
 * @fb: its framebuffer
 * @backlight: its brightness and power
 * @worker: the owner of the wire
 * @reboot: lets the worker finish before the machine goes down
 */
struct vfd_display {
	struct device dev;
	struct cdev cdev;
	int id;
	struct vfd_config config;
	struct vfd_requests requests;
	struct vfd_raw raw;
	struct vfd_fb *fb;
	struct backlight_device *backlight;
	struct vfd_worker *worker;
	struct notifier_block reboot;
};

#define to_vfd_display(device)	container_of(device, struct vfd_display, dev)

struct vfd_display *vfd_display_add(struct vfd_bus *bus, const struct vfd_config *config);
void vfd_display_remove(struct vfd_display *display);

int vfd_class_register(void);
void vfd_class_unregister(void);

#endif
