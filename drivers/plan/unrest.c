// SPDX-License-Identifier: GPL-2.0
/*
 * Plays a plan through, and measures how restless the glass would look meanwhile.
 *
 * The glass is cut into cells of 8x8 dots. The cells above each other form a stack,
 * and a word holds a number for each of them, a byte a cell.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "plan/draft.h"

#define EACH_CELL	0x0101010101010101ULL

/* Counts the lit dots in each byte of a column. */
static u64 count_by_cell(u64 column)
{
	column -= column >> 1 & 0x55 * EACH_CELL;
	column = (column & 0x33 * EACH_CELL) + (column >> 2 & 0x33 * EACH_CELL);
	return (column + (column >> 4)) & 0x0f * EACH_CELL;
}

static u64 count_stack(const struct vfd_pane *pane, const u64 *dots, int left)
{
	u64 counts = 0;
	int x;

	for (x = left; x < min(left + 8, pane->width); x++)
		counts += count_by_cell(dots[x]);
	return counts;
}

/* Returns a 1 for each cell of a stack in which two sets of dots differ. */
static u64 differing_cells(const struct vfd_pane *pane, const u64 *a, const u64 *b, int left)
{
	u64 differ = 0;
	int x;

	for (x = left; x < min(left + 8, pane->width); x++)
		differ |= a[x] ^ b[x];
	differ |= differ >> 4;
	differ |= differ >> 2;
	return (differ | differ >> 1) & EACH_CELL;
}

/* Returns a 1 for each window that holds one of @cells. A window is a cell and the one below. */
static u64 windows_of(const struct vfd_pane *pane, u64 cells)
{
	return (cells | cells >> 8) & (BIT_ULL(max(pane->height - 8, 8)) - 1);
}

/* Notes a stack's ink before and after the plan, and adds what changes in it to @unrest. */
static void begin_stack(struct vfd_draft *draft, int left, struct vfd_unrest *unrest)
{
	const struct vfd_pane *pane = draft->before;
	struct vfd_stack *stack = &draft->stacks[left / 8];
	u64 changed = differing_cells(pane, pane->lit, pane->wanted, left);
	int y;

	*stack = (struct vfd_stack){ count_stack(pane, pane->lit, left),
				     count_stack(pane, pane->wanted, left) };
	unrest->windows += hweight64(windows_of(pane, changed));
	for (; changed; changed &= changed - 1) {
		y = __ffs64(changed);
		unrest->ink += max_t(u8, stack->old_ink >> y, stack->new_ink >> y);
	}
}

/* Works out how a stack of the draft's pane blinks and tears now. */
static void look_at_stack(struct vfd_draft *draft, int left)
{
	const struct vfd_pane *pane = &draft->pane;
	struct vfd_stack *stack = &draft->stacks[left / 8];
	u64 not_old = differing_cells(pane, pane->lit, draft->before->lit, left);
	u64 not_new = differing_cells(pane, pane->lit, pane->wanted, left);
	u64 mixed = not_old & not_new, counts = mixed ? count_stack(pane, pane->lit, left) : 0;

	stack->torn = hweight64(windows_of(pane, not_old) & windows_of(pane, not_new));
	for (stack->blink = 0; mixed; mixed &= mixed - 1) {
		int y = __ffs64(mixed), lit = (u8)(counts >> y);
		int old = (u8)(stack->old_ink >> y), new = (u8)(stack->new_ink >> y);

		stack->blink += max(min(old, new) - lit, 0) + max(lit - max(old, new), 0);
	}
}

/* Measures a plan for @draft->before. That uses up the draft's pane, but not its wrong dots. */
struct vfd_unrest vfd_measure_unrest(struct vfd_draft *draft, const struct vfd_plan *plan)
{
	const struct vfd_costs *costs = draft->costs;
	struct vfd_pane *pane = &draft->pane;
	struct vfd_unrest unrest = { };
	int blink = 0, torn = 0, x;
	const struct vfd_op *op;

	memcpy(pane->lit, draft->before->lit, pane->memory_width * sizeof(u64));
	for (x = 0; x < pane->width; x += 8)
		begin_stack(draft, x, &unrest);

	for (op = plan->ops; op < plan->ops + plan->count; op++) {
		int bytes = vfd_op_us(costs, pane, op) / costs->price[VFD_OP_COLUMNS].byte_us;
		struct vfd_rect rect = vfd_pane_reach(pane, op);

		unrest.bytes += bytes;
		unrest.blink += (u64)blink * bytes;
		unrest.torn += torn * bytes;

		vfd_pane_apply(pane, op, costs->fills_copy);
		for (x = round_down(rect.x, 8); rect.width && x < vfd_right(rect); x += 8) {
			const struct vfd_stack *stack = &draft->stacks[x / 8];

			blink -= stack->blink;
			torn -= stack->torn;
			look_at_stack(draft, x);
			blink += stack->blink;
			torn += stack->torn;
		}
	}
	return unrest;
}
