// SPDX-License-Identifier: GPL-2.0
/* A module's fixed-width fonts, and which of their codes shows a character. */

#include <linux/minmax.h>

#include "proto/text.h"
#include "term/unicode.h"

/**
 * vfd_font_cols() - get the width of the terminal in a font
 * @font: the font
 * @model: the module
 *
 * Return: cells in a row.
 */
int vfd_font_cols(const struct vfd_font *font, const struct vfd_model *model)
{
	return min(model->width / font->width, VFD_COLS_MAX);
}

/**
 * vfd_font_rows() - get the height of the terminal in a font
 * @font: the font
 * @model: the module
 *
 * Return: rows of cells.
 */
int vfd_font_rows(const struct vfd_font *font, const struct vfd_model *model)
{
	return model->height / font->height;
}

/**
 * vfd_font_at() - get one of the fonts that a model has, and has room for
 * @model: the module
 * @index: from 0, which is the default
 *
 * Return: the font, or NULL after the last.
 */
const struct vfd_font *vfd_font_at(const struct vfd_model *model, unsigned int index)
{
	const struct vfd_font *font;

	if (!model->family->text)
		return NULL;

	for (font = model->family->text->fonts; font->name; font++) {
		if (font->needs & ~model->features || font->excludes & model->features)
			continue;
		if (vfd_font_cols(font, model) && vfd_font_rows(font, model) && !index--)
			return font;
	}
	return NULL;
}

/**
 * vfd_font_limits() - get the largest terminal that any font gives
 * @model: the module
 * @cols: gets the most columns
 * @rows: gets the most rows
 */
void vfd_font_limits(const struct vfd_model *model, int *cols, int *rows)
{
	const struct vfd_font *font;
	unsigned int i;

	*cols = 0;
	*rows = 0;
	for (i = 0; (font = vfd_font_at(model, i)); i++) {
		*cols = max(*cols, vfd_font_cols(font, model));
		*rows = max(*rows, vfd_font_rows(font, model));
	}
}

/* Returns the glyph of a character, or 0 if the font lacks it and it is not ASCII. */
static u16 find_glyph(const struct vfd_font *font, u32 c)
{
	bool is_ascii = c >= ' ' && c <= '~';
	const struct vfd_page *page;

	if (is_ascii && (c == ' ' || !font->has_ascii || font->has_ascii(c)))
		return c;

	for (page = font->pages; page; page = page->chars ? page + 1 : page->more) {
		int index = page->chars ? vfd_string_find(page->chars, c) : -1;

		if (index >= 0)
			return VFD_GLYPH(page->first + index, page->table);
	}
	return is_ascii ? c | VFD_GLYPH_DOTS : 0;
}

/* Returns a character's glyph, or the nearest. Its code is always one that is taken as text. */
u16 vfd_font_glyph(const struct vfd_font *font, u32 c)
{
	while (!find_glyph(font, c))
		c = vfd_unicode_nearest(c);
	return find_glyph(font, c);
}
