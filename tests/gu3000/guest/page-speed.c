// SPDX-License-Identifier: GPL-2.0
/*
 * page-speed N BYTE_NS REFRESH_NS: times frames of noise on a GU-3000, by the simulated clock.
 *
 * The limit is BYTE_NS for each byte that the module received. With a REFRESH_NS other
 * than 0, that is rounded up to whole refreshes. It prints frames a second, time over the
 * limit, and the percentage of the processor that was used.
 */
#include "tests/lib/guest/load.h"
#include "tests/lib/guest/screen.h"

#define FRAMES	4

int main(int argc, char **argv)
{
	static unsigned char pixels[FRAMES][MAX_DOTS * 4];
	long long bytes, start_ns, took_ns, slept_ns, least_ns, refresh_ns;
	struct screen screen;
	struct frame frame;

	if (argc != 4)
		errx(2, "usage: page-speed DISPLAY BYTE_NS REFRESH_NS");

	screen_open(&screen, atoi(argv[1]), 32);
	for (int i = 0; i < FRAMES; i++) {
		frame_noise(&frame, &screen, 2 + i);
		memcpy(pixels[i], screen_render(&screen, &frame), screen.size);
	}

	/* This one ends at a refresh, as each frame of a stream does. */
	screen_store(&screen, pixels[FRAMES - 1]);
	expect(!screen_wait(&screen));
	bytes = -sim_state(screen.n, "bytes");

	slept_ns = -idle_ns();
	start_ns = now_ns();
	for (int i = 0; i < FRAMES; i++) {
		screen_store(&screen, pixels[i]);
		expect(!screen_wait(&screen));
	}
	took_ns = now_ns() - start_ns;
	slept_ns += idle_ns();

	expect_that(wrong_dots(screen.n, &frame), ==, 0);
	bytes += sim_state(screen.n, "bytes");
	least_ns = bytes / FRAMES * atoll(argv[2]);
	refresh_ns = atoll(argv[3]);
	if (refresh_ns)
		least_ns = (least_ns + refresh_ns - 1) / refresh_ns * refresh_ns;

	printf("%.2f %.3f %.1f\n", 1e9 * FRAMES / took_ns, (double)took_ns / FRAMES / least_ns,
	       100 - 100.0 * slept_ns / took_ns);
	return EXIT_SUCCESS;
}
