// SPDX-License-Identifier: GPL-2.0
/* vfdctl: attach, inspect and set up Noritake Itron displays. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "message.h"

static const struct command *const commands[] = {
	&setup_command,
	&attach_command,
	&list_command,
	&pattern_command,
	&show_command,
	&screenshot_command,
	&scroll_command,
	&stop_command,
	&macro_command,
	&splash_command,
	&eeprom_command,
	&set_command,
	&console_command,
	&doctor_command,
};

static void show_help(FILE *file)
{
	fputs("Usage: vfdctl COMMAND [OPTION]... [OPERAND]...\n"
	      "Attach, inspect and set up Noritake Itron graphic displays.\n\n", file);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(file, "  %-11s %s\n", commands[i]->name, commands[i]->summary);
	fputs("\nSee vfdctl COMMAND --help, vfdctl --version, and vfdctl(1).\n", file);
}

static int run(int argc, char **argv)
{
	if (!argc) {
		show_help(stderr);
		return EXIT_USAGE;
	}
	if (!strcmp(argv[0], "--help") || !strcmp(argv[0], "-h")) {
		show_help(stdout);
		return EXIT_SUCCESS;
	}
	if (!strcmp(argv[0], "--version")) {
		puts("vfdctl " VFD_VERSION);
		return EXIT_SUCCESS;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i]->name))
			return commands[i]->run(options_parse(commands[i], argc, argv));
	die_usage("unknown command '%s'; see vfdctl --help", argv[0]);
}

int main(int argc, char **argv)
{
	int status = run(argc - 1, argv + 1);

	if (fflush(stdout) || ferror(stdout))
		die_errno("standard output");
	return status;
}
