// SPDX-License-Identifier: GPL-2.0
/* Turns a framebuffer's pixels into dots. */

#include <linux/bits.h>
#include <linux/string.h>

#include "front/pixels.h"

/* ITU-R BT.601. The weights add up to 256, so white stays 255. */
u8 vfd_luminance(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static u8 pixel_luminance(const struct vfd_pixels *pixels, const u8 *row, unsigned int x)
{
	u32 pixel;

	switch (pixels->depth) {
	case 32:
		pixel = ((const u32 *)row)[x];
		return vfd_luminance(pixel >> 16, pixel >> 8, pixel);
	case 24:
		return vfd_luminance(row[3 * x + 2], row[3 * x + 1], row[3 * x]);
	case 16:
		pixel = ((const u16 *)row)[x];
		return vfd_luminance((pixel >> 11) * 255 / 31, (pixel >> 5 & 63) * 255 / 63,
				     (pixel & 31) * 255 / 31);
	case 8:
		return pixels->palette[row[x]];
	default:
		return row[x / 8] >> x % 8 & 1 ? 255 : 0;
	}
}

/*
 * An 8x8 Bayer matrix, from 2 to 254. Unlike error diffusion, it lets a changed
 * pixel change only its own dot.
 */
static u8 dither_threshold(unsigned int x, unsigned int y)
{
	static const u8 quadrant[2][2] = { { 0, 2 }, { 3, 1 } };

	return 64 * quadrant[y & 1][x & 1] + 16 * quadrant[y >> 1 & 1][x >> 1 & 1] +
	       4 * quadrant[y >> 2 & 1][x >> 2 & 1] + 2;
}

struct dot {
	unsigned int x;
	unsigned int y;
};

static struct dot dot_of(const struct vfd_pixels *pixels, const struct vfd_look *look,
			 unsigned int x, unsigned int y)
{
	switch (look->rotation) {
	case 90:
		return (struct dot){ pixels->height - 1 - y, x };
	case 180:
		return (struct dot){ pixels->width - 1 - x, pixels->height - 1 - y };
	case 270:
		return (struct dot){ y, pixels->width - 1 - x };
	default:
		return (struct dot){ x, y };
	}
}

/* Returns false for a dot that leaves the glass, and gives it one of the places left empty. */
static bool shift_dot(struct dot *dot, u8 shift, const struct vfd_picture *picture)
{
	bool stays = true;

	if ((shift == 1 || shift == 2) && ++dot->x == picture->width) {
		dot->x = 0;
		stays = false;
	}
	if (shift >= 2 && ++dot->y == picture->height) {
		dot->y = 0;
		stays = false;
	}
	return stays;
}

/* Renders the rows on show from @top up to, but not including, @bottom. */
void vfd_pixels_render(const struct vfd_pixels *pixels, const struct vfd_look *look,
		       unsigned int top, unsigned int bottom, struct vfd_picture *picture)
{
	unsigned int x, y;

	for (y = top; y < bottom; y++) {
		const u8 *row = vfd_pixels_row(pixels, pixels->yoffset + y);

		for (x = 0; x < pixels->width; x++) {
			u8 threshold = look->dither ? dither_threshold(x, y) : look->threshold;
			bool lit = pixel_luminance(pixels, row, x) >= threshold;
			struct dot dot = dot_of(pixels, look, x, y);

			lit &= shift_dot(&dot, look->shift, picture);
			vfd_picture_set(picture, dot.x, dot.y, lit != look->invert);
		}
	}
}

/*
 * Makes a pixel black or white; at a depth of 8, the palette's first or last entry.
 * @y counts from the start of the memory.
 */
void vfd_pixels_put(struct vfd_pixels *pixels, unsigned int x, unsigned int y, bool white)
{
	unsigned int bytes = pixels->depth / 8;
	u8 *row = vfd_pixels_row(pixels, y);

	if (pixels->depth == 32)
		((u32 *)row)[x] = white ? 0xffffff : 0;
	else if (bytes)
		memset(row + x * bytes, white ? 0xff : 0, bytes);
	else if (white)
		row[x / 8] |= BIT(x % 8);
	else
		row[x / 8] &= ~BIT(x % 8);
}

/* Fills the rows on show with the black and white that render as @picture, before any shift. */
void vfd_pixels_restore(struct vfd_pixels *pixels, const struct vfd_look *look,
			const struct vfd_picture *picture)
{
	unsigned int x, y;

	for (y = 0; y < pixels->height; y++) {
		for (x = 0; x < pixels->width; x++) {
			struct dot dot = dot_of(pixels, look, x, y);
			bool lit = vfd_picture_get(picture, dot.x, dot.y);

			vfd_pixels_put(pixels, x, pixels->yoffset + y, lit != look->invert);
		}
	}
}
