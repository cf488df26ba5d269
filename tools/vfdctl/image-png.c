// SPDX-License-Identifier: GPL-2.0
/* PNG, through libpng. White is lit, and what is transparent is dark. */

#include <png.h>

#include "image-file.h"
#include "message.h"

/* PNG_IMAGE_FLAG_16BIT_sRGB: 16 bits without a stated gamma look as 8 bits do. */
#define DEEP_IS_NOT_LINEAR	0x04

static noreturn void die_damaged(FILE *file, const char *path, const png_image *png)
{
	die("%s: damaged PNG: %s", path, feof(file) ? "it ends early" : png->message);
}

struct image png_load(FILE *file, const char *path)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct image image;

	if (!png_image_begin_read_from_stdio(&png, file))
		die_damaged(file, path, &png);
	image_check_size(path, png.width, png.height);

	/* Without a background colour, libpng blends with what the buffer holds. */
	image = image_new(png.width, png.height);
	png.format = PNG_FORMAT_GRAY;
	png.flags |= DEEP_IS_NOT_LINEAR;
	if (!png_image_finish_read(&png, NULL, image.pixels, 0, NULL))
		die_damaged(file, path, &png);
	return image;
}

void png_save(const struct image *image, FILE *file, const char *path)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&png, file, 0, image->pixels, 0, NULL))
		die("%s: %s", path, png.message);
}
