/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_PICTURE_H
#define VFDCTL_PICTURE_H

#include "image.h"

#define CLEAR	0
#define OPAQUE	255

struct pixel {
	u8 grey;
	u8 alpha;
};

/* What a file holds: rows of pixels that may be transparent. */
struct picture {
	unsigned int width;
	unsigned int height;
	struct pixel *pixels;
};

static inline struct pixel *picture_at(const struct picture *picture, unsigned int x,
				       unsigned int y)
{
	return picture->pixels + (size_t)y * picture->width + x;
}

struct pixel pixel_from_rgba(u8 red, u8 green, u8 blue, u8 alpha);

struct picture picture_new(unsigned int width, unsigned int height);
bool picture_has_shape(const struct picture *picture);
struct image picture_on_dark(const struct picture *picture, bool invert);
struct image picture_silhouette(const struct picture *picture);

#endif
