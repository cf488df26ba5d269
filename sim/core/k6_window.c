// SPDX-License-Identifier: GPL-2.0
/* K6 family: the two windows. They change what a person sees, never display memory. */
#include "module.h"

#define FLASH_FOR_EVER		0xff
#define DEFAULT_FLASH_SPEED	0x88
#define DEFAULT_WIPE_HZ		70
#define DEFAULT_SCROLL_HZ	70
#define PATTERNS		16
#define PATTERN_SIZE		16

#define PATTERN_INVERT		BIT(3)
#define PATTERN_ALIGN		BIT(2)
#define PATTERN_TOP		BIT(1)
#define PATTERN_LEFT		BIT(0)

#define DELAY_UNIT_US		10000
#define DELAY_MAX		0xf0
#define DELAY_SCROLL		0xf8
#define DELAY_FLASH		0xfa
#define DELAY_WIPE		0xfc

enum { MODE_INVERT, MODE_CLEAR, MODE_FILL, MODE_PATTERN };
enum wipe_origin { FROM_START, FROM_END, FROM_CENTRE, FROM_EDGES };

static const struct wipe {
	bool vertical, uncovers;
	enum wipe_origin origin;
} wipes[] = {
	{ false, false, FROM_START }, { false, false, FROM_END },
	{ true, false, FROM_START }, { true, false, FROM_END },
	{ false, true, FROM_START }, { false, true, FROM_END },
	{ true, true, FROM_START }, { true, true, FROM_END },
	{ false, false, FROM_CENTRE }, { false, true, FROM_EDGES },
	{ true, false, FROM_CENTRE }, { true, true, FROM_EDGES },
};

static const u16 wipe_hz[] = {
	0, 17, 35, 52, 70, 87, 105, 122, 140, 157, 175, 192, 210, 227, 245, 262, 315,
};

static const u16 flash_ms[] = {
	15, 30, 45, 100, 150, 200, 250, 350, 500, 750, 1000, 1500, 2000, 2500, 3000, 3500,
};

static struct k6_window *selected(struct vsim *sim)
{
	return &sim->k6.windows[sim->k6.window];
}

/* The built-in patterns are only pictured; stripes of four pitches and slants stand in. */
static void load_pattern(struct k6_window *win, int number)
{
	int slant = number / 4, pitch = 1 << number % 4;

	memset(win->pattern, 0, sizeof(win->pattern));
	for (int x = 0; x < PATTERN_SIZE; x++) {
		for (int y = 0; y < PATTERN_SIZE; y++) {
			const int phase[] = { x ^ y, x, y, x + y + 1 };

			if (phase[slant] & pitch)
				win->pattern[2 * x + y / 8] |= 0x80 >> y % 8;
		}
	}
}

void vsim_k6_window_defaults(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	k6->window = 0;
	k6->scroll.active = false;
	k6->scroll.motion.hz = DEFAULT_SCROLL_HZ;
	memset(k6->windows, 0, sizeof(k6->windows));
	for (int i = 0; i < K6_WINDOWS; i++) {
		k6->windows[i].area = vsim_memory(sim);
		k6->windows[i].flash_speed = DEFAULT_FLASH_SPEED;
		k6->windows[i].wipe_motion.hz = DEFAULT_WIPE_HZ;
		load_pattern(&k6->windows[i], 0);
	}
}

static bool arg_below(struct vsim *sim, size_t limit, const char *why)
{
	if (sim->k6.args[0] >= limit)
		vsim_k6_refuse(sim, why);
	return sim->k6.args[0] < limit;
}

void vsim_k6_window_select(struct vsim *sim)
{
	sim->k6.window = sim->k6.code & 1;
}

void vsim_k6_window_define(struct vsim *sim)
{
	selected(sim)->area = vsim_overlap(vsim_k6_corners(&sim->k6), vsim_memory(sim));
	selected(sim)->wiping = false;
}

void vsim_k6_window_mode(struct vsim *sim)
{
	if (arg_below(sim, MODE_PATTERN + 1, "no such window mode"))
		selected(sim)->mode = sim->k6.args[0];
}

void vsim_k6_window_show(struct vsim *sim)
{
	selected(sim)->shown = true;
	selected(sim)->wiping = false;
}

void vsim_k6_window_kill(struct vsim *sim)
{
	struct k6_window *win = selected(sim);

	win->shown = false;
	win->wiping = false;
	win->flashes = 0;
	if (!sim->k6.window)
		sim->k6.scroll.active = false;
}

void vsim_k6_flash(struct vsim *sim)
{
	selected(sim)->flashes = sim->k6.args[0];
	selected(sim)->flash_start = sim->at;
}

void vsim_k6_flash_speed(struct vsim *sim)
{
	selected(sim)->flash_speed = sim->k6.args[0];
}

void vsim_k6_wipe(struct vsim *sim)
{
	struct k6_window *win = selected(sim);

	if (!arg_below(sim, ARRAY_SIZE(wipes), "no such wipe"))
		return;
	win->wipe = sim->k6.args[0];
	win->wiping = true;
	vsim_k6_motion_start(&win->wipe_motion, sim->at);
}

void vsim_k6_wipe_speed(struct vsim *sim)
{
	if (arg_below(sim, ARRAY_SIZE(wipe_hz), "no such wipe speed"))
		vsim_k6_motion_rate(&selected(sim)->wipe_motion, sim->at, wipe_hz[sim->k6.args[0]]);
}

void vsim_k6_pattern_select(struct vsim *sim)
{
	if (arg_below(sim, PATTERNS, "no such pattern"))
		load_pattern(selected(sim), sim->k6.args[0]);
}

void vsim_k6_pattern(struct vsim *sim)
{
	sim->k6.data_len = K6_PATTERN_BYTES;
}

void vsim_k6_pattern_data(struct vsim *sim, u8 byte)
{
	selected(sim)->pattern[sim->k6.data_index] = byte;
}

void vsim_k6_pattern_option(struct vsim *sim)
{
	selected(sim)->pattern_option = sim->k6.args[0];
}

static u64 flash_on_ns(const struct k6_window *win)
{
	return (u64)flash_ms[win->flash_speed >> 4] * NSEC_PER_MSEC;
}

static u64 flash_period_ns(const struct k6_window *win)
{
	return flash_on_ns(win) + (u64)flash_ms[win->flash_speed & 0x0f] * NSEC_PER_MSEC;
}

static u64 flash_end(const struct k6_window *win)
{
	if (win->flashes == FLASH_FOR_EVER)
		return VSIM_NEVER;
	return win->flash_start + win->flashes * flash_period_ns(win);
}

static int wipe_extent(const struct k6_window *win)
{
	return wipes[win->wipe].vertical ? win->area.h : win->area.w;
}

static u64 wipe_end(const struct k6_window *win)
{
	int dots = wipe_extent(win);

	if (!win->wiping)
		return 0;
	if (wipes[win->wipe].origin >= FROM_CENTRE)
		dots = (dots + 1) / 2;
	return vsim_k6_motion_end(&win->wipe_motion, dots);
}

void vsim_k6_delay(struct vsim *sim)
{
	u8 what = sim->k6.args[0];
	const struct k6_window *win = &sim->k6.windows[what & 1];
	u64 end = 0;

	if (what <= DELAY_MAX)
		vsim_block_us(sim, what * DELAY_UNIT_US);
	else if (what == DELAY_SCROLL)
		end = vsim_k6_scroll_end(sim);
	else if ((what & ~1) == DELAY_FLASH)
		end = flash_end(win);
	else if ((what & ~1) == DELAY_WIPE)
		end = wipe_end(win);
	else
		vsim_k6_refuse(sim, "no such delay");

	if (end != VSIM_NEVER && end > sim->at)
		vsim_block_us(sim, div64_u64(end - sim->at, NSEC_PER_USEC));
}

static bool wipe_covers(const struct vsim *sim, const struct k6_window *win, int x, int y)
{
	const struct wipe *wipe = &wipes[win->wipe];
	int from_start = wipe->vertical ? y - win->area.y : x - win->area.x;
	int from_end = wipe_extent(win) - 1 - from_start, from_edge = min(from_start, from_end);
	const int distance[] = {
		[FROM_START] = from_start,
		[FROM_END] = from_end,
		[FROM_CENTRE] = (wipe_extent(win) - 1) / 2 - from_edge,
		[FROM_EDGES] = from_edge,
	};
	bool passed = vsim_k6_motion_dots(&win->wipe_motion, sim->now) >
		      (u64)distance[wipe->origin];

	return passed != wipe->uncovers;
}

static bool covers(const struct vsim *sim, const struct k6_window *win, int x, int y)
{
	if (!vsim_inside(win->area, x, y))
		return false;
	if (sim->now < flash_end(win))
		return vsim_mod(sim->now - win->flash_start, flash_period_ns(win)) <
		       flash_on_ns(win);
	return win->wiping ? wipe_covers(sim, win, x, y) : win->shown;
}

bool vsim_k6_window_acts(const struct vsim *sim, const struct k6_window *win)
{
	if (sim->now < flash_end(win))
		return true;
	return win->wiping ? !wipes[win->wipe].uncovers || sim->now < wipe_end(win) : win->shown;
}

static bool pattern_dot(const struct k6_window *win, int x, int y)
{
	u8 option = win->pattern_option;

	if (option & PATTERN_ALIGN) {
		x -= win->area.x + (option & PATTERN_LEFT ? 0 : win->area.w);
		y -= win->area.y + (option & PATTERN_TOP ? 0 : win->area.h);
	}
	x &= PATTERN_SIZE - 1;
	y &= PATTERN_SIZE - 1;
	return !!(win->pattern[2 * x + y / 8] & 0x80 >> y % 8) != !!(option & PATTERN_INVERT);
}

/* How a dot that is @lit underneath looks through the window. */
bool vsim_k6_window_dot(const struct vsim *sim, const struct k6_window *win, int x, int y,
			bool lit)
{
	if (!covers(sim, win, x, y))
		return lit;
	if (win->mode == MODE_PATTERN)
		return pattern_dot(win, x, y);
	return win->mode == MODE_INVERT ? !lit : win->mode == MODE_FILL;
}
