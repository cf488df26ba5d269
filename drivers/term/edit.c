// SPDX-License-Identifier: GPL-2.0
/* What can be done to a terminal's grid and cursor, whichever sequence asks for it. */

#include <linux/minmax.h>

#include "term/edit.h"
#include "term/unicode.h"

#define TAB_WIDTH	8

static void pay_scroll(struct vfd_emulator *emu)
{
	if (!emu->owes_scroll)
		return;

	vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, 1);
	emu->owes_scroll = false;
	emu->saved_owes = false;
}

void vfd_edit_set_col(struct vfd_emulator *emu, int col)
{
	emu->cursor.col = clamp(col, 0, emu->grid.cols - 1);
	emu->owes_wrap = false;
}

/* The cursor stops at an edge of the scrolling region, unless it is beyond that already. */
void vfd_edit_move_down(struct vfd_emulator *emu, int by)
{
	int row = emu->cursor.row;
	int top = row >= emu->top ? emu->top : 0;
	int bottom = row < emu->bottom ? emu->bottom : emu->grid.rows;

	pay_scroll(emu);
	emu->cursor.row = clamp(row + by, top, bottom - 1);
	emu->owes_wrap = false;
}

/*
 * After a final newline, a script means the rows as it sees them. A full-screen
 * program has scrolled on purpose.
 */
void vfd_edit_set_row(struct vfd_emulator *emu, int row)
{
	int top = emu->cursor.origin ? emu->top : 0;
	int bottom = emu->cursor.origin ? emu->bottom : emu->grid.rows;

	if (emu->cooked)
		emu->owes_scroll = false;
	pay_scroll(emu);
	emu->cursor.row = min(top + row, bottom - 1);
	emu->owes_wrap = false;
}

void vfd_edit_home(struct vfd_emulator *emu)
{
	vfd_edit_set_row(emu, 0);
	vfd_edit_set_col(emu, 0);
}

/* @lazy leaves the last line of text in view until there is more. */
void vfd_edit_line_feed(struct vfd_emulator *emu, bool lazy)
{
	bool scrolls = emu->cursor.row == emu->bottom - 1;

	vfd_edit_move_down(emu, 1);
	emu->owes_scroll = scrolls;
	if (!lazy || emu->bottom - emu->top < emu->grid.rows)
		pay_scroll(emu);
}

void vfd_edit_new_line(struct vfd_emulator *emu, bool lazy)
{
	vfd_edit_line_feed(emu, lazy);
	vfd_edit_set_col(emu, 0);
}

void vfd_edit_reverse_line_feed(struct vfd_emulator *emu)
{
	pay_scroll(emu);
	if (emu->cursor.row == emu->top)
		vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, -1);
	vfd_edit_move_down(emu, -1);
}

void vfd_edit_tab(struct vfd_emulator *emu, int count, int step)
{
	int col = emu->cursor.col;

	while (count && col + step >= 0 && col + step < emu->grid.cols) {
		col += step;
		count -= emu->tabs[col];
	}
	if (col != emu->cursor.col)
		vfd_edit_set_col(emu, col);
}

void vfd_edit_clear(struct vfd_emulator *emu)
{
	emu->owes_scroll = false;
	emu->saved_owes = false;
	vfd_grid_erase_rows(&emu->grid, 0, emu->grid.rows);
}

void vfd_edit_reset(struct vfd_emulator *emu)
{
	int col;

	vfd_edit_clear(emu);
	emu->cursor = (struct vfd_text_cursor){ };
	emu->saved = emu->cursor;
	emu->top = 0;
	emu->bottom = emu->grid.rows;
	emu->owes_wrap = false;
	emu->wraps = true;
	emu->inserts = false;
	emu->shows_cursor = false;
	for (col = 0; col < VFD_COLS_MAX; col++)
		emu->tabs[col] = !(col % TAB_WIDTH);
}

void vfd_edit_save_cursor(struct vfd_emulator *emu)
{
	emu->saved = emu->cursor;
	emu->saved_owes = emu->owes_scroll;
}

/* The screen may have shrunk meanwhile. */
void vfd_edit_restore_cursor(struct vfd_emulator *emu)
{
	if (!emu->cooked)
		pay_scroll(emu);

	emu->owes_scroll = emu->saved_owes;
	emu->cursor = emu->saved;
	emu->cursor.row = min(emu->cursor.row, emu->grid.rows - 1);
	vfd_edit_set_col(emu, emu->cursor.col);
}

void vfd_edit_put(struct vfd_emulator *emu, u32 c)
{
	struct vfd_text_cursor *cursor = &emu->cursor;
	struct vfd_grid *grid = &emu->grid;

	if (emu->owes_wrap && emu->wraps)
		vfd_edit_new_line(emu, false);
	pay_scroll(emu);
	if (emu->inserts)
		vfd_grid_shift(grid, cursor->row, cursor->col, -1);

	emu->last = cursor->row * grid->stride + cursor->col + 1;
	grid->cells[emu->last - 1] = c | (cursor->reverse ? VFD_CELL_REVERSE : 0);

	if (cursor->col < grid->cols - 1)
		cursor->col++;
	else
		emu->owes_wrap = emu->wraps;
}

/* Modules show a voiced syllable of Katakana in two cells. */
void vfd_edit_add_mark(struct vfd_emulator *emu, u32 mark)
{
	u32 *cell, base;

	if (!emu->last)
		return;

	cell = &emu->grid.cells[emu->last - 1];
	base = VFD_CELL_CHAR(*cell);
	if (vfd_is_katakana(base) && (mark == VFD_VOICED || mark == VFD_HALF_VOICED))
		vfd_edit_put(emu, VFD_SPACING_VOICE(mark));
	else
		*cell = vfd_unicode_compose(base, mark) | (*cell & VFD_CELL_REVERSE);
}

void vfd_edit_set_region(struct vfd_emulator *emu, int first, int last)
{
	last = min(last ?: emu->grid.rows, emu->grid.rows);
	if (first > last || (first == last && emu->grid.rows > 1))
		return;

	pay_scroll(emu);
	emu->saved_owes = false;
	emu->top = first - 1;
	emu->bottom = last;
	vfd_edit_home(emu);
}

/* @part is 0 from the cursor on, 1 up to it, or 2 for all. A line that is still owed is blank. */
void vfd_edit_erase_in_line(struct vfd_emulator *emu, int part)
{
	int col = emu->cursor.col;

	if (emu->owes_scroll || part > 2)
		return;

	/* A line that fills the screen's width keeps its last character. */
	vfd_grid_erase(&emu->grid, emu->cursor.row, part ? 0 : col + emu->owes_wrap,
		       part == 1 ? col + 1 : emu->grid.cols);
}

void vfd_edit_erase_in_display(struct vfd_emulator *emu, int part)
{
	if (part == 0) {
		vfd_grid_erase_rows(&emu->grid, emu->cursor.row + 1, emu->grid.rows);
	} else if (part == 1) {
		pay_scroll(emu);
		vfd_grid_erase_rows(&emu->grid, 0, emu->cursor.row);
	} else if (part == 2) {
		vfd_edit_clear(emu);
	}
	vfd_edit_erase_in_line(emu, part);
}

void vfd_edit_repeat(struct vfd_emulator *emu, int count)
{
	u32 c = VFD_CELL_CHAR(emu->grid.cells[emu->last - 1]);
	int cols = emu->grid.cols, screenful = cols * (emu->grid.rows + 1);

	/* Whole rows beyond a screenful change nothing. */
	if (count > screenful)
		count = screenful + count % cols;
	while (count--)
		vfd_edit_put(emu, c);
}

static void begin_change(struct vfd_emulator *emu)
{
	pay_scroll(emu);
	emu->owes_wrap = false;
}

/* A positive @by deletes characters at the cursor, and a negative one inserts blanks. */
void vfd_edit_shift_cells(struct vfd_emulator *emu, int by)
{
	begin_change(emu);
	vfd_grid_shift(&emu->grid, emu->cursor.row, emu->cursor.col, by);
}

/* Likewise for rows, if the cursor is within the scrolling region. */
void vfd_edit_shift_rows(struct vfd_emulator *emu, int by)
{
	begin_change(emu);
	if (emu->cursor.row < emu->top || emu->cursor.row >= emu->bottom)
		return;

	vfd_grid_scroll(&emu->grid, emu->cursor.row, emu->bottom, by);
	vfd_edit_set_col(emu, 0);
}

void vfd_edit_scroll(struct vfd_emulator *emu, int by)
{
	begin_change(emu);
	vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, by);
}

void vfd_edit_erase_cells(struct vfd_emulator *emu, int count)
{
	begin_change(emu);
	vfd_grid_erase(&emu->grid, emu->cursor.row, emu->cursor.col, emu->cursor.col + count);
}
