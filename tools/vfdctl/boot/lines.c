// SPDX-License-Identifier: GPL-2.0
/* config.txt as a list of settings: follows its includes and its conditional filters. */

#include <string.h>

#include "boot/lines.h"

/* No real line is near this long, and the work on one grows with its square. */
#define PARSE_LIMIT	1024
#define INCLUDES_MAX	64

/* A filter replaces the last one of its kind, and adds to the others. */
enum filter_kind {
	BY_MODEL,
	BY_MONITOR,
	BY_SERIAL_NUMBER,
	BY_GPIO,
	BY_NONE,
	BY_OTHER,
	FILTER_KINDS,
};

struct reader {
	struct card *card;
	struct lines lines;
	struct line **tail;
	const char *filters[FILTER_KINDS];
	unsigned int includes;
};

static enum filter_kind kind_of(const char *filter)
{
	if (is_model_filter(filter))
		return BY_MODEL;
	if (starts_with(filter, "edid="))
		return BY_MONITOR;
	if (starts_with(filter, "0x"))
		return BY_SERIAL_NUMBER;
	if (starts_with(filter, "gpio"))
		return BY_GPIO;
	return strcmp(filter, "none") ? BY_OTHER : BY_NONE;
}

static void take_filter(struct reader *reader, const struct line *line)
{
	bool all = !strcmp(line->value, "all");

	if (all)
		memset(reader->filters, 0, sizeof(reader->filters));
	else
		reader->filters[kind_of(line->value)] = line->value;
	reader->lines.filtered = !all || *line->flaws ||
				 (line->included_by && line->included_by->odds != SURELY);
}

static void weigh(const struct reader *reader, struct line *line)
{
	line->odds = line->included_by ? line->included_by->odds : SURELY;
	line->doubts = line->included_by ? line->included_by->doubts : "";

	for (enum filter_kind kind = 0; kind < FILTER_KINDS; kind++) {
		const char *filter = reader->filters[kind];
		enum odds odds = kind == BY_NONE ? NEVER : PERHAPS;

		if (!filter)
			continue;
		if (kind == BY_MODEL)
			odds = board_passes(reader->card->board, filter);
		filter = format_text("[%s]", filter);
		if (odds != SURELY && !has_word(line->doubts, filter))
			line->doubts = join(line->doubts, " ", filter);
		line->odds = MIN(line->odds, odds);
	}
}

static bool is_being_read(const struct boot_file *file, const struct line *line)
{
	while (line && line->file != file)
		line = line->included_by;
	return line;
}

static void read_file(struct reader *reader, struct boot_file *file, const struct line *included_by)
{
	const char *text = file->text ?: "", *at = text;

	for (unsigned int row = 0; *at; row++) {
		struct line parsed = { .file = file, .start = at - text };
		size_t len = strcspn(at, "\n");
		struct line *line;

		parsed.length = len - (len && at[len - 1] == '\r');
		at += len + !!at[len];
		if (!line_parse(&parsed, format_text("%.*s", (int)MIN(parsed.length, PARSE_LIMIT),
						     text + parsed.start)))
			continue;

		line = memcpy(allocate(sizeof(parsed)), &parsed, sizeof(parsed));
		line->place = format_text("%s:%u", file->name,
					  file->numbers ? file->numbers[row] : row + 1);
		line->included_by = included_by;
		weigh(reader, line);
		*reader->tail = line;
		reader->tail = &line->next;

		if (line_is(line, "[]"))
			take_filter(reader, line);
		if (line_is(line, "include") && line->odds != NEVER &&
		    reader->includes++ < INCLUDES_MAX &&
		    !is_being_read(card_file(reader->card, line->value), line))
			read_file(reader, card_file(reader->card, line->value), line);
	}
}

struct lines lines_read(struct card *card)
{
	struct reader reader = { .card = card, .tail = &reader.lines.first };

	read_file(&reader, card_file(card, "config.txt"), NULL);
	return reader.lines;
}
