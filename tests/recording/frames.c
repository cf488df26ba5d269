// SPDX-License-Identifier: GPL-2.0
/*
 * Prints, as a scene, frames that other programs draw on a display's framebuffer.
 *
 * A frame is a picture that differs from the one before and stays for STILL_MS, so a
 * half-drawn one is left out. It reads the framebuffer and not the glass, so the scene does
 * not depend on the planner or on the speed of the link.
 */
#include "tests/lib/guest/screen.h"

#define STILL_MS	10
#define PATIENCE_S	30

/* The driver's default: lit from half the luminance of white. */
static bool is_lit(__u32 pixel)
{
	return 299 * (pixel >> 16 & 0xff) + 587 * (pixel >> 8 & 0xff) + 114 * (pixel & 0xff) >=
	       1000 * 128;
}

static void take_pixels(const struct screen *screen, __u32 *pixels)
{
	expect_that(pread(screen->fd, pixels, screen->size, 0), ==, screen->size);
}

/* Waits for a picture that stays for STILL_MS. Returns false if it is the one in @pixels. */
static bool take_still_pixels(const struct screen *screen, __u32 *pixels, long long deadline_ns)
{
	static __u32 later[MAX_DOTS];
	bool changed = false;

	for (;;) {
		if (now_ns() > deadline_ns)
			errx(EXIT_FAILURE, "no new frame for %d s", PATIENCE_S);
		sleep_ns(STILL_MS * MS);
		take_pixels(screen, later);
		if (!memcmp(pixels, later, screen->size))
			return changed;
		memcpy(pixels, later, screen->size);
		changed = true;
	}
}

/* Replaces @frame with the next one that differs from it. */
static void await_frame(const struct screen *screen, struct frame *frame)
{
	long long deadline_ns = now_ns() + PATIENCE_S * SECOND;
	static __u32 pixels[MAX_DOTS];
	struct frame before = *frame;

	while (!memcmp(frame->bits, before.bits, frame_size(frame))) {
		if (!take_still_pixels(screen, pixels, deadline_ns))
			continue;
		for (int y = 0; y < frame->height; y++)
			for (int x = 0; x < frame->width; x++)
				frame_set(frame, x, y, is_lit(pixels[y * screen->stride / 4 + x]));
	}
}

int main(int argc, char **argv)
{
	struct screen screen;
	struct frame frame;

	if (argc != 4)
		errx(2, "usage: frames DISPLAY SKIP COUNT >SCENE.pbm");

	screen_open(&screen, atoi(argv[1]), 32);
	frame_blank(&frame, &screen);
	for (int left = atoi(argv[2]); left > 0; left--)
		await_frame(&screen, &frame);
	for (int left = atoi(argv[3]); left > 0; left--) {
		await_frame(&screen, &frame);
		printf("P4\n%d %d\n", frame.width, frame.height);
		fwrite(frame.bits, frame_size(&frame), 1, stdout);
	}
	expect(!fflush(stdout));
	return EXIT_SUCCESS;
}
