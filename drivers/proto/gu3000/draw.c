// SPDX-License-Identifier: GPL-2.0
/*
 * How the planner's operations reach a GU-3000 in normal mode.
 *
 * Both generations fill at any dot. Before the B, images and copies keep to whole bands.
 * The dots of its fonts are not known, so nothing is sent as text.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "proto/gu3000/gu3000.h"
#include "proto/painter.h"
#include "proto/session.h"

/* The planner's one mode bit. Copies need it set, and scrolling needs it clear. */
#define ALL_SCREEN	BIT(0)

/* What it takes to go into vertical scroll mode with the smallest font, the first time. */
#define SCROLL_SETUP_BYTES	23

static void add_scroll_cost(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	const struct vfd_model *model = stream->model;
	int bytes = vfd_mode_is(&stream->modes, GU_MODE_TEXT_FLOW, GU_SCROLL_UP) ?
		    7 : SCROLL_SETUP_BYTES;

	costs->price[VFD_OP_SCROLL_UP] = (struct vfd_price){
		.start_us = bytes * vfd_byte_us(stream, 0),
		.byte_us = model->height / 8 * model->byte_us / GU_SCROLLED_BYTES,
		.modes_off = ALL_SCREEN,
	};
}

static void gu3000_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	const struct vfd_model *model = stream->model;
	int us = vfd_byte_us(stream, 0), moved_us = DIV_ROUND_UP(model->byte_us, GU_MOVED_BYTES);
	struct vfd_price *price = costs->price;
	bool is_b = vfd_gu3000_is_b(model);

	price[VFD_OP_COLUMNS] = (struct vfd_price){ (is_b ? 13 : 15) * us, us };
	costs->max_width = model->width;
	costs->tall = true;

	/* On the parallel port, dots are sent in less time than it would take to plan finely. */
	costs->banded = !is_b || us < moved_us;
	if (us < moved_us)
		return;

	price[VFD_OP_DOT].start_us = 9 * us;
	price[VFD_OP_SET] = (struct vfd_price){ 14 * us, moved_us };
	price[VFD_OP_CLEAR] = price[VFD_OP_SET];
	price[VFD_OP_OUTLINE] = price[VFD_OP_SET];
	add_scroll_cost(stream, costs);

	/* A copy may take far longer than its allowance, and only the ready line would tell. */
	if (stream->by_line)
		price[VFD_OP_COPY] = (struct vfd_price){
			(is_b ? 23 : 21) * us, moved_us, .modes_on = ALL_SCREEN,
		};

	costs->switch_us[0] = 5 * us;
	if (!stream->foreign_modes && stream->modes.value[GU_MODE_ALL_SCREEN])
		costs->modes = ALL_SCREEN;
}

static void send_shape(struct vfd_stream *stream, u8 shape, bool lit, struct vfd_rect rect)
{
	vfd_send(stream, GU3000_SHAPE, shape, lit, GU_WORD(rect.x), GU_WORD(rect.y),
		 GU_WORD(vfd_right(rect) - 1), GU_WORD(vfd_bottom(rect) - 1));
}

/* The source is display memory, taken as an image whose columns are as tall as the glass. */
static void send_copy(struct vfd_stream *stream, const struct vfd_op *op, struct vfd_cursor *cursor)
{
	int bands = stream->model->height / 8, address = op->from_x * bands + op->from_y / 8;
	struct vfd_rect rect = op->rect;

	if (!vfd_gu3000_is_b(stream->model)) {
		vfd_gu_move_cursor(stream, cursor, rect.x, rect.y);
		vfd_send(stream, GU_COPY, GU_FROM_MEMORY, GU_WORD(address), 0, GU_WORD(bands),
			 GU_WORD(rect.width), GU_WORD(rect.height / 8), 1);
		return;
	}
	vfd_send(stream, GU_DOT_COPY, GU_WORD(rect.x), GU_WORD(rect.y), GU_FROM_MEMORY, 0, 0, 0,
		 GU_WORD(bands), GU_WORD(op->from_x), GU_WORD(op->from_y),
		 GU_WORD(rect.width), GU_WORD(rect.height), 1);
	cursor->known = false;
}

static void send_scroll(struct vfd_stream *stream, struct vfd_cursor *cursor)
{
	cursor->known &= !stream->modes.value[GU_MODE_ALL_SCREEN];
	vfd_session_set(stream, GU_MODE_ALL_SCREEN, false);
	vfd_session_set(stream, VFD_MODE_ENCODING, GU_SIZE_6X8 << GU_SIZE_SHIFT);
	vfd_gu_scroll_up(stream, cursor);
}

static void gu3000_encode(struct vfd_stream *stream, const struct vfd_op *op,
			  const struct vfd_picture *picture, struct vfd_cursor *cursor)
{
	if (op->kind == VFD_OP_COPY || op->rect.x >= stream->model->width)
		vfd_session_set(stream, GU_MODE_ALL_SCREEN, true);

	switch (op->kind) {
	case VFD_OP_COLUMNS:
		vfd_gu_write(stream, op, picture, cursor);
		return;
	case VFD_OP_COPY:
		send_copy(stream, op, cursor);
		return;
	case VFD_OP_SCROLL_UP:
		send_scroll(stream, cursor);
		return;
	case VFD_OP_DOT:
		vfd_send(stream, GU3000_DOT, vfd_picture_get(picture, op->from_x, op->from_y),
			 GU_WORD(op->rect.x), GU_WORD(op->rect.y));
		break;
	case VFD_OP_OUTLINE:
		send_shape(stream, GU3000_BOX, vfd_picture_get(picture, op->from_x, op->from_y),
			   op->rect);
		break;
	default:
		send_shape(stream, GU3000_FILL, op->kind == VFD_OP_SET, op->rect);
	}

	/* No sheet says that these leave the cursor alone. */
	cursor->known = false;
}

const struct vfd_draw_ops vfd_gu3000_draw_ops = {
	.costs = gu3000_costs,
	.encode = gu3000_encode,
};
