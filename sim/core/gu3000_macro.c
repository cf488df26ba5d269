// SPDX-License-Identifier: GPL-2.0
/* GU-3000 family: macros, which repeat until the host sends something. */
#include "module.h"

#define OLD_RAM_MACRO_BYTES	256
#define AREA_BYTES		(GU3_MACRO_BYTES / GU3_FLASH_MACROS)
#define PROGRAM_MACRO		0x80

void vsim_gu3_ram_macro(struct vsim *sim)
{
	int len = vsim_gu_word(&sim->gu, 0);

	if (!vsim_gu_in_limit(sim, len, 0,
			      vsim_gu3_is_b(sim) ? GU3_MACRO_BYTES : OLD_RAM_MACRO_BYTES,
			      "the macro's length"))
		return;
	sim->store->ram.macro_len = len;
	sim->gu.data_len = len;
}

void vsim_gu3_ram_macro_data(struct vsim *sim, u8 byte)
{
	sim->store->ram.macro[sim->gu.data_index] = byte;
}

/* The number and the length. On a B, a macro may run on into the areas after its own. */
bool vsim_gu3_flash_macro_valid(const struct vsim *sim, int at, int value)
{
	if (!at)
		return value >= 1 && value <= GU3_FLASH_MACROS;
	if (!vsim_gu3_is_b(sim))
		return value <= AREA_BYTES;
	return value <= GU3_MACRO_BYTES - (sim->gu.args[0] - 1) * AREA_BYTES;
}

void vsim_gu3_flash_macro(struct vsim *sim)
{
	struct gu3_macro *macros = sim->store->flash.macros;
	struct gu *gu = &sim->gu;
	int index = gu->args[0] - 1, len = vsim_gu_word(gu, 1), start = index * AREA_BYTES;

	vsim_gu3_flash_write(sim, "FROM macro definition");
	for (int i = 0; i < GU3_FLASH_MACROS; i++)
		if (i * AREA_BYTES < start + len && i * AREA_BYTES + macros[i].len > start)
			macros[i].len = 0;
	macros[index] = (struct gu3_macro){ len, gu->args[3], gu->args[4] };
	gu->data_len = len;
	if (!len)
		vsim_gu3_flash_wait(sim);
}

void vsim_gu3_flash_macro_data(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;

	sim->store->flash.macro_data[(gu->args[0] - 1) * AREA_BYTES + gu->data_index] = byte;
	if (vsim_gu_data_ends(gu))
		vsim_gu3_flash_wait(sim);
}

/* Number 0 is the macro in RAM. One that is not defined is ignored. */
static void start_macro(struct vsim *sim, u8 code)
{
	const struct gu3_store *store = sim->store;
	int number = code & ~PROGRAM_MACRO;
	struct gu3 *gu3 = &sim->gu3;

	if (number)
		gu3->macro = store->flash.macros[number - 1];
	else
		gu3->macro.len = store->ram.macro_len;
	if (!gu3->macro.len)
		return;
	/* The language of program macros is in no sheet at hand. */
	if (code & PROGRAM_MACRO) {
		vsim_spoil_all(sim);
		return;
	}
	gu3->macro_data = number ? &store->flash.macro_data[(number - 1) * AREA_BYTES] :
				   store->ram.macro;
	gu3->macro_at = 0;
	gu3->macro_replies = false;
	sim->running = true;
}

void vsim_gu3_run_macro(struct vsim *sim)
{
	const u8 *args = sim->gu.args;

	if (!vsim_gu_in_limit(sim, args[0] & ~PROGRAM_MACRO, 0, GU3_FLASH_MACROS, "the macro"))
		return;
	start_macro(sim, args[0]);
	sim->gu3.macro.character_ticks = args[1];
	sim->gu3.macro.idle_ticks = args[2];
}

void vsim_gu3_macro_at_start(struct vsim *sim)
{
	u8 code = sim->set.switches[GU3_SWITCH_MACRO];

	if ((code & ~PROGRAM_MACRO) <= GU3_FLASH_MACROS)
		start_macro(sim, code);
}

/* Executes one whole command. */
void vsim_gu3_macro_step(struct vsim *sim)
{
	struct gu3 *gu3 = &sim->gu3;
	struct gu *gu = &sim->gu;

	gu->in_macro = true;
	do
		vsim_gu3_take(sim, gu3->macro_data[gu3->macro_at++]);
	while (gu->count && gu3->macro_at < gu3->macro.len);
	/* What a macro that ends in mid-command does is open. */
	if (gu->count) {
		vsim_spoil_all(sim);
		vsim_gu_end_command(sim);
	}
	gu->in_macro = false;

	if (gu->prefix[0] >= ' ')
		vsim_block_us(sim, gu3->macro.character_ticks * sim->model->tick_us);
	if (gu3->macro_at < gu3->macro.len)
		return;
	gu3->macro_at = 0;
	sim->endless = true;
	/* At least one unit, or a short macro would keep the simulator's host busy. */
	vsim_block_us(sim, vsim_later(gu3->macro.idle_ticks, 1) * sim->model->tick_us);
}

bool vsim_gu3_ends_macro(const struct vsim *sim, u8 byte)
{
	return !sim->gu.set.macro_has_end_code || byte == sim->gu.set.macro_end_code;
}

void vsim_gu3_stop_macro(struct vsim *sim)
{
	sim->gu3.macro_data = NULL;
	sim->running = false;
	sim->endless = false;
	sim->gu.scroll_end = 0;
	if (!sim->gu.set.macro_keeps_screen)
		vsim_gu_clear(sim);
}
