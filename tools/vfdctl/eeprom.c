// SPDX-License-Identifier: GPL-2.0
/* vfdctl eeprom: the lock that keeps line faults from changing a module for good. */

#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "raw.h"

static int run(char **operands)
{
	bool lock = parse_choice("eeprom", operands[0], "unlock lock");
	const struct display *display = display_chosen();
	struct raw raw;

	display_need(display, display->can->features & HAS_LOCK, "EEPROM lock");
	raw = raw_open_eeprom(display);
	raw_send(&raw, K6_ESC, lock ? K6_LOCK : K6_UNLOCK);

	printf("%s: %s\n", display->name,
	       lock ? "locked: it ignores macro store, splash and set until vfdctl eeprom unlock" :
		      "unlocked");
	return EXIT_SUCCESS;
}

const struct command eeprom_command = {
	.name = "eeprom",
	.operands = "lock|unlock",
	.summary = "Lock or unlock the module's EEPROM",
	.min_operands = 1,
	.max_operands = 1,
	.options = (const struct option_row[]){ DISPLAY_OPTION, { } },
	.run = run,
};
