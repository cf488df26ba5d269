// SPDX-License-Identifier: GPL-2.0
/* Checks of /dev/vfdN that need system calls' exact results. The display is a K610A7. */
#include <poll.h>
#include <signal.h>

#include "tests/lib/guest/screen.h"

#define SET_PIXEL	"\x16"
#define DELAY_2_S	"\x1b\x9f\xc8"

static ssize_t put(int fd, const char *text)
{
	return write(fd, text, strlen(text));
}

/* Opens the device, and has the driver send whatever goes before a raw writer's first byte. */
static int begin(int n, int flags)
{
	int fd = vfd_open(n, O_WRONLY | flags);

	expect(put(fd, "\x19") == 1 && put(fd, "\x0b") == 1 && !fsync(fd));
	sim_control(n, "mark");
	return fd;
}

static void count_ends_before_refusal(int n)
{
	int fd = begin(n, 0);

	expect_that(put(fd, "AB\x1b\x7fYZ"), ==, 2);
	expect_error(put(fd, "\x1b\x7fYZ"), EINVAL);
	expect_that(put(fd, "YZ"), ==, 2);
	expect(!fsync(fd));
	expect_that(sim_state(n, "marked_bytes"), ==, 4);
}

static void bad_buffer(int n)
{
	void *unreadable = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = begin(n, 0);

	expect_error(write(fd, unreadable, 1), EFAULT);
	expect(!fsync(fd));
	expect_that(sim_state(n, "marked_bytes"), ==, 0);
}

static void on_alarm(int number)
{
}

static void full_queue(int n)
{
	struct pollfd file = { begin(n, O_NONBLOCK), POLLOUT };
	long long accepted = put(file.fd, DELAY_2_S);
	char pixels[100];
	ssize_t len;

	memset(pixels, *SET_PIXEL, sizeof(pixels));
	while ((len = write(file.fd, pixels, sizeof(pixels))) > 0) {
		accepted += len;
		expect_that(accepted, <, 1000000);
	}
	expect_error(len, EAGAIN);
	expect_that(poll(&file, 1, 0), ==, 0);

	expect(!sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm }, NULL));
	expect(!fcntl(file.fd, F_SETFL, 0));
	ualarm(100000, 0);
	expect_error(put(file.fd, SET_PIXEL), EINTR);
	ualarm(100000, 0);
	expect_error(fsync(file.fd), EINTR);

	expect(poll(&file, 1, -1) == 1 && file.revents == POLLOUT);
	expect(!fsync(file.fd));
	expect_that(sim_state(n, "marked_bytes"), ==, accepted);
}

/* Sets a box of 4x4 dots, a byte at a time. */
static void dribble(int n, int x)
{
	const char area[] = { 0x11, x, 0, x + 3, 3 };
	int fd = vfd_open(n, O_WRONLY);

	for (size_t i = 0; i < sizeof(area); i++) {
		expect_that(write(fd, area + i, 1), ==, 1);
		sleep_ns((20 + x) * MS);
	}
	exit(fsync(fd));
}

static void commands_stay_whole(int n)
{
	struct frame wanted;
	int status;

	close(begin(n, 0));
	sim_picture(n, "glass.pbm", &wanted);
	for (int x = 0; x < 24; x += 8) {
		for (int dot = 0; dot < 16; dot++)
			frame_set(&wanted, x + dot % 4, dot / 4, true);
		if (!fork())
			dribble(n, x);
	}
	for (int i = 0; i < 20; i++) {
		vfd_set(n, "backlight/brightness", i % 2 ? "7" : "3");
		sleep_ns(10 * MS);
	}
	while (wait(&status) > 0)
		expect(!status);
	expect_that(wrong_dots(n, &wanted), ==, 0);
}

static void fsync_covers_framebuffer(int n)
{
	int fd = vfd_open(n, O_WRONLY);
	struct screen screen;
	struct frame frame;

	screen_open(&screen, n, 32);
	screen_map(&screen);
	frame_noise(&frame, &screen, 1);
	screen_draw(&screen, &frame);
	expect(!fsync(fd));
	expect_that(wrong_dots(n, &frame), ==, 0);
}

static void brightness_wakes_poll(int n)
{
	struct pollfd level = { .events = POLLPRI };
	int fd = begin(n, 0);
	char text[8];

	level.fd = open_path(O_RDONLY, "/sys/class/backlight/vfd%d/actual_brightness", n);
	expect(read(level.fd, text, sizeof(text)) > 0);
	expect_that(poll(&level, 1, 0), ==, 0);
	expect_that(put(fd, "\x1b\xfa"), ==, 2);
	expect_that(poll(&level, 1, 1000), ==, 1);
	expect(pread(level.fd, text, sizeof(text), 0) == 2 && text[0] == '2');
}

int main(int argc, char **argv)
{
	int n;

	if (argc != 2)
		errx(2, "usage: raw-checks DISPLAY");
	n = atoi(argv[1]);
	vfd_set(n, "refresh_interval_ms", "0");

	check(passes(count_ends_before_refusal, n),
	      "write() counts the commands before a refused one");
	check(passes(bad_buffer, n), "an unreadable buffer gets EFAULT and sends nothing");
	check(passes(full_queue, n),
	      "a full queue blocks, interruptibly, and loses nothing it accepted");
	check(passes(commands_stay_whole, n),
	      "slow writers and brightness changes split no command");
	check(passes(fsync_covers_framebuffer, n),
	      "fsync() waits for stores to the framebuffer too");
	check(passes(brightness_wakes_poll, n),
	      "a raw change of brightness wakes poll() on actual_brightness");
	return end_checks();
}
