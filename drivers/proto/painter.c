// SPDX-License-Identifier: GPL-2.0
/* Joins the planner to a protocol. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "proto/painter.h"
#include "proto/session.h"

/* With the batch before it, a write keeps a newer picture waiting for under 300 ms. */
#define VFD_WRITE_MAX_MS	200

/* On a link slower than the factory's, writes keep their length, or headers would eat it up. */
static int write_max_us(const struct vfd_stream *stream)
{
	int bytes = VFD_WRITE_MAX_MS * stream->model->factory_baud / 10 / MSEC_PER_SEC;

	return max_t(int, VFD_WRITE_MAX_MS * USEC_PER_MSEC, bytes * vfd_byte_us(stream, 0));
}

/* The hidden area is of use only to a module that can copy. */
static int memory_width(const struct vfd_model *model)
{
	return model->features & VFD_GU_DOT_UNIT ? model->memory_width : model->width;
}

/* The bytes of zeroed memory that vfd_painter_init() needs. */
size_t vfd_painter_size(const struct vfd_stream *stream)
{
	const struct vfd_model *model = stream->model;

	return vfd_planner_size(model->width, model->height, memory_width(model));
}

void vfd_painter_init(struct vfd_planner *planner, const struct vfd_stream *stream, void *memory)
{
	const struct vfd_model *model = stream->model;

	vfd_planner_init(planner, model->width, model->height, memory_width(model), memory);
}

/* The paint() of &struct vfd_canvas_ops, for the picture in @planner->wanted. */
bool vfd_painter_paint(struct vfd_planner *planner, struct vfd_stream *stream, bool begin)
{
	const struct vfd_drawing *draw = stream->model->protocol->draw;
	struct vfd_costs costs = { .max_us = write_max_us(stream) };
	struct vfd_op op;

	if (stream->raw)
		planner->cursor.known = false;

	/* Even a frame that needs no bytes ends a raw writer's blinking cursor. */
	if (begin && stream->raw)
		vfd_session_draw(stream);

	draw->costs(stream, &costs);
	vfd_planner_update(planner, &costs, stream->plain);
	if (begin)
		vfd_planner_mark(planner);

	while (!vfd_batch_full(&stream->batch) && vfd_planner_next(planner, &op)) {
		if (stream->plain)
			planner->cursor.known = false;
		vfd_session_draw(stream);
		draw->encode(stream, &op, &planner->wanted, &planner->cursor);
	}
	return !vfd_planner_owes(planner);
}

/* The link time of a byte with this busy time in the command table, or none. */
int vfd_byte_us(const struct vfd_stream *stream, unsigned int busy_us)
{
	return DIV_ROUND_UP(vfd_stream_byte_ns(stream, busy_us), NSEC_PER_USEC);
}

bool vfd_cursor_is_at(const struct vfd_cursor *cursor, int x, int y)
{
	return cursor->known && cursor->x == x && cursor->y == y;
}

/* Sends an operation's dots column by column, each from the top down. */
void vfd_send_columns(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	int x, y;

	for (x = 0; x < op->rect.width; x++)
		for (y = 0; y < op->rect.height; y += 8)
			vfd_send(stream,
				 vfd_picture_strip(picture, op->from_x + x, op->from_y + y));
}
