// SPDX-License-Identifier: GPL-2.0
/* The C5 sign: how it is set up, started and recovered. */

#include <linux/string.h>

#include "proto/c5/c5.h"
#include "proto/config.h"
#include "proto/recovery.h"

static const char *c5_identify(struct vfd_model *model, const char *suffix, unsigned int width,
			       unsigned int height)
{
	if (strcmp(suffix, "k612c5"))
		return "of the K612C signs, only the C5's commands are known";

	*model = *vfd_model_find("gu128x8t-k612c5");
	return NULL;
}

static void c5_configure(struct vfd_model *model, u32 flags)
{
	if (flags & VFD_SET_WEB_MODE)
		model->features |= C5_WEB_MODE;
}

/*
 * Three signal bytes in a row may act even within arguments or data. One at the
 * end of a command could join those that begin the next.
 */
static bool c5_must_escape(const struct vfd_stream *stream, u8 byte)
{
	const struct vfd_framer *framer = &stream->framer;

	if (stream->model->features & C5_WEB_MODE && vfd_c5_web_filters(byte, framer->started))
		return true;
	if (byte != C5_SIGNAL || !framer->started || !framer->command)
		return false;

	return stream->tail == (C5_SIGNAL << 8 | C5_SIGNAL) ||
	       (framer->args_left + framer->data_left == 1 &&
		!(framer->args_left && framer->command->expect));
}

static void c5_home(struct vfd_stream *stream)
{
	vfd_send(stream, C5_COLUMN_SET, 0);
}

static void c5_stop(struct vfd_stream *stream)
{
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS, stream->address);
	vfd_stream_set_mode(stream, VFD_MODE_RUNNING, false);
}

static void c5_start(struct vfd_stream *stream)
{
	c5_stop(stream);
	vfd_send(stream, C5_RESET);
	vfd_stream_set_mode(stream, C5_MODE_CHAR_DELAY, 0);
}

/* No source says what Display Invert does to later writes, so reset undoes that too. */
static void c5_reclaim(struct vfd_stream *stream)
{
	c5_stop(stream);
	if (stream->modes.invalid & C5_TOGGLES || stream->modes.value[C5_MODE_INVERTED])
		vfd_send(stream, C5_RESET);
}

static void c5_stop_effects(struct vfd_stream *stream)
{
	vfd_send(stream, C5_STOP);
}

/* A sign that runs a macro takes nothing else, filler included, until it is stopped. */
static void c5_before_filler(struct vfd_stream *stream)
{
	vfd_send(stream, C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, stream->address, C5_STOP);
}

/*
 * Sends something to echo. A loss of power between two checks goes unseen, and would
 * end scroll mode. So the sign is taken out of that mode, which can only be toggled.
 */
static void c5_keep_alive(struct vfd_stream *stream)
{
	vfd_stream_resend_mode(stream, VFD_MODE_ADDRESS);
	if (!stream->foreign_modes && !stream->modes.value[VFD_MODE_TERMINAL])
		vfd_stream_set_mode(stream, C5_MODE_SCROLL, false);
}

static const struct vfd_recovery_ops c5_recovery_ops = {
	.filler = C5_BUFFER_CLEAR,
	/* The toggles are missing: only a reset makes them known, and that clears the display. */
	.modes = BIT(VFD_MODE_ADDRESS),
	.header_bytes = 4,
	.before_filler = c5_before_filler,
	.stop_effects = c5_stop_effects,
	.keep_alive = c5_keep_alive,
};

const struct vfd_family vfd_c5_family = {
	.name = "c5",
	.suffix_start = "k612c",
	.commands = vfd_c5_commands,
	.power_on.value = {
		[VFD_MODE_HEX] = true,
		[VFD_MODE_LEVEL] = 1,
		[VFD_MODE_LIT] = true,
	},
	.switched = BIT(C5_MODE_SCROLL) | BIT(C5_MODE_BACKWARD),
	.text_modes = BIT(C5_MODE_CHAR_DELAY),
	.inherited_modes = BIT(C5_MODE_CHAR_DELAY),
	.flags = VFD_SET_WEB_MODE,
	.max_data = VFD_COUNTED_MAX,
	.min_level = 1,
	.max_level = 1,
	.check = VFD_CHECK_ECHO,
	.identify = c5_identify,
	.configure = c5_configure,
	.must_escape = c5_must_escape,
	.start = c5_start,
	.reclaim = c5_reclaim,
	.home = c5_home,
	.draw = &vfd_c5_draw_ops,
	.text = &vfd_c5_text_ops,
	.recovery = &c5_recovery_ops,
};
