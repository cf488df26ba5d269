// SPDX-License-Identifier: GPL-2.0
/* The GU-7000 family: how a module is started and recovered. */

#include "proto/gu7000/gu7000.h"
#include "proto/recovery.h"

/* What vfd_gu_unscroll() cannot undo, a reset can. */
static bool gu_wants_reset(const struct vfd_stream *stream)
{
	return stream->modes.value[GU_MODE_SHIFT] && stream->model->features & VFD_MEMORY_UNKNOWN;
}

/* Initialize Display is not said to clear the display or to move the cursor. */
static void gu_start(struct vfd_stream *stream)
{
	vfd_gu_unscroll(stream);
	vfd_send(stream, GU_INITIALIZE, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0), GU_CLEAR);
}

/*
 * Nothing stops a faked blink. That command is one bit away from a scroll action,
 * which only a reset undoes, so sending it would do more harm than good.
 */
static const struct vfd_recovery_ops gu_recovery_ops = {
	.filler = GU_RETURN,
	.modes = BIT(VFD_MODE_PEN) | BIT(GU_MODE_REVERSE) | BIT(GU_MODE_CURSOR) |
		 BIT(GU_MODE_ALL_SCREEN) | BIT(GU_MODE_WINDOW) | VFD_LIGHT_MODES |
		 BIT(VFD_MODE_ENCODING),
	.header_bytes = 15,
	.cursor_mode = GU_MODE_CURSOR,
	.cursor_bits = 1,
	.wants_reset = gu_wants_reset,
};

const struct vfd_family vfd_gu7000_family = {
	.name = "gu7000",
	.suffix_start = "7",
	.commands = vfd_gu7000_commands,
	.power_on.value = {
		[VFD_MODE_LEVEL] = GU_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
		[VFD_MODE_FONT] = GU_FIXED_7,
		[VFD_MODE_ENCODING] = GU_KOREAN,
		[GU_MODE_MAGNIFY] = GU_MAGNIFY(1, 1),
	},
	.draw_modes.value = { [VFD_MODE_ENCODING] = GU_KOREAN },
	.switched = BIT(VFD_MODE_PEN) | BIT(GU_MODE_REVERSE) | BIT(GU_MODE_CURSOR) |
		    BIT(GU_MODE_ALL_SCREEN) | BIT(GU_MODE_WINDOW) | BIT(VFD_MODE_ENCODING),
	.text_modes = BIT(VFD_MODE_FONT) | BIT(GU_MODE_MAGNIFY) | BIT(GU_MODE_COUNTRY) |
		      BIT(GU_MODE_TABLE) | BIT(GU_MODE_DOWNLOADS) | BIT(GU_MODE_TEXT_FLOW),
	.max_width = 512,
	/* 224 download characters of up to 8 bytes. */
	.max_data = 224 * 8,
	.min_level = 1,
	.max_level = GU_MAX_LEVEL,
	.identify = vfd_gu7000_identify,
	.start = gu_start,
	.reclaim = vfd_gu_reclaim,
	.prepare = vfd_gu_prepare,
	.set_mode = vfd_gu_set_mode,
	.home = vfd_gu_home,
	.draw = &vfd_gu7000_draw_ops,
	.text = &vfd_gu_text_ops,
	.recovery = &gu_recovery_ops,
};
