// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal, from written bytes to the simulator's glass.
 *
 *	setup | text
 *
 * FFh, which UTF-8 lacks, is followed by something that happens meanwhile.
 */

#include "fuzz.h"
#include "tests/term/desk.h"

#define EVENT		0xff
#define REFRESH_STEPS	8

enum event { PAINT, ONE_BATCH, NEXT_FONT, COOKED, REFRESH, RAW_TEXT, LITERAL, NR_EVENTS };

static const struct setup setups[] = {
	{ "gu128x64d-k610a8" },
	{ "gu140x32f-k610a7" },
	{ "gu126x32f-k612a4" },
	{ "gu128x64d-7003c" },
	{ "gu112x16g-7003" },
	{ "gu128x8t-k612c5" },
	{ "gu128x8t-k612c5", .with = C5_WEB_MODE },
	{ "gu256x32d-3900b" },
};

static void write_byte(struct desk *desk, u8 byte)
{
	const struct vfd_emulator *emu = &desk->emulator;

	vfd_emulator_write(&desk->emulator, &byte, 1);
	require(emu->cursor.col >= 0 && emu->cursor.col < emu->grid.cols &&
		emu->cursor.row >= 0 && emu->cursor.row < emu->grid.rows,
		"the cursor is at %d,%d", emu->cursor.col, emu->cursor.row);
	require(emu->top >= 0 && emu->top < emu->bottom && emu->bottom <= emu->grid.rows,
		"the scrolling region is from %d to %d", emu->top, emu->bottom);
}

static void paint(struct desk *desk)
{
	desk_paint(desk);
	require(desk_is_right(desk), "the glass is wrong");
}

static void next_font(struct desk *desk)
{
	const struct vfd_model *model = &desk->rig->model;
	unsigned int index = 0;

	while (vfd_font_at(model, index++) != desk->font)
		;
	desk_use_font(desk, vfd_font_at(model, index) ?: vfd_font_at(model, 0));
}

static void happen(struct desk *desk, u8 code)
{
	enum event event = code % NR_EVENTS;
	u8 value = code / NR_EVENTS;

	if (event == PAINT)
		paint(desk);
	else if (event == ONE_BATCH)
		desk_batch(desk, true);
	else if (event == NEXT_FONT)
		next_font(desk);
	else if (event == COOKED)
		desk->emulator.cooked = value & 1;
	else if (event == REFRESH)
		vfd_text_refresh(&desk->text, value % REFRESH_STEPS, REFRESH_STEPS);
	else if (event == RAW_TEXT)
		desk_raw(desk, (const u8 *)"raw", 3);
	else
		write_byte(desk, EVENT);
}

int fuzz_one(const u8 *bytes, size_t len)
{
	struct input input = { bytes, len };
	struct desk desk;

	desk_open(&desk, &setups[next_byte(&input) % ARRAY_SIZE(setups)]);
	while (input.left) {
		u8 byte = next_byte(&input);

		if (byte == EVENT)
			happen(&desk, next_byte(&input));
		else
			write_byte(&desk, byte);
	}
	paint(&desk);
	desk_close(&desk);
	return 0;
}
