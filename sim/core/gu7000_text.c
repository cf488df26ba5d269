// SPDX-License-Identifier: GPL-2.0
/*
 * GU-7000 and GU-3000: characters and the cursor.
 *
 * The cursor is at a line's right end when no character fits behind it. It can
 * rest there: only the next character or tab wraps or scrolls.
 */
#include "font.h"
#include "module.h"

#define CELL_HEIGHT		8
#define REVERSE_OFF		0x10
#define REVERSE_ON		0x11
#define TEXT_GOES_ON		0xffff

static bool is_gu3000(const struct vsim *sim)
{
	return sim->model->family == VSIM_GU3000;
}

/* Stretches the cell over @place. */
static void draw_cell(struct vsim *sim, const struct gu_cell *cell, struct vsim_rect place,
		      bool reverse)
{
	struct vsim_rect r = vsim_overlap(place, vsim_gu_area(sim));

	for (int x = r.x; x < r.x + r.w; x++) {
		u32 column = cell->columns[(x - place.x) * cell->width / place.w];

		for (int y = r.y; y < r.y + r.h; y++) {
			int row = (y - place.y) * cell->height / place.h;

			vsim_gu_put(sim, x, y, !!(column & (GU_TOP_DOT >> row)) ^ reverse);
		}
	}
	if (cell->open)
		vsim_spoil(sim, r);
	if (is_gu3000(sim))
		vsim_gu_spend_on_cells(sim, r, GU_CLEAR_CELL_US);
	vsim_gu_drew(sim);
}

static int char_width(const struct vsim *sim)
{
	return vsim_gu_pitch(sim) * sim->gu.set.zoom_x;
}

static int line_height(const struct vsim *sim)
{
	return vsim_gu_font_bands(sim->gu.set.font) * CELL_HEIGHT * sim->gu.set.zoom_y;
}

/* The cursor's line, or wherever that might be. */
static struct vsim_rect cursor_line(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect area = vsim_gu_area(sim);

	if (win->y_open)
		return area;
	return vsim_overlap(area, vsim_rect(area.x, win->y, area.w, line_height(sim)));
}

void vsim_gu_carriage_return(struct vsim *sim)
{
	vsim_gu_window(sim)->x = vsim_gu_area(sim).x;
	vsim_gu_window(sim)->x_open = false;
}

void vsim_gu_home(struct vsim *sim)
{
	vsim_gu_carriage_return(sim);
	vsim_gu_window(sim)->y = vsim_gu_area(sim).y;
	vsim_gu_window(sim)->y_open = false;
}

void vsim_gu_clear(struct vsim *sim)
{
	struct vsim_rect area = vsim_gu_area(sim);

	vsim_gu_spend_on_cells(sim, area, GU_CLEAR_CELL_US);
	vsim_fill(sim, area, DOT_DARK, PEN_OVERWRITE);
	if (!vsim_contains(area, vsim_memory(sim)))
		vsim_gu_drew(sim);
	vsim_gu_home(sim);
}

void vsim_gu_line_feed(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect area = vsim_gu_area(sim);
	int height = line_height(sim);

	if (win->mode == GU_SCROLL_HORIZONTALLY)
		return;
	if (win->y + 2 * height <= area.y + area.h) {
		win->y += height;
	} else if (win->mode == GU_OVERWRITE) {
		win->y = area.y;
	} else {
		vsim_gu_spend_on_cells(sim, area, GU_MOVE_CELL_US);
		vsim_shift_up(sim, area, height);
		/* Whether a GU-3000 moves by a whole line if part of one is free is open. */
		if (is_gu3000(sim) && win->y + height != area.y + area.h) {
			vsim_spoil(sim, area);
			win->y_open = true;
		}
		vsim_gu_drew(sim);
	}
	if (win->y_open && win->mode == GU_SCROLL_VERTICALLY)
		vsim_spoil(sim, area);
}

/* How far the line moves, and where its right end then lies, is open. */
static void scroll_line(struct vsim *sim, int width)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect line = cursor_line(sim);
	int speed = sim->gu.set.scroll_speed, tick_us = sim->model->tick_us;

	vsim_gu_spend_on_cells(sim, line, GU_MOVE_CELL_US);
	if (speed)
		vsim_block_us(sim, width * (speed == 1 ? tick_us / 2 : (speed - 1) * tick_us));
	vsim_shift_sideways(sim, line, -width);
	vsim_spoil(sim, line);
	vsim_gu_drew(sim);
	win->x = max(win->x - width, line.x);
	win->x_open = true;
}

/* Wraps or scrolls if @width does not fit behind the cursor; true if it did. */
static bool make_room(struct vsim *sim, int width)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect area = vsim_gu_area(sim);
	bool unsure = win->x_open;

	if (unsure && win->mode != GU_SCROLL_HORIZONTALLY)
		win->y_open = true;
	if (unsure && win->mode != GU_OVERWRITE)
		vsim_spoil(sim, cursor_line(sim));
	if (win->x + width <= area.x + area.w)
		return false;

	if (win->mode == GU_SCROLL_HORIZONTALLY) {
		scroll_line(sim, width);
	} else {
		win->x = area.x;
		vsim_gu_line_feed(sim);
	}
	return true;
}

/* How far a tab or backspace goes in a GU-3000's proportional font is open. */
static void moved_by_a_character(struct vsim *sim)
{
	if (is_gu3000(sim) && sim->gu.set.font_width)
		vsim_gu_window(sim)->x_open = true;
}

void vsim_gu_tab(struct vsim *sim)
{
	if (!make_room(sim, char_width(sim)))
		vsim_gu_window(sim)->x += char_width(sim);
	moved_by_a_character(sim);
}

/*
 * What a GU-3000 does first if a character of @width does not fit at the cursor.
 * Returns false if it drops the character.
 */
static bool prepare_gu3000(struct vsim *sim, int width)
{
	static const struct gu_cell space = { .width = 1, .height = 1 };
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect area = vsim_gu_area(sim);
	int height = line_height(sim), overhang = win->y + height - (area.y + area.h);
	bool fits_across = win->x + width <= area.x + area.w;

	if (width > area.w || height > area.h)
		return false;
	if (win->mode == GU_SCROLL_HORIZONTALLY)
		return overhang <= 0;

	if (overhang <= 0) {
		if (!fits_across)
			draw_cell(sim, &space, vsim_rect(win->x, win->y, width, height),
				  sim->gu.set.reverse);
	} else if (win->mode == GU_OVERWRITE) {
		win->x = area.x;
		win->y = area.y;
	} else {
		vsim_gu_spend_on_cells(sim, area, GU_MOVE_CELL_US);
		vsim_shift_up(sim, area, overhang);
		win->y -= overhang;
		if (!fits_across)
			win->x = area.x;
	}
	return true;
}

static void write_cell(struct vsim *sim, struct gu_cell *cell)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct gu_settings *set = &sim->gu.set;
	int width = cell->width * set->zoom_x;

	if (is_gu3000(sim) && !prepare_gu3000(sim, width))
		return;
	if (set->bold)
		vsim_gu_embolden(cell);
	make_room(sim, width);
	draw_cell(sim, cell, vsim_rect(win->x, win->y, width, line_height(sim)), set->reverse);
	if (win->x_open || win->y_open)
		vsim_spoil(sim, cursor_line(sim));
	win->x += width;
	win->x_open |= cell->open && set->font_width;
}

void vsim_gu_character(struct vsim *sim)
{
	struct gu_cell cell;

	if (vsim_gu_leads(sim, sim->gu.prefix[0])) {
		sim->gu.data_len = 1;
		return;
	}
	vsim_gu_cell(sim, &cell, sim->gu.prefix[0]);
	write_cell(sim, &cell);
}

void vsim_gu_second_byte(struct vsim *sim, u8 byte)
{
	struct gu_cell cell;

	if (vsim_gu_wide_cell(sim, &cell, sim->gu.prefix[0], byte))
		write_cell(sim, &cell);
}

void vsim_gu_clear_line_end(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect line = cursor_line(sim);

	vsim_gu_spend_on_cells(sim, line, GU_CLEAR_CELL_US);
	if (win->x_open || win->y_open)
		vsim_maybe_clear(sim, line);
	else
		vsim_fill(sim, vsim_overlap(line, vsim_rect(win->x, line.y, line.w, line.h)),
			  DOT_DARK, PEN_OVERWRITE);
	vsim_gu_drew(sim);
}

void vsim_gu_clear_line(struct vsim *sim)
{
	vsim_gu_carriage_return(sim);
	vsim_gu_clear_line_end(sim);
}

/* The next character scrolls the line, wherever the cursor was. */
void vsim_gu_scroll_on(struct vsim *sim)
{
	vsim_gu_window(sim)->mode = GU_SCROLL_HORIZONTALLY;
	vsim_gu_window(sim)->x_open = true;
}

void vsim_gu_backspace(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct vsim_rect area = vsim_gu_area(sim);
	int width = char_width(sim);

	if (win->x - width >= area.x) {
		win->x -= width;
	} else if (win->mode != GU_SCROLL_HORIZONTALLY && win->y - line_height(sim) >= area.y) {
		/* Where the right end of the line above lies is open. */
		win->y -= line_height(sim);
		win->x = area.x + max(area.w / width - 1, 0) * width;
		win->x_open = true;
	}
	moved_by_a_character(sim);
}

void vsim_gu_cursor_set(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	int x = vsim_gu_word(&sim->gu, 0), y = vsim_gu_word(&sim->gu, 2) * CELL_HEIGHT;

	if (vsim_inside(win->area, x, y) || vsim_gu_origin_open(sim)) {
		win->x_open = vsim_gu_origin_open(sim);
		win->y_open = win->x_open;
	}
	if (!vsim_inside(win->area, x, y))
		return;
	win->x = x;
	win->y = y;
	if (!sim->gu.set.window)
		sim->gu.set.in_hidden_area = x >= sim->model->width;
}

void vsim_gu_text_mode(struct vsim *sim)
{
	vsim_gu_window(sim)->mode = sim->gu.prefix[1];
}

/* Each character brings its width, so the data's length grows as it comes. */
void vsim_gu_download(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	gu->download.code = gu->args[1];
	gu->download.width = 0;
	gu->data_len = gu->args[2] - gu->args[1] + 1;
}

void vsim_gu_download_data(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;
	struct gu_download *next = &gu->download, *slot;

	if (!next->width) {
		if (byte != GLYPH_WIDTH && byte != GU_DOWNLOAD_WIDTH)
			vsim_gu_refuse(sim, "the character's width");
		next->width = byte;
		gu->download_columns = 0;
		gu->data_len += byte;
		return;
	}

	next->columns[gu->download_columns++] = byte;
	if (gu->download_columns < next->width)
		return;
	slot = vsim_gu_find_download(&gu->set, next->code);
	if (!slot)
		slot = vsim_gu_find_download(&gu->set, 0);
	if (slot)
		*slot = *next;
	next->code++;
	next->width = 0;
}

void vsim_gu_delete_download(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	struct gu_download *slot = vsim_gu_find_download(&gu->set, gu->args[1]);

	if (gu->args[0] != 1 || gu->args[1] < ' ')
		vsim_gu_refuse(sim, "the character");
	else if (slot)
		slot->code = 0;
}

void vsim_gu_dot_text(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	if (vsim_gu_word(gu, 0) != TEXT_GOES_ON)
		gu->set.text_x = vsim_gu_word(gu, 0);
	gu->text_reverse = gu->set.reverse;
	gu->text_lead = 0;
	gu->data_len = gu->args[5];
}

/* False if @byte completes no character. */
static bool dot_text_cell(struct vsim *sim, struct gu_cell *cell, u8 byte)
{
	struct gu *gu = &sim->gu;
	u8 lead = gu->text_lead;

	gu->text_lead = 0;
	if (lead)
		return vsim_gu_wide_cell(sim, cell, lead, byte);
	if (byte == REVERSE_OFF || byte == REVERSE_ON)
		gu->text_reverse = byte == REVERSE_ON;
	if (byte < ' ')
		return false;
	if (vsim_gu_leads(sim, byte)) {
		gu->text_lead = byte;
		if (vsim_gu_data_ends(gu))
			vsim_gu_refuse(sim, "a length that cuts a character in two");
		return false;
	}
	vsim_gu_cell(sim, cell, byte);
	return true;
}

void vsim_gu_dot_text_data(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;
	struct gu_cell cell;

	if (!dot_text_cell(sim, &cell, byte) || gu->set.text_x >= sim->model->memory_width)
		return;

	draw_cell(sim, &cell,
		  vsim_rect(gu->set.text_x, vsim_gu_word(gu, 2), cell.width, cell.height),
		  gu->text_reverse);
	vsim_gu_drew_at_dot(sim);
	gu->set.text_x += cell.width;
}
