// SPDX-License-Identifier: GPL-2.0
/* Text from the command line as a module's own codes, by the terminal's decoder and fonts. */

#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "term/decoder.h"
#include "term/unicode.h"
#include "text.h"

#define ANY_TABLE	-1

/* Unicode characters, one for each cell. */
struct letters {
	u32 *at;
	size_t len;
};

/* As on the terminal, an accent joins its letter, but a Katakana's mark takes a cell. */
static void add_mark(struct letters *letters, u32 mark)
{
	u32 *base;

	if (!letters->len)
		return;

	base = &letters->at[letters->len - 1];
	if (vfd_is_katakana(*base) && (mark == VFD_VOICED || mark == VFD_HALF_VOICED))
		letters->at[letters->len++] = VFD_SPACING_VOICE(mark);
	else
		*base = vfd_unicode_compose(*base, mark);
}

static void add_character(struct letters *letters, u32 c)
{
	u32 mark;

	if (c < ' ' || c == 0x7f)
		die("the text holds byte %02Xh, which is a control code", c);
	if (c >= 0x80 && c < 0xa0)
		die("the text holds U+%04X, which is a control code", c);

	if (vfd_unicode_is_invisible(c)) {
		add_mark(letters, c);
	} else if (vfd_is_katakana(c)) {
		letters->at[letters->len++] = vfd_unicode_split(c, &mark);
		add_mark(letters, mark);
	} else {
		letters->at[letters->len++] = c;
	}
}

static struct letters decode_line(const char *line)
{
	size_t len = strlen(line), count = 0;
	u32 *decoded = allocate((len + VFD_DECODED_MAX) * sizeof(*decoded));
	struct letters letters = { allocate(len * sizeof(*letters.at)) };
	struct vfd_decoder decoder = { VFD_UTF8 };

	for (size_t i = 0; i < len; i++)
		count += vfd_decoder_feed(&decoder, line[i], decoded + count);
	count += vfd_decoder_flush(&decoder, decoded + count);

	for (size_t i = 0; i < count; i++)
		add_character(&letters, decoded[i]);
	free(decoded);
	return letters;
}

static char *as_utf8(u32 c)
{
	static const u8 leads[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int last = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
	char *text = allocate(last + 2);

	for (int i = last; i; i--, c >>= 6)
		text[i] = 0x80 | (c & 0x3f);
	text[0] = leads[last] | c;
	return text;
}

/* A font that lacks a character gives it the glyph of the nearest. */
static bool has_code(const struct vfd_font *font, u32 c, int table)
{
	u16 glyph = vfd_font_glyph(font, c);

	if (glyph & VFD_GLYPH_DOTS || glyph == vfd_font_glyph(font, vfd_unicode_nearest(c)))
		return false;
	return table == ANY_TABLE || c <= '~' || VFD_GLYPH_TABLE(glyph) == table;
}

/* The terminal draws these three as dots where a font lacks them, which a scroll cannot. */
static u32 next_best(u32 c)
{
	if (c == '^')
		return '\'';
	if (c == '_' || c == '~')
		return '-';
	return vfd_unicode_nearest(c);
}

static bool came_before(const struct letters *letters, size_t index)
{
	for (size_t i = 0; i < index; i++)
		if (letters->at[i] == letters->at[index])
			return true;
	return false;
}

static struct text spell_letters(const struct display *display, const struct letters *letters,
				 int table)
{
	struct text text = { allocate(letters->len * sizeof(*text.glyphs)), letters->len };
	const struct vfd_font *font = vfd_font_at(display->model, 0);

	for (size_t i = 0; i < letters->len; i++) {
		u32 c = letters->at[i];

		while (!has_code(font, c, table))
			c = next_best(c);
		if (c != letters->at[i] && c != ' ' && !came_before(letters, i))
			say("%s: its font has no %s, so %s takes its place", display->name,
			    as_utf8(letters->at[i]), as_utf8(c));
		text.glyphs[i] = vfd_font_glyph(font, c);
	}
	return text;
}

/* A look-alike takes the place of each character that the font lacks, and it says so. */
struct text text_spell(const struct display *display, const char *line)
{
	struct letters letters = decode_line(line);

	return spell_letters(display, &letters, ANY_TABLE);
}

/* Likewise, for a command whose text cannot switch between code tables. */
struct text text_spell_in_one_table(const struct display *display, const char *line)
{
	const struct vfd_font *font = vfd_font_at(display->model, 0);
	struct letters letters = decode_line(line);
	int table = 0;

	for (size_t i = 0; i < letters.len && !table; i++)
		table = VFD_GLYPH_TABLE(vfd_font_glyph(font, letters.at[i]));
	return spell_letters(display, &letters, table);
}

/* The first code table that it needs besides the standard one, or 0. */
u8 text_table(const struct text *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (VFD_GLYPH_TABLE(text->glyphs[i]))
			return VFD_GLYPH_TABLE(text->glyphs[i]);
	return 0;
}
