// SPDX-License-Identifier: GPL-2.0
/* GU-3000 family: dots, lines and boxes, stored images, and the actions that replace the glass. */
#include "module.h"

#define MAX_SCROLL_SPEED	0x1f
#define RANDOM_TICKS		32
#define BEYOND_THE_WINDOW	0xffff

enum { SHAPE_LINE, SHAPE_BOX, SHAPE_FILL };

/* An image in some memory, and the dot of it that is drawn at the top left. */
struct source {
	enum gu3_memory memory;
	u32 address, bands;
	u32 x, y;
};

static int distance(int a, int b)
{
	return a > b ? a - b : b - a;
}

/* Whether reverse and mixing apply to a pen is open, unless they would change nothing. */
static u8 pen_dot(const struct vsim *sim, u8 pen)
{
	const struct gu_settings *set = &sim->gu.set;

	if (set->reverse || (set->mixture && set->mixture != (pen ? GU_MIX_OR : GU_MIX_AND)))
		return pen | DOT_OPEN;
	return pen;
}

static void fill(struct vsim *sim, struct vsim_rect r, u8 dot)
{
	r = vsim_overlap(r, vsim_gu_area(sim));
	vsim_gu_spend_on_cells(sim, r, GU_CLEAR_CELL_US);
	vsim_fill(sim, r, dot, PEN_OVERWRITE);
}

void vsim_gu3_dot(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	fill(sim, vsim_rect(vsim_gu_word(gu, 1), vsim_gu_word(gu, 3), 1, 1),
	     pen_dot(sim, gu->args[0]));
	vsim_gu_drew_at_dot(sim);
}

/* Parts of it may be two or more dots wide, so its neighbours in @box are unknown too. */
static void diagonal(struct vsim *sim, struct vsim_rect box, bool rising, u8 dot)
{
	struct vsim_rect clip = vsim_overlap(box, vsim_gu_area(sim));
	int steps = max(box.w, box.h) - 1;

	for (int i = 0; i <= steps; i++) {
		int x = box.x + i * (box.w - 1) / steps, down = i * (box.h - 1) / steps;
		int y = rising ? box.y + box.h - 1 - down : box.y + down;

		fill(sim, vsim_rect(x, y, 1, 1), dot);
		vsim_spoil(sim, vsim_overlap(vsim_rect(x - 1, y - 1, 3, 3), clip));
	}
}

void vsim_gu3_shape(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	int x1 = vsim_gu_word(gu, 2), y1 = vsim_gu_word(gu, 4);
	int x2 = vsim_gu_word(gu, 6), y2 = vsim_gu_word(gu, 8);
	struct vsim_rect r = vsim_rect(min(x1, x2), min(y1, y2), distance(x1, x2) + 1,
				       distance(y1, y2) + 1);
	u8 shape = gu->args[0], dot = pen_dot(sim, gu->args[1]);

	/* The sheets draw a box only from its top left corner. */
	if (shape != SHAPE_LINE && (x2 < x1 || y2 < y1))
		dot |= DOT_OPEN;

	if (shape == SHAPE_FILL || r.w == 1 || r.h == 1) {
		fill(sim, r, dot);
	} else if (shape == SHAPE_LINE) {
		diagonal(sim, r, (x2 < x1) != (y2 < y1), dot);
	} else {
		fill(sim, vsim_rect(r.x, r.y, r.w, 1), dot);
		fill(sim, vsim_rect(r.x, r.y + r.h - 1, r.w, 1), dot);
		fill(sim, vsim_rect(r.x, r.y, 1, r.h), dot);
		fill(sim, vsim_rect(r.x + r.w - 1, r.y, 1, r.h), dot);
	}
	vsim_gu_drew_at_dot(sim);
}

/* The address, which follows the byte that names the memory. */
bool vsim_gu3_source_valid(const struct vsim *sim, int at, int value)
{
	return vsim_gu3_image_exists(sim, sim->gu.args[at - 1], value);
}

/* From the parameters that begin at args[@at]: memory, address, bytes in a column. */
static struct source read_source(const struct gu *gu, int at)
{
	return (struct source){
		.memory = gu->args[at],
		.address = vsim_gu_triple(gu, at + 1),
		.bands = vsim_gu_word(gu, at + 4),
	};
}

/* Sets *@overlaps if that dot lies in @target. */
static u8 source_dot(const struct vsim *sim, const struct source *from, u32 x, u32 y,
		     struct vsim_rect target, bool *overlaps)
{
	u32 bands = sim->model->height / 8;
	u64 address = from->address + (u64)x * from->bands + y / 8;
	int byte;

	if (y / 8 >= from->bands || address >= (GU3_BLOCKS + 1) * GU3_BLOCK_BYTES)
		return DOT_OPEN;
	if (from->memory != GU3_DISPLAY) {
		byte = vsim_gu3_image_byte(sim, from->memory, address);
		return byte < 0 ? DOT_OPEN : byte >> (7 - y % 8) & 1;
	}

	x = (u32)address / bands;
	y = (u32)address % bands * 8 + y % 8;
	if (from->bands != bands || x >= sim->model->memory_width)
		return DOT_OPEN;
	*overlaps |= vsim_inside(target, x, y);
	return vsim_get(sim, x, y);
}

/* Draws the part of @place that lies in @clip. */
static void copy(struct vsim *sim, const struct source *from, struct vsim_rect place,
		 struct vsim_rect clip)
{
	struct vsim_rect to = vsim_overlap(place, clip);
	bool overlaps = false;

	vsim_gu_spend_on_cells(sim, to, GU_MOVE_CELL_US);
	for (int x = to.x; x < to.x + to.w; x++) {
		for (int y = to.y; y < to.y + to.h; y++) {
			u8 dot = source_dot(sim, from, from->x + x - place.x, from->y + y - place.y,
					    to, &overlaps);

			vsim_gu_put(sim, x, y, dot ^ sim->gu.set.reverse);
		}
	}
	if (overlaps)
		vsim_spoil(sim, to);
}

void vsim_gu3_copy(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct gu *gu = &sim->gu;
	struct source from = read_source(gu, 0);

	copy(sim, &from, vsim_rect(win->x, win->y, vsim_gu_word(gu, 6), vsim_gu_word(gu, 8) * 8),
	     vsim_gu_area(sim));
	vsim_gu_drew_at_cursor(sim);
}

void vsim_gu3_dot_copy(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	struct source from = read_source(gu, 4);

	from.x = vsim_gu_word(gu, 10);
	from.y = vsim_gu_word(gu, 12);
	copy(sim, &from, vsim_rect(vsim_gu_word(gu, 0), vsim_gu_word(gu, 2), vsim_gu_word(gu, 14),
				   vsim_gu_word(gu, 16)), vsim_gu_area(sim));
	vsim_gu_drew_at_dot(sim);
}

/* The address, the number of columns, and the speed. */
bool vsim_gu3_scroll_valid(const struct vsim *sim, int at, int value)
{
	if (at == 1)
		return vsim_gu3_source_valid(sim, at, value);
	if (at == 6)
		return value && (vsim_gu3_is_b(sim) || value <= sim->model->memory_width);
	return value <= MAX_SCROLL_SPEED;
}

void vsim_gu3_scroll_image(struct vsim *sim)
{
	struct vsim_rect area = vsim_gu_area(sim), strip;
	struct gu *gu = &sim->gu;
	struct source from = read_source(gu, 0);
	int columns = vsim_gu_word(gu, 6), speed = gu->args[11];
	u64 quarter_ticks = (u64)columns * (speed < 2 ? speed + 1 : 4 * (speed - 1));

	strip = vsim_overlap(area, vsim_rect(area.x, vsim_gu_window(sim)->y, area.w,
					     vsim_gu_word(gu, 8) * 8));
	vsim_shift_sideways(sim, strip, -columns);
	copy(sim, &from, vsim_rect(strip.x + strip.w - columns, strip.y, columns, strip.h), strip);
	if (gu->set.mixture)
		vsim_spoil(sim, strip);
	vsim_gu_drew_at_cursor(sim);
	vsim_block_us(sim, quarter_ticks * sim->model->tick_us / 4);
}

/* Whether reverse and mixing apply to an action is open. */
static void end_action(struct vsim *sim, int ticks)
{
	if (sim->gu.set.reverse || sim->gu.set.mixture)
		vsim_spoil(sim, vsim_glass(sim));
	vsim_gu_drew(sim);
	vsim_block_us(sim, (u64)ticks * sim->model->tick_us);
}

static int sweep_ticks(const struct vsim *sim)
{
	return sim->gu.args[1] * 256 / (vsim_gu3_is_b(sim) ? 8 : 16);
}

void vsim_gu3_curtain(struct vsim *sim)
{
	for (int y = 0; y < sim->model->height; y++)
		vsim_fill(sim, vsim_rect(0, y, sim->model->width, 1),
			  sim->gu.args[2] >> (7 - y % 8) & 1, PEN_OVERWRITE);
	end_action(sim, sweep_ticks(sim));
}

static void reveal(struct vsim *sim, u32 address, int ticks)
{
	struct source from = { GU3_DISPLAY, address, sim->model->height / 8 };

	copy(sim, &from, vsim_glass(sim), vsim_glass(sim));
	end_action(sim, ticks);
}

void vsim_gu3_spring(struct vsim *sim)
{
	reveal(sim, vsim_gu_word(&sim->gu, 2), sweep_ticks(sim));
}

void vsim_gu3_random(struct vsim *sim)
{
	reveal(sim, vsim_gu_word(&sim->gu, 1), sim->gu.args[0] * RANDOM_TICKS);
}

static void report_text_end(struct vsim *sim)
{
	struct vsim_rect area = vsim_gu_area(sim);
	int x = sim->gu.set.text_x < area.x + area.w ? sim->gu.set.text_x : BEYOND_THE_WINDOW;

	if (!sim->gu.args[4])
		return;
	vsim_gu3_reply_header(sim);
	vsim_gu3_reply(sim, x);
	vsim_gu3_reply(sim, x >> 8);
}

void vsim_gu3_dot_text(struct vsim *sim)
{
	vsim_gu_dot_text(sim);
	if (!sim->gu.data_len)
		report_text_end(sim);
}

void vsim_gu3_dot_text_data(struct vsim *sim, u8 byte)
{
	vsim_gu_dot_text_data(sim, byte);
	if (vsim_gu_data_ends(&sim->gu))
		report_text_end(sim);
}
