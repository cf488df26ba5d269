// SPDX-License-Identifier: GPL-2.0
/* vfdctl list: the displays, for people or as JSON. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"
#include "message.h"
#include "sysfs.h"

#define LINE_COLUMNS	80
#define LABEL_COLUMNS	11

static const char *json;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "json", NULL, "print an array with an object for each display", &json, .letter = 'j' },
	{ }
};

static char **words_of(const struct display *display, const char *name)
{
	char *text = format_text("%s", display_text(display, name));
	char **words = allocate((strlen(text) + 1) * sizeof(*words));
	size_t count = 0;

	for (char *word = strtok(text, " "); word; word = strtok(NULL, " "))
		words[count++] = word;
	return words;
}

/* Each counter's name and value, with @before and @between around the name. */
static char **counters_of(const struct display *display, const char *before, const char *between)
{
	char *dir = format_text("%s/statistics", display->dir);
	char **names = sysfs_list(dir, "*");

	for (char **name = names; *name; name++)
		*name = format_text("%s%s%s%lld", before, *name, between, sysfs_number(dir, *name));
	return names;
}

static void print_words(const char *label, char **words)
{
	int column = 0;

	for (; *words; words++) {
		if (column + 1 + strlen(*words) > LINE_COLUMNS)
			column = printf("\n%*s", LABEL_COLUMNS, "") - 1;
		else if (!column)
			column = printf("  %-*s", LABEL_COLUMNS - 2, label);
		column += printf(" %s", *words);
	}
	if (column)
		putchar('\n');
}

static void print_plain(const struct display *display)
{
	long long address = sysfs_number(display->dir, "address");

	printf("%s: %s, %ux%u, %s %s%s, %s\n", display->name, display->model_name, display->width,
	       display->height, display_text(display, "bus"),
	       sysfs_target(display->dir, "device") ?: "",
	       address >= 0 ? format_text(", address %lld", address) : "",
	       display_text(display, "state"));
	print_words("devices:", display_devices(display));
	print_words("lines:", words_of(display, "lines"));
	print_words("options:", words_of(display, "options"));
	print_words("counters:", counters_of(display, "", "="));
}

static void print_members(const char *key, const char *brackets, const char *quote, char **words)
{
	printf(",\n    \"%s\": %c", key, brackets[0]);
	for (char **word = words; *word; word++)
		printf("%s%s%s%s", word == words ? "" : ", ", quote, *word, quote);
	putchar(brackets[1]);
}

/* The kernel's names hold nothing that JSON would have to escape. */
static void print_json(const struct display *display)
{
	static const char *const texts[] = { "model", "family", "bus", "state" };
	static const char *const numbers[] = { "width", "height", "rotation", "speed", "address" };

	printf("  {\n    \"name\": \"%s\"", display->name);
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		printf(",\n    \"%s\": \"%s\"", texts[i], display_text(display, texts[i]));
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		long long value = sysfs_number(display->dir, numbers[i]);

		printf(",\n    \"%s\": %s", numbers[i],
		       value < 0 ? "null" : format_text("%lld", value));
	}
	printf(",\n    \"parent\": \"%s\"", sysfs_target(display->dir, "device") ?: "");
	print_members("devices", "[]", "\"", display_devices(display));
	print_members("lines", "[]", "\"", words_of(display, "lines"));
	print_members("options", "[]", "\"", words_of(display, "options"));
	print_members("statistics", "{}", "", counters_of(display, "\"", "\": "));
	printf("\n  }");
}

static int run(char **operands)
{
	struct display **displays = displays_chosen();

	if (json) {
		putchar('[');
		for (size_t i = 0; displays[i]; i++) {
			puts(i ? "," : "");
			print_json(displays[i]);
		}
		puts(*displays ? "\n]" : "]");
		return EXIT_SUCCESS;
	}

	if (!*displays)
		say("there is no display; vfdctl doctor looks for the cause");
	for (; *displays; displays++)
		print_plain(*displays);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.operands = "",
	.summary = "List the displays with their devices, state and counters",
	.options = options,
	.run = run,
};
