// SPDX-License-Identifier: GPL-2.0
/* Drafts a pane's plan in a few ways, and keeps the cheapest of those that look steady. */

#include <linux/kernel.h>
#include <linux/limits.h>

#include "plan/draft.h"

/* A change is large if the glass shows it under way for as long as so many copies take. */
#define LARGE_COPIES	4

/* First moves. Each would spoil what the others start from, and fills can follow any. */
static void (* const openings[])(struct vfd_draft *draft) = {
	vfd_try_scroll,
	vfd_try_one_copy,
	vfd_try_copies,
	vfd_try_blank,
	vfd_try_one_fill,
	vfd_try_fills,
};

static int ops_us(const struct vfd_draft *draft)
{
	return vfd_ops_us(draft->costs, &draft->pane, draft->costs->modes, draft->plan.ops,
			  min(draft->plan.count, draft->room));
}

/* Roughly what the draft would come to, less what later frames repay. */
static int guess_us(const struct vfd_draft *draft)
{
	return ops_us(draft) - draft->plan.invested_us +
	       vfd_guess_us(draft->costs, draft->wrong, 0, draft->pane.width);
}

/* Counts the moves that must keep their order. A fill that leaves its dots right need not. */
static int count_moves(const struct vfd_draft *draft)
{
	int moves;

	for (moves = draft->plan.count; moves; moves--) {
		const struct vfd_op *op = &draft->plan.ops[moves - 1];

		if (op->kind != VFD_OP_OUTLINE &&
		    ((op->kind != VFD_OP_SET && op->kind != VFD_OP_CLEAR) ||
		     !vfd_pane_wants_all(&draft->pane, op->rect, op->kind == VFD_OP_SET)))
			break;
	}
	return moves;
}

/* Adds the writes, and exchanges the draft's plan for @best if it is better. */
static bool add_writes(struct vfd_draft *draft, struct vfd_plan *best)
{
	struct vfd_plan *plan = &draft->plan;

	if (plan->count > draft->room)
		return false;

	plan->moves = count_moves(draft);
	vfd_cover(draft, draft->wrong, vfd_pane_glass(&draft->pane));
	if (plan->count > draft->room || ops_us(draft) - plan->invested_us >= best->score)
		return false;

	vfd_sweep(draft);
	if (plan->score >= best->score)
		return false;

	swap(*plan, *best);
	return true;
}

/* Returns the time for which a plan writes or fills on the glass. */
static int visible_us(const struct vfd_draft *draft, const struct vfd_plan *plan)
{
	const struct vfd_op *op;
	int us = 0;

	for (op = plan->ops; op < plan->ops + plan->count; op++)
		if (op->kind != VFD_OP_COPY && op->rect.x < draft->pane.width)
			us += vfd_op_us(draft->costs, &draft->pane, op);
	return us;
}

/*
 * Makes a large change appear at once, if that takes at most a tenth longer than @best.
 * It must be quick enough for a newer picture to wait, or nothing of it might be seen.
 */
static void compose_if_cheap(struct vfd_draft *draft, struct vfd_plan *best)
{
	const struct vfd_costs *costs = draft->costs;
	struct vfd_plan *plan = &draft->plan;

	if (!vfd_can(costs, VFD_OP_COPY) ||
	    visible_us(draft, best) < LARGE_COPIES * costs->price[VFD_OP_COPY].start_us)
		return;

	vfd_draft_begin(draft);
	vfd_try_compose(draft);
	plan->moves = plan->count;
	plan->us = ops_us(draft);
	if (!plan->count || plan->count > draft->room || plan->us > best->us + best->us / 10 ||
	    plan->us > costs->patience_us)
		return;

	draft->last_place = plan->ops[plan->count - 1].from_x / draft->pane.width *
			    draft->pane.width;
	swap(*plan, *best);
}

/* Both leave the plan in @best, whose operations need as much room as the draft's. */
void vfd_choose_plain(struct vfd_draft *draft, struct vfd_plan *best)
{
	vfd_draft_begin(draft);
	vfd_find_motion(draft);
	vfd_cover_plainly(draft);
	draft->plan.count = min(draft->plan.count, draft->room);
	draft->limit_us = S32_MAX;
	vfd_sweep(draft);
	swap(draft->plan, *best);
}

/* Covering takes most of the time, so a draft gets its writes only if it looks promising. */
void vfd_choose(struct vfd_draft *draft, struct vfd_plan *best)
{
	bool has_text = vfd_has_text(draft);
	int writes_us, least_us, i;

	vfd_choose_plain(draft, best);
	draft->limit_us = best->us;
	vfd_draft_begin(draft);

	/* Guesses count dots, and so miss what characters save. */
	if (has_text) {
		add_writes(draft, best);
		vfd_draft_begin(draft);
	}
	writes_us = guess_us(draft);
	least_us = writes_us;

	for (i = 0; i < ARRAY_SIZE(openings); i++) {
		bool last = openings[i] == vfd_try_fills;
		int us;

		if (draft->careful && !last)
			continue;

		openings[i](draft);
		if (!draft->plan.count)
			continue;
		if (!last)
			vfd_try_fills(draft);

		us = guess_us(draft);
		if (us < least_us && add_writes(draft, best))
			least_us = us;
		vfd_draft_begin(draft);
	}

	if (!has_text && writes_us < least_us + least_us / 4)
		add_writes(draft, best);
	if (draft->careful)
		return;

	compose_if_cheap(draft, best);
	vfd_keep_page(draft, best, draft->limit_us);
}
