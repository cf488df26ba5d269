// SPDX-License-Identifier: GPL-2.0
/*
 * K6 family: text that scrolls through window 1, over display memory.
 *
 * The window looks at a moving tape: first a window's length of its old
 * contents or of nothing, then the text and its padding, repeated.
 */
#include "module.h"

#define END_OF_TEXT	0x00
#define NEW_LINE	0x0d

#define SCROLL_PAD	BIT(5)
#define SCROLL_CONTENTS	BIT(4)
#define SCROLL_SIDEWAYS	BIT(1)
#define SCROLL_BACK	BIT(0)	/* down, or to the right */

static const u16 scroll_hz[] = { 0, 35, 70, 105, 140, 175, 210, 245, 315 };

void vsim_k6_motion_start(struct k6_motion *motion, u64 when)
{
	motion->since = when;
	motion->dots = 0;
}

u64 vsim_k6_motion_dots(const struct k6_motion *motion, u64 when)
{
	u64 us = div64_u64(when - motion->since, NSEC_PER_USEC);

	return motion->dots + div64_u64(us * motion->hz, NSEC_PER_SEC / NSEC_PER_USEC);
}

void vsim_k6_motion_rate(struct k6_motion *motion, u64 when, u32 hz)
{
	motion->dots = vsim_k6_motion_dots(motion, when);
	motion->since = when;
	motion->hz = hz;
}

u64 vsim_k6_motion_end(const struct k6_motion *motion, u64 dots)
{
	if (dots <= motion->dots)
		return motion->since;
	if (!motion->hz)
		return VSIM_NEVER;
	return motion->since + div64_u64((dots - motion->dots) * NSEC_PER_SEC, motion->hz);
}

static int line_height(const struct k6_scroll *scroll)
{
	return vsim_k6_font_height(scroll->font) + 1;
}

static int text_extent(const struct vsim *sim)
{
	const struct k6_scroll *scroll = &sim->k6.scroll;
	int lines = 1, width = 0, widest = 0;

	for (int i = 0; i < scroll->len; i++) {
		if (scroll->text[i] == NEW_LINE) {
			lines++;
			width = 0;
		} else {
			width += vsim_k6_advance(sim, scroll->font, scroll->text[i]);
			widest = max(widest, width);
		}
	}
	return scroll->mode & SCROLL_SIDEWAYS ? widest : lines * line_height(scroll);
}

static bool text_dot(const struct vsim *sim, int x, int y)
{
	const struct k6_scroll *scroll = &sim->k6.scroll;
	int line = y / line_height(scroll);

	for (int i = 0; i < scroll->len && line >= 0; i++) {
		u8 code = scroll->text[i];
		int width;

		if (code == NEW_LINE)
			line--;
		if (code == NEW_LINE || line)
			continue;
		width = vsim_k6_advance(sim, scroll->font, code);
		if (x < width)
			return vsim_k6_glyph_dot(sim, scroll->font, code, x,
						 y % line_height(scroll));
		x -= width;
	}
	return false;
}

void vsim_k6_scroll(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	k6->scroll.active = false;
	k6->scroll.mode = k6->args[0];
	k6->scroll.repeats = k6->args[1];
	k6->scroll.font = k6->font;
	k6->scroll.len = 0;
	k6->data_len = ~0U;
}

void vsim_k6_scroll_data(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;
	struct k6_scroll *scroll = &k6->scroll;

	if (byte == END_OF_TEXT) {
		vsim_spend_us(sim, scroll->len * K6_BYTE_US);
		k6->data_len = k6->data_index + 1;
		scroll->extent = text_extent(sim);
		scroll->active = true;
		vsim_k6_motion_start(&scroll->motion, sim->at);
	} else if (scroll->len < K6_SCROLL_BYTES) {
		scroll->text[scroll->len++] = byte;
	} else if (!k6->refused) {
		vsim_k6_refuse(sim, "the text does not fit the scroll buffer");
	}
}

void vsim_k6_scroll_speed(struct vsim *sim)
{
	u8 speed = sim->k6.args[0];

	if (speed <= sim->model->top_scroll_speed)
		vsim_k6_motion_rate(&sim->k6.scroll.motion, sim->at, scroll_hz[speed]);
	else
		vsim_k6_refuse(sim, "no such scroll speed");
}

static int window_extent(const struct k6 *k6)
{
	return k6->scroll.mode & SCROLL_SIDEWAYS ? k6->windows[0].area.w : k6->windows[0].area.h;
}

static u64 tape_period(const struct k6 *k6)
{
	return k6->scroll.extent + (k6->scroll.mode & SCROLL_PAD ? window_extent(k6) : 0) ?: 1;
}

u64 vsim_k6_scroll_end(const struct vsim *sim)
{
	const struct k6_scroll *scroll = &sim->k6.scroll;

	if (!scroll->active || !scroll->repeats)
		return VSIM_NEVER;
	return vsim_k6_motion_end(&scroll->motion, scroll->repeats * tape_period(&sim->k6));
}

/* The dot of display memory, or of the tape where that hides it. */
bool vsim_k6_scroll_dot(const struct vsim *sim, int x, int y)
{
	const struct k6 *k6 = &sim->k6;
	const struct k6_scroll *scroll = &k6->scroll;
	struct vsim_rect area = k6->windows[0].area;
	bool back = scroll->mode & SCROLL_BACK;
	int *way = scroll->mode & SCROLL_SIDEWAYS ? &x : &y;
	u64 extent = window_extent(k6), tape;

	if (!scroll->active || !vsim_inside(area, x, y))
		return vsim_get(sim, x, y) & DOT_LIT;

	x -= area.x;
	y -= area.y;
	tape = vsim_k6_motion_dots(&scroll->motion, sim->now);
	if (scroll->repeats && tape > scroll->repeats * tape_period(k6))
		tape = scroll->repeats * tape_period(k6);
	tape += back ? extent - 1 - *way : (u64)*way;

	if (tape < extent) {
		*way = back ? extent - 1 - tape : tape;
		return scroll->mode & SCROLL_CONTENTS &&
		       vsim_get(sim, area.x + x, area.y + y) & DOT_LIT;
	}
	tape = vsim_mod(tape - extent, tape_period(k6));
	if (tape >= scroll->extent)
		return false;
	*way = back ? scroll->extent - 1 - tape : tape;
	return text_dot(sim, x, y);
}
