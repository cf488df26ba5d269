// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a scene at a steady rate and never waits for the link. It prints the
 * microseconds from the first frame until the last is on the glass.
 */
#include "tests/lib/guest/screen.h"

int main(int argc, char **argv)
{
	long long start_ns, period_ns;
	struct screen screen;
	struct frame frame;
	FILE *file;

	if (argc != 5 || atoi(argv[3]) < 1)
		errx(2, "usage: flow DISPLAY write|mmap FPS SCENE.pbm");

	file = fopen(argv[4], "r");
	if (!file)
		err(EXIT_FAILURE, "%s", argv[4]);

	screen_open(&screen, atoi(argv[1]), 32);
	if (!strcmp(argv[2], "mmap"))
		screen_map(&screen);

	period_ns = 1000000 * US / atoi(argv[3]);
	start_ns = now_ns();
	for (int drawn = 0; frame_read(file, &frame); drawn++) {
		long long early_ns = start_ns + drawn * period_ns - now_ns();

		if (early_ns > 0)
			usleep(early_ns / US);
		screen_draw(&screen, &frame);
	}

	expect(!screen_wait(&screen));
	expect_that(wrong_dots(screen.n, &frame), ==, 0);
	printf("%lld\n", (now_ns() - start_ns) / US);
	screen_close(&screen);
	fclose(file);
	return EXIT_SUCCESS;
}
