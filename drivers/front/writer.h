/* SPDX-License-Identifier: GPL-2.0 */
/* One open /dev/vfdN, and the command that it is gathering. */
#ifndef VFD_WRITER_H
#define VFD_WRITER_H

#include "front/display.h"
#include "front/unwrap.h"
#include "proto/framer.h"

/**
 * struct vfd_writer - an open /dev/vfdN
 * @display: its display
 * @file: that file
 * @id: marks the commands that were written through it
 * @lock: held for the whole of each write()
 * @termios: what its program has set as if for a serial port
 * @unwrap: the packet so far
 * @framer: the command so far
 * @expires: when to drop that command if it is closed now; 0 once more was written
 * @logged: the refusal that the next write() will meet is in the log already
 * @len: bytes in @bytes
 * @bytes: the command as written, with room for the longest
 *
 * raw.lock guards the members from @termios on.
 */
struct vfd_writer {
	struct vfd_display *display;
	struct file *file;
	u64 id;
	struct mutex lock;	/* keeps each write() in one piece */
	struct vfd_termios_file termios;
	struct vfd_unwrap unwrap;
	struct vfd_framer framer;
	unsigned long expires;
	bool logged;
	size_t len;
	u8 bytes[];
};

struct vfd_writer *vfd_writer_alloc(struct vfd_display *display);
void vfd_writer_free(struct vfd_writer *writer);

/* With raw.lock held. */
int vfd_writer_check(struct vfd_writer *writer, const u8 *bytes, size_t len);
int vfd_writer_take(struct vfd_writer *writer, u8 byte);
int vfd_writer_pass(struct vfd_writer *writer, const u8 *bytes, size_t len);
void vfd_writer_restart(struct vfd_writer *writer);

/* Returns whether a write() is under way, whose command must then not be cut short. */
static inline bool vfd_writer_is_writing(struct vfd_writer *writer)
{
	return mutex_is_locked(&writer->lock);
}

#endif
