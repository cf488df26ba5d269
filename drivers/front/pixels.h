/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a framebuffer's pixels into dots. */
#ifndef VFD_PIXELS_H
#define VFD_PIXELS_H

#include "plan/picture.h"

#define VFD_PALETTE_SIZE	256

/**
 * struct vfd_pixels - a framebuffer's memory
 * @memory: rows from the top, without padding beyond a whole byte
 * @width: pixels across, as programs see it
 * @height: rows that show
 * @depth: 32 (XRGB8888), 24 (RGB888), 16 (RGB565), 8 (see @palette) or 1 (leftmost in
 *	bit 0, set is white)
 * @yoffset: the first row of @memory that shows
 * @palette: the luminance of each pixel value at a depth of 8
 */
struct vfd_pixels {
	u8 *memory;
	unsigned int width;
	unsigned int height;
	unsigned int depth;
	unsigned int yoffset;
	u8 palette[VFD_PALETTE_SIZE];
};

/**
 * struct vfd_look - how pixels become dots
 * @rotation: degrees clockwise by which the picture is turned on the glass
 * @threshold: the least luminance that is lit, from 1 to 255
 * @dither: use an ordered pattern instead of @threshold
 * @invert: swap lit and dark
 * @shift: the corner of a 2x2 square that the picture is moved to on the glass,
 *	clockwise from 0 for the top left; what leaves the glass is not shown
 */
struct vfd_look {
	unsigned int rotation;
	u8 threshold;
	bool dither;
	bool invert;
	u8 shift;
};

#define VFD_SHIFT_STEPS	4

static inline unsigned int vfd_pixels_stride(const struct vfd_pixels *pixels)
{
	return (pixels->width * pixels->depth + 7) / 8;
}

/* @y counts from the start of the memory. */
static inline u8 *vfd_pixels_row(const struct vfd_pixels *pixels, unsigned int y)
{
	return pixels->memory + y * vfd_pixels_stride(pixels);
}

u8 vfd_luminance(u8 red, u8 green, u8 blue);
void vfd_pixels_put(struct vfd_pixels *pixels, unsigned int x, unsigned int y, bool white);
void vfd_pixels_render(const struct vfd_pixels *pixels, const struct vfd_look *look,
		       unsigned int top, unsigned int bottom, struct vfd_picture *picture);
void vfd_pixels_restore(struct vfd_pixels *pixels, const struct vfd_look *look,
			const struct vfd_picture *picture);

#endif
