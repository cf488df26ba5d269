// SPDX-License-Identifier: GPL-2.0
/* vfdctl pattern: pictures that make a fault plain to see. */

#include <stdlib.h>

#include "commands.h"
#include "framebuffer.h"
#include "pattern.h"

#define NAMES		"frame checker rows columns hex ramp full blank"
#define CORNER_DOTS	6

enum pattern { FRAME, CHECKER, ROWS, COLUMNS, HEX, RAMP, FULL, BLANK };

/* A border, a line that falls one dot for each dot across, and a solid top left corner. */
static bool in_frame(const struct image *image, unsigned int x, unsigned int y)
{
	return !x || !y || x == image->width - 1 || y == image->height - 1 ||
	       x % image->height == y || x + y < CORNER_DOTS;
}

static u8 pixel(enum pattern pattern, const struct image *image, unsigned int x, unsigned int y)
{
	switch (pattern) {
	case FRAME:
		return in_frame(image, x, y) * LIT;
	case CHECKER:
		return ((x + y) % 2 == 0) * LIT;
	case ROWS:
		return (y % 2 == 0) * LIT;
	case COLUMNS:
		return (x % 2 == 0) * LIT;
	case HEX:
		return (x % 2 == 0 && VFD_HEX_PREFIX & 0x80 >> y % 8) * LIT;
	case RAMP:
		return x * LIT / (image->width - 1 ?: 1);
	case FULL:
		return LIT;
	default:
		return DARK;
	}
}

void pattern_show(const struct display *display, const char *name)
{
	enum pattern pattern = parse_choice("pattern", name, NAMES);
	struct image image = framebuffer_canvas(display);

	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			*image_at(&image, x, y) = pixel(pattern, &image, x, y);
	framebuffer_show(display, &image);
}

static int run(char **operands)
{
	pattern_show(display_chosen(), operands[0] ?: "frame");
	return EXIT_SUCCESS;
}

const struct command pattern_command = {
	.name = "pattern",
	.operands = "[NAME]",
	.summary = "Show a test pattern",
	.details = "NAME is one of: " NAMES "\n",
	.max_operands = 1,
	.options = (const struct option_row[]){ DISPLAY_OPTION, { } },
	.run = run,
};
