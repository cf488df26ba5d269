// SPDX-License-Identifier: GPL-2.0
/* What each kind of module can do, whatever its size. */

#include <string.h>

#include "model.h"

static const struct generation generations[] = {
	{
		"a8", FAMILY_K6, HAS_SCROLL | HAS_LOCK | HAS_COMMS | HAS_BUFFER_SETTING | HAS_PORT,
		.macros = 8, .macro_bytes = 472,
		.speeds = { 4800, 9600, 19200, 38400, 57600, 76800, 1200, 2400 },
	}, {
		"a4", FAMILY_K6, HAS_LOCK | HAS_COMMS | HAS_PORT,
		.macros = 8, .macro_bytes = 480,
		.speeds = { 4800, 9600, 19200, 38400 },
	}, {
		"a7", FAMILY_K6, HAS_SCROLL,
		.set_by = "the jumpers on CON2",
	}, {
		"c5", FAMILY_SIGN, HAS_SCROLL,
		.macros = 32, .macro_bytes = 1900,
		.set_by = "the three buttons on its back",
	}, {
		"", FAMILY_GU7000, HAS_SCROLL,
		.set_by = "its jumpers",
	},
};

const struct generation *generation_of(const char *model)
{
	const struct generation *row = generations;

	while (strlen(model) < strlen(row->suffix) ||
	       strcmp(model + strlen(model) - strlen(row->suffix), row->suffix))
		row++;
	return row;
}
