// SPDX-License-Identifier: GPL-2.0
/*
 * Stores a dot through a mapping, and at once runs a command that unbinds the display.
 * The dot must reach the glass all the same.
 */
#include "tests/lib/guest/screen.h"

int main(int argc, char **argv)
{
	struct screen screen;
	struct frame frame;

	if (argc != 3)
		errx(2, "usage: last-store DISPLAY COMMAND");

	screen_open(&screen, atoi(argv[1]), 32);
	screen_map(&screen);
	frame_blank(&frame, &screen);
	screen_show(&screen, &frame);

	frame_set(&frame, 3, 2, true);
	screen_put(&screen, screen.map, 3, 2, 0xffffff);
	expect_that(system(argv[2]), ==, 0);

	sim_control(screen.n, "settle");
	expect_that(wrong_dots(screen.n, &frame), ==, 0);
	return EXIT_SUCCESS;
}
