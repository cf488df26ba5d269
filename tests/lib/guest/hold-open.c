// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a command that removes a display, while the display is open, mapped,
 * drawn on and waited for. Then it uses every file once more.
 */
#include <poll.h>

#include "screen.h"

/* Waits for one frame after another, until the display is gone. */
static void draw_until_gone(const struct screen *screen)
{
	struct frame frame;
	unsigned int seed = 1;

	do {
		frame_noise(&frame, screen, seed++);
		screen_draw(screen, &frame);
	} while (!screen_wait(screen) || errno == EIO);

	expect_that(errno, ==, ENODEV);
	exit(EXIT_SUCCESS);
}

static void await_removal(int n)
{
	long long deadline_ns = now_ns() + 10 * SECOND;
	char path[64];

	snprintf(path, sizeof(path), "/sys/class/backlight/vfd%d", n);
	while (!access(path, F_OK)) {
		expect_that(now_ns(), <, deadline_ns);
		sleep_ns(50 * MS);
	}
}

int main(int argc, char **argv)
{
	struct pollfd raw = { .events = POLLOUT };
	struct screen screen;
	int status;
	pid_t pid;

	if (argc != 3)
		errx(2, "usage: hold-open DISPLAY COMMAND");

	screen_open(&screen, atoi(argv[1]), 32);
	screen_map(&screen);
	raw.fd = vfd_open(screen.n, O_RDWR);

	/* In every family this is the start of a command. */
	expect_that(write(raw.fd, strstr(vfd_get(screen.n, "model"), "c5") ? "\x15" : "\x1b", 1),
		    ==, 1);

	pid = fork();
	if (!pid)
		draw_until_gone(&screen);
	sleep_ns(50 * MS);

	expect_that(system(argv[2]), ==, 0);
	await_removal(screen.n);
	expect(waitpid(pid, &status, 0) == pid && !status);

	expect_error(write(raw.fd, "@", 1), ENODEV);
	expect_error(fsync(raw.fd), ENODEV);
	expect(poll(&raw, 1, 0) == 1 && raw.revents & POLLHUP);
	expect(!close(raw.fd));

	expect_error(pwrite(screen.fd, "", 1, 0), ENODEV);
	expect_error(screen_wait(&screen), ENODEV);

	/* The mapping outlives even the file. */
	for (int round = 0; round < 2; round++) {
		memset(screen.map, 0x55 + round, screen.size);
		sleep_ns(SECOND);
		expect_that(screen.map[screen.size - 1], ==, 0x55 + round);
		expect(round || !close(screen.fd));
	}
	memset(screen.map, 0, screen.size);
	return EXIT_SUCCESS;
}
