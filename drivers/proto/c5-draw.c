// SPDX-License-Identifier: GPL-2.0
/* How the planner's operations reach a C5 sign. */

#include "proto/painter.h"
#include "proto/c5.h"

static void c5_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	costs->column_ns = vfd_stream_byte_ns(stream, 0);
	costs->strip_ns = 4 * costs->column_ns;
	costs->max_width = U8_MAX;
}

static void c5_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	vfd_send(stream, C5_COLUMN_SET, op->x, C5_GRAPHIC_WRITE, op->width);
	vfd_send_columns(stream, op, picture);
}

const struct vfd_drawing vfd_c5_drawing = {
	.costs = c5_costs,
	.encode = c5_encode,
};
