/* SPDX-License-Identifier: GPL-2.0 */
/* A line of output for each check of a host program. */
#ifndef TERM_REPORT_H
#define TERM_REPORT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

/* Returns @ok. */
static inline bool report(bool ok, const char *format, ...)
{
	va_list args;

	printf(ok ? "ok " : "not ok ");
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	return ok;
}

static inline void print_lines(const char *label, const char *text)
{
	printf("# %s: ", label);
	for (; *text; text++)
		printf(*text == '\n' ? "\\n" : "%c", *text);
	putchar('\n');
}

static inline bool same_text(const char *actual, const char *expected)
{
	if (!strcmp(actual, expected))
		return true;

	print_lines("got     ", actual);
	print_lines("expected", expected);
	return false;
}

#endif
