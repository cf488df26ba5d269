// SPDX-License-Identifier: GPL-2.0
/* An enlarged picture as a palette PNG. */
#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "host.h"

#define DOT		4
#define PITCH		5
#define MARGIN		10

/* The last palette entry is the dark between dots; the others are levels of light. */
#define BACKGROUND	255

static int enlarged(int dots)
{
	return dots * PITCH - (PITCH - DOT) + 2 * MARGIN;
}

/* The dot under a pixel along one axis, or -1. */
static int dot_at(int pixel, int dots)
{
	pixel -= MARGIN;
	return pixel >= 0 && pixel / PITCH < dots && pixel % PITCH < DOT ? pixel / PITCH : -1;
}

static u8 pixel_at(const struct picture *picture, int px, int py)
{
	int x = dot_at(px, picture->width), y = dot_at(py, picture->height);

	if (x < 0 || y < 0)
		return BACKGROUND;
	return min(picture->light[y * picture->width + x], BACKGROUND - 1);
}

void png_write(const struct picture *picture, const char *path)
{
	int width = enlarged(picture->width), height = enlarged(picture->height);
	struct colour palette[BACKGROUND + 1] = { [BACKGROUND] = { 4, 8, 10 } };
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = BACKGROUND + 1,
	};
	u8 *pixels = allocate((size_t)width * height);
	FILE *file = fopen(path, "wb");

	if (!file)
		err(STATUS_ERROR, "%s", path);
	for (int light = 0; light < BACKGROUND; light++)
		palette[light] = tube_colour(light);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			pixels[y * width + x] = pixel_at(picture, x, y);

	if (!png_image_write_to_stdio(&image, file, 0, pixels, 0, palette) && !ferror(file))
		errx(STATUS_ERROR, "%s: %s", path, image.message);
	if (ferror(file) || fclose(file))
		err(STATUS_ERROR, "%s", path);
	free(pixels);
}
