// SPDX-License-Identifier: GPL-2.0
/*
 * How text reaches a module of the K6 family.
 *
 * A character stands on the row above the cursor, and leaves the rows between
 * two lines alone. Only Cursor Position is documented to the dot, and every area
 * command moves the cursor to a place that is not.
 */

#include "proto/k6/k6.h"
#include "proto/text.h"

enum { K6_STANDARD, K6_CYRILLIC };

/* Every K6 font has these among its ASCII codes. */
static const struct vfd_page currency_pages[] = {
	{ K6_STANDARD, 0x5e, "€" },
	{ K6_STANDARD, 0x7e, "£¥" },
	{ }
};

/*
 * The datasheets picture these fonts and name no code page. A code is here if
 * two of their tables agree on it, or if it lies in a run of the alphabet.
 */
static const struct vfd_page standard_pages[] = {
	{ K6_STANDARD, 0x8a, "θλπτφ " },
	{ K6_STANDARD, 0x90, "ΣΩ≡     ≤≥    ∞ " },
	{ K6_STANDARD, 0xa0, "°   §µ     ±    " },
	{ K6_STANDARD, 0xb0, " ¹²³½¼⅛◆        " },
	{ K6_STANDARD, 0xc0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ K6_STANDARD, 0xd0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ K6_STANDARD, 0xe0, "àáâãäåæçèéêëìíîï" },
	{ K6_STANDARD, 0xf0, "ðñòóôõö÷øùúûüýþÿ" },
	{ .more = currency_pages }
};

/* The GU144x40D-K610A4's table is clear to the dot, so it gives more. */
static const struct vfd_page k610a4_pages[] = {
	{ K6_STANDARD, 0x5f, "█" },
	{ K6_STANDARD, 0x80, "  ƒŀĿα δεη     ω" },
	{ K6_STANDARD, 0x90, "          ≠√∂∫ ▒" },
	{ K6_STANDARD, 0xa0, " ¡¢¤  ¶´© ª ¨~¬¯" },
	{ K6_STANDARD, 0xb0, "º       ←→●○«≈»¿" },
	{ .more = standard_pages }
};

/* The Cyrillic fonts have symbols at some ASCII codes, so they serve for their letters alone. */
static const struct vfd_page cyrillic_pages[] = {
	{ K6_CYRILLIC, 0x81, "Ё  ЄЅІ Ј" },
	{ K6_CYRILLIC, 0x90, "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ" },
	{ K6_CYRILLIC, 0xb0, "абвгдежзийклмнопрстуфхцчшщъыьэюя" },
	{ .more = standard_pages }
};

/* 5Fh is a block on the K610A4, and may be one on the others. */
static bool k6_has_ascii(char c)
{
	return c != '^' && c != '_' && c != '~';
}

static bool is_numeric(char c)
{
	return c >= '+' && c <= '9' && c != '/';
}

#define K612A4(number)	.id = (number), .pages = currency_pages, .has_ascii = k6_has_ascii, \
			.excludes = K6_HAS_EFFECTS | K6_IS_K610A4
#define K610A4(number)	.id = (number), .pages = k610a4_pages, .has_ascii = k6_has_ascii, \
			.needs = K6_IS_K610A4

/* Select Font is not said to undo the spacing that Select Extended Font has set. */
#define EXTENDED(number, page_list, ascii) \
	.id = K6_FONT_IS_EXTENDED | (number), .pages = (page_list), .has_ascii = (ascii), \
	.needs = K6_HAS_EFFECTS

static const struct vfd_font k6_fonts[] = {
	{ "5x7", 6, 8, 7, K612A4(K6_FONT_5X7) },
	{ "10x14", 11, 16, 14, K612A4(K6_FONT_10X14) },
	{ "5x7", 6, 8, 7, K610A4(K6_FONT_5X7) },
	{ "10x14", 11, 16, 14, K610A4(K6_FONT_10X14) },
	{ "5x7", 6, 8, 7, EXTENDED(K6_FONT_5X7, cyrillic_pages, k6_has_ascii) },
	{ "7x15", 8, 16, 15, EXTENDED(K6_FONT_7X15, standard_pages, k6_has_ascii) },
	{ "10x14", 11, 16, 14, EXTENDED(K6_FONT_10X14, cyrillic_pages, k6_has_ascii) },
	{ "20x28", 21, 32, 28, EXTENDED(K6_FONT_20X28, NULL, is_numeric), .excludes = K6_IS_A8 },
	{ }
};

static u16 font_of(const struct vfd_font *font, u16 glyph)
{
	if (VFD_GLYPH_TABLE(glyph) == K6_STANDARD)
		return font->id;
	return font->id + K6_FONT_5X7_CYRILLIC - K6_FONT_5X7;
}

static void k6_move(struct vfd_text *text, int col, int row)
{
	const struct vfd_font *font = text->font;

	vfd_send(text->stream, K6_CURSOR_POSITION, col * font->width,
		 row * font->height + font->written);
}

static void send_area(struct vfd_text *text, u8 opcode, int x, int y, int width, int height)
{
	vfd_send(text->stream, opcode, x, y, x + width - 1, y + height - 1);
	text->placed = false;
}

/* On the dot rows from @top up to @bottom of each cell. */
static void send_run_area(struct vfd_text *text, u8 opcode, const struct vfd_run *run,
			  int top, int bottom)
{
	const struct vfd_font *font = text->font;

	send_area(text, opcode, run->col * font->width, run->row * font->height + top,
		  run->len * font->width, bottom - top);
}

/* There is no reverse video: the cells are written plain and then inverted. */
static void k6_write(struct vfd_text *text, const struct vfd_run *run)
{
	u16 reverse = run->wanted[0] & VFD_GLYPH_REVERSE;
	const struct vfd_font *font = text->font;
	bool gap_is_right = true;
	bool gap_is_dark = true;
	int i;

	for (i = 0; i < run->len; i++) {
		u16 was = run->shown[i] & (VFD_GLYPH_REVERSE | VFD_GLYPH_STALE);

		gap_is_right &= was == reverse;
		gap_is_dark &= !was;
	}
	if (!gap_is_right && !gap_is_dark)
		send_run_area(text, K6_CLEAR_AREA, run, font->written, font->height);

	vfd_text_move(text, run->col, run->row);
	for (i = 0; i < run->len; i++) {
		vfd_session_set(text->stream, VFD_MODE_FONT, font_of(font, run->wanted[i]));
		vfd_text_put(text, run->wanted[i]);
	}

	if (reverse)
		send_run_area(text, K6_INVERT_AREA, run, 0,
			      gap_is_right ? font->written : font->height);
}

/* Sends whole cells as dots. Every model has Graphic Write, and no mode changes its length. */
static void k6_draw(struct vfd_text *text, const struct vfd_run *run)
{
	const struct vfd_font *font = text->font;
	int top;

	for (top = 0; top < font->height; top += 8) {
		vfd_send(text->stream, K6_CURSOR_POSITION, run->col * font->width,
			 run->row * font->height + top, K6_GRAPHIC_WRITE, run->len * font->width);
		vfd_text_put_dots(text, run, top);
	}
}

static void k6_erase(struct vfd_text *text, int x, int y, int width, int height)
{
	send_area(text, K6_CLEAR_AREA, x, y, width, height);
}

static void k6_clear(struct vfd_text *text)
{
	k6_erase(text, 0, 0, text->model->width, text->model->height);
}

/* The cursor is as wide as the selected font. */
static void k6_show_cursor(struct vfd_text *text, bool show)
{
	u16 pen = text->model->family->draw_modes.value[VFD_MODE_PEN];

	if (show) {
		vfd_session_set(text->stream, VFD_MODE_FONT, text->font->id);
		pen |= K6_PEN_CURSOR | K6_PEN_FLASH;
	}
	vfd_session_set(text->stream, VFD_MODE_PEN, pen);
}

const struct vfd_text_ops vfd_k6_text_ops = {
	.fonts = k6_fonts,
	.reverse = true,
	.move_bytes = 3,
	.skip_bytes = 3,
	.move = k6_move,
	.write = k6_write,
	.draw = k6_draw,
	.erase = k6_erase,
	.clear = k6_clear,
	.show_cursor = k6_show_cursor,
};
