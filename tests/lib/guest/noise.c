// SPDX-License-Identifier: GPL-2.0
/*
 * The steps of showing a frame of noise, one by one, for scripts that act in
 * between. The step "small" keeps only the first 64 dots of the top row.
 */
#include "screen.h"

int main(int argc, char **argv)
{
	struct screen screen;
	struct frame frame;

	if (argc < 4)
		errx(2, "usage: noise DISPLAY SEED small|draw|wait|compare...");

	screen_open(&screen, atoi(argv[1]), 32);
	frame_noise(&frame, &screen, atoi(argv[2]));

	for (char **step = argv + 3; *step; step++) {
		if (!strcmp(*step, "small"))
			memset(frame.bits + 8, 0, frame_size(&frame) - 8);
		else if (!strcmp(*step, "draw"))
			screen_draw(&screen, &frame);
		else if (!strcmp(*step, "compare"))
			expect_that(wrong_dots(screen.n, &frame), ==, 0);
		else if (strcmp(*step, "wait"))
			errx(2, "no step '%s'", *step);
		else if (screen_wait(&screen))
			err(EXIT_FAILURE, "FBIO_WAITFORVSYNC");
	}
	return EXIT_SUCCESS;
}
