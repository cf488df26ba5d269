// SPDX-License-Identifier: GPL-2.0
/*
 * Garbage into every device, ioctl and sysfs file of a display, from several
 * processes at once, with signals. They have every file's permission, but are not root.
 */
#include <glob.h>
#include <sys/stat.h>
#include <sys/time.h>

#include "soak.h"

#define NOBODY		65534
#define MAX_SETTINGS	64
#define BUFFER_SIZE	4096
#define SIGNAL_US	23000

/* Commands that were accepted are carried out, and a delay among them may take minutes. */
#define DRAIN_LIMIT_S	3600

enum target { FRAMEBUFFER, RAW, TERMINAL, SYSFS, NR_TARGETS };

#define NR_WORKERS	(2 * NR_TARGETS)

static const char * const nodes[] = {
	[FRAMEBUFFER] = "/dev/fb%d", [RAW] = "/dev/vfd%d", [TERMINAL] = "/dev/ttyVFD%d",
};

static const unsigned int edges[] = {
	0, 0, 1, 1, 1, 2, 4, 7, 8, 16, 32, 127, 255, 256, 4096, 65535, INT_MAX, 1U << 31, UINT_MAX,
};

static unsigned int seed;
static int display;
static glob_t files;

/* Of BUFFER_SIZE bytes, with no mapping after it. */
static unsigned char *buffer;

static unsigned int edge(void)
{
	return edges[below(&seed, ARRAY_SIZE(edges))];
}

/* Evenly random bytes would seldom get past the start of a command. */
static void fill(size_t len)
{
	static const char * const starts[] = {
		"\x1b", "\x1b[", "\x1b[?", "\x1f", "\x1f(", "\x1e\x1e\x1e", "`1B", "\x1bM",
		"\x1bI", "\x1b\x01", "\x1c\xe0", "\x1e\x1e\x1e\xfe", "\033B", "\033C",
	};
	const char *start = starts[below(&seed, ARRAY_SIZE(starts))];

	for (size_t i = 0; i < len; i++)
		buffer[i] = below(&seed, below(&seed, 2) ? 0x20 : 0x100);
	if (below(&seed, 2))
		memcpy(buffer, start, strlen(start));
}

static void *pointer(void)
{
	switch (below(&seed, 12)) {
	case 0:
		return (void *)(unsigned long)edge();
	case 1:
		return buffer + BUFFER_SIZE - 1;
	case 2:
		return (void *)-4096L;
	default:
		return buffer;
	}
}

/* The present settings with a few words changed, which gets further than noise. */
static void change_settings(int fd, unsigned long get, unsigned long put, size_t size)
{
	ioctl(fd, get, buffer);
	for (int i = below(&seed, 3); i >= 0; i--)
		((__u32 *)buffer)[below(&seed, size / 4)] = edge();
	ioctl(fd, put, buffer);
}

static void some_ioctl(int fd, enum target target)
{
	bool is_port = target == TERMINAL || target == RAW;
	unsigned long cmd = is_port ? TCGETS + below(&seed, 0x60) :
				      FBIOGET_VSCREENINFO + below(&seed, 0x20);

	fill(256);
	if (!below(&seed, 3))
		*(__u32 *)buffer = edge();

	if (!below(&seed, 8))
		ioctl(fd, below(&seed, 2) ? FBIO_WAITFORVSYNC : VFD_IOC_ATTACH, pointer());
	else if (!below(&seed, 8))
		ioctl(fd, rand_r(&seed), pointer());
	else if (below(&seed, 3))
		ioctl(fd, cmd, pointer());
	else if (is_port)
		change_settings(fd, TCGETS, TCSETS, 4 * sizeof(__u32));
	else
		change_settings(fd, FBIOGET_VSCREENINFO, FBIOPUT_VSCREENINFO,
				sizeof(struct fb_var_screeninfo));
}

/* A page past the memory ends the worker with SIGBUS, and another takes its place. */
static void some_mapping(int fd)
{
	off_t page = below(&seed, 4) ? 0 : edge();
	unsigned char *map = mmap(NULL, BUFFER_SIZE, PROT_READ | PROT_WRITE,
				  below(&seed, 4) ? MAP_SHARED : MAP_PRIVATE, fd,
				  page * getpagesize());

	if (map == MAP_FAILED)
		return;
	map[below(&seed, BUFFER_SIZE)] ^= 0xff;
	munmap(map, BUFFER_SIZE);
}

/* Results do not matter here, only what the calls leave behind. */
static long some_call(int fd, enum target target)
{
	size_t len = below(&seed, 1 << below(&seed, 8));

	switch (below(&seed, 12)) {
	case 0:
		return read(fd, pointer(), len);
	case 1:
		return lseek(fd, below(&seed, 2) ? edge() : (off_t)edge() << 31, below(&seed, 3));
	case 2:
		return fsync(fd);
	case 3:
		some_mapping(fd);
		return 0;
	case 4 ... 6:
		some_ioctl(fd, target);
		return 0;
	default:
		fill(len);
		return write(fd, pointer(), len);
	}
}

static long some_sysfs_call(void)
{
	int fd = open(files.gl_pathv[below(&seed, files.gl_pathc)],
		      below(&seed, 5) ? O_WRONLY : O_RDONLY);
	size_t len = below(&seed, 1 << below(&seed, 13));
	long ret;

	if (below(&seed, 3))
		len = sprintf((char *)buffer, below(&seed, 2) ? "%u\n" : "%d", edge());
	else
		fill(len);
	ret = write(fd, buffer, len) + read(fd, pointer(), BUFFER_SIZE);
	close(fd);
	return ret;
}

static void interrupt(int signal)
{
}

static void work(enum target target, int *calls_left)
{
	struct itimerval timer = { { 0, SIGNAL_US }, { 0, SIGNAL_US } };
	char path[32];
	int fd = -1;

	expect(!setgid(NOBODY) && !setuid(NOBODY));
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = interrupt }, NULL);
	setitimer(ITIMER_REAL, &timer, NULL);

	while ((*calls_left)-- > 0) {
		sleep_ns(below(&seed, 2000) * US);
		if (target == SYSFS) {
			some_sysfs_call();
			continue;
		}
		if (fd < 0 || !below(&seed, 30)) {
			close(fd);
			snprintf(path, sizeof(path), nodes[target], display);
			fd = open(path, O_RDWR | O_NOCTTY | (below(&seed, 2) ? O_NONBLOCK : 0));
		}
		some_call(fd, target);
	}
	_exit(EXIT_SUCCESS);
}

static pid_t start_worker(int index, int *calls_left)
{
	pid_t pid;

	seed = rand_r(&seed);
	pid = fork();
	expect(pid >= 0);
	if (!pid)
		work(index % NR_TARGETS, calls_left);
	return pid;
}

/* Returns its successor, or 0 once it has made all its calls. */
static pid_t harass_worker(pid_t pid, int index, int *calls_left)
{
	int status;

	if (waitpid(pid, &status, WNOHANG) == pid) {
		expect(!status || (WIFSIGNALED(status) &&
				   (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGBUS)));
		return status ? start_worker(index, calls_left) : 0;
	}

	kill(pid, below(&seed, 25) ? SIGSTOP : SIGKILL);
	sleep_ns(MS);
	kill(pid, SIGCONT);
	return pid;
}

static void run_workers(int calls)
{
	int *calls_left = mmap(NULL, NR_WORKERS * sizeof(int), PROT_READ | PROT_WRITE,
			       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t pids[NR_WORKERS];
	int running = NR_WORKERS;

	for (int i = 0; i < NR_WORKERS; i++) {
		calls_left[i] = calls / NR_WORKERS;
		pids[i] = start_worker(i, &calls_left[i]);
	}
	for (int i = 0; running; i = (i + 1) % NR_WORKERS) {
		if (!pids[i])
			continue;
		sleep_ns(10 * MS);
		pids[i] = harass_worker(pids[i], i, &calls_left[i]);
		running -= !pids[i];
	}
}

/* uevent is left out: it is the driver core's, and logs each mistake. */
static void open_to_all(void)
{
	static const char * const patterns[] = {
		"/sys/class/vfd/vfd%d/[!u]*", "/sys/class/vfd/vfd%d/statistics/*",
		"/sys/class/backlight/vfd%d/[!u]*", "/sys/class/graphics/fb%d/[!u]*",
	};
	char path[64];
	struct stat info;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		snprintf(path, sizeof(path), nodes[i], display);
		expect(!chmod(path, 0666) || (i == TERMINAL && !takes_text(display)));
	}
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		snprintf(path, sizeof(path), patterns[i], display);
		expect(!glob(path, i ? GLOB_APPEND : 0, NULL, &files));
	}
	for (size_t i = 0; i < files.gl_pathc; i++)
		if (!lstat(files.gl_pathv[i], &info) && S_ISREG(info.st_mode) &&
		    info.st_mode & 0200)
			expect(!chmod(files.gl_pathv[i], info.st_mode | 0022));
}

static struct setting {
	const char *path;
	char value[64];
} settings[MAX_SETTINGS];

/* Garbage may be a good value, and reset is not meant to undo a setting. */
static void save_settings(void)
{
	struct setting *setting = settings;
	struct stat info;

	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *path = files.gl_pathv[i];

		if (lstat(path, &info) || !S_ISREG(info.st_mode) || (info.st_mode & 0600) != 0600 ||
		    (strstr(path, "/graphics/") && !strstr(path, "/state")))
			continue;

		expect(setting < settings + MAX_SETTINGS - 1);
		setting->path = path;
		read_and_close(open_path(O_RDONLY, "%s", path), setting->value,
			       sizeof(setting->value));
		setting++;
	}
}

static void expect_reset_to_mend(void)
{
	int raw = vfd_open(display, O_WRONLY);
	struct screen screen;
	struct frame frame;

	expect(!strcmp(vfd_get(display, "eeprom_writable"), "0"));
	for (struct setting *setting = settings; setting->path; setting++)
		write_and_close(open_path(O_WRONLY, "%s", setting->path), setting->value);

	screen_open(&screen, display, 32);
	expect(!ioctl(screen.fd, FBIOBLANK, FB_BLANK_UNBLANK));
	draw_corners(&frame, &screen);
	screen_draw(&screen, &frame);

	vfd_set(display, "reset", "1");
	while (fsync(raw))
		sleep_ns(SECOND);
	expect_that(wrong_dots(display, &frame), ==, 0);
	expect_that(sim_state(display, "power"), ==, 1);
	expect_that(sim_state(display, "effects"), ==, 0);
	expect_that(sim_state(display, "eeprom_writes"), ==, 0);
	expect_that(sim_state(display, "eeprom_changed"), ==, 0);
}

int main(int argc, char **argv)
{
	long long start_ns;

	if (argc != 3)
		errx(2, "usage: soak-garbage DISPLAY CALLS");

	display = atoi(argv[1]);
	seed = first_seed() + 1000 * display;
	buffer = mmap(NULL, 2 * getpagesize(), PROT_READ | PROT_WRITE,
		      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	expect(!mprotect(buffer + getpagesize(), getpagesize(), PROT_NONE));
	buffer += getpagesize() - BUFFER_SIZE;

	alarm(DRAIN_LIMIT_S);
	open_to_all();
	save_settings();
	run_workers(atoi(argv[2]));

	start_ns = now_ns();
	expect_reset_to_mend();
	printf("%d commands taken, ", atoi(vfd_get(display, "statistics/commands")));
	printf("%d refused; the picture was back after %lld ms\n",
	       atoi(vfd_get(display, "statistics/refused")), (now_ns() - start_ns) / MS);
	return EXIT_SUCCESS;
}
