// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps pages that come back on the stage, where the search for copies finds them.
 *
 * Keeping a page costs a copy, so it is kept only when it leaves the glass for the
 * second time. Pictures that never return cost nothing.
 */

#include <linux/string.h>

#include "plan/draft.h"

/* A page is worth keeping if writing it takes as long as so many copies. */
#define WORTH_COPIES	3

/* Notes that the picture on the glass is going, and tells whether it went lately too. */
static bool has_gone_before(struct vfd_draft *draft)
{
	const struct vfd_pane *pane = draft->before;
	u64 hash = 1;
	int i;

	for (i = 0; i < pane->width; i++)
		hash = (hash ^ hash >> 32 ^ pane->lit[i]) * 0x9e3779b97f4a7c15ULL;

	for (i = 0; i < VFD_GONE_PAGES; i++)
		if (draft->gone[i] == hash)
			return true;

	memmove(draft->gone + 1, draft->gone, (VFD_GONE_PAGES - 1) * sizeof(*draft->gone));
	draft->gone[0] = hash;
	return false;
}

/* Whether a plan reads or writes any of the columns from @left to @right. */
static bool touches(const struct vfd_plan *plan, int left, int right)
{
	const struct vfd_op *op;

	for (op = plan->ops; op < plan->ops + plan->moves; op++)
		if ((op->rect.x < right && vfd_right(op->rect) > left) ||
		    (op->from_x < right && op->from_x + op->rect.width > left))
			return true;
	return false;
}

static bool holds_glass(const struct vfd_pane *pane, int x)
{
	size_t size = pane->width * sizeof(u64);

	return !memcmp(pane->lit + x, pane->lit, size) && !memchr_inv(pane->due + x, 0, size);
}

/* Returns a place on the stage that @plan leaves alone, or 0 if the page needs none or has none. */
static int pick_place(struct vfd_draft *draft, const struct vfd_plan *plan)
{
	const struct vfd_pane *pane = draft->before;
	int place = 0, x;

	for (x = vfd_stage_start(draft); x + pane->width <= pane->memory_width; x += pane->width) {
		if (holds_glass(pane, x))
			return 0;
		if (!touches(plan, x, x + pane->width) && (!place || place == draft->last_place))
			place = x;
	}
	return place;
}

/* Begins a finished plan with a copy of the glass if that seems wise, and fits in @limit_us. */
void vfd_keep_page(struct vfd_draft *draft, struct vfd_plan *plan, int limit_us)
{
	const struct vfd_costs *costs = draft->costs;
	const struct vfd_pane *pane = draft->before;
	struct vfd_op op = vfd_op(VFD_OP_COPY, vfd_pane_glass(pane));
	int copy_us = vfd_ops_us(costs, pane, costs->modes, &op, 1), us;
	bool recalls = touches(plan, vfd_stage_start(draft), pane->memory_width);
	u8 modes = costs->modes;

	if (!vfd_can(costs, VFD_OP_COPY) || plan->count == draft->room ||
	    (recalls ? limit_us : plan->us) < WORTH_COPIES * vfd_op_us(costs, pane, &op) ||
	    !has_gone_before(draft))
		return;

	vfd_switch_us(costs, &modes, VFD_OP_COPY);
	us = copy_us + vfd_ops_us(costs, pane, modes, plan->ops, plan->count);
	op.rect.x = pick_place(draft, plan);
	if (!op.rect.x || us > limit_us)
		return;

	memmove(plan->ops + 1, plan->ops, plan->count++ * sizeof(op));
	plan->ops[0] = op;
	plan->moves++;
	plan->us = us;
	draft->last_place = op.rect.x;
}
