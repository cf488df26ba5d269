// SPDX-License-Identifier: GPL-2.0
/* C5 sign: columns, characters and effects. */
#include "font.h"
#include "module.h"

#define CHARACTER_COLUMNS	6
#define WEB_SPACE		0x5f
#define FADE_US			500000
#define TRANSITION_US		800000
#define FIRST_DELAY		0x10

enum {
	FADE_UP,
	FADE_DOWN,
	WIPE_FROM_LEFT,
	WIPE_FROM_RIGHT,
	WIPE_FROM_EDGES,
	WIPE_FROM_CENTRE,
	SCROLL_ON,
	DISSOLVE,
};

static const u16 character_delay_ms[] = { 0, 25, 50, 100, 150, 200, 250, 300 };

void vsim_sign_defaults(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	vsim_fill(sim, vsim_memory(sim), DOT_DARK, PEN_OVERWRITE);
	vsim_sign_set_column(sim, 0);
	sign->scroll = false;
	sign->backwards = false;
	sign->on = true;
	sign->inverted = false;
	sign->faded = false;
	sign->character_delay = 0;
	memset(sign->text, ' ', sizeof(sign->text));
}

void vsim_sign_invert(struct vsim *sim)
{
	sim->sign.inverted = !sim->sign.inverted;
	vsim_fill(sim, vsim_memory(sim), DOT_LIT, PEN_XOR);
}

void vsim_sign_set_column(struct vsim *sim, u8 column)
{
	sim->sign.column = column;
	sim->sign.column_open = false;
	sim->sign.ran_off = false;
}

void vsim_sign_move_column(struct vsim *sim, u8 by)
{
	sim->sign.column = (sim->sign.column + by) % sim->model->width;
	sim->sign.ran_off = false;
}

/* Whether Display Invert also inverts later writes is open. */
static void put_column(struct vsim *sim, int x, u8 byte)
{
	struct sign *sign = &sim->sign;
	u8 flags = sign->inverted || sign->write_open ? DOT_OPEN : 0;

	for (int y = 0; y < 8; y++)
		vsim_put(sim, x, y, ((byte >> (7 - y) & 1) ^ sign->inverted) | flags,
			 PEN_OVERWRITE);
}

static void write_column(struct vsim *sim, u8 byte)
{
	struct sign *sign = &sim->sign;
	int width = sim->model->width;
	bool inside = sign->column < width;

	if (sign->scroll) {
		vsim_shift_sideways(sim, vsim_memory(sim), sign->backwards ? 1 : -1);
		put_column(sim, sign->backwards ? 0 : width - 1, byte);
		sign->column_open = true;
		return;
	}

	put_column(sim, sign->column, byte);
	if (sign->column_open)
		vsim_spoil_all(sim);
	sign->column += sign->backwards ? -1 : 1;
	if (inside && (sign->column >= width || sign->column == (sign->backwards ? 0xff : 0)))
		sign->ran_off = true;
}

void vsim_sign_graphic(struct vsim *sim, u8 byte)
{
	struct sign *sign = &sim->sign;

	/* Nothing says whether data that runs off one end comes in at the other. */
	if (sign->ran_off && !sign->scroll)
		vsim_spoil(sim, vsim_rect(sign->column % sim->model->width, 0, 1, 8));
	write_column(sim, byte);
}

static u8 character_column(const struct vsim *sim, u8 code, int x)
{
	if (x >= GLYPH_WIDTH || (code == WEB_SPACE && sim->set.web))
		return 0;
	return vsim_glyph(VSIM_FACE_STAND_IN, code, 0).columns[x];
}

void vsim_sign_character(struct vsim *sim, u8 code)
{
	struct sign *sign = &sim->sign;

	for (int i = 0; i < CHARACTER_COLUMNS; i++) {
		int x = sign->backwards ? CHARACTER_COLUMNS - 1 - i : i;

		write_column(sim, character_column(sim, code, x));
	}
	if (!sign->scroll)
		vsim_block_us(sim, character_delay_ms[sign->character_delay] * 1000);
}

static void show_text(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	for (int x = 0; x < sim->model->width && x < SIGN_COLUMNS; x++) {
		int index = x / CHARACTER_COLUMNS;
		u8 code = index < SIGN_CHARACTERS ? sign->text[index] : ' ';

		sign->before_effect[x] = 0;
		for (int y = 0; y < 8; y++)
			sign->before_effect[x] |= (vsim_get(sim, x, y) & DOT_LIT) << (7 - y);
		put_column(sim, x, character_column(sim, code, x % CHARACTER_COLUMNS));
	}
}

/* False if there is no such effect. */
bool vsim_sign_effect(struct vsim *sim, u8 effect)
{
	struct sign *sign = &sim->sign;

	if (effect >= FIRST_DELAY && effect < FIRST_DELAY + ARRAY_SIZE(character_delay_ms)) {
		sign->character_delay = effect - FIRST_DELAY;
		return true;
	}
	if (effect > DISSOLVE)
		return false;

	if (effect <= FADE_DOWN)
		sign->faded = effect == FADE_DOWN;
	else
		show_text(sim);
	vsim_block_us(sim, (effect <= FADE_DOWN ? FADE_US : TRANSITION_US) - SIGN_BYTE_US);
	sign->effect = effect;
	sign->effect_start = sim->at;
	sign->effect_end = sim->ready_at;
	return true;
}

/* How much of @whole the running effect has done. */
static int progress(const struct vsim *sim, int whole)
{
	const struct sign *sign = &sim->sign;

	return div64_u64((sim->now - sign->effect_start) * whole,
			 sign->effect_end - sign->effect_start);
}

static bool old_dot(const struct sign *sign, int x, int y)
{
	return sign->before_effect[x % SIGN_COLUMNS] >> (7 - y) & 1;
}

/* Display memory already holds the new text; this is the way there. */
static bool transition_dot(const struct vsim *sim, int x, int y)
{
	const struct sign *sign = &sim->sign;
	int width = sim->model->width, done = progress(sim, width);
	int from_edge = min(x, width - 1 - x);
	const int turn[] = {
		[WIPE_FROM_LEFT] = x,
		[WIPE_FROM_RIGHT] = width - 1 - x,
		[WIPE_FROM_EDGES] = 2 * from_edge,
		[WIPE_FROM_CENTRE] = width - 2 - 2 * from_edge,
		[DISSOLVE] = (x * 37 + y * 59 + x * y * 11) % width,
	};

	if (sign->effect != SCROLL_ON)
		return turn[sign->effect] < done ? vsim_get(sim, x, y) & DOT_LIT :
						   old_dot(sign, x, y);

	x += sign->backwards ? -done : done;
	if (x >= 0 && x < width)
		return old_dot(sign, x, y);
	return vsim_get(sim, (x + width) % width, y) & DOT_LIT;
}

u8 vsim_sign_light(const struct vsim *sim, int x, int y)
{
	const struct sign *sign = &sim->sign;
	bool lit = vsim_get(sim, x, y) & DOT_LIT;
	int light = sign->faded ? 0 : VSIM_FULL_LIGHT;

	if (sim->now < sign->effect_end) {
		if (sign->effect == FADE_UP)
			light = progress(sim, VSIM_FULL_LIGHT);
		else if (sign->effect == FADE_DOWN)
			light = VSIM_FULL_LIGHT - progress(sim, VSIM_FULL_LIGHT);
		else
			lit = transition_dot(sim, x, y);
	}
	return lit && sign->on ? light : 0;
}
