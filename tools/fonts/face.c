// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the dots of a character. Those that the planner recognises come from the driver,
 * and so does the code that shows each.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "face.h"
#include "proto/family.h"
#include "proto/font.h"
#include "proto/painter.h"
#include "term/unicode.h"

/* Four fifths of the plane lie between these and have no look-alike, which is slow to find out. */
#define FIRST_IDEOGRAPH	0x3400
#define FIRST_FULLWIDTH	0xff00

#define GU7000_MODEL	"gu128x64d-7003c"

static const struct family {
	const char *name;
	const char *title;
	const char *model;
} families[] = {
	{ "gu7000", "Noritake GU7000", GU7000_MODEL },
	{ "k6", "Noritake K6", "gu144x40d-k610a4" },
};

/* Gives dots to a character, unless it has some. */
static void add_glyph(struct face *face, u32 character, const u8 *columns)
{
	if (!face->columns[character])
		face->columns[character] = columns;
}

static void add_page(struct face *face, const struct vfd_model *model, const struct vfd_page *page)
{
	const char *rest = page->chars;

	for (int code = page->first; *rest; code++)
		add_glyph(face, vfd_string_next(&rest), model->family->draw->glyph(model, code));
}

/* Adds ASCII and the first code page of a model's default font. */
static void add_model(struct face *face, const char *name)
{
	const struct vfd_model *model = vfd_model_find(name);
	const struct vfd_font *font = vfd_font_at(model, 0);

	for (char c = ' '; c <= '~'; c++)
		if (!font->has_ascii || font->has_ascii(c))
			add_glyph(face, c, model->family->draw->glyph(model, c));

	for (const struct vfd_page *page = font->pages; page;
	     page = page->chars ? page + 1 : page->more)
		if (page->chars && !page->table)
			add_page(face, model, page);
}

/* Returns a family's font, with the GU-7000's dots for what it lacks; NULL if there is none. */
const struct face *face_load(const char *name)
{
	const struct family *family = families;
	static struct face face;

	while (strcmp(family->name, name))
		if (++family == families + ARRAY_SIZE(families))
			return NULL;

	face.title = family->title;
	add_model(&face, family->model);
	add_model(&face, GU7000_MODEL);
	for (const struct glyph *glyph = gu7000_glyphs; glyph->characters; glyph++)
		for (const char *rest = glyph->characters; *rest;)
			add_glyph(&face, vfd_string_next(&rest), glyph->columns);
	return &face;
}

/* Gets a character's own dots. Returns false if the font has none. */
bool face_cell(const struct face *face, u32 character, struct cell *cell)
{
	const u8 *columns = face->columns[character];

	if (!columns)
		return false;

	*cell = (struct cell){ };
	for (int y = 0; y < VFD_GLYPH_HEIGHT; y++)
		for (int x = 0; x < VFD_GLYPH_WIDTH; x++)
			if (columns[x] & 0x80 >> y)
				cell->rows[y] |= 0x80 >> x;
	return true;
}

/* Replaces a character with the terminal's next best. Returns false if only '?' is left. */
bool next_lookalike(u32 *character)
{
	if (*character >= FIRST_IDEOGRAPH && *character < FIRST_FULLWIDTH)
		return false;

	*character = vfd_unicode_nearest(*character);
	return *character != '?';
}
