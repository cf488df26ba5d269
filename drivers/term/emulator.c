// SPDX-License-Identifier: GPL-2.0
/* The part of a VT102 that a VFD can show: written bytes in, a grid of characters out. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "term/emulator.h"
#include "term/unicode.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

#define TAB_WIDTH		8

/* The line-drawing set, with the arrows and the block that the Linux console adds. */
static const char line_codes[] = "+,-.0_`afghjklmnqtuvwxyz{|}~oprs";
static const char line_chars[] =
	"→←↑↓█ ◆▒°±░┘┐┌└┼─├┤┴┬│≤≥π≠£·---_";

static void pay_scroll(struct vfd_emulator *emu)
{
	if (!emu->owes_scroll)
		return;

	vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, 1);
	emu->owes_scroll = false;
	emu->saved_owes = false;
}

static void set_col(struct vfd_emulator *emu, int col)
{
	emu->cursor.col = clamp(col, 0, emu->grid.cols - 1);
	emu->owes_wrap = false;
}

/* The cursor stops at an edge of the scrolling region, unless it is beyond that already. */
static void move_down(struct vfd_emulator *emu, int by)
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
static void set_row(struct vfd_emulator *emu, int row)
{
	int top = emu->cursor.origin ? emu->top : 0;
	int bottom = emu->cursor.origin ? emu->bottom : emu->grid.rows;

	if (emu->cooked)
		emu->owes_scroll = false;
	pay_scroll(emu);
	emu->cursor.row = min(top + row, bottom - 1);
	emu->owes_wrap = false;
}

static void home(struct vfd_emulator *emu)
{
	set_row(emu, 0);
	set_col(emu, 0);
}

/* @lazy leaves the last line of text in view until there is more. */
static void line_feed(struct vfd_emulator *emu, bool lazy)
{
	bool scrolls = emu->cursor.row == emu->bottom - 1;

	move_down(emu, 1);
	emu->owes_scroll = scrolls;
	if (!lazy || emu->bottom - emu->top < emu->grid.rows)
		pay_scroll(emu);
}

static void new_line(struct vfd_emulator *emu, bool lazy)
{
	line_feed(emu, lazy);
	set_col(emu, 0);
}

static void reverse_line_feed(struct vfd_emulator *emu)
{
	pay_scroll(emu);
	if (emu->cursor.row == emu->top)
		vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, -1);
	move_down(emu, -1);
}

static void tab(struct vfd_emulator *emu, int count, int step)
{
	int col = emu->cursor.col;

	while (count && col + step >= 0 && col + step < emu->grid.cols) {
		col += step;
		count -= emu->tabs[col];
	}
	if (col != emu->cursor.col)
		set_col(emu, col);
}

static void clear(struct vfd_emulator *emu)
{
	emu->owes_scroll = false;
	emu->saved_owes = false;
	vfd_grid_erase_rows(&emu->grid, 0, emu->grid.rows);
}

static void reset(struct vfd_emulator *emu)
{
	int col;

	clear(emu);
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

static void save_cursor(struct vfd_emulator *emu)
{
	emu->saved = emu->cursor;
	emu->saved_owes = emu->owes_scroll;
}

/* The screen may have shrunk meanwhile. */
static void restore_cursor(struct vfd_emulator *emu)
{
	if (!emu->cooked)
		pay_scroll(emu);

	emu->owes_scroll = emu->saved_owes;
	emu->cursor = emu->saved;
	emu->cursor.row = min(emu->cursor.row, emu->grid.rows - 1);
	set_col(emu, emu->cursor.col);
}

static void put(struct vfd_emulator *emu, u32 c)
{
	struct vfd_text_cursor *cursor = &emu->cursor;
	struct vfd_grid *grid = &emu->grid;

	if (emu->owes_wrap && emu->wraps)
		new_line(emu, false);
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
static void add_mark(struct vfd_emulator *emu, u32 mark)
{
	u32 *cell, base;

	if (!emu->last)
		return;

	cell = &emu->grid.cells[emu->last - 1];
	base = VFD_CELL_CHAR(*cell);
	if (vfd_is_katakana(base) && (mark == VFD_VOICED || mark == VFD_HALF_VOICED))
		put(emu, VFD_SPACING_VOICE(mark));
	else
		*cell = vfd_unicode_compose(base, mark) | (*cell & VFD_CELL_REVERSE);
}

static void text(struct vfd_emulator *emu, u32 c)
{
	int index = emu->cursor.lines[emu->cursor.shifted] ? vfd_string_find(line_codes, c) : -1;
	u32 mark;

	if (index >= 0) {
		put(emu, vfd_string_at(line_chars, index));
	} else if (vfd_unicode_is_invisible(c)) {
		add_mark(emu, c);
	} else if (vfd_is_katakana(c)) {
		put(emu, vfd_unicode_split(c, &mark));
		add_mark(emu, mark);
	} else {
		put(emu, c);
	}
}

static void control(struct vfd_emulator *emu, u32 c)
{
	switch (c) {
	case '\b':
		set_col(emu, emu->cursor.col - 1);
		break;
	case '\t':
		tab(emu, 1, 1);
		break;
	case '\n':
	case '\v':
		line_feed(emu, true);
		break;
	case '\f':
		clear(emu);
		home(emu);
		break;
	case '\r':
		set_col(emu, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		emu->cursor.shifted = c == SHIFT_OUT;
		break;
	case NEXT_LINE:
		new_line(emu, true);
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
		save_cursor(emu);
		break;
	case '8':
		restore_cursor(emu);
		break;
	case 'D':
		line_feed(emu, false);
		break;
	case 'E':
		new_line(emu, false);
		break;
	case 'H':
		emu->tabs[emu->cursor.col] = true;
		break;
	case 'M':
		reverse_line_feed(emu);
		break;
	case 'c':
		reset(emu);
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
			home(emu);
		}
		if (dec && mode == 7)
			emu->wraps = on;
		if (dec && mode == 25)
			emu->shows_cursor = on;
	}
}

static void set_region(struct vfd_emulator *emu, int first, int last)
{
	last = min(last ?: emu->grid.rows, emu->grid.rows);
	if (first > last || (first == last && emu->grid.rows > 1))
		return;

	pay_scroll(emu);
	emu->saved_owes = false;
	emu->top = first - 1;
	emu->bottom = last;
	home(emu);
}

/* @part is 0 from the cursor on, 1 up to it, or 2 for all. A line that is still owed is blank. */
static void erase_in_line(struct vfd_emulator *emu, int part)
{
	int col = emu->cursor.col;

	if (emu->owes_scroll || part > 2)
		return;

	/* A line that fills the screen's width keeps its last character. */
	vfd_grid_erase(&emu->grid, emu->cursor.row, part ? 0 : col + emu->owes_wrap,
		       part == 1 ? col + 1 : emu->grid.cols);
}

static void erase_in_display(struct vfd_emulator *emu, int part)
{
	if (part == 0) {
		vfd_grid_erase_rows(&emu->grid, emu->cursor.row + 1, emu->grid.rows);
	} else if (part == 1) {
		pay_scroll(emu);
		vfd_grid_erase_rows(&emu->grid, 0, emu->cursor.row);
	} else if (part == 2) {
		clear(emu);
	}
	erase_in_line(emu, part);
}

static void shift_rows(struct vfd_emulator *emu, int by)
{
	if (emu->cursor.row < emu->top || emu->cursor.row >= emu->bottom)
		return;

	vfd_grid_scroll(&emu->grid, emu->cursor.row, emu->bottom, by);
	set_col(emu, 0);
}

static void repeat(struct vfd_emulator *emu, int count)
{
	u32 c = VFD_CELL_CHAR(emu->grid.cells[emu->last - 1]);
	int cols = emu->grid.cols, screenful = cols * (emu->grid.rows + 1);

	/* Whole rows beyond a screenful change nothing. */
	if (count > screenful)
		count = screenful + count % cols;
	while (count--)
		put(emu, c);
}

static void edit(struct vfd_emulator *emu, u32 c, int count)
{
	int row = emu->cursor.row, col = emu->cursor.col;

	pay_scroll(emu);
	emu->owes_wrap = false;

	if (c == '@' || c == 'P')
		vfd_grid_shift(&emu->grid, row, col, c == 'P' ? count : -count);
	else if (c == 'L' || c == 'M')
		shift_rows(emu, c == 'M' ? count : -count);
	else if (c == 'S' || c == 'T')
		vfd_grid_scroll(&emu->grid, emu->top, emu->bottom, c == 'S' ? count : -count);
	else
		vfd_grid_erase(&emu->grid, row, col, col + count);
}

static void csi(struct vfd_emulator *emu, u32 c)
{
	const u16 *params = emu->parser.params;
	int count = params[0] ?: 1;

	if (emu->parser.prefix && (emu->parser.prefix != '?' || (c != 'h' && c != 'l')))
		return;

	switch (c) {
	case 'A':
		move_down(emu, -count);
		break;
	case 'B':
	case 'e':
		move_down(emu, count);
		break;
	case 'C':
	case 'a':
		set_col(emu, emu->cursor.col + count);
		break;
	case 'D':
		set_col(emu, emu->cursor.col - count);
		break;
	case 'E':
	case 'F':
		move_down(emu, c == 'E' ? count : -count);
		set_col(emu, 0);
		break;
	case 'G':
	case '`':
		set_col(emu, count - 1);
		break;
	case 'H':
	case 'f':
		set_row(emu, count - 1);
		set_col(emu, params[1] - 1);
		break;
	case 'd':
		set_row(emu, count - 1);
		break;
	case 'I':
	case 'Z':
		tab(emu, count, c == 'I' ? 1 : -1);
		break;
	case 'J':
		erase_in_display(emu, params[0]);
		break;
	case 'K':
		erase_in_line(emu, params[0]);
		break;
	case '@':
	case 'L':
	case 'M':
	case 'P':
	case 'S':
	case 'T':
	case 'X':
		edit(emu, c, count);
		break;
	case 'b':
		if (emu->last)
			repeat(emu, count);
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
		set_region(emu, count, params[1]);
		break;
	case 's':
		save_cursor(emu);
		break;
	case 'u':
		restore_cursor(emu);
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

/* @cells has room for the given size, which is the terminal's until it is resized. */
void vfd_emulator_init(struct vfd_emulator *emu, u32 *cells, int max_cols, int max_rows)
{
	*emu = (struct vfd_emulator){ .grid = { .cells = cells, .stride = max_cols } };
	vfd_grid_resize(&emu->grid, max_cols, max_rows);
	reset(emu);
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

/* Rows are cut, not wrapped again. The latest line of text stays in view. */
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
	set_col(emu, col);
	emu->owes_wrap = col >= cols && emu->wraps;
}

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
