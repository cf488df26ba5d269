// SPDX-License-Identifier: GPL-2.0
/*
 * refresh-cost N: what background healing costs a program that draws on a UART.
 * One dot blinks, so the frames cost the same with it and without.
 */
#include "tests/lib/guest/screen.h"

#define FRAME_NS	(500 * MS)
#define FRAMES		120
#define PROBES		6

static struct screen screen;
static struct frame picture;

/* Returns how long the frame took. */
static long long blink(void)
{
	long long began;

	frame_set(&picture, 3, 3, !frame_get(&picture, 3, 3));
	screen_draw(&screen, &picture);
	began = now_ns();
	expect(!screen_wait(&screen));
	return now_ns() - began;
}

static long long longest(long long a, long long b)
{
	return a > b ? a : b;
}

/* Returns the bytes that the frames took, and raises @slowest. */
static long long flow(int frames, long long *slowest)
{
	long long bytes = sim_state(screen.n, "bytes");

	for (int i = 0; i < frames; i++) {
		long long took = blink();

		*slowest = longest(*slowest, took);
		sleep_ns(FRAME_NS - took);
	}
	return sim_state(screen.n, "bytes") - bytes;
}

/* A short interval has the link at rest in a round at all times. */
static void interrupt_rounds(long long *slowest)
{
	for (int i = 0; i < PROBES; i++) {
		vfd_set(screen.n, "refresh_interval_ms", "0");
		sleep_ns(2100 * MS);
		vfd_set(screen.n, "refresh_interval_ms", "10");
		sleep_ns((7 + 210 * i) * MS);
		*slowest = longest(*slowest, blink());
	}
}

int main(int argc, char **argv)
{
	long long plain, extra, alone_ns = 0, beside_ns = 0, capacity;
	int n = argc == 2 ? atoi(argv[1]) : -1;

	if (n < 0)
		errx(EXIT_FAILURE, "usage: refresh-cost N");

	screen_open(&screen, n, 1);
	frame_noise(&picture, &screen, 1);
	vfd_set(n, "refresh_interval_ms", "0");
	screen_show(&screen, &picture);
	sleep_ns(30 * SECOND);
	plain = flow(4, &alone_ns) * FRAMES / 4;

	vfd_set(n, "refresh_interval_ms", "1000");
	extra = flow(FRAMES, &beside_ns) - plain;
	capacity = atoi(vfd_get(n, "speed")) / 10 * (FRAMES * FRAME_NS / SECOND);
	interrupt_rounds(&beside_ns);

	printf("share=%.2f%% delay_ms=%lld\n", 100.0 * extra / capacity,
	       (beside_ns - alone_ns) / MS);
	expect_that(extra, >, 0);
	expect_that(extra * 50, <=, capacity);
	expect_that(beside_ns - alone_ns, <=, 100 * MS);
	return EXIT_SUCCESS;
}
