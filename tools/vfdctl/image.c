// SPDX-License-Identifier: GPL-2.0
/* Grey pictures. */

#include <stdlib.h>

#include "image.h"

struct image image_new(unsigned int width, unsigned int height)
{
	return (struct image){ width, height, allocate((size_t)width * height) };
}

void image_invert(struct image *image)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->pixels[i] = LIT - image->pixels[i];
}

/* The middle of @image, with a dark margin where it is too small. */
struct image image_crop(const struct image *image, unsigned int width, unsigned int height)
{
	int left = ((int)image->width - (int)width) / 2;
	int top = ((int)image->height - (int)height) / 2;
	struct image result = image_new(width, height);

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			if (x + left < image->width && y + top < image->height)
				*image_at(&result, x, y) = *image_at(image, x + left, y + top);
	return result;
}

/* A quarter turn, clockwise. */
struct image image_turn(const struct image *image)
{
	struct image result = image_new(image->height, image->width);

	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			*image_at(&result, image->height - 1 - y, x) = *image_at(image, x, y);
	return result;
}
