// SPDX-License-Identifier: GPL-2.0
/* What the driver sends to a module of the GU-7000 family. */

#include "proto/gu7000.h"
#include "proto/mend.h"
#include "proto/painter.h"

static void gu_home(struct vfd_stream *stream)
{
	vfd_send(stream, GU_HOME);
}

/*
 * Scrolling may move the data or the viewport. Going on to a whole turn of
 * display memory undoes either.
 */
static void gu_unscroll(struct vfd_stream *stream)
{
	unsigned int shift = stream->modes.value[VFD_MODE_SHIFT];

	if (shift)
		vfd_send(stream, GU_SCROLL_ACTION,
			 GU_WORD(vfd_gu7000_memory(stream->model) - shift), GU_WORD(1), 0);
}

static void gu_reclaim(struct vfd_stream *stream)
{
	gu_unscroll(stream);
	vfd_stream_set_mode(stream, VFD_MODE_WINDOW, 0);

	/* Drawing stays in the area, shown or hidden, that holds the cursor. */
	vfd_send(stream, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0));
}

/* Initialize Display may or may not undo a scroll, so leave it none to undo. */
static void gu_prepare(struct vfd_stream *stream, const struct vfd_command *command)
{
	if (vfd_gu7000_initializes(command))
		gu_unscroll(stream);
}

static bool gu_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	if (mode != VFD_MODE_MAGNIFY)
		return false;

	vfd_send(stream, GU_MAGNIFICATION, GU_WORD(value));
	return true;
}

/* Initialize Display is not said to clear the display or to move the cursor. */
static void gu_start(struct vfd_stream *stream)
{
	gu_unscroll(stream);
	vfd_send(stream, GU_INITIALIZE, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0), GU_CLEAR);
}

const struct vfd_protocol vfd_gu7000_protocol = {
	.commands = vfd_gu7000_commands,
	.power_on.value = {
		[VFD_MODE_LEVEL] = GU_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
		[VFD_MODE_FONT] = GU_FIXED_7,
		[VFD_MODE_MAGNIFY] = GU_MAGNIFY(1, 1),
	},
	.switched = BIT(VFD_MODE_PEN) | BIT(VFD_MODE_REVERSE) | BIT(VFD_MODE_CURSOR) |
		    BIT(VFD_MODE_ALL_SCREEN) | BIT(VFD_MODE_WINDOW),
	.text_modes = BIT(VFD_MODE_FONT) | BIT(VFD_MODE_MAGNIFY) | BIT(VFD_MODE_COUNTRY) |
		      BIT(VFD_MODE_TABLE) | BIT(VFD_MODE_DOWNLOADS) | BIT(VFD_MODE_TEXT_FLOW),
	.min_level = 1,
	.max_level = GU_MAX_LEVEL,
	.start = gu_start,
	.reclaim = gu_reclaim,
	.prepare = gu_prepare,
	.set_mode = gu_set_mode,
	.home = gu_home,
	.draw = &vfd_gu7000_drawing,
	.mend = &vfd_gu7000_mending,
};
