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

/**
 * vfd_batch_full() - test whether a batch should go out now
 * @batch: the batch
 *
 * Return: false if it has room for any one more command.
 */
bool vfd_batch_full(const struct vfd_batch *batch)
{
	return batch->len >= VFD_BATCH_BYTES || batch->ns >= VFD_BATCH_NS ||
	       batch->open_ended || batch->asks;
}

/**
 * vfd_batch_clear() - empty a batch that has been sent
 * @batch: the batch
 */
void vfd_batch_clear(struct vfd_batch *batch)
{
	batch->len = 0;
	batch->ns = 0;
	batch->maybe_us = 0;
	batch->open_ended = false;
	batch->asks = false;
}

/**
 * vfd_stream_init() - set up a stream to a freshly powered module
 * @stream: the stream
 * @model: the module
 * @wire_ns: the time that one byte takes on the bus
 * @overlap: a byte can cross the bus while the module works on an earlier one
 *
 * The caller then provides the batch's two arrays, of @stream->batch.size entries.
 */
void vfd_stream_init(struct vfd_stream *stream, const struct vfd_model *model,
		     u32 wire_ns, bool overlap)
{
	*stream = (struct vfd_stream){
		.model = model,
		.wire_ns = wire_ns,
		.overlap = overlap,
		.batch.size = VFD_BATCH_BYTES + VFD_PREAMBLE_BYTES + vfd_command_room(model),
		.modes = model->family->power_on,
	};
	vfd_framer_init(&stream->framer, model);
}

static u64 link_ns(const struct vfd_stream *stream, u64 busy_us)
{
	u64 busy_ns = busy_us * NSEC_PER_USEC;

	return stream->overlap ? max_t(u64, busy_ns, stream->wire_ns) : busy_ns + stream->wire_ns;
}

/* Returns the part of every byte's busy time that the pacer need not count. */
static u32 unpaced_us(const struct vfd_stream *stream)
{
	return stream->by_line ? stream->model->byte_us : 0;
}

/* Returns the busy time of a byte with this one in the command table, or with none. */
static u32 paced_us(const struct vfd_stream *stream, u32 busy_us)
{
	const struct vfd_model *model = stream->model;

	return max_t(u32, busy_us, model->byte_us) + model->scan_us - unpaced_us(stream);
}

/* Likewise, but returns the byte's link time. */
u32 vfd_stream_byte_ns(const struct vfd_stream *stream, unsigned int busy_us)
{
	return link_ns(stream, paced_us(stream, busy_us));
}

static bool cursor_may_show(const struct vfd_stream *stream)
{
	return stream->modes.value[VFD_MODE_PEN] & stream->model->family->cursor_pen ||
	       stream->modes.invalid & BIT(VFD_MODE_PEN);
}

/* Notes what the command just framed does. Returns the busy time of its last byte. */
static u64 end_command(struct vfd_stream *stream, u64 busy_us)
{
	const struct vfd_framer *framer = &stream->framer;
	struct vfd_batch *batch = &stream->batch;
	u64 maybe_us = stream->by_line ? framer->maybe_us : 0;

	stream->light_set |= vfd_framer_apply(framer, &stream->modes);
	batch->open_ended |= framer->open_ended;
	batch->asks |= framer->flags & VFD_CMD_REPLIES;
	batch->maybe_us += maybe_us;

	/* A module may stop work until its answer has left. */
	return busy_us - maybe_us + framer->reply_len * (stream->wire_ns / (u32)NSEC_PER_USEC);
}

static void put_wire(struct vfd_stream *stream, u8 byte, struct vfd_sum *sum)
{
	const struct vfd_family *family = stream->model->family;
	struct vfd_batch *batch = &stream->batch;
	bool cursor = cursor_may_show(stream);
	enum vfd_framing framing;
	u64 busy_us;

	framing = vfd_framer_feed(&stream->framer, &stream->modes, byte);
	if (WARN_ON_ONCE(framing == VFD_FRAMING_ERROR || batch->len == batch->size))
		return;

	busy_us = stream->framer.busy_us - unpaced_us(stream);
	if (framing == VFD_FRAMING_DONE) {
		busy_us = end_command(stream, busy_us);
		cursor |= cursor_may_show(stream);
	}
	if (cursor)
		busy_us += family->cursor_us;

	batch->bytes[batch->len] = byte;
	batch->busy_us[batch->len++] = busy_us;
	batch->ns += link_ns(stream, busy_us);
	sum->wire += byte;
	sum->decoded += stream->framer.decoded;
	stream->tail = stream->tail << 8 | byte;
}

static void put_guarded(struct vfd_stream *stream, u8 byte, struct vfd_sum *sum)
{
	if (!vfd_stream_must_escape(stream, byte)) {
		put_wire(stream, byte, sum);
		return;
	}
	put_wire(stream, VFD_HEX_PREFIX, sum);
	put_wire(stream, hex_asc_upper_hi(byte), sum);
	put_wire(stream, hex_asc_upper_lo(byte), sum);
}

/**
 * vfd_stream_put() - add the driver's own bytes, escaped as the module's modes require
 * @stream: the stream
 * @bytes: all or part of a command
 * @len: how many
 */
void vfd_stream_put(struct vfd_stream *stream, const u8 *bytes, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++) {
		if (bytes[i] == VFD_HEX_PREFIX && stream->modes.value[VFD_MODE_HEX])
			put_wire(stream, VFD_HEX_PREFIX, &stream->own_sum);
		put_guarded(stream, bytes[i], &stream->own_sum);
	}
}

/**
 * vfd_stream_put_verbatim() - add a raw command that its writer has escaped already
 * @stream: the stream
 * @bytes: a whole command, or the next piece of one that is too long for a batch
 * @len: its length
 */
void vfd_stream_put_verbatim(struct vfd_stream *stream, const u8 *bytes, size_t len)
{
	size_t i;

	for (i = 0; i < len; i++)
		put_guarded(stream, bytes[i], &stream->raw_sum);
}

/**
 * vfd_stream_put_unframed() - make a batch of one byte of unknown meaning
 * @stream: a stream whose batch is empty
 * @byte: the byte
 * @busy_us: the least time to allow for it
 */
void vfd_stream_put_unframed(struct vfd_stream *stream, u8 byte, u32 busy_us)
{
	struct vfd_batch *batch = &stream->batch;

	batch->bytes[0] = byte;
	batch->busy_us[0] = paced_us(stream, busy_us);
	batch->len = 1;
	batch->open_ended = true;
}

/**
 * vfd_stream_set_mode() - send the row of the command table that sets a mode
 * @stream: the stream
 * @mode: the mode
 * @value: its value
 *
 * It sends nothing if the mode is known to have the value, or if no row sets it.
 */
void vfd_stream_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	const struct vfd_command *command = stream->model->family->commands;

	if (vfd_mode_is(&stream->modes, mode, value))
		return;

	for (; command; command = vfd_command_after(command)) {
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
