// SPDX-License-Identifier: GPL-2.0
/* vfdctl doctor: what is wrong, and the cure. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "doctor.h"
#include "message.h"

static const char *walk, *step_list, *report;
static unsigned int faults;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "bring-up", NULL, "then draw test pictures, and ask what shows", &walk },
	{ "steps", "LIST", "only these steps of the bring-up, such as 4,22", &step_list },
	{ "report", NULL, "also write a file to send to the project", &report },
	{ }
};

void finding(enum verdict verdict, const char *cure, const char *format, ...)
{
	static const char *const names[] = { [GOOD] = "ok", [NOTE] = "note", [FAULT] = "FAULT" };
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		die("out of memory");
	va_end(args);

	text = format_text("%-6s%s", names[verdict], text);
	puts(text);
	report_finding(text);
	if (cure)
		printf("      cure: %s\n", cure);
	fflush(stdout);

	faults += verdict == FAULT;
}

static int run(char **operands)
{
	struct display **displays = displays_chosen();
	const struct display *guided = (walk || step_list) && *displays ? display_chosen() : NULL;
	u64 chosen = guided ? steps_chosen(guided, step_list) : 0;

	if (report)
		report_begin();
	examine_system();
	for (struct display **display = displays; *display; display++)
		examine_display(*display);

	if (guided)
		bring_up(guided, chosen);
	if (report)
		report_end(displays);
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
