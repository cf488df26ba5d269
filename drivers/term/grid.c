// SPDX-License-Identifier: GPL-2.0
/* Rows of characters. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "term/grid.h"

static void blank(u32 *cells, int count)
{
	while (count-- > 0)
		*cells++ = ' ';
}

void vfd_grid_erase(struct vfd_grid *grid, int row, int start, int end)
{
	u32 *cells = vfd_grid_row(grid, row);

	for (; start < min(end, grid->cols); start++) {
		grid->erased |= cells[start] != ' ';
		cells[start] = ' ';
	}
}

void vfd_grid_erase_rows(struct vfd_grid *grid, int start, int end)
{
	for (; start < end; start++)
		vfd_grid_erase(grid, start, 0, grid->cols);
}

static void slide(u32 *cells, int count, int by)
{
	int gap = min(by < 0 ? -by : by, count), kept = count - gap;

	if (by > 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		blank(cells + kept, gap);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		blank(cells, gap);
	}
}

void vfd_grid_shift(struct vfd_grid *grid, int row, int start, int by)
{
	slide(vfd_grid_row(grid, row) + start, grid->cols - start, by);
}

void vfd_grid_scroll(struct vfd_grid *grid, int start, int end, int by)
{
	slide(vfd_grid_row(grid, start), (end - start) * grid->stride, by * grid->stride);
}

/* What fits stays where it is. */
void vfd_grid_resize(struct vfd_grid *grid, int cols, int rows)
{
	int row;

	for (row = 0; row < rows; row++) {
		int kept = row < grid->rows ? min(grid->cols, cols) : 0;

		blank(vfd_grid_row(grid, row) + kept, grid->stride - kept);
	}
	grid->cols = cols;
	grid->rows = rows;
}
