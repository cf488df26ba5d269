/* SPDX-License-Identifier: GPL-2.0 */
/* Reads text back from the dots on a simulated glass. */
#ifndef READER_H
#define READER_H

#include <stdio.h>
#include <string.h>

#include "sim/core/font.h"

#define READER_TEXT	16384

/* A cell and the glyph in it, in dots, as the datasheets give them. */
struct cell_shape {
	int width;
	int height;
	int left;
	int glyph_width;
	int glyph_height;
	enum vsim_face face;
	bool with_gaps;	/* the glyph's size counts the column and the row after it */
};

struct glass {
	int width;
	int height;
	bool (*lit)(const void *source, int x, int y);
	const void *source;
};

/* @code is 0 if the cell holds anything but one character. */
struct reading {
	int code;
	int page;
	bool reverse;
	bool is_ascii;
};

static inline enum vsim_face face_of(const char *model, const char *font, bool published_font)
{
	if (!strstr(model, "-k6") || strstr(model, "-k612c5"))
		return published_font ? VSIM_FACE_GU7000 : VSIM_FACE_STAND_IN;
	return published_font && !strcmp(font, "5x7") ? VSIM_FACE_K610A4 : VSIM_FACE_K6_STAND_IN;
}

/* @font is a name from available_fonts, and @published_font the simulator's setting. */
static inline struct cell_shape shape_of(const char *model, const char *font, bool published_font)
{
	enum vsim_face face = face_of(model, font, published_font);
	int width, height, x;

	if (sscanf(font, "%dx%d", &width, &height) != 2)
		return (struct cell_shape){ };
	if (strstr(model, "-k6"))
		return (struct cell_shape){ width + 1, (height + 8) / 8 * 8, 0, width, height,
					    face };

	/* A GU-3000's font is named after its cell, which is 6x8 stretched. */
	if (strstr(model, "-3"))
		return (struct cell_shape){ width, height, 0, width, height, face, true };

	x = width / GLYPH_WIDTH;
	if (strstr(font, "narrow"))
		return (struct cell_shape){ 6 * x, height / 7 * 8, 0, width, height, face };
	return (struct cell_shape){ 7 * x, height / 7 * 8, x, width, height, face };
}

static inline int shape_columns(const struct cell_shape *shape)
{
	return GLYPH_WIDTH + shape->with_gaps;
}

static inline int shape_rows(const struct cell_shape *shape)
{
	return GLYPH_HEIGHT + shape->with_gaps;
}

static inline bool cell_matches(const struct glass *glass, const struct cell_shape *shape, int x0,
				int y0, const struct vsim_glyph *glyph, bool reverse)
{
	for (int y = 0; y < shape->height; y++) {
		for (int x = 0; x < shape->width; x++) {
			int column = (x - shape->left) * shape_columns(shape) / shape->glyph_width;
			int row = y * shape_rows(shape) / shape->glyph_height;
			bool lit = x >= shape->left && column < GLYPH_WIDTH && row < GLYPH_HEIGHT &&
				   glyph->columns[column] & 0x80 >> row;

			if (glass->lit(glass->source, x0 + x, y0 + y) != (lit ^ reverse))
				return false;
		}
	}
	return true;
}

static inline bool code_is_ascii(enum vsim_face face, int code)
{
	bool is_k6 = face == VSIM_FACE_K6_STAND_IN || face == VSIM_FACE_K610A4;

	return code <= '~' && !(is_k6 && strchr("^_~", code));
}

/* Finds the first code of @face, up to @last, that has these columns. Its code is 0 if none has. */
static inline struct reading look_up(enum vsim_face face, const unsigned char *columns, int last)
{
	static struct vsim_glyph glyphs[VSIM_FACES][GLYPH_PAGES][256];

	for (int page = 0; page < GLYPH_PAGES; page++) {
		for (int code = page ? 0x80 : ' '; code <= last; code++) {
			struct vsim_glyph *glyph = &glyphs[face][page][code];

			if (!glyph->width)
				*glyph = vsim_glyph(face, code, page);
			if (!memcmp(glyph->columns, columns, GLYPH_WIDTH))
				return (struct reading){ code, page,
							 .is_ascii = code_is_ascii(face, code) };
		}
	}
	return (struct reading){ };
}

/* The cell whose top left dot is at @x0, @y0. */
static inline struct reading read_cell(const struct glass *glass, const struct cell_shape *shape,
				       int x0, int y0)
{
	bool reverse = glass->lit(glass->source, x0 + shape->width - 1, y0 + shape->height - 1);
	int columns = shape_columns(shape), rows = shape_rows(shape);
	struct vsim_glyph glyph = { };
	struct reading reading;

	for (int i = 0; i < GLYPH_WIDTH * GLYPH_HEIGHT; i++) {
		int column = i % GLYPH_WIDTH, row = i / GLYPH_WIDTH;
		int x = shape->left + (column * shape->glyph_width + columns - 1) / columns;
		int y = (row * shape->glyph_height + rows - 1) / rows;

		if (glass->lit(glass->source, x0 + x, y0 + y) != reverse)
			glyph.columns[column] |= 0x80 >> row;
	}

	reading = look_up(shape->face, glyph.columns, 0xff);
	/* The driver draws an ASCII character that the module lacks with the GU-7000's dots. */
	if (!reading.code)
		reading = look_up(VSIM_FACE_GU7000, glyph.columns, '~');
	reading.reverse = reverse;
	if (reading.code && cell_matches(glass, shape, x0, y0, &glyph, reverse))
		return reading;
	return (struct reading){ };
}

static inline bool margins_are_dark(const struct glass *glass, const struct cell_shape *shape)
{
	int right = glass->width - glass->width % shape->width;
	int bottom = glass->height - glass->height % shape->height;

	for (int y = 0; y < glass->height; y++)
		for (int x = y < bottom ? right : 0; x < glass->width; x++)
			if (glass->lit(glass->source, x, y))
				return false;
	return true;
}

static inline char *trim(char *start, char *end, char unwanted)
{
	while (end > start && end[-1] == unwanted)
		end--;
	*end = '\0';
	return end;
}

/*
 * The whole glass, a line for each row, without blanks at the ends. Reverse video
 * is «so», a code that shows no ASCII <CODE> or <CODE:PAGE>, and anything else <?>.
 * Of codes that look alike it gives the first. The text lasts until the next call.
 */
static inline const char *read_text(const struct glass *glass, const struct cell_shape *shape)
{
	static char text[READER_TEXT];
	char *end = text;

	for (int y = 0; y + shape->height <= glass->height; y += shape->height) {
		bool reverse = false;

		for (int x = 0; x + shape->width <= glass->width; x += shape->width) {
			struct reading cell = read_cell(glass, shape, x, y);

			if (cell.reverse != reverse)
				end = stpcpy(end, reverse ? "»" : "«");
			reverse = cell.reverse;

			if (!cell.code)
				end = stpcpy(end, "<?>");
			else if (cell.page)
				end += sprintf(end, "<%02X:%02X>", cell.code, cell.page);
			else
				end += sprintf(end, cell.is_ascii ? "%c" : "<%02X>", cell.code);
		}
		end = stpcpy(trim(text, stpcpy(end, reverse ? "»" : ""), ' '), "\n");
	}

	end = trim(text, end, '\n');
	if (!margins_are_dark(glass, shape))
		stpcpy(end, "\n<dots in the margin>");
	return text;
}

#endif
