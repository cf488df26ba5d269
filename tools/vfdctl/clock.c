// SPDX-License-Identifier: GPL-2.0
/* The monotonic clock, for keeping a pace. */

#include <time.h>

#include "clock.h"

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * MSEC_PER_SEC + now.tv_nsec / NSEC_PER_MSEC;
}

/* A signal that has a handler ends it early. */
void sleep_until(int64_t ms)
{
	struct timespec end = { ms / MSEC_PER_SEC, ms % MSEC_PER_SEC * NSEC_PER_MSEC };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}
