// SPDX-License-Identifier: GPL-2.0
/*
 * A raw brightness command that ends idle dimming is not undone, even if its writer
 * loses the processor as soon as the worker has been woken.
 */
#include <signal.h>
#include <sys/resource.h>

#include "tests/lib/guest/guest.h"

#define TRIES		12
#define IDLE_LEVEL	1

/* It first uses up its share, so that once preempted it has to wait long for a busy program. */
static void write_level(int n, int level)
{
	const __u8 command[] = { 0x1b, 0xf8 + level };
	int fd = vfd_open(n, O_WRONLY);
	long long until_ns = now_ns() + level * 100 * US;

	expect(!setpriority(PRIO_PROCESS, 0, 19));
	while (now_ns() < until_ns)
		;
	expect(write(fd, command, sizeof(command)) == sizeof(command));
	exit(EXIT_SUCCESS);
}

static void keeps_the_level(int n)
{
	int fd = vfd_open(n, O_WRONLY), status;

	vfd_set(n, "idle_brightness", "1");
	vfd_set(n, "idle_timeout_s", "1");
	for (int try = 0; try < TRIES; try++) {
		int level = 2 + try % 5;
		pid_t writer;

		sleep_ns(1200 * MS);
		expect_that(sim_state(n, "brightness"), ==, IDLE_LEVEL);

		writer = fork();
		expect(writer >= 0);
		if (!writer)
			write_level(n, level);
		while (!waitpid(writer, &status, WNOHANG))
			;
		expect_that(status, ==, 0);

		expect(!fsync(fd));
		sleep_ns(50 * MS);
		expect_that(sim_state(n, "brightness"), ==, level);
	}
	vfd_set(n, "idle_timeout_s", "0");
}

int main(void)
{
	check(passes(keeps_the_level, 0), "a raw brightness outlasts the end of idle dimming");
	return end_checks();
}
