// SPDX-License-Identifier: GPL-2.0
/* The planner's operations that both families take alike. */

#include "proto/gu/gu.h"
#include "proto/painter.h"
#include "proto/session.h"

/**
 * vfd_gu_move_cursor() - move the cursor, unless it is known to be there
 * @stream: the stream
 * @cursor: where it is
 * @x: the column
 * @y: the row, a multiple of 8
 */
void vfd_gu_move_cursor(struct vfd_stream *stream, struct vfd_cursor *cursor, int x, int y)
{
	if (!vfd_cursor_is_at(cursor, x, y))
		vfd_send(stream, GU_CURSOR_SET, GU_WORD(x), GU_WORD(y / 8));
	*cursor = (struct vfd_cursor){ true, x, y };
}

/**
 * vfd_gu_write() - send a VFD_OP_COLUMNS
 * @stream: the stream
 * @op: the operation
 * @picture: where its dots come from
 * @cursor: the cursor
 *
 * The image at the cursor is the shorter command, and leaves the cursor there.
 */
void vfd_gu_write(struct vfd_stream *stream, const struct vfd_op *op,
		  const struct vfd_picture *picture, struct vfd_cursor *cursor)
{
	struct vfd_rect rect = op->rect;

	if (stream->model->features & GU_HAS_DOT_UNIT &&
	    (rect.height % 8 || !vfd_cursor_is_at(cursor, rect.x, rect.y))) {
		vfd_send(stream, GU_DOT_IMAGE, GU_WORD(rect.x), GU_WORD(rect.y),
			 GU_WORD(rect.width), GU_WORD(rect.height), 1);
		cursor->known = false;
	} else {
		vfd_gu_move_cursor(stream, cursor, rect.x, rect.y);
		vfd_send(stream, GU_IMAGE, GU_WORD(rect.width), GU_WORD(rect.height / 8), 1);
	}
	vfd_send_columns(stream, op, picture);
}

/**
 * vfd_gu_scroll_up() - send a VFD_OP_SCROLL_UP
 * @stream: a stream that is in the smallest font
 * @cursor: the cursor
 *
 * In vertical scroll mode, a line feed on the bottom line scrolls by the font's height.
 */
void vfd_gu_scroll_up(struct vfd_stream *stream, struct vfd_cursor *cursor)
{
	vfd_session_set(stream, GU_MODE_MAGNIFY, GU_MAGNIFY(1, 1));
	vfd_session_set(stream, GU_MODE_TEXT_FLOW, GU_SCROLL_UP);
	vfd_gu_move_cursor(stream, cursor, 0, stream->model->height - 8);
	vfd_send(stream, GU_LINE_FEED);
}
