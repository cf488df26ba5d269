/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/vfdN: the module's native commands. */
#ifndef VFD_RAW_H
#define VFD_RAW_H

#include <linux/fs.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "front/termios.h"
#include "proto/modes.h"

struct vfd_display;
struct vfd_writer;

/**
 * struct vfd_raw - what the raw writers of a display share
 * @lock: never held while waiting for the link
 * @modes: as the commands accepted so far leave a freshly powered module
 * @orphan: a closed writer whose last command is unfinished, or NULL
 * @expiry: drops @orphan
 * @opens: how often the device has been opened
 * @termios: what programs have set as if for a serial port
 * @eeprom_writable: commands may change the EEPROM
 * @passthrough: bytes are sent unframed
 */
struct vfd_raw {
	struct mutex lock;	/* guards all but eeprom_writable, and the writers */
	struct vfd_modes modes;
	struct vfd_writer *orphan;
	struct delayed_work expiry;
	u64 opens;
	struct vfd_termios termios;
	bool eeprom_writable;
	bool passthrough;
};

extern const struct file_operations vfd_raw_fops;

void vfd_raw_init(struct vfd_display *display);
void vfd_raw_reset(struct vfd_display *display);
void vfd_raw_set_passthrough(struct vfd_display *display, bool on);
void vfd_raw_close(struct vfd_display *display);
void vfd_raw_destroy(struct vfd_display *display);

#endif
