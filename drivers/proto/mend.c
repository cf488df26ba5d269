// SPDX-License-Identifier: GPL-2.0
/* Undoing, without a blink, what a lost or garbled byte may have done to a module. */

#include <linux/minmax.h>

#include "proto/c5.h"
#include "proto/k6.h"
#include "proto/mend.h"

#define CARRIAGE_RETURN		0x0d
#define C5_BUFFER_CLEAR		0x18

/* The most that a length byte can count. */
#define COUNTED_MAX		256

/* Enough to end the longest command that a host may have left unfinished. */
size_t vfd_filler_len(const struct vfd_model *model)
{
	size_t memory = max(model->width, model->memory_width) * model->height / 8;

	return VFD_HEAD_MAX + max_t(size_t, memory, COUNTED_MAX);
}

/* Likewise for a fault: a K6 module may accept any four bytes as an area's corners. */
size_t vfd_faked_len(const struct vfd_model *model)
{
	if (model->protocol == &vfd_k6_protocol)
		return VFD_HEAD_MAX + COUNTED_MAX * COUNTED_MAX / 8;
	return vfd_filler_len(model);
}

/* A sign that runs a macro takes nothing else, filler included, until it is stopped. */
void vfd_mend_stop(struct vfd_stream *stream)
{
	if (stream->model->protocol->signal)
		vfd_send(stream, C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, stream->address, C5_STOP);
}

/* Sends as much of @len bytes of filler as the batch takes, and returns how many. */
size_t vfd_mend_fill(struct vfd_stream *stream, size_t len)
{
	size_t sent;

	for (sent = 0; sent < len && !vfd_batch_full(&stream->batch); sent++)
		vfd_send(stream, stream->model->protocol->mend->filler);

	/* No count ends a K6 module's scroll text, only 00h. After filler that is safe to send. */
	if (sent == len && stream->model->features & VFD_K6_EFFECTS)
		vfd_send(stream, K6_CURSOR_POSITION, 0, 0);

	stream->raw = true;
	stream->strayed = true;
	return sent;
}

/* Whether every mode can be put right without a reset. */
bool vfd_mend_is_whole(const struct vfd_model *model)
{
	return model->protocol->mend->modes & BIT(VFD_MODE_LIT);
}

/* Has each mode sent again before it is next relied on. */
void vfd_mend_doubt(struct vfd_stream *stream)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	stream->modes.unsure |= protocol->mend->modes | protocol->text_modes;
	stream->strayed |= !stream->raw;
	stream->raw = true;
}

void vfd_mend_calm(struct vfd_stream *stream)
{
	const struct vfd_mending *mending = stream->model->protocol->mend;

	if (mending->calm)
		mending->calm(stream);
}

static void k6_calm(struct vfd_stream *stream)
{
	if (stream->model->features & VFD_K6_EFFECTS)
		vfd_send(stream, K6_ESC, K6_WINDOW_2, K6_ESC, K6_WINDOW_KILL,
			 K6_ESC, K6_WINDOW_1, K6_ESC, K6_WINDOW_KILL);
}

/* Not 00h: after a lone 1Bh that begins Set Macro 0, which writes the EEPROM. */
const struct vfd_mending vfd_k6_mending = {
	.filler = CARRIAGE_RETURN,
	.modes = BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN) | VFD_LIGHT_MODES,
	.header_bytes = 5,
	.data_us = K6_DATA_US,
	.calm = k6_calm,
};

/*
 * Nothing stops a faked blink. That command is one bit away from a scroll action,
 * which only a reset undoes, so sending it would do more harm than good.
 */
const struct vfd_mending vfd_gu7000_mending = {
	.filler = CARRIAGE_RETURN,
	.modes = BIT(VFD_MODE_PEN) | BIT(VFD_MODE_REVERSE) | BIT(VFD_MODE_CURSOR) |
		 BIT(VFD_MODE_ALL_SCREEN) | BIT(VFD_MODE_WINDOW) | VFD_LIGHT_MODES,
	.header_bytes = 15,
};

static void c5_calm(struct vfd_stream *stream)
{
	vfd_send(stream, C5_STOP);
}

/* The toggles are missing: only a reset makes them known, and that clears the display. */
const struct vfd_mending vfd_c5_mending = {
	.filler = C5_BUFFER_CLEAR,
	.modes = BIT(VFD_MODE_ADDRESS),
	.calm = c5_calm,
	.header_bytes = 4,
};
