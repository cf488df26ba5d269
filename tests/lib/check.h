/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Prints one line for each check of a C program, on the host or in a guest.
 * A script runs such a program through checks_of, from scripts/lib/check.sh.
 */
#ifndef CHECK_H
#define CHECK_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool checks_failed;

/* Prints "ok" or "not ok", and the name that @format makes. */
static inline void check(bool ok, const char *format, ...)
{
	va_list args;

	fputs(ok ? "ok " : "not ok ", stdout);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	fflush(stdout);
	checks_failed |= !ok;
}

/* Marks the end of the checks, and returns the status that main() should return. */
static inline int end_checks(void)
{
	puts("end of checks");
	return checks_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

#endif
