// SPDX-License-Identifier: GPL-2.0
/*
 * What a 79xx adds to the GU-7000 family: larger fonts, and images in flash.
 * The flash is not kept, so an image from it is unknown.
 */
#include "module.h"

#define FLASH_BYTES	0x80000
#define BANK_BYTES	0x8000
#define FROM_FLASH	1
#define FROM_DISPLAY	2

void vsim_gu79_font(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;
	u8 function = sim->gu.prefix[3], n = sim->gu.args[0];

	if (function == 0x01 && vsim_gu_in_limit(sim, n, 1, 2, "the font size"))
		set->font = n - 1;
	if (function == 0x02 && vsim_gu_in_limit(sim, n, 0, 1, "the two-byte switch"))
		set->two_byte = n;
	if (function == 0x0f && vsim_gu_in_limit(sim, n, 0, GU_TRADITIONAL_CHINESE, "the language"))
		set->language = n;
}

static void draw_unknown(struct vsim *sim, struct vsim_rect r)
{
	r = vsim_overlap(r, vsim_gu_area(sim));
	vsim_gu_spend_on_cells(sim, r, GU_MOVE_CELL_US);
	vsim_spoil(sim, r);
	vsim_gu_drew(sim);
}

bool vsim_gu79_address_valid(const struct vsim *sim, int at, int value)
{
	return value < FLASH_BYTES;
}

void vsim_gu79_flash_image(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct gu *gu = &sim->gu;

	if (win->x_open || win->y_open)
		draw_unknown(sim, vsim_gu_area(sim));
	else
		draw_unknown(sim, vsim_rect(win->x, win->y, vsim_gu_word(gu, 6),
					    vsim_gu_word(gu, 8) * 8));
}

/* The memory, the address, the column's height and the two offsets of a copy. */
bool vsim_gu79_source_valid(const struct vsim *sim, int at, int value)
{
	if (at == 4)
		return value == FROM_FLASH || value == FROM_DISPLAY;
	if (sim->gu.args[4] == FROM_FLASH)
		return value < FLASH_BYTES;
	if (at < 10)
		return !value;
	return value < (at == 10 ? sim->model->memory_width : sim->model->height);
}

void vsim_gu79_copy(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	if (gu->args[4] == FROM_DISPLAY)
		vsim_gu_copy(sim);
	else
		draw_unknown(sim, vsim_rect(vsim_gu_word(gu, 0), vsim_gu_word(gu, 2),
					    vsim_gu_word(gu, 14), vsim_gu_word(gu, 16)));
}

void vsim_gu79_write_bank(struct vsim *sim)
{
	if (!vsim_gu_in_limit(sim, sim->gu.args[0], 0, FLASH_BYTES / BANK_BYTES - 1, "the bank"))
		return;
	vsim_eeprom_write(sim, "FROM bit image definition");
	sim->set.flash_written = true;
	sim->gu.data_len = BANK_BYTES;
}

void vsim_gu79_end_rewrite(struct vsim *sim)
{
	sim->gu.state = GU_NORMAL;
	vsim_gu_initialise(sim);
}
