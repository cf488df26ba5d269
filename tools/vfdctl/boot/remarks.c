// SPDX-License-Identifier: GPL-2.0
/* The list of what the check has to tell. */

#include <stdio.h>
#include <string.h>

#include "boot/check.h"
#include "message.h"

static bool is_doubtful_display(const struct line *line)
{
	return line && line_is_display(line) && line->odds != SURELY;
}

static void __printf(3, 0) add(struct check *check, struct remark remark, const char *format,
			       va_list args)
{
	const char *assumed = check->boot->assumed;
	struct remark **link = &check->remarks;
	char *text;

	if (vasprintf(&text, format, args) < 0)
		die("out of memory");
	remark.text = text;
	remark.display = check->display ? check->display->line : NULL;

	/* A filter that may not apply is no reason to fail, unless it was meant for a display. */
	if (*assumed && !is_doubtful_display(remark.display) &&
	    !is_doubtful_display(remark.rival)) {
		remark.problem = false;
		remark.text = format_text("if %s applies: %s", assumed, text);
	}

	for (; *link; link = &(*link)->next)
		if (!strcmp((*link)->place ?: "", remark.place ?: "") &&
		    (!strcmp((*link)->text, text) || !strcmp((*link)->text, remark.text)))
			return;
	*link = memcpy(allocate(sizeof(remark)), &remark, sizeof(remark));
}

void problem(struct check *check, const char *place, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	add(check, (struct remark){ .problem = true, .place = place }, format, args);
	va_end(args);
}

void note(struct check *check, const char *place, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	add(check, (struct remark){ .place = place }, format, args);
	va_end(args);
}

/* A problem of the present display with the line @rival, which may be NULL. */
void clash(struct check *check, const struct line *rival, const char *format, ...)
{
	struct remark remark = { .problem = true, .place = check->display->line->place,
				 .rival = rival };
	va_list args;

	va_start(args, format);
	add(check, remark, format, args);
	va_end(args);
}

/* For a line that a display depends on, and the includes that lead to it. */
void check_spelling(struct check *check, const struct line *line)
{
	for (; line; line = line->included_by) {
		const char *form = line_is(line, "include") ? "%s %s" : "%s=%s";

		if (!strcmp(line->flaws, FLAW_MARK))
			problem(check, line->place,
				"a byte-order mark hides this line; save the file without it");
		else if (*line->flaws)
			problem(check, line->place,
				"the firmware does not understand %s; write the line as: %s",
				line->flaws, format_text(form, line->key, line->value));
		else if (line->length > LINE_LIMIT)
			problem(check, line->place,
				"the firmware cuts a line after %d characters; %s", LINE_LIMIT,
				"move some parameters to a dtparam= line below it");
	}
}

void remark_print(const struct remark *remark)
{
	printf("%s%s\n", remark->problem ? "" : "note: ",
	       join(remark->place ?: "", ": ", remark->text));
}
