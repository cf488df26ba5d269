// SPDX-License-Identifier: GPL-2.0
/* vfdctl show: a picture file on the display. */

#include <stdlib.h>

#include "commands.h"
#include "framebuffer.h"
#include "image-file.h"

static const char *crop, *invert;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "crop", NULL, "cut a large image down, instead of shrinking it", &crop },
	{ "invert", NULL, "swap lit and dark", &invert },
	{ }
};

static int run(char **operands)
{
	const struct display *display = display_chosen();
	struct image canvas = framebuffer_canvas(display), image = image_load(operands[0], invert);

	canvas = (crop ? image_crop : image_fit)(&image, canvas.width, canvas.height);
	framebuffer_show(display, &canvas);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.operands = "IMAGE",
	.summary = "Show a PNG or PBM",
	.details = "White in a PNG is lit, and so is a set bit in a PBM. - is standard input.\n",
	.min_operands = 1,
	.max_operands = 1,
	.options = options,
	.run = run,
};
