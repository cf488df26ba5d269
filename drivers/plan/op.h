/* SPDX-License-Identifier: GPL-2.0 */
/* What the planner and a protocol say to each other: operations and their costs. */
#ifndef VFD_OP_H
#define VFD_OP_H

#include "plan/picture.h"

enum vfd_op_kind {
	VFD_OP_COLUMNS,	/* write the rectangle's wanted dots, in vertical bytes */
};

struct vfd_op {
	enum vfd_op_kind kind;
	u16 x;
	u16 y;
	u16 width;
	u16 height;
};

/**
 * struct vfd_costs - link time of operations, busy times included
 * @strip_ns: of beginning a VFD_OP_COLUMNS
 * @column_ns: of each byte in it
 * @max_width: the most columns in one
 */
struct vfd_costs {
	u32 strip_ns;
	u32 column_ns;
	u16 max_width;
};

#endif
