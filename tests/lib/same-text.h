/* SPDX-License-Identifier: GPL-2.0 */
/* Compares two texts, and prints both if they differ. */
#ifndef SAME_TEXT_H
#define SAME_TEXT_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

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
