/* SPDX-License-Identifier: GPL-2.0 */
/* Loading and reading a framebuffer's palette, in shades of grey. */
#ifndef PALETTE_H
#define PALETTE_H

#include "tests/lib/guest/screen.h"

#define PALETTE_SIZE	256

/* Gives @count entries from @first on the same grey. */
static inline void palette_fill(const struct screen *screen, int first, int count, __u8 grey)
{
	__u16 levels[PALETTE_SIZE];
	struct fb_cmap cmap = { first, count, levels, levels, levels };

	for (int i = 0; i < count; i++)
		levels[i] = grey * 0x101;
	expect(!ioctl(screen->fd, FBIOPUTCMAP, &cmap));
}

static inline int palette_grey(const struct screen *screen, int entry)
{
	__u16 red = 1, green = 2, blue = 3;

	expect(!ioctl(screen->fd, FBIOGETCMAP, &(struct fb_cmap){ entry, 1, &red, &green, &blue }));
	expect(red == green && green == blue);
	return red >> 8;
}

/* Gives each pixel the number of its column, at 8 bpp. */
static inline void palette_draw_columns(const struct screen *screen)
{
	static unsigned char pixels[MAX_DOTS];

	for (size_t i = 0; i < screen->size; i++)
		pixels[i] = i % screen->stride;
	screen_store(screen, pixels);
}

/* Expects the glass to be lit from column @left up to, but not including, @right. */
static inline void expect_lit_columns(const struct screen *screen, int left, int right)
{
	struct frame frame;

	frame_blank(&frame, screen);
	for (int y = 0; y < frame.height; y++)
		for (int x = left; x < right; x++)
			frame_set(&frame, x, y, true);
	expect(!screen_wait(screen));
	expect_that(wrong_dots(screen->n, &frame), ==, 0);
}

#endif
