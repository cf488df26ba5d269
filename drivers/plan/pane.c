// SPDX-License-Identifier: GPL-2.0
/* What operations do to display memory. */

#include <linux/minmax.h>

#include "plan/pane.h"

static void put(u64 *column, u64 rows, u64 dots)
{
	*column = (*column & ~rows) | (dots & rows);
}

/* The dots no longer depend on anything that the module held before. */
static void put_fresh(struct vfd_pane *pane, int x, u64 rows, u64 dots)
{
	put(&pane->lit[x], rows, dots);
	pane->due[x] &= ~rows;
	pane->stale[x] &= ~rows;
}

static void write_wanted(struct vfd_pane *pane, const struct vfd_op *op)
{
	struct vfd_rect rect = op->rect;
	u64 rows = vfd_rows(rect), edges = BIT_ULL(rect.y) | BIT_ULL(vfd_bottom(rect) - 1);
	int i;

	for (i = 0; i < rect.width; i++) {
		bool hollow = op->kind == VFD_OP_OUTLINE && i && i < rect.width - 1;

		put_fresh(pane, rect.x + i, hollow ? edges : rows,
			  vfd_lower(pane->wanted[op->from_x + i], rect.y - op->from_y));
	}
}

static void fill(struct vfd_pane *pane, const struct vfd_op *op, bool copied)
{
	u64 rows = vfd_rows(op->rect), dots = op->kind == VFD_OP_SET ? rows : 0;
	int i;

	for (i = 0; i < op->rect.width; i++) {
		int x = op->rect.x + i;

		if (op->kind == VFD_OP_INVERT)
			pane->lit[x] ^= rows;
		else if (copied)
			put(&pane->lit[x], rows, dots);
		else
			put_fresh(pane, x, rows, dots);

		if (copied)
			pane->stale[x] |= pane->stale[pane->width + i] & rows;
	}
}

/* Moves dots of one column, with their due and stale marks. A due place on the glass stays due. */
static void move(struct vfd_pane *pane, int x, u64 rows, int from_x, int down)
{
	u64 stays_due = x < pane->width ? pane->due[x] : 0;

	put(&pane->lit[x], rows, vfd_lower(pane->lit[from_x], down));
	put(&pane->due[x], rows, vfd_lower(pane->due[from_x], down) | stays_due);
	put(&pane->stale[x], rows, vfd_lower(pane->stale[from_x], down));
}

static void copy(struct vfd_pane *pane, const struct vfd_op *op)
{
	int i;

	for (i = 0; i < op->rect.width; i++)
		move(pane, op->rect.x + i, vfd_rows(op->rect), op->from_x + i,
		     op->rect.y - op->from_y);
}

static void scroll(struct vfd_pane *pane, const struct vfd_op *op)
{
	struct vfd_rect in = op->rect;
	int x;

	if (op->kind == VFD_OP_SCROLL_UP)
		for (x = 0; x < pane->width; x++)
			move(pane, x, ~0ULL, x, -in.height);
	else if (op->kind == VFD_OP_SCROLL_LEFT)
		for (x = 0; x < in.x; x++)
			move(pane, x, ~0ULL, x + in.width, 0);
	else
		for (x = pane->width - 1; x >= in.width; x--)
			move(pane, x, ~0ULL, x - in.width, 0);

	if (op->kind != VFD_OP_SCROLL_UP)
		write_wanted(pane, op);
}

/* @fills_copy is that of &struct vfd_costs. */
void vfd_pane_apply(struct vfd_pane *pane, const struct vfd_op *op, bool fills_copy)
{
	switch (op->kind) {
	case VFD_OP_COLUMNS:
	case VFD_OP_ROWS:
	case VFD_OP_DOT:
	case VFD_OP_TEXT:
	case VFD_OP_REVERSED_TEXT:
	case VFD_OP_OUTLINE:
		write_wanted(pane, op);
		break;
	case VFD_OP_SET:
	case VFD_OP_CLEAR:
	case VFD_OP_INVERT:
		fill(pane, op, fills_copy);
		break;
	case VFD_OP_BLANK:
	case VFD_OP_WIPE:
		fill(pane, op, false);
		break;
	case VFD_OP_COPY:
		copy(pane, op);
		break;
	default:
		scroll(pane, op);
	}
}

/* Returns the part of the glass that an operation can change, which may have no width. */
struct vfd_rect vfd_pane_reach(const struct vfd_pane *pane, const struct vfd_op *op)
{
	struct vfd_rect rect = op->rect;

	if (op->kind >= VFD_OP_SCROLL_LEFT)
		return vfd_pane_glass(pane);

	rect.width = clamp(pane->width - rect.x, 0, (int)rect.width);
	return rect;
}

/* Tests whether the wanted dots of a rectangle are all lit, or all dark. */
bool vfd_pane_wants_all(const struct vfd_pane *pane, struct vfd_rect rect, bool lit)
{
	u64 rows = vfd_rows(rect), dots = lit ? rows : 0;
	int x;

	for (x = rect.x; x < vfd_right(rect); x++)
		if ((pane->wanted[x] & rows) != dots)
			return false;
	return true;
}
