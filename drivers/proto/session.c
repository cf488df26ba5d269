// SPDX-License-Identifier: GPL-2.0
/* Handing a module's modes back and forth between the driver and raw writers. */

#include "proto/session.h"

/* What a power-on macro, or whoever had the module before, may have changed. */
#define VFD_INHERITED_MODES	(BIT(VFD_MODE_ADDRESS) | BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN) | \
				 BIT(VFD_MODE_RUNNING) | BIT(VFD_MODE_LIT))

static void select_module(struct vfd_stream *stream)
{
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS, stream->address);
}

/**
 * vfd_session_set() - give any mode a value, unless it is known to have it
 * @stream: the stream
 * @mode: the mode
 * @value: its value
 */
void vfd_session_set(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	const struct vfd_family *family = stream->model->family;

	if (vfd_mode_is(&stream->modes, mode, value))
		return;
	if (!family->set_mode || !family->set_mode(stream, mode, value))
		vfd_stream_set_mode(stream, mode, value);
}

static u32 writer_modes(const struct vfd_family *family)
{
	return family->switched | family->text_modes;
}

static void switch_modes(struct vfd_stream *stream, const struct vfd_modes *to, u32 which)
{
	enum vfd_mode mode;

	for (mode = VFD_MODE_NONE; mode < VFD_NR_MODES; mode++)
		if (which & BIT(mode))
			vfd_session_set(stream, mode, to->value[mode]);
}

/* Sets the modes of @which for a raw writer, and homes the cursor if the driver has moved it. */
static void hand_over(struct vfd_stream *stream, const struct vfd_modes *to, u32 which)
{
	switch_modes(stream, to, which);
	if (!stream->foreign_modes || stream->cursor_lost)
		stream->model->family->home(stream);
	stream->cursor_lost = false;
	stream->foreign_modes = true;
}

/**
 * vfd_session_start() - make the module as it is when freshly powered, and blank
 * @stream: a stream whose batch is empty
 * @was_reset: the module has been reset by its pin since the last batch
 */
void vfd_session_start(struct vfd_stream *stream, bool was_reset)
{
	const struct vfd_family *family = stream->model->family;

	if (was_reset)
		stream->modes = family->power_on;
	if (!was_reset || stream->model->features & VFD_MACROS)
		stream->modes.invalid |= VFD_INHERITED_MODES | family->inherited_modes;
	vfd_framer_init(&stream->framer, stream->model);

	family->start(stream);
	stream->foreign_modes = false;
	hand_over(stream, &family->power_on, writer_modes(family));
}

/**
 * vfd_session_light() - set the brightness and the display supply
 * @stream: a stream whose batch is empty
 * @level: the brightness, as the module counts it
 * @lit: the supply is to be on
 */
void vfd_session_light(struct vfd_stream *stream, u8 level, bool lit)
{
	const struct vfd_family *family = stream->model->family;

	if (!vfd_mode_is(&stream->modes, VFD_MODE_RUNNING, false))
		family->reclaim(stream);
	select_module(stream);
	vfd_session_set(stream, VFD_MODE_LEVEL, level);
	vfd_session_set(stream, VFD_MODE_LIT, lit);

	/* If power is still invalid it is a toggle, which only reclaiming makes known. */
	if (!vfd_mode_is(&stream->modes, VFD_MODE_LIT, lit)) {
		family->reclaim(stream);
		vfd_session_set(stream, VFD_MODE_LIT, lit);
	}
}

/* Readies the module for the driver's own drawing. The batch must be empty. */
void vfd_session_draw(struct vfd_stream *stream)
{
	const struct vfd_family *family = stream->model->family;
	struct vfd_modes before = stream->modes;

	select_module(stream);
	if (stream->foreign_modes) {
		family->reclaim(stream);
		switch_modes(stream, &before, VFD_LIGHT_MODES);
	} else if (!vfd_session_has_text(stream)) {
		return;
	}

	switch_modes(stream, &family->draw_modes, family->switched);
	vfd_mode_set(&stream->modes, VFD_MODE_TERMINAL, false);
	stream->foreign_modes = false;
}

/* Returns whether the modes and the cursor are still as the terminal left them. */
bool vfd_session_has_text(const struct vfd_stream *stream)
{
	return !stream->foreign_modes && stream->modes.value[VFD_MODE_TERMINAL];
}

/* Like vfd_session_draw(), for the terminal, which may then set any mode of a raw writer's. */
void vfd_session_text(struct vfd_stream *stream)
{
	const struct vfd_family *family = stream->model->family;

	if (vfd_session_has_text(stream)) {
		select_module(stream);
		return;
	}

	/* The planner leaves the modes of its last operation. */
	vfd_session_draw(stream);
	switch_modes(stream, &family->draw_modes, family->switched);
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
	const struct vfd_family *family = stream->model->family;
	u32 which = writer_modes(family) | (sets_light ? VFD_LIGHT_MODES : 0);
	u32 framing = BIT(VFD_MODE_HEX);

	/* A writer can have chosen an address only if the settings list none. */
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS,
			    stream->address ?: modes->value[VFD_MODE_ADDRESS]);
	if (family->prepare)
		family->prepare(stream, command);

	/*
	 * What the writer's own macro may have set is left as it is, unless the
	 * module might then cut commands elsewhere than the driver does.
	 */
	if (command->flags & VFD_CMD_USES_PEN)
		framing |= BIT(VFD_MODE_PEN);
	if (command->flags & VFD_CMD_USES_ENCODING)
		framing |= BIT(VFD_MODE_ENCODING);
	which &= framing | ~(stream->modes.invalid & modes->invalid);

	hand_over(stream, modes, which);
}

/**
 * vfd_session_end_setup() - end the state in which flash can be written, if a writer began it
 * @stream: the stream
 *
 * The module restarts, and drops what comes meanwhile. So the batch must go out next.
 *
 * Return: whether it was in that state.
 */
bool vfd_session_end_setup(struct vfd_stream *stream)
{
	if (!stream->modes.value[VFD_MODE_SETUP])
		return false;

	stream->model->family->end_setup(stream);
	return true;
}

/**
 * vfd_session_end() - give the module the modes that the next host will expect
 * @stream: the stream
 *
 * The picture stays, and so do modes that a raw writer set.
 */
void vfd_session_end(struct vfd_stream *stream)
{
	const struct vfd_family *family = stream->model->family;

	if (vfd_session_end_setup(stream) || stream->foreign_modes)
		return;

	select_module(stream);
	hand_over(stream, &family->power_on, writer_modes(family));
}
