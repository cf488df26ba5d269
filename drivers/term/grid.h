/* SPDX-License-Identifier: GPL-2.0 */
/* Rows of characters. */
#ifndef VFD_GRID_H
#define VFD_GRID_H

#include <linux/bits.h>
#include <linux/types.h>

/* A cell is a Unicode character and this flag. */
#define VFD_CELL_REVERSE	BIT(31)
#define VFD_CELL_CHAR(cell)	((u32)((cell) & ~VFD_CELL_REVERSE))

/**
 * struct vfd_grid - rows of characters
 * @cells: room for the largest size that it will have
 * @stride: cells from one row to the next
 * @cols: cells in a row
 * @rows: rows
 * @erased: set when a character is erased, and left for the owner to clear
 */
struct vfd_grid {
	u32 *cells;
	int stride;
	int cols;
	int rows;
	bool erased;
};

static inline u32 *vfd_grid_row(const struct vfd_grid *grid, int row)
{
	return grid->cells + row * grid->stride;
}

/* Ranges leave out their end. Rows and cells move towards the start if @by is positive. */
void vfd_grid_erase(struct vfd_grid *grid, int row, int start, int end);
void vfd_grid_erase_rows(struct vfd_grid *grid, int start, int end);
void vfd_grid_shift(struct vfd_grid *grid, int row, int start, int by);
void vfd_grid_scroll(struct vfd_grid *grid, int start, int end, int by);
void vfd_grid_resize(struct vfd_grid *grid, int cols, int rows);

#endif
