/* SPDX-License-Identifier: GPL-2.0 */
/* A family's 5x7 font, by Unicode character, and the files that it is written as. */
#ifndef FACE_H
#define FACE_H

#include "plan/glyphs.h"

#define CELL_WIDTH	VFD_CELL_WIDTH
#define CELL_HEIGHT	(VFD_GLYPH_HEIGHT + 1)

/* No glyph or look-alike lies beyond Unicode's first plane. */
#define LAST_CHARACTER	0xffff

/**
 * struct glyph - the dots of one or more characters
 * @columns: from the left, with bit 7 on top
 * @characters: in UTF-8; NULL in the row that ends a table
 */
struct glyph {
	u8 columns[VFD_GLYPH_WIDTH];
	const char *characters;
};

/* A glyph with a dark column on its right and a dark row below. Bit 7 is on the left. */
struct cell {
	u8 rows[CELL_HEIGHT];
};

/**
 * struct face - a family's font
 * @title: its name, as programs list it
 * @columns: of each character, as in &struct glyph; NULL if it has no dots of its own
 */
struct face {
	const char *title;
	const u8 *columns[LAST_CHARACTER + 1];
};

extern const struct glyph gu7000_glyphs[];

const struct face *face_load(const char *name);
bool face_cell(const struct face *face, u32 character, struct cell *cell);
bool next_lookalike(u32 *character);

void bdf_print(const struct face *face);
void psf_print(const struct face *face);

#endif
