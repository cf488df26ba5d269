// SPDX-License-Identifier: GPL-2.0
/*
 * misbehave crash|exit program|test|display: a program of checks that crashes, or exits
 * with status 0, at that place. With the argument "not" it runs to its end.
 */
#include <signal.h>

#include "tests/lib/guest/guest.h"

static const char *way, *place;

static void misbehave_in(const char *here)
{
	if (strcmp(here, place))
		return;
	if (!strcmp(way, "crash"))
		raise(SIGSEGV);
	exit(EXIT_SUCCESS);
}

static void test(int n)
{
	misbehave_in("test");
}

static void check_display(int n)
{
	if (n == 1)
		misbehave_in("display");
	check(display_exists(n), "display");
}

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(2, "usage: misbehave not | crash|exit program|test|display");
	way = argv[1];
	place = argv[2] ?: "";

	check(display_exists(0), "before");
	misbehave_in("program");
	check(passes(test, 0), "test");
	on_all_displays(check_display);
	return end_checks();
}
