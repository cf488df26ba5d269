// SPDX-License-Identifier: GPL-2.0
/* Messages on standard error. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"

/* In one write, which a log takes as one line. */
static void __printf(2, 0) print(int error, const char *format, va_list args)
{
	char text[1024];

	vsnprintf(text, sizeof(text), format, args);
	fflush(stdout);
	fprintf(stderr, "vfdctl: %s%s%s\n", text, error ? ": " : "", error ? strerror(error) : "");
}

void say(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(0, format, args);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(0, format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_errno(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(errno, format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print(0, format, args);
	va_end(args);
	exit(EXIT_USAGE);
}
