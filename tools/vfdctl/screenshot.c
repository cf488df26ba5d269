// SPDX-License-Identifier: GPL-2.0
/* vfdctl screenshot: the framebuffer's dots as a file. No module can be read back. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "framebuffer.h"
#include "image-file.h"
#include "sysfs.h"

static const char *format;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "format", "png|pbm", "by default PBM for a FILE named *.pbm, else PNG", &format },
	{ }
};

/* The driver's 8x8 Bayer matrix. */
static u8 dither_threshold(unsigned int x, unsigned int y)
{
	unsigned int rank = 0;

	for (int bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
	return 4 * rank + 2;
}

static void make_dots(const struct display *display, struct image *image)
{
	u8 threshold = sysfs_number(display->dir, "threshold");
	bool dither = sysfs_number(display->dir, "dither");

	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			u8 least = dither ? dither_threshold(x, y) : threshold;
			u8 *pixel = image_at(image, x, y);

			*pixel = *pixel >= least ? LIT : DARK;
		}
	}
	if (sysfs_number(display->dir, "invert"))
		image_invert(image);
}

static int run(char **operands)
{
	const char *suffix = strrchr(operands[0], '.') ?: "";
	bool as_png = format ? parse_choice("--format", format, "pbm png") :
			       strcasecmp(suffix, ".pbm") != 0;
	const struct display *display = display_chosen();
	struct image image = framebuffer_read(display);

	make_dots(display, &image);
	image_save(&image, operands[0], as_png);
	return EXIT_SUCCESS;
}

const struct command screenshot_command = {
	.name = "screenshot",
	.operands = "FILE",
	.summary = "Save the framebuffer's picture",
	.details = "It lacks what the terminal or native commands drew. - is standard output.\n",
	.min_operands = 1,
	.max_operands = 1,
	.options = options,
	.run = run,
};
