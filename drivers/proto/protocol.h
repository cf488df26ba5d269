/* SPDX-License-Identifier: GPL-2.0 */
/* A command family. Protocols do no I/O, so they build on the host too. */
#ifndef VFD_PROTOCOL_H
#define VFD_PROTOCOL_H

#include "proto/command.h"
#include "proto/model.h"

struct vfd_drawing;
struct vfd_mending;
struct vfd_stream;

/**
 * struct vfd_protocol - how to talk to one family of modules
 * @commands: its command table, ended by a row without a name
 * @power_on: the modes of a freshly powered module
 * @drawing: the modes in which the driver draws
 * @switched: a bit for each mode that is switched between those of @drawing
 *	and those that a raw writer set
 * @text_modes: a bit for each other mode that the terminal sets. They do not
 *	affect pictures, so they stay until a raw writer needs its own again.
 * @min_level: the least brightness; if it is not 0, dark means switched off
 * @max_level: the greatest brightness
 * @cursor_pen: the bit of VFD_MODE_PEN that slows each byte by @cursor_us
 * @cursor_us: see @cursor_pen
 * @signal: a byte that acts when it comes three times, perhaps even within
 *	another command; or 0
 * @start: brings the module from any modes to a blank display
 * @reclaim: ends what a raw writer may have left going on
 * @prepare: optional; sends what must come before a raw command
 * @set_mode: optional; sets a mode that no single row can, or returns false
 * @home: moves the cursor home
 * @draw: how pictures are sent
 * @mend: how a line fault is undone
 */
struct vfd_protocol {
	const struct vfd_command *commands;
	struct vfd_modes power_on;
	struct vfd_modes drawing;
	u32 switched;
	u32 text_modes;
	u8 min_level;
	u8 max_level;
	u8 cursor_pen;
	u8 cursor_us;
	u8 signal;
	void (*start)(struct vfd_stream *stream);
	void (*reclaim)(struct vfd_stream *stream);
	void (*prepare)(struct vfd_stream *stream, const struct vfd_command *command);
	bool (*set_mode)(struct vfd_stream *stream, enum vfd_mode mode, u16 value);
	void (*home)(struct vfd_stream *stream);
	const struct vfd_drawing *draw;
	const struct vfd_mending *mend;
};

extern const struct vfd_protocol vfd_k6_protocol;
extern const struct vfd_protocol vfd_gu7000_protocol;
extern const struct vfd_protocol vfd_c5_protocol;

#endif
