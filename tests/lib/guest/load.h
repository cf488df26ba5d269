/* SPDX-License-Identifier: GPL-2.0 */
/* For benchmarks in the guest: how busy its one processor is. */
#ifndef LOAD_H
#define LOAD_H

#include "guest.h"

/* Returns the time for which it has been idle. */
static inline long long idle_ns(void)
{
	static char text[65536];
	char *field;

	read_and_close(open_path(O_RDONLY, "/proc/timer_list"), text, sizeof(text));
	field = strstr(text, ".idle_sleeptime");
	expect(field);
	return atoll(strchr(field, ':') + 1);
}

#endif
