// SPDX-License-Identifier: GPL-2.0
/* Joins the planner to a protocol. */

#include "proto/painter.h"
#include "proto/session.h"

/* The bytes of zeroed memory that vfd_painter_init() needs. */
size_t vfd_painter_size(const struct vfd_stream *stream)
{
	const struct vfd_model *model = stream->model;
	struct vfd_costs costs;

	model->protocol->draw->costs(stream, &costs);
	return vfd_planner_size(model->width, model->height, &costs);
}

void vfd_painter_init(struct vfd_planner *planner, const struct vfd_stream *stream, void *memory)
{
	const struct vfd_model *model = stream->model;
	struct vfd_costs costs;

	model->protocol->draw->costs(stream, &costs);
	vfd_planner_init(planner, model->width, model->height, &costs, memory);
}

/* The paint() of &struct vfd_canvas_ops, for the picture in @planner->wanted. */
bool vfd_painter_paint(struct vfd_planner *planner, struct vfd_stream *stream, bool begin)
{
	struct vfd_op op;

	vfd_planner_update(planner);
	if (begin)
		vfd_planner_mark(planner);

	while (!vfd_batch_full(&stream->batch) && vfd_planner_next(planner, &op)) {
		vfd_session_draw(stream);
		stream->model->protocol->draw->encode(stream, &op, &planner->wanted);
	}
	return !vfd_planner_owes(planner);
}

/* Sends an operation's dots column by column, each from the top down. */
void vfd_send_columns(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	unsigned int x, y;

	for (x = op->x; x < op->x + op->width; x++)
		for (y = op->y; y < op->y + op->height; y += 8)
			vfd_send(stream, vfd_picture_strip(picture, x, y));
}
