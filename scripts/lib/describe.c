// SPDX-License-Identifier: GPL-2.0
/*
 * describe MODEL SETTINGS
 *
 * Checks a module's settings before a guest boots, and prints what its wiring
 * depends on, as 0 or 1: a reset pin, an output, busy being low, GU-7000.
 * Prints the reason instead, and fails, if there is no such module.
 */
#include <stdlib.h>

#include "../../sim/core/sim.h"

static int no_such_model(const char *name)
{
	const struct vsim_model *model;
	unsigned int i;

	printf("no model '%s'; there are:", name);
	for (i = 0; (model = vsim_model_at(i)); i++)
		printf(" %s", model->name);
	putchar('\n');
	return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
	static struct vsim_settings settings;
	const struct vsim_model *model;
	char reason[VSIM_MESSAGE_SIZE];

	if (argc != 3) {
		puts("usage: describe MODEL SETTINGS");
		return EXIT_FAILURE;
	}

	model = vsim_model_find(argv[1]);
	if (!model)
		return no_such_model(argv[1]);

	vsim_settings_init(&settings, model);
	if (vsim_settings_parse(&settings, argv[2], reason, sizeof(reason))) {
		puts(reason);
		return EXIT_FAILURE;
	}

	printf("%d %d %d %d\n", !!(model->features & VSIM_HAS_RESET),
	       !!(model->features & VSIM_HAS_REPLIES), !settings.busy_level,
	       model->family == VSIM_GU7000);
	return EXIT_SUCCESS;
}
