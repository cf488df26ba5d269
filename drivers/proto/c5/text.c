// SPDX-License-Identifier: GPL-2.0
/* How text reaches a C5 sign. It has no cursor to show, and can invert only the whole display. */

#include "proto/c5/c5.h"
#include "proto/text.h"

/* Codes from E0h up run macros. The rest of 80h to 9Fh is not legible in the datasheet. */
static const struct vfd_page pages[] = {
	{ 0, 0x80, "€°" },
	{ 0, 0xa0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ 0, 0xb0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ 0, 0xc0, "àáâãäåæçèéêëìíîï" },
	{ 0, 0xd0, "ðñòóôõö÷øùúûüýþÿ" },
	{ }
};

/* In WEB mode 5Fh is a second space. */
static bool shows_in_web_mode(char c)
{
	return c != '_';
}

static const struct vfd_font c5_fonts[] = {
	{ "5x7", 6, 8, 7, .pages = pages, .excludes = C5_WEB_MODE },
	{ "5x7", 6, 8, 7, .pages = pages, .needs = C5_WEB_MODE, .has_ascii = shows_in_web_mode },
	{ }
};

static void c5_prepare(struct vfd_text *text)
{
	vfd_session_set(text->stream, C5_MODE_CHAR_DELAY, 0);
}

static void c5_move(struct vfd_text *text, int col, int row)
{
	vfd_send(text->stream, C5_COLUMN_SET, col * text->font->width);
}

static void c5_write(struct vfd_text *text, const struct vfd_run *run)
{
	int i;

	vfd_text_move(text, run->col, run->row);
	for (i = 0; i < run->len; i++)
		vfd_text_put(text, run->wanted[i]);
}

static void c5_draw(struct vfd_text *text, const struct vfd_run *run)
{
	vfd_text_move(text, run->col, run->row);
	vfd_send(text->stream, C5_GRAPHIC_WRITE, run->len * text->font->width);
	vfd_text_put_dots(text, run, 0);
}

static void c5_erase(struct vfd_text *text, int x, int y, int width, int height)
{
	vfd_send(text->stream, C5_COLUMN_SET, x, C5_GRAPHIC_WRITE, width);
	while (width--)
		vfd_send(text->stream, 0);
	text->placed = false;
}

/* Software Reset is no way to clear it: that would light a sign that is switched off. */
const struct vfd_text_ops vfd_c5_text_ops = {
	.fonts = c5_fonts,
	.move_bytes = 2,
	.skip_bytes = 2,
	.prepare = c5_prepare,
	.move = c5_move,
	.write = c5_write,
	.draw = c5_draw,
	.erase = c5_erase,
};
