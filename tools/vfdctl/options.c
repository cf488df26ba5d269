// SPDX-License-Identifier: GPL-2.0
/* The command line. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "options.h"

/* What getopt_long() returns for a table's first row, clear of every letter. */
#define FIRST_ROW	256

/* Decimal, or hexadecimal behind 0x. */
u32 parse_number(const char *what, const char *text, u32 min, u32 max)
{
	char *end;
	unsigned long long value = strtoull(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);

	if (!isdigit((unsigned char)*text) || *end)
		die_usage("%s: '%s' is not a number", what, text);
	if (value < min || value > max)
		die_usage("%s: %s is out of range; allowed: %u to %u", what, text, min, max);
	return value;
}

/* Returns the place of @text among the space-separated @choices. */
unsigned int parse_choice(const char *what, const char *text, const char *choices)
{
	const char *word = choices;

	for (unsigned int i = 0; *word; i++) {
		size_t len = strcspn(word, " ");

		if (len == strlen(text) && !strncasecmp(word, text, len))
			return i;
		word += len + strspn(word + len, " ");
	}
	die_usage("%s: '%s' is unknown; allowed: %s", what, text, choices);
}

static noreturn void show_help(const struct command *command)
{
	printf("Usage: vfdctl %s [OPTION]...%s%s\n%s.\n", command->name,
	       *command->operands ? " " : "", command->operands, command->summary);
	if (command->details)
		printf("\n%s", command->details);

	putchar('\n');
	for (const struct option_row *row = command->options; row->name; row++)
		printf("  %-3s --%-20s %s\n", row->letter ? format_text("-%c,", row->letter) : "",
		       format_text("%s %s", row->name, row->argument ?: ""), row->help);
	printf("  -h, --%-20s show this help\n", "help");
	exit(EXIT_SUCCESS);
}

static void take(const struct option_row *row)
{
	if (row->text)
		*row->text = row->argument ? optarg : row->name;
	if (row->number)
		*row->number = parse_number(format_text("--%s", row->name), optarg, 0, INT32_MAX);
	if (row->flags)
		*row->flags |= row->flag;
}

static void take_options(const struct command *command, int argc, char **argv)
{
	const struct option_row *rows = command->options;
	struct option *longs;
	char *letters;
	int count = 0, key;

	while (rows[count].name)
		count++;
	longs = allocate((count + 2) * sizeof(*longs));
	letters = ":h";
	for (int i = 0; i < count; i++) {
		longs[i] = (struct option){ rows[i].name, !!rows[i].argument, NULL, FIRST_ROW + i };
		if (rows[i].letter)
			letters = format_text("%s%c%s", letters, rows[i].letter,
					      rows[i].argument ? ":" : "");
	}
	longs[count] = (struct option){ "help", no_argument, NULL, 'h' };

	while ((key = getopt_long(argc, argv, letters, longs, NULL)) != -1) {
		if (key == 'h')
			show_help(command);
		if (key == ':')
			die_usage("%s needs a value", argv[optind - 1]);
		if (key == '?')
			die_usage("%s does not take %s; see vfdctl %s --help", command->name,
				  optopt && optopt < FIRST_ROW ? format_text("-%c", optopt) :
				  argv[optind - 1], command->name);
		for (int i = 0; i < count; i++)
			if (key == FIRST_ROW + i || key == rows[i].letter)
				take(&rows[i]);
	}
}

/* Fills in what the command's options point to, and returns the operands. */
char **options_parse(const struct command *command, int argc, char **argv)
{
	if (command->prepare)
		command->prepare();
	take_options(command, argc, argv);

	if (argc - optind < command->min_operands)
		die_usage("%s needs %s; see vfdctl %s --help", command->name, command->operands,
			  command->name);
	if (argc - optind > command->max_operands)
		die_usage("%s does not take '%s'; see vfdctl %s --help", command->name,
			  argv[optind + command->max_operands], command->name);
	return argv + optind;
}
