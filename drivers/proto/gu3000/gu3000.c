// SPDX-License-Identifier: GPL-2.0
/* The GU-3000 family in normal mode: how a module is started and recovered. */

#include "proto/config.h"
#include "proto/gu3000/gu3000.h"
#include "proto/recovery.h"
#include "proto/session.h"

/* A macro may have scrolled, or defined windows, and only a restart ends user setup mode. */
static bool gu3000_wants_reset(const struct vfd_stream *stream)
{
	return stream->modes.value[GU_MODE_MACRO_RAN] || stream->modes.value[VFD_MODE_SETUP];
}

static void gu3000_end_setup(struct vfd_stream *stream)
{
	vfd_gu_unscroll(stream);
	vfd_send(stream, GU3000_SETUP_END, 'O', 'U', 'T');
}

static void gu3000_restart(struct vfd_stream *stream)
{
	vfd_gu_unscroll(stream);
	vfd_send(stream, GU_INITIALIZE);
}

/* The restart has cleared the glass. Every mode that it may have set otherwise is sent next. */
static void gu3000_start(struct vfd_stream *stream)
{
	stream->modes = stream->model->family->power_on;
	stream->modes.invalid = GU3000_STORED_MODES;
	vfd_send(stream, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0));
}

static void gu3000_prepare(struct vfd_stream *stream, const struct vfd_command *command)
{
	const u16 *mode = stream->modes.value;

	vfd_gu_prepare(stream, command);

	/* A macro may have changed which characters take two bytes. */
	if (mode[GU_MODE_MACRO_RAN])
		vfd_session_set(stream, VFD_MODE_ENCODING, mode[VFD_MODE_ENCODING]);

	/* A picture may have ended the writer's setup, and its data would be taken for commands. */
	if (command->flags & VFD_CMD_IN_SETUP && !mode[VFD_MODE_SETUP])
		vfd_send(stream, GU3000_SETUP_START, 'I', 'N');
}

/*
 * Before the B, drawing in the hidden area leaves the cursor there. It is brought back
 * when all-screen mode ends, or what follows would keep to that area.
 */
static bool gu3000_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	if (mode == GU_MODE_ALL_SCREEN && !value && !stream->foreign_modes &&
	    !vfd_gu3000_is_b(stream->model))
		vfd_send(stream, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0));
	if (mode != VFD_MODE_LEVEL)
		return vfd_gu_set_mode(stream, mode, value);

	vfd_send(stream, GU_BRIGHTNESS, GU3000_EIGHTHS + value);
	return true;
}

/* As an argument, 00h makes a command as short as it can be, or cancels it. */
static const struct vfd_recovery_ops gu3000_recovery_ops = {
	.filler = GU_NUL,
	.modes = BIT(VFD_MODE_PEN) | BIT(GU_MODE_REVERSE) | BIT(GU_MODE_CURSOR) |
		 BIT(GU_MODE_ALL_SCREEN) | BIT(GU_MODE_WINDOW) | VFD_LIGHT_MODES,
	.header_bytes = 15,
	.max_faked_len = GU3000_MAX_MACRO + VFD_HEAD_MAX,
	.cursor_mode = GU_MODE_CURSOR,
	.cursor_bits = 1,
	.wants_reset = gu3000_wants_reset,
	.restart = gu3000_restart,
};

const struct vfd_family vfd_gu3000_family = {
	.name = "gu3000",
	.suffix_start = "3",
	.commands = vfd_gu3000_commands,
	.power_on.value = {
		[VFD_MODE_LEVEL] = GU_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
		[GU_MODE_MAGNIFY] = GU_MAGNIFY(1, 1),
	},
	.switched = BIT(VFD_MODE_PEN) | BIT(GU_MODE_REVERSE) | BIT(GU_MODE_CURSOR) |
		    BIT(GU_MODE_ALL_SCREEN) | BIT(GU_MODE_WINDOW),
	.text_modes = BIT(VFD_MODE_FONT) | BIT(VFD_MODE_ENCODING) | BIT(GU_MODE_MAGNIFY) |
		      BIT(GU_MODE_COUNTRY) | BIT(GU_MODE_TABLE) | BIT(GU_MODE_DOWNLOADS) |
		      BIT(GU_MODE_TEXT_FLOW) | BIT(GU_MODE_SCROLL_SPEED) | BIT(GU_MODE_BOLD) |
		      BIT(GU_MODE_FLASH_FONT),
	.flags = VFD_SET_GRAPHIC_DMA,
	.fixed_size = true,
	.max_download = GU3000_MAX_DOWNLOAD,
	.max_level = GU_MAX_LEVEL,
	.identify = vfd_gu3000_identify,
	.configure = vfd_gu3000_configure,
	.start = gu3000_start,
	.reclaim = vfd_gu_reclaim,
	.prepare = gu3000_prepare,
	.end_setup = gu3000_end_setup,
	.set_mode = gu3000_set_mode,
	.home = vfd_gu_home,
	.draw = &vfd_gu3000_draw_ops,
	.text = &vfd_gu_text_ops,
	.recovery = &gu3000_recovery_ops,
};
