// SPDX-License-Identifier: GPL-2.0
/* Makes a file's pictures ready for a display. Only the small results are kept. */

#include <stdlib.h>

#include "film.h"
#include "message.h"

/* The lowest and highest thresholds of the driver's dither. */
#define DITHER_FIRST	2
#define DITHER_LAST	254

static size_t count_lit(const struct image *image, u8 threshold)
{
	size_t count = 0;

	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		count += image->pixels[i] >= threshold;
	return count;
}

/* It frees @image. */
static struct image fit_to_room(struct image image, const struct fitting *fitting)
{
	struct image fitted;

	if (image.width <= fitting->width && image.height <= fitting->height)
		return image;

	if (fitting->crop)
		fitted = image_crop(&image, MIN(image.width, fitting->width),
				    MIN(image.height, fitting->height));
	else
		fitted = image_shrink(&image, fitting->width, fitting->height, fitting->threshold);
	free(image.pixels);
	return fitted;
}

void film_add(struct film *film, const struct picture *picture, unsigned int duration_ms)
{
	struct image image = picture_on_dark(picture, film->fitting.invert);
	struct frame frame = { .duration_ms = duration_ms };

	film->has_light = film->has_light || count_lit(&image, film->fitting.threshold);
	frame.image = fit_to_room(image, &film->fitting);
	if (!film->has_light) {
		film->has_shape = film->has_shape || picture_has_shape(picture);
		frame.silhouette = fit_to_room(picture_silhouette(picture), &film->fitting);
	}

	film->frames = reallocarray(film->frames, film->count + 1, sizeof(frame));
	if (!film->frames)
		die("out of memory");
	film->frames[film->count++] = frame;
}

/*
 * Most icons are black on transparent and would show as nothing, so their shape is lit
 * instead. That is decided for the whole film, or a fade from black would flash.
 */
void film_finish(struct film *film)
{
	if (film->has_light || !film->has_shape)
		return;

	for (struct frame *frame = film->frames; frame < film->frames + film->count; frame++) {
		free(frame->image.pixels);
		frame->image = frame->silhouette;
	}
}

void film_warn_if_blank(const struct film *film, const char *path)
{
	const struct fitting *fitting = &film->fitting;
	bool all_dark = true, all_lit = true;

	for (size_t i = 0; i < film->count; i++) {
		const struct image *image = &film->frames[i].image;

		all_dark &= !count_lit(image, fitting->dither ? DITHER_FIRST : fitting->threshold);
		all_lit &= count_lit(image, fitting->dither ? DITHER_LAST : fitting->threshold) ==
			   image->width * image->height;
	}
	if (all_dark || all_lit)
		say("%s: warning: the picture comes out all %s", path, all_dark ? "dark" : "lit");
}
