// SPDX-License-Identifier: GPL-2.0
/*
 * Draws all that changes on the stage, out of sight, and copies it to the glass at once.
 *
 * The drawing starts from whatever needs the fewest patches: what the stage holds,
 * which is often the frame before, a copy of the glass, or a copy of dark dots.
 */

#include <linux/limits.h>

#include "plan/draft.h"

/**
 * struct ground - what a drawing on the stage starts from
 * @place: the column of the stage at which it is drawn
 * @from: the column from which it is copied there first, unless that is @place;
 *	the end of display memory stands for dark dots
 * @us: roughly the time of that copy and the patches
 */
struct ground {
	int place;
	int from;
	int us;
};

static struct vfd_op copy_op(struct vfd_rect region, int x, int from_x)
{
	struct vfd_op op = vfd_op(VFD_OP_COPY, region);

	op.rect.x = x;
	op.from_x = from_x;
	return op;
}

static void weigh_ground(struct vfd_draft *draft, struct vfd_rect region, struct ground ground,
			 struct ground *best)
{
	struct vfd_op op = copy_op(region, ground.place, ground.from);

	ground.us = vfd_guess_patches_us(draft, region, ground.from, region.y);
	if (ground.from != ground.place)
		ground.us += vfd_op_us(draft->costs, &draft->pane, &op);
	if (ground.from == draft->pane.memory_width)
		ground.us += vfd_wipe_us(draft);

	/* The guesses are rough, so a later ground has to be clearly better. */
	if (ground.us < best->us - best->us / 32)
		*best = ground;
}

/* This must be a plan's first move, and leaves no dot wrong if it is made. */
void vfd_try_compose(struct vfd_draft *draft)
{
	const struct vfd_pane *pane = &draft->pane;
	int start = vfd_stage_start(draft), last = draft->last_place ?: start;
	int next = last + 2 * pane->width <= pane->memory_width ? last + pane->width : start;
	struct ground best = { .us = S32_MAX };
	struct vfd_regions walk;
	struct vfd_rect region;

	vfd_regions_begin(&walk, draft->wrong, vfd_pane_glass(pane), VFD_PANE_ROWS, pane->width);
	if (start + pane->width > pane->memory_width || !vfd_regions_next(&walk, &region))
		return;

	region = vfd_draft_fit(draft, region);

	/* The next place comes first, so that the page before stays on the stage too. */
	next += region.x;
	last += region.x;
	weigh_ground(draft, region, (struct ground){ next, next }, &best);
	weigh_ground(draft, region, (struct ground){ last, last }, &best);
	weigh_ground(draft, region, (struct ground){ next, region.x }, &best);
	if (draft->costs->fills_copy)
		weigh_ground(draft, region, (struct ground){ next, pane->memory_width }, &best);

	if (best.from == pane->memory_width) {
		vfd_wipe(draft);
		best.from = pane->width;
	}
	if (best.from != best.place)
		vfd_draft_move(draft, copy_op(region, best.place, best.from));
	vfd_patch(draft, region, best.place, region.y);
	vfd_draft_move(draft, copy_op(region, region.x, best.place));
}
