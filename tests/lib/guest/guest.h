/* SPDX-License-Identifier: GPL-2.0 */
/* For test programs in the guest: checks, time, the simulator and sysfs. */
#ifndef GUEST_H
#define GUEST_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "tests/lib/check.h"

#define MAX_DISPLAYS	32

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define US	1000LL
#define MS	(1000 * US)
#define SECOND	(1000 * MS)

/* Ends the running check, and says why, unless @condition holds. */
#define expect(condition) expect_at(condition, #condition, __FILE__, __LINE__)

/* The same for two numbers, which it prints. @relation is ==, !=, <, <=, > or >=. */
#define expect_that(left, relation, right) \
	expect_numbers_at(left, #relation, right, #left " " #relation " " #right, \
			  __FILE__, __LINE__)

/* @call must return -1 with that errno. */
#define expect_error(call, error) expect_that((call) == -1 ? errno : 0, ==, error)

static inline void expect_at(bool holds, const char *text, const char *file, int line)
{
	if (holds)
		return;

	printf("# %s:%d: expected %s (errno: %s)\n", file, line, text, strerror(errno));
	exit(EXIT_FAILURE);
}

static inline void expect_numbers_at(long long left, const char *relation, long long right,
				     const char *text, const char *file, int line)
{
	bool holds = strchr(relation, left < right ? '<' : left > right ? '>' : '=');

	if (relation[0] == '!')
		holds = !holds;
	if (!holds)
		printf("# %lld against %lld\n", left, right);
	expect_at(holds, text, file, line);
}

/**
 * struct job - a function that runs in a process of its own
 * @pid: of that process
 * @returned: shared with it; tells a return from an early exit with status 0
 */
struct job {
	pid_t pid;
	bool *returned;
};

static inline struct job job_start(void (*run)(int n), int n)
{
	struct job job;

	job.returned = mmap(NULL, sizeof(*job.returned), PROT_READ | PROT_WRITE,
			    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (job.returned == MAP_FAILED)
		err(EXIT_FAILURE, "mmap");

	fflush(stdout);
	job.pid = fork();
	if (job.pid < 0)
		err(EXIT_FAILURE, "fork");
	if (!job.pid) {
		checks_failed = false;
		run(n);
		*job.returned = true;
		exit(checks_failed);
	}
	return job;
}

/* Waits for @job, and tells whether its function returned. Its failed checks count here. */
static inline bool job_returns(struct job job)
{
	bool returned;
	int status;

	if (waitpid(job.pid, &status, 0) < 0)
		err(EXIT_FAILURE, "waitpid");
	returned = *job.returned && WIFEXITED(status);
	munmap(job.returned, sizeof(*job.returned));

	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	else if (!returned && !status)
		printf("# it ended early, with status 0\n");
	checks_failed |= returned && status;
	return returned;
}

/* Runs @test on display @n in a process of its own, for check(). A failed expect() ends it. */
static inline bool passes(void (*test)(int n), int n)
{
	return job_returns(job_start(test, n));
}

static inline bool display_exists(int n)
{
	char path[32];

	snprintf(path, sizeof(path), "/sim/%d", n);
	return !access(path, F_OK);
}

/* Runs @checks for every display at once. */
static inline void on_all_displays(void (*checks)(int n))
{
	struct job jobs[MAX_DISPLAYS];
	int count;

	for (count = 0; count < MAX_DISPLAYS && display_exists(count); count++)
		jobs[count] = job_start(checks, count);
	for (int n = 0; n < count; n++)
		if (!job_returns(jobs[n]))
			check(false, "the checks of display %d ended early", n);
}

static inline long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * SECOND + now.tv_nsec;
}

static inline void sleep_ns(long long ns)
{
	nanosleep(&(struct timespec){ ns / SECOND, ns % SECOND }, NULL);
}

/* Like open(), but it formats the path, and a failure ends the program. */
static inline int open_path(int flags, const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;
	int fd;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);

	fd = open(path, flags);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return fd;
}

/* Reads up to @size - 1 bytes, ends them with a NUL, and closes @fd. */
static inline size_t read_and_close(int fd, void *buf, size_t size)
{
	size_t len = 0;
	ssize_t got;

	while ((got = read(fd, (char *)buf + len, size - 1 - len)) > 0)
		len += got;
	if (got < 0)
		err(EXIT_FAILURE, "read");

	((char *)buf)[len] = '\0';
	close(fd);
	return len;
}

static inline void write_and_close(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) < 0)
		err(EXIT_FAILURE, "writing '%s'", text);
	close(fd);
}

static inline void sim_control(int n, const char *command)
{
	write_and_close(open_path(O_WRONLY, "/sim/%d/control", n), command);
}

/* The number that /sim/N/state gives for @key. */
static inline long long sim_state(int n, const char *key)
{
	char text[4096] = "\n", start[64], *line;

	read_and_close(open_path(O_RDONLY, "/sim/%d/state", n), text + 1, sizeof(text) - 1);
	snprintf(start, sizeof(start), "\n%s=", key);
	line = strstr(text, start);
	if (!line)
		errx(EXIT_FAILURE, "/sim/%d/state has no %s", n, key);
	return strtoll(line + strlen(start), NULL, 0);
}

/* The first line of a file in /sys/class/vfd/vfdN. It lasts until the next call. */
static inline const char *vfd_get(int n, const char *file)
{
	static char text[256];

	read_and_close(open_path(O_RDONLY, "/sys/class/vfd/vfd%d/%s", n, file), text, sizeof(text));
	text[strcspn(text, "\n")] = '\0';
	return text;
}

static inline void vfd_set(int n, const char *file, const char *value)
{
	write_and_close(open_path(O_WRONLY, "/sys/class/vfd/vfd%d/%s", n, file), value);
}

static inline int vfd_open(int n, int flags)
{
	return open_path(flags, "/dev/vfd%d", n);
}

#endif
