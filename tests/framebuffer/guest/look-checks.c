// SPDX-License-Identifier: GPL-2.0
/* Checks of how a framebuffer's pixels become dots. */
#include "tests/lib/guest/screen.h"

static struct screen screen;
static __u32 pixels[MAX_DOTS];
static struct frame glass;
static int rotation;

static void show(void)
{
	screen_store(&screen, pixels);
	expect(!screen_wait(&screen));
	sim_picture(screen.n, "glass.pbm", &glass);
}

/* Changes a setting, which must show without further drawing. */
static void change(const char *file, const char *value)
{
	vfd_set(screen.n, file, value);
	expect(!screen_wait(&screen));
	sim_picture(screen.n, "glass.pbm", &glass);
}

static void put(int x, int y, __u32 value)
{
	screen_put(&screen, (void *)pixels, x, y, value);
}

static void fill(__u32 value)
{
	for (int y = 0; y < screen.height; y++)
		for (int x = 0; x < screen.width; x++)
			put(x, y, value);
}

static int lit_dots(void)
{
	int lit = 0;

	for (size_t i = 0; i < frame_size(&glass); i++)
		lit += __builtin_popcount(glass.bits[i]);
	return lit;
}

/* The first eight dots of the top row, the leftmost in bit 7. */
static unsigned int show_row(int n, int depth, const __u32 values[8])
{
	screen_open(&screen, n, depth);
	fill(0);
	for (int x = 0; x < 8; x++)
		put(x, 0, values[x]);
	show();
	return glass.bits[0];
}

/* Black, blue, red, magenta, green, cyan, yellow, white: luminance passes a half at green. */
static void colours(int n)
{
	static const __u32 xrgb[] = {
		0xff000000, 0x0000ff, 0xff0000, 0xff00ff, 0x00ff00, 0x00ffff, 0xffff00, 0xffffff
	};
	static const __u32 rgb565[] = { 0, 0x001f, 0xf800, 0xf81f, 0x07e0, 0x07ff, 0xffe0, 0xffff };

	expect_that(show_row(n, 32, xrgb), ==, 0x0f);
	expect_that(show_row(n, 24, xrgb), ==, 0x0f);
	expect_that(show_row(n, 16, rgb565), ==, 0x0f);
}

static void threshold(int n)
{
	static const __u32 greys[] = { 0, 1, 64, 127, 128, 200, 254, 255 };

	expect_that(show_row(n, 8, greys), ==, 0x0f);
	change("threshold", "1");
	expect_that(glass.bits[0], ==, 0x7f);
	change("threshold", "255");
	expect_that(glass.bits[0], ==, 0x01);
	change("threshold", "128");
	expect_that(glass.bits[0], ==, 0x0f);
}

static void dithering(int n)
{
	struct frame before;

	screen_open(&screen, n, 8);
	vfd_set(n, "dither", "1");
	for (int quarters = 4; quarters >= 0; quarters--) {
		fill(quarters == 4 ? 255 : 64 * quarters);
		show();
		expect_that(lit_dots(), ==, screen.width * screen.height * quarters / 4);
	}

	fill(100);
	show();
	before = glass;
	put(9, 3, frame_get(&glass, 9, 3) ? 0 : 255);
	show();
	expect_that(wrong_dots(n, &before), ==, 1);
	vfd_set(n, "dither", "0");
}

static void inversion(int n)
{
	screen_open(&screen, n, 1);
	put(0, 0, 1);
	show();
	expect_that(glass.bits[0], ==, 0x80);
	change("invert", "1");
	expect_that(glass.bits[0], ==, 0x7f);
	expect_that(lit_dots(), ==, screen.width * screen.height - 1);
	change("invert", "0");
	expect_that(lit_dots(), ==, 1);
}

/* The picture's top left corner, and the dot right of it, turned clockwise. */
static void turning(int n)
{
	static const int depths[] = { 32, 1 };

	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		int right, bottom;

		screen_open(&screen, n, depths[i]);
		fill(0);
		put(0, 0, 0xffffff);
		put(2 + i, 0, 0xffffff);
		put(screen.width - 1, screen.height - 1, 0xffffff);
		show();
		right = glass.width - 1;
		bottom = glass.height - 1;

		expect_that(screen.width, ==, rotation == 180 ? glass.width : glass.height);
		expect_that(lit_dots(), ==, 3);
		if (rotation == 90)
			expect(frame_get(&glass, right, 0) && frame_get(&glass, right, 2 + i) &&
			       frame_get(&glass, 0, bottom));
		else if (rotation == 180)
			expect(frame_get(&glass, right, bottom) &&
			       frame_get(&glass, right - 2 - i, bottom) && frame_get(&glass, 0, 0));
		else
			expect(frame_get(&glass, 0, bottom) &&
			       frame_get(&glass, 0, bottom - 2 - i) && frame_get(&glass, right, 0));
	}
}

int main(int argc, char **argv)
{
	int n;

	if (argc != 3)
		errx(2, "usage: look-checks DISPLAY ROTATION");
	n = atoi(argv[1]);
	rotation = atoi(argv[2]);

	if (rotation) {
		check(passes(turning, n), "rotation = <%d> turns the picture clockwise", rotation);
		return end_checks();
	}
	check(passes(colours, n), "colours become dots by luminance");
	check(passes(threshold, n), "the threshold decides which greys are lit");
	check(passes(dithering, n),
	      "dithering is in proportion, and a pixel changes only its own dot");
	check(passes(inversion, n), "invert swaps lit and dark");
	return end_checks();
}
