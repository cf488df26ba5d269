// SPDX-License-Identifier: GPL-2.0
/* A module's fixed-width fonts, and which of their codes shows a character. */

#include <linux/minmax.h>

#include "term/typist.h"
#include "term/unicode.h"

int vfd_font_cols(const struct vfd_font *font, const struct vfd_model *model)
{
	return min(model->width / font->width, VFD_COLS_MAX);
}

int vfd_font_rows(const struct vfd_font *font, const struct vfd_model *model)
{
	return model->height / font->height;
}

/* Counts the fonts that the model has room for, its default first. Returns NULL after the last. */
const struct vfd_font *vfd_font_at(const struct vfd_model *model, unsigned int index)
{
	const struct vfd_font *font;

	for (font = vfd_typing_of(model)->fonts; font->name; font++) {
		if (font->needs & ~model->features || font->excludes & model->features)
			continue;
		if (vfd_font_cols(font, model) && vfd_font_rows(font, model) && !index--)
			return font;
	}
	return NULL;
}

/* The most columns and the most rows that any font gives. */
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

/* Returns 0 if the font lacks it. */
static u16 find_glyph(const struct vfd_font *font, u32 c)
{
	const struct vfd_page *page;

	if (c >= ' ' && c <= '~')
		return c == ' ' || !font->has_ascii || font->has_ascii(c) ? c : 0;

	for (page = font->pages; page && page->chars; page++) {
		int index = vfd_string_find(page->chars, c);

		if (index >= 0)
			return VFD_GLYPH(page->first + index, page->table);
	}
	return 0;
}

/* Whatever the character, the glyph's code is one that the module takes as text. */
u16 vfd_font_glyph(const struct vfd_font *font, u32 c)
{
	while (!find_glyph(font, c))
		c = vfd_unicode_nearest(c);
	return find_glyph(font, c);
}
