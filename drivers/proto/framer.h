/* SPDX-License-Identifier: GPL-2.0 */
/* Cuts a stream of bytes into commands, as the module would. */
#ifndef VFD_FRAMER_H
#define VFD_FRAMER_H

#include "proto/family.h"

/* The most bytes of opcode and arguments in a command of any family. */
#define VFD_HEAD_MAX	23

enum vfd_framing {
	VFD_FRAMING_MORE,
	VFD_FRAMING_DONE,
	VFD_FRAMING_ERROR,
};

/**
 * struct vfd_framer - one command being read
 * @model: whose commands
 * @started: a command has begun and not ended
 * @hex: VFD_MODE_HEX when it began
 * @pen: VFD_MODE_PEN when it began
 * @encoding: VFD_MODE_ENCODING when it began
 * @setup: VFD_MODE_SETUP when it began
 * @escaped: bytes of a hex escape seen so far
 * @nibble: the escape's first digit
 * @command: its row, once the opcode is whole
 * @flags: those of the row, and any that its expect() or scan() has added
 * @head: its opcode and arguments, decoded
 * @head_len: bytes in @head
 * @args_left: bytes of arguments to come
 * @data_left: bytes of data known to come
 * @data_len: bytes of data seen
 * @blocks_left: for the row's scan()
 * @block_left: for the row's scan()
 * @recent: for the row's scan()
 * @decoded: what the latest byte stands for; 0 within a hex escape
 * @busy_us: how long the latest byte keeps the module busy
 * @open_ended: and longer than that, by an unknown time
 * @maybe_us: the part of @busy_us that is only for the worst case
 * @reply_len: the bytes with which the module answers, if only raw readers can use them
 * @dropped: the command does nothing, and is not to be sent
 * @unsupported: the module would take the command, but this is why the driver cannot
 * @error: why the latest byte was refused
 *
 * What describes a command stays valid until the next one begins.
 */
struct vfd_framer {
	const struct vfd_model *model;
	bool started;
	bool hex;
	u8 pen;
	u8 encoding;
	bool setup;
	u8 escaped;
	u8 nibble;
	const struct vfd_command *command;
	u16 flags;
	u8 head[VFD_HEAD_MAX];
	u8 head_len;
	u8 args_left;
	u32 data_left;
	u32 data_len;
	u16 blocks_left;
	u16 block_left;
	u32 recent;
	u8 decoded;
	u64 busy_us;
	bool open_ended;
	u64 maybe_us;
	u16 reply_len;
	bool dropped;
	const char *unsupported;
	const char *error;
};

void vfd_framer_init(struct vfd_framer *framer, const struct vfd_model *model);
enum vfd_framing vfd_framer_feed(struct vfd_framer *framer, const struct vfd_modes *modes,
				 u8 byte);
u32 vfd_framer_apply(const struct vfd_framer *framer, struct vfd_modes *modes);
size_t vfd_command_max(const struct vfd_model *model);
size_t vfd_command_room(const struct vfd_model *model);

/* For command tables. */
const char *vfd_expect_counted(struct vfd_framer *framer);

static inline bool vfd_command_applies(const struct vfd_command *command,
				       const struct vfd_model *model)
{
	return !(command->needs & ~model->features);
}

static inline u8 vfd_arg(const struct vfd_framer *framer, unsigned int offset)
{
	return framer->head[framer->command->opcode_len + offset];
}

static inline u16 vfd_arg16(const struct vfd_framer *framer, unsigned int offset)
{
	return vfd_arg(framer, offset) | vfd_arg(framer, offset + 1) << 8;
}

static inline u32 vfd_arg24(const struct vfd_framer *framer, unsigned int offset)
{
	return vfd_arg16(framer, offset) | vfd_arg(framer, offset + 2) << 16;
}

/* Returns the bytes of arguments so far. An expect() that asks for more is called again. */
static inline unsigned int vfd_args_seen(const struct vfd_framer *framer)
{
	return framer->head_len - framer->command->opcode_len;
}

#endif
