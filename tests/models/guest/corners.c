// SPDX-License-Identifier: GPL-2.0
/* corners N: a few small frames that reach every edge of a display of any size. */
#include "tests/lib/guest/screen.h"

#define PATCH_WIDTH	40
#define PATCH_HEIGHT	13

/* Noise against the right and bottom edges, moved left by @shift. */
static void compose(struct frame *frame, const struct screen *screen, int shift)
{
	unsigned int seed = 1;
	int top;

	frame_blank(frame, screen);
	top = frame->height > PATCH_HEIGHT ? frame->height - PATCH_HEIGHT : 0;
	for (int y = top; y < frame->height; y++)
		for (int x = frame->width - PATCH_WIDTH; x < frame->width; x++)
			frame_set(frame, x - shift, y, rand_r(&seed) >> 12 & 1);

	frame_set(frame, 0, 0, true);
	frame_set(frame, frame->width - 1, 0, true);
	frame_set(frame, 0, frame->height - 1, true);
	frame_set(frame, frame->width - 1, frame->height - 1, true);
}

int main(int argc, char **argv)
{
	static struct frame frame;
	struct screen screen;

	if (argc != 2)
		errx(EXIT_FAILURE, "usage: corners N");

	screen_open(&screen, atoi(argv[1]), 1);
	for (int shift = 0; shift < 3; shift++) {
		compose(&frame, &screen, shift);
		screen_show(&screen, &frame);
	}
	return EXIT_SUCCESS;
}
