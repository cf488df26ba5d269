// SPDX-License-Identifier: GPL-2.0
/* What the driver sends to a module of the K6 family. */

#include "proto/k6.h"
#include "proto/mend.h"
#include "proto/painter.h"

static void k6_home(struct vfd_stream *stream)
{
	vfd_send(stream, K6_HOME);
}

/* The byte that ends the self-test may or may not be obeyed, so it stands alone. */
static void k6_reclaim(struct vfd_stream *stream)
{
	if (!vfd_mode_is(&stream->modes, VFD_MODE_RUNNING, false))
		k6_home(stream);
}

static void k6_prepare(struct vfd_stream *stream, const struct vfd_command *command)
{
	k6_reclaim(stream);
}

static bool k6_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	if (mode != VFD_MODE_FONT || !(value & K6_FONT_IS_EXTENDED))
		return false;

	vfd_send(stream, K6_ESC, K6_EXTENDED_FONT, (u8)value);
	return true;
}

static void k6_start(struct vfd_stream *stream)
{
	k6_reclaim(stream);

	/* Windows are not among the things that Reset is said to undo. */
	if (stream->model->features & VFD_K6_EFFECTS)
		vfd_send(stream, K6_ESC, K6_WINDOW_2, K6_ESC, K6_WINDOW_KILL,
			 K6_ESC, K6_WINDOW_1, K6_ESC, K6_WINDOW_KILL);

	vfd_send(stream, K6_RESET);
}

const struct vfd_protocol vfd_k6_protocol = {
	.commands = vfd_k6_commands,
	.power_on.value = {
		[VFD_MODE_HEX] = true,
		[VFD_MODE_LEVEL] = K6_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
		[VFD_MODE_FONT] = K6_FONT_5X7,
	},
	/* Binary mode saves doubling each 60h. */
	.drawing.value = { [VFD_MODE_PEN] = K6_PEN_VERTICAL },
	.switched = BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN),
	.text_modes = BIT(VFD_MODE_FONT),
	.max_level = K6_MAX_LEVEL,
	.cursor_pen = K6_PEN_CURSOR,
	.cursor_us = 50,
	.start = k6_start,
	.reclaim = k6_reclaim,
	.prepare = k6_prepare,
	.set_mode = k6_set_mode,
	.home = k6_home,
	.draw = &vfd_k6_drawing,
	.mend = &vfd_k6_mending,
};
