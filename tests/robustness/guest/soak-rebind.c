// SPDX-License-Identifier: GPL-2.0
/* Unbinds and rebinds a display, round after round, under users of all its files. */
#include <poll.h>
#include <pthread.h>
#include <termios.h>

#include "soak.h"

#define ROUND_LIMIT_S	120

/* A writer blocks only behind some thousand commands, which is too slow for each round. */
#define FLOOD_EVERY	10

/**
 * struct user - a thread that uses one file until it fails
 * @name: for messages
 * @path: of the file, with the display's number; NULL for its framebuffer
 * @use: returns a negative number, with errno, if the file fails
 * @error: what it must fail with
 * @fd: the file
 * @seed: for its choices
 */
struct user {
	const char *name;
	const char *path;
	int (*use)(struct user *user);
	int error;
	int fd;
	unsigned int seed;
};

static pthread_barrier_t step;
static struct screen screen;
static bool flood, unbound;
static const char *command = "A";
static int rounds;

static void pause_briefly(struct user *user)
{
	sleep_ns((1 + below(&user->seed, 40)) * MS);
}

static int write_pixel(struct user *user)
{
	pause_briefly(user);
	return pwrite(user->fd, &(__u32){ -below(&user->seed, 2) }, 4, 4 * below(&user->seed, 64));
}

static int store_and_wait(struct user *user)
{
	screen.map[screen.size - 3 - 4 * below(&user->seed, 64)] ^= 0xff;
	return ioctl(user->fd, FBIO_WAITFORVSYNC, &(__u32){ 0 });
}

static int write_raw(struct user *user)
{
	size_t len = strlen(command), filled;
	char text[4096];

	if (flood) {
		for (filled = 0; filled + len <= sizeof(text); filled += len)
			memcpy(text + filled, command, len);
		return write(user->fd, text, filled);
	}

	pause_briefly(user);
	return write(user->fd, command, len) < 0 ? -1 : fsync(user->fd);
}

/* Where no reply can come, read() does not block, but poll() does. */
static int read_raw(struct user *user)
{
	int ret = read(user->fd, &(char){ 0 }, 1);

	if (ret < 0 && errno == EOPNOTSUPP)
		return poll(&(struct pollfd){ user->fd, POLLIN }, 1, -1);
	return ret;
}

static int write_text(struct user *user)
{
	pause_briefly(user);
	return write(user->fd, &"\rab"[below(&user->seed, 3)], 1) < 0 ? -1 : tcdrain(user->fd);
}

/* A tty that was hung up reads as ended. */
static int read_text(struct user *user)
{
	expect(read(user->fd, &(char){ 0 }, 1) == 0 || errno == EIO);
	return write(user->fd, "a", 1);
}

static int write_one(struct user *user)
{
	sleep_ns((1 + below(&user->seed, 400)) * MS);
	return pwrite(user->fd, "1", 1, 0);
}

static int write_flag(struct user *user)
{
	pause_briefly(user);
	return pwrite(user->fd, &"01"[below(&user->seed, 2)], 1, 0);
}

/* The backlight core has an error of its own for the moment before the file goes. */
static int write_brightness(struct user *user)
{
	int ret;

	while ((ret = write_flag(user)) < 0 && errno == ENXIO)
		;
	return ret;
}

static struct user users[] = {
	{ "drawing", NULL, write_pixel, ENODEV },
	{ "waiting for a frame", NULL, store_and_wait, ENODEV },
	{ "writing commands", "/dev/vfd%d", write_raw, ENODEV },
	{ "reading replies", "/dev/vfd%d", read_raw, ENODEV },
	{ "writing text", "/dev/ttyVFD%d", write_text, EIO },
	{ "reading text", "/dev/ttyVFD%d", read_text, EIO },
	{ "resetting", "/sys/class/vfd/vfd%d/reset", write_one, ENODEV },
	{ "dithering", "/sys/class/vfd/vfd%d/dither", write_flag, ENODEV },
	{ "dimming", "/sys/class/backlight/vfd%d/brightness", write_brightness, ENODEV },
};

static void expect_failure(struct user *user, int ret, const char *when)
{
	if (ret >= 0 || errno != user->error)
		errx(EXIT_FAILURE, "%s %s: %s", user->name, when,
		     ret < 0 ? strerror(errno) : "no error");
}

static void *run_user(void *data)
{
	struct user *user = data;
	int ret;

	for (int round = 0; round < rounds; round++) {
		pthread_barrier_wait(&step);
		while ((ret = user->use(user)) >= 0)
			;
		expect_failure(user, ret, "during unbind");
		pthread_barrier_wait(&step);

		pthread_barrier_wait(&step);
		expect_failure(user, user->use(user), "after rebind");
		expect(!close(user->fd));
		pthread_barrier_wait(&step);
	}
	return NULL;
}

/* Whether an open that races with the unbind succeeds is left to chance. */
static void *keep_opening(void *data)
{
	static const char * const nodes[] = { "/dev/fb%d", "/dev/vfd%d", "/dev/ttyVFD%d" };
	char path[32];

	for (int i = 0; !__atomic_load_n(&unbound, __ATOMIC_RELAXED); i++) {
		int fd;

		snprintf(path, sizeof(path), nodes[i % ARRAY_SIZE(nodes)], screen.n);
		fd = open(path, O_RDWR | O_NOCTTY);
		expect(fd >= 0 || errno == ENOENT || errno == ENODEV || errno == ENXIO ||
		       errno == EIO);
		sleep_ns((1 + i) * MS);
		close(fd);
	}
	return NULL;
}

static void open_files(int n)
{
	screen_open(&screen, n, 32);
	screen_map(&screen);
	expect(!close(screen.fd));

	for (struct user *user = users; user < users + ARRAY_SIZE(users); user++) {
		if (!user->path)
			user->fd = fb_open(n);
		else
			user->fd = open_path(strstr(user->path, "/sys") ? O_WRONLY :
					     O_RDWR | O_NOCTTY, user->path, n);
	}
}

static void await_full_queue(int n)
{
	struct pollfd raw = { vfd_open(n, O_RDONLY), POLLOUT };

	while (poll(&raw, 1, 0))
		sleep_ns(10 * MS);
	close(raw.fd);
}

static void run_round(struct binding *binding, unsigned int *seed)
{
	pthread_t opener;

	alarm(ROUND_LIMIT_S);
	open_files(binding->n);
	pthread_barrier_wait(&step);

	/* From within the module's start-up until well after it. */
	sleep_ns(below(seed, 1 << below(seed, 11)) * MS);
	if (flood)
		await_full_queue(binding->n);

	unbound = false;
	expect(!pthread_create(&opener, NULL, keep_opening, NULL));
	unbind_display(binding);
	__atomic_store_n(&unbound, true, __ATOMIC_RELAXED);
	pthread_join(opener, NULL);
	expect(!exists("/sys/class/vfd/vfd%d", binding->n));
	pthread_barrier_wait(&step);

	expect(!bind_display(binding));
	pthread_barrier_wait(&step);
	pthread_barrier_wait(&step);

	/* The mapping has outlived the display and every file. */
	screen.map[0] ^= 0xff;
	expect(!munmap(screen.map, screen.size));
}

int main(int argc, char **argv)
{
	unsigned int seed = first_seed();
	struct binding binding;
	pthread_t thread;
	bool has_text;

	if (argc != 3)
		errx(2, "usage: soak-rebind DISPLAY ROUNDS");

	binding_open(&binding, atoi(argv[1]));
	rounds = atoi(argv[2]);
	seed += 1000 * binding.n;
	has_text = takes_text(binding.n);
	if (!has_text)
		command = "\x02\x44\xff\x57\x01";

	pthread_barrier_init(&step, NULL, ARRAY_SIZE(users) + 1);
	for (struct user *user = users; user < users + ARRAY_SIZE(users); user++) {
		if (!has_text && user->path && strstr(user->path, "tty"))
			*user = users[0];
		user->seed = rand_r(&seed);
		expect(!pthread_create(&thread, NULL, run_user, user));
	}

	for (int round = 1; round <= rounds; round++) {
		flood = !(round % FLOOD_EVERY);
		run_round(&binding, &seed);
	}
	expect_working(binding.n);
	return EXIT_SUCCESS;
}
