// SPDX-License-Identifier: GPL-2.0
#include "module.h"

struct vsim_rect vsim_overlap(struct vsim_rect a, struct vsim_rect b)
{
	int x = max(a.x, b.x), y = max(a.y, b.y);
	int w = min(a.x + a.w, b.x + b.w) - x;
	int h = min(a.y + a.h, b.y + b.h) - y;

	return w > 0 && h > 0 ? vsim_rect(x, y, w, h) : vsim_rect(0, 0, 0, 0);
}

struct vsim_rect vsim_memory(const struct vsim *sim)
{
	return vsim_rect(0, 0, sim->model->memory_width, sim->model->height);
}

/* The part of memory that shows, until something scrolls it. */
struct vsim_rect vsim_glass(const struct vsim *sim)
{
	return vsim_rect(0, 0, sim->model->width, sim->model->height);
}

static u8 *dot_at(struct vsim *sim, int x, int y)
{
	return &sim->dots[y * sim->model->memory_width + x];
}

/* A known dot that decides the result alone makes it known. */
static u8 mix(u8 old, u8 dot, enum vsim_pen pen)
{
	u8 open = (old | dot) & DOT_OPEN;

	switch (pen) {
	case PEN_AND:
		return old == DOT_DARK || dot == DOT_DARK ? DOT_DARK : (old & dot) | open;
	case PEN_OR:
		return old == DOT_LIT || dot == DOT_LIT ? DOT_LIT : old | dot;
	case PEN_XOR:
		return (old ^ dot) | open;
	default:
		return dot;
	}
}

u8 vsim_get(const struct vsim *sim, int x, int y)
{
	if (!vsim_inside(vsim_memory(sim), x, y))
		return DOT_DARK;
	return sim->dots[y * sim->model->memory_width + x];
}

void vsim_put(struct vsim *sim, int x, int y, u8 dot, enum vsim_pen pen)
{
	u8 *p;

	if (!vsim_inside(vsim_memory(sim), x, y))
		return;
	p = dot_at(sim, x, y);
	*p = mix(*p, dot, pen);
}

void vsim_fill(struct vsim *sim, struct vsim_rect r, u8 dot, enum vsim_pen pen)
{
	u8 mixed[(DOT_LIT | DOT_OPEN) + 1];

	for (size_t old = 0; old < sizeof(mixed); old++)
		mixed[old] = mix(old, dot, pen);

	r = vsim_overlap(r, vsim_memory(sim));
	for (int y = r.y; y < r.y + r.h; y++) {
		u8 *row = dot_at(sim, r.x, y);

		if (pen == PEN_OVERWRITE) {
			memset(row, dot, r.w);
			continue;
		}
		for (int x = 0; x < r.w; x++)
			row[x] = mixed[row[x]];
	}
}

void vsim_spoil(struct vsim *sim, struct vsim_rect r)
{
	vsim_fill(sim, r, DOT_OPEN, PEN_XOR);
}

void vsim_spoil_all(struct vsim *sim)
{
	vsim_spoil(sim, vsim_memory(sim));
}

void vsim_maybe_clear(struct vsim *sim, struct vsim_rect r)
{
	vsim_fill(sim, r, DOT_OPEN, PEN_AND);
}

void vsim_shift_sideways(struct vsim *sim, struct vsim_rect r, int dx)
{
	int gap, kept;

	r = vsim_overlap(r, vsim_memory(sim));
	gap = min(dx < 0 ? -dx : dx, r.w);
	kept = r.w - gap;
	for (int y = r.y; y < r.y + r.h; y++) {
		u8 *row = dot_at(sim, r.x, y);

		memmove(dx < 0 ? row : row + gap, dx < 0 ? row + gap : row, kept);
		memset(dx < 0 ? row + kept : row, DOT_DARK, gap);
	}
}

void vsim_shift_up(struct vsim *sim, struct vsim_rect r, int dy)
{
	r = vsim_overlap(r, vsim_memory(sim));
	for (int y = r.y; y < r.y + r.h; y++) {
		if (y + dy < r.y + r.h)
			memcpy(dot_at(sim, r.x, y), dot_at(sim, r.x, y + dy), r.w);
		else
			memset(dot_at(sim, r.x, y), DOT_DARK, r.w);
	}
}
