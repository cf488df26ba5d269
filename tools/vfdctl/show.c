// SPDX-License-Identifier: GPL-2.0
/* vfdctl show: a picture file or an animation on the display. */

#include <stdlib.h>

#include "clock.h"
#include "commands.h"
#include "framebuffer.h"
#include "image-file.h"
#include "message.h"
#include "sysfs.h"

static const char *crop, *invert, *loop, *repeat_option;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "crop", NULL, "cut a large image down, instead of shrinking it", &crop },
	{ "invert", NULL, "swap lit and dark", &invert },
	{ "loop", NULL, "play an animation until interrupted", &loop },
	{ "repeat", "N", "play it N times, not once", &repeat_option },
	{ }
};

static void show_frame(const struct display *display, const struct film *film, size_t index)
{
	struct image centred = image_crop(&film->frames[index].image, film->fitting.width,
					  film->fitting.height);

	framebuffer_show(display, &centred);
	free(centred.pixels);
}

/*
 * Each frame reaches the glass whole before the next begins. A slow link keeps the pace
 * by missing the frames whose time has passed, but never the last.
 */
static void play_film(const struct display *display, const struct film *film, u32 passes)
{
	uint64_t total = loop ? UINT64_MAX : (uint64_t)passes * film->count;
	int64_t end_ms = now_ms();

	for (uint64_t played = 0; played < total; played++) {
		size_t index = played % film->count;

		end_ms += film->frames[index].duration_ms;
		if (played && played < total - 1 && now_ms() >= end_ms)
			continue;
		show_frame(display, film, index);
		sleep_until(end_ms);
	}
}

static struct fitting fitting_for(const struct display *display)
{
	struct image canvas = framebuffer_canvas(display);
	struct fitting fitting = {
		.width = canvas.width,
		.height = canvas.height,
		.threshold = HALF_LIT,
		.dither = sysfs_number(display->dir, "dither") > 0,
		.crop = crop,
		.invert = invert,
	};

	if (!fitting.dither)
		fitting.threshold = sysfs_number(display->dir, "threshold");
	return fitting;
}

static int run(char **operands)
{
	u32 passes = repeat_option ? parse_number("--repeat", repeat_option, 1, INT32_MAX) : 1;
	const struct display *display;
	struct fitting fitting;
	struct film film;

	if (loop && repeat_option)
		die_usage("--loop excludes --repeat");
	display = display_chosen();
	fitting = fitting_for(display);
	film = film_load(operands[0], &fitting);
	film_warn_if_blank(&film, operands[0]);

	if (film.count == 1)
		show_frame(display, &film, 0);
	else
		play_film(display, &film, passes);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.operands = "IMAGE",
	.summary = "Show a picture, or play an animated GIF",
	.details = "IMAGE is a PNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM; - is standard input.\n"
		   "White is lit, and so is a set bit in a PBM or XBM.\n",
	.min_operands = 1,
	.max_operands = 1,
	.options = options,
	.run = run,
};
