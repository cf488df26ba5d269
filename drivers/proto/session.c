// SPDX-License-Identifier: GPL-2.0
/* Handing a module's modes back and forth between the driver and raw writers. */

#include "proto/session.h"

/* What a power-on macro, or whoever had the module before, may have changed. */
#define VFD_INHERITED_MODES	(BIT(VFD_MODE_ADDRESS) | BIT(VFD_MODE_HEX) | \
				 BIT(VFD_MODE_PEN) | BIT(VFD_MODE_RUNNING) | \
				 BIT(VFD_MODE_CHAR_DELAY) | BIT(VFD_MODE_LIT))

static void select_module(struct vfd_stream *stream)
{
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS, stream->address);
}

/* Gives any mode this value, unless it is known to have it. */
void vfd_session_set(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	if (vfd_mode_is(&stream->modes, mode, value))
		return;
	if (!protocol->set_mode || !protocol->set_mode(stream, mode, value))
		vfd_stream_set_mode(stream, mode, value);
}

static u32 writer_modes(const struct vfd_protocol *protocol)
{
	return protocol->switched | protocol->text_modes;
}

static void switch_modes(struct vfd_stream *stream, const struct vfd_modes *to, u32 which)
{
	enum vfd_mode mode;

	for (mode = VFD_MODE_NONE; mode < VFD_NR_MODES; mode++)
		if (which & BIT(mode))
			vfd_session_set(stream, mode, to->value[mode]);
}

static void hand_over(struct vfd_stream *stream, const struct vfd_modes *to, u32 which)
{
	switch_modes(stream, to, which);
	if (!stream->raw || stream->strayed)
		stream->model->protocol->home(stream);
	stream->strayed = false;
	stream->raw = true;
}

/**
 * vfd_session_start() - make the module as it is when freshly powered, and blank
 * @stream: a stream whose batch is empty
 * @was_reset: the module has been reset by its pin since the last batch
 */
void vfd_session_start(struct vfd_stream *stream, bool was_reset)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	if (was_reset)
		stream->modes = protocol->power_on;
	if (!was_reset || stream->model->features & VFD_MACROS)
		stream->modes.unsure |= VFD_INHERITED_MODES;
	vfd_framer_init(&stream->framer, stream->model);

	protocol->start(stream);
	stream->raw = false;
	hand_over(stream, &protocol->power_on, writer_modes(protocol));
}

/* Sets the brightness and the display supply. The batch must be empty. */
void vfd_session_light(struct vfd_stream *stream, u8 level, bool lit)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	if (!vfd_mode_is(&stream->modes, VFD_MODE_RUNNING, false))
		protocol->reclaim(stream);
	select_module(stream);
	vfd_stream_set_mode(stream, VFD_MODE_LEVEL, level);
	vfd_stream_set_mode(stream, VFD_MODE_LIT, lit);

	/* Still in doubt: it is a toggle, which only reclaiming makes known. */
	if (!vfd_mode_is(&stream->modes, VFD_MODE_LIT, lit)) {
		protocol->reclaim(stream);
		vfd_stream_set_mode(stream, VFD_MODE_LIT, lit);
	}
}

/* Readies the module for the driver's own drawing. The batch must be empty. */
void vfd_session_draw(struct vfd_stream *stream)
{
	const struct vfd_protocol *protocol = stream->model->protocol;
	struct vfd_modes before = stream->modes;

	select_module(stream);
	if (stream->raw) {
		protocol->reclaim(stream);
		switch_modes(stream, &before, VFD_LIGHT_MODES);
	} else if (!vfd_session_has_text(stream)) {
		return;
	}

	switch_modes(stream, &protocol->drawing, protocol->switched);
	vfd_mode_set(&stream->modes, VFD_MODE_TERMINAL, false);
	stream->raw = false;
}

/* Nobody has changed a mode or moved the cursor since the terminal last did. */
bool vfd_session_has_text(const struct vfd_stream *stream)
{
	return !stream->raw && stream->modes.value[VFD_MODE_TERMINAL];
}

/* Like vfd_session_draw(), for the terminal, which may then set any mode of a raw writer's. */
void vfd_session_text(struct vfd_stream *stream)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	if (vfd_session_has_text(stream)) {
		select_module(stream);
		return;
	}

	/* The planner leaves the modes of its last operation. */
	vfd_session_draw(stream);
	switch_modes(stream, &protocol->drawing, protocol->switched);
	vfd_mode_set(&stream->modes, VFD_MODE_TERMINAL, true);
}

/**
 * vfd_session_raw() - ready the module for a raw command
 * @stream: the stream
 * @command: the command's row
 * @modes: the modes that its writer had set before it
 * @sets_light: it changes brightness or power, so what sysfs set before it must
 *	be in place first
 */
void vfd_session_raw(struct vfd_stream *stream, const struct vfd_command *command,
		     const struct vfd_modes *modes, bool sets_light)
{
	const struct vfd_protocol *protocol = stream->model->protocol;
	u32 which = writer_modes(protocol) | (sets_light ? VFD_LIGHT_MODES : 0);
	u32 framing = BIT(VFD_MODE_HEX);

	/* Only the writer to a line without listed addresses can have chosen one. */
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS,
			    stream->address ?: modes->value[VFD_MODE_ADDRESS]);
	if (protocol->prepare)
		protocol->prepare(stream, command);

	/*
	 * What the writer's own macro may have set is left as it is, unless the
	 * module might then cut commands elsewhere than the driver does.
	 */
	if (command->flags & VFD_CMD_USES_PEN)
		framing |= BIT(VFD_MODE_PEN);
	which &= framing | ~(stream->modes.unsure & modes->unsure);

	hand_over(stream, modes, which);
}

/* Leaves the picture, and the modes that the next host will expect. */
void vfd_session_end(struct vfd_stream *stream)
{
	const struct vfd_protocol *protocol = stream->model->protocol;

	if (stream->raw)
		return;

	select_module(stream);
	hand_over(stream, &protocol->power_on, writer_modes(protocol));
}
