// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the differences between a terminal's grid and what the glass shows.
 *
 * A turn of painting is one pass over the cells, each batch with the newest
 * grid. So it ends however fast the text changes.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "term/typist.h"

/* Clearing or scrolling moves more than it must, and has to save this much. */
#define VFD_SHORTCUT_BYTES	12

const struct vfd_typing *vfd_typing_of(const struct vfd_model *model)
{
	if (model->protocol == &vfd_k6_protocol)
		return &vfd_k6_typing;
	return model->protocol == &vfd_gu7000_protocol ? &vfd_gu7000_typing : &vfd_c5_typing;
}

static int capacity(const struct vfd_model *model)
{
	int cols, rows;

	vfd_font_limits(model, &cols, &rows);
	return cols * rows;
}

/* The bytes of memory that vfd_typist_init() needs. */
size_t vfd_typist_size(const struct vfd_model *model)
{
	return 2 * capacity(model) * sizeof(u16);
}

void vfd_typist_init(struct vfd_typist *typist, const struct vfd_model *model, void *memory)
{
	*typist = (struct vfd_typist){
		.model = model,
		.typing = vfd_typing_of(model),
		.capacity = capacity(model),
		.wanted = memory,
	};
	typist->shown = typist->wanted + typist->capacity;
	vfd_typist_take(typist, false);
}

static void assume(struct vfd_typist *typist, int start, u16 glyph)
{
	for (; start < typist->capacity; start++)
		typist->shown[start] = glyph;
}

static void assume_all(struct vfd_typist *typist, bool stale)
{
	assume(typist, 0, ' ' | (stale ? VFD_GLYPH_STALE : 0));
	typist->right_stale = stale;
	typist->bottom_stale = stale;
	typist->unknown = false;
	typist->next = 0;
}

void vfd_typist_take(struct vfd_typist *typist, bool blank)
{
	assume_all(typist, !blank);
	typist->unknown = !blank;
	typist->font = NULL;
}

void vfd_typist_refresh(struct vfd_typist *typist, unsigned int step, unsigned int steps)
{
	unsigned int i, cells = typist->cols * typist->rows;

	for (i = cells * step / steps; i < cells * (step + 1) / steps; i++)
		typist->shown[i] |= VFD_GLYPH_STALE;

	typist->right_stale |= step == 0;
	typist->bottom_stale |= step == steps / 2;
}

void vfd_typist_move(struct vfd_typist *typist, int col, int row)
{
	if (!typist->placed || typist->col != col || typist->row != row)
		typist->typing->move(typist, col, row);

	typist->placed = true;
	typist->col = col;
	typist->row = row;
}

/* No datasheet is clear about where the cursor is after the last column. */
void vfd_typist_put(struct vfd_typist *typist, u16 glyph)
{
	vfd_send(typist->stream, VFD_GLYPH_CODE(glyph));
	typist->placed = ++typist->col < typist->cols;
}

static void read_grid(struct vfd_typist *typist, const struct vfd_font *font,
		      const struct vfd_grid *grid)
{
	u16 *glyph = typist->wanted;
	int row, col;

	if (typist->font && typist->font != font)
		vfd_typist_take(typist, false);
	if (!typist->font)
		typist->placed = false;

	typist->font = font;
	typist->cols = grid->cols;
	typist->rows = grid->rows;

	for (row = 0; row < grid->rows; row++) {
		const u32 *cells = vfd_grid_row(grid, row);

		for (col = 0; col < grid->cols; col++, glyph++) {
			*glyph = vfd_font_glyph(font, VFD_CELL_CHAR(cells[col]));
			if (cells[col] & VFD_CELL_REVERSE && typist->typing->reverse)
				*glyph |= VFD_GLYPH_REVERSE;
		}
	}
}

/* Returns false if the batch has no room for another command. */
static bool prepare(struct vfd_typist *typist)
{
	if (vfd_batch_full(&typist->stream->batch))
		return false;

	vfd_session_text(typist->stream);
	if (typist->typing->prepare)
		typist->typing->prepare(typist);
	return true;
}

/* Roughly the bytes that the grid would take if the glass had first scrolled so many rows. */
static int cost_after(const struct vfd_typist *typist, int rows)
{
	int i, cells = typist->cols * typist->rows, shift = rows * typist->cols;
	int bytes = 0, gap = typist->typing->move_bytes;

	for (i = 0; i < cells; i++) {
		u16 shown = i + shift < cells ? typist->shown[i + shift] & ~VFD_GLYPH_STALE : ' ';

		if (shown != typist->wanted[i]) {
			bytes += gap + 1;
			gap = 0;
		} else if (gap < typist->typing->move_bytes) {
			gap++;
		}
	}
	return bytes;
}

static void clear(struct vfd_typist *typist)
{
	if (!typist->typing->clear) {
		assume_all(typist, true);
	} else if (prepare(typist)) {
		typist->typing->clear(typist);
		assume_all(typist, false);
	}
}

static void scroll(struct vfd_typist *typist, int rows)
{
	int shift = rows * typist->cols, kept = typist->rows * typist->cols - shift;

	if (!prepare(typist))
		return;

	typist->typing->scroll(typist, rows);
	memmove(typist->shown, typist->shown + shift, kept * sizeof(*typist->shown));
	assume(typist, kept, ' ');
}

/* Clearing blinks, so it has to halve the bytes. */
static void take_shortcut(struct vfd_typist *typist)
{
	int plain = cost_after(typist, 0), least = plain - VFD_SHORTCUT_BYTES, best = 0, rows;

	if (least <= 0)
		return;

	/* Whether a part of a row at the bottom would scroll too is not documented. */
	if (typist->typing->scroll && typist->rows * typist->font->height == typist->model->height)
		for (rows = 1; rows < typist->rows; rows++) {
			int cost = cost_after(typist, rows) + rows;

			if (cost < least) {
				least = cost;
				best = rows;
			}
		}

	if (typist->typing->clear && cost_after(typist, typist->rows) < min(least, plain / 2))
		clear(typist);
	else if (best)
		scroll(typist, best);
}

/* Returns false if the batch had no room. */
static bool erase_margin(struct vfd_typist *typist, bool *stale, int x, int y)
{
	const struct vfd_model *model = typist->model;

	if (*stale && x < model->width && y < model->height) {
		if (!prepare(typist))
			return false;
		typist->typing->erase(typist, x, y, model->width - x, model->height - y);
	}
	*stale = false;
	return true;
}

/* A run takes in the cells between two changes where that is cheaper than passing over them. */
static void find_run(const struct vfd_typist *typist, struct vfd_run *run)
{
	int i;

	run->col = typist->next % typist->cols;
	run->row = typist->next / typist->cols;
	run->wanted = typist->wanted + typist->next;
	run->shown = typist->shown + typist->next;
	run->len = 1;

	for (i = 1; run->col + i < typist->cols; i++) {
		if ((run->wanted[i] ^ run->wanted[0]) & VFD_GLYPH_REVERSE)
			break;
		if (run->wanted[i] != run->shown[i])
			run->len = i + 1;
		else if (i + 1 - run->len >= typist->typing->skip_bytes)
			break;
	}
}

static bool write_cells(struct vfd_typist *typist)
{
	struct vfd_run run;

	while (typist->next < typist->cols * typist->rows) {
		if (typist->wanted[typist->next] == typist->shown[typist->next]) {
			typist->next++;
			continue;
		}
		if (!prepare(typist))
			return false;

		find_run(typist, &run);
		typist->typing->write(typist, &run);
		memcpy(typist->shown + typist->next, run.wanted, run.len * sizeof(*run.wanted));
		typist->next += run.len;
	}
	return true;
}

/* While a scroll is owed, the cursor is on a row that is not in view. */
static bool place_cursor(struct vfd_typist *typist, const struct vfd_emulator *view)
{
	bool show = view->shows_cursor && !view->owes_scroll;

	if (!typist->typing->show_cursor || (!show && !typist->cursor_shown))
		return true;
	if (!prepare(typist))
		return false;

	if (show)
		vfd_typist_move(typist, view->cursor.col, view->cursor.row);
	typist->typing->show_cursor(typist, show);
	typist->cursor_shown = show;
	return true;
}

/* @view has the size that @font gives. The stream's batch must be empty. */
bool vfd_typist_paint(struct vfd_typist *typist, struct vfd_stream *stream,
		      const struct vfd_font *font, const struct vfd_emulator *view, bool begin)
{
	typist->stream = stream;
	read_grid(typist, font, &view->grid);

	if (!vfd_session_has_text(stream)) {
		vfd_session_text(stream);
		typist->placed = false;
		typist->cursor_shown = false;
	}

	if (begin)
		typist->next = 0;
	if (typist->unknown)
		clear(typist);
	else if (begin)
		take_shortcut(typist);

	return !typist->unknown && write_cells(typist) &&
	       erase_margin(typist, &typist->right_stale, typist->cols * font->width, 0) &&
	       erase_margin(typist, &typist->bottom_stale, 0, typist->rows * font->height) &&
	       place_cursor(typist, view);
}
