// SPDX-License-Identifier: GPL-2.0
/*
 * Puts a plan's writes in the order that looks steadiest.
 *
 * Writes that lie near each other should follow each other. What moves sideways is
 * replaced in one sweep from the left, and its strips are cut short for that, so
 * that the top of a letter does not run far ahead of its foot:
 *
 *	| 1       | 3       | 5       |
 *	| 2       | 4       | 6       |
 */

#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "plan/draft.h"

/* How far, in dots, a thing may have moved, and every how many columns that is tested. */
#define MAX_SHIFT	40
#define SAMPLE_STEP	3

/* Strips are cut until the tear is down to so many bytes, but never into shorter pieces. */
#define CALM_TEAR	12
#define MIN_PIECE	8
#define MAX_CUTS	8

/* What a byte of tear is worth, in 8ths of a byte: at rest, and above CALM_TEAR in motion. */
#define TEAR_WORTH	1
#define MOVING_WORTH	28

/* Counts the sampled dots in @rows that a shift leaves wrong, but stops at @limit. */
static int misses(const struct vfd_pane *pane, u64 rows, int shift, int limit)
{
	int count = 0, x;

	for (x = max(-shift, 0); x < pane->width - max(shift, 0) && count < limit; x += SAMPLE_STEP)
		count += hweight64((pane->wanted[x] ^ pane->lit[x + shift]) & rows);
	return count;
}

/* Tests whether a shift of the glass would explain most of the change in @rows. */
static bool moves_sideways(const struct vfd_pane *pane, u64 rows)
{
	int limit = misses(pane, rows, 0, S32_MAX) / 3, shift;

	for (shift = 1; shift <= min(MAX_SHIFT, pane->width / 3); shift++)
		if (misses(pane, rows, shift, limit) < limit ||
		    misses(pane, rows, -shift, limit) < limit)
			return true;
	return false;
}

/*
 * Finds the zones of a freshly begun draft, and those of them that move sideways. No one
 * shift explains a glass that shows parts of several frames, so there motion is taken to go on.
 */
void vfd_find_motion(struct vfd_draft *draft)
{
	const struct vfd_pane *pane = draft->before;
	u64 moved = draft->mixed ? draft->moving : 0, rows = 0, zones = 0;
	int x, y;

	for (x = 0; x < pane->width; x++)
		rows |= draft->wrong[x];
	for (y = 0; y < pane->height; y += 8)
		if (rows & 0xffULL << y)
			zones |= 0xffULL << y;

	draft->zone_tops = zones & ~(zones << 1);
	for (draft->moving = 0; zones; zones &= ~vfd_first_run(zones))
		if (moved & vfd_first_run(zones) ||
		    moves_sideways(pane, vfd_first_run(zones) & rows))
			draft->moving |= vfd_first_run(zones);
}

/* Returns a write's place in an order that goes zone by zone, and down or across each. */
static int rank(const struct vfd_draft *draft, struct vfd_rect rect, bool across)
{
	int zone = fls64(draft->zone_tops << (VFD_PANE_ROWS - vfd_bottom(rect))) + vfd_bottom(rect);
	int x = rect.x + vfd_right(rect), y = rect.y + vfd_bottom(rect);

	if (across || draft->moving & vfd_rows(rect))
		return zone << 20 | x << 8 | y;
	return zone << 20 | y / 16 << 12 | x;
}

static void sort_writes(const struct vfd_draft *draft, struct vfd_plan *plan, bool across)
{
	int *ranks = draft->ranks, i, at;

	for (i = plan->moves; i < plan->count; i++) {
		struct vfd_op op = plan->ops[i];
		int place = rank(draft, op.rect, across);

		for (at = i; at > plan->moves && ranks[at - 1] > place; at--) {
			plan->ops[at] = plan->ops[at - 1];
			ranks[at] = ranks[at - 1];
		}
		plan->ops[at] = op;
		ranks[at] = place;
	}
}

static bool is_moving_strip(const struct vfd_draft *draft, const struct vfd_op *op)
{
	return op->kind == VFD_OP_COLUMNS && draft->moving & vfd_rows(op->rect);
}

/* Cuts the longest moving strip in two, and those above and below it at the same column. */
static bool cut_longest(const struct vfd_draft *draft, struct vfd_plan *plan)
{
	int count = plan->count, cut = 0, width = 0, least, i;

	for (i = plan->moves; i < count; i++) {
		struct vfd_rect rect = plan->ops[i].rect;

		if (is_moving_strip(draft, &plan->ops[i]) && rect.width > width) {
			width = rect.width;
			cut = round_down(rect.x + width / 2 + 4, 8);
		}
	}

	least = max(width / 4, MIN_PIECE);
	for (i = plan->moves; i < count && plan->count < draft->room; i++) {
		struct vfd_op *op = &plan->ops[i];
		struct vfd_rect rest = op->rect;

		if (!is_moving_strip(draft, op) || cut - rest.x < least ||
		    vfd_right(rest) - cut < least)
			continue;

		op->rect.width = cut - rest.x;
		rest.width -= op->rect.width;
		rest.x = cut;
		plan->ops[plan->count++] = vfd_op(VFD_OP_COLUMNS, rest);
	}
	return plan->count > count;
}

/* Works out a plan's time, its tear and its score. One that blinks or is too slow scores worst. */
static void judge(struct vfd_draft *draft, struct vfd_plan *plan)
{
	const struct vfd_costs *costs = draft->costs;
	struct vfd_unrest unrest = vfd_measure_unrest(draft, plan);
	int eighths;

	plan->us = vfd_ops_us(costs, draft->before, costs->modes, plan->ops, plan->count);
	plan->tear = unrest.torn / max(unrest.windows, 1);
	eighths = plan->tear * TEAR_WORTH;
	if (draft->moving)
		eighths += max(plan->tear - CALM_TEAR, 0) * MOVING_WORTH;

	plan->score = plan->us - plan->invested_us +
		      eighths / 8 * costs->price[VFD_OP_COLUMNS].byte_us;
	if (plan->us > draft->limit_us ||
	    unrest.blink * 1000 > (u64)costs->max_blink * unrest.ink * unrest.bytes)
		plan->score = VFD_WORST_SCORE;
}

static void copy_plan(struct vfd_plan *to, const struct vfd_plan *from)
{
	struct vfd_op *ops = to->ops;

	*to = *from;
	to->ops = memcpy(ops, from->ops, from->count * sizeof(*ops));
}

/* Sorts the spare plan, and makes it the draft's if it is better. */
static void try_order(struct vfd_draft *draft, bool across)
{
	sort_writes(draft, &draft->spare, across);
	judge(draft, &draft->spare);
	if (draft->spare.score < draft->plan.score)
		copy_plan(&draft->plan, &draft->spare);
}

/* Orders and cuts the writes of the draft's plan, and judges it. That uses up the draft's pane. */
void vfd_sweep(struct vfd_draft *draft)
{
	struct vfd_plan *plan = &draft->plan, *spare = &draft->spare;
	int cuts;

	judge(draft, plan);
	if (plan->count - plan->moves < 2)
		return;

	copy_plan(spare, plan);
	try_order(draft, false);
	if (plan->count - plan->moves > 2)
		try_order(draft, true);

	for (cuts = 0; cuts < MAX_CUTS && spare->tear > CALM_TEAR; cuts++) {
		if (spare->us > draft->limit_us || !cut_longest(draft, spare))
			return;
		try_order(draft, true);
	}
}
