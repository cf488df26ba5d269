// SPDX-License-Identifier: GPL-2.0
/* Picture files. The path "-" is standard input or output. */

#include <string.h>

#include "image-file.h"
#include "message.h"

#define PNG_FIRST_BYTE	0x89

void image_check_size(const char *path, unsigned long width, unsigned long height)
{
	if (!width || !height)
		die("%s: damaged image: it has no pixels", path);
	if (width > IMAGE_SIDE_MAX || height > IMAGE_SIDE_MAX)
		die("%s: the image is too large: %lux%lu; allowed: up to %ux%u", path, width,
		    height, IMAGE_SIDE_MAX, IMAGE_SIDE_MAX);
}

struct image image_load(const char *path, bool invert)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	int first = file ? getc(file) : EOF;
	struct image image;

	if (!file || ferror(file))
		die_errno("%s", path);
	if (first == EOF)
		die("%s is empty", path);
	ungetc(first, file);

	image = first == PNG_FIRST_BYTE ? png_load(file, path) : pbm_load(file, path);
	if (invert)
		image_invert(&image);
	return image;
}

void image_save(const struct image *image, const char *path, bool as_png)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file)
		die_errno("%s", path);

	if (as_png)
		png_save(image, file, path);
	else
		pbm_save(image, file);

	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		die_errno("%s", path);
}
