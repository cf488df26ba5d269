// SPDX-License-Identifier: GPL-2.0
/* A plan for one pane while it is being made. */

#include <linux/string.h>

#include "plan/draft.h"

void vfd_regions_begin(struct vfd_regions *walk, const u64 *dots, struct vfd_rect area,
		       int row_gap, int column_gap)
{
	int x;

	*walk = (struct vfd_regions){ dots, area, row_gap, column_gap, .x = vfd_right(area) };
	for (x = area.x; x < vfd_right(area); x++)
		walk->rows_left |= dots[x] & vfd_rows(area);
}

static void next_rows(struct vfd_regions *walk)
{
	walk->rows = 0;
	walk->x = walk->area.x;
	do {
		walk->rows |= vfd_first_run(walk->rows_left);
		walk->rows_left &= ~walk->rows;
	} while (walk->rows_left &&
		 (int)__ffs64(walk->rows_left) - fls64(walk->rows) < walk->row_gap);
}

/* Gives the least rectangle round the next group, or returns false. */
bool vfd_regions_next(struct vfd_regions *walk, struct vfd_rect *region)
{
	int end = vfd_right(walk->area), left = 0, right = 0;
	u64 rows = 0;

	while (!rows && (walk->x < end || walk->rows_left)) {
		if (walk->x == end)
			next_rows(walk);

		for (; walk->x < end && (!rows || walk->x - right < walk->column_gap); walk->x++) {
			u64 dots = walk->dots[walk->x] & walk->rows;

			if (!dots)
				continue;
			if (!rows)
				left = walk->x;
			right = walk->x + 1;
			rows |= dots;
		}
	}
	if (rows)
		*region = vfd_span(left, right, rows);
	return rows;
}

static void find_wrong(struct vfd_draft *draft, int left, int right)
{
	int x;

	for (x = left; x < right && x < draft->pane.width; x++)
		draft->wrong[x] = vfd_pane_wrong(&draft->pane, x);
}

/* Starts an empty plan from @draft->before. */
void vfd_draft_begin(struct vfd_draft *draft)
{
	const struct vfd_pane *before = draft->before;
	struct vfd_pane *pane = &draft->pane;

	pane->height = before->height;
	pane->wanted = before->wanted;
	memcpy(pane->lit, before->lit, pane->memory_width * sizeof(u64));
	memcpy(pane->due, before->due, pane->memory_width * sizeof(u64));
	find_wrong(draft, 0, pane->width);

	draft->modes = draft->costs->modes;
	draft->weighed = 0;
	draft->plan = (struct vfd_plan){ .ops = draft->plan.ops };
}

/* Appends an operation without working out its effect. */
void vfd_draft_add(struct vfd_draft *draft, struct vfd_op op)
{
	if (draft->plan.count < draft->room)
		draft->plan.ops[draft->plan.count] = op;
	draft->plan.count++;
}

void vfd_draft_move(struct vfd_draft *draft, struct vfd_op op)
{
	vfd_draft_add(draft, op);
	vfd_switch_us(draft->costs, &draft->modes, op.kind);
	vfd_pane_apply(&draft->pane, &op, draft->costs->fills_copy);

	if (op.kind >= VFD_OP_SCROLL_LEFT)
		find_wrong(draft, 0, draft->pane.width);
	else
		find_wrong(draft, op.rect.x, vfd_right(op.rect));
}

/* What an operation would cost as the next move. */
int vfd_draft_move_us(const struct vfd_draft *draft, const struct vfd_op *op)
{
	return vfd_ops_us(draft->costs, &draft->pane, draft->modes, op, 1);
}

/* Whether one write of a whole rectangle would cost no more than this kind of move. */
bool vfd_write_beats(const struct vfd_draft *draft, enum vfd_op_kind kind, struct vfd_rect rect)
{
	struct vfd_op write = vfd_op(VFD_OP_COLUMNS, rect), move = vfd_op(kind, rect);

	return vfd_op_us(draft->costs, &draft->pane, &write) <=
	       vfd_op_us(draft->costs, &draft->pane, &move);
}

/* How many more dots that were right may go wrong. */
int vfd_draft_spare_strays(const struct vfd_draft *draft)
{
	int spare = draft->max_strays, x;

	for (x = 0; draft->plan.count && x < draft->pane.width; x++)
		spare -= vfd_draft_strays(draft, x, draft->pane.lit[x]);
	return spare;
}
