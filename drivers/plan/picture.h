/* SPDX-License-Identifier: GPL-2.0 */
/* A picture of one bit a dot, laid out as the modules take it. */
#ifndef VFD_PICTURE_H
#define VFD_PICTURE_H

#include <linux/types.h>

/**
 * struct vfd_picture - dots
 * @width: dots across
 * @height: dots down, a multiple of 8
 * @dots: bands of 8 rows from the top, each a byte a column with bit 7 on top
 */
struct vfd_picture {
	u16 width;
	u16 height;
	u8 *dots;
};

static inline size_t vfd_picture_size(const struct vfd_picture *picture)
{
	return (size_t)picture->width * picture->height / 8;
}

static inline u8 *vfd_picture_band(const struct vfd_picture *picture, unsigned int band)
{
	return picture->dots + band * picture->width;
}

static inline bool vfd_picture_get(const struct vfd_picture *picture,
				   unsigned int x, unsigned int y)
{
	return vfd_picture_band(picture, y / 8)[x] & 0x80 >> y % 8;
}

static inline void vfd_picture_set(struct vfd_picture *picture,
				   unsigned int x, unsigned int y, bool lit)
{
	u8 *byte = vfd_picture_band(picture, y / 8) + x;
	u8 bit = 0x80 >> y % 8;

	*byte = lit ? *byte | bit : *byte & ~bit;
}

/* The 8 dots from (x, y) down; those below the picture are dark. */
static inline u8 vfd_picture_strip(const struct vfd_picture *picture,
				   unsigned int x, unsigned int y)
{
	const u8 *byte = vfd_picture_band(picture, y / 8) + x;
	unsigned int below = y % 8 && y + 8 < picture->height ? byte[picture->width] : 0;

	return (*byte << 8 | below) << y % 8 >> 8;
}

#endif
