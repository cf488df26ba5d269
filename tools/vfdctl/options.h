/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_OPTIONS_H
#define VFDCTL_OPTIONS_H

#include "util.h"

/**
 * struct option_row - one option, for the parser and for --help
 * @name: without its dashes; NULL ends a table
 * @argument: the name of its argument, or NULL if it takes none
 * @help: what it does
 * @text: receives the argument, or the name if it takes none
 * @number: receives the argument as a number
 * @flags: receives @flag
 * @flag: bits to set
 * @letter: its short form, or 0
 */
struct option_row {
	const char *name;
	const char *argument;
	const char *help;
	const char **text;
	u32 *number;
	u32 *flags;
	u32 flag;
	char letter;
};

/**
 * struct command - a subcommand
 * @name: as typed
 * @operands: for --help
 * @summary: likewise
 * @details: more lines for its own --help, or NULL
 * @min_operands: how many it needs
 * @max_operands: how many it takes
 * @options: its options
 * @prepare: sets the defaults of those options, or NULL
 * @run: does it, given the operands with NULL behind them; returns the exit status
 */
struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	int min_operands;
	int max_operands;
	const struct option_row *options;
	void (*prepare)(void);
	int (*run)(char **operands);
};

char **options_parse(const struct command *command, int argc, char **argv);
u32 parse_number(const char *what, const char *text, u32 min, u32 max);
unsigned int parse_choice(const char *what, const char *text, const char *choices);

#endif
