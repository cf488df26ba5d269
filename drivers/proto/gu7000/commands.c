// SPDX-License-Identifier: GPL-2.0
/*
 * The command table of the GU-7000 family.
 *
 * Noritake publishes no processing times. A plain byte takes the model's
 * byte_us, and slower work is allowed a multiple of that, so one setting scales
 * them all. They count only where SBUSY is not wired.
 */

#include <linux/minmax.h>

#include "proto/framer.h"
#include "proto/gu7000/gu7000.h"

/* Allowances, in byte times. */
#define GU_CLEAR_BYTES		150
#define GU_INITIALIZE_BYTES	660

/* Bytes of display memory that scroll in one byte time. */
#define GU_SCROLLED_BYTES	12

/* The sheet's "approximately" 14 ms and 0.5 s, with a tenth to spare. */
#define GU_TICK_US		15400
#define GU_WAIT_US		550000

/* The widest character, before it is magnified. */
#define GU_CELL_WIDTH		7
#define GU_LARGE_CELL_WIDTH	16

#define GU_CONTINUE_TEXT	0xffff

static u16 window_bit(const struct vfd_modes *modes)
{
	return BIT(modes->value[GU_MODE_WINDOW]);
}

/* A user window, like the base window in all-screen mode, may reach over the hidden area. */
static u32 reach(const struct vfd_model *model, const struct vfd_modes *modes)
{
	if (modes->value[GU_MODE_WINDOW] || modes->value[GU_MODE_ALL_SCREEN])
		return vfd_gu7000_memory(model);
	return model->width * model->height / 8;
}

/* Any character, tab or line feed may scroll, as the cursor is not followed. */
static u64 text_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 scroll_us = reach(framer->model, modes) / GU_SCROLLED_BYTES * framer->model->byte_us;
	u32 cell = modes->value[VFD_MODE_ENCODING] & GU_LARGE_FONT ? GU_LARGE_CELL_WIDTH :
								     GU_CELL_WIDTH;
	u32 dots = cell * (u8)modes->value[GU_MODE_MAGNIFY];
	u32 speed = modes->value[GU_MODE_SCROLL_SPEED];

	/* At the right end one character can scroll twice: before it shows, and after. */
	if (modes->value[GU_MODE_HSCROLLING] & window_bit(modes))
		return scroll_us + (speed ? 2ULL * dots * max(speed - 1, 1U) * GU_TICK_US : 0);
	if (modes->value[GU_MODE_VSCROLLING] & window_bit(modes))
		return scroll_us;
	return 0;
}

static u64 clear_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return GU_CLEAR_BYTES * framer->model->byte_us;
}

static u64 initialize_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return GU_INITIALIZE_BYTES * framer->model->byte_us;
}

static u64 wait_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->byte_us + vfd_arg(framer, 0) * GU_WAIT_US;
}

static u64 scroll_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return (u64)vfd_arg16(framer, 2) * max_t(u8, vfd_arg(framer, 4), 1) * GU_TICK_US;
}

static u64 blink_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 ticks = vfd_arg(framer, 3) * (vfd_arg(framer, 1) + vfd_arg(framer, 2));

	return framer->model->byte_us + (u64)ticks * GU_TICK_US;
}

static const char *blink_expect(struct vfd_framer *framer)
{
	/* Noritake's own library stops a blink with all four parameters 0. */
	if (vfd_arg(framer, 0) && (!vfd_arg(framer, 1) || !vfd_arg(framer, 2)))
		return "a blink time is 0";
	return NULL;
}

static const char *download_expect(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 2) < vfd_arg(framer, 1))
		return "the last character code is below the first";

	framer->blocks_left = vfd_arg(framer, 2) - vfd_arg(framer, 1) + 1;
	framer->data_left = 1;
	return NULL;
}

/* Each character is its width and then as many columns. */
static const char *download_scan(struct vfd_framer *framer, u8 byte)
{
	if (framer->block_left) {
		framer->block_left--;
		return NULL;
	}
	if (byte != 5 && byte != 7)
		return "a download character is 5 or 7 dots wide";

	framer->blocks_left--;
	framer->block_left = byte;
	framer->data_left = byte + !!framer->blocks_left;
	return NULL;
}

static const char *table_expect(struct vfd_framer *framer)
{
	u8 table = vfd_arg(framer, 0);

	return table > 0x05 && table < 0x10 ? "there is no such character table" : NULL;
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

/* From display memory, the source has the limits that it has on every other model. */
static const char *flash_copy_expect(struct vfd_framer *framer)
{
	bool has_layout = vfd_arg16(framer, 5) || vfd_arg(framer, 7) || vfd_arg16(framer, 8);

	if (vfd_arg(framer, 4) == GU_FROM_MEMORY &&
	    (has_layout || vfd_arg16(framer, 10) >= vfd_model_reach(framer->model) ||
	     vfd_arg16(framer, 12) >= framer->model->height))
		return "the source is out of range";
	return NULL;
}

static const char *dot_text_expect(struct vfd_framer *framer)
{
	u16 x = vfd_arg16(framer, 0);

	if (x != GU_CONTINUE_TEXT && x >= vfd_model_reach(framer->model))
		return "the position is out of range";

	framer->data_left = vfd_arg(framer, 5);
	return NULL;
}

/* Called after the first two arguments, and again after a definition's other eight. */
static const char *window_expect(struct vfd_framer *framer)
{
	const struct vfd_model *model = framer->model;

	if (framer->head_len == framer->command->opcode_len + 2) {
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

static u32 text_mode_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u8 flow = framer->head[1] - framer->command->opcode[1];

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

static u32 magnify_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, GU_MODE_MAGNIFY, vfd_arg16(framer, 0));
	return 0;
}

static u32 change_encoding(struct vfd_modes *modes, u16 mask, u16 bits)
{
	vfd_mode_set(modes, VFD_MODE_ENCODING, (modes->value[VFD_MODE_ENCODING] & ~mask) | bits);
	return 0;
}

static u32 font_size_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, GU_LARGE_FONT, vfd_arg(framer, 0) == 2 ? GU_LARGE_FONT : 0);
}

static u32 two_byte_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, GU_TWO_BYTES, vfd_arg(framer, 0) ? GU_TWO_BYTES : 0);
}

static u32 language_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return change_encoding(modes, GU_LANGUAGE, vfd_arg(framer, 0));
}

/* The two bytes are one command, so that nothing of the driver's comes between them. */
static bool begins_two_bytes(const struct vfd_framer *framer, u8 byte)
{
	if (!(framer->encoding & GU_TWO_BYTES) || !(framer->encoding & GU_LARGE_FONT))
		return false;
	if ((framer->encoding & GU_LANGUAGE) == GU_JAPANESE)
		return byte <= 0x9f || (byte >= 0xe0 && byte <= 0xef);
	return byte >= 0xa1;
}

/* In memory of unknown width, no shift is known to be a whole turn. */
static u32 scroll_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u32 shift = modes->value[GU_MODE_SHIFT] + (u32)vfd_arg16(framer, 0) * vfd_arg16(framer, 2);

	if (framer->model->features & VFD_MEMORY_UNKNOWN)
		shift = !!shift;
	vfd_mode_set(modes, GU_MODE_SHIFT, shift % vfd_gu7000_memory(framer->model));
	return 0;
}

static const char *scroll_expect(struct vfd_framer *framer)
{
	if (vfd_arg16(framer, 0) >= vfd_gu7000_memory(framer->model))
		return "the shift is larger than display memory";

	/* The first generation's sheets allow a count of 0, and the later ones do not. */
	framer->dropped = !vfd_arg16(framer, 2);
	return NULL;
}

/* Screen savers, from 2 up, end with the next byte. */
static u32 saver_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	if (vfd_arg(framer, 0) > 1)
		return 0;

	vfd_mode_set(modes, VFD_MODE_LIT, vfd_arg(framer, 0));
	return BIT(VFD_MODE_LIT);
}

static u32 initialize_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	bool sure = vfd_mode_is(modes, VFD_MODE_LIT, true);
	bool lit = modes->value[VFD_MODE_LIT];
	u16 shift = modes->value[GU_MODE_SHIFT];

	/* The sheet says both that all settings return and that power stays as set. */
	*modes = framer->model->family->power_on;
	modes->value[VFD_MODE_LIT] = lit;
	if (framer->model->features & VFD_MEMORY_UNKNOWN)
		modes->value[GU_MODE_SHIFT] = shift;
	if (!sure)
		modes->invalid |= BIT(VFD_MODE_LIT);
	return BIT(VFD_MODE_LEVEL);
}

bool vfd_gu7000_initializes(const struct vfd_command *command)
{
	return command->effect == initialize_effect;
}

#define BYTE(min, max)	{ 1, VFD_UNIT_NONE, min, max }
#define WORD(min, max)	{ 2, VFD_UNIT_NONE, min, max }
#define ANY_WORD	WORD(0, 0xffff)
#define FLASH_ADDRESS	VFD_BYTES(ANY_WORD, BYTE(0, 7))
#define CODE		BYTE(0x20, 0xff)
#define ONE		BYTE(1, 1)
#define X		{ 2, VFD_UNIT_COLUMNS, 0 }
#define Y		{ 2, VFD_UNIT_ROWS, 0 }
#define BAND		{ 2, VFD_UNIT_BANDS, 0 }
#define WIDTH		{ 2, VFD_UNIT_COLUMNS, 1 }
#define HEIGHT		{ 2, VFD_UNIT_ROWS, 1 }
#define BANDS		{ 2, VFD_UNIT_BANDS, 1 }
#define SETTING(min, max)	.args = 1, VFD_LIMITS(BYTE(min, max))

const struct vfd_command vfd_gu7000_commands[] = {
	{ "Dot unit real-time bit image", VFD_OPCODE(GU_DOT_IMAGE), .needs = GU_HAS_DOT_UNIT,
	  .args = 9, VFD_LIMITS(X, Y, WIDTH, HEIGHT, ONE), .flags = VFD_CMD_DRAWS,
	  .expect = dot_image_expect },
	/* A 79xxB also takes the image from its flash, which has other limits. */
	{ "Dot unit downloaded bit image", VFD_OPCODE(GU_DOT_COPY),
	  .needs = GU_HAS_DOT_UNIT | GU_HAS_LARGE_FONTS, .args = 19,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED,
	  VFD_LIMITS(X, Y, BYTE(1, 2), FLASH_ADDRESS, ANY_WORD, ANY_WORD, ANY_WORD,
		     WIDTH, HEIGHT, ONE), .expect = flash_copy_expect },
	{ "Dot unit downloaded bit image", VFD_OPCODE(GU_DOT_COPY), .needs = GU_HAS_DOT_UNIT,
	  .args = 19, .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED,
	  VFD_LIMITS(X, Y, BYTE(2, 2), WORD(0, 0), BYTE(0, 0), WORD(0, 0),
		     X, Y, WIDTH, HEIGHT, ONE) },
	{ "Dot unit character display", VFD_OPCODE(GU_DOT_TEXT),
	  .needs = GU_HAS_DOT_UNIT, .args = 6, VFD_LIMITS(WORD(0, 0xffff), Y, BYTE(0, 0)),
	  .flags = VFD_CMD_DRAWS, .expect = dot_text_expect },
	{ "Real-time bit image", VFD_OPCODE(GU_IMAGE), .args = 5, VFD_LIMITS(WIDTH, BANDS, ONE),
	  .flags = VFD_CMD_DRAWS, .expect = image_expect },
	{ "Downloaded bit image", VFD_OPCODE(GU_US, 0x28, 0x66, 0x10), .needs = GU_HAS_LARGE_FONTS,
	  .args = 11, VFD_LIMITS(ONE, FLASH_ADDRESS, ANY_WORD, WIDTH, BANDS, ONE),
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED },
	{ "2-byte character display", VFD_OPCODE(0x81), .opcode_end = 0xfe,
	  .needs = GU_HAS_LARGE_FONTS, .when = begins_two_bytes, SETTING(0x40, 0xfe),
	  .flags = VFD_CMD_DRAWS, .time = text_time },
	{ "Character display", VFD_OPCODE(0x20), .opcode_end = 0xff, .flags = VFD_CMD_DRAWS,
	  .time = text_time },

	/* No sheet lists it, but Noritake's own library sends eight after cancelling a window. */
	{ "Padding", VFD_OPCODE(0x00), .flags = VFD_CMD_DROPPED },
	{ "Back Space", VFD_OPCODE(GU_BACK_SPACE) },
	{ "Horizontal Tab", VFD_OPCODE(GU_TAB), .flags = VFD_CMD_DRAWS, .time = text_time },
	{ "Line Feed", VFD_OPCODE(GU_LINE_FEED), .flags = VFD_CMD_DRAWS, .time = text_time },
	{ "Home Position", VFD_OPCODE(GU_HOME) },
	{ "Display Clear", VFD_OPCODE(GU_CLEAR), .flags = VFD_CMD_DRAWS, .time = clear_time },
	{ "Carriage Return", VFD_OPCODE(GU_RETURN) },
	{ "Window select shortcut", VFD_OPCODE(0x10), .opcode_end = 0x14,
	  .mode = GU_MODE_WINDOW, .value = VFD_FROM_OPCODE, .effect = select_effect },

	{ "Initialize Display", VFD_OPCODE(GU_INITIALIZE), .flags = VFD_CMD_DRAWS,
	  .time = initialize_time, .effect = initialize_effect },
	{ "Download Character ON/OFF", VFD_OPCODE(GU_ESC, 0x25), SETTING(0, 1),
	  .mode = GU_MODE_DOWNLOADS, .value = VFD_FROM_ARG },
	{ "Download Character definition", VFD_OPCODE(GU_ESC, 0x26), .args = 3,
	  VFD_LIMITS(ONE, CODE, CODE), .expect = download_expect, .scan = download_scan },
	{ "Download Character delete", VFD_OPCODE(GU_ESC, 0x3f), .args = 2,
	  VFD_LIMITS(ONE, CODE) },
	{ "International font set", VFD_OPCODE(GU_ESC, 0x52), SETTING(0, 0x0d),
	  .mode = GU_MODE_COUNTRY, .value = VFD_FROM_ARG },
	{ "Character table type", VFD_OPCODE(GU_ESC, 0x74), SETTING(0, 0x13),
	  .mode = GU_MODE_TABLE, .value = VFD_FROM_ARG, .expect = table_expect },

	{ "Display mode", VFD_OPCODE(GU_DISPLAY_MODE(GU_OVERWRITE)), .opcode_end = 0x03,
	  .mode = GU_MODE_TEXT_FLOW, .value = VFD_FROM_OPCODE, .effect = text_mode_effect },
	/* The module takes the whole command, and ignores a position out of range. */
	{ "Cursor Set", VFD_OPCODE(GU_CURSOR_SET), .args = 4 },
	{ "Cursor display", VFD_OPCODE(GU_US, 0x43), SETTING(0, 1),
	  .mode = GU_MODE_CURSOR, .value = VFD_FROM_ARG, .effect = cursor_effect },
	{ "Brightness level setting", VFD_OPCODE(GU_US, 0x58), SETTING(1, GU_MAX_LEVEL),
	  .mode = VFD_MODE_LEVEL, .value = VFD_FROM_ARG },
	{ "Reverse display", VFD_OPCODE(GU_US, 0x72), SETTING(0, 1),
	  .mode = GU_MODE_REVERSE, .value = VFD_FROM_ARG },
	{ "Horizontal scroll speed", VFD_OPCODE(GU_SCROLL_SPEED), SETTING(0, 0x1f),
	  .mode = GU_MODE_SCROLL_SPEED, .value = VFD_FROM_ARG },
	{ "Write mixture display mode", VFD_OPCODE(GU_US, 0x77), SETTING(0, 3),
	  .mode = VFD_MODE_PEN, .value = VFD_FROM_ARG },

	{ "Wait", VFD_OPCODE(GU_ACTION, 0x01), .args = 1, .time = wait_time },
	{ "Scroll display action", VFD_OPCODE(GU_SCROLL_ACTION), .args = 5,
	  .flags = VFD_CMD_DRAWS, .expect = scroll_expect, .time = scroll_time,
	  .effect = scroll_effect },
	{ "Display blink", VFD_OPCODE(GU_ACTION, 0x11), .args = 4, VFD_LIMITS(BYTE(0, 2)),
	  .flags = VFD_CMD_ANIMATES, .expect = blink_expect, .time = blink_time },
	{ "Screen Saver", VFD_OPCODE(GU_ACTION, 0x40), SETTING(0, 4),
	  .mode = VFD_MODE_LIT, .value = VFD_FROM_ARG, .effect = saver_effect },

	{ "Font size select", VFD_OPCODE(GU_FONT_SIZE), .needs = GU_HAS_LARGE_FONTS, SETTING(1, 2),
	  .effect = font_size_effect },
	{ "2-byte character", VFD_OPCODE(GU_TWO_BYTE_MODE), .needs = GU_HAS_LARGE_FONTS,
	  SETTING(0, 1), .effect = two_byte_effect },
	{ "2-byte character type", VFD_OPCODE(GU_TWO_BYTE_TYPE), .needs = GU_HAS_LARGE_FONTS,
	  SETTING(0, 3), .effect = language_effect },
	{ "Font width", VFD_OPCODE(GU_US, 0x28, 0x67, 0x03), SETTING(0, 3),
	  .mode = VFD_MODE_FONT, .value = VFD_FROM_ARG },
	{ "Font magnification", VFD_OPCODE(GU_MAGNIFICATION), .args = 2,
	  VFD_LIMITS(BYTE(1, 4), BYTE(1, 2)), .effect = magnify_effect },
	{ "Current window select", VFD_OPCODE(GU_WINDOW_SELECT), SETTING(0, 4),
	  .effect = select_effect },
	{ "User Window define / cancel", VFD_OPCODE(GU_WINDOW_DEFINE), .args = 2,
	  VFD_LIMITS(BYTE(1, 4), BYTE(0, 1), X, BAND, WIDTH, BANDS),
	  .expect = window_expect, .effect = window_effect },
	{ "Write screen mode select", VFD_OPCODE(GU_US, 0x28, 0x77, 0x10), SETTING(0, 1),
	  .mode = GU_MODE_ALL_SCREEN, .value = VFD_FROM_ARG },
	{ }
};
