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
 * @escaped: bytes of a hex escape seen so far
 * @nibble: the escape's first digit
 * @command: its row, once the opcode is whole
 * @head: its opcode and arguments, decoded
 * @head_len: bytes in @head
 * @args_left: bytes of arguments to come
 * @data_left: bytes of data known to come
 * @data_len: bytes of data seen
 * @blocks_left: for the row's scan()
 * @block_left: for the row's scan()
 * @decoded: what the latest byte stands for; 0 within a hex escape
 * @busy_us: how long the latest byte keeps the module busy
 * @open_ended: and longer than that, by an unknown time
 * @dropped: the command does nothing, and is not to be sent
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
	u8 escaped;
	u8 nibble;
	const struct vfd_command *command;
	u8 head[VFD_HEAD_MAX];
	u8 head_len;
	u8 args_left;
	u32 data_left;
	u32 data_len;
	u16 blocks_left;
	u16 block_left;
	u8 decoded;
	u64 busy_us;
	bool open_ended;
	bool dropped;
	const char *error;
};

void vfd_framer_init(struct vfd_framer *framer, const struct vfd_model *model);
enum vfd_framing vfd_framer_feed(struct vfd_framer *framer, const struct vfd_modes *modes,
				 u8 byte);
u32 vfd_framer_apply(const struct vfd_framer *framer, struct vfd_modes *modes);
size_t vfd_command_max(const struct vfd_model *model);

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

#endif
