// SPDX-License-Identifier: GPL-2.0
/*
 * One line of config.txt. The firmware takes key=value and little else, and passes
 * over the rest in silence. So a line is read as its writer meant it, and each
 * liberty that this takes is noted as a flaw.
 */

#include <ctype.h>
#include <regex.h>
#include <string.h>

#include "boot/lines.h"

#define BLANKS		" \t\r"
#define NO_BREAK_SPACE	"\xc2\xa0"

/* Returns @name in lower case, without what word processors and web pages put in for ASCII. */
char *plain_name(const char *name)
{
	static const char *const lookalikes[][2] = {
		{ "\u00d7", "x" }, { "\u2010", "-" }, { "\u2011", "-" }, { "\u2013", "-" },
		{ "\u2014", "-" }, { "\u2212", "-" }, { "\u200b", "" }, { NO_BREAK_SPACE, " " },
	};
	char *plain = allocate(strlen(name) + 1), *at = plain;

	while (*name) {
		size_t i = 0;

		while (i < ARRAY_SIZE(lookalikes) && !starts_with(name, lookalikes[i][0]))
			i++;
		if (i < ARRAY_SIZE(lookalikes)) {
			at = stpcpy(at, lookalikes[i][1]);
			name += strlen(lookalikes[i][0]);
		} else {
			*at++ = tolower((unsigned char)*name++);
		}
	}
	return plain;
}

static void add_flaw(struct line *line, const char *flaw)
{
	if (!strstr(line->flaws, flaw))
		line->flaws = join(line->flaws, " or ", flaw);
}

/* Cuts the characters of @set off both ends. They are @flaw, unless that is NULL. */
static char *trim(struct line *line, char *text, const char *set, const char *flaw)
{
	size_t before = strlen(text), len;

	text += strspn(text, set);
	for (len = strlen(text); len && strchr(set, text[len - 1]);)
		text[--len] = '\0';
	if (flaw && len != before)
		add_flaw(line, flaw);
	return text;
}

static char *tidy_value(struct line *line, char *value)
{
	value = trim(line, value, BLANKS, "spaces round '=' and ','");
	return trim(line, value, "\"'", "quotation marks");
}

static char *tidy_name(struct line *line, char *name)
{
	char *plain = plain_name(name);

	if (strcasecmp(plain, name))
		add_flaw(line, "a character that only looks like ASCII");
	if (strpbrk(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
		add_flaw(line, "upper case in a name");
	return tidy_value(line, plain);
}

/* Tidies "name,name=value,...". An overlay's name may end in a colon instead. */
static char *tidy_list(struct line *line, char *list)
{
	char *tidy = "", *word, *separator = "";

	if (line_is(line, "dtoverlay") && list[strcspn(list, ",:")] == ':')
		*strchr(list, ':') = ',';

	for (; (word = strsep(&list, ",")); separator = ",") {
		char *name = tidy_name(line, strsep(&word, "="));

		tidy = format_text("%s%s%s%s%s", tidy, separator, name, word ? "=" : "",
				   word ? tidy_value(line, word) : "");
	}
	return tidy;
}

/* Returns where @pattern, an extended regular expression, first matches, or NULL. */
static char *search(char *text, const char *pattern)
{
	regmatch_t match;
	regex_t regex;
	int missed;

	regcomp(&regex, pattern, REG_EXTENDED | REG_ICASE);
	missed = regexec(&regex, text, 1, &match, 0);
	regfree(&regex);
	return missed ? NULL : text + match.rm_so;
}

static char *cut_comment(struct line *line, char *text)
{
	/* Only a label has any use for these characters. */
	char *comment = search(text, strstr(text, "label=") ? "[ \t](#|;|//)" : "#|;|[ \t]//");

	if (comment) {
		*comment = '\0';
		add_flaw(line, FLAW_COMMENT);
	}
	return trim(line, text, BLANKS, NULL);
}

/* Returns the value. */
static char *take_key(struct line *line, char *text)
{
	char *whole = format_text("%s", text), *value = text, *overlay;
	bool include = !strncasecmp(text, "include", strlen("include"));
	size_t len = include ? strlen("include") : strcspn(text, "=");

	line->key = tidy_name(line, format_text("%.*s", (int)len, text));
	value += len;
	if (include && *value && strchr(BLANKS "=", *value)) {
		if (value[strspn(value, BLANKS)] == '=')
			add_flaw(line, "an '=' behind include");
		return value + strspn(value, BLANKS "=");
	}

	if (line_is(line, "device_tree_overlay"))
		line->key = "dtoverlay";
	if (line_is(line, "device_tree_param"))
		line->key = "dtparam";
	if (line_is(line, "dtoverlay") && *value)
		return value + 1;

	overlay = search(whole, "noritake-(uart|uart-pi5|spi|i2c|parallel)([,:]|$)");
	if (overlay && !strstr(whole, "label=noritake")) {
		line->key = "dtoverlay";
		add_flaw(line, "an overlay without dtoverlay= before it");
		return overlay;
	}
	if (include)
		line->key = "";
	return *value ? value + 1 : value;
}

bool line_parse(struct line *line, const char *text)
{
	char *copy = format_text("%s", text), *value, *space;

	line->flaws = "";
	if (starts_with(copy, BYTE_ORDER_MARK)) {
		copy += strlen(BYTE_ORDER_MARK);
		add_flaw(line, FLAW_MARK);
	}
	while ((space = strstr(copy, NO_BREAK_SPACE))) {
		memset(space, ' ', strlen(NO_BREAK_SPACE));
		add_flaw(line, "a no-break space");
	}

	copy = trim(line, copy, BLANKS, NULL);
	if (!*copy || *copy == '#' || *copy == ';' || starts_with(copy, "//"))
		return false;
	if (*copy == '[' && strchr(copy, ']')) {
		*strchr(copy, ']') = '\0';
		line->key = "[]";
		line->value = plain_name(copy + 1);
		return true;
	}

	value = take_key(line, cut_comment(line, copy));
	line->value = line_is(line, "dtoverlay dtparam") ? tidy_list(line, value) :
							   tidy_value(line, value);
	return true;
}
