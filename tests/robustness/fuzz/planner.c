// SPDX-License-Identifier: GPL-2.0
/*
 * The planner, from edits of a picture to the simulator's glass.
 *
 *	setup | step | step | ...
 *
 * An edit is followed by its area (x, y, width - 1, height - 1) and a value.
 */

#include <linux/string.h>

#include "fuzz.h"
#include "proto/session.h"

#define REFRESH_STEPS	8
#define MAX_STEPS	40

enum step {
	PAINT, ONE_BATCH, REFRESH, RAW_OUTPUT, PLAIN,
	FILL, INVERT, OUTLINE, TEXTURE, SHIFT, NR_STEPS
};

static const struct setup setups[] = {
	{ "gu128x64d-k610a8" },
	{ "gu140x32f-k610a7", .spi_hz = 1000000 },
	{ "gu126x32f-k612a4" },
	{ "gu128x64d-7003c" },
	{ "gu140x32f-7003b", .spi_hz = 1000000, .no_busy = true },
	{ "gu140x32f-7000" },
	{ "gu112x16g-7003" },
	{ "gu128x8t-k612c5" },
	{ "gu128x8t-k612c5", .with = C5_WEB_MODE },
	{ "gu144x40d-k610a4" },
	{ "gu256x32d-3900b" },
	{ "gu256x32d-3100" },
	{ "gu128x128d-3900b", .no_busy = true },
};

/* Noise, or with an odd @key a pattern that repeats. */
static bool texture_dot(u8 key, u32 x, u32 y)
{
	u32 mixed = key & 1 ? x % 6 + y % 8 * 8 : x + y * 512;

	mixed = (mixed + key * 0x10000) * 0x9e3779b1;
	return (mixed ^ mixed >> 15) * 0x85ebca6b >> 31;
}

/* Each nibble of @by is a distance, from -7 to 8. */
static bool shifted_dot(const struct vfd_picture *from, u8 by, unsigned int x, unsigned int y)
{
	x += (by >> 4) - 7;
	y += (by & 0x0f) - 7;
	return x < from->width && y < from->height && vfd_picture_get(from, x, y);
}

static void edit(struct vfd_picture *picture, enum step step, struct input *input)
{
	int left = next_byte(input) % picture->width, top = next_byte(input) % picture->height;
	int right = left + next_byte(input), bottom = top + next_byte(input);
	size_t size = vfd_picture_size(picture);
	struct vfd_picture before = *picture;
	u8 value = next_byte(input);

	right = min(right, picture->width - 1);
	bottom = min(bottom, picture->height - 1);
	before.dots = memcpy(malloc(size), picture->dots, size);

	for (int y = top; y <= bottom; y++) {
		for (int x = left; x <= right; x++) {
			bool edge = x == left || x == right || y == top || y == bottom;

			if (step == FILL || (step == OUTLINE && edge))
				vfd_picture_set(picture, x, y, value & 1);
			else if (step == INVERT)
				vfd_picture_set(picture, x, y, !vfd_picture_get(&before, x, y));
			else if (step == TEXTURE)
				vfd_picture_set(picture, x, y, texture_dot(value, x, y));
			else if (step == SHIFT)
				vfd_picture_set(picture, x, y, shifted_dot(&before, value, x, y));
		}
	}
	free(before.dots);
}

static void write_raw(struct rig *rig)
{
	const struct vfd_modes *modes = &rig->model.family->power_on;
	struct vfd_framer framer;

	vfd_framer_init(&framer, &rig->model);
	vfd_framer_feed(&framer, modes, 'W');
	vfd_session_raw(&rig->stream, framer.command, modes, false);
	vfd_stream_put_verbatim(&rig->stream, (const u8 *)"W", 1);
	rig_flush(rig);
	vfd_planner_forget(&rig->planner);
}

int fuzz_one(const u8 *bytes, size_t len)
{
	struct input input = { bytes, len };
	struct rig *rig = rig_open(&setups[next_byte(&input) % ARRAY_SIZE(setups)]);
	bool over = true;

	for (int steps = 0; input.left && steps < MAX_STEPS; steps++) {
		u8 code = next_byte(&input);
		enum step step = code % NR_STEPS;

		if (step == PAINT)
			require_exact_paint(rig);
		else if (step == ONE_BATCH)
			over = rig_batch(rig, over);
		else if (step == REFRESH)
			vfd_planner_refresh(&rig->planner, code / NR_STEPS % REFRESH_STEPS,
					    REFRESH_STEPS);
		else if (step == RAW_OUTPUT)
			write_raw(rig);
		else if (step == PLAIN)
			rig->stream.plain = !rig->stream.plain;
		else
			edit(&rig->planner.wanted, step, &input);
		over |= step == PAINT || step == RAW_OUTPUT;
	}
	require_exact_paint(rig);
	rig_close(rig);
	return 0;
}
