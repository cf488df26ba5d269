/* SPDX-License-Identifier: GPL-2.0 */
/* One open /dev/vfdN, and the command that it is gathering. */
#ifndef VFD_WRITER_H
#define VFD_WRITER_H

#include "front/display.h"
#include "proto/framer.h"

/**
 * struct vfd_writer - an open /dev/vfdN
 * @display: its display
 * @file: that file
 * @lock: keeps each write() in one piece
 * @framer: the command so far
 * @expires: when to drop that command if it is closed now; 0 once more was written
 * @logged: the refusal that the next write() will meet is in the log already
 * @len: bytes in @bytes
 * @bytes: the command as written, with room for the longest
 */
struct vfd_writer {
	struct vfd_display *display;
	struct file *file;
	struct mutex lock;	/* guards the members below */
	struct vfd_framer framer;
	unsigned long expires;
	bool logged;
	size_t len;
	u8 bytes[];
};

struct vfd_writer *vfd_writer_alloc(struct vfd_display *display);
void vfd_writer_free(struct vfd_writer *writer);

/* With raw.lock held. */
int vfd_writer_take(struct vfd_writer *writer, u8 byte);
int vfd_writer_pass(struct vfd_writer *writer, const u8 *bytes, size_t len);

#endif
