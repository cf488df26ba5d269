// SPDX-License-Identifier: GPL-2.0
/* noritake-vfd-check: a program of its own, which needs none of vfdctl's image libraries. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "boot/check.h"
#include "message.h"

static int usage(FILE *file, int status)
{
	fputs("Usage: noritake-vfd-check [--boot DIR] [--board BOARD]\n\n"
	      "Checks the dtoverlay=noritake-* lines of config.txt, and cmdline.txt, before a\n"
	      "reboot. Prints each problem with its cure, and fails if there is one.\n\n"
	      "  --boot DIR     the boot partition, if it is not this machine's\n"
	      "  --board BOARD  the Raspberry Pi that it is for: " BOARD_NAMES "\n", file);
	return status;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "boot", required_argument, NULL, 'd' },
		{ "board", required_argument, NULL, 'b' },
		{ "next-step", no_argument, NULL, 'n' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const struct board *board = NULL;
	const char *dir = NULL;
	bool next_step = false;
	struct card card;
	int key;

	while ((key = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		if (key == 'h')
			return usage(stdout, EXIT_SUCCESS);
		if (key == 'd' && *optarg)
			dir = optarg;
		else if (key == 'b' && board_named(optarg))
			board = board_named(optarg);
		else if (key == 'n')
			next_step = true;
		else
			return usage(stderr, EXIT_USAGE);
	}
	if (optind < argc)
		return usage(stderr, EXIT_USAGE);

	card_open(&card, dir, board);
	return check_and_print(&card, next_step);
}
