/* SPDX-License-Identifier: GPL-2.0 */
/* What the planner and a family say to each other: operations and their costs. */
#ifndef VFD_OP_H
#define VFD_OP_H

#include <linux/math.h>
#include <linux/types.h>

/* Columns from the glass's width on are those of the hidden area. */
struct vfd_rect {
	s16 x;
	s16 y;
	s16 width;
	s16 height;
};

enum vfd_op_kind {
	/* Writes: these put wanted dots in the rectangle. */
	VFD_OP_COLUMNS,		/* in vertical bytes */
	VFD_OP_ROWS,		/* in horizontal bytes; it is 8 dots wide */
	VFD_OP_DOT,
	VFD_OP_TEXT,		/* in the module's own characters, one for each 6 columns */
	VFD_OP_REVERSED_TEXT,	/* likewise, dark on a lit ground */
	VFD_OP_OUTLINE,		/* on its edge, where they are all alike */

	VFD_OP_SET,
	VFD_OP_CLEAR,
	VFD_OP_INVERT,
	VFD_OP_BLANK,		/* clears the whole glass */
	VFD_OP_WIPE,		/* clears the whole hidden area */
	VFD_OP_COPY,		/* from a place in display memory that it does not overlap */

	/* These shift the whole glass. The rectangle is the part that comes in. */
	VFD_OP_SCROLL_LEFT,	/* wanted dots come in */
	VFD_OP_SCROLL_RIGHT,	/* likewise */
	VFD_OP_SCROLL_UP,	/* one band of dark dots comes in */
	VFD_NR_OPS
};

/**
 * struct vfd_op - one change to display memory
 * @rect: where
 * @from_x: where a write's dots lie in the wanted picture, or a copy's in memory
 * @from_y: likewise
 * @kind: an &enum vfd_op_kind
 */
struct vfd_op {
	struct vfd_rect rect;
	s16 from_x;
	s16 from_y;
	u8 kind;
};

/**
 * struct vfd_price - the link time of a kind of operation, busy times included
 * @start_us: of each one; 0 if the module cannot do it
 * @byte_us: of each 8 dots in its rectangle, or of each character
 * @modes_on: bits of &vfd_costs.modes that it needs set
 * @modes_off: and those that it needs clear
 */
struct vfd_price {
	int start_us;
	int byte_us;
	u8 modes_on;
	u8 modes_off;
};

#define VFD_MODE_BITS	5

/**
 * struct vfd_costs - what a module can do on its link
 * @price: of each kind of operation
 * @switch_us: of changing each bit of @modes
 * @modes: the module's present modes, in bits of the family's choosing
 * @wire_len: optional; the bytes that a byte of data, a column or a length takes
 * @max_us: no write may take longer, so that a newer picture need not wait
 * @max_width: nor have more columns
 * @patience_us: a newer picture waits for the plan in hand, if it need wait no longer
 * @max_blink: how many thousandths of the changing ink may blink, on average over a plan
 * @text_height: the rows that a character writes: its glyph's seven, or one more
 * @far_text_us: what text costs more off the bands, or in the hidden area
 * @reach: the bytes of a write that cost as much as its start; the planner sets it
 * @tall: a VFD_OP_COLUMNS may be more than 8 dots high
 * @banded: it, text and copies must begin and end at a multiple of 8 rows
 * @fills_copy: the module sets, clears and inverts by copying dark dots from the
 *	start of the hidden area
 */
struct vfd_costs {
	struct vfd_price price[VFD_NR_OPS];
	int switch_us[VFD_MODE_BITS];
	u8 modes;
	int (*wire_len)(u8 byte);
	int max_us;
	int max_width;
	int patience_us;
	int max_blink;
	int text_height;
	int far_text_us;
	int reach;
	bool tall;
	bool banded;
	bool fills_copy;
};

static inline bool vfd_can(const struct vfd_costs *costs, enum vfd_op_kind kind)
{
	return costs->price[kind].start_us;
}

static inline bool vfd_is_text(const struct vfd_op *op)
{
	return op->kind == VFD_OP_TEXT || op->kind == VFD_OP_REVERSED_TEXT;
}

static inline int vfd_right(struct vfd_rect rect)
{
	return rect.x + rect.width;
}

static inline int vfd_bottom(struct vfd_rect rect)
{
	return rect.y + rect.height;
}

static inline struct vfd_rect vfd_whole_bands(struct vfd_rect rect)
{
	int top = round_down(rect.y, 8);

	return (struct vfd_rect){ rect.x, top, rect.width, round_up(vfd_bottom(rect), 8) - top };
}

/* An operation whose dots, if it needs any, are those wanted in its own place. */
static inline struct vfd_op vfd_op(enum vfd_op_kind kind, struct vfd_rect rect)
{
	return (struct vfd_op){ .rect = rect, .from_x = rect.x, .from_y = rect.y, .kind = kind };
}

#endif
