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
#include "proto/session.h"

/* Write Mode for horizontal bytes, one below the other. */
#define K6_PEN_ROWS	BIT(6)

/* The planner's mode bits. */
#define IN_ROWS		BIT(0)
#define IN_5X7		BIT(1)

/* Select Font is not said to undo the spacing that Select Extended Font has set. */
static u16 text_font(const struct vfd_model *model)
{
	return K6_FONT_5X7 | (model->features & K6_HAS_EFFECTS ? K6_FONT_IS_EXTENDED : 0);
}

static void add_text_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	int byte_us = vfd_byte_us(stream, 0);
	u16 font = text_font(stream->model);

	costs->price[VFD_OP_TEXT] = (struct vfd_price){
		3 * byte_us, vfd_byte_us(stream, K6_CHARACTER_US), IN_5X7, IN_ROWS
	};
	costs->text_height = VFD_GLYPH_HEIGHT;
	costs->switch_us[1] = (font & K6_FONT_IS_EXTENDED ? 3 : 1) * byte_us;
	if (vfd_mode_is(&stream->modes, VFD_MODE_FONT, font))
		costs->modes |= IN_5X7;
}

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
	if (vfd_k6_glyph(stream->model, ' '))
		add_text_costs(stream, costs);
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

/*
 * Readies the module for characters, which stand on the row above the cursor. Each is a
 * whole command in any mode, so a module that has lost its power stays in step.
 */
static void begin_text(struct vfd_stream *stream, struct vfd_rect rect)
{
	vfd_stream_set_mode(stream, VFD_MODE_PEN, K6_PEN_VERTICAL);
	vfd_session_set(stream, VFD_MODE_FONT, text_font(stream->model));
	vfd_send(stream, K6_CURSOR_POSITION, rect.x, vfd_bottom(rect));

	/* If the opcode got lost, row 1Bh and a capital such as L could write the EEPROM. */
	if (vfd_bottom(rect) == K6_ESC)
		vfd_stream_resend_mode(stream, VFD_MODE_PEN);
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
	case VFD_OP_TEXT:
		begin_text(stream, rect);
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
	.glyph = vfd_k6_glyph,
};
