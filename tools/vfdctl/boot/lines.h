/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_LINES_H
#define VFDCTL_BOOT_LINES_H

#include "boot/card.h"

/* The firmware reads no more of a line. */
#define LINE_LIMIT	98

#define FLAW_COMMENT	"a comment behind a setting"
#define FLAW_MARK	"a byte-order mark"

/**
 * struct line - a setting of config.txt or of a file that it includes
 * @next: in the order in which the firmware reads them
 * @file: where it is
 * @start: its offset in that file's text
 * @length: its bytes, without the line end
 * @place: file and line number, for a message
 * @key: what it sets, as the writer meant it
 * @value: likewise
 * @flaws: what the firmware does not understand in it, or ""
 * @odds: whether it applies
 * @doubts: the filters that keep @odds from SURELY, as in "[cm4] [gpio4=1]"
 * @included_by: the line that brought its file in, or NULL
 */
struct line {
	struct line *next;
	struct boot_file *file;
	size_t start;
	size_t length;
	const char *place;
	const char *key;
	const char *value;
	const char *flaws;
	enum odds odds;
	const char *doubts;
	const struct line *included_by;
};

/**
 * struct lines - all of config.txt
 * @first: its settings
 * @filtered: a line that is added at the end needs an [all] above it
 */
struct lines {
	struct line *first;
	bool filtered;
};

struct lines lines_read(struct card *card);

/* Splits up a setting that has no line end. Returns false for a comment or an empty line. */
bool line_parse(struct line *line, const char *text);
char *plain_name(const char *name);

static inline bool line_is(const struct line *line, const char *key)
{
	return has_word(key, line->key);
}

static inline bool line_is_display(const struct line *line)
{
	return line_is(line, "dtoverlay") && starts_with(line->value, "noritake");
}

#endif
