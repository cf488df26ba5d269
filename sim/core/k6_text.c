// SPDX-License-Identifier: GPL-2.0
/* K6 family: fonts and the cursor. A character stands on the row above the cursor. */
#include "font.h"
#include "module.h"

#define BACKSPACE	0x08
#define HORIZONTAL_TAB	0x09
#define LINE_FEED	0x0a
#define SELECT_MINI	0x1c
#define FONT_MINI	0
#define FONT_HUGE	6
#define LINE_SPACING	1

static const struct {
	u8 width, height, page;
} fonts[] = {
	{ 5, 5, 0 }, { 5, 7, 0 }, { 10, 14, 0 }, { 7, 15, 0 },
	{ 5, 7, 1 }, { 10, 14, 1 }, { 20, 28, 0 },
};

static int font_width(u8 font)
{
	return fonts[font & K6_FONT_NUMBER].width;
}

int vsim_k6_font_height(u8 font)
{
	return fonts[font & K6_FONT_NUMBER].height;
}

static int font_spacing(u8 font)
{
	return (font >> 4 & 7) + 1;
}

static struct vsim_glyph find_glyph(const struct vsim *sim, u8 font, u8 code)
{
	u8 number = font & K6_FONT_NUMBER;
	struct vsim_glyph glyph;

	if (number == FONT_MINI)
		glyph = vsim_mini_glyph(code);
	else if (number == K6_FONT_5X7 && sim->set.published_font)
		glyph = vsim_glyph(VSIM_FACE_K610A4, code, 0);
	else
		glyph = vsim_glyph(VSIM_FACE_K6_STAND_IN, code, fonts[number].page);

	if (font & K6_FONT_PROPORTIONAL)
		vsim_glyph_trim(&glyph);
	return glyph;
}

/* The larger fonts are the stand-in stretched. */
static bool stretched_dot(u8 font, const struct vsim_glyph *glyph, int x, int y)
{
	int rows = (font & K6_FONT_NUMBER) == FONT_MINI ? MINI_HEIGHT : GLYPH_HEIGHT;
	int column = x * GLYPH_WIDTH / font_width(font);

	return column < glyph->width &&
	       glyph->columns[column] & 0x80 >> (y * rows / vsim_k6_font_height(font));
}

bool vsim_k6_glyph_dot(const struct vsim *sim, u8 font, u8 code, int x, int y)
{
	struct vsim_glyph glyph = find_glyph(sim, font, code);

	return y < vsim_k6_font_height(font) && stretched_dot(font, &glyph, x, y);
}

int vsim_k6_advance(const struct vsim *sim, u8 font, u8 code)
{
	int columns = font & K6_FONT_PROPORTIONAL ? find_glyph(sim, font, code).width : GLYPH_WIDTH;

	return (columns * font_width(font) + GLYPH_WIDTH - 1) / GLYPH_WIDTH + font_spacing(font);
}

static struct k6_coordinate exactly(int at)
{
	return (struct k6_coordinate){ at, at, at };
}

void vsim_k6_place_cursor(struct k6 *k6, int x, int y)
{
	k6->x = exactly(x);
	k6->y = exactly(y);
}

void vsim_k6_lose_cursor(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	k6->x = (struct k6_coordinate){ k6->x.at, 0, sim->model->width };
	k6->y = (struct k6_coordinate){ k6->y.at, 0, sim->model->height };
}

bool vsim_k6_cursor_known(const struct k6 *k6)
{
	return k6->x.low == k6->x.high && k6->y.low == k6->y.high;
}

/* Moves by @size, perhaps with @spacing, unless that would leave 0 to @limit - 1. */
static void step_cursor(struct k6_coordinate *c, int size, int spacing, bool back, int limit)
{
	int least = back ? -size - spacing : size, most = back ? -size : size + spacing;
	int likely = c->at + (back ? least : most);

	if (likely >= 0 && likely < limit)
		c->at = likely;
	if (c->low + least >= limit || c->high + most < 0)
		return;

	if (c->low + least >= 0 && c->high + most < limit) {
		c->low += least;
		c->high += most;
	} else if (back) {
		c->low = max(c->low + least, 0);
	} else {
		c->high = max(c->high, min(c->high + most, limit - 1));
	}
}

static void step_sideways(struct vsim *sim, bool back)
{
	struct k6 *k6 = &sim->k6;

	step_cursor(&k6->x, font_width(k6->font), font_spacing(k6->font), back,
		    sim->model->width);
}

static void step_line(struct vsim *sim, bool back)
{
	struct k6 *k6 = &sim->k6;

	step_cursor(&k6->y, vsim_k6_font_height(k6->font), LINE_SPACING, back,
		    sim->model->height);
}

void vsim_k6_move(struct vsim *sim)
{
	u8 code = sim->k6.code;

	if (code == BACKSPACE && sim->k6.font & K6_FONT_PROPORTIONAL)
		return;
	if (code == BACKSPACE || code == HORIZONTAL_TAB)
		step_sideways(sim, code == BACKSPACE);
	else
		step_line(sim, code != LINE_FEED);
}

void vsim_k6_home(struct vsim *sim)
{
	vsim_k6_place_cursor(&sim->k6, 0, vsim_k6_font_height(sim->k6.font));
}

void vsim_k6_carriage_return(struct vsim *sim)
{
	sim->k6.x = exactly(0);
}

void vsim_k6_position(struct vsim *sim)
{
	vsim_k6_place_cursor(&sim->k6, sim->k6.args[0], sim->k6.args[1]);
}

/* Every place where a cell of this size might stand. */
static struct vsim_rect possible_cells(const struct k6 *k6, int width, int height)
{
	return vsim_rect(k6->x.low, k6->y.low - height, k6->x.high - k6->x.low + width,
			 k6->y.high - k6->y.low + height);
}

/* The characters' own rows go under any reading; the row above and below may too. */
void vsim_k6_clear_eol(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;
	int width = sim->model->width, height = vsim_k6_font_height(k6->font);
	struct vsim_rect reach = possible_cells(k6, width, height + LINE_SPACING);

	reach.h += LINE_SPACING;
	vsim_maybe_clear(sim, reach);
	vsim_fill(sim, vsim_rect(k6->x.high, k6->y.high - height, width,
				 height - (k6->y.high - k6->y.low)), DOT_DARK, PEN_OVERWRITE);
}

void vsim_k6_select_font(struct vsim *sim)
{
	u8 number = sim->k6.code - SELECT_MINI;

	sim->k6.font = number == FONT_MINI ? number | K6_FONT_PROPORTIONAL : number;
}

void vsim_k6_extended_font(struct vsim *sim)
{
	u8 font = sim->k6.args[0], number = font & K6_FONT_NUMBER;

	if (number > FONT_HUGE || (number == FONT_HUGE && !vsim_has(sim, VSIM_HAS_HUGE_FONT)))
		vsim_k6_refuse(sim, "the model has no such font");
	else
		sim->k6.font = font;
}

/* Text runs off the right edge and stays there until the host moves the cursor. */
static void advance_right(struct k6_coordinate *x, int dots, int width)
{
	x->at = min(x->at + dots, width);
	x->low = min(x->low + dots, width);
	x->high = min(x->high + dots, width);
}

void vsim_k6_character(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;
	struct vsim_glyph glyph = find_glyph(sim, k6->font, k6->code);
	int width = vsim_k6_advance(sim, k6->font, k6->code);
	int height = vsim_k6_font_height(k6->font);

	vsim_spend_us(sim, sim->model->k6.character - K6_BYTE_US);
	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			vsim_put(sim, k6->x.at + x, k6->y.at - height + y,
				 stretched_dot(k6->font, &glyph, x, y), k6->mode & K6_PEN);
	if (!vsim_k6_cursor_known(k6)) {
		vsim_spoil(sim, possible_cells(k6, width, height));
		vsim_spoil(sim, vsim_rect(k6->x.at, k6->y.at - height, width, height));
	}

	if (k6->mode & K6_MOVE_VERTICALLY)
		step_line(sim, k6->mode & K6_MOVE_BACKWARDS);
	else if (k6->mode & K6_MOVE_BACKWARDS)
		step_sideways(sim, true);
	else
		advance_right(&k6->x, width, sim->model->width);
}
