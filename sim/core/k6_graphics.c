// SPDX-License-Identifier: GPL-2.0
/*
 * K6 family: areas, dots, lines and graphic data.
 *
 * Graphic data is documented in two forms: vertical bytes going right and
 * horizontal bytes going down. Nothing says what happens past an edge.
 */
#include "module.h"

#define SET_AREA	0x11
#define CLEAR_AREA	0x12
#define INVERT_AREA	0x13
#define SET_OUTLINE	0x14
#define SET_PIXEL	0x16

void vsim_k6_write_mode(struct vsim *sim)
{
	sim->k6.mode = sim->k6.args[0];
}

struct vsim_rect vsim_k6_corners(const struct k6 *k6)
{
	const u8 *a = k6->args;

	return vsim_rect(a[0], a[1], a[2] - a[0] + 1, a[3] - a[1] + 1);
}

/* It is unknown which dots were set or cleared, so only those that already were stay known. */
static void spread(struct vsim *sim, struct vsim_rect r, bool lit)
{
	vsim_fill(sim, r, (lit ? DOT_DARK : DOT_LIT) | DOT_OPEN, lit ? PEN_OR : PEN_AND);
}

/* Sets or clears @r; if not @sure, only as the likeliest reading. */
static void paint(struct vsim *sim, struct vsim_rect r, bool lit, bool sure)
{
	vsim_fill(sim, r, lit | (sure ? 0 : DOT_OPEN), lit ? PEN_OR : PEN_AND);
}

void vsim_k6_area(struct vsim *sim)
{
	struct vsim_rect r = vsim_k6_corners(&sim->k6);
	bool sure = vsim_contains(vsim_memory(sim), r);
	u8 code = sim->k6.code;
	bool lit = code == SET_AREA || code == SET_OUTLINE;

	vsim_k6_lose_cursor(sim);
	if (code == INVERT_AREA) {
		vsim_fill(sim, r, DOT_LIT, PEN_XOR);
		if (!sure)
			vsim_spoil_all(sim);
		return;
	}

	if (!sure)
		spread(sim, vsim_memory(sim), lit);
	if (code == SET_AREA || code == CLEAR_AREA) {
		paint(sim, r, lit, sure);
		return;
	}
	paint(sim, vsim_rect(r.x, r.y, r.w, 1), lit, sure);
	paint(sim, vsim_rect(r.x, r.y + r.h - 1, r.w, 1), lit, sure);
	paint(sim, vsim_rect(r.x, r.y, 1, r.h), lit, sure);
	paint(sim, vsim_rect(r.x + r.w - 1, r.y, 1, r.h), lit, sure);
}

static bool cursor_on_glass(const struct vsim *sim)
{
	const struct k6 *k6 = &sim->k6;

	return vsim_k6_cursor_known(k6) && vsim_inside(vsim_memory(sim), k6->x.at, k6->y.at);
}

void vsim_k6_pixel(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;
	bool lit = k6->code == SET_PIXEL, sure = cursor_on_glass(sim);

	if (!sure)
		spread(sim, vsim_memory(sim), lit);
	paint(sim, vsim_rect(k6->x.at, k6->y.at, 1, 1), lit, sure);
}

/* @part of @whole of the way over @distance, to the nearest dot. */
static int along(int distance, int part, int whole)
{
	return (2 * distance * part + (distance < 0 ? -whole : whole)) / (2 * whole);
}

void vsim_k6_line(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;
	int x = k6->args[0], y = k6->args[1], dx = x - k6->x.at, dy = y - k6->y.at;
	int across = max(dx, -dx), down = max(dy, -dy), steps = max(across, down) ?: 1;
	bool sure = cursor_on_glass(sim) && vsim_inside(vsim_memory(sim), x, y);

	if (!sure)
		spread(sim, vsim_memory(sim), true);
	for (int i = 0; i <= steps; i++)
		paint(sim, vsim_rect(k6->x.at + along(dx, i, steps),
				     k6->y.at + along(dy, i, steps), 1, 1), true, sure);
	vsim_k6_place_cursor(k6, x, y);
}

static bool data_is_vertical(const struct vsim *sim)
{
	return sim->k6.mode & K6_VERTICAL_DATA || !vsim_has(sim, VSIM_HAS_ORIENTATION);
}

static bool mode_is_documented(const struct vsim *sim)
{
	u8 mode = sim->k6.mode;

	return !(mode & K6_MOVE_BACKWARDS) && data_is_vertical(sim) == !(mode & K6_MOVE_VERTICALLY);
}

/* The first @bits of a byte, from bit 7, downwards or to the right. */
static void draw_byte(struct vsim *sim, int x, int y, u8 byte, int bits)
{
	bool vertical = data_is_vertical(sim);
	u8 open = sim->k6.open ? DOT_OPEN : 0;
	enum vsim_pen pen = sim->k6.mode & K6_PEN;

	for (int i = 0; i < bits; i++)
		vsim_put(sim, vertical ? x : x + i, vertical ? y + i : y,
			 (byte >> (7 - i) & 1) | open, pen);
}

void vsim_k6_graphic(struct vsim *sim)
{
	sim->k6.data_len = sim->k6.args[0];
	sim->k6.open = false;
}

void vsim_k6_graphic_data(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;
	bool vertical = data_is_vertical(sim), down = k6->mode & K6_MOVE_VERTICALLY;
	struct vsim_rect r = vsim_rect(k6->x.at, k6->y.at, vertical ? 1 : 8, vertical ? 8 : 1);
	int sign = k6->mode & K6_MOVE_BACKWARDS ? -1 : 1;
	int x = r.x + (down ? 0 : sign * r.w), y = r.y + (down ? sign * r.h : 0);

	if (!k6->open && !(mode_is_documented(sim) && vsim_k6_cursor_known(k6) &&
			   vsim_contains(vsim_memory(sim), r))) {
		k6->open = true;
		vsim_spoil_all(sim);
	}
	draw_byte(sim, r.x, r.y, byte, 8);

	vsim_k6_place_cursor(k6, x & 0x3ff, y & 0x3ff);
	if (k6->open || !vsim_inside(vsim_memory(sim), x, y))
		vsim_k6_lose_cursor(sim);
}

void vsim_k6_area_write(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;
	struct vsim_rect r = vsim_k6_corners(k6);
	bool vertical = data_is_vertical(sim);
	int strips = ((vertical ? r.h : r.w) + 7) / 8;

	if (r.w <= 0 || r.h <= 0) {
		vsim_k6_refuse(sim, "the area's corners are reversed, so its data has no length");
		return;
	}
	k6->data_len = strips * (vertical ? r.w : r.h);
	k6->open = strips > 1 || !mode_is_documented(sim);
	if (!vsim_contains(vsim_memory(sim), r)) {
		k6->open = true;
		vsim_spoil_all(sim);
	} else if (k6->open) {
		vsim_spoil(sim, r);
	}
	vsim_k6_lose_cursor(sim);
}

void vsim_k6_area_write_data(struct vsim *sim, u8 byte)
{
	struct vsim_rect r = vsim_k6_corners(&sim->k6);
	int i = sim->k6.data_index;

	if (data_is_vertical(sim))
		draw_byte(sim, r.x + i % r.w, r.y + i / r.w * 8, byte, min(r.h - i / r.w * 8, 8));
	else
		draw_byte(sim, r.x + i / r.h * 8, r.y + i % r.h, byte, min(r.w - i / r.h * 8, 8));
}
