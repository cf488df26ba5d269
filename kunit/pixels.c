// SPDX-License-Identifier: GPL-2.0
/* Pixels become the right dots. */

#include <linux/bitops.h>
#include <linux/prandom.h>

#include "common.h"
#include "front/pixels.h"

/* No multiple of 8, like two of the models' widths. */
#define WIDTH	14
#define HEIGHT	8

struct fixture {
	u32 memory[WIDTH * HEIGHT];
	u8 dots[WIDTH];
	struct vfd_pixels pixels;
	struct vfd_look look;
	struct vfd_picture picture;
};

static void set_up(struct fixture *f, unsigned int depth, unsigned int rotation)
{
	bool upright = !(rotation % 180);
	unsigned int i;

	*f = (struct fixture){
		.pixels = { (u8 *)f->memory, upright ? WIDTH : HEIGHT, upright ? HEIGHT : WIDTH,
			    depth },
		.look = { .rotation = rotation, .threshold = 128 },
		.picture = { WIDTH, HEIGHT, f->dots },
	};
	for (i = 0; i < VFD_PALETTE_SIZE; i++)
		f->pixels.palette[i] = i;
}

/* Returns how many dots are lit. */
static unsigned int render(struct fixture *f)
{
	unsigned int x, lit = 0;

	vfd_pixels_render(&f->pixels, &f->look, 0, f->pixels.height, &f->picture);
	for (x = 0; x < WIDTH; x++)
		lit += hweight8(f->dots[x]);
	return lit;
}

static void luminance_is_that_of_bt601(struct kunit *test)
{
	unsigned int grey;

	for (grey = 0; grey < 256; grey++)
		KUNIT_ASSERT_EQ(test, vfd_luminance(grey, grey, grey), grey);

	KUNIT_EXPECT_LE(test, abs(vfd_luminance(255, 0, 0) - 255 * 299 / 1000), 1);
	KUNIT_EXPECT_LE(test, abs(vfd_luminance(0, 255, 0) - 255 * 587 / 1000), 1);
	KUNIT_EXPECT_LE(test, abs(vfd_luminance(0, 0, 255) - 255 * 114 / 1000), 1);
}

static void mono_rows_are_whole_bytes_from_bit_0(struct kunit *test)
{
	struct fixture *f = test->priv;

	set_up(f, 1, 0);
	f->pixels.memory[2] = 0x01;
	f->pixels.memory[15] = 0xe0;

	KUNIT_EXPECT_EQ(test, render(f), 2);
	KUNIT_EXPECT_EQ(test, f->dots[0], 0x40);
	KUNIT_EXPECT_EQ(test, f->dots[13], 0x01);
}

static void black_and_white_survive_every_look(struct kunit *test)
{
	static const u8 depths[] = { 32, 24, 16, 8, 1 };
	struct fixture *f = test->priv;
	unsigned int i;

	for (i = 0; i < 8 * ARRAY_SIZE(depths); i++) {
		set_up(f, depths[i / 8], 0);
		f->look.threshold = i & 1 ? 255 : 1;
		f->look.dither = i & 2;
		f->look.invert = i & 4;

		KUNIT_EXPECT_EQ(test, render(f), f->look.invert ? WIDTH * HEIGHT : 0);
		memset(f->memory, 0xff, sizeof(f->memory));
		KUNIT_EXPECT_EQ(test, render(f), f->look.invert ? 0 : WIDTH * HEIGHT);
	}
}

static void dithering_has_65_shades(struct kunit *test)
{
	struct fixture *f = test->priv;
	unsigned int shade;

	set_up(f, 8, 0);
	f->look.dither = true;
	for (shade = 0; shade <= 64; shade++) {
		memset(f->memory, min(4 * shade, 255U), sizeof(f->memory));
		render(f);
		KUNIT_EXPECT_EQ(test, hweight64(*(u64 *)f->dots), shade);
	}
}

static void rotation_is_clockwise(struct kunit *test)
{
	/* Where the second pixel of the top row goes. */
	static const struct {
		unsigned int x, y;
	} dots[] = { { 1, 0 }, { WIDTH - 1, 1 }, { WIDTH - 2, HEIGHT - 1 }, { 0, HEIGHT - 2 } };
	struct fixture *f = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(dots); i++) {
		set_up(f, 32, 90 * i);
		f->memory[1] = 0xffffff;
		KUNIT_EXPECT_EQ(test, render(f), 1);
		KUNIT_EXPECT_EQ(test, f->dots[dots[i].x], 0x80 >> dots[i].y);
	}
}

static void only_the_rows_asked_for_are_rendered(struct kunit *test)
{
	struct fixture *f = test->priv;

	set_up(f, 16, 0);
	memset(f->memory, 0xff, sizeof(f->memory));
	vfd_pixels_render(&f->pixels, &f->look, 2, 5, &f->picture);
	KUNIT_EXPECT_NULL(test, memchr_inv(f->dots, 0x38, WIDTH));
}

static void restored_pixels_render_as_before(struct kunit *test)
{
	static const u8 depths[] = { 32, 24, 16, 8, 1 };
	struct fixture *f = test->priv;
	struct rnd_state random;
	u8 dots[WIDTH];
	unsigned int i;

	prandom_seed_state(&random, 1);
	for (i = 0; i < 8 * ARRAY_SIZE(depths); i++) {
		set_up(f, depths[i / 8], 90 * (i % 4));
		f->look.invert = i & 4;
		prandom_bytes_state(&random, dots, WIDTH);

		memcpy(f->dots, dots, WIDTH);
		vfd_pixels_restore(&f->pixels, &f->look, &f->picture);
		memset(f->dots, 0, WIDTH);
		render(f);
		KUNIT_EXPECT_MEMEQ(test, &f->dots, &dots, WIDTH);
	}
}

static int pixels_init(struct kunit *test)
{
	test->priv = vfd_test_alloc(test, sizeof(struct fixture));
	return 0;
}

static struct kunit_case cases[] = {
	KUNIT_CASE(luminance_is_that_of_bt601),
	KUNIT_CASE(mono_rows_are_whole_bytes_from_bit_0),
	KUNIT_CASE(black_and_white_survive_every_look),
	KUNIT_CASE(dithering_has_65_shades),
	KUNIT_CASE(rotation_is_clockwise),
	KUNIT_CASE(only_the_rows_asked_for_are_rendered),
	KUNIT_CASE(restored_pixels_render_as_before),
	{ }
};

static struct kunit_suite pixels_suite = {
	.name = "noritake-vfd-pixels",
	.init = pixels_init,
	.test_cases = cases,
};

kunit_test_suite(pixels_suite);
