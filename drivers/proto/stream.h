/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bytes on their way to a module.
 *
 * Every byte, the driver's own or a raw writer's, goes through one framer. So
 * busy times and the module's modes come from the command table alone, and an
 * encoder only says what to send.
 */
#ifndef VFD_STREAM_H
#define VFD_STREAM_H

#include <linux/limits.h>

#include "proto/framer.h"

/**
 * struct vfd_batch - whole commands that go out together
 * @bytes: as on the wire
 * @busy_us: how long each byte keeps the module busy
 * @len: bytes in the batch
 * @size: room in @bytes and @busy_us
 * @ns: roughly the link time that the batch takes
 * @maybe_us: what the worst case adds to @busy_us, with &vfd_stream.by_line
 * @open_ended: its last command takes an unknown time
 * @asks: the module answers its last command
 */
struct vfd_batch {
	u8 *bytes;
	u64 *busy_us;
	size_t len;
	size_t size;
	u64 ns;
	u64 maybe_us;
	bool open_ended;
	bool asks;
};

/* No source says whether a module sums a hex escape as it came or decoded, so both are kept. */
struct vfd_sum {
	u8 wire;
	u8 decoded;
};

/**
 * struct vfd_stream - the bytes for one module, and what they leave it like
 * @model: the module, as it is set up
 * @wire_ns: the time that one byte takes on the bus
 * @overlap: a byte can cross the bus while the module works on an earlier one
 * @trust_busy: the busy line tells when a command of unknown length has ended
 * @by_line: that line paces every byte, so a batch's busy times are only those of longer work
 * @plain: pictures and text go without shortcuts; it may change between batches
 * @address: of the module, or 0 for all that are on the wire
 * @own_sum: of the driver's bytes since the module's checksum was last read
 * @raw_sum: of raw writers' bytes, likewise
 * @light_set: a bit for each light mode that a command set since its user cleared it
 * @batch: what has been encoded and not sent
 * @modes: the module's modes at the end of @batch
 * @framer: follows @batch
 * @tail: the last two bytes of @batch, or of the one before it; the latest is the low byte
 * @foreign_modes: the modes and the cursor may not be those that the driver draws with
 * @cursor_lost: the cursor has to be sent home before the next raw command
 */
struct vfd_stream {
	const struct vfd_model *model;
	u32 wire_ns;
	bool overlap;
	bool trust_busy;
	bool by_line;
	bool plain;
	u8 address;
	struct vfd_sum own_sum;
	struct vfd_sum raw_sum;
	u32 light_set;
	struct vfd_batch batch;
	struct vfd_modes modes;
	struct vfd_framer framer;
	u16 tail;
	bool foreign_modes;
	bool cursor_lost;
};

bool vfd_batch_full(const struct vfd_batch *batch);
void vfd_batch_clear(struct vfd_batch *batch);

void vfd_stream_init(struct vfd_stream *stream, const struct vfd_model *model,
		     u32 wire_ns, bool overlap);
u32 vfd_stream_byte_ns(const struct vfd_stream *stream, unsigned int busy_us);
void vfd_stream_put(struct vfd_stream *stream, const u8 *bytes, size_t len);
void vfd_stream_put_verbatim(struct vfd_stream *stream, const u8 *bytes, size_t len);
void vfd_stream_put_unframed(struct vfd_stream *stream, u8 byte, u32 busy_us);
void vfd_stream_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value);

/* Sends a mode's present value again. */
static inline void vfd_stream_resend_mode(struct vfd_stream *stream, enum vfd_mode mode)
{
	stream->modes.invalid |= BIT(mode);
	vfd_stream_set_mode(stream, mode, stream->modes.value[mode]);
}

/* Returns whether the module would misread this byte if it came next, and not as hex. */
static inline bool vfd_stream_must_escape(const struct vfd_stream *stream, u8 byte)
{
	const struct vfd_family *family = stream->model->family;

	return family->must_escape && family->must_escape(stream, byte);
}

#define vfd_send(stream, ...) \
	vfd_stream_put(stream, (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }))

#endif
