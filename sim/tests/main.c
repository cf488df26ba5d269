// SPDX-License-Identifier: GPL-2.0
/* Runs every test, or those whose names hold the argument. */
#include "../../tests/lib/check.h"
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

static void run(const struct test *test)
{
	char name[200];

	snprintf(name, sizeof(name), "%s", test->name);
	for (char *c = name; (c = strchr(c, '_'));)
		*c = ' ';

	complaints = 0;
	context("start");
	test->run();
	clear_bench();
	check(!complaints, "%s", name);
}

int main(int argc, char **argv)
{
	const char *wanted = argc > 1 ? argv[1] : "";
	int ran = 0;

	setlinebuf(stdout);
	for (const struct test *test = first; test; test = test->next) {
		if (!strstr(test->name, wanted))
			continue;
		ran++;
		run(test);
	}
	if (!ran)
		check(false, "no test has '%s' in its name", wanted);
	return end_checks();
}
