// SPDX-License-Identifier: GPL-2.0
/* Moves of the whole glass: scrolling it and clearing it. */

#include <linux/limits.h>
#include <linux/minmax.h>

#include "plan/draft.h"

/* Each column of a sideways scroll costs a byte, so long ones gain little. */
#define MAX_COLUMNS	64

/* A column of the glass as it would be after @op. */
static u64 lit_after(const struct vfd_pane *pane, const struct vfd_op *op, int x)
{
	struct vfd_rect in = op->rect;

	if (op->kind == VFD_OP_BLANK)
		return 0;
	if (op->kind == VFD_OP_SCROLL_UP)
		return pane->lit[x] >> in.height;
	if (x >= in.x && x < vfd_right(in))
		return pane->wanted[x];
	return pane->lit[op->kind == VFD_OP_SCROLL_LEFT ? x + in.width : x - in.width];
}

/*
 * Roughly the time of @op and the writes after it, or S32_MAX if that is not
 * below @limit_us or it makes more than @max_strays dots go wrong.
 */
static int total_us(struct vfd_draft *draft, const struct vfd_op *op, int limit_us, int max_strays)
{
	const struct vfd_pane *pane = &draft->pane;
	int byte_us = draft->costs->price[VFD_OP_COLUMNS].byte_us;
	int op_us, least_us, strays = 0, x;

	if (!vfd_can(draft->costs, op->kind))
		return S32_MAX;

	op_us = vfd_draft_move_us(draft, op);
	for (x = 0, least_us = op_us; x < pane->width; x++) {
		u64 lit = lit_after(pane, op, x);

		draft->trial[x] = lit ^ pane->wanted[x];
		if (!draft->trial[x])
			continue;

		strays += vfd_draft_strays(draft, x, lit);
		least_us += byte_us;
		if (strays > max_strays || least_us >= limit_us)
			return S32_MAX;
	}
	return op_us + vfd_guess_us(draft->costs, draft->trial, 0, pane->width);
}

/*
 * A sideways scroll drags along what should stand still, such as a clock beside a
 * ticker. If that makes too many dots wrong at once, some of those columns are
 * written first, in the place from which the scroll takes them home.
 */
static bool write_ahead(struct vfd_draft *draft, const struct vfd_op *scroll)
{
	const struct vfd_pane *pane = &draft->pane;
	int shift = scroll->kind == VFD_OP_SCROLL_LEFT ? scroll->rect.width : -scroll->rect.width;
	int excess = -draft->max_strays, before = 0, x;
	struct vfd_op op = { .rect.height = pane->height, .kind = VFD_OP_COLUMNS };

	for (x = 0; x < pane->width; x++)
		excess += vfd_draft_strays(draft, x, lit_after(pane, scroll, x));

	for (x = max(-shift, 0); excess > 0; x++) {
		int strays = vfd_draft_strays(draft, x, lit_after(pane, scroll, x));

		if (!strays && !op.rect.width)
			continue;

		excess -= strays;
		before += vfd_draft_strays(draft, x + shift, pane->wanted[x]);
		op.from_x = x - op.rect.width++;
		op.rect.x = op.from_x + shift;
	}
	if (before > draft->max_strays ||
	    vfd_op_us(draft->costs, pane, &op) > draft->costs->max_us)
		return false;

	if (op.rect.width)
		vfd_draft_move(draft, op);
	return true;
}

static void weigh(struct vfd_draft *draft, struct vfd_op op, struct vfd_op *best, int *best_us)
{
	int us = total_us(draft, &op, *best_us,
			  draft->max_strays * (op.kind == VFD_OP_SCROLL_UP ? 1 : 2));

	if (us < *best_us) {
		*best = op;
		*best_us = us;
	}
}

/* These two must be a plan's first move. */
void vfd_try_scroll(struct vfd_draft *draft)
{
	int width = draft->pane.width, height = draft->pane.height;
	int best_us = vfd_guess_us(draft->costs, draft->wrong, 0, width), n;
	struct vfd_rect bottom = { 0, height - 8, width, 8 };
	struct vfd_op best = { };

	for (n = 1; n < width && n <= MAX_COLUMNS; n++) {
		struct vfd_rect left = { 0, 0, n, height }, right = { width - n, 0, n, height };

		weigh(draft, vfd_op(VFD_OP_SCROLL_LEFT, right), &best, &best_us);
		weigh(draft, vfd_op(VFD_OP_SCROLL_RIGHT, left), &best, &best_us);
	}

	/* The glass shows each band's step, so a longer way up would flicker. */
	if (height > 8)
		weigh(draft, vfd_op(VFD_OP_SCROLL_UP, bottom), &best, &best_us);

	if (best.kind == VFD_OP_SCROLL_UP || (best.rect.width && write_ahead(draft, &best)))
		vfd_draft_move(draft, best);
}

void vfd_try_blank(struct vfd_draft *draft)
{
	struct vfd_op op = vfd_op(VFD_OP_BLANK, vfd_pane_glass(&draft->pane));
	int writes_us = vfd_guess_us(draft->costs, draft->wrong, 0, draft->pane.width);

	if (total_us(draft, &op, writes_us, draft->max_strays) < writes_us)
		vfd_draft_move(draft, op);
}
