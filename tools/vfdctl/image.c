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

/* Of the pixels that fall on (@x, @y) of @small. */
static u8 average(const struct image *image, const struct image *small, unsigned int x,
		  unsigned int y)
{
	u32 left = x * image->width / small->width, right = (x + 1) * image->width / small->width;
	u32 top = y * image->height / small->height;
	u32 bottom = (y + 1) * image->height / small->height;
	uint64_t sum = 0, count = (right - left) * (bottom - top);

	for (y = top; y < bottom; y++)
		for (x = left; x < right; x++)
			sum += *image_at(image, x, y);
	return (sum + count / 2) / count;
}

/* All of @image in the middle, shrunk in proportion if it must be. */
struct image image_fit(const struct image *image, unsigned int width, unsigned int height)
{
	struct image small;

	if (image->width <= width && image->height <= height)
		return image_crop(image, width, height);

	if (image->width * height > image->height * width)
		small = image_new(width, image->height * width / image->width ?: 1);
	else
		small = image_new(image->width * height / image->height ?: 1, height);

	for (unsigned int y = 0; y < small.height; y++)
		for (unsigned int x = 0; x < small.width; x++)
			*image_at(&small, x, y) = average(image, &small, x, y);
	return image_crop(&small, width, height);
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
