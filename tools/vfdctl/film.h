/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_FILM_H
#define VFDCTL_FILM_H

#include "picture.h"

/**
 * struct fitting - how pictures are made ready for a display
 * @width: the room, in dots
 * @height: likewise
 * @threshold: the darkest grey that is lit
 * @dither: the display shows darker greys too, as a pattern
 * @crop: cut a large picture down instead of shrinking it
 * @invert: swap lit and dark where the picture is opaque
 */
struct fitting {
	unsigned int width;
	unsigned int height;
	u8 threshold;
	bool dither;
	bool crop;
	bool invert;
};

/**
 * struct frame - one picture of a film
 * @image: no larger than the room, and without a margin
 * @silhouette: what replaces @image if no frame turns out to light a dot
 * @duration_ms: how long it shows in an animation
 */
struct frame {
	struct image image;
	struct image silhouette;
	unsigned int duration_ms;
};

/**
 * struct film - the pictures of a file, ready for a display; a still has one
 * @fitting: how they are made ready; set it, and zero the rest
 * @frames: in order
 * @count: how many
 * @has_light: a frame has a lit pixel
 * @has_shape: a frame has transparent parts
 */
struct film {
	struct fitting fitting;
	struct frame *frames;
	size_t count;
	bool has_light;
	bool has_shape;
};

void film_add(struct film *film, const struct picture *picture, unsigned int duration_ms);
void film_finish(struct film *film);
void film_warn_if_blank(const struct film *film, const char *path);

#endif
