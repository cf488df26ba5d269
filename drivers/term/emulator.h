/* SPDX-License-Identifier: GPL-2.0 */
/* The part of a VT102 that a VFD can show: written bytes in, a grid of characters out. */
#ifndef VFD_EMULATOR_H
#define VFD_EMULATOR_H

#include "term/decoder.h"
#include "term/grid.h"
#include "term/parser.h"

#define VFD_COLS_MAX	128

/**
 * struct vfd_text_cursor - what ESC 7 saves
 * @col: from 0
 * @row: from 0, at the top of the screen
 * @reverse: new characters are in reverse video
 * @origin: rows are addressed within the scrolling region
 * @shifted: the character set is G1, not G0
 * @lines: for G0 and G1, whether it is the line-drawing set
 */
struct vfd_text_cursor {
	int col;
	int row;
	bool reverse;
	bool origin;
	bool shifted;
	bool lines[2];
};

/**
 * struct vfd_emulator - a terminal
 * @decoder: the unfinished character
 * @parser: the unfinished sequence
 * @grid: the screen
 * @cursor: the cursor
 * @saved: its saved copy
 * @top: the first row of the scrolling region
 * @bottom: the row after its last
 * @last: the cell that an accent would join, counted from 1; or 0
 * @owes_wrap: the last column has been written, so the next character begins a row
 * @owes_scroll: a line feed on the last row has not moved the text yet
 * @saved_owes: that was so when the cursor was saved, and the text has not moved since
 * @wraps: autowrap mode
 * @inserts: insert mode
 * @shows_cursor: a program has asked for the cursor
 * @cooked: the tty adds a CR to each LF, so the writer is not a full-screen program
 * @tabs: the tab stops
 */
struct vfd_emulator {
	struct vfd_decoder decoder;
	struct vfd_parser parser;
	struct vfd_grid grid;
	struct vfd_text_cursor cursor;
	struct vfd_text_cursor saved;
	int top;
	int bottom;
	int last;
	bool owes_wrap;
	bool owes_scroll;
	bool saved_owes;
	bool wraps;
	bool inserts;
	bool shows_cursor;
	bool cooked;
	bool tabs[VFD_COLS_MAX];
};

void vfd_emulator_init(struct vfd_emulator *emu, u32 *cells, int max_cols, int max_rows);
void vfd_emulator_resize(struct vfd_emulator *emu, int cols, int rows);
void vfd_emulator_write(struct vfd_emulator *emu, const u8 *bytes, size_t len);
void vfd_emulator_view(const struct vfd_emulator *emu, struct vfd_emulator *view);

#endif
