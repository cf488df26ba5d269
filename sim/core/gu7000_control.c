// SPDX-License-Identifier: GPL-2.0
/* GU-7000 and GU-3000: settings, windows and display actions. */
#include "module.h"

#define INITIALISE_US	10000
#define WAIT_UNIT_US	500000
#define SAVER_PHASE_NS	(2ULL * NSEC_PER_SEC)
#define CURSOR_PHASE_NS	(500 * NSEC_PER_MSEC)
#define WINDOW_SHORTCUT	0x10

enum { BLINK_NONE, BLINK_BLANK, BLINK_REVERSE };
enum { SAVER_POWER_OFF, SAVER_POWER_ON, SAVER_DARK, SAVER_LIT, SAVER_REVERSE };

static void open_window(struct gu_window *win, struct vsim_rect area)
{
	*win = (struct gu_window){
		.defined = true, .area = area, .x = area.x, .y = area.y, .mode = GU_OVERWRITE,
	};
}

void vsim_gu_defaults(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;

	memset(set, 0, sizeof(*set));
	set->brightness = GU_MAX_BRIGHTNESS;
	set->font_width = 1;
	set->zoom_x = 1;
	set->zoom_y = 1;
	set->language = GU_KOREAN;
	open_window(&set->windows[0], vsim_memory(sim));
}

void vsim_gu_start(struct vsim *sim)
{
	memset(&sim->gu, 0, sizeof(sim->gu));
	sim->gu.power = true;
	sim->gu.off_at = VSIM_NEVER;
	vsim_gu_defaults(sim);
}

/* The firmware is at stake from here on, and no sheet says what the glass shows. */
void vsim_gu_begin_rewrite(struct vsim *sim)
{
	vsim_eeprom_write(sim, "Memory re-write mode");
	sim->gu.state = GU_REWRITE;
	vsim_spoil_all(sim);
}

/* Whether it clears the display, and whether it undoes a scroll action, is open. */
void vsim_gu_initialise(struct vsim *sim)
{
	vsim_spend_us(sim, INITIALISE_US);
	vsim_gu_defaults(sim);
	if (sim->origin)
		vsim_spoil_all(sim);
	vsim_maybe_clear(sim, vsim_memory(sim));
	sim->origin = 0;
}

struct gu_window *vsim_gu_window(struct vsim *sim)
{
	return &sim->gu.set.windows[sim->gu.set.window];
}

/* Where drawing can reach. */
struct vsim_rect vsim_gu_area(const struct vsim *sim)
{
	const struct gu_settings *set = &sim->gu.set;
	struct vsim_rect area = set->windows[set->window].area;

	if (set->window || set->all_screen)
		return area;
	if (set->in_hidden_area)
		return vsim_rect(sim->model->width, 0, area.w - sim->model->width, area.h);
	return vsim_rect(0, 0, sim->model->width, area.h);
}

/* The commands that take one byte and store it. Their second bytes all differ. */
void vsim_gu_setting(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;
	u8 n = sim->gu.args[0];

	switch (sim->gu.prefix[1]) {
	case '%':
		if (vsim_gu_in_limit(sim, n, 0, 1, "the download switch"))
			set->use_downloads = n;
		break;
	case 'R':
		if (vsim_gu_in_limit(sim, n, 0, 0x0d, "the font set"))
			set->country = n;
		break;
	case 't':
		if (n <= 0x05 || vsim_gu_in_limit(sim, n, 0x10, 0x13, "the character table"))
			set->table = n;
		break;
	case 'C':
		if (vsim_gu_in_limit(sim, n, 0, 1, "the cursor switch"))
			vsim_gu_window(sim)->cursor_shown = n;
		break;
	case 'X':
		if (vsim_gu_in_limit(sim, n, 1, GU_MAX_BRIGHTNESS, "the brightness"))
			set->brightness = n;
		break;
	case 'r':
		if (vsim_gu_in_limit(sim, n, 0, 1, "the reverse switch"))
			set->reverse = n;
		break;
	case 's':
		if (vsim_gu_in_limit(sim, n, 0, 0x1f, "the scroll speed"))
			set->scroll_speed = n;
		break;
	case 'w':
		if (vsim_gu_in_limit(sim, n, 0, 3, "the mixture mode"))
			set->mixture = n;
		break;
	}
}

void vsim_gu_font_width(struct vsim *sim)
{
	if (vsim_gu_in_limit(sim, sim->gu.args[0], 0, 3, "the font width"))
		sim->gu.set.font_width = sim->gu.args[0];
}

void vsim_gu_zoom(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	if (!vsim_gu_in_limit(sim, gu->args[0], 1, 4, "the x magnification") ||
	    !vsim_gu_in_limit(sim, gu->args[1], 1, 2, "the y magnification"))
		return;
	gu->set.zoom_x = gu->args[0];
	gu->set.zoom_y = gu->args[1];
}

static void select_window(struct gu_settings *set, u8 number)
{
	if (set->windows[number].defined)
		set->window = number;
}

void vsim_gu_select_window(struct vsim *sim)
{
	if (vsim_gu_in_limit(sim, sim->gu.args[0], 0, GU_WINDOWS - 1, "the window"))
		select_window(&sim->gu.set, sim->gu.args[0]);
}

void vsim_gu_window_shortcut(struct vsim *sim)
{
	select_window(&sim->gu.set, sim->gu.prefix[0] - WINDOW_SHORTCUT);
}

void vsim_gu_define_window(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	struct gu_window *win = &gu->set.windows[gu->args[0]];

	if (gu->args[1]) {
		open_window(win, vsim_rect(vsim_gu_word(gu, 2), vsim_gu_word(gu, 4) * 8,
					   vsim_gu_word(gu, 6), vsim_gu_word(gu, 8) * 8));
		return;
	}
	win->defined = false;
	if (gu->set.window == gu->args[0])
		gu->set.window = 0;
}

void vsim_gu_screen_mode(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;

	if (!vsim_gu_in_limit(sim, sim->gu.args[0], 0, 1, "the screen mode"))
		return;
	if (set->all_screen)
		set->in_hidden_area = set->windows[0].x >= sim->model->width &&
				      sim->model->memory_width > sim->model->width;
	set->all_screen = sim->gu.args[0];
}

void vsim_gu_wait(struct vsim *sim)
{
	vsim_block_us(sim, sim->gu.args[0] * WAIT_UNIT_US);
}

static u32 memory_cells(const struct vsim *sim)
{
	return sim->model->memory_width * (sim->model->height / 8);
}

/*
 * Moving the data and moving the viewport look the same. They differ in where
 * later drawing lands, until the shifts add up to whole turns of the memory.
 */
bool vsim_gu_displaced(const struct vsim *sim)
{
	return sim->origin || sim->gu.scrolled;
}

void vsim_gu_scroll(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	u32 cells = memory_cells(sim), step = vsim_gu_word(gu, 0), cycles = vsim_gu_word(gu, 2);
	u64 step_us = gu->args[4] * sim->model->tick_us;

	if (!vsim_gu_in_limit(sim, step, 0, cells - 1, "the shift") ||
	    !vsim_gu_in_limit(sim, cycles, 1, 0xffff, "the cycle count"))
		return;
	sim->origin = (sim->origin + step * cycles) % cells;
	gu->scrolled = (gu->scrolled + step * cycles) % cells;

	vsim_block_us(sim, cycles * step_us);
	gu->scroll_step = step;
	gu->scroll_step_ns = step_us * NSEC_PER_USEC;
	gu->scroll_end = step_us ? sim->ready_at : 0;
}

void vsim_gu_blink(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;
	const u8 *args = sim->gu.args;
	bool timed = args[0] ||
		     (sim->model->family == VSIM_GU3000 && (args[1] || args[2] || args[3]));

	/* The times mean nothing to a command that only ends the blinking: on a GU-3000, all 0. */
	if (!vsim_gu_in_limit(sim, args[0], BLINK_NONE, BLINK_REVERSE, "the blink pattern") ||
	    (timed && !vsim_gu_in_limit(sim, min(args[1], args[2]), 1, 255, "a blink time")))
		return;
	set->blink = args[0];
	set->blink_normal = args[1];
	set->blink_other = args[2];
	set->blink_start = sim->ready_at;
	vsim_block_us(sim, (u64)args[3] * (args[1] + args[2]) * sim->model->tick_us);
	set->blink_end = args[3] ? sim->ready_at : VSIM_NEVER;
}

void vsim_gu_saver(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	if (!vsim_gu_in_limit(sim, gu->args[0], SAVER_POWER_OFF, SAVER_REVERSE, "the screen saver"))
		return;
	if (gu->args[0] <= SAVER_POWER_ON) {
		gu->power = gu->args[0];
	} else {
		gu->saver = gu->args[0];
		gu->saver_start = sim->at;
	}
}

/* While a scroll action runs, the glass lags by the steps still to come. */
static u32 visible_origin(const struct vsim *sim)
{
	const struct gu *gu = &sim->gu;
	u32 cells = memory_cells(sim), steps;

	if (sim->now >= gu->scroll_end)
		return sim->origin;
	steps = div64_u64(gu->scroll_end - sim->now, gu->scroll_step_ns);
	return (sim->origin + cells - steps * gu->scroll_step % cells) % cells;
}

static bool in_blink_phase(const struct vsim *sim)
{
	const struct gu_settings *set = &sim->gu.set;
	u64 ticks = vsim_periods(sim, set->blink_start, sim->model->tick_us * NSEC_PER_USEC);

	return set->blink && sim->now < set->blink_end &&
	       vsim_mod(ticks, set->blink_normal + set->blink_other) >= set->blink_normal;
}

bool vsim_gu_effects(const struct vsim *sim)
{
	const struct gu *gu = &sim->gu;

	return gu->set.windows[gu->set.window].cursor_shown || gu->saver ||
	       (gu->set.blink && sim->now < gu->set.blink_end) || sim->now < gu->scroll_end ||
	       gu->off_at != VSIM_NEVER || vsim_gu_displaced(sim);
}

static bool is_on(const struct vsim *sim)
{
	return sim->gu.power && sim->now < sim->gu.off_at;
}

u8 vsim_gu_light(const struct vsim *sim, int x, int y)
{
	const struct gu *gu = &sim->gu;
	const struct gu_window *win = &gu->set.windows[gu->set.window];
	bool lit = vsim_glass_dot(sim, visible_origin(sim), x, y) & DOT_LIT;

	if (win->cursor_shown && vsim_inside(vsim_rect(win->x, win->y, 1, 8), x, y))
		lit ^= !(vsim_periods(sim, 0, CURSOR_PHASE_NS) & 1);
	if (in_blink_phase(sim))
		lit = gu->set.blink == BLINK_REVERSE && !lit;
	if (gu->saver == SAVER_REVERSE)
		lit ^= vsim_periods(sim, gu->saver_start, SAVER_PHASE_NS) & 1;
	else if (gu->saver)
		lit = gu->saver == SAVER_LIT;
	return lit && is_on(sim) ? gu->set.brightness * VSIM_FULL_LIGHT / GU_MAX_BRIGHTNESS : 0;
}

void vsim_gu_dump(const struct vsim *sim, struct vsim_text *text, bool mid_packet, int downloads)
{
	static const char * const states[GU_STATES] = { "normal", "setup", "rewrite" };
	const struct gu *gu = &sim->gu;
	const struct gu_settings *set = &gu->set;
	const struct gu_window *win = &set->windows[set->window];

	vsim_print(text, "power=%d\nbrightness=%u\nmid_command=%d\n", is_on(sim),
		   set->brightness, gu->count || mid_packet);
	if (win->x_open || win->y_open)
		vsim_print(text, "cursor=unknown\n");
	else
		vsim_print(text, "cursor=%d,%d\n", win->x, win->y);
	vsim_print(text, "cursor_shown=%d\nwindow=%u\nall_screen=%d\ntext_mode=%d\n",
		   win->cursor_shown, set->window, set->all_screen, win->mode);
	vsim_print(text, "reverse=%d\nmixture=%u\nfont_width=%u\nmagnification=%ux%u\n",
		   set->reverse, set->mixture, set->font_width, set->zoom_x, set->zoom_y);
	vsim_print(text, "font=%u\ntwo_byte=%u\nlanguage=%u\noperating_mode=%s\n", set->font + 1,
		   set->two_byte, set->language, states[gu->state]);
	vsim_print(text, "country=%u\ntable=%u\nuse_downloads=%d\ndownloads=%d\n",
		   set->country, set->table, set->use_downloads, downloads);
	vsim_print(text, "scroll_speed=%u\nscrolled=%u\nblink=%d\nscreen_saver=%u\n",
		   set->scroll_speed, gu->scrolled, sim->now < set->blink_end ? set->blink : 0,
		   gu->saver);
}
