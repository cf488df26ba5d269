// SPDX-License-Identifier: GPL-2.0
/* How text reaches a module of either family. */

#include <linux/minmax.h>

#include "proto/gu/gu.h"
#include "proto/text.h"

#define GU_CURSOR_SET_BYTES	6

static void choose_gu7000_font(struct vfd_stream *stream, const struct vfd_font *font)
{
	int x = font->width / (font->id == GU_FIXED_7 ? 7 : 6), y = font->height / 8;

	vfd_session_set(stream, VFD_MODE_FONT, font->id);
	vfd_session_set(stream, GU_MODE_MAGNIFY, GU_MAGNIFY(x, y));
}

static void choose_gu3000_font(struct vfd_stream *stream, const struct vfd_font *font)
{
	vfd_session_set(stream, VFD_MODE_ENCODING, font->id << GU_SIZE_SHIFT);
	vfd_session_set(stream, GU_MODE_MAGNIFY, GU_MAGNIFY(1, 1));
	vfd_session_set(stream, GU_MODE_BOLD, false);
	if (stream->model->features & GU_HAS_DOT_UNIT) {
		vfd_session_set(stream, VFD_MODE_FONT, 0);
		vfd_session_set(stream, GU_MODE_FLASH_FONT, 0);
	}
}

/* In a scroll mode, a character in the last column may scroll. */
static void gu_prepare(struct vfd_text *text)
{
	struct vfd_stream *stream = text->stream;

	if (text->model->features & GU_IS_3000)
		choose_gu3000_font(stream, text->font);
	else
		choose_gu7000_font(stream, text->font);
	vfd_session_set(stream, GU_MODE_COUNTRY, GU_AMERICA);
	vfd_session_set(stream, GU_MODE_DOWNLOADS, false);
	vfd_session_set(stream, GU_MODE_TEXT_FLOW, GU_OVERWRITE);
	vfd_session_set(stream, GU_MODE_ALL_SCREEN, false);
}

static void send_times(struct vfd_stream *stream, u8 byte, int times)
{
	while (times-- > 0)
		vfd_send(stream, byte);
}

static void set_cursor(struct vfd_text *text, int x, int y)
{
	vfd_send(text->stream, GU_CURSOR_SET, GU_WORD(x), GU_WORD(y / 8));
}

/* Steps of one cell never reach an edge here, so they neither wrap nor scroll. */
static void gu_move(struct vfd_text *text, int col, int row)
{
	int down = row - text->row, right = col - text->col;
	int across = min(max(right, -right), 1 + col);
	struct vfd_stream *stream = text->stream;

	if (stream->plain || !text->placed || down < 0 || down + across >= GU_CURSOR_SET_BYTES) {
		set_cursor(text, col * text->font->width, row * text->font->height);
		return;
	}

	if (across < -right) {
		vfd_send(stream, GU_RETURN);
		right = col;
	}
	send_times(stream, GU_BACK_SPACE, -right);
	send_times(stream, GU_TAB, right);
	send_times(stream, GU_LINE_FEED, down);
}

static void gu_write(struct vfd_text *text, const struct vfd_run *run)
{
	struct vfd_stream *stream = text->stream;
	int i;

	vfd_text_move(text, run->col, run->row);
	vfd_session_set(stream, GU_MODE_REVERSE, !!(run->wanted[0] & VFD_GLYPH_REVERSE));

	for (i = 0; i < run->len; i++) {
		u16 glyph = run->wanted[i];

		if (!vfd_glyph_is_ascii(glyph))
			vfd_session_set(stream, GU_MODE_TABLE, VFD_GLYPH_TABLE(glyph));
		vfd_text_put(text, glyph);
	}
}

static void gu_erase(struct vfd_text *text, int x, int y, int width, int height)
{
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	set_cursor(text, x, y);
	vfd_send(text->stream, GU_IMAGE, GU_WORD(width), GU_WORD(height / 8), 1);
	send_times(text->stream, 0, width * height / 8);
	text->placed = false;
}

/* It clears the area, shown or hidden, that holds the cursor. Reverse display might light it. */
static void gu_clear(struct vfd_text *text)
{
	if (!text->placed)
		set_cursor(text, 0, 0);
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	vfd_send(text->stream, GU_CLEAR);

	text->placed = true;
	text->col = 0;
	text->row = 0;
}

static void gu_scroll(struct vfd_text *text, int rows)
{
	vfd_text_move(text, 0, text->rows - 1);
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	vfd_session_set(text->stream, GU_MODE_TEXT_FLOW, GU_SCROLL_UP);
	send_times(text->stream, GU_LINE_FEED, rows);
	vfd_session_set(text->stream, GU_MODE_TEXT_FLOW, GU_OVERWRITE);
}

static void gu_show_cursor(struct vfd_text *text, bool show)
{
	vfd_session_set(text->stream, GU_MODE_CURSOR, show);
}

const struct vfd_text_ops vfd_gu_text_ops = {
	.fonts = vfd_gu_fonts,
	.reverse = true,
	.move_bytes = GU_CURSOR_SET_BYTES,
	.prepare = gu_prepare,
	.move = gu_move,
	.write = gu_write,
	.erase = gu_erase,
	.clear = gu_clear,
	.scroll = gu_scroll,
	.show_cursor = gu_show_cursor,
};
