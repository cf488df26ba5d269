// SPDX-License-Identifier: GPL-2.0
/*
 * Light, mixed load on a display. Each minute is the same: frames by write() and by
 * mmap(), then text, then native commands, with changes of brightness throughout.
 * It prints the mean and the longest time that a frame took, in microseconds.
 */
#include <termios.h>

#include "soak.h"

/* No whole number of seconds, or frames could keep in step with the background checks. */
#define TICK		(1937 * MS)
#define FRAME_TICKS	20
#define TEXT_TICKS	5
#define RAW_TICKS	5
#define MINUTE_TICKS	(FRAME_TICKS + TEXT_TICKS + RAW_TICKS)
#define DIM_EVERY	4

struct latency {
	long long frames;
	long long total_ns;
	long long longest_ns;
};

/*
 * A square of 8 dots changes. Returns the time until the module has it. It takes one
 * call, or the scheduler would decide whether the driver sends it in one piece or in two.
 */
static long long change_square(struct screen *screen, struct frame *frame, int tick)
{
	size_t size = 8 * screen->stride;
	static __u32 rows[8 * 512];
	int left = tick % 10 * 12;
	long long start_ns;

	for (int y = 0; y < 8; y++) {
		for (int x = 0; x < 8; x++) {
			bool lit = (x + y + tick / 10) % 2;

			frame_set(frame, left + x, y, lit);
			rows[y * screen->stride / sizeof(*rows) + left + x] = lit * 0xffffff;
		}
	}

	start_ns = now_ns();
	if (tick % 2)
		memcpy(screen->map, rows, size);
	else
		expect(pwrite(screen->fd, rows, size, 0) == size);
	expect(!screen_wait(screen));
	return now_ns() - start_ns;
}

static void write_text(int n, int tick)
{
	int fd = open_path(O_WRONLY | O_NOCTTY, "/dev/ttyVFD%d", n);

	expect(dprintf(fd, "\rtick %d", tick) > 0 && !tcdrain(fd) && !close(fd));
}

static void write_raw(int n)
{
	int fd = vfd_open(n, O_WRONLY);

	expect(write(fd, "ab", 2) == 2 && !fsync(fd) && !close(fd));
}

static void run_minute(struct screen *screen, struct frame *frame, struct latency *latency)
{
	int n = screen->n;

	for (int tick = 0; tick < MINUTE_TICKS; tick++) {
		long long end_ns = now_ns() + TICK;

		if (tick < FRAME_TICKS) {
			long long ns = change_square(screen, frame, tick);

			/* The first frame takes the glass back, and so is a whole repaint. */
			if (tick) {
				latency->frames++;
				latency->total_ns += ns;
				if (ns > latency->longest_ns)
					latency->longest_ns = ns;
			}
		} else if (tick < FRAME_TICKS + TEXT_TICKS) {
			write_text(n, tick);
		} else {
			write_raw(n);
		}

		if (tick == FRAME_TICKS - 1)
			expect_that(wrong_dots(n, frame), ==, 0);
		if (!(tick % DIM_EVERY))
			write_and_close(open_path(O_WRONLY, "/sys/class/backlight/vfd%d/brightness",
						  n), tick / DIM_EVERY % 2 ? "1" : "0");
		sleep_ns(end_ns - now_ns());
	}
}

int main(int argc, char **argv)
{
	struct latency latency = { };
	struct screen screen;
	struct frame frame;

	if (argc != 3)
		errx(2, "usage: soak-load DISPLAY MINUTES");

	screen_open(&screen, atoi(argv[1]), 32);
	screen_map(&screen);
	frame_blank(&frame, &screen);
	screen_draw(&screen, &frame);
	for (int minutes = atoi(argv[2]); minutes > 0; minutes--)
		run_minute(&screen, &frame, &latency);

	printf("%lld %lld\n", latency.total_ns / latency.frames / US, latency.longest_ns / US);
	return EXIT_SUCCESS;
}
