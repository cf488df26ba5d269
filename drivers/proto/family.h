/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The table through which the rest of the driver reaches a command family.
 * A family does no I/O, so it also builds on the host.
 */
#ifndef VFD_FAMILY_H
#define VFD_FAMILY_H

#include "proto/command.h"
#include "proto/model.h"

struct vfd_stream;

/* How a module whose output is wired shows that it got what was sent. */
enum vfd_check {
	VFD_CHECK_NONE,
	VFD_CHECK_SUM,		/* it reports a checksum when asked */
	VFD_CHECK_ECHO,		/* it sends every byte back */
};

/**
 * struct vfd_family - how to talk to one family of modules
 * @name: what the family file in sysfs shows
 * @suffix_start: how the suffix of its part numbers begins, in lower case
 * @commands: its command table, ended by a row without a name
 * @no_such_opcode: optional; what to say of bytes that begin none of those
 * @power_on: the modes of a freshly powered module
 * @draw_modes: the modes in which the driver draws
 * @switched: a bit for each mode that is switched between its value in
 *	@draw_modes and the value that a raw writer set
 * @text_modes: a bit for each other mode that the terminal sets. They do not
 *	affect pictures, so they stay until a raw writer needs its own again.
 * @inherited_modes: a bit for each mode of its own that the last host, or a
 *	power-on macro, may have left in a state that matters to @start
 * @flags: those of VFD_FAMILY_FLAGS that it takes
 * @max_width: the widest glass that a user may declare, or 0 if a module can
 *	be no wider and no taller than its model
 * @fixed_size: the part number says all about the size, so a user may declare none
 * @max_data: the most data bytes in a command that is not an image
 * @max_download: the same for any that are too long for one batch, and go in pieces
 * @min_level: the least brightness; if it is not 0, dark means switched off
 * @max_level: the greatest brightness
 * @cursor_pen: the bit of VFD_MODE_PEN that shows the cursor, if that slows the module
 * @cursor_us: by how much it slows each byte
 * @boot_macro_blocks: a module takes no commands until its power-on macro has ended
 * @check: the kind of check that its modules offer
 * @identify: fills in a model from the suffix and the size in its part number, but for
 *	its name and that size. Returns NULL, or why it cannot.
 * @configure: optional; adjusts a display's copy of its model to the VFD_SET_* flags
 * @must_escape: optional; returns whether the next byte has to be sent as hex
 * @start: brings the module from any modes to a blank display
 * @reclaim: ends what a raw writer may have left going on
 * @prepare: optional; sends what must come before a raw command
 * @end_setup: ends VFD_MODE_SETUP, if the family has that
 * @set_mode: optional; sets a mode that no single row of @commands can, or returns false
 * @home: moves the cursor home
 * @draw: how the planner's pictures are sent
 * @flip: in place of @draw: how pictures are sent page by page
 * @text: how text is sent, or NULL if the module has no fonts
 * @recovery: how a lost or garbled byte is undone
 * @replies: how questions are asked and answered, or NULL if it takes none
 */
struct vfd_family {
	const char *name;
	const char *suffix_start;
	const struct vfd_command *commands;
	const char *no_such_opcode;
	struct vfd_modes power_on;
	struct vfd_modes draw_modes;
	u32 switched;
	u32 text_modes;
	u32 inherited_modes;
	u32 flags;
	u16 max_width;
	bool fixed_size;
	u16 max_data;
	u32 max_download;
	u8 min_level;
	u8 max_level;
	u8 cursor_pen;
	u8 cursor_us;
	bool boot_macro_blocks;
	enum vfd_check check;
	const char *(*identify)(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height);
	void (*configure)(struct vfd_model *model, u32 flags);
	bool (*must_escape)(const struct vfd_stream *stream, u8 byte);
	void (*start)(struct vfd_stream *stream);
	void (*reclaim)(struct vfd_stream *stream);
	void (*prepare)(struct vfd_stream *stream, const struct vfd_command *command);
	void (*end_setup)(struct vfd_stream *stream);
	bool (*set_mode)(struct vfd_stream *stream, enum vfd_mode mode, u16 value);
	void (*home)(struct vfd_stream *stream);
	const struct vfd_draw_ops *draw;
	const struct vfd_flip_ops *flip;
	const struct vfd_text_ops *text;
	const struct vfd_recovery_ops *recovery;
	const struct vfd_reply_ops *replies;
};

#endif
