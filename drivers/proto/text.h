/* SPDX-License-Identifier: GPL-2.0 */
/* Sends the differences between a terminal's grid and what the glass shows. */
#ifndef VFD_TEXT_H
#define VFD_TEXT_H

#include "proto/session.h"
#include "term/emulator.h"
#include "proto/font.h"

#define VFD_GLYPH_REVERSE	BIT(14)
/* The cell should show this glyph, but any of its dots may be wrong. */
#define VFD_GLYPH_STALE		BIT(15)

/**
 * struct vfd_run - neighbouring cells to be written; all or none are reversed, or sent as dots
 * @col: the first
 * @row: their row
 * @len: how many
 * @wanted: their new glyphs
 * @shown: their old ones
 */
struct vfd_run {
	int col;
	int row;
	int len;
	const u16 *wanted;
	const u16 *shown;
};

struct vfd_text;

/**
 * struct vfd_text_ops - how text is sent to one family of modules
 * @fonts: ended by one without a name
 * @reverse: it can show reverse video
 * @move_bytes: what it takes to move the cursor anywhere
 * @skip_bytes: what it takes to pass over cells, or 0 if no more than writing them
 * @prepare: optional; sets the modes that the others need
 * @move: moves the cursor to a cell, where it is not known to be
 * @write: writes a run
 * @draw: sends a run as dots; needed if a font has &vfd_font.has_ascii
 * @erase: darkens an area of whole 8-dot bands
 * @clear: optional; darkens the whole glass
 * @scroll: optional; moves all rows up, and darkens those that come in
 * @show_cursor: optional; shows or hides the cursor
 *
 * Each keeps @placed, @col and @row of &struct vfd_text true, except @move.
 */
struct vfd_text_ops {
	const struct vfd_font *fonts;
	bool reverse;
	u8 move_bytes;
	u8 skip_bytes;
	void (*prepare)(struct vfd_text *text);
	void (*move)(struct vfd_text *text, int col, int row);
	void (*write)(struct vfd_text *text, const struct vfd_run *run);
	void (*draw)(struct vfd_text *text, const struct vfd_run *run);
	void (*erase)(struct vfd_text *text, int x, int y, int width, int height);
	void (*clear)(struct vfd_text *text);
	void (*scroll)(struct vfd_text *text, int rows);
	void (*show_cursor)(struct vfd_text *text, bool show);
};

/**
 * struct vfd_text - what the glass shows of a terminal
 * @model: the module
 * @ops: its family's encoders
 * @stream: where commands go, during vfd_text_paint()
 * @font: that of @shown
 * @cols: cells in a row
 * @rows: rows
 * @wanted: the glyphs of the grid, row after row
 * @shown: those on the glass
 * @capacity: room in @wanted and @shown
 * @next: the cell that the present frame has reached
 * @unknown: the glass may hold anything, whatever @shown says
 * @right_stale: dots to the right of the last column may be lit
 * @bottom_stale: dots below the last row may be lit
 * @refreshing: cells that have not changed are about to be written again
 * @cursor_shown: the module shows its cursor
 * @placed: the module's cursor is known to be at @col and @row
 * @col: see @placed
 * @row: see @placed
 */
struct vfd_text {
	const struct vfd_model *model;
	const struct vfd_text_ops *ops;
	struct vfd_stream *stream;
	const struct vfd_font *font;
	int cols;
	int rows;
	u16 *wanted;
	u16 *shown;
	int capacity;
	int next;
	bool unknown;
	bool right_stale;
	bool bottom_stale;
	bool refreshing;
	bool cursor_shown;
	bool placed;
	int col;
	int row;
};

size_t vfd_text_size(const struct vfd_model *model);
void vfd_text_init(struct vfd_text *text, const struct vfd_model *model, void *memory);

/* As in &struct vfd_canvas_ops. */
void vfd_text_take(struct vfd_text *text, bool blank);
void vfd_text_refresh(struct vfd_text *text, unsigned int step, unsigned int steps);
bool vfd_text_paint(struct vfd_text *text, struct vfd_stream *stream,
		    const struct vfd_font *font, const struct vfd_emulator *view, bool begin);

/* For the families. */
void vfd_text_move(struct vfd_text *text, int col, int row);
void vfd_text_put(struct vfd_text *text, u16 glyph);
void vfd_text_put_dots(struct vfd_text *text, const struct vfd_run *run, int top);

#endif
