// SPDX-License-Identifier: GPL-2.0
/* What no user can do. The display must be a K6 module that nobody has drawn on. */
#include <setjmp.h>
#include <stddef.h>

#include "soak.h"

#define NOBODY		65534
#define REFUSALS	500
#define QUEUE_LIMIT	(256 * 1024)
#define DETACH_LIMIT	(20 * SECOND)

/* The kernel's rate limit lets ten lines through, and adds one of its own. */
#define LOG_BURST	11

static sigjmp_buf bus_error;
static int attachments;

static void drop_root(void)
{
	expect(!setgid(NOBODY) && !setuid(NOBODY));
}

static int open_pty(void)
{
	int master = open_path(O_RDWR | O_NOCTTY, "/dev/ptmx"), slave;

	expect(!ioctl(master, TIOCSPTLCK, &(int){ 0 }));
	slave = ioctl(master, TIOCGPTPEER, O_RDWR | O_NOCTTY);
	expect(slave >= 0);
	return slave;
}

static void only_root_attaches(int n)
{
	int plain = open_pty(), prepared = open_pty();
	struct vfd_attach attach;

	attach_defaults(&attach, vfd_get(n, "model"));
	expect(!set_discipline(prepared, N_NORITAKE_VFD));
	drop_root();
	expect_error(set_discipline(plain, N_NORITAKE_VFD), EPERM);
	expect_error(ioctl(prepared, VFD_IOC_ATTACH, &attach), EPERM);
	expect_error(ioctl(prepared, VFD_IOC_DETACH), EPERM);
}

static void detach_undoes_attach(int n)
{
	struct vfd_attach attach;
	int port = open_pty();

	attach_defaults(&attach, vfd_get(n, "model"));
	expect(!set_discipline(port, N_NORITAKE_VFD));
	for (int round = 0; round < 2; round++) {
		expect_error(ioctl(port, VFD_IOC_DETACH), ENODEV);
		expect(!ioctl(port, VFD_IOC_ATTACH, &attach));
		expect(exists("/dev/vfd%d", attach.id));
		expect(!ioctl(port, VFD_IOC_DETACH));
		expect(!exists("/dev/vfd%d", attach.id));
	}
}

static void pty_master_is_refused(int n)
{
	int master = open_path(O_RDWR | O_NOCTTY, "/dev/ptmx");

	expect_error(set_discipline(master, N_NORITAKE_VFD), EOPNOTSUPP);
}

static void only_root_opens_the_eeprom(int n)
{
	int writable = open_path(O_WRONLY, "/sys/class/vfd/vfd%d/eeprom_writable", n);
	int passthrough = open_path(O_WRONLY, "/sys/class/vfd/vfd%d/passthrough", n);
	int raw = vfd_open(n, O_WRONLY);

	drop_root();
	expect_error(write(writable, "1", 1), EPERM);
	expect_error(write(passthrough, "1", 1), EPERM);
	expect_error(write(raw, "\x1bM", 2), EPERM);
	expect_error(write(raw, "`1B`4D", 6), EPERM);
}

static void leave_access(int signal)
{
	siglongjmp(bus_error, 1);
}

static void expect_zeros(const unsigned char *bytes, size_t len)
{
	while (len--)
		expect_that(bytes[len], ==, 0);
}

static void framebuffer_shows_only_its_own(int n)
{
	static unsigned char copy[4 * MAX_DOTS];
	struct fb_fix_screeninfo fix;
	struct screen screen;
	unsigned char *map;
	size_t whole_pages;

	screen_open(&screen, n, 32);
	expect(!ioctl(screen.fd, FBIOGET_FSCREENINFO, &fix));
	expect(!fix.smem_start && !fix.mmio_start);
	expect_that(read(screen.fd, copy, sizeof(copy)), ==, screen.size);
	expect_zeros(copy, screen.size);
	expect_that(pread(screen.fd, copy, 1, screen.size + 1), <=, 0);

	whole_pages = (fix.smem_len + getpagesize() - 1) & -getpagesize();
	map = mmap(NULL, 2 * whole_pages, PROT_READ, MAP_SHARED, screen.fd, 0);
	expect(map != MAP_FAILED);
	expect_zeros(map, whole_pages);

	signal(SIGBUS, leave_access);
	if (!sigsetjmp(bus_error, true))
		errx(EXIT_FAILURE, "read %#x past the framebuffer", map[whole_pages]);
}

static void refusals_do_not_flood_the_log(int n)
{
	int log = open_path(O_RDONLY | O_NONBLOCK, "/dev/kmsg"), lines = 0;
	int font = open_path(O_WRONLY, "/sys/class/vfd/vfd%d/font", n);
	int raw = vfd_open(n, O_WRONLY);
	char line[1024];

	lseek(log, 0, SEEK_END);
	for (int i = 0; i < REFUSALS; i++) {
		expect_error(write(raw, "`xx", 3), EINVAL);
		expect_error(write(font, "none", 4), EINVAL);
	}
	while (read(log, line, sizeof(line)) > 0)
		lines++;
	expect_that(lines, >, 0);
	expect_that(lines, <=, 2 * LOG_BURST);
}

/* Each queued command costs its own bytes at the least. */
static void queue_is_bounded(int n)
{
	int raw = vfd_open(n, O_WRONLY | O_NONBLOCK), taken = 0, ret;
	char homes[1024];

	memset(homes, '\v', sizeof(homes));
	while ((ret = write(raw, homes, sizeof(homes))) > 0) {
		taken += ret;
		expect_that(taken, <, QUEUE_LIMIT);
	}
	expect_error(ret, EAGAIN);
	expect_error(write(vfd_open(n, O_WRONLY | O_NONBLOCK), homes, sizeof(homes)), EAGAIN);
	expect(!fsync(raw));
}

static void spoil(struct vfd_attach *attach, unsigned int *seed)
{
	static const __u32 edges[] = {
		0, 1, 2, 8, 31, 90, 128, 255, 256, 512, 9600, 60000, 1000000, INT_MAX, 1U << 31,
	};
	__u32 *words = &attach->settings.flags;
	size_t count = below(seed, 4) ? offsetof(struct vfd_settings, reserved) / 4 :
					sizeof(attach->settings) / 4 + 3;

	if (!below(seed, 3))
		attach->settings.flags = 1 << below(seed, 16) | 1 << below(seed, 16);
	if (!below(seed, 20))
		memset(attach->model, 'x', sizeof(attach->model));
	for (int i = below(seed, 2); i >= 0; i--)
		words[below(seed, count)] = edges[below(seed, ARRAY_SIZE(edges))];

	/* The console is the whole system's, and so outside this test. */
	attach->settings.flags &= ~VFD_SET_CONSOLE;
}

static void odd_attachments_are_safe(int n)
{
	static const char * const models[] = {
		"gu128x64d-k610a8", "gu126x32f-k612a4", "gu128x64d-7003c", "gu128x8t-k612c5",
	};
	unsigned int seed = first_seed();
	struct vfd_attach attach;

	for (int i = 0; i < attachments; i++) {
		int port = open_pty();
		long long start_ns;

		attach_defaults(&attach, models[i % ARRAY_SIZE(models)]);
		spoil(&attach, &seed);
		expect(!set_discipline(port, N_NORITAKE_VFD));
		if (ioctl(port, VFD_IOC_ATTACH, &attach)) {
			expect_that(errno, ==, EINVAL);
			expect(attach.error[0] && memchr(attach.error, 0, sizeof(attach.error)));
		} else {
			write_and_close(fb_open(attach.id), "picture");
			write_and_close(open_path(O_WRONLY | O_NOCTTY, "/dev/ttyVFD%d", attach.id),
					"text");
			sleep_ns(below(&seed, 700) * MS);
		}

		start_ns = now_ns();
		expect(!set_discipline(port, N_TTY));
		expect_that(now_ns() - start_ns, <, DETACH_LIMIT);
		close(port);
	}
}

int main(int argc, char **argv)
{
	int n;

	if (argc != 3)
		errx(2, "usage: soak-limits DISPLAY ATTACHMENTS");

	n = atoi(argv[1]);
	attachments = atoi(argv[2]);
	check(passes(framebuffer_shows_only_its_own, n), "the framebuffer shows no kernel memory");
	check(passes(refusals_do_not_flood_the_log, n), "refusals do not flood the log");
	check(passes(only_root_attaches, n), "only root can attach the line discipline");
	check(passes(detach_undoes_attach, n), "a port can be detached, and attached again");
	check(passes(pty_master_is_refused, n), "the master side of a pty is refused");
	check(passes(only_root_opens_the_eeprom, n), "only root can allow EEPROM writes");
	check(passes(queue_is_bounded, n), "the queue of commands is bounded, over all files");
	check(passes(odd_attachments_are_safe, n),
	      "%d attachments with odd settings work, or are refused with a reason", attachments);
	return end_checks();
}
