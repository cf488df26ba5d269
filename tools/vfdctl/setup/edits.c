// SPDX-License-Identifier: GPL-2.0
/* Changes to whole lines of the boot files. All else stays byte for byte, line ends too. */

#include <stdio.h>
#include <string.h>

#include "setup/setup.h"

/* Keeps the list in the order of each file. A line is changed only once. */
void edit_add(struct edit **edits, struct edit edit)
{
	while (*edits && ((*edits)->file != edit.file || (*edits)->start < edit.start))
		edits = &(*edits)->next;
	if (*edits && (*edits)->start == edit.start)
		return;
	edit.next = *edits;
	*edits = memcpy(allocate(sizeof(edit)), &edit, sizeof(edit));
}

static unsigned int newlines(const char *text, size_t len)
{
	unsigned int count = 0;

	while (len--)
		count += text[len] == '\n';
	return count;
}

static char *with_line_ends(const char *lines, const char *end)
{
	char *rest = format_text("%s", lines), *result = strsep(&rest, "\n");

	while (rest)
		result = format_text("%s%s%s", result, end, strsep(&rest, "\n"));
	return result;
}

/* Numbers each line of the changed file by the line of the original that it comes from. */
static unsigned int *trace_lines(const struct boot_file *file, const struct edit *edits)
{
	unsigned int count = newlines(file->text, strlen(file->text)) + 1, row = 0, number = 1;
	unsigned int *numbers = allocate(count * sizeof(*numbers));

	for (; edits; edits = edits->next) {
		if (edits->file != file || !edits->length)
			continue;
		for (unsigned int above = newlines(file->original, edits->start); number <= above;)
			numbers[row++] = number++;
		for (int added = newlines(edits->text, strlen(edits->text)); added; added--)
			numbers[row++] = number;
	}
	while (row < count)
		numbers[row++] = number++;
	return numbers;
}

static void try_on(struct boot_file *file, const struct edit *edits)
{
	const char *old = file->original ?: "", *end = strstr(old, "\r\n") ? "\r\n" : "\n";
	char *text = "";
	size_t done = 0;

	file->text = file->original;
	file->numbers = NULL;
	for (const struct edit *edit = edits; edit; edit = edit->next) {
		if (edit->file != file)
			continue;
		text = format_text("%s%.*s", text, (int)(edit->start - done), old + done);
		if (!edit->length && *text && text[strlen(text) - 1] != '\n')
			text = join(text, "", end);
		text = format_text("%s%s%s", text, with_line_ends(edit->text, end),
				   edit->length ? "" : end);
		done = edit->start + edit->length;
		file->text = join(text, "", old + done);
	}
	if (file->text != file->original)
		file->numbers = trace_lines(file, edits);
}

/* Gives the card's files these changes and no others, in memory. */
void edits_try(struct card *card, const struct edit *edits)
{
	for (struct boot_file *file = card->files; file; file = file->next)
		try_on(file, edits);
}

void edits_show(const struct edit *edits)
{
	for (; edits; edits = edits->next) {
		const struct boot_file *file = edits->file;

		if (edits->length)
			printf("\nIn %s, line %u:\n  - %.*s\n", file->path,
			       newlines(file->original, edits->start) + 1, (int)edits->length,
			       file->original + edits->start);
		else
			printf("\nAt the end of %s:\n", file->path);
		printf("  + %s\n", with_line_ends(edits->text, "\n  + "));
	}
}
