// SPDX-License-Identifier: GPL-2.0
/* Runs every test, or those whose names hold the argument. */
#include <stdlib.h>

#include "test.h"

#define MAX_COMPLAINTS	8

static struct test *first, **last = &first;
static char where[160];
static int complaints;

void test_add(struct test *test)
{
	*last = test;
	last = &test->next;
}

/* Says, in any failure that follows, what the test was doing. */
void context(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(where, sizeof(where), fmt, args);
	va_end(args);
}

void fail(const char *fmt, ...)
{
	va_list args;

	if (complaints++ >= MAX_COMPLAINTS)
		return;
	printf("# [%s] ", where);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
}

void expect_equal_at(const char *file, int line, const char *what, u64 got, u64 wanted)
{
	if (got != wanted)
		fail("%s:%d: %s is %llu, not %llu", file, line, what, got, wanted);
}

static bool run(const struct test *test)
{
	complaints = 0;
	context("start");
	test->run();
	clear_bench();

	fputs(complaints ? "not ok " : "ok ", stdout);
	for (const char *c = test->name; *c; c++)
		putchar(*c == '_' ? ' ' : *c);
	putchar('\n');
	return !complaints;
}

int main(int argc, char **argv)
{
	int ran = 0, passed = 0;

	setlinebuf(stdout);
	for (const struct test *test = first; test; test = test->next) {
		if (argc > 1 && !strstr(test->name, argv[1]))
			continue;
		ran++;
		passed += run(test);
	}
	return ran && passed == ran ? EXIT_SUCCESS : EXIT_FAILURE;
}
