// SPDX-License-Identifier: GPL-2.0
/* Undoing, without a blink, what a lost or garbled byte may have done to a module. */

#include <linux/minmax.h>

#include "proto/recovery.h"
#include "proto/session.h"

/* More than a command that sets a mode has. */
#define VFD_PLAIN_FILLER	8

/**
 * vfd_filler_len() - get the length of a whole run of filler
 * @model: the module
 *
 * Return: enough bytes to end the longest command that a host may have left unfinished.
 */
size_t vfd_filler_len(const struct vfd_model *model)
{
	size_t memory = vfd_model_reach(model) * model->height / 8;

	return VFD_HEAD_MAX + max_t(size_t, memory, VFD_COUNTED_MAX);
}

/**
 * vfd_recovery_fill() - add filler until the batch is full or the run ends
 * @stream: the stream
 * @len: bytes that are left of the run
 *
 * Return: how many bytes of filler it added.
 */
size_t vfd_recovery_fill(struct vfd_stream *stream, size_t len)
{
	const struct vfd_recovery_ops *recovery = stream->model->family->recovery;
	size_t sent;

	for (sent = 0; sent < len && !vfd_batch_full(&stream->batch); sent++)
		vfd_send(stream, recovery->filler);
	if (sent == len && recovery->after_filler)
		recovery->after_filler(stream);

	stream->foreign_modes = true;
	stream->cursor_lost = true;
	return sent;
}

static bool vfd_shows_cursor(const struct vfd_stream *stream)
{
	const struct vfd_recovery_ops *recovery = stream->model->family->recovery;

	return stream->modes.value[VFD_MODE_TERMINAL] &&
	       stream->modes.value[recovery->cursor_mode] & recovery->cursor_bits;
}

static void vfd_hide_cursor(struct vfd_stream *stream)
{
	const struct vfd_recovery_ops *recovery = stream->model->family->recovery;
	u16 value = stream->modes.value[recovery->cursor_mode];

	if (vfd_shows_cursor(stream))
		vfd_stream_set_mode(stream, recovery->cursor_mode, value & ~recovery->cursor_bits);
}

/**
 * vfd_recovery_fill_unseen() - like vfd_recovery_fill(), for a module that is probably well
 * @stream: the stream
 * @len: bytes that are left of the run
 *
 * The filler byte may move the cursor. So while the terminal shows that, the command that
 * shows it is repeated instead: none of its bytes begins a longer command, or one that
 * stores. The last few bytes are plain filler, with the cursor hidden.
 *
 * Return: how many bytes of filler it added.
 */
size_t vfd_recovery_fill_unseen(struct vfd_stream *stream, size_t len)
{
	const struct vfd_recovery_ops *recovery = stream->model->family->recovery;
	struct vfd_batch *batch = &stream->batch;
	size_t start = batch->len;

	if (len <= VFD_PLAIN_FILLER || !vfd_shows_cursor(stream)) {
		vfd_hide_cursor(stream);
		return vfd_recovery_fill(stream, len);
	}

	while (len - (batch->len - start) > VFD_PLAIN_FILLER && !vfd_batch_full(batch))
		vfd_stream_resend_mode(stream, recovery->cursor_mode);
	return batch->len - start;
}

/**
 * vfd_recovery_invalidate() - have each mode sent again before it is next relied on
 * @stream: the stream
 */
void vfd_recovery_invalidate(struct vfd_stream *stream)
{
	const struct vfd_family *family = stream->model->family;

	stream->modes.invalid |= family->recovery->modes | family->text_modes;
	stream->cursor_lost |= !stream->foreign_modes;
	stream->foreign_modes = true;
}

/**
 * vfd_recovery_resend_modes() - send every mode that can be set without a reset
 * @stream: a stream whose batch is empty
 * @stop_effects: also end the effects that a faked command may have started
 */
void vfd_recovery_resend_modes(struct vfd_stream *stream, bool stop_effects)
{
	const struct vfd_recovery_ops *recovery = stream->model->family->recovery;

	vfd_hide_cursor(stream);
	vfd_recovery_invalidate(stream);
	vfd_session_draw(stream);
	if (stop_effects && recovery->stop_effects)
		recovery->stop_effects(stream);
}

/**
 * vfd_recovery_column_ns() - estimate the link time of one byte of a picture
 * @stream: the stream
 *
 * Return: nanoseconds for eight dark dots.
 */
u32 vfd_recovery_column_ns(const struct vfd_stream *stream)
{
	u32 ns = vfd_stream_byte_ns(stream, stream->model->family->recovery->data_us);

	return vfd_stream_must_escape(stream, 0) ? ns * VFD_HEX_LEN : ns;
}
