// SPDX-License-Identifier: GPL-2.0
/* The K6 family: how a module is set up, started and recovered. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "proto/config.h"
#include "proto/k6/k6.h"
#include "proto/recovery.h"

/*
 * A suffix is K610A or K612A, and a digit for the generation of the firmware. A K612A has
 * RS-232 and SPI. A generation that no sheet describes gets what all the known ones share.
 */
static const char *k6_identify(struct vfd_model *model, const char *suffix, unsigned int width,
			       unsigned int height)
{
	bool rs232 = !strncmp(suffix, "k612a", 5);

	if ((!rs232 && strncmp(suffix, "k610a", 5)) || !isdigit(suffix[5]) || suffix[6])
		return "a K6 module's suffix is K610A or K612A, and one digit";

	switch (suffix[5]) {
	case '8':
		*model = *vfd_model_find("gu128x64d-k610a8");
		break;
	case '7':
		*model = *vfd_model_find("gu140x32f-k610a7");
		break;
	case '4':
		*model = *vfd_model_find(rs232 ? "gu126x32f-k612a4" : "gu144x40d-k610a4");
		break;
	default:
		*model = *vfd_model_find("gu144x40d-k610a4");
		model->features &= ~(K6_HAS_ORIENTATION | K6_HAS_PUBLISHED_FONT);
	}

	if (rs232)
		model->buses = VFD_UART | VFD_SPI;
	return NULL;
}

static void k6_configure(struct vfd_model *model, u32 flags)
{
	if (flags & (VFD_SET_RECEIVE_BUFFER | VFD_SET_PACKET_MODE))
		model->buffer = K6_BUFFER;
	if (flags & VFD_SET_GRAPHIC_WRITE)
		model->features &= ~K6_HAS_AREA_WRITE;
	if (flags & VFD_SET_AREA_WRITE)
		model->features |= K6_HAS_AREA_WRITE;
	if (flags & VFD_SET_BUILTIN_FONT)
		model->features |= K6_HAS_KNOWN_FONT;
}

static void k6_home(struct vfd_stream *stream)
{
	vfd_send(stream, K6_HOME);
}

/* Ends the self-test. The byte that does so may or may not be obeyed, so it stands alone. */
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

static void k6_kill_windows(struct vfd_stream *stream)
{
	if (stream->model->features & K6_HAS_EFFECTS)
		vfd_send(stream, K6_ESC, K6_WINDOW_2, K6_ESC, K6_WINDOW_KILL,
			 K6_ESC, K6_WINDOW_1, K6_ESC, K6_WINDOW_KILL);
}

/* Windows are not among the things that Reset is said to undo. */
static void k6_start(struct vfd_stream *stream)
{
	k6_reclaim(stream);
	k6_kill_windows(stream);
	vfd_send(stream, K6_RESET);
}

/* Ends a faked scroll text, which only 00h does. After filler that byte is safe to send. */
static void k6_end_scroll_text(struct vfd_stream *stream)
{
	if (stream->model->features & K6_HAS_EFFECTS)
		vfd_send(stream, K6_CURSOR_POSITION, 0, 0);
}

/*
 * Sends a command that changes nothing but the checksum. Reading the checksum
 * clears it, as a loss of power does, so a sum of 0 would prove nothing.
 */
static void k6_keep_alive(struct vfd_stream *stream)
{
	vfd_stream_resend_mode(stream, VFD_MODE_HEX);
}

static const struct vfd_recovery_ops k6_recovery_ops = {
	/* Not 00h: after a lone 1Bh that begins Set Macro 0, which writes the EEPROM. */
	.filler = '\r',
	.modes = BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN) | VFD_LIGHT_MODES,
	.header_bytes = 5,
	.data_us = K6_DATA_US,
	/* A module may accept any four bytes as the corners of an area. */
	.max_faked_len = VFD_HEAD_MAX + VFD_COUNTED_MAX * VFD_COUNTED_MAX / 8,
	.cursor_mode = VFD_MODE_PEN,
	.cursor_bits = K6_PEN_CURSOR,
	.after_filler = k6_end_scroll_text,
	.stop_effects = k6_kill_windows,
	.keep_alive = k6_keep_alive,
};

const struct vfd_family vfd_k6_family = {
	.name = "k6",
	.suffix_start = "k6",
	.commands = vfd_k6_commands,
	.power_on.value = {
		[VFD_MODE_HEX] = true,
		[VFD_MODE_LEVEL] = K6_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
		[VFD_MODE_FONT] = K6_FONT_5X7,
	},
	/*
	 * Binary mode would save doubling each 60h. But a power cut turns hex mode
	 * back on, and a lone 60h would then put the module out of step.
	 */
	.draw_modes.value = { [VFD_MODE_HEX] = true, [VFD_MODE_PEN] = K6_PEN_VERTICAL },
	.switched = BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN),
	.text_modes = BIT(VFD_MODE_FONT),
	.flags = VFD_SET_GRAPHIC_WRITE | VFD_SET_AREA_WRITE | VFD_SET_BUILTIN_FONT,
	/* A coordinate is one byte. */
	.max_width = 256,
	.max_data = VFD_COUNTED_MAX,
	.max_level = K6_MAX_LEVEL,
	.cursor_pen = K6_PEN_CURSOR,
	.cursor_us = 50,
	.boot_macro_blocks = true,
	.check = VFD_CHECK_SUM,
	.identify = k6_identify,
	.configure = k6_configure,
	.start = k6_start,
	.reclaim = k6_reclaim,
	.prepare = k6_prepare,
	.set_mode = k6_set_mode,
	.home = k6_home,
	.draw = &vfd_k6_draw_ops,
	.text = &vfd_k6_text_ops,
	.recovery = &k6_recovery_ops,
	.replies = &vfd_k6_reply_ops,
};
