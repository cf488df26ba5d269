// SPDX-License-Identifier: GPL-2.0
/* How the planner's operations reach a module of the K6 family. */

#include "proto/painter.h"
#include "proto/k6.h"

static void k6_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	costs->strip_ns = 5 * vfd_stream_byte_ns(stream, 0);
	costs->column_ns = vfd_stream_byte_ns(stream, K6_DATA_US);
	costs->max_width = U8_MAX;
}

/* One strip a command: no source gives the byte order of a taller area. */
static void k6_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	if (stream->model->features & VFD_K6_AREA_WRITE)
		vfd_send(stream, K6_AREA_WRITE, op->x, op->y, op->x + op->width - 1, op->y + 7);
	else
		vfd_send(stream, K6_CURSOR_POSITION, op->x, op->y, K6_GRAPHIC_WRITE, op->width);

	vfd_send_columns(stream, op, picture);
}

const struct vfd_drawing vfd_k6_drawing = {
	.costs = k6_costs,
	.encode = k6_encode,
};
