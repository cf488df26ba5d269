// SPDX-License-Identifier: GPL-2.0
/* What the driver sends to a C5 sign. */

#include "proto/c5.h"
#include "proto/mend.h"
#include "proto/painter.h"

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
	vfd_stream_set_mode(stream, VFD_MODE_CHAR_DELAY, 0);
}

/* No source says what Display Invert does to later writes, so reset undoes that too. */
static void c5_reclaim(struct vfd_stream *stream)
{
	c5_stop(stream);
	if (stream->modes.unsure & C5_TOGGLES || stream->modes.value[VFD_MODE_INVERTED])
		vfd_send(stream, C5_RESET);
}

const struct vfd_protocol vfd_c5_protocol = {
	.commands = vfd_c5_commands,
	.power_on.value = {
		[VFD_MODE_HEX] = true,
		[VFD_MODE_LEVEL] = 1,
		[VFD_MODE_LIT] = true,
	},
	.switched = BIT(VFD_MODE_SCROLL) | BIT(VFD_MODE_BACKWARD),
	.text_modes = BIT(VFD_MODE_CHAR_DELAY),
	.min_level = 1,
	.max_level = 1,
	.signal = C5_SIGNAL,
	.start = c5_start,
	.reclaim = c5_reclaim,
	.home = c5_home,
	.draw = &vfd_c5_drawing,
	.mend = &vfd_c5_mending,
};
