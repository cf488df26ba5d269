/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_IMAGE_H
#define VFDCTL_IMAGE_H

#include <stdio.h>

#include "util.h"

#define IMAGE_SIDE_MAX	4096

#define DARK		0
#define HALF_LIT	128
#define LIT		255

/* Rows of pixels from DARK to LIT. */
struct image {
	unsigned int width;
	unsigned int height;
	u8 *pixels;
};

static inline u8 *image_at(const struct image *image, unsigned int x, unsigned int y)
{
	return image->pixels + (size_t)y * image->width + x;
}

struct image image_new(unsigned int width, unsigned int height);
void image_invert(struct image *image);
struct image image_shrink(const struct image *image, unsigned int width, unsigned int height,
			  u8 threshold);
struct image image_crop(const struct image *image, unsigned int width, unsigned int height);
struct image image_turn(const struct image *image);

#endif
