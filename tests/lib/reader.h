/* SPDX-License-Identifier: GPL-2.0 */
/* Reads text back from the dots of the simulator's stand-in font. */
#ifndef READER_H
#define READER_H

#include <stdio.h>
#include <string.h>

#include "sim/core/font.h"

#define READER_PAGES	0x14
#define READER_TEXT	16384

/* A cell and the glyph in it, in dots, as the datasheets give them. */
struct cell_shape {
	int width;
	int height;
	int left;
	int glyph_width;
	int glyph_height;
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
};

/* @font is a name from available_fonts. */
static inline struct cell_shape shape_of(const char *model, const char *font)
{
	int width, height, x;

	if (sscanf(font, "%dx%d", &width, &height) != 2)
		return (struct cell_shape){ };
	if (strstr(model, "-k6"))
		return (struct cell_shape){ width + 1, (height + 8) / 8 * 8, 0, width, height };

	x = width / GLYPH_WIDTH;
	if (strstr(font, "narrow"))
		return (struct cell_shape){ 6 * x, height / 7 * 8, 0, width, height };
	return (struct cell_shape){ 7 * x, height / 7 * 8, x, width, height };
}

static inline bool cell_matches(const struct glass *glass, const struct cell_shape *shape, int x0,
				int y0, const struct vsim_glyph *glyph, bool reverse)
{
	for (int y = 0; y < shape->height; y++) {
		for (int x = 0; x < shape->width; x++) {
			int column = (x - shape->left) * GLYPH_WIDTH / shape->glyph_width;
			int row = y * GLYPH_HEIGHT / shape->glyph_height;
			bool lit = x >= shape->left && column < GLYPH_WIDTH && row < GLYPH_HEIGHT &&
				   glyph->columns[column] & 0x80 >> row;

			if (glass->lit(glass->source, x0 + x, y0 + y) != (lit ^ reverse))
				return false;
		}
	}
	return true;
}

/* The cell whose top left dot is at @x0, @y0. */
static inline struct reading read_cell(const struct glass *glass, const struct cell_shape *shape,
				       int x0, int y0)
{
	bool reverse = glass->lit(glass->source, x0 + shape->width - 1, y0 + shape->height - 1);
	static struct vsim_glyph glyphs[READER_PAGES][256];
	unsigned char columns[GLYPH_WIDTH] = { };

	for (int i = 0; i < GLYPH_WIDTH * GLYPH_HEIGHT; i++) {
		int column = i % GLYPH_WIDTH, row = i / GLYPH_WIDTH;
		int x = shape->left + (column * shape->glyph_width + GLYPH_WIDTH - 1) / GLYPH_WIDTH;
		int y = (row * shape->glyph_height + GLYPH_HEIGHT - 1) / GLYPH_HEIGHT;

		if (glass->lit(glass->source, x0 + x, y0 + y) != reverse)
			columns[column] |= 0x80 >> row;
	}

	for (int page = 0; page < READER_PAGES; page++) {
		for (int code = page ? 0x80 : ' '; code <= 0xff; code++) {
			struct vsim_glyph *glyph = &glyphs[page][code];

			if (!glyph->width)
				*glyph = vsim_glyph(code, page);
			if (!memcmp(glyph->columns, columns, GLYPH_WIDTH) &&
			    cell_matches(glass, shape, x0, y0, glyph, reverse))
				return (struct reading){ code, page, reverse };
		}
	}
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
 * is «so», a code outside ASCII <CODE> or <CODE:PAGE>, and anything else <?>.
 * The text lasts until the next call.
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
				end += sprintf(end, cell.code > '~' ? "<%02X>" : "%c", cell.code);
		}
		end = stpcpy(trim(text, stpcpy(end, reverse ? "»" : ""), ' '), "\n");
	}

	end = trim(text, end, '\n');
	if (!margins_are_dark(glass, shape))
		stpcpy(end, "\n<dots in the margin>");
	return text;
}

#endif
