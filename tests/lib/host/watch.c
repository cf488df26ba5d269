// SPDX-License-Identifier: GPL-2.0
/* A simulated module whose glass is looked at after every command. */

#include <err.h>
#include <stdlib.h>

#include "scene.h"
#include "watch.h"

static const u8 *read_glass(struct watch *watch)
{
	vsim_glass_pbm(watch->sim, watch->file, watch->file_size);
	return watch->file + watch->file_size - watch->size;
}

static void on_command(void *ctx, const struct vsim_command *command)
{
	struct watch *watch = ctx;
	unsigned int strays = 0;
	const u8 *glass;

	watch->opcodes[command->opcode]++;
	if (!watch->to)
		return;

	glass = read_glass(watch);
	for (size_t i = 0; i < watch->size; i++)
		strays += __builtin_popcount((glass[i] ^ watch->to[i]) &
					     (glass[i] ^ watch->from[i]));
	watch->flickers += 4 * strays > watch->changing;
	watch->strays = max(watch->strays, strays);
	watch->arrived = !memcmp(glass, watch->to, watch->size);
	if (watch->look)
		watch->look(watch->look_ctx, glass, command->length);
}

/* @settings are those of vsim_settings_parse(). The model must outlast the watch. */
void watch_open(struct watch *watch, const struct vsim_model *model, const char *settings)
{
	struct vsim_hooks hooks = { .command = on_command, .ctx = watch };
	struct vsim_settings set;
	char why[VSIM_MESSAGE_SIZE];

	vsim_settings_init(&set, model);
	set.bus = VSIM_UART;
	set.untimed = true;
	if (vsim_settings_parse(&set, settings, why, sizeof(why)))
		errx(2, "%s", why);

	*watch = (struct watch){ .size = (model->width + 7) / 8 * model->height };
	watch->parallel = set.bus == VSIM_PARALLEL;
	watch->sim = vsim_init(calloc(1, vsim_size(model)), &set, &hooks);
	watch->file_size = vsim_glass_pbm(watch->sim, NULL, 0);
	watch->file = malloc(watch->file_size);
	vsim_power(watch->sim, 0, true);
}

void watch_close(struct watch *watch)
{
	free(watch->sim);
	free(watch->file);
	free(watch->from);
	free(watch->to);
}

/* Announces the frame that the following commands are to draw. */
void watch_expect(struct watch *watch, const struct vfd_picture *picture)
{
	watch->from = memcpy(watch->from ?: malloc(watch->size), read_glass(watch), watch->size);
	watch->to = watch->to ?: malloc(watch->size);
	scene_rows(picture, watch->to);

	watch->changing = 0;
	for (size_t i = 0; i < watch->size; i++)
		watch->changing += __builtin_popcount(watch->from[i] ^ watch->to[i]);
	watch->arrived = !watch->changing;
}

void watch_feed(struct watch *watch, const u8 *bytes, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (watch->parallel)
			vsim_parallel_byte(watch->sim, 0, bytes[i]);
		else
			vsim_uart_byte(watch->sim, 0, bytes[i], 0, VSIM_PARITY_NONE);
}

/* Says what is wrong, if anything is. */
bool watch_is_clean(const struct watch *watch)
{
	const struct vsim_violation *violation = vsim_violation_at(watch->sim, 0);

	if (violation)
		printf("# %s\n", violation->message);
	else if (vsim_unknown_dots(watch->sim))
		printf("# %u dots depend on an open point\n", vsim_unknown_dots(watch->sim));
	else if (watch->flickers)
		printf("# the glass flickered after %u commands\n", watch->flickers);
	else if (!watch->arrived)
		printf("# the glass does not show the frame\n");
	else
		return true;
	return false;
}
