// SPDX-License-Identifier: GPL-2.0
/* Joins the planner to a family. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "proto/painter.h"
#include "proto/session.h"

/* With the batch before it, a write keeps a newer picture waiting for under 300 ms. */
#define VFD_WRITE_MAX_MS	200

/* So does a plan that is sent to its end, with a little to spare for what prices leave out. */
#define VFD_PATIENCE_MS		295

/* In thousandths of the ink that changes. */
#define VFD_MAX_BLINK		25

/*
 * Returns a limit of @ms in microseconds. On a link slower than the factory's, it keeps
 * its length in bytes instead, or the headers of short writes would take up the link.
 */
static int limit_us(const struct vfd_stream *stream, int ms)
{
	int bytes = ms * stream->model->factory_baud / 10 / MSEC_PER_SEC;

	return max_t(int, ms * USEC_PER_MSEC, bytes * vfd_byte_us(stream, 0));
}

/* Returns the width that the planner may use. The hidden area is of use only for copies. */
static int memory_width(const struct vfd_model *model)
{
	return model->features & VFD_MEMORY_COPY ? model->memory_width : model->width;
}

/**
 * vfd_painter_size() - get the memory that vfd_painter_init() needs
 * @stream: where the planner will paint
 *
 * Return: its size in bytes.
 */
size_t vfd_painter_size(const struct vfd_stream *stream)
{
	const struct vfd_model *model = stream->model;

	return vfd_planner_size(model->width, model->height, memory_width(model));
}

/**
 * vfd_painter_init() - set up a planner for a stream's module
 * @planner: the planner
 * @stream: where it will paint
 * @memory: zeroed, of vfd_painter_size() bytes
 */
void vfd_painter_init(struct vfd_planner *planner, const struct vfd_stream *stream, void *memory)
{
	const struct vfd_model *model = stream->model;
	const struct vfd_draw_ops *draw = model->family->draw;
	int code;

	vfd_planner_init(planner, model->width, model->height, memory_width(model), memory);
	for (code = ' '; draw->glyph && code <= U8_MAX; code++) {
		const u8 *columns = draw->glyph(model, code);

		if (columns)
			vfd_planner_learn(planner, code, columns);
	}
}

static void send_characters(const struct vfd_planner *planner, struct vfd_stream *stream,
			    const struct vfd_op *op)
{
	int i;

	for (i = 0; i < op->rect.width / VFD_CELL_WIDTH; i++)
		vfd_send(stream, vfd_planner_character(planner, op, i));
}

/**
 * vfd_painter_paint() - fill one batch with commands for the wanted picture
 * @planner: holds the picture in @planner->wanted
 * @stream: a stream whose batch is empty
 * @begin: this batch begins a frame
 *
 * Return: true once the frame is complete.
 */
bool vfd_painter_paint(struct vfd_planner *planner, struct vfd_stream *stream, bool begin)
{
	const struct vfd_draw_ops *draw = stream->model->family->draw;
	struct vfd_costs costs = {
		.max_us = limit_us(stream, VFD_WRITE_MAX_MS),
		.patience_us = limit_us(stream, VFD_PATIENCE_MS),
		.max_blink = VFD_MAX_BLINK,
	};
	struct vfd_op op;

	if (stream->foreign_modes)
		planner->cursor.known = false;

	/* Even a frame that needs no bytes ends a raw writer's blinking cursor. */
	if (begin && stream->foreign_modes)
		vfd_session_draw(stream);

	draw->costs(stream, &costs);
	vfd_planner_update(planner, &costs, stream->plain);
	if (begin)
		vfd_planner_begin_frame(planner);
	else
		vfd_planner_resume_frame(planner);

	while (!vfd_batch_full(&stream->batch) && vfd_planner_next(planner, &op)) {
		if (stream->plain)
			planner->cursor.known = false;
		vfd_session_draw(stream);
		draw->encode(stream, &op, &planner->taken, &planner->cursor);
		if (vfd_is_text(&op))
			send_characters(planner, stream, &op);
	}
	return !vfd_planner_owes(planner);
}

/**
 * vfd_byte_us() - get the link time of one byte
 * @stream: the stream
 * @busy_us: its busy time in the command table, or 0 for the usual one
 *
 * Return: microseconds, rounded up.
 */
int vfd_byte_us(const struct vfd_stream *stream, unsigned int busy_us)
{
	return DIV_ROUND_UP(vfd_stream_byte_ns(stream, busy_us), NSEC_PER_USEC);
}

/**
 * vfd_cursor_is_at() - test where the module's cursor is
 * @cursor: the cursor
 * @x: the column
 * @y: the row
 *
 * Return: true if it is known to be there.
 */
bool vfd_cursor_is_at(const struct vfd_cursor *cursor, int x, int y)
{
	return cursor->known && cursor->x == x && cursor->y == y;
}

/**
 * vfd_send_columns() - send an operation's dots column by column, each from the top
 *	down
 * @stream: the stream
 * @op: a write
 * @picture: where its dots come from
 */
void vfd_send_columns(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture)
{
	int x, y;

	for (x = 0; x < op->rect.width; x++)
		for (y = 0; y < op->rect.height; y += 8)
			vfd_send(stream,
				 vfd_picture_strip(picture, op->from_x + x, op->from_y + y));
}
