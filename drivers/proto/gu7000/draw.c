// SPDX-License-Identifier: GPL-2.0
/*
 * How the planner's operations reach a module of the GU-7000 family.
 *
 * The family has no fills. A copy of dark dots clears, a reversed one sets, and
 * one that is reversed and mixed in by XOR inverts.
 */

#include <linux/kernel.h>
#include <linux/math.h>

#include "proto/gu7000/gu7000.h"
#include "proto/painter.h"
#include "proto/session.h"

#define GU_PEN_XOR		3

/* The planner's mode bits. */
#define MIXES		BIT(0)
#define REVERSES	BIT(1)
#define ALL_SCREEN	BIT(2)
#define IN_5X7		BIT(3)
#define SCROLLS		BIT(4)

static const struct {
	u8 on;
	u8 off;
} needs[VFD_NR_OPS] = {
	[VFD_OP_COLUMNS]	= { 0, MIXES | REVERSES },
	[VFD_OP_TEXT]		= { IN_5X7, MIXES | REVERSES | SCROLLS },
	[VFD_OP_REVERSED_TEXT]	= { IN_5X7 | REVERSES, MIXES | SCROLLS },
	[VFD_OP_SET]		= { ALL_SCREEN | REVERSES, MIXES },
	[VFD_OP_CLEAR]		= { ALL_SCREEN, MIXES | REVERSES },
	[VFD_OP_INVERT]		= { ALL_SCREEN | MIXES | REVERSES, 0 },
	[VFD_OP_COPY]		= { ALL_SCREEN, MIXES | REVERSES },
	[VFD_OP_BLANK]		= { 0, ALL_SCREEN | MIXES | REVERSES },
	[VFD_OP_WIPE]		= { 0, ALL_SCREEN | MIXES | REVERSES },
	[VFD_OP_SCROLL_UP]	= { SCROLLS, ALL_SCREEN | MIXES | REVERSES },
};

/* What IN_5X7 stands for, and the length of the command that sets each. */
static const struct {
	enum vfd_mode mode;
	u16 value;
	u8 bytes;
} font_modes[] = {
	{ VFD_MODE_FONT, GU_FIXED_6, 5 },
	{ GU_MODE_MAGNIFY, GU_MAGNIFY(1, 1), 6 },
	{ GU_MODE_COUNTRY, GU_AMERICA, 3 },
	{ GU_MODE_TABLE, GU_PC437, 3 },
	{ GU_MODE_DOWNLOADS, false, 3 },
};

/* The time of a one-byte command that works through the whole glass. */
static int sweep_us(const struct vfd_stream *stream, u8 opcode)
{
	const struct vfd_model *model = stream->model;
	struct vfd_modes modes = model->family->power_on;
	struct vfd_framer framer;

	if (stream->trust_busy)
		return vfd_byte_us(stream, 0) +
		       model->width * model->height / 8 * model->byte_us / GU_MOVED_BYTES;

	/* The command table's allowance is waited out. */
	modes.value[GU_MODE_VSCROLLING] = BIT(0);
	vfd_framer_init(&framer, model);
	vfd_framer_feed(&framer, &modes, opcode);
	return framer.busy_us + vfd_byte_us(stream, 0);
}

static void add_text_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	int us = vfd_byte_us(stream, 0), i;

	costs->price[VFD_OP_TEXT] = (struct vfd_price){ 6 * us, us };
	costs->price[VFD_OP_REVERSED_TEXT] = costs->price[VFD_OP_TEXT];
	costs->far_text_us = 4 * us;
	costs->text_height = 8;
	for (i = 0; i < ARRAY_SIZE(font_modes); i++)
		if (!vfd_mode_is(&stream->modes, font_modes[i].mode, font_modes[i].value))
			costs->switch_us[3] += font_modes[i].bytes * us;
}

static void gu_costs(const struct vfd_stream *stream, struct vfd_costs *costs)
{
	const struct vfd_model *model = stream->model;
	const u16 *mode = stream->modes.value;
	bool dot_unit = model->features & GU_HAS_DOT_UNIT;
	int us = vfd_byte_us(stream, 0), moved_us = model->byte_us / GU_MOVED_BYTES, kind;
	struct vfd_price *price = costs->price;

	price[VFD_OP_COLUMNS] = (struct vfd_price){ (dot_unit ? 13 : 15) * us, us };
	price[VFD_OP_BLANK].start_us = sweep_us(stream, GU_CLEAR);
	price[VFD_OP_SCROLL_UP] = (struct vfd_price){
		8 * us, DIV_ROUND_UP(sweep_us(stream, GU_LINE_FEED), model->width)
	};

	/* Only SBUSY tells when a copy has ended. */
	if (dot_unit && stream->trust_busy) {
		for (kind = VFD_OP_SET; kind <= VFD_OP_INVERT; kind++)
			price[kind] = (struct vfd_price){ 23 * us, moved_us };
		price[VFD_OP_COPY] = price[VFD_OP_SET];
		price[VFD_OP_WIPE].start_us = 12 * us + price[VFD_OP_BLANK].start_us;
		costs->fills_copy = true;
	}

	if (vfd_gu7000_glyph(model, ' '))
		add_text_costs(stream, costs);

	for (kind = 0; kind < VFD_NR_OPS; kind++) {
		price[kind].modes_on = needs[kind].on;
		price[kind].modes_off = needs[kind].off;
	}
	costs->switch_us[0] = 3 * us;
	costs->switch_us[1] = 3 * us;
	costs->switch_us[2] = 5 * us;
	costs->switch_us[4] = 2 * us;
	if (!stream->foreign_modes)
		costs->modes = (mode[VFD_MODE_PEN] ? MIXES : 0) |
			       (mode[GU_MODE_REVERSE] ? REVERSES : 0) |
			       (mode[GU_MODE_ALL_SCREEN] ? ALL_SCREEN : 0);
	if (!vfd_mode_is(&stream->modes, GU_MODE_TEXT_FLOW, GU_OVERWRITE))
		costs->modes |= SCROLLS;

	costs->max_width = model->width;
	costs->tall = true;
	costs->banded = !dot_unit;
}

static void set_modes(struct vfd_stream *stream, const struct vfd_op *op)
{
	u8 on = needs[op->kind].on;

	if (op->kind != VFD_OP_WIPE && op->rect.x >= stream->model->width)
		on |= ALL_SCREEN;

	vfd_stream_set_mode(stream, VFD_MODE_PEN, on & MIXES ? GU_PEN_XOR : 0);
	vfd_stream_set_mode(stream, GU_MODE_REVERSE, !!(on & REVERSES));
	if ((on | needs[op->kind].off) & ALL_SCREEN)
		vfd_stream_set_mode(stream, GU_MODE_ALL_SCREEN, !!(on & ALL_SCREEN));
}

/*
 * Readies the module for characters. At the cursor they take the shorter command, but
 * in all-screen mode those that end at the glass's edge would leave it in the hidden area.
 */
static void begin_text(struct vfd_stream *stream, struct vfd_rect rect, struct vfd_cursor *cursor)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(font_modes); i++)
		vfd_session_set(stream, font_modes[i].mode, font_modes[i].value);
	vfd_session_set(stream, GU_MODE_TEXT_FLOW, GU_OVERWRITE);

	if (rect.y % 8 ||
	    (stream->modes.value[GU_MODE_ALL_SCREEN] && vfd_right(rect) >= stream->model->width))
		vfd_send(stream, GU_DOT_TEXT, GU_WORD(rect.x), GU_WORD(rect.y), 0,
			 rect.width / VFD_CELL_WIDTH);
	else
		vfd_gu_move_cursor(stream, cursor, rect.x, rect.y);
	cursor->known = false;
}

static void send_copy(struct vfd_stream *stream, struct vfd_rect rect, int from_x, int from_y)
{
	vfd_send(stream, GU_DOT_COPY, GU_WORD(rect.x), GU_WORD(rect.y), GU_FROM_MEMORY,
		 0, 0, 0, GU_WORD(0), GU_WORD(from_x), GU_WORD(from_y),
		 GU_WORD(rect.width), GU_WORD(rect.height), 1);
}

/* Outside all-screen mode, a clear or a scroll keeps to the area that holds the cursor. */
static void gu_encode(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture, struct vfd_cursor *cursor)
{
	bool was_all_screen = stream->modes.value[GU_MODE_ALL_SCREEN];

	set_modes(stream, op);

	switch (op->kind) {
	case VFD_OP_COLUMNS:
		vfd_gu_write(stream, op, picture, cursor);
		break;
	case VFD_OP_TEXT:
	case VFD_OP_REVERSED_TEXT:
		begin_text(stream, op->rect, cursor);
		break;
	case VFD_OP_SET:
	case VFD_OP_CLEAR:
	case VFD_OP_INVERT:
		send_copy(stream, op->rect, stream->model->width, op->rect.y);
		cursor->known = false;
		break;
	case VFD_OP_COPY:
		send_copy(stream, op->rect, op->from_x, op->from_y);
		cursor->known = false;
		break;
	case VFD_OP_BLANK:
		/* No source says where a drawing in the hidden area leaves the cursor. */
		if (was_all_screen)
			vfd_gu_move_cursor(stream, cursor, 0, 0);
		vfd_send(stream, GU_CLEAR);
		*cursor = (struct vfd_cursor){ .known = true };
		break;
	case VFD_OP_WIPE:
		vfd_gu_move_cursor(stream, cursor, stream->model->width, 0);
		vfd_send(stream, GU_CLEAR);
		vfd_gu_move_cursor(stream, cursor, 0, 0);
		break;
	case VFD_OP_SCROLL_UP:
		vfd_gu_scroll_up(stream, cursor);
		break;
	}
}

const struct vfd_draw_ops vfd_gu7000_draw_ops = {
	.costs = gu_costs,
	.encode = gu_encode,
	.glyph = vfd_gu7000_glyph,
};
