// SPDX-License-Identifier: GPL-2.0
/* The command table of the C5 sign. */

#include "proto/c5/c5.h"
#include "proto/framer.h"

#define C5_FADE_DOWN		0x01

/* The sheet's "approx" 0.5 s and 0.8 s, with a tenth to spare. */
#define C5_FADE_US		550000
#define C5_WIPE_US		880000

/* FFh is 3 s. */
#define C5_DELAY_STEP_US	11765

/* The sheet gives no time for scrolling a character on: allow a byte's for each column. */
#define C5_CELL_WIDTH		6

static u64 character_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	static const u16 delay_ms[] = { 0, 25, 50, 100, 150, 200, 250, 300 };
	unsigned int columns = vfd_mode_is(modes, C5_MODE_SCROLL, false) ? 1 : C5_CELL_WIDTH;

	return columns * framer->model->byte_us +
	       delay_ms[modes->value[C5_MODE_CHAR_DELAY]] * 1000;
}

static u64 delay_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->byte_us + vfd_arg(framer, 0) * C5_DELAY_STEP_US;
}

static const char *buffer_expect(struct vfd_framer *framer)
{
	/* The first character is taken as an argument. */
	framer->data_left = C5_CHARACTER_BUFFER - 1;
	return NULL;
}

static u32 reset_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	modes->value[C5_MODE_SCROLL] = false;
	modes->value[C5_MODE_BACKWARD] = false;
	modes->value[C5_MODE_INVERTED] = false;
	modes->value[VFD_MODE_LIT] = true;

	/* It is not among the things that a reset is said to undo. */
	if (modes->value[C5_MODE_CHAR_DELAY])
		modes->invalid |= BIT(C5_MODE_CHAR_DELAY);

	/* A macro that is still running makes the sign ignore the command. */
	if (vfd_mode_is(modes, VFD_MODE_RUNNING, false))
		modes->invalid &= ~C5_TOGGLES;
	return BIT(VFD_MODE_LIT);
}

/* A fade ends on or off, but is not said to change what Display On/Off toggles. */
static u32 fade_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	if (framer->head[1] == C5_FADE_DOWN || !modes->value[VFD_MODE_LIT])
		modes->invalid |= BIT(VFD_MODE_LIT);
	return 0;
}

static u32 run_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, VFD_MODE_RUNNING, true);
	modes->invalid |= C5_TOGGLES | BIT(C5_MODE_CHAR_DELAY);
	return 0;
}

const struct vfd_command vfd_c5_commands[] = {
	{ "Graphic Data Write", VFD_OPCODE(C5_GRAPHIC_WRITE), .args = 1, .flags = VFD_CMD_DRAWS,
	  .expect = vfd_expect_counted },
	{ "Absolute Column Set", VFD_OPCODE(C5_COLUMN_SET), .args = 1 },
	{ "Relative Column Set", VFD_OPCODE(0x16), .args = 1 },
	{ "Character Write", VFD_OPCODE(0x20), .opcode_end = 0xdf, .flags = VFD_CMD_DRAWS,
	  .time = character_time },

	{ "Filtered Code", VFD_OPCODE(0x00), .opcode_end = 0x0f, .needs = C5_WEB_MODE,
	  .flags = VFD_CMD_DROPPED },
	/* The sign has none of these, but programs end their strings and lines with them. */
	{ "Padding", VFD_OPCODE(0x00), .flags = VFD_CMD_DROPPED },
	{ "Line Feed", VFD_OPCODE(0x0a), .flags = VFD_CMD_DROPPED },
	{ "Carriage Return", VFD_OPCODE(0x0d), .flags = VFD_CMD_DROPPED },

	{ "Software Reset", VFD_OPCODE(C5_RESET), .flags = VFD_CMD_DRAWS, .last_us = 500,
	  .effect = reset_effect },
	{ "Write Mode", VFD_OPCODE(0x11), .mode = C5_MODE_SCROLL, .value = VFD_TOGGLE },
	{ "Write Direction", VFD_OPCODE(0x12), .mode = C5_MODE_BACKWARD, .value = VFD_TOGGLE },
	{ "Display On/Off", VFD_OPCODE(0x13), .mode = VFD_MODE_LIT, .value = VFD_TOGGLE },
	{ "Display Invert", VFD_OPCODE(C5_INVERT), .flags = VFD_CMD_DRAWS,
	  .mode = C5_MODE_INVERTED, .value = VFD_TOGGLE },
	{ "Character Buffer Clear", VFD_OPCODE(C5_BUFFER_CLEAR) },
	{ "Character Buffer Write", VFD_OPCODE(C5_BUFFER_WRITE), .args = 1,
	  .expect = buffer_expect },
	/* Only a reset is sure to undo a fade, so it takes the glass as drawing does. */
	{ "Fade", VFD_OPCODE(C5_EFFECT, 0x00), .opcode_end = C5_FADE_DOWN,
	  .flags = VFD_CMD_DRAWS, .last_us = C5_FADE_US, .effect = fade_effect },
	{ "Display Effect", VFD_OPCODE(C5_EFFECT, 0x02), .opcode_end = 0x07,
	  .flags = VFD_CMD_DRAWS, .last_us = C5_WIPE_US },
	{ "Character Delay", VFD_OPCODE(C5_EFFECT, 0x10), .opcode_end = 0x17,
	  .mode = C5_MODE_CHAR_DELAY, .value = VFD_FROM_OPCODE },
	{ "Macro Store", VFD_OPCODE(C5_MACRO_STORE, C5_FIRST_MACRO), .opcode_end = 0xff, .args = 1,
	  .flags = VFD_CMD_EEPROM, .expect = vfd_expect_counted,
	  .opcode_us = 10000, .data_us = 5000, .last_us = 25000 },
	{ "Delay", VFD_OPCODE(0x1d), .args = 1, .time = delay_time },
	{ "Address Select", VFD_OPCODE(C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, 0x00), .opcode_end = 0x1f,
	  .mode = VFD_MODE_ADDRESS, .value = VFD_FROM_OPCODE },
	{ "Macro Clear", VFD_OPCODE(C5_MACRO_CLEAR), .flags = VFD_CMD_EEPROM, .last_us = 200000 },
	{ "Stop Display", VFD_OPCODE(C5_STOP), .flags = VFD_CMD_DISCARDS,
	  .mode = VFD_MODE_RUNNING, .value = false },
	{ "Loop Receive Buffer", VFD_OPCODE(C5_LOOP), .flags = VFD_CMD_DRAWS,
	  .effect = run_effect },
	{ "Macro Run", VFD_OPCODE(C5_FIRST_MACRO), .opcode_end = 0xff,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED, .effect = run_effect },
	{ }
};
