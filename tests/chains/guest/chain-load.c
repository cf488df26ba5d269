// SPDX-License-Identifier: GPL-2.0
/*
 * chain-load SIGNS ROUNDS: gives every sign on a line its own frame of noise at
 * once, checks each glass, and prints what a round costs. Then it times one sign
 * while all the others are drawn on as fast as they can be.
 */
#include "tests/lib/guest/screen.h"

#define MAX_SIGNS	31

static struct screen screens[MAX_SIGNS];
static struct frame frames[MAX_SIGNS];

static long long bytes_of(int n)
{
	return atoll(vfd_get(n, "statistics/bytes"));
}

static void draw_noise(int n)
{
	static unsigned int seed;

	frame_noise(&frames[n], &screens[n], ++seed);
	screen_draw(&screens[n], &frames[n]);
}

static void draw_round(int signs)
{
	for (int n = 0; n < signs; n++)
		draw_noise(n);
	for (int n = 0; n < signs; n++)
		expect(!screen_wait(&screens[n]));
}

/* Returns how long the last sign waits for a frame. */
static long long compete(int signs)
{
	long long began;
	pid_t rival;

	fflush(stdout);
	rival = fork();
	while (!rival) {
		for (int n = 0; n < signs - 1; n++)
			draw_noise(n);
		sleep_ns(500 * MS);
	}

	sleep_ns(SECOND);
	began = now_ns();
	draw_noise(signs - 1);
	expect(!screen_wait(&screens[signs - 1]));
	expect(!kill(rival, SIGKILL));
	return now_ns() - began;
}

int main(int argc, char **argv)
{
	int signs = argc == 3 ? atoi(argv[1]) : 0, rounds = argc == 3 ? atoi(argv[2]) : 0;
	long long began, round_ns, wait_ns, bytes = 0;

	if (signs < 2 || signs > MAX_SIGNS || rounds < 1)
		errx(EXIT_FAILURE, "usage: chain-load SIGNS ROUNDS");

	for (int n = 0; n < signs; n++) {
		vfd_set(n, "refresh_interval_ms", "0");
		screen_open(&screens[n], n, 1);
		bytes -= bytes_of(n);
	}

	began = now_ns();
	for (int round = 0; round < rounds; round++)
		draw_round(signs);
	round_ns = (now_ns() - began) / rounds;

	for (int n = 0; n < signs; n++) {
		expect_that(wrong_dots(n, &frames[n]), ==, 0);
		bytes += bytes_of(n);
	}

	/* With an even share, its frame takes as long as a round, and at most a turn more. */
	wait_ns = compete(signs);
	expect_that(wait_ns, <, 2 * round_ns);
	expect_that(wrong_dots(signs - 1, &frames[signs - 1]), ==, 0);

	printf("bytes_per_frame=%lld round_ms=%lld wait_ms=%lld\n", bytes / rounds / signs,
	       round_ns / MS, wait_ns / MS);
	return EXIT_SUCCESS;
}
