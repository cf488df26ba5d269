// SPDX-License-Identifier: GPL-2.0
/*
 * How the planner's operations reach a module of the K6 family.
 *
 * Every operation places the cursor itself: area commands leave it where no
 * sheet says, and two strips that meet end to end are one already.
 */

#include <linux/math.h>

#include "proto/k6/k6.h"
#include "proto/painter.h"

/* Write Mode for horizontal bytes, one below the other. */
#define K6_PEN_ROWS	BIT(6)

/* The planner's mode bit. */
#define IN_ROWS		BIT(0)

static void k6_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	int byte_us = vfd_byte_us(stream, 0), data_us = vfd_byte_us(stream, K6_DATA_US);
	struct vfd_price *price = costs->price;
	int kind;

	price[VFD_OP_COLUMNS] = (struct vfd_price){ 5 * byte_us, data_us, .modes_off = IN_ROWS };
	if (stream->model->features & K6_HAS_ORIENTATION)
		price[VFD_OP_ROWS] = (struct vfd_price){ 5 * byte_us, data_us, IN_ROWS };
	price[VFD_OP_DOT].start_us = 4 * byte_us;
	for (kind = VFD_OP_OUTLINE; kind <= VFD_OP_INVERT; kind++)
		price[kind].start_us = 4 * byte_us + vfd_byte_us(stream, K6_AREA_US);

	costs->max_width = U8_MAX;
	costs->switch_us[0] = 2 * byte_us;
	if (!stream->foreign_modes && stream->modes.value[VFD_MODE_PEN] == K6_PEN_ROWS)
		costs->modes = IN_ROWS;
}

static void send_area(struct vfd_stream *stream, u8 opcode, struct vfd_rect rect)
{
	vfd_send(stream, opcode, rect.x, rect.y, vfd_right(rect) - 1, vfd_bottom(rect) - 1);
}

/*
 * Returns whether to draw a strip with Graphic Area Write. Its length must not depend
 * on Write Mode, which a power cut sets to horizontal bytes without the driver's
 * knowledge. The module would obey picture data that came beyond the length it expects.
 */
static bool k6_uses_area_write(const struct vfd_model *model, struct vfd_rect strip)
{
	return model->features & K6_HAS_AREA_WRITE &&
	       (!(model->features & K6_HAS_ORIENTATION) ||
		strip.width == DIV_ROUND_UP(strip.width, 8) * strip.height);
}

/* Sends one strip. No source gives the byte order of a taller area. */
static void send_columns(struct vfd_stream *stream, const struct vfd_op *op,
			 const struct vfd_picture *picture)
{
	struct vfd_rect rect = op->rect;

	vfd_stream_set_mode(stream, VFD_MODE_PEN, K6_PEN_VERTICAL);
	if (k6_uses_area_write(stream->model, rect))
		send_area(stream, K6_AREA_WRITE, rect);
	else
		vfd_send(stream, K6_CURSOR_POSITION, rect.x, rect.y, K6_GRAPHIC_WRITE, rect.width);
	vfd_send_columns(stream, op, picture);
}

static void send_rows(struct vfd_stream *stream, struct vfd_rect rect,
		      const struct vfd_picture *picture)
{
	int x, y;

	vfd_stream_set_mode(stream, VFD_MODE_PEN, K6_PEN_ROWS);
	vfd_send(stream, K6_CURSOR_POSITION, rect.x, rect.y, K6_GRAPHIC_WRITE, rect.height);
	for (y = rect.y; y < vfd_bottom(rect); y++) {
		u8 byte = 0;

		for (x = rect.x; x < vfd_right(rect); x++)
			byte = byte << 1 | vfd_picture_get(picture, x, y);
		vfd_send(stream, byte);
	}
}

static void k6_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture, struct vfd_cursor *cursor)
{
	struct vfd_rect rect = op->rect;
	bool lit = vfd_picture_get(picture, op->from_x, op->from_y);

	switch (op->kind) {
	case VFD_OP_COLUMNS:
		send_columns(stream, op, picture);
		break;
	case VFD_OP_ROWS:
		send_rows(stream, rect, picture);
		break;
	case VFD_OP_DOT:
		vfd_send(stream, K6_CURSOR_POSITION, rect.x, rect.y,
			 lit ? K6_SET_PIXEL : K6_CLEAR_PIXEL);
		break;
	case VFD_OP_OUTLINE:
		send_area(stream, lit ? K6_SET_OUTLINE : K6_CLEAR_OUTLINE, rect);
		break;
	case VFD_OP_SET:
		send_area(stream, K6_SET_AREA, rect);
		break;
	case VFD_OP_CLEAR:
		send_area(stream, K6_CLEAR_AREA, rect);
		break;
	case VFD_OP_INVERT:
		send_area(stream, K6_INVERT_AREA, rect);
		break;
	}
}

const struct vfd_draw_ops vfd_k6_draw_ops = {
	.costs = k6_costs,
	.encode = k6_encode,
};
