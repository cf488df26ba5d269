// SPDX-License-Identifier: GPL-2.0
/* The part of a VT102 that a VFD can show: written bytes in, a grid of characters out. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "term/edit.h"
#include "term/emulator.h"
#include "term/unicode.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

/* The line-drawing set, with the arrows and the block that the Linux console adds. */
static const char line_codes[] = "+,-.0_`afghjklmnqtuvwxyz{|}~oprs";
static const char line_chars[] =
	"→←↑↓█ ◆▒°±░┘┐┌└┼─├┤┴┬│≤≥π≠£·---_";

static void text(struct vfd_emulator *emu, u32 c)
{
	int index = emu->cursor.lines[emu->cursor.shifted] ? vfd_string_find(line_codes, c) : -1;
	u32 mark;

	if (index >= 0) {
		vfd_edit_put(emu, vfd_string_at(line_chars, index));
	} else if (vfd_unicode_is_invisible(c)) {
		vfd_edit_add_mark(emu, c);
	} else if (vfd_is_katakana(c)) {
		vfd_edit_put(emu, vfd_unicode_split(c, &mark));
		vfd_edit_add_mark(emu, mark);
	} else {
		vfd_edit_put(emu, c);
	}
}

static void control(struct vfd_emulator *emu, u32 c)
{
	switch (c) {
	case '\b':
		vfd_edit_set_col(emu, emu->cursor.col - 1);
		break;
	case '\t':
		vfd_edit_tab(emu, 1, 1);
		break;
	case '\n':
	case '\v':
		vfd_edit_line_feed(emu, true);
		break;
	case '\f':
		vfd_edit_clear(emu);
		vfd_edit_home(emu);
		break;
	case '\r':
		vfd_edit_set_col(emu, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		emu->cursor.shifted = c == SHIFT_OUT;
		break;
	case NEXT_LINE:
		vfd_edit_new_line(emu, true);
		break;
	}
}

static void escape(struct vfd_emulator *emu, u32 c)
{
	u8 prefix = emu->parser.prefix;

	if (prefix == '(' || prefix == ')')
		emu->cursor.lines[prefix == ')'] = c == '0';
	if (prefix)
		return;

	switch (c) {
	case '7':
		vfd_edit_save_cursor(emu);
		break;
	case '8':
		vfd_edit_restore_cursor(emu);
		break;
	case 'D':
		vfd_edit_line_feed(emu, false);
		break;
	case 'E':
		vfd_edit_new_line(emu, false);
		break;
	case 'H':
		emu->tabs[emu->cursor.col] = true;
		break;
	case 'M':
		vfd_edit_reverse_line_feed(emu);
		break;
	case 'c':
		vfd_edit_reset(emu);
		break;
	}
}

static int param_count(const struct vfd_parser *parser)
{
	return min_t(int, parser->count, VFD_PARAMS_MAX);
}

/* The numbers that make up a colour must not be taken for attributes. */
static void set_attributes(struct vfd_emulator *emu)
{
	const struct vfd_parser *parser = &emu->parser;
	int i, count = param_count(parser);

	for (i = 0; i < count; i++) {
		u16 param = parser->params[i];

		if (parser->joined & BIT(i))
			continue;
		if (param == 0 || param == 7 || param == 27)
			emu->cursor.reverse = param == 7;
		if ((param == 38 || param == 48 || param == 58) && i + 1 < count &&
		    !(parser->joined & BIT(i + 1)))
			i += parser->params[i + 1] == 2 ? 4 : 2;
	}
}

static void set_modes(struct vfd_emulator *emu, bool on)
{
	const struct vfd_parser *parser = &emu->parser;
	bool dec = parser->prefix == '?';
	int i;

	for (i = 0; i < param_count(parser); i++) {
		u16 mode = parser->params[i];

		if (!dec && mode == 4)
			emu->inserts = on;
		if (dec && mode == 6) {
			emu->cursor.origin = on;
			vfd_edit_home(emu);
		}
		if (dec && mode == 7)
			emu->wraps = on;
		if (dec && mode == 25)
			emu->shows_cursor = on;
	}
}

static void csi(struct vfd_emulator *emu, u32 c)
{
	const u16 *params = emu->parser.params;
	int count = params[0] ?: 1;

	if (emu->parser.prefix && (emu->parser.prefix != '?' || (c != 'h' && c != 'l')))
		return;

	switch (c) {
	case 'A':
		vfd_edit_move_down(emu, -count);
		break;
	case 'B':
	case 'e':
		vfd_edit_move_down(emu, count);
		break;
	case 'C':
	case 'a':
		vfd_edit_set_col(emu, emu->cursor.col + count);
		break;
	case 'D':
		vfd_edit_set_col(emu, emu->cursor.col - count);
		break;
	case 'E':
	case 'F':
		vfd_edit_move_down(emu, c == 'E' ? count : -count);
		vfd_edit_set_col(emu, 0);
		break;
	case 'G':
	case '`':
		vfd_edit_set_col(emu, count - 1);
		break;
	case 'H':
	case 'f':
		vfd_edit_set_row(emu, count - 1);
		vfd_edit_set_col(emu, params[1] - 1);
		break;
	case 'd':
		vfd_edit_set_row(emu, count - 1);
		break;
	case 'I':
	case 'Z':
		vfd_edit_tab(emu, count, c == 'I' ? 1 : -1);
		break;
	case 'J':
		vfd_edit_erase_in_display(emu, params[0]);
		break;
	case 'K':
		vfd_edit_erase_in_line(emu, params[0]);
		break;
	case '@':
	case 'P':
		vfd_edit_shift_cells(emu, c == 'P' ? count : -count);
		break;
	case 'L':
	case 'M':
		vfd_edit_shift_rows(emu, c == 'M' ? count : -count);
		break;
	case 'S':
	case 'T':
		vfd_edit_scroll(emu, c == 'S' ? count : -count);
		break;
	case 'X':
		vfd_edit_erase_cells(emu, count);
		break;
	case 'b':
		if (emu->last)
			vfd_edit_repeat(emu, count);
		break;
	case 'g':
		if (params[0] == 0)
			emu->tabs[emu->cursor.col] = false;
		if (params[0] == 3)
			memset(emu->tabs, false, sizeof(emu->tabs));
		break;
	case 'h':
	case 'l':
		set_modes(emu, c == 'h');
		break;
	case 'm':
		set_attributes(emu);
		break;
	case 'r':
		vfd_edit_set_region(emu, count, params[1]);
		break;
	case 's':
		vfd_edit_save_cursor(emu);
		break;
	case 'u':
		vfd_edit_restore_cursor(emu);
		break;
	}
}

static void take(struct vfd_emulator *emu, u32 c)
{
	if (c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR ||
	    (c == '\n' && emu->cooked && vfd_decoder_is_utf16(&emu->decoder)))
		c = NEXT_LINE;

	switch (vfd_parser_feed(&emu->parser, c)) {
	case VFD_TOKEN_NONE:
		return;
	case VFD_TOKEN_TEXT:
		text(emu, c);
		return;
	case VFD_TOKEN_CONTROL:
		control(emu, c);
		break;
	case VFD_TOKEN_ESCAPE:
		escape(emu, c);
		break;
	case VFD_TOKEN_CSI:
		csi(emu, c);
		break;
	}
	emu->last = 0;
}

/**
 * vfd_emulator_init() - set up an empty terminal of the largest size
 * @emu: the terminal
 * @cells: room for that many cells
 * @max_cols: the most columns that it will have
 * @max_rows: the most rows
 */
void vfd_emulator_init(struct vfd_emulator *emu, u32 *cells, int max_cols, int max_rows)
{
	*emu = (struct vfd_emulator){ .grid = { .cells = cells, .stride = max_cols } };
	vfd_grid_resize(&emu->grid, max_cols, max_rows);
	vfd_edit_reset(emu);
}

/* The last row with anything on it, up to the cursor's. */
static int last_used_row(const struct vfd_emulator *emu)
{
	const u32 *cells = vfd_grid_row(&emu->grid, emu->cursor.row);
	int col;

	for (col = 0; col < emu->grid.cols; col++)
		if (col < emu->cursor.col || cells[col] != ' ')
			return emu->cursor.row;
	return emu->cursor.row - 1;
}

/**
 * vfd_emulator_resize() - change the terminal's size
 * @emu: the terminal
 * @cols: cells in a row
 * @rows: rows of cells
 *
 * Rows are cut, not wrapped again. The latest line of text stays in view.
 */
void vfd_emulator_resize(struct vfd_emulator *emu, int cols, int rows)
{
	int lost = max(last_used_row(emu) + 1 - rows, 0);
	int row = emu->cursor.row + emu->owes_scroll - lost;
	int col = emu->cursor.col + emu->owes_wrap;

	vfd_grid_scroll(&emu->grid, 0, emu->grid.rows, lost);
	vfd_grid_resize(&emu->grid, cols, rows);

	emu->top = 0;
	emu->bottom = rows;
	emu->last = 0;
	emu->saved_owes = false;
	emu->cursor.row = min(row, rows - 1);
	emu->owes_scroll = row >= rows;
	vfd_edit_set_col(emu, col);
	emu->owes_wrap = col >= cols && emu->wraps;
}

/**
 * vfd_emulator_write() - carry out written text and escape sequences
 * @emu: the terminal
 * @bytes: as written; a character or sequence may be cut anywhere
 * @len: how many
 */
void vfd_emulator_write(struct vfd_emulator *emu, const u8 *bytes, size_t len)
{
	u32 chars[VFD_DECODED_MAX];
	unsigned int i, count;

	while (len--) {
		count = vfd_decoder_feed(&emu->decoder, *bytes++, chars);
		for (i = 0; i < count; i++)
			take(emu, chars[i]);
	}
}

/**
 * vfd_emulator_view() - copy a terminal as it should look now
 * @emu: the terminal
 * @view: another of the same greatest size
 *
 * Bytes that could be the start of a UTF-8 character may also be the end of a
 * Latin-1 text. The copy shows them as that, and @emu goes on waiting.
 */
void vfd_emulator_view(const struct vfd_emulator *emu, struct vfd_emulator *view)
{
	u32 chars[VFD_DECODED_MAX], *cells = view->grid.cells;
	unsigned int i, count;

	*view = *emu;
	view->grid.cells = cells;
	memcpy(cells, emu->grid.cells, emu->grid.rows * emu->grid.stride * sizeof(*cells));

	count = vfd_decoder_flush(&view->decoder, chars);
	for (i = 0; i < count; i++)
		take(view, chars[i]);
}
