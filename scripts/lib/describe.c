// SPDX-License-Identifier: GPL-2.0
/*
 * describe MODEL SETTINGS
 *
 * Checks a module's settings before a guest boots, and prints what its wiring
 * and its node depend on, as lines of NAME=NUMBER. Prints the reason instead,
 * and fails, if there is no such module.
 */
#include <stdlib.h>

#include "../../sim/core/sim.h"

static int no_such_model(const char *name, const char *why)
{
	const struct vsim_model *model;
	unsigned int i;

	printf("no model '%s': %s. Among others, there are:", name, why);
	for (i = 0; (model = vsim_model_at(i)); i++)
		printf(" %s", model->name);
	putchar('\n');
	return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
	static struct vsim_settings settings;
	static struct vsim_model parsed;
	const struct vsim_model *model = &parsed;
	char reason[VSIM_MESSAGE_SIZE];
	const char *unknown;

	if (argc != 3) {
		puts("usage: describe MODEL SETTINGS");
		return EXIT_FAILURE;
	}

	unknown = vsim_model_parse(&parsed, argv[1]);
	if (unknown)
		return no_such_model(argv[1], unknown);

	vsim_settings_init(&settings, model);
	if (vsim_settings_parse(&settings, argv[2], reason, sizeof(reason))) {
		puts(reason);
		return EXIT_FAILURE;
	}

	printf("has_reset=%d\n", !!(model->features & VSIM_HAS_RESET));
	printf("has_replies=%d\n", !!(model->features & VSIM_HAS_REPLIES));
	printf("busy_is_low=%d\n", !settings.busy_level);
	printf("reset_inverted=%d\n", settings.reset_inverted);
	printf("is_gu7000=%d\n", model->family == VSIM_GU7000);
	printf("dma=%d\n", settings.dma);
	printf("strobe_is_low=%d\n", !!(model->features & VSIM_HAS_WRITE_STROBE));
	printf("is_sign=%d\n", model->family == VSIM_SIGN);
	printf("i2c_address=%d\naddress=%d\n", settings.i2c_address, settings.address);
	printf("web=%d\npacket=%d\n", settings.web, settings.packet);
	printf("buffer=%d\n", settings.buffered && model->features & VSIM_HAS_BUFFER_OPTION);
	return EXIT_SUCCESS;
}
