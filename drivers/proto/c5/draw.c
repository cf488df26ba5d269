// SPDX-License-Identifier: GPL-2.0
/* How the planner's operations reach a C5 sign. */

#include "proto/c5/c5.h"
#include "proto/painter.h"

/* The planner's mode bits. */
#define SCROLLS		BIT(0)
#define BACKWARD	BIT(1)

/* In thousandths. A scroll drags along what should stand still, but is far quicker than writes. */
#define MAX_BLINK	78

static int standard_len(u8 byte)
{
	return byte == VFD_HEX_PREFIX ? 2 : 1;
}

static int web_len(u8 byte)
{
	return vfd_c5_web_filters(byte, true) ? VFD_HEX_LEN : standard_len(byte);
}

static void c5_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	const struct vfd_modes *modes = &stream->modes;
	struct vfd_price *price = costs->price;
	int us = vfd_byte_us(stream, 0);

	price[VFD_OP_COLUMNS] = (struct vfd_price){ 4 * us, us, 0, SCROLLS | BACKWARD };
	price[VFD_OP_SCROLL_LEFT] = (struct vfd_price){ 2 * us, us, SCROLLS, BACKWARD };
	price[VFD_OP_SCROLL_RIGHT] = (struct vfd_price){ 2 * us, us, SCROLLS | BACKWARD };

	/* Software Reset is the only clear, and it would switch a dark sign on. */
	if (vfd_mode_is(modes, VFD_MODE_LIT, true))
		price[VFD_OP_BLANK].start_us = us;

	costs->wire_len = stream->model->features & C5_WEB_MODE ? web_len : standard_len;
	costs->max_width = U8_MAX;
	costs->max_blink = MAX_BLINK;
	costs->switch_us[0] = us;
	costs->switch_us[1] = us;
	if (!stream->foreign_modes)
		costs->modes = (modes->value[C5_MODE_SCROLL] ? SCROLLS : 0) |
			       (modes->value[C5_MODE_BACKWARD] ? BACKWARD : 0);
}

static void c5_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture, struct vfd_cursor *cursor)
{
	bool scroll = op->kind != VFD_OP_COLUMNS, backward = op->kind == VFD_OP_SCROLL_RIGHT;
	struct vfd_rect rect = op->rect;
	int x;

	if (op->kind == VFD_OP_BLANK) {
		vfd_send(stream, C5_RESET);
		*cursor = (struct vfd_cursor){ .known = true };
		return;
	}

	vfd_stream_set_mode(stream, C5_MODE_SCROLL, scroll);
	vfd_stream_set_mode(stream, C5_MODE_BACKWARD, backward);
	if (!scroll && !vfd_cursor_is_at(cursor, rect.x, 0))
		vfd_send(stream, C5_COLUMN_SET, rect.x);

	vfd_send(stream, C5_GRAPHIC_WRITE, rect.width);
	for (x = 0; x < rect.width; x++)
		vfd_send(stream, picture->dots[op->from_x + (backward ? rect.width - 1 - x : x)]);

	/* No source says where a scroll leaves the column position. */
	*cursor = (struct vfd_cursor){ .known = !scroll, .x = vfd_right(rect) };
}

const struct vfd_draw_ops vfd_c5_draw_ops = {
	.costs = c5_costs,
	.encode = c5_encode,
};
