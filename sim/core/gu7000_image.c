// SPDX-License-Identifier: GPL-2.0
/* GU-7000 and GU-3000: bit images, sent column by column with bit 7 on top, and copies. */
#include "module.h"

static const enum vsim_pen mixture_pens[] = { PEN_OVERWRITE, PEN_OR, PEN_AND, PEN_XOR };

void vsim_gu_put(struct vsim *sim, int x, int y, u8 dot)
{
	vsim_put(sim, x, y, dot, mixture_pens[sim->gu.set.mixture]);
}

void vsim_gu_spend_on_cells(struct vsim *sim, struct vsim_rect r, int cell_us)
{
	vsim_spend_us(sim, r.w * ((r.h + 7) / 8) * cell_us);
}

/* Whether it matters that a GU-3000 may count coordinates from its user window's corner. */
bool vsim_gu_origin_open(const struct vsim *sim)
{
	const struct gu_settings *set = &sim->gu.set;
	struct vsim_rect area = set->windows[set->window].area;

	return sim->model->family == VSIM_GU3000 && (area.x || area.y);
}

/* Follows every change to display memory. */
void vsim_gu_drew(struct vsim *sim)
{
	if (vsim_gu_displaced(sim))
		vsim_spoil_all(sim);
}

void vsim_gu_drew_at_cursor(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);

	if (win->x_open || win->y_open)
		vsim_spoil(sim, vsim_gu_area(sim));
	vsim_gu_drew(sim);
}

/* For a command that brings its own coordinates. */
void vsim_gu_drew_at_dot(struct vsim *sim)
{
	if (vsim_gu_origin_open(sim))
		vsim_spoil(sim, vsim_gu_area(sim));
	vsim_gu_drew(sim);
}

static void expect_image(struct gu *gu, struct vsim_rect image)
{
	gu->image = image;
	gu->data_len = image.w * ((image.h + 7) / 8);
}

void vsim_gu_image(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct gu *gu = &sim->gu;

	expect_image(gu, vsim_rect(win->x, win->y, vsim_gu_word(gu, 0), vsim_gu_word(gu, 2) * 8));
}

void vsim_gu_dot_image(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	expect_image(gu, vsim_rect(vsim_gu_word(gu, 0), vsim_gu_word(gu, 2),
				   vsim_gu_word(gu, 4), vsim_gu_word(gu, 6)));
}

void vsim_gu_image_data(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;
	struct vsim_rect clip = vsim_overlap(gu->image, vsim_gu_area(sim));
	int cells = (gu->image.h + 7) / 8;
	int x = gu->image.x + gu->data_index / cells, y = gu->image.y + gu->data_index % cells * 8;
	bool at_cursor = gu->prefix[2] == 'f';

	if (gu->set.reverse)
		byte = ~byte;
	for (int i = 0; i < 8; i++)
		if (vsim_inside(clip, x, y + i))
			vsim_gu_put(sim, x, y + i, byte >> (7 - i) & 1);

	if (!vsim_gu_data_ends(gu))
		return;
	if (at_cursor)
		vsim_gu_drew_at_cursor(sim);
	else
		vsim_gu_drew_at_dot(sim);
}

void vsim_gu_copy(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	struct vsim_rect to = vsim_rect(vsim_gu_word(gu, 0), vsim_gu_word(gu, 2),
					vsim_gu_word(gu, 14), vsim_gu_word(gu, 16));
	int dx = vsim_gu_word(gu, 10) - to.x, dy = vsim_gu_word(gu, 12) - to.y;
	/* In display screen mode, whether the source may lie in the other area is open. */
	struct vsim_rect readable = gu->set.window ? vsim_memory(sim) : vsim_gu_area(sim);

	to = vsim_overlap(to, vsim_gu_area(sim));
	vsim_gu_spend_on_cells(sim, to, GU_MOVE_CELL_US);

	for (int x = to.x; x < to.x + to.w; x++) {
		for (int y = to.y; y < to.y + to.h; y++) {
			u8 dot = vsim_get(sim, x + dx, y + dy) ^ gu->set.reverse;

			vsim_gu_put(sim, x, y,
				    vsim_inside(readable, x + dx, y + dy) ? dot : dot | DOT_OPEN);
		}
	}
	if (vsim_overlap(to, vsim_rect(to.x + dx, to.y + dy, to.w, to.h)).w)
		vsim_spoil(sim, to);
	vsim_gu_drew(sim);
}
