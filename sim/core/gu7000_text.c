// SPDX-License-Identifier: GPL-2.0
/*
 * GU-7000 family: characters and the cursor.
 *
 * The cursor is at a line's right end when no character fits behind it. It can
 * rest there: only the next character or tab wraps or scrolls.
 */
#include "font.h"
#include "module.h"

#define FONT_LEFT_SPACE		BIT(0)
#define FONT_PROPORTIONAL	BIT(1)
#define CELL_HEIGHT		8
#define REVERSE_OFF		0x10
#define REVERSE_ON		0x11
#define TEXT_GOES_ON		0xffff

/* A character with the space around it. */
struct cell {
	u8 columns[GU_DOWNLOAD_WIDTH];
	int width;
};

static struct gu_download *find_download(struct gu_settings *set, u8 code)
{
	for (int i = 0; i < GU_DOWNLOADS; i++)
		if (set->downloads[i].code == code)
			return &set->downloads[i];
	return NULL;
}

static int fixed_width(const struct gu_settings *set)
{
	return GLYPH_WIDTH + 1 + (set->font_width & FONT_LEFT_SPACE);
}

static struct vsim_glyph built_in_glyph(const struct vsim *sim, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;

	/* The codes that an international set replaces, by Noritake's font table. */
	if (set->country && strchr("#$@[\\]^`{|}~", code))
		return vsim_boxed_glyph(code, set->country);
	return vsim_glyph(sim->set.published_font ? VSIM_FACE_GU7000 : VSIM_FACE_STAND_IN, code,
			  set->table);
}

static struct cell make_cell(struct vsim *sim, u8 code)
{
	struct gu_settings *set = &sim->gu.set;
	struct gu_download *download = set->use_downloads ? find_download(set, code) : NULL;
	struct vsim_glyph glyph = built_in_glyph(sim, code);
	struct cell cell = { .width = fixed_width(set) };

	if (download && download->width == GU_DOWNLOAD_WIDTH) {
		memcpy(cell.columns, download->columns, GU_DOWNLOAD_WIDTH);
		return cell;
	}
	for (int x = 0; download && x < GLYPH_WIDTH; x++)
		glyph.columns[x] = download->columns[x] & 0xfe;
	if (set->font_width & FONT_PROPORTIONAL)
		vsim_glyph_trim(&glyph);

	memcpy(cell.columns + (set->font_width & FONT_LEFT_SPACE), glyph.columns, GLYPH_WIDTH);
	cell.width -= GLYPH_WIDTH - glyph.width;
	return cell;
}

/* Stretches the cell over @place. */
static void draw_cell(struct vsim *sim, const struct cell *cell, struct vsim_rect place,
		      bool reverse)
{
	struct vsim_rect r = vsim_overlap(place, vsim_gu_area(sim));

	for (int x = r.x; x < r.x + r.w; x++) {
		u8 column = cell->columns[(x - place.x) * cell->width / place.w];

		for (int y = r.y; y < r.y + r.h; y++) {
			int row = (y - place.y) * CELL_HEIGHT / place.h;

			vsim_gu_put(sim, x, y, (column >> (7 - row) & 1) ^ reverse);
		}
	}
	vsim_gu_drew(sim);
}

static int char_width(const struct vsim *sim)
{
	return fixed_width(&sim->gu.set) * sim->gu.set.zoom_x;
}

static int line_height(const struct vsim *sim)
{
	return CELL_HEIGHT * sim->gu.set.zoom_y;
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

static void spend_on_cells(struct vsim *sim, struct vsim_rect r, int cell_us)
{
	vsim_spend_us(sim, r.w * (r.h / CELL_HEIGHT) * cell_us);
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

	spend_on_cells(sim, area, GU_CLEAR_CELL_US);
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
		spend_on_cells(sim, area, GU_MOVE_CELL_US);
		vsim_shift_up(sim, area, height);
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
	int speed = sim->gu.set.scroll_speed;

	spend_on_cells(sim, line, GU_MOVE_CELL_US);
	if (speed)
		vsim_block_us(sim, width * (speed == 1 ? GU_TICK_US / 2 :
							 (speed - 1) * GU_TICK_US));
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

void vsim_gu_tab(struct vsim *sim)
{
	if (!make_room(sim, char_width(sim)))
		vsim_gu_window(sim)->x += char_width(sim);
}

void vsim_gu_character(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	struct gu_settings *set = &sim->gu.set;
	struct cell cell = make_cell(sim, sim->gu.prefix[0]);
	int width = cell.width * set->zoom_x;

	make_room(sim, width);
	draw_cell(sim, &cell, vsim_rect(win->x, win->y, width, line_height(sim)), set->reverse);
	if (win->x_open || win->y_open)
		vsim_spoil(sim, cursor_line(sim));
	win->x += width;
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
}

void vsim_gu_cursor_set(struct vsim *sim)
{
	struct gu_window *win = vsim_gu_window(sim);
	int x = vsim_gu_word(&sim->gu, 0), y = vsim_gu_word(&sim->gu, 2) * CELL_HEIGHT;

	if (!vsim_inside(win->area, x, y))
		return;
	win->x = x;
	win->y = y;
	win->x_open = false;
	win->y_open = false;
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
	slot = find_download(&gu->set, next->code) ?: find_download(&gu->set, 0);
	if (slot)
		*slot = *next;
	next->code++;
	next->width = 0;
}

void vsim_gu_delete_download(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	struct gu_download *slot = find_download(&gu->set, gu->args[1]);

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
	gu->data_len = gu->args[5];
}

void vsim_gu_dot_text_data(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;
	struct cell cell;

	if (byte == REVERSE_OFF || byte == REVERSE_ON)
		gu->text_reverse = byte == REVERSE_ON;
	if (byte < ' ' || gu->set.text_x >= sim->model->memory_width)
		return;

	cell = make_cell(sim, byte);
	draw_cell(sim, &cell,
		  vsim_rect(gu->set.text_x, vsim_gu_word(gu, 2), cell.width, CELL_HEIGHT),
		  gu->text_reverse);
	gu->set.text_x += cell.width;
}
