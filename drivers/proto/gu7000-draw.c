// SPDX-License-Identifier: GPL-2.0
/* How the planner's operations reach a module of the GU-7000 family. */

#include "proto/painter.h"
#include "proto/gu7000.h"

static void gu_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	unsigned int header = stream->model->features & VFD_GU_DOT_UNIT ? 13 : 15;

	costs->column_ns = vfd_stream_byte_ns(stream, 0);
	costs->strip_ns = header * costs->column_ns;
	costs->max_width = stream->model->width;
}

static void gu_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	if (stream->model->features & VFD_GU_DOT_UNIT)
		vfd_send(stream, GU_DOT_IMAGE, GU_WORD(op->x), GU_WORD(op->y),
			 GU_WORD(op->width), GU_WORD(op->height), 1);
	else
		vfd_send(stream, GU_CURSOR_SET, GU_WORD(op->x), GU_WORD(op->y / 8),
			 GU_IMAGE, GU_WORD(op->width), GU_WORD(op->height / 8), 1);

	vfd_send_columns(stream, op, picture);
}

const struct vfd_drawing vfd_gu7000_drawing = {
	.costs = gu_costs,
	.encode = gu_encode,
};
