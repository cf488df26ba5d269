// SPDX-License-Identifier: GPL-2.0
/* Pictures with colour and transparency, and how they become grey. */

#include <math.h>

#include "picture.h"

#define SCREEN_GAMMA	2.2
#define LIGHT_MAX	0xffff

static u16 light_of_level[LIT + 1];
static u8 level_of_light[LIGHT_MAX + 1];

static void make_gamma_tables(void)
{
	unsigned int light = 0;

	for (unsigned int level = 0; level <= LIT; level++) {
		double limit = LIGHT_MAX * pow((level + 0.5) / LIT, SCREEN_GAMMA);

		light_of_level[level] = lround(LIGHT_MAX * pow((double)level / LIT, SCREEN_GAMMA));
		while (light <= MIN(limit, LIGHT_MAX))
			level_of_light[light++] = level;
	}
}

/* The grey gives as much light as the colour, by the weights of ITU-R BT.709. */
struct pixel pixel_from_rgba(u8 red, u8 green, u8 blue, u8 alpha)
{
	u32 light;

	if (red == green && green == blue)
		return (struct pixel){ red, alpha };

	if (!light_of_level[LIT])
		make_gamma_tables();
	light = (2126 * light_of_level[red] + 7152 * light_of_level[green] +
		 722 * light_of_level[blue]) / 10000;
	return (struct pixel){ level_of_light[light], alpha };
}

/* It starts transparent. */
struct picture picture_new(unsigned int width, unsigned int height)
{
	return (struct picture){ width, height, allocate(sizeof(struct pixel) * width * height) };
}

static size_t pixel_count(const struct picture *picture)
{
	return (size_t)picture->width * picture->height;
}

static u8 highest_alpha(const struct picture *picture)
{
	u8 highest = CLEAR;

	for (size_t i = 0; i < pixel_count(picture) && highest < OPAQUE; i++)
		highest = MAX(highest, picture->pixels[i].alpha);
	return highest;
}

/* Whether its silhouette is anything but a solid block. */
bool picture_has_shape(const struct picture *picture)
{
	u8 highest = highest_alpha(picture);

	for (size_t i = 0; i < pixel_count(picture); i++)
		if (picture->pixels[i].alpha <= highest / 2)
			return true;
	return false;
}

/* As it looks on dark glass. What is transparent stays dark, whatever @invert says. */
struct image picture_on_dark(const struct picture *picture, bool invert)
{
	struct image image = image_new(picture->width, picture->height);

	for (size_t i = 0; i < pixel_count(picture); i++) {
		struct pixel pixel = picture->pixels[i];

		image.pixels[i] = (invert ? LIT - pixel.grey : pixel.grey) * pixel.alpha / OPAQUE;
	}
	return image;
}

/* The most opaque pixels are fully lit, so that a faint icon shows too. */
struct image picture_silhouette(const struct picture *picture)
{
	struct image image = image_new(picture->width, picture->height);
	u8 highest = highest_alpha(picture);

	for (size_t i = 0; highest && i < pixel_count(picture); i++)
		image.pixels[i] = picture->pixels[i].alpha * LIT / highest;
	return image;
}
