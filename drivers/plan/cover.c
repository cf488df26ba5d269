// SPDX-License-Identifier: GPL-2.0
/*
 * Covers a set of dots with writes.
 *
 * A sweep goes down the rows and cuts strips 8 dots high. Neighbours are then
 * joined where one operation is cheaper than two. Each region is swept twice, with
 * strips on the bands of 8 rows and with strips at any row, and gets the cheaper.
 */

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "plan/draft.h"

/* A strip may be joined to so many of those that were cut after it. */
#define JOIN_WINDOW	24

/*
 * The worth, in 16ths of a byte, of taking a column early so that it needs a byte
 * less afterwards. It is more than the byte, as that may spare a later start too.
 */
#define RIPE_WORTH	18

/**
 * struct row - the strips that begin in one row
 * @draft: with the dots that are left
 * @banded: strips begin only at multiples of 8 rows
 * @y: the row
 * @rows: those of its strips
 * @must: those whose dots no later strip can take
 */
struct row {
	struct vfd_draft *draft;
	bool banded;
	int y;
	u64 rows;
	u64 must;
};

/* The first row at which a strip leaves a column needing a byte less. */
static u8 ripe_row(u64 column)
{
	int y = 0;

	while (column) {
		y = max(fls64(column) - 8, 0);
		column &= BIT_ULL(y) - 1;
	}
	return y;
}

/* What a strip pays to cross a column that it need not take, less what that is worth. */
static int crossing_us(const struct row *row, int x)
{
	const struct vfd_draft *draft = row->draft;
	const struct vfd_costs *costs = draft->costs;
	int sixteenths = 16;

	if (costs->wire_len)
		sixteenths *= costs->wire_len(bitrev8(draft->pane.wanted[x] >> row->y));
	if (draft->left[x] & row->rows && row->y >= draft->ripe[x])
		sixteenths -= RIPE_WORTH;
	return sixteenths * costs->price[VFD_OP_COLUMNS].byte_us / 16;
}

/*
 * Grows a strip from column @x in steps of @step, short of @limit, and returns its
 * last column. It goes on while that costs less than ending at the best place so
 * far and beginning another strip.
 */
static int grow(const struct row *row, int x, int step, int limit)
{
	int start_us = row->draft->costs->price[VFD_OP_COLUMNS].start_us, extra_us = 0, last = x;

	for (x += step; x != limit && extra_us <= start_us; x += step) {
		if (!(row->draft->left[x] & row->must)) {
			extra_us += crossing_us(row, x);
			if (extra_us >= 0)
				continue;
		}
		extra_us = 0;
		last = x;
	}
	return last;
}

static void take_strip(const struct row *row, int left, int right)
{
	struct vfd_draft *draft = row->draft;
	u64 taken = 0;
	int x;

	for (x = left; x < right; x++) {
		taken |= draft->left[x] & row->rows;
		draft->left[x] &= ~row->rows;
		if (!row->banded)
			draft->ripe[x] = ripe_row(draft->left[x]);
	}
	vfd_draft_add(draft, vfd_op(VFD_OP_COLUMNS, vfd_span(left, right, taken)));
}

static void cut_row(const struct row *row, struct vfd_rect area)
{
	const u64 *left = row->draft->left;
	int taken = area.x - 1, x;

	for (x = area.x; x < vfd_right(area); x++) {
		int first;

		if (!(left[x] & row->must))
			continue;

		first = grow(row, x, -1, taken);
		x = grow(row, x, 1, vfd_right(area));
		take_strip(row, first, x + 1);
		taken = x;
	}
}

static void cut_strips(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area,
		       bool banded)
{
	struct row row = { draft, banded, banded ? round_down(area.y, 8) : area.y };
	u64 rows = vfd_rows(area);
	int x;

	for (x = area.x; x < vfd_right(area); x++) {
		draft->left[x] = dots[x] & rows;
		if (!banded)
			draft->ripe[x] = ripe_row(draft->left[x]);
	}

	for (; row.y < vfd_bottom(area); row.y += banded ? 8 : 1) {
		row.rows = 0xffULL << row.y;
		row.must = banded ? row.rows : BIT_ULL(row.y);
		cut_row(&row, area);
	}
}

/* Pads a write to whole bytes, within the glass and on whole bands if that costs no more. */
static struct vfd_op pad(const struct vfd_draft *draft, struct vfd_op op)
{
	struct vfd_rect rect = op.rect, bands = vfd_whole_bands(rect);

	if (op.kind == VFD_OP_ROWS) {
		rect.width = 8;
		rect.x = min_t(int, rect.x, draft->pane.width - 8);
	} else if (op.kind == VFD_OP_COLUMNS) {
		rect.height = round_up(rect.height, 8);
		rect.y = min_t(int, rect.y, draft->pane.height - rect.height);
		if (draft->costs->banded || bands.height == rect.height)
			rect = bands;
	}
	return vfd_op(op.kind, rect);
}

/* A change of mode is likely to serve more than one write. */
static int write_us(const struct vfd_draft *draft, struct vfd_op op)
{
	u8 modes = draft->modes;

	if (draft->costs->banded)
		op.rect = vfd_whole_bands(op.rect);
	return vfd_op_us(draft->costs, &draft->pane, &op) +
	       (op.kind == VFD_OP_ROWS ? vfd_switch_us(draft->costs, &modes, op.kind) / 2 : 0);
}

static void consider(const struct vfd_draft *draft, struct vfd_op op, struct vfd_op *best,
		     int *best_us)
{
	int us = vfd_can(draft->costs, op.kind) ? write_us(draft, op) : S32_MAX;

	if (us < *best_us) {
		*best = op;
		*best_us = us;
	}
}

/* Finds the cheapest single write for a rectangle, and returns its time or S32_MAX. */
static int best_write(const struct vfd_draft *draft, struct vfd_rect rect, struct vfd_op *op)
{
	const struct vfd_costs *costs = draft->costs;
	bool lit = draft->pane.wanted[rect.x] & BIT_ULL(rect.y);
	int us = S32_MAX;

	if (rect.height <= 8 || costs->tall)
		consider(draft, vfd_op(VFD_OP_COLUMNS, rect), op, &us);
	if (rect.width <= 8 && draft->pane.width >= 8)
		consider(draft, vfd_op(VFD_OP_ROWS, rect), op, &us);
	if (rect.width == 1 && rect.height == 1)
		consider(draft, vfd_op(VFD_OP_DOT, rect), op, &us);
	if (!costs->fills_copy && vfd_can(costs, VFD_OP_SET) &&
	    vfd_pane_wants_all(&draft->pane, rect, lit))
		consider(draft, vfd_op(lit ? VFD_OP_SET : VFD_OP_CLEAR, rect), op, &us);
	return us;
}

static struct vfd_rect both(struct vfd_rect a, struct vfd_rect b)
{
	s16 x = min(a.x, b.x), y = min(a.y, b.y);

	return (struct vfd_rect){ x, y, max(vfd_right(a), vfd_right(b)) - x,
				  max(vfd_bottom(a), vfd_bottom(b)) - y };
}

static void drop(struct vfd_plan *plan, int at, int count)
{
	plan->count -= count;
	memmove(plan->ops + at, plan->ops + at + count, (plan->count - at) * sizeof(*plan->ops));
}

/* Rules out most pairs without pricing them. @rect holds both. */
static bool may_join(const struct vfd_draft *draft, const struct vfd_op *a, const struct vfd_op *b,
		     struct vfd_rect rect)
{
	if (rect.width > a->rect.width + b->rect.width + draft->costs->reach)
		return false;
	return draft->costs->tall || rect.width <= 8 || rect.height <= 8 ||
	       (a->kind == b->kind && a->kind >= VFD_OP_SET);
}

/* Joins a write to the later one with which that saves most, if any does. */
static bool join_one(struct vfd_draft *draft, int at)
{
	struct vfd_plan *plan = &draft->plan;
	struct vfd_op *op = &plan->ops[at], joined, best;
	int op_us = write_us(draft, *op), best_saving = -1, other = 0, i;

	for (i = at + 1; i < plan->count && i <= at + JOIN_WINDOW; i++) {
		struct vfd_rect rect = both(op->rect, plan->ops[i].rect);
		int us, saving;

		if (!may_join(draft, op, &plan->ops[i], rect))
			continue;

		us = best_write(draft, rect, &joined);
		if (us > draft->costs->max_us)
			continue;

		saving = op_us + write_us(draft, plan->ops[i]) - us;
		if (saving > best_saving) {
			best_saving = saving;
			best = joined;
			other = i;
		}
	}
	if (!other)
		return false;

	*op = best;
	drop(plan, other, 1);
	return true;
}

static void join(struct vfd_draft *draft, int first)
{
	struct vfd_plan *plan = &draft->plan;
	int i;

	for (i = first; i < plan->count; i++)
		best_write(draft, plan->ops[i].rect, &plan->ops[i]);
	for (i = first; i < plan->count; i++)
		while (join_one(draft, i))
			;
}

/* Cuts the writes from @first on into pieces that a newer picture can wait for. */
static void finish(struct vfd_draft *draft, int first)
{
	struct vfd_plan *plan = &draft->plan;
	int i;

	for (i = first; i < plan->count && i < draft->room; i++) {
		struct vfd_op *op = &plan->ops[i];

		*op = pad(draft, *op);
		while (op->kind == VFD_OP_COLUMNS && op->rect.width > 1 &&
		       (vfd_op_us(draft->costs, &draft->pane, op) > draft->costs->max_us ||
			op->rect.width > draft->costs->max_width)) {
			struct vfd_rect rest = op->rect;

			op->rect.width /= 2;
			rest.x += op->rect.width;
			rest.width -= op->rect.width;
			vfd_draft_add(draft, vfd_op(op->kind, rest));
		}
	}
}

/* Writes that need the present mode go first, so that it changes once at most. */
static void group(struct vfd_draft *draft, int first)
{
	struct vfd_plan *plan = &draft->plan;
	int i;

	for (i = first; i < plan->count; i++) {
		u8 modes = draft->modes;

		if (vfd_switch_us(draft->costs, &modes, plan->ops[i].kind))
			continue;
		swap(plan->ops[first], plan->ops[i]);
		first++;
	}
}

static int price_from(struct vfd_draft *draft, int first)
{
	struct vfd_plan *plan = &draft->plan;

	if (plan->count > draft->room)
		return S32_MAX / 2;

	group(draft, first);
	return vfd_ops_us(draft->costs, &draft->pane, draft->modes, plan->ops + first,
			  plan->count - first);
}

static int sweep(struct vfd_draft *draft, const u64 *dots, struct vfd_rect region, bool banded)
{
	int first = draft->plan.count;

	cut_strips(draft, dots, region, banded);
	if (draft->plan.count <= draft->room)
		join(draft, first);
	finish(draft, first);
	return price_from(draft, first);
}

static void cover_region(struct vfd_draft *draft, const u64 *dots, struct vfd_rect region)
{
	struct vfd_plan *plan = &draft->plan;
	int first = plan->count, banded_us = sweep(draft, dots, region, true), second = plan->count;

	if (draft->costs->banded || vfd_whole_bands(region).height == 8)
		return;

	if (sweep(draft, dots, region, false) < banded_us)
		drop(plan, first, second - first);
	else
		plan->count = second;
}

static void cover_with_strips(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area)
{
	const struct vfd_costs *costs = draft->costs;
	struct vfd_regions walk;
	struct vfd_rect region;

	/* Tall writes can be worth joining across any number of rows. */
	vfd_regions_begin(&walk, dots, area, costs->tall ? VFD_PANE_ROWS : 7,
			  costs->reach + 2);
	while (vfd_regions_next(&walk, &region))
		cover_region(draft, dots, region);
}

/* Returns the time of the vertical bytes alone, which strips seldom beat. */
static int least_strips_us(const struct vfd_draft *draft, const u64 *dots, struct vfd_rect area)
{
	int bytes = 0, x;

	for (x = area.x; x < vfd_right(area); x++)
		bytes += vfd_bytes(dots[x] & vfd_rows(area));
	return bytes * draft->costs->price[VFD_OP_COLUMNS].byte_us;
}

/* Adds writes for those of @dots that lie in @area, and returns their time. */
int vfd_cover(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area)
{
	struct vfd_plan *plan = &draft->plan;
	int first = plan->count, second, text_us = S32_MAX, strips_us;

	if (vfd_cover_with_text(draft, dots, area)) {
		cover_with_strips(draft, draft->unlettered, area);
		text_us = price_from(draft, first);
		if (text_us <= least_strips_us(draft, dots, area))
			return text_us;
		if (plan->count > draft->room)
			plan->count = first;
	}

	second = plan->count;
	cover_with_strips(draft, dots, area);
	strips_us = price_from(draft, second);
	if (second > first && text_us <= strips_us) {
		plan->count = second;
		return text_us;
	}
	if (second > first)
		drop(plan, first, second - first);
	return strips_us;
}

/* Covers the wrong dots with runs in each band, and nothing else. */
void vfd_cover_plainly(struct vfd_draft *draft)
{
	cut_strips(draft, draft->wrong, vfd_pane_glass(&draft->pane), true);
	finish(draft, 0);
}
