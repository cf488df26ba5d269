// SPDX-License-Identifier: GPL-2.0
/* vfdctl doctor: what is wrong, and the cure. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "doctor.h"

static const char *walk;
static unsigned int faults;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "bring-up", NULL, "then draw test pictures, and ask what shows", &walk },
	{ }
};

void finding(enum verdict verdict, const char *cure, const char *format, ...)
{
	static const char *const names[] = { [GOOD] = "ok", [NOTE] = "note", [FAULT] = "FAULT" };
	va_list args;

	printf("%-6s", names[verdict]);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	if (cure)
		printf("      cure: %s\n", cure);
	fflush(stdout);

	faults += verdict == FAULT;
}

static int run(char **operands)
{
	struct display **displays = displays_chosen();
	const struct display *guided = walk && *displays ? display_chosen() : NULL;

	examine_system();
	for (; *displays; displays++)
		examine_display(*displays);

	if (guided)
		bring_up(guided);
	return faults ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.operands = "",
	.summary = "Look for what is wrong, and name the cure",
	.details = "It changes no setting, and draws nothing without --bring-up.\n",
	.options = options,
	.run = run,
};
