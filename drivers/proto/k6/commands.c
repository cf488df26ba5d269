// SPDX-License-Identifier: GPL-2.0
/* The command table of the K6 family: K610A4, K612A4, K610A7 and K610A8. */

#include <linux/math.h>

#include "proto/framer.h"
#include "proto/k6/k6.h"

#define K6_BYTE_US		50
#define K6_SCROLL_BUFFER	256

/* Arguments of Command Delay. */
#define K6_DELAY_SCAN		0x00
#define K6_DELAY_MAX		0xf0
#define K6_DELAY_SCROLL		0xf8
#define K6_DELAY_FLASH_1	0xfa
#define K6_DELAY_WIPE_2		0xfd

/* No sheet gives the time of a whole scan; the quickest effect steps every 15 ms. */
#define K6_SCAN_US		20000

static const char *area_write_expect(struct vfd_framer *framer)
{
	int width = vfd_arg(framer, 2) - vfd_arg(framer, 0) + 1;
	int height = vfd_arg(framer, 3) - vfd_arg(framer, 1) + 1;

	if (width < 1 || height < 1)
		return "the area's corners are the wrong way round";

	if (framer->pen & K6_PEN_VERTICAL || !(framer->model->features & K6_HAS_ORIENTATION))
		framer->data_left = width * DIV_ROUND_UP(height, 8);
	else
		framer->data_left = DIV_ROUND_UP(width, 8) * height;
	return NULL;
}

static const char *scroll_text_expect(struct vfd_framer *framer)
{
	framer->data_left = 1;
	return NULL;
}

static const char *scroll_text_scan(struct vfd_framer *framer, u8 byte)
{
	framer->data_left = !!byte;

	if (byte && framer->data_len == K6_SCROLL_BUFFER)
		return "the text and its final 00h exceed the 256-byte scroll buffer";
	return NULL;
}

static u64 scroll_text_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return K6_BYTE_US * (1 + framer->data_len);
}

static const char *pattern_expect(struct vfd_framer *framer)
{
	/* The first of the 32 bytes is taken as an argument. */
	framer->data_left = 31;
	return NULL;
}

static const char *delay_expect(struct vfd_framer *framer)
{
	u8 delay = vfd_arg(framer, 0);

	if (delay <= K6_DELAY_MAX || delay == K6_DELAY_SCROLL ||
	    (delay >= K6_DELAY_FLASH_1 && delay <= K6_DELAY_WIPE_2))
		return NULL;
	return "there is no such delay";
}

static u64 delay_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u8 delay = vfd_arg(framer, 0);

	if (delay > K6_DELAY_MAX) {
		framer->open_ended = true;
		return K6_BYTE_US;
	}
	if (delay == K6_DELAY_SCAN)
		return K6_BYTE_US + K6_SCAN_US;

	/* The sheets give 10 ms a step, yet 2.5 s for 240 steps: allow the longer. */
	return K6_BYTE_US + delay * DIV_ROUND_UP(2500000, K6_DELAY_MAX);
}

static u32 macro_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	modes->invalid |= BIT(VFD_MODE_HEX) | BIT(VFD_MODE_PEN) | BIT(VFD_MODE_FONT) |
			 VFD_LIGHT_MODES;
	return 0;
}

static u32 reset_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	/* No source says whether it turns hex mode back on. */
	if (!modes->value[VFD_MODE_HEX])
		modes->invalid |= BIT(VFD_MODE_HEX);

	vfd_mode_set(modes, VFD_MODE_PEN, 0);
	vfd_mode_set(modes, VFD_MODE_FONT, K6_FONT_5X7);
	vfd_mode_set(modes, VFD_MODE_LEVEL, K6_MAX_LEVEL);
	vfd_mode_set(modes, VFD_MODE_LIT, true);
	return VFD_LIGHT_MODES;
}

static const char *font_expect(struct vfd_framer *framer)
{
	u8 last = framer->model->features & K6_IS_A8 ? K6_FONT_10X14_CYRILLIC : K6_FONT_20X28;

	return (vfd_arg(framer, 0) & K6_FONT_NUMBER) > last ? "this model has no such font" : NULL;
}

static u32 font_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, VFD_MODE_FONT, K6_FONT_IS_EXTENDED | vfd_arg(framer, 0));
	return 0;
}

static u32 fade_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, VFD_MODE_LEVEL, vfd_arg(framer, 0) & K6_MAX_LEVEL);
	return BIT(VFD_MODE_LEVEL);
}

#define AREA		.args = 4, .flags = VFD_CMD_DRAWS, .last_us = K6_AREA_US
#define AREA_WRITE	.args = 4, VFD_LIMITS(X, Y, X, Y), .expect = area_write_expect, \
			.flags = VFD_CMD_DRAWS | VFD_CMD_USES_PEN, .data_us = K6_DATA_US
#define A4_EEPROM	.needs = K6_IS_A4, .flags = VFD_CMD_EEPROM
#define K610A4_EEPROM	.needs = K6_IS_K610A4, .flags = VFD_CMD_EEPROM
#define A8_EEPROM	.needs = K6_IS_A8, .flags = VFD_CMD_EEPROM
#define EFFECTS		.needs = K6_HAS_EFFECTS
#define CHOICE(last)	.args = 1, VFD_LIMITS({ 1, VFD_UNIT_NONE, 0, last })
#define X		{ 1, VFD_UNIT_COLUMNS }
#define Y		{ 1, VFD_UNIT_ROWS }

/* The first row that applies to the model wins. */
const struct vfd_command vfd_k6_commands[] = {
	/* Firmware that lacks it would obey its data, so an A4 has it only if declared. */
	{ "Graphic Area Write", VFD_OPCODE(K6_AREA_WRITE), AREA_WRITE, EFFECTS },
	{ "Graphic Area Write", VFD_OPCODE(K6_AREA_WRITE), AREA_WRITE, .needs = K6_HAS_AREA_WRITE },
	{ "Graphic Write", VFD_OPCODE(K6_GRAPHIC_WRITE), .args = 1, .flags = VFD_CMD_DRAWS,
	  .expect = vfd_expect_counted, .data_us = K6_DATA_US },
	{ "Cursor Position", VFD_OPCODE(K6_CURSOR_POSITION), .args = 2 },
	{ "Character Write", VFD_OPCODE(0x20), .opcode_end = 0xff, EFFECTS,
	  .flags = VFD_CMD_DRAWS, .last_us = K6_CHARACTER_US },
	{ "Character Write", VFD_OPCODE(0x20), .opcode_end = 0xff, .needs = K6_IS_K610A4,
	  .flags = VFD_CMD_DRAWS, .last_us = 400 },
	{ "Character Write", VFD_OPCODE(0x20), .opcode_end = 0x7f, .needs = K6_IS_A4,
	  .flags = VFD_CMD_DRAWS, .last_us = 400 },

	{ "Dummy Byte", VFD_OPCODE(K6_DUMMY), .needs = K6_IS_A8 },
	{ "Dummy Byte", VFD_OPCODE(K6_DUMMY), .flags = VFD_CMD_DROPPED },
	{ "Macro Start", VFD_OPCODE(0x01), .opcode_end = 0x07, .needs = VFD_MACROS,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED | VFD_CMD_ANIMATES, .effect = macro_effect },
	{ "Cursor Move", VFD_OPCODE(0x08), .opcode_end = 0x0d,
	  .mode = VFD_MODE_RUNNING, .value = false },
	{ "Clear EOL", VFD_OPCODE(0x0e), .flags = VFD_CMD_DRAWS, .last_us = 2500 },
	{ "Test", VFD_OPCODE(0x0f), .flags = VFD_CMD_DRAWS | VFD_CMD_CLEARS_SUM,
	  .mode = VFD_MODE_RUNNING, .value = true },
	{ "Set Area", VFD_OPCODE(K6_SET_AREA), AREA },
	{ "Clear Area", VFD_OPCODE(K6_CLEAR_AREA), AREA },
	{ "Invert Area", VFD_OPCODE(K6_INVERT_AREA), AREA },
	{ "Set Outline", VFD_OPCODE(K6_SET_OUTLINE), AREA },
	{ "Clear Outline", VFD_OPCODE(K6_CLEAR_OUTLINE), AREA },
	{ "Set Pixel", VFD_OPCODE(K6_SET_PIXEL), .flags = VFD_CMD_DRAWS },
	{ "Clear Pixel", VFD_OPCODE(K6_CLEAR_PIXEL), .flags = VFD_CMD_DRAWS },
	{ "Reset", VFD_OPCODE(K6_RESET), .flags = VFD_CMD_DRAWS, .last_us = 500,
	  .effect = reset_effect },
	{ "Write Mode", VFD_OPCODE(K6_WRITE_MODE), .args = 1,
	  .mode = VFD_MODE_PEN, .value = VFD_FROM_ARG },
	{ "Select Font", VFD_OPCODE(K6_SELECT_FONT), .opcode_end = 0x1e,
	  .mode = VFD_MODE_FONT, .value = VFD_FROM_OPCODE },

	{ "Brightness", VFD_OPCODE(K6_ESC, 0xf8), .opcode_end = 0xff,
	  .mode = VFD_MODE_LEVEL, .value = VFD_FROM_OPCODE },
	{ "Power On", VFD_OPCODE(K6_ESC, 0x50), .mode = VFD_MODE_LIT, .value = true },
	{ "Power Off", VFD_OPCODE(K6_ESC, 0x46), .mode = VFD_MODE_LIT, .value = false },
	{ "Hex Mode", VFD_OPCODE(K6_ESC, K6_HEX_MODE), .mode = VFD_MODE_HEX, .value = true },
	{ "Binary Mode", VFD_OPCODE(K6_ESC, 0x42), .mode = VFD_MODE_HEX, .value = false },
	{ "Checksum", VFD_OPCODE(K6_ESC, K6_CHECKSUM), .flags = VFD_CMD_ASKS_SUM },
	{ "Set Port Lines", VFD_OPCODE(K6_ESC, K6_SET_PORT), .args = 1, .needs = VFD_IO_PORT },
	{ "Read Port", VFD_OPCODE(K6_ESC, K6_READ_PORT), .needs = VFD_IO_PORT,
	  .flags = VFD_CMD_ASKS_PORT },

	/* The K610A4's sheet gives no time for Set Macro, so the K612A4's row serves it too. */
	{ "Erase Macros", VFD_OPCODE(K6_ESC, K6_ERASE_MACROS), K610A4_EEPROM, .last_us = 80000 },
	{ "Lock EEPROM", VFD_OPCODE(K6_ESC, K6_LOCK), K610A4_EEPROM, .last_us = 10050 },
	{ "Unlock EEPROM", VFD_OPCODE(K6_ESC, K6_UNLOCK), K610A4_EEPROM, .last_us = 10050 },
	{ "Set Comms", VFD_OPCODE(K6_ESC, K6_SET_COMMS), .args = 1, K610A4_EEPROM,
	  .last_us = 10050 },
	{ "Enable I/O Port", VFD_OPCODE(K6_ESC, K6_ENABLE_PORT), .args = 1, K610A4_EEPROM,
	  .last_us = 20050 },
	{ "Enable Key Scanning", VFD_OPCODE(K6_ESC, K6_ENABLE_KEYS), K610A4_EEPROM,
	  .last_us = 10050 },

	{ "Set Macro", VFD_OPCODE(K6_ESC, 0x00), .opcode_end = 0x07, .args = 1, A4_EEPROM,
	  .expect = vfd_expect_counted, .opcode_us = 10000, .data_us = 5000, .last_us = 25000 },
	{ "Erase Macros", VFD_OPCODE(K6_ESC, K6_ERASE_MACROS), A4_EEPROM, .last_us = 100000 },
	{ "Lock EEPROM", VFD_OPCODE(K6_ESC, K6_LOCK), A4_EEPROM, .last_us = 5050 },
	{ "Unlock EEPROM", VFD_OPCODE(K6_ESC, K6_UNLOCK), A4_EEPROM, .last_us = 5050 },
	{ "Set Comms", VFD_OPCODE(K6_ESC, K6_SET_COMMS), .args = 1, A4_EEPROM, .last_us = 5050 },
	{ "Enable I/O Port", VFD_OPCODE(K6_ESC, K6_ENABLE_PORT), .args = 1, A4_EEPROM,
	  .last_us = 5050 },
	{ "Enable Key Scanning", VFD_OPCODE(K6_ESC, K6_ENABLE_KEYS), A4_EEPROM, .last_us = 5050 },

	/* The sheet says 250 us a byte in one place and 9 ms in another. */
	{ "Set Macro", VFD_OPCODE(K6_ESC, 0x00), .opcode_end = 0x07, .args = 1, A8_EEPROM,
	  .expect = vfd_expect_counted, .data_us = 9000 + K6_DATA_US },
	{ "Erase Macros", VFD_OPCODE(K6_ESC, K6_ERASE_MACROS), A8_EEPROM, .last_us = 250000 },
	{ "Lock EEPROM", VFD_OPCODE(K6_ESC, K6_LOCK), A8_EEPROM, .last_us = 40050 },
	{ "Unlock EEPROM", VFD_OPCODE(K6_ESC, K6_UNLOCK), A8_EEPROM, .last_us = 40050 },
	/* The sheet gives no time: this is that of the slowest one-byte store. */
	{ "Set Comms", VFD_OPCODE(K6_ESC, K6_SET_COMMS), .args = 1, A8_EEPROM, .last_us = 80050 },
	{ "Enable I/O Port", VFD_OPCODE(K6_ESC, K6_ENABLE_PORT), .args = 1, A8_EEPROM,
	  .last_us = 80050 },
	{ "Enable Key Scanning", VFD_OPCODE(K6_ESC, K6_ENABLE_KEYS), A8_EEPROM, .last_us = 40050 },

	/* Windows act on what is shown, and leave display memory alone. */
	{ "Window Select", VFD_OPCODE(K6_ESC, K6_WINDOW_1), .opcode_end = K6_WINDOW_2, EFFECTS },
	{ "Window Define", VFD_OPCODE(K6_ESC, K6_WINDOW_DEFINE), .args = 4, EFFECTS,
	  .last_us = 110 },
	{ "Window Mode", VFD_OPCODE(K6_ESC, 0x83), CHOICE(0x03), EFFECTS },
	{ "Window Show", VFD_OPCODE(K6_ESC, 0x84), EFFECTS, .flags = VFD_CMD_ANIMATES },
	{ "Window Kill", VFD_OPCODE(K6_ESC, K6_WINDOW_KILL), EFFECTS },
	{ "Window Flash", VFD_OPCODE(K6_ESC, 0x86), .args = 1, EFFECTS, .flags = VFD_CMD_ANIMATES },
	{ "Window Flash Speed", VFD_OPCODE(K6_ESC, 0x87), .args = 1, EFFECTS },
	{ "Window Wipe Effect", VFD_OPCODE(K6_ESC, 0x88), CHOICE(0x0b), EFFECTS,
	  .flags = VFD_CMD_ANIMATES },
	{ "Window Wipe Speed", VFD_OPCODE(K6_ESC, 0x89), CHOICE(0x10), EFFECTS },
	{ "Window Pattern Select", VFD_OPCODE(K6_ESC, 0x8d), CHOICE(0x0f), EFFECTS },
	{ "Window Pattern Data", VFD_OPCODE(K6_ESC, 0x8e), .args = 1, EFFECTS,
	  .expect = pattern_expect },
	{ "Window Pattern Option", VFD_OPCODE(K6_ESC, 0x8f), .args = 1, EFFECTS },
	{ "Scroll Text In Window", VFD_OPCODE(K6_ESC, K6_SCROLL_TEXT), .args = 2, EFFECTS,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_ANIMATES, .expect = scroll_text_expect,
	  .scan = scroll_text_scan, .time = scroll_text_time },
	{ "Scroll Speed", VFD_OPCODE(K6_ESC, K6_SCROLL_SPEED), CHOICE(0x08), .needs = K6_IS_A8 },
	{ "Scroll Speed", VFD_OPCODE(K6_ESC, K6_SCROLL_SPEED), CHOICE(0x05), EFFECTS },
	{ "Select Extended Font", VFD_OPCODE(K6_ESC, K6_EXTENDED_FONT), .args = 1, EFFECTS,
	  .expect = font_expect, .effect = font_effect },
	{ "Draw Line", VFD_OPCODE(K6_ESC, 0x9a), .args = 2, EFFECTS, .flags = VFD_CMD_DRAWS },
	{ "Auto Fade", VFD_OPCODE(K6_ESC, 0x9c), .args = 1, EFFECTS, .effect = fade_effect },
	{ "Command Delay", VFD_OPCODE(K6_ESC, 0x9f), .args = 1, EFFECTS,
	  .expect = delay_expect, .time = delay_time },
	{ }
};
