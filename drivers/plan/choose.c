// SPDX-License-Identifier: GPL-2.0
/* Drafts a pane's plan in a few ways, and keeps the cheapest. */

#include <linux/kernel.h>

#include "plan/draft.h"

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

/* Adds the writes, and exchanges the draft's plan for @best if it is better. */
static bool add_writes(struct vfd_draft *draft, struct vfd_plan *best, int plain_us)
{
	struct vfd_plan *plan = &draft->plan;

	plan->moves = draft->careful ? 0 : plan->count;
	vfd_cover(draft, draft->wrong, vfd_pane_glass(&draft->pane));
	plan->us = ops_us(draft);
	if (plan->count > draft->room || plan->us > plain_us ||
	    plan->us - plan->invested_us >= best->us - best->invested_us)
		return false;

	swap(*plan, *best);
	return true;
}

/* Both leave the plan in @best, whose operations need as much room as the draft's. */
void vfd_choose_plain(struct vfd_draft *draft, struct vfd_plan *best)
{
	vfd_draft_begin(draft);
	vfd_cover_plainly(draft);
	draft->plan.count = min(draft->plan.count, draft->room);
	draft->plan.us = ops_us(draft);
	swap(draft->plan, *best);
}

/* Covering takes most of the time, so a draft gets its writes only if it looks promising. */
void vfd_choose(struct vfd_draft *draft, struct vfd_plan *best)
{
	int plain_us, writes_us, least_us, i;

	vfd_choose_plain(draft, best);
	plain_us = best->us;
	vfd_draft_begin(draft);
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
		if (us < least_us && add_writes(draft, best, plain_us))
			least_us = us;
		vfd_draft_begin(draft);
	}

	if (writes_us < least_us + least_us / 4)
		add_writes(draft, best, plain_us);
	if (!draft->careful)
		vfd_keep_page(draft, best, plain_us);
}
