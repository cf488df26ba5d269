/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Up to 64 rows of a module's display memory, and what operations do to them.
 *
 * A set of dots is an array with a word for each column and bit 0 on top, so one
 * instruction works on a whole column. A taller display is planned pane by pane.
 */
#ifndef VFD_PANE_H
#define VFD_PANE_H

#include <linux/bitops.h>

#include "plan/op.h"

#define VFD_PANE_ROWS	64

/**
 * struct vfd_pane - rows of display memory
 * @width: columns of the glass
 * @memory_width: with those of the hidden area
 * @height: rows, a multiple of 8
 * @wanted: the dots that should be lit, on the glass only
 * @lit: those that are, as far as is known
 * @due: those that must be written whatever @lit says
 * @stale: those that were written before this round of refreshing began,
 *	wherever they have been moved since
 */
struct vfd_pane {
	int width;
	int memory_width;
	int height;
	u64 *wanted;
	u64 *lit;
	u64 *due;
	u64 *stale;
};

void vfd_pane_apply(struct vfd_pane *pane, const struct vfd_op *op, bool fills_copy);
struct vfd_rect vfd_pane_reach(const struct vfd_pane *pane, const struct vfd_op *op);
bool vfd_pane_wants_all(const struct vfd_pane *pane, struct vfd_rect rect, bool lit);

static inline u64 vfd_pane_wrong(const struct vfd_pane *pane, int x)
{
	return (pane->lit[x] ^ pane->wanted[x]) | pane->due[x];
}

static inline struct vfd_rect vfd_pane_glass(const struct vfd_pane *pane)
{
	return (struct vfd_rect){ 0, 0, pane->width, pane->height };
}

/* The bits of a column that lie in a rectangle, which is not empty. */
static inline u64 vfd_rows(struct vfd_rect rect)
{
	return ~0ULL >> (VFD_PANE_ROWS - rect.height) << rect.y;
}

/* The least rectangle that holds these rows, of which there are some. */
static inline struct vfd_rect vfd_span(int left, int right, u64 rows)
{
	int top = __ffs64(rows);

	return (struct vfd_rect){ left, top, right - left, fls64(rows) - top };
}

/* The run of set bits that the topmost one begins. */
static inline u64 vfd_first_run(u64 column)
{
	return column & ~(column + (column & -column));
}

/* Moves a column's dots down, or up if @rows is negative. */
static inline u64 vfd_lower(u64 column, int rows)
{
	return rows < 0 ? column >> -rows : column << rows;
}

/* The fewest vertical bytes that hold all of a column's dots. */
static inline int vfd_bytes(u64 column)
{
	int bytes;

	for (bytes = 0; column; bytes++)
		column &= -((column & -column) << 8);
	return bytes;
}

#endif
