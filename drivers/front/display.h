/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display: its front ends, and the requests that they record for the worker.
 *
 * Lifetime: the reference count of @dev. Its group, its link, the framebuffer and
 * each open /dev/vfdN hold one. The bus, the link and the front ends' kernel
 * objects last only until vfd_group_remove(); whoever may outlive that checks
 * requests.closed under raw.lock before using @link, @fb or @backlight. A raw
 * writer's timer takes raw.lock, and is stopped before its file lets go of @dev.
 *
 * Lock order, outermost first:
 *
 *	a raw writer's lock
 *	  raw.lock
 *	    the backlight's ops_lock, or the framebuffer's flush_lock
 *	the tty core's locks
 *	  a tty slot's lock
 *	    the terminal's lock, or the framebuffer's flush_lock
 *	console_lock
 *	  fb_info.lock
 *	    the framebuffer's format_lock, or its flush_lock
 *	flush_lock
 *	  the deferred-I/O lock
 *
 * requests.lock and the framebuffer's damage_lock are innermost. fbcon takes
 * them, so nothing may print while holding one. The worker takes no other lock
 * than those two, format_lock and the terminal's, and holds none of them while
 * it waits for the link. A bus may have locks of its own.
 */
#ifndef VFD_DISPLAY_H
#define VFD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/device.h>

#include "front/raw.h"
#include "link/requests.h"

#define VFD_MAX_DISPLAYS	64

/**
 * struct vfd_display - one display
 * @dev: /sys/class/vfd/vfdN
 * @cdev: /dev/vfdN
 * @id: N
 * @config: its settings; constant
 * @link: its wire
 * @address: its address on the wire, or 0
 * @has_busy: its busy line is wired
 * @has_reset: its reset line is wired
 * @stream: what its canvases will paint to; valid only while they are being added
 * @requests: what the front ends want of the worker
 * @raw: the state that raw writers share
 * @fb: its framebuffer
 * @term: its terminal
 * @backlight: its brightness and power
 * @keypad: its keys, or NULL
 * @gpio: its GPIO chip, or NULL
 */
struct vfd_display {
	struct device dev;
	struct cdev cdev;
	int id;
	struct vfd_config config;
	struct vfd_link *link;
	u8 address;
	bool has_busy;
	bool has_reset;
	const struct vfd_stream *stream;
	struct vfd_requests requests;
	struct vfd_raw raw;
	struct vfd_fb *fb;
	struct vfd_term *term;
	struct backlight_device *backlight;
	struct vfd_keypad *keypad;
	struct vfd_gpio *gpio;
};

#define to_vfd_display(device)	container_of(device, struct vfd_display, dev)

extern const struct attribute_group *vfd_sysfs_groups[];

#endif
