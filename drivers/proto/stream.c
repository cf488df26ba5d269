// SPDX-License-Identifier: GPL-2.0
/* The bytes on their way to a module. */

#include <linux/bug.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "proto/stream.h"

/*
 * The link drains after each batch, which costs about one byte's time, and a
 * newer picture waits for the batch to end. These limits keep both small.
 */
#define VFD_BATCH_NS		(40 * NSEC_PER_MSEC)
#define VFD_BATCH_BYTES		256

/* Mode changes that can come before one command. */
#define VFD_PREAMBLE_BYTES	128

size_t vfd_batch_size(const struct vfd_model *model)
{
	return VFD_BATCH_BYTES + VFD_PREAMBLE_BYTES + vfd_command_max(model);
}

/* A batch that is not full has room for any one command. */
bool vfd_batch_full(const struct vfd_batch *batch)
{
	return batch->len >= VFD_BATCH_BYTES || batch->ns >= VFD_BATCH_NS ||
	       batch->open_ended || batch->asks;
}

void vfd_batch_clear(struct vfd_batch *batch)
{
	batch->len = 0;
	batch->ns = 0;
	batch->open_ended = false;
	batch->asks = false;
}

/* The caller provides the batch's arrays, of vfd_batch_size() entries. */
void vfd_stream_init(struct vfd_stream *stream, const struct vfd_model *model,
		     u32 wire_ns, bool overlap)
{
	*stream = (struct vfd_stream){
		.model = model,
		.wire_ns = wire_ns,
		.overlap = overlap,
		.batch.size = vfd_batch_size(model),
		.modes = model->protocol->power_on,
	};
	vfd_framer_init(&stream->framer, model);
}

static u64 link_ns(const struct vfd_stream *stream, u64 busy_us)
{
	u64 busy_ns = busy_us * NSEC_PER_USEC;

	return stream->overlap ? max_t(u64, busy_ns, stream->wire_ns) : busy_ns + stream->wire_ns;
}

/* The link time of a byte with this busy time in the command table, or none. */
u32 vfd_stream_byte_ns(const struct vfd_stream *stream, unsigned int busy_us)
{
	const struct vfd_model *model = stream->model;

	return link_ns(stream, max_t(u32, busy_us, model->byte_us) + model->scan_us);
}

static bool cursor_may_show(const struct vfd_stream *stream)
{
	return stream->modes.value[VFD_MODE_PEN] & stream->model->protocol->cursor_pen ||
	       stream->modes.unsure & BIT(VFD_MODE_PEN);
}

static void put_wire(struct vfd_stream *stream, u8 byte, struct vfd_sum *sum)
{
	const struct vfd_protocol *protocol = stream->model->protocol;
	struct vfd_batch *batch = &stream->batch;
	bool cursor = cursor_may_show(stream);
	enum vfd_framing framing;
	u64 busy_us;

	framing = vfd_framer_feed(&stream->framer, &stream->modes, byte);
	if (WARN_ON_ONCE(framing == VFD_FRAMING_ERROR || batch->len == batch->size))
		return;

	if (framing == VFD_FRAMING_DONE) {
		stream->light_set |= vfd_framer_apply(&stream->framer, &stream->modes);
		batch->open_ended |= stream->framer.open_ended;
		batch->asks |= stream->framer.command->flags & VFD_CMD_REPLIES;
		cursor |= cursor_may_show(stream);
	}

	busy_us = stream->framer.busy_us + (cursor ? protocol->cursor_us : 0);
	batch->bytes[batch->len] = byte;
	batch->busy_us[batch->len++] = busy_us;
	batch->ns += link_ns(stream, busy_us);
	sum->wire += byte;
	sum->decoded += stream->framer.decoded;
	stream->signals = byte == protocol->signal ? stream->signals + 1 : 0;
}

/*
 * Three signal bytes in a row may act even within arguments or data. One at the
 * end of a command could join those that begin the next.
 */
static bool may_signal(const struct vfd_stream *stream, u8 byte)
{
	const struct vfd_framer *framer = &stream->framer;
	u8 signal = stream->model->protocol->signal;

	if (!signal || byte != signal || !framer->started || !framer->command)
		return false;

	return stream->signals >= 2 ||
	       (framer->args_left + framer->data_left == 1 &&
		!(framer->args_left && framer->command->expect));
}

/* In WEB mode a sign ignores these bytes, and reads 5Fh as a space, perhaps even within data. */
static bool is_filtered(const struct vfd_stream *stream, u8 byte)
{
	return stream->model->features & VFD_WEB_MODE &&
	       (byte < 0x10 || byte == 0x20 || (byte == 0x5f && stream->framer.started));
}

static void put_guarded(struct vfd_stream *stream, u8 byte, struct vfd_sum *sum)
{
	if (!may_signal(stream, byte) && !is_filtered(stream, byte)) {
		put_wire(stream, byte, sum);
		return;
	}
	put_wire(stream, VFD_HEX_PREFIX, sum);
	put_wire(stream, hex_asc_upper_hi(byte), sum);
	put_wire(stream, hex_asc_upper_lo(byte), sum);
}

/* Sends the driver's own bytes, escaped as the module's modes require. */
void vfd_stream_put(struct vfd_stream *stream, const u8 *bytes, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++) {
		if (bytes[i] == VFD_HEX_PREFIX && stream->modes.value[VFD_MODE_HEX])
			put_wire(stream, VFD_HEX_PREFIX, &stream->own_sum);
		put_guarded(stream, bytes[i], &stream->own_sum);
	}
}

/* Sends a whole command that its writer has escaped already. */
void vfd_stream_put_verbatim(struct vfd_stream *stream, const u8 *bytes, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		put_guarded(stream, bytes[i], &stream->raw_sum);
}

/* Makes an empty batch one byte, of which nothing is known but that it may take long. */
void vfd_stream_put_unframed(struct vfd_stream *stream, u8 byte, u32 busy_us)
{
	struct vfd_batch *batch = &stream->batch;

	batch->bytes[0] = byte;
	batch->busy_us[0] = max_t(u32, busy_us, stream->model->byte_us) + stream->model->scan_us;
	batch->len = 1;
	batch->open_ended = true;
}

/* Sends the row of the command table that gives a mode this value, unless it has it. */
void vfd_stream_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	const struct vfd_command *command = stream->model->protocol->commands;

	if (vfd_mode_is(&stream->modes, mode, value))
		return;

	for (; command->name; command++) {
		unsigned int last = command->opcode_len - 1;

		if (command->mode != mode || !vfd_command_applies(command, stream->model) ||
		    (command->value >= 0 && command->value != value))
			continue;
		if (command->value == VFD_TOGGLE && stream->modes.value[mode] == value)
			return;

		vfd_stream_put(stream, command->opcode, last);
		vfd_send(stream, command->opcode[last] +
				 (command->value == VFD_FROM_OPCODE ? value : 0));
		if (command->value == VFD_FROM_ARG)
			vfd_send(stream, value);
		return;
	}
}
