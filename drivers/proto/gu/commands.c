// SPDX-License-Identifier: GPL-2.0
/*
 * The rows that the command tables of both families have.
 *
 * Noritake publishes no processing times. A plain byte takes the model's byte_us, and
 * slower work is allowed a multiple of that, so one setting scales them all.
 */

#include <linux/limits.h>
#include <linux/minmax.h>

#include "proto/framer.h"
#include "proto/gu/gu.h"

/* The sheets' "approximately" 0.5 s, with a tenth to spare. */
#define GU_WAIT_US		550000

#define GU_CONTINUE_TEXT	0xffff
#define GU_TEXT_REPLY_LEN	5

/* The widest character of each size, before it is magnified. Some have two bytes. */
static const u8 widest_cells[] = { 7, 16, 12, 32 };

static bool is_gu3000(const struct vfd_framer *framer)
{
	return framer->model->features & GU_IS_3000;
}

static bool is_gu7000(const struct vfd_framer *framer, u8 byte)
{
	return !is_gu3000(framer);
}

static u16 window_bit(const struct vfd_modes *modes)
{
	return BIT(modes->value[GU_MODE_WINDOW]);
}

/* Any character, tab or line feed may scroll, as the cursor is not followed. */
static u64 text_scroll_us(const struct vfd_model *model, const struct vfd_modes *modes, u32 dots)
{
	u32 scroll_us = vfd_gu_window_bytes(model, modes) / GU_SCROLLED_BYTES * model->byte_us;
	u32 speed = modes->value[GU_MODE_SCROLL_SPEED];

	/* At the right end one character can scroll twice: before it shows, and after. */
	if (modes->value[GU_MODE_HSCROLLING] & window_bit(modes))
		return scroll_us + (speed ? 2ULL * dots * max(speed - 1, 1U) * model->tick_us : 0);
	if (modes->value[GU_MODE_VSCROLLING] & window_bit(modes))
		return scroll_us;
	return 0;
}

static u64 text_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 size = GU_SIZE(modes->value[VFD_MODE_ENCODING]);
	u32 dots = widest_cells[size] * (u8)modes->value[GU_MODE_MAGNIFY];
	u32 bytes = dots * GU_SIZE_BANDS(size) * (modes->value[GU_MODE_MAGNIFY] >> 8);
	u64 scroll_us = text_scroll_us(framer->model, modes, dots);

	/* A line feed nearly always does scroll, and a character seldom. */
	if (framer->head[0] != GU_LINE_FEED)
		framer->maybe_us = scroll_us;

	/* A GU-3000's characters can be as large as a picture. */
	if (is_gu3000(framer) && (bytes > GU_MOVED_BYTES || scroll_us))
		return scroll_us + vfd_gu_work_us(framer->model, bytes);
	return scroll_us;
}

static u64 wait_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->byte_us + vfd_arg(framer, 0) * GU_WAIT_US;
}

static u64 scroll_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 ticks = vfd_arg16(framer, 2) * max_t(u8, vfd_arg(framer, 4), 1);

	return (u64)ticks * framer->model->tick_us;
}

static u64 blink_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 ticks = vfd_arg(framer, 3) * (vfd_arg(framer, 1) + vfd_arg(framer, 2));

	return framer->model->byte_us + (u64)ticks * framer->model->tick_us;
}

static const char *blink_expect(struct vfd_framer *framer)
{
	bool only_stops = !vfd_arg(framer, 0);

	/*
	 * Noritake's own library stops a blink with all four parameters 0. A GU-3000 may
	 * end the command at a time of 0, and take what follows for a new one.
	 */
	if (is_gu3000(framer))
		only_stops = !vfd_arg16(framer, 0) && !vfd_arg16(framer, 2);
	if (!only_stops && (!vfd_arg(framer, 1) || !vfd_arg(framer, 2)))
		return "a blink time is 0";
	return NULL;
}

/* FFh is a GU-3000's user table. */
static const char *table_expect(struct vfd_framer *framer)
{
	u8 table = vfd_arg(framer, 0);

	if (table <= 0x05 || (table >= 0x10 && table <= 0x13) ||
	    (table == 0xff && is_gu3000(framer)))
		return NULL;
	return "there is no such character table";
}

static const char *image_expect(struct vfd_framer *framer)
{
	framer->data_left = vfd_arg16(framer, 0) * vfd_arg16(framer, 2);
	return NULL;
}

static const char *dot_image_expect(struct vfd_framer *framer)
{
	framer->data_left = vfd_arg16(framer, 4) * ((vfd_arg16(framer, 6) + 7) / 8);
	return NULL;
}

/* The two bytes are one command, so that nothing of the driver's comes between them. */
static bool begins_two_bytes(const struct vfd_framer *framer, u8 byte)
{
	bool japanese = (framer->encoding & GU_LANGUAGE) == GU_JAPANESE;
	bool has_32x32 = framer->model->features & (GU_HAS_DOT_UNIT | GU_ONLY_JAPANESE);
	u8 size = GU_SIZE(framer->encoding);

	if (!(framer->encoding & GU_TWO_BYTES) ||
	    (size != GU_SIZE_8X16 && !(size == GU_SIZE_16X32 && japanese && has_32x32)))
		return false;
	if (japanese)
		return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xef);
	return byte >= 0xa1 && byte <= 0xfe;
}

static const char *check_second_byte(const struct vfd_framer *framer, u8 byte)
{
	u8 language = framer->encoding & GU_LANGUAGE;
	bool is_low = byte >= 0x40 && byte <= 0x7e, fits;

	if (language == GU_JAPANESE)
		fits = is_low || (byte >= 0x80 && byte <= 0xfc);
	else
		fits = (is_low && language == GU_TRADITIONAL_CHINESE) ||
		       (byte >= 0xa1 && byte <= 0xfe);
	return fits ? NULL : "no character of this language has that second byte";
}

static const char *two_bytes_expect(struct vfd_framer *framer)
{
	return check_second_byte(framer, vfd_arg(framer, 0));
}

static const char *dot_text_expect(struct vfd_framer *framer)
{
	u16 x = vfd_arg16(framer, 0);

	if (x != GU_CONTINUE_TEXT && x >= vfd_model_reach(framer->model))
		return "the position is out of range";
	if (vfd_arg(framer, 4) && !is_gu3000(framer))
		return "this model sends no replies";

	framer->reply_len = vfd_arg(framer, 4) ? GU_TEXT_REPLY_LEN : 0;
	framer->data_left = vfd_arg(framer, 5);
	return NULL;
}

static const char *dot_text_scan(struct vfd_framer *framer, u8 byte)
{
	if (framer->block_left) {
		framer->block_left = 0;
		return check_second_byte(framer, byte);
	}

	framer->block_left = begins_two_bytes(framer, byte);
	return framer->block_left && !framer->data_left ? "the length cuts a character in two" :
							  NULL;
}

static u64 dot_text_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 size = GU_SIZE(framer->encoding), bytes = widest_cells[size] * GU_SIZE_BANDS(size);

	return is_gu3000(framer) ? vfd_gu_work_us(framer->model, framer->data_len * bytes) : 0;
}

/* Called after the first two arguments, and again after a definition's other eight. */
static const char *window_expect(struct vfd_framer *framer)
{
	const struct vfd_model *model = framer->model;

	if (vfd_args_seen(framer) == 2) {
		framer->args_left = vfd_arg(framer, 1) ? 8 : 0;
		return NULL;
	}
	if (vfd_arg16(framer, 2) + vfd_arg16(framer, 6) > vfd_model_reach(model) ||
	    vfd_arg16(framer, 4) + vfd_arg16(framer, 8) > model->height / 8)
		return "the window reaches beyond display memory";
	return NULL;
}

static u32 window_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u8 window = vfd_arg(framer, 0);

	if (vfd_arg(framer, 1)) {
		modes->value[GU_MODE_WINDOWS] |= BIT(window);
		return 0;
	}

	modes->value[GU_MODE_WINDOWS] &= ~BIT(window);
	if (modes->value[GU_MODE_WINDOW] == window)
		vfd_mode_set(modes, GU_MODE_WINDOW, 0);
	return 0;
}

/* Both forms end in the window's number; the short one adds 10h to it. */
static u32 select_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u8 window = framer->head[framer->head_len - 1] & 0x0f;

	if (!window || modes->value[GU_MODE_WINDOWS] & BIT(window))
		vfd_mode_set(modes, GU_MODE_WINDOW, window);
	return 0;
}

static u32 cursor_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	if (!modes->value[GU_MODE_WINDOW])
		vfd_mode_set(modes, GU_MODE_CURSOR, vfd_arg(framer, 0));
	return 0;
}

/**
 * vfd_gu_flow_effect() - note how text flows in the current window
 * @modes: the modes
 * @flow: a value of GU_MODE_TEXT_FLOW
 *
 * Return: 0, as the effect() of a command that sets no light.
 */
u32 vfd_gu_flow_effect(struct vfd_modes *modes, u8 flow)
{
	if (!modes->value[GU_MODE_WINDOW])
		vfd_mode_set(modes, GU_MODE_TEXT_FLOW, flow);

	modes->value[GU_MODE_VSCROLLING] &= ~window_bit(modes);
	modes->value[GU_MODE_HSCROLLING] &= ~window_bit(modes);

	if (flow == GU_SCROLL_UP)
		modes->value[GU_MODE_VSCROLLING] |= window_bit(modes);
	else if (flow == GU_SCROLL_LEFT)
		modes->value[GU_MODE_HSCROLLING] |= window_bit(modes);
	return 0;
}

static u32 text_mode_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return vfd_gu_flow_effect(modes, framer->head[1] - framer->command->opcode[1]);
}

static const char *magnify_expect(struct vfd_framer *framer)
{
	u8 tallest = is_gu3000(framer) ? framer->model->height / 16 : 2;

	return vfd_arg(framer, 1) > tallest ? "this model cannot make characters so tall" : NULL;
}

static u32 magnify_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, GU_MODE_MAGNIFY, vfd_arg16(framer, 0));
	return 0;
}

/* The other fields have been made known first, as VFD_CMD_USES_ENCODING asks. */
static u32 change_encoding(struct vfd_modes *modes, u16 mask, u16 bits)
{
	vfd_mode_set(modes, VFD_MODE_ENCODING, (modes->value[VFD_MODE_ENCODING] & ~mask) | bits);
	return 0;
}

/* Before the B, a GU-3000 has no 12x24 font, nor one that is taller than its glass. */
static const char *font_size_expect(struct vfd_framer *framer)
{
	const struct vfd_model *model = framer->model;
	u8 size = vfd_arg(framer, 0) - 1;

	if (size <= GU_SIZE_8X16)
		return NULL;
	if (is_gu3000(framer) &&
	    (model->features & GU_HAS_DOT_UNIT || (size == GU_SIZE_16X32 && model->height >= 32)))
		return NULL;
	return "this model has no such font";
}

static u32 font_size_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, U8_MAX << GU_SIZE_SHIFT,
			       (vfd_arg(framer, 0) - 1) << GU_SIZE_SHIFT);
}

static u32 two_byte_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, GU_TWO_BYTES, vfd_arg(framer, 0) ? GU_TWO_BYTES : 0);
}

static bool has_new_language_opcode(const struct vfd_framer *framer, u8 byte)
{
	return !is_gu3000(framer) || framer->model->features & GU_HAS_DOT_UNIT;
}

static const char *language_expect(struct vfd_framer *framer)
{
	if (framer->model->features & GU_ONLY_JAPANESE && vfd_arg(framer, 0) != GU_JAPANESE)
		return "this model has only the Japanese fonts";
	return NULL;
}

static u32 language_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, GU_LANGUAGE, vfd_arg(framer, 0));
}

/* In memory of unknown width, no shift is known to be a whole turn. */
static u32 scroll_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u32 shift = modes->value[GU_MODE_SHIFT] + (u32)vfd_arg16(framer, 0) * vfd_arg16(framer, 2);

	if (framer->model->features & VFD_MEMORY_UNKNOWN)
		shift = !!shift;
	vfd_mode_set(modes, GU_MODE_SHIFT, shift % vfd_gu_memory(framer->model));
	return 0;
}

static const char *scroll_expect(struct vfd_framer *framer)
{
	if (vfd_arg16(framer, 0) >= vfd_gu_memory(framer->model))
		return "the shift is larger than display memory";

	/* The first generation's sheets allow a count of 0, and the later ones do not. */
	framer->dropped = !vfd_arg16(framer, 2);
	return NULL;
}

const struct vfd_command vfd_gu_commands[] = {
	{ "Dot unit real-time bit image", VFD_OPCODE(GU_DOT_IMAGE), .needs = GU_HAS_DOT_UNIT,
	  .args = 9, VFD_LIMITS(GU_X, GU_Y, GU_WIDTH, GU_HEIGHT, GU_ONE), .flags = VFD_CMD_DRAWS,
	  .expect = dot_image_expect },
	{ "Dot unit character display", VFD_OPCODE(GU_DOT_TEXT), .needs = GU_HAS_DOT_UNIT,
	  .args = 6, VFD_LIMITS(GU_ANY_WORD, GU_Y, GU_BYTE(0, 1)),
	  .flags = VFD_CMD_DRAWS | VFD_CMD_USES_ENCODING,
	  .expect = dot_text_expect, .scan = dot_text_scan, .time = dot_text_time },
	{ "Real-time bit image", VFD_OPCODE(GU_IMAGE), .args = 5,
	  VFD_LIMITS(GU_WIDTH, GU_BANDS, GU_ONE), .flags = VFD_CMD_DRAWS, .expect = image_expect },
	{ "2-byte character display", VFD_OPCODE(0x81), .opcode_end = 0xfe,
	  .needs = GU_HAS_LARGE_FONTS, .when = begins_two_bytes, .args = 1,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_USES_ENCODING, .expect = two_bytes_expect,
	  .time = text_time },
	{ "Character display", VFD_OPCODE(0x20), .opcode_end = 0xff, .flags = VFD_CMD_DRAWS,
	  .time = text_time },

	{ "Back Space", VFD_OPCODE(GU_BACK_SPACE) },
	{ "Horizontal Tab", VFD_OPCODE(GU_TAB), .flags = VFD_CMD_DRAWS, .time = text_time },
	{ "Line Feed", VFD_OPCODE(GU_LINE_FEED), .flags = VFD_CMD_DRAWS, .time = text_time },
	{ "Home Position", VFD_OPCODE(GU_HOME) },
	{ "Carriage Return", VFD_OPCODE(GU_RETURN) },

	{ "Download Character ON/OFF", VFD_OPCODE(GU_ESC, 0x25), GU_SETTING(0, 1),
	  .mode = GU_MODE_DOWNLOADS, .value = VFD_FROM_ARG },
	{ "International font set", VFD_OPCODE(GU_ESC, 0x52), GU_SETTING(0, 0x0d),
	  .mode = GU_MODE_COUNTRY, .value = VFD_FROM_ARG },
	{ "Character table type", VFD_OPCODE(GU_ESC, 0x74), .args = 1,
	  .mode = GU_MODE_TABLE, .value = VFD_FROM_ARG, .expect = table_expect },

	{ "Display mode", VFD_OPCODE(GU_DISPLAY_MODE(GU_OVERWRITE)), .opcode_end = 0x03,
	  .mode = GU_MODE_TEXT_FLOW, .value = VFD_FROM_OPCODE, .effect = text_mode_effect },
	/* The module takes the whole command, and ignores a position out of range. */
	{ "Cursor Set", VFD_OPCODE(GU_CURSOR_SET), .args = 4 },
	{ "Cursor display", VFD_OPCODE(GU_US, 0x43), GU_SETTING(0, 1),
	  .mode = GU_MODE_CURSOR, .value = VFD_FROM_ARG, .effect = cursor_effect },
	{ "Reverse display", VFD_OPCODE(GU_US, 0x72), GU_SETTING(0, 1),
	  .mode = GU_MODE_REVERSE, .value = VFD_FROM_ARG },
	{ "Horizontal scroll speed", VFD_OPCODE(GU_SCROLL_SPEED), GU_SETTING(0, 0x1f),
	  .mode = GU_MODE_SCROLL_SPEED, .value = VFD_FROM_ARG },
	{ "Write mixture display mode", VFD_OPCODE(GU_US, 0x77), GU_SETTING(0, 3),
	  .mode = VFD_MODE_PEN, .value = VFD_FROM_ARG },

	{ "Wait", VFD_OPCODE(GU_ACTION, 0x01), .args = 1, .time = wait_time },
	{ "Scroll display action", VFD_OPCODE(GU_SCROLL_ACTION), .args = 5,
	  .flags = VFD_CMD_DRAWS, .expect = scroll_expect, .time = scroll_time,
	  .effect = scroll_effect },
	{ "Display blink", VFD_OPCODE(GU_ACTION, 0x11), .args = 4, VFD_LIMITS(GU_BYTE(0, 2)),
	  .flags = VFD_CMD_ANIMATES, .expect = blink_expect, .time = blink_time },

	{ "Font size select", VFD_OPCODE(GU_FONT_SIZE), .needs = GU_HAS_LARGE_FONTS,
	  GU_SETTING(1, 4), .expect = font_size_expect, .effect = font_size_effect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "2-byte character", VFD_OPCODE(GU_TWO_BYTE_MODE), .needs = GU_HAS_LARGE_FONTS,
	  GU_SETTING(0, 1), .effect = two_byte_effect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "2-byte character type", VFD_OPCODE(GU_TWO_BYTE_TYPE), .needs = GU_HAS_LARGE_FONTS,
	  .when = has_new_language_opcode, GU_SETTING(0, 3), .effect = language_effect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "2-byte character type", VFD_OPCODE(GU3000_TWO_BYTE_TYPE), .needs = GU_IS_3000,
	  GU_SETTING(0, 3), .expect = language_expect, .effect = language_effect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "Font magnification", VFD_OPCODE(GU_MAGNIFICATION), .args = 2,
	  VFD_LIMITS(GU_BYTE(1, 4), GU_BYTE(1, 4)), .expect = magnify_expect,
	  .effect = magnify_effect },

	{ "Window select shortcut", VFD_OPCODE(0x10), .opcode_end = 0x14, .when = is_gu7000,
	  .mode = GU_MODE_WINDOW, .value = VFD_FROM_OPCODE, .effect = select_effect },
	{ "Current window select", VFD_OPCODE(GU_WINDOW_SELECT), GU_SETTING(0, 4),
	  .effect = select_effect },
	{ "User Window define / cancel", VFD_OPCODE(GU_WINDOW_DEFINE), .args = 2,
	  VFD_LIMITS(GU_BYTE(1, 4), GU_BYTE(0, 1), GU_X, GU_BAND, GU_WIDTH, GU_BANDS),
	  .expect = window_expect, .effect = window_effect },
	{ "Write screen mode select", VFD_OPCODE(GU_US, 0x28, 0x77, 0x10), GU_SETTING(0, 1),
	  .mode = GU_MODE_ALL_SCREEN, .value = VFD_FROM_ARG },
	{ }
};
