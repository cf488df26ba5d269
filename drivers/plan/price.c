// SPDX-License-Identifier: GPL-2.0
/* The link time of operations. */

#include <linux/bitrev.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "plan/glyphs.h"
#include "plan/price.h"

/* The longest start of a write, in bytes, that a guess allows for. */
#define MAX_REACH	15

/* The time to ready a module in @modes for a kind of operation. It changes @modes so. */
int vfd_switch_us(const struct vfd_costs *costs, u8 *modes, enum vfd_op_kind kind)
{
	const struct vfd_price *price = &costs->price[kind];
	u8 flips = (price->modes_on & ~*modes) | (price->modes_off & *modes);
	int us = 0;

	*modes ^= flips;
	for (; flips; flips &= flips - 1)
		us += costs->switch_us[__ffs(flips)];
	return us;
}

/* The bytes that escaping adds to a strip. */
static int escapes(const struct vfd_costs *costs, const struct vfd_pane *pane,
		   const struct vfd_op *op)
{
	int bytes = costs->wire_len(op->rect.width) - 1;
	int i;

	if (op->kind == VFD_OP_COLUMNS)
		bytes += costs->wire_len(op->rect.x) - 1;
	for (i = 0; i < op->rect.width; i++)
		bytes += costs->wire_len(bitrev8(pane->wanted[op->from_x + i] >> op->from_y)) - 1;
	return bytes;
}

/* Without changes of mode. */
int vfd_op_us(const struct vfd_costs *costs, const struct vfd_pane *pane, const struct vfd_op *op)
{
	const struct vfd_price *price = &costs->price[op->kind];
	int bytes = op->rect.width * DIV_ROUND_UP(op->rect.height, 8);

	if (vfd_is_text(op))
		return price->start_us + op->rect.width / VFD_CELL_WIDTH * price->byte_us +
		       (op->rect.y % 8 || op->rect.x >= pane->width ? costs->far_text_us : 0);

	if (op->kind == VFD_OP_ROWS)
		bytes = op->rect.height;
	else if (costs->wire_len && price->byte_us)
		bytes += escapes(costs, pane, op);
	return price->start_us + bytes * price->byte_us;
}

/* Of operations in a row, on a module that begins in @modes. */
int vfd_ops_us(const struct vfd_costs *costs, const struct vfd_pane *pane, u8 modes,
	       const struct vfd_op *ops, int count)
{
	int us = 0;

	for (; count; count--, ops++)
		us += vfd_switch_us(costs, &modes, ops->kind) + vfd_op_us(costs, pane, ops);
	return us;
}

/*
 * Roughly the time to write the dots between two columns. A write costs its
 * length and its start, and bridges gaps that cost less than that start. So
 * smear each dot to the right by the start's worth, and count the bytes.
 *
 * That goes in blocks as wide as the smear. A column gets the dots of its own block
 * up to itself, and of the block before from one place further on.
 */
int vfd_guess_us(const struct vfd_costs *costs, const u64 *dots, int left, int right)
{
	int reach = min(costs->reach, MAX_REACH), bytes = 0, smear_bytes = 0, x, i;
	u64 tails[MAX_REACH + 1] = { }, smear = 0;

	for (x = left; x < right + reach; x += reach + 1) {
		u64 head = 0;

		for (i = 0; i <= reach && x + i < right + reach; i++) {
			head |= x + i < right ? dots[x + i] : 0;
			if (smear != (head | tails[i])) {
				smear = head | tails[i];
				smear_bytes = vfd_bytes(smear);
			}
			bytes += smear_bytes;
		}
		for (i = reach; i > 0; i--)
			tails[i - 1] = tails[i] | (x + i < right ? dots[x + i] : 0);
	}
	return bytes * costs->price[VFD_OP_COLUMNS].byte_us;
}
