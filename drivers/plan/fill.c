// SPDX-License-Identifier: GPL-2.0
/* Finds rectangles that are worth setting, clearing, inverting or outlining. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "plan/draft.h"

/* A solid change with a side this long is tried even if other changes touch it. */
#define LONG_SIDE	8

/* Bounds the work on a busy picture: fills are weighed across so many times its width. */
#define MAX_WEIGHED	48

/**
 * struct choice - the best fill so far
 * @op: the fill
 * @saving_us: what it seems to save; it is none unless this is above 0
 */
struct choice {
	struct vfd_op op;
	int saving_us;
};

static u64 lit_after(const struct vfd_draft *draft, enum vfd_op_kind kind, int x, u64 rows)
{
	u64 lit = draft->pane.lit[x];

	if (kind == VFD_OP_INVERT)
		return lit ^ rows;
	return kind == VFD_OP_SET ? lit | rows : lit & ~rows;
}

static bool is_absolute(const struct vfd_draft *draft, enum vfd_op_kind kind)
{
	return kind != VFD_OP_INVERT && !draft->costs->fills_copy;
}

static u64 wrong_after(const struct vfd_draft *draft, enum vfd_op_kind kind, int x, u64 rows)
{
	return (lit_after(draft, kind, x, rows) ^ draft->pane.wanted[x]) |
	       (draft->pane.due[x] & ~(is_absolute(draft, kind) ? rows : 0));
}

static bool is_allowed(const struct vfd_draft *draft, enum vfd_op_kind kind)
{
	return vfd_can(draft->costs, kind) && (!draft->careful || is_absolute(draft, kind));
}

/* Compares the writes round a fill with and without it. */
static void weigh(struct vfd_draft *draft, struct vfd_op op, struct choice *best)
{
	const struct vfd_costs *costs = draft->costs;
	struct vfd_rect rect = op.rect;
	int left = max(rect.x - costs->reach, 0);
	int right = min(vfd_right(rect) + costs->reach, draft->pane.width);
	u64 rows = vfd_rows(rect), near = rows | rows << 7 | rows >> 7;
	int saving_us, x;

	if (!is_allowed(draft, op.kind) || draft->weighed > MAX_WEIGHED * draft->pane.width)
		return;

	draft->weighed += right - left;
	near = vfd_rows(vfd_span(0, 1, near));
	for (x = left; x < right; x++)
		draft->trial[x] = draft->wrong[x] & near;
	saving_us = vfd_guess_us(costs, draft->trial, left, right) - vfd_draft_move_us(draft, &op);
	if (saving_us <= best->saving_us)
		return;

	for (x = rect.x; x < vfd_right(rect); x++) {
		if (op.kind != VFD_OP_OUTLINE)
			draft->trial[x] = wrong_after(draft, op.kind, x, rows) & near;
		else if (x == rect.x || x == vfd_right(rect) - 1)
			draft->trial[x] &= ~rows;
		else
			draft->trial[x] &= ~rows | (rows << 1 & rows >> 1);
	}
	saving_us -= vfd_guess_us(costs, draft->trial, left, right);
	if (saving_us > best->saving_us)
		*best = (struct choice){ op, saving_us };
}

static bool take(struct vfd_draft *draft, const struct choice *choice)
{
	if (choice->saving_us <= 0)
		return false;

	if (draft->costs->fills_copy)
		vfd_wipe(draft);
	vfd_draft_move(draft, choice->op);
	return true;
}

/* How far to the right of @x the @rows of @dots stay as in @pattern. */
static int stretch(const struct vfd_draft *draft, const u64 *dots, int x, u64 rows, u64 pattern)
{
	while (x < draft->pane.width && (dots[x] & rows) == pattern)
		x++;
	return x;
}

/* A box whose left side is @rows of column @x: the nearest right side closes it. */
static void weigh_outline(struct vfd_draft *draft, int x, u64 rows, struct choice *best)
{
	const u64 *wanted = draft->pane.wanted;
	u64 edges = rows & ~(rows << 1 & rows >> 1), side = wanted[x] & rows;
	int right;

	if (edges == rows || (side && side != rows))
		return;

	for (right = x + 1; right < draft->pane.width; right++) {
		if ((wanted[right] & edges) != (side & edges))
			return;
		if ((wanted[right] & rows) == side && (draft->wrong[right] & rows & ~edges))
			break;
	}
	if (right < draft->pane.width)
		weigh(draft, vfd_op(VFD_OP_OUTLINE, vfd_span(x, right + 1, rows)), best);
}

static u64 widened(u64 rows)
{
	return rows | rows << 1 | rows >> 1;
}

static bool stands_alone(const struct vfd_draft *draft, struct vfd_rect rect)
{
	u64 rows = vfd_rows(rect);

	return rect.width * rect.height > 2 && !(rect.x && draft->wrong[rect.x - 1] & rows) &&
	       stretch(draft, draft->wrong, rect.x, widened(rows), rows) ==
	       vfd_right(rect) &&
	       !(vfd_right(rect) < draft->pane.width && draft->wrong[vfd_right(rect)] & rows);
}

/* Tries the block of wrong dots whose left side is @rows of column @x. */
static void try_block(struct vfd_draft *draft, int x, u64 rows)
{
	const struct vfd_pane *pane = &draft->pane;
	struct vfd_rect rect = vfd_span(x, stretch(draft, draft->wrong, x, rows, rows), rows);
	struct choice best = { };
	int i;

	if (max(rect.width, rect.height) < LONG_SIDE && !stands_alone(draft, rect))
		return;

	if (draft->costs->tall && vfd_write_beats(draft, VFD_OP_SET, rect))
		return;

	if (stretch(draft, pane->wanted, x, rows, rows) >= vfd_right(rect))
		weigh(draft, vfd_op(VFD_OP_SET, rect), &best);
	else if (stretch(draft, pane->wanted, x, rows, 0) >= vfd_right(rect))
		weigh(draft, vfd_op(VFD_OP_CLEAR, rect), &best);

	for (i = x; i < vfd_right(rect) && !(pane->due[i] & rows); i++)
		;
	if (i == vfd_right(rect))
		weigh(draft, vfd_op(VFD_OP_INVERT, rect), &best);
	if (rect.height >= LONG_SIDE && vfd_can(draft->costs, VFD_OP_OUTLINE))
		weigh_outline(draft, x, rows, &best);
	take(draft, &best);
}

/* Bars, cursors, highlights and boxes: changes that a fill gets exactly right. */
static void try_blocks(struct vfd_draft *draft)
{
	int x;

	for (x = 0; x < draft->pane.width; x++) {
		u64 column = draft->wrong[x];

		while (column) {
			u64 rows = vfd_first_run(column);

			column &= ~rows;
			if (!x || (draft->wrong[x - 1] & widened(rows)) != rows)
				try_block(draft, x, rows);
		}
	}
}

/* Counts a column's dots that a fill spoils, or if @exact tells whether it leaves any wrong. */
static int new_strays(const struct vfd_draft *draft, enum vfd_op_kind kind, int x, u64 rows,
		      bool exact)
{
	u64 lit = lit_after(draft, kind, x, rows);

	if (exact)
		return !!((lit ^ draft->pane.wanted[x]) & rows);
	return vfd_draft_strays(draft, x, lit) - vfd_draft_strays(draft, x, draft->pane.lit[x]);
}

static int bytes_saved(const struct vfd_draft *draft, enum vfd_op_kind kind, int x, u64 rows)
{
	return vfd_bytes(draft->wrong[x] & rows) -
	       vfd_bytes(wrong_after(draft, kind, x, rows) & rows);
}

/* Finds the columns of @area in which a fill saves most bytes, within the limit on strays. */
static void weigh_best_columns(struct vfd_draft *draft, enum vfd_op_kind kind,
			       struct vfd_rect area, bool exact, struct choice *best)
{
	int spare = exact ? 0 : vfd_draft_spare_strays(draft);
	int bytes = 0, strays = 0, most = 0, left = area.x, x;
	struct vfd_rect rect = area;
	u64 rows = vfd_rows(area);

	for (x = area.x; x < vfd_right(area); x++) {
		bytes += bytes_saved(draft, kind, x, rows);
		strays += new_strays(draft, kind, x, rows, exact);
		for (; bytes > 0 && strays > spare; left++) {
			bytes -= bytes_saved(draft, kind, left, rows);
			strays -= new_strays(draft, kind, left, rows, exact);
		}

		if (bytes <= 0) {
			bytes = 0;
			strays = 0;
			left = x + 1;
		} else if (bytes > most) {
			most = bytes;
			rect.x = left;
			rect.width = x + 1 - left;
		}
	}
	if (most > draft->costs->reach / 2)
		weigh(draft, vfd_op(kind, rect), best);
}

/* Of the three fills, the one that leaves the fewest dots of @area wrong. */
static enum vfd_op_kind best_kind(const struct vfd_draft *draft, struct vfd_rect area)
{
	int lit = 0, inverted = 0, dark, x;
	u64 rows = vfd_rows(area);

	for (x = area.x; x < vfd_right(area); x++) {
		lit += hweight64(draft->pane.wanted[x] & rows);
		inverted += hweight64(wrong_after(draft, VFD_OP_INVERT, x, rows) & rows);
	}
	dark = area.width * area.height - lit;

	if (inverted < min(lit, dark) && is_allowed(draft, VFD_OP_INVERT))
		return VFD_OP_INVERT;
	return lit > dark ? VFD_OP_SET : VFD_OP_CLEAR;
}

/* Old text, mostly: changes that a fill leaves cheaper to write, or if @exact gets right. */
static void try_area(struct vfd_draft *draft, struct vfd_rect area, bool exact)
{
	enum vfd_op_kind kind = best_kind(draft, area);
	struct choice best;

	do {
		best.saving_us = 0;
		weigh_best_columns(draft, kind, area, exact, &best);
	} while (take(draft, &best));
}

/* One fill for all that changes, as when a page of text gives way to another. */
void vfd_try_one_fill(struct vfd_draft *draft)
{
	struct vfd_regions walk;
	struct vfd_rect area;

	vfd_regions_begin(&walk, draft->wrong, vfd_pane_glass(&draft->pane), VFD_PANE_ROWS,
			  draft->pane.width);
	if (is_allowed(draft, VFD_OP_CLEAR) && vfd_regions_next(&walk, &area))
		try_area(draft, area, false);
}

/* Fills that leave their rectangles right. Any other would make what moves blink. */
void vfd_try_fills(struct vfd_draft *draft)
{
	struct vfd_regions walk;
	struct vfd_rect area;

	if (!is_allowed(draft, VFD_OP_CLEAR))
		return;

	try_blocks(draft);
	vfd_regions_begin(&walk, draft->wrong, vfd_pane_glass(&draft->pane), 1, draft->pane.width);
	while (vfd_regions_next(&walk, &area))
		try_area(draft, area, true);
}
