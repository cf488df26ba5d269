// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the differences between a terminal's grid and what the glass shows.
 *
 * A frame is one pass over the cells, each batch with the newest
 * grid. So it ends however fast the text changes.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "proto/text.h"

/* Clearing or scrolling moves more than it must, and has to save this much. */
#define VFD_SHORTCUT_BYTES	12

/* The most image data in one run. It holds the largest cell, and fits a one-byte length. */
#define VFD_RUN_DOTS_BYTES	128

static int max_cells(const struct vfd_model *model)
{
	int cols, rows;

	vfd_font_limits(model, &cols, &rows);
	return cols * rows;
}

/**
 * vfd_text_size() - get the memory that vfd_text_init() needs
 * @model: the module
 *
 * Return: its size in bytes.
 */
size_t vfd_text_size(const struct vfd_model *model)
{
	return 2 * max_cells(model) * sizeof(u16);
}

/**
 * vfd_text_init() - set up the text of a glass that may hold anything
 * @text: the text
 * @model: the module
 * @memory: of vfd_text_size() bytes
 */
void vfd_text_init(struct vfd_text *text, const struct vfd_model *model, void *memory)
{
	*text = (struct vfd_text){
		.model = model,
		.ops = model->family->text,
		.capacity = max_cells(model),
		.wanted = memory,
	};
	text->shown = text->wanted + text->capacity;
	vfd_text_take(text, false);
}

static void assume_from(struct vfd_text *text, int start, u16 glyph)
{
	for (; start < text->capacity; start++)
		text->shown[start] = glyph;
}

static void assume_all(struct vfd_text *text, bool stale)
{
	assume_from(text, 0, ' ' | (stale ? VFD_GLYPH_STALE : 0));
	text->right_stale = stale;
	text->bottom_stale = stale;
	text->unknown = false;
	text->next = 0;
}

/**
 * vfd_text_take() - note that the terminal gets the glass
 * @text: the text
 * @blank: the glass is dark; otherwise it may hold anything
 */
void vfd_text_take(struct vfd_text *text, bool blank)
{
	assume_all(text, !blank);
	text->unknown = !blank;
	text->font = NULL;
}

/**
 * vfd_text_refresh() - have one part of the cells written again
 * @text: the text
 * @step: which part, from 0
 * @steps: how many parts the cells are cut into
 */
void vfd_text_refresh(struct vfd_text *text, unsigned int step, unsigned int steps)
{
	unsigned int i, cells = text->cols * text->rows;

	for (i = cells * step / steps; i < cells * (step + 1) / steps; i++)
		text->shown[i] |= VFD_GLYPH_STALE;

	text->refreshing = true;
	text->right_stale |= step == 0;
	text->bottom_stale |= step == steps / 2;
}

/**
 * vfd_text_move() - move the module's cursor to a cell, unless it is there
 * @text: the text
 * @col: from 0
 * @row: from 0
 */
void vfd_text_move(struct vfd_text *text, int col, int row)
{
	if (!text->placed || text->col != col || text->row != row)
		text->ops->move(text, col, row);

	text->placed = true;
	text->col = col;
	text->row = row;
}

/**
 * vfd_text_put() - send one character at the cursor, and follow the cursor
 * @text: the text
 * @glyph: the character
 *
 * After the last column its place is unknown, as no datasheet is clear about that.
 */
void vfd_text_put(struct vfd_text *text, u16 glyph)
{
	vfd_send(text->stream, VFD_GLYPH_CODE(glyph));
	text->placed = ++text->col < text->cols;
}

/**
 * vfd_text_put_dots() - send one 8-dot band of a run as image data, column by column
 * @text: the text
 * @run: cells whose glyphs have VFD_GLYPH_DOTS
 * @top: the band's first row within a cell
 */
void vfd_text_put_dots(struct vfd_text *text, const struct vfd_run *run, int top)
{
	u8 reverse = run->wanted[0] & VFD_GLYPH_REVERSE ? 0xff : 0;
	int i, x;

	for (i = 0; i < run->len; i++) {
		u8 c = VFD_GLYPH_CODE(run->wanted[i]);

		for (x = 0; x < text->font->width; x++)
			vfd_send(text->stream, vfd_ascii_column(text->font, c, x, top) ^ reverse);
	}
	text->placed = false;
}

/* Returns the bytes that a glyph takes, without any command around it. */
static int glyph_bytes(const struct vfd_text *text, u16 glyph)
{
	return glyph & VFD_GLYPH_DOTS ? text->font->width * text->font->height / 8 : 1;
}

static void read_grid(struct vfd_text *text, const struct vfd_font *font,
		      const struct vfd_grid *grid)
{
	u16 *glyph = text->wanted;
	int row, col;

	if (text->font && text->font != font)
		vfd_text_take(text, false);
	if (!text->font)
		text->placed = false;

	text->font = font;
	text->cols = grid->cols;
	text->rows = grid->rows;

	for (row = 0; row < grid->rows; row++) {
		const u32 *cells = vfd_grid_row(grid, row);

		for (col = 0; col < grid->cols; col++, glyph++) {
			*glyph = vfd_font_glyph(font, VFD_CELL_CHAR(cells[col]));
			if (cells[col] & VFD_CELL_REVERSE && text->ops->reverse)
				*glyph |= VFD_GLYPH_REVERSE;
		}
	}
}

/* Sets the modes for text. Returns false if the batch has no room for another command. */
static bool begin_command(struct vfd_text *text)
{
	if (vfd_batch_full(&text->stream->batch))
		return false;

	vfd_session_text(text->stream);
	if (text->ops->prepare)
		text->ops->prepare(text);
	return true;
}

/* Roughly the bytes that the grid would take if the glass had first scrolled so many rows. */
static int cost_after(const struct vfd_text *text, int rows)
{
	int i, cells = text->cols * text->rows, shift = rows * text->cols;
	int bytes = 0, gap = text->ops->move_bytes;

	for (i = 0; i < cells; i++) {
		u16 shown = i + shift < cells ? text->shown[i + shift] & ~VFD_GLYPH_STALE : ' ';

		if (shown != text->wanted[i]) {
			bytes += gap + glyph_bytes(text, text->wanted[i]);
			gap = 0;
		} else if (gap < text->ops->move_bytes) {
			gap++;
		}
	}
	return bytes;
}

static void clear_glass(struct vfd_text *text)
{
	if (!text->ops->clear) {
		assume_all(text, true);
	} else if (begin_command(text)) {
		text->ops->clear(text);
		assume_all(text, false);
	}
}

static void scroll_glass(struct vfd_text *text, int rows)
{
	int shift = rows * text->cols, kept = text->rows * text->cols - shift;

	if (!begin_command(text))
		return;

	text->ops->scroll(text, rows);
	memmove(text->shown, text->shown + shift, kept * sizeof(*text->shown));
	assume_from(text, kept, ' ');
}

/*
 * Scrolls or clears the glass if that saves enough. Clearing blinks, so it must halve
 * the bytes.
 */
static void take_shortcut(struct vfd_text *text)
{
	int plain = cost_after(text, 0), least = plain - VFD_SHORTCUT_BYTES, best = 0, rows;

	if (least <= 0)
		return;

	/* Whether a part of a row at the bottom would scroll too is not documented. */
	if (text->ops->scroll && text->rows * text->font->height == text->model->height)
		for (rows = 1; rows < text->rows; rows++) {
			int cost = cost_after(text, rows) + rows;

			if (cost < least) {
				least = cost;
				best = rows;
			}
		}

	if (text->ops->clear && cost_after(text, text->rows) < min(least, plain / 2))
		clear_glass(text);
	else if (best)
		scroll_glass(text, best);
}

/* Darkens the glass from (@x, @y) on, if that is stale. Returns false if the batch had no room. */
static bool erase_margin(struct vfd_text *text, bool *stale, int x, int y)
{
	const struct vfd_model *model = text->model;

	if (*stale && x < model->width && y < model->height) {
		if (!begin_command(text))
			return false;
		text->ops->erase(text, x, y, model->width - x, model->height - y);
	}
	*stale = false;
	return true;
}

/* Finds the next run. It takes in unchanged cells where that is cheaper than passing over them. */
static void find_run(const struct vfd_text *text, struct vfd_run *run)
{
	bool dots = text->wanted[text->next] & VFD_GLYPH_DOTS;
	int i;

	run->col = text->next % text->cols;
	run->row = text->next / text->cols;
	run->wanted = text->wanted + text->next;
	run->shown = text->shown + text->next;
	run->len = 1;

	for (i = 1; run->col + i < text->cols; i++) {
		if ((run->wanted[i] ^ run->wanted[0]) & (VFD_GLYPH_REVERSE | VFD_GLYPH_DOTS))
			break;
		if (dots && (i + 1) * glyph_bytes(text, run->wanted[i]) > VFD_RUN_DOTS_BYTES)
			break;
		if (run->wanted[i] != run->shown[i])
			run->len = i + 1;
		else if (dots || i + 1 - run->len >= text->ops->skip_bytes)
			break;
	}
}

static bool write_cells(struct vfd_text *text)
{
	struct vfd_run run;

	while (text->next < text->cols * text->rows) {
		if (text->wanted[text->next] == text->shown[text->next]) {
			text->next++;
			continue;
		}
		if (!begin_command(text))
			return false;

		find_run(text, &run);
		if (run.wanted[0] & VFD_GLYPH_DOTS)
			text->ops->draw(text, &run);
		else
			text->ops->write(text, &run);
		memcpy(text->shown + text->next, run.wanted, run.len * sizeof(*run.wanted));
		text->next += run.len;
	}
	return true;
}

/* Shows or hides the cursor. While a scroll is owed, its row is not in view, so it is hidden. */
static bool place_cursor(struct vfd_text *text, const struct vfd_emulator *view)
{
	bool show = view->shows_cursor && !view->owes_scroll;

	if (!text->ops->show_cursor || (!show && !text->cursor_shown))
		return true;
	if (!begin_command(text))
		return false;

	if (show)
		vfd_text_move(text, view->cursor.col, view->cursor.row);
	text->ops->show_cursor(text, show);
	text->cursor_shown = show;
	return true;
}

/**
 * vfd_text_paint() - fill one batch with commands for a terminal's grid
 * @text: the text
 * @stream: a stream whose batch is empty
 * @font: the font
 * @view: the terminal, in the size that @font gives
 * @begin: this batch begins a frame
 *
 * Return: true once the frame is complete.
 */
bool vfd_text_paint(struct vfd_text *text, struct vfd_stream *stream,
		    const struct vfd_font *font, const struct vfd_emulator *view, bool begin)
{
	text->stream = stream;
	read_grid(text, font, &view->grid);

	if (!vfd_session_has_text(stream)) {
		vfd_session_text(stream);
		text->placed = false;
		text->cursor_shown = false;
	}

	/* A shown cursor would run through those cells. */
	if (text->refreshing && text->cursor_shown) {
		text->ops->show_cursor(text, false);
		text->cursor_shown = false;
	}
	text->refreshing = false;

	if (begin)
		text->next = 0;
	if (text->unknown)
		clear_glass(text);
	else if (begin && !stream->plain)
		take_shortcut(text);

	return !text->unknown && write_cells(text) &&
	       erase_margin(text, &text->right_stale, text->cols * font->width, 0) &&
	       erase_margin(text, &text->bottom_stale, 0, text->rows * font->height) &&
	       place_cursor(text, view);
}
