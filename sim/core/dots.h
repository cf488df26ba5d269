/* SPDX-License-Identifier: GPL-2.0 */
/* Display memory, in which a dot may be unknown. */
#ifndef VSIM_DOTS_H
#define VSIM_DOTS_H

#include "sim.h"

/* With DOT_OPEN, DOT_LIT is only the likeliest reading. */
#define DOT_DARK	0
#define DOT_LIT		1
#define DOT_OPEN	2

enum vsim_pen {
	PEN_OVERWRITE,
	PEN_AND,
	PEN_OR,
	PEN_XOR,
};

struct vsim_rect {
	int x, y, w, h;
};

static inline struct vsim_rect vsim_rect(int x, int y, int w, int h)
{
	return (struct vsim_rect){ x, y, w, h };
}

static inline bool vsim_inside(struct vsim_rect r, int x, int y)
{
	return x >= r.x && x < r.x + r.w && y >= r.y && y < r.y + r.h;
}

static inline bool vsim_contains(struct vsim_rect outer, struct vsim_rect r)
{
	return r.w > 0 && r.h > 0 && vsim_inside(outer, r.x, r.y) &&
	       vsim_inside(outer, r.x + r.w - 1, r.y + r.h - 1);
}

/* Has no width or height if they do not meet. */
struct vsim_rect vsim_overlap(struct vsim_rect a, struct vsim_rect b);
struct vsim_rect vsim_memory(const struct vsim *sim);
struct vsim_rect vsim_glass(const struct vsim *sim);

/* All of these clip to memory. */
u8 vsim_get(const struct vsim *sim, int x, int y);
void vsim_put(struct vsim *sim, int x, int y, u8 dot, enum vsim_pen pen);
void vsim_fill(struct vsim *sim, struct vsim_rect r, u8 dot, enum vsim_pen pen);

/* These dots might be anything now. */
void vsim_spoil(struct vsim *sim, struct vsim_rect r);
void vsim_spoil_all(struct vsim *sim);

/* These dots were probably cleared, and otherwise left alone. */
void vsim_maybe_clear(struct vsim *sim, struct vsim_rect r);

/* The dots that are vacated go dark. A negative @dx is to the left. */
void vsim_shift_sideways(struct vsim *sim, struct vsim_rect r, int dx);
void vsim_shift_up(struct vsim *sim, struct vsim_rect r, int dy);

#endif
