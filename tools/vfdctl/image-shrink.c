// SPDX-License-Identifier: GPL-2.0
/*
 * Shrinks a picture. Each dot gets the average of its cell, the pixels that fall on it.
 * That alone would lose a line narrower than half a cell, so a dot that such a line
 * crosses gets the line's own grey. This holds for lit lines and for dark ones.
 */

#include <stdlib.h>

#include "image.h"

/* Fainter lines are taken for a photograph's grain. */
#define CONTRAST_MIN	96

/**
 * struct cell - the pixels that fall on one dot
 * @first: the top left one
 * @width: in pixels
 * @height: likewise
 * @average: their grey, in 256ths, since one thin line changes it little
 * @darkest: the least of their greys
 * @brightest: the greatest
 */
struct cell {
	const u8 *first;
	unsigned int width;
	unsigned int height;
	int average;
	u8 darkest;
	u8 brightest;
};

/**
 * struct cells - a picture, cut up
 * @rows: a cell for each dot
 * @width: in cells
 * @height: likewise
 * @stride: the pixels in a row of the picture
 * @threshold: the darkest grey that is lit
 */
struct cells {
	struct cell *rows;
	unsigned int width;
	unsigned int height;
	size_t stride;
	u8 threshold;
};

/* NULL beyond the edge. */
static struct cell *cell_at(const struct cells *cells, unsigned int x, unsigned int y)
{
	return x < cells->width && y < cells->height ? &cells->rows[y * cells->width + x] : NULL;
}

static struct cell measure_cell(const struct image *image, const struct cells *cells,
				unsigned int column, unsigned int row)
{
	unsigned int left = column * image->width / cells->width;
	unsigned int top = row * image->height / cells->height;
	struct cell cell = {
		.first = image_at(image, left, top),
		.width = (column + 1) * image->width / cells->width - left,
		.height = (row + 1) * image->height / cells->height - top,
		.darkest = LIT,
	};
	uint64_t sum = 0;

	for (unsigned int y = 0; y < cell.height; y++) {
		for (unsigned int x = 0; x < cell.width; x++) {
			u8 grey = cell.first[y * cells->stride + x];

			sum += grey;
			cell.darkest = MIN(cell.darkest, grey);
			cell.brightest = MAX(cell.brightest, grey);
		}
	}
	cell.average = sum * 256 / (cell.width * cell.height);
	return cell;
}

static u8 average_grey(const struct cell *cell)
{
	return (cell->average + 128) / 256;
}

/* Whether its dot is lit without help. A line that needs help is then a dark one. */
static bool is_lit(const struct cells *cells, const struct cell *cell)
{
	return average_grey(cell) >= cells->threshold;
}

/* How far @other departs from the background of @cell, towards its line; 0 if it is NULL. */
static int ink_of(const struct cells *cells, const struct cell *cell, const struct cell *other)
{
	if (!other)
		return 0;
	if (is_lit(cells, cell))
		return cell->brightest * 256 - other->average;
	return other->average - cell->darkest * 256;
}

/* Likewise for the next cell along (@dx, @dy). Beyond the edge, those opposite stand in. */
static int ink_beside(const struct cells *cells, unsigned int x, unsigned int y, int dx, int dy)
{
	const struct cell *cell = cell_at(cells, x, y);

	if (cell_at(cells, x + dx, y + dy))
		return ink_of(cells, cell, cell_at(cells, x + dx, y + dy));
	return MIN(ink_of(cells, cell, cell_at(cells, x - dx, y - dy)),
		   ink_of(cells, cell, cell_at(cells, x - 2 * dx, y - 2 * dy)));
}

/*
 * Whether a cell has more ink than its neighbours on either side of a line that is
 * @upright or level. Neither the edge of a large shape nor an even texture has. Of two
 * cells that share a line, this picks one.
 */
static bool stands_out(const struct cells *cells, unsigned int x, unsigned int y, bool upright)
{
	const struct cell *cell = cell_at(cells, x, y);
	int dx = upright, dy = !upright, ink = ink_of(cells, cell, cell);
	int before = ink_beside(cells, x, y, -dx, -dy), after = ink_beside(cells, x, y, dx, dy);

	return ink > before && ink >= after && 2 * ink >= 3 * MIN(before, after);
}

/* Whether the ink runs at least half way through the cell, which a speck does not. */
static bool runs_through(const struct cells *cells, const struct cell *cell, bool upright)
{
	unsigned int length = upright ? cell->height : cell->width;
	unsigned int breadth = upright ? cell->width : cell->height;
	size_t along = upright ? cells->stride : 1, across = upright ? 1 : cells->stride;
	bool lit = is_lit(cells, cell);
	unsigned int inked = 0;

	for (unsigned int i = 0; i < length; i++) {
		for (unsigned int j = 0; j < breadth; j++) {
			bool pixel_is_lit = cell->first[i * along + j * across] >= cells->threshold;

			if (pixel_is_lit != lit) {
				inked++;
				break;
			}
		}
	}
	return 2 * inked >= length;
}

static u8 dot_grey(const struct cells *cells, unsigned int x, unsigned int y)
{
	const struct cell *cell = cell_at(cells, x, y);

	if (cell->brightest - cell->darkest < CONTRAST_MIN)
		return average_grey(cell);

	for (int upright = 0; upright <= 1; upright++)
		if (stands_out(cells, x, y, upright) && runs_through(cells, cell, upright))
			return is_lit(cells, cell) ? cell->darkest : cell->brightest;
	return average_grey(cell);
}

/* In proportion, to fit @width and @height. @image must be wider or higher than that. */
struct image image_shrink(const struct image *image, unsigned int width, unsigned int height,
			  u8 threshold)
{
	struct cells cells = { NULL, width, height, image->width, threshold };
	struct image small;

	if (image->width * height > image->height * width)
		cells.height = MAX(image->height * width / image->width, 1);
	else
		cells.width = MAX(image->width * height / image->height, 1);

	cells.rows = allocate(sizeof(*cells.rows) * cells.width * cells.height);
	for (unsigned int y = 0; y < cells.height; y++)
		for (unsigned int x = 0; x < cells.width; x++)
			*cell_at(&cells, x, y) = measure_cell(image, &cells, x, y);

	small = image_new(cells.width, cells.height);
	for (unsigned int y = 0; y < small.height; y++)
		for (unsigned int x = 0; x < small.width; x++)
			*image_at(&small, x, y) = dot_grey(&cells, x, y);
	free(cells.rows);
	return small;
}
