// SPDX-License-Identifier: GPL-2.0
/* reply-probe N WHAT: the checks of tests/raw/replies-guest that need system calls. */
#include <poll.h>
#include <sys/stat.h>

#include "tests/lib/guest/screen.h"

#define CHECKSUM	"\033C"
#define NOBODY		65534

/* As docs/devices.md states. */
#define UNREAD_MAX	1024

static void expect_none(int n)
{
	struct pollfd device = { vfd_open(n, O_RDONLY | O_NONBLOCK), POLLIN };
	char byte;

	expect_that(poll(&device, 1, 1500), ==, 0);
	expect_error(read(device.fd, &byte, 1), EAGAIN);
}

static void expect_poll(int n)
{
	struct pollfd device = { vfd_open(n, O_RDWR | O_NONBLOCK), POLLIN };
	unsigned char reply[8];
	ssize_t len;

	expect_none(n);
	expect_that(write(device.fd, CHECKSUM, 2), ==, 2);
	expect_that(poll(&device, 1, 1000), ==, 1);
	len = read(device.fd, reply, sizeof(reply));
	expect_that(len, ==, 1 + sim_state(n, "buffer"));
	expect_that(reply[len - 1], ==, 0x5e);
	expect_error(read(device.fd, reply, 1), EAGAIN);
}

static void expect_flood_bounded(int n)
{
	int fd = vfd_open(n, O_RDWR);
	unsigned char reply;

	expect_that(write(fd, "A", 1), ==, 1);
	for (int i = 0; i < UNREAD_MAX + 3; i++)
		expect_that(write(fd, CHECKSUM, 2), ==, 2);
	expect(!fsync(fd));

	for (int i = 0; i < UNREAD_MAX; i++) {
		expect_that(read(fd, &reply, 1), ==, 1);
		expect_that(reply, ==, i ? 0x5e : 0x5e + 'A');
	}
	expect_none(n);
	expect_that(atoi(vfd_get(n, "statistics/lost_replies")), ==, 3);
}

static void expect_busy(int n)
{
	expect_error(ioctl(fb_open(n), FBIO_WAITFORVSYNC, &(__u32){ 0 }), EBUSY);
}

static void expect_root_only(int n)
{
	int setting = open_path(O_WRONLY, "/sys/class/vfd/vfd%d/passthrough", n);
	int fd = vfd_open(n, O_WRONLY);

	expect(!seteuid(NOBODY));
	expect_error(write(setting, "1", 1), EPERM);
	expect(!seteuid(0));
	expect_that(write(setting, "1", 1), ==, 1);

	expect(!seteuid(NOBODY));
	expect_error(write(fd, "A", 1), EBUSY);
	expect(!seteuid(0));
	expect_that(write(setting, "0", 1), ==, 1);
}

/* A user may trick a program that has root's rights into writing to the user's file. */
static void expect_own_file_only(int n)
{
	int fd;

	expect(!fchmod(vfd_open(n, O_RDONLY), 0666));
	expect(!seteuid(NOBODY));
	fd = vfd_open(n, O_WRONLY);
	expect(!seteuid(0));

	vfd_set(n, "passthrough", "1");
	expect_error(write(fd, "A", 1), EBUSY);
	vfd_set(n, "passthrough", "0");
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(int n);
	} probes[] = {
		{ "none", expect_none },
		{ "poll", expect_poll },
		{ "flood", expect_flood_bounded },
		{ "busy", expect_busy },
		{ "unprivileged", expect_root_only },
		{ "borrowed", expect_own_file_only },
	};

	for (size_t i = 0; i < ARRAY_SIZE(probes) && argc == 3; i++) {
		if (!strcmp(argv[2], probes[i].name)) {
			probes[i].run(atoi(argv[1]));
			return EXIT_SUCCESS;
		}
	}
	errx(EXIT_FAILURE, "usage: reply-probe N none|poll|flood|busy|unprivileged|borrowed");
}
