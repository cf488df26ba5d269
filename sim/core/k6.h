/* SPDX-License-Identifier: GPL-2.0 */
/* The K6 family. */
#ifndef VSIM_K6_H
#define VSIM_K6_H

#include "dots.h"
#include "hex.h"

#define K6_MACROS		8
#define K6_WINDOWS		2
#define K6_PATTERN_BYTES	32
#define K6_SCROLL_BYTES		256
#define K6_MAX_BRIGHTNESS	7
#define K6_BYTE_US		50

/* Write Mode */
#define K6_VERTICAL_DATA	BIT(7)
#define K6_MOVE_VERTICALLY	BIT(6)
#define K6_MOVE_BACKWARDS	BIT(5)
#define K6_UNDERSCORE		BIT(4)
#define K6_UNDERSCORE_FLASHES	BIT(3)
#define K6_PEN			0x03

/* Select Extended Font */
#define K6_FONT_NUMBER		0x07
#define K6_FONT_PROPORTIONAL	BIT(3)
#define K6_FONT_5X7		1

struct k6_command;

/* A cursor coordinate lies from @low to @high; @at is the likeliest reading. */
struct k6_coordinate {
	int at, low, high;
};

/* Something that moves at a rate which can change on the way. */
struct k6_motion {
	u64 since;
	u64 dots;	/* covered before @since */
	u32 hz;
};

struct k6_window {
	struct vsim_rect area;
	u8 mode;
	bool shown;

	u8 flashes, flash_speed;
	u64 flash_start;

	bool wiping;
	u8 wipe;
	struct k6_motion wipe_motion;

	u8 pattern[K6_PATTERN_BYTES];
	u8 pattern_option;
};

struct k6_scroll {
	bool active;
	u8 mode, repeats, font;
	u16 len;
	u32 extent;	/* of the text along its way, in dots */
	struct k6_motion motion;
	u8 text[K6_SCROLL_BYTES];
};

struct k6 {
	/* The command in progress. */
	const struct k6_command *command;
	struct vsim_hex hex;
	u8 opcode;
	u8 code;		/* the opcode, or the byte after 1Bh */
	u8 args[4];
	u32 count, length;	/* decoded and received bytes */
	u32 data_len, data_index;
	bool refused;
	bool open;		/* where its graphic data lands */

	u8 macro;
	u16 macro_pos;

	bool hex_mode, hex_open;
	u8 checksum;
	bool power, testing;
	u8 brightness, fade_from, fade_speed;
	u64 fade_start;
	u8 mode, font;
	struct k6_coordinate x, y;

	u8 window;
	struct k6_window windows[K6_WINDOWS];
	struct k6_scroll scroll;
};

/*
 * A command's handlers. The one without a suffix runs after the last parameter
 * and may set data_len; _data then runs for each data byte.
 */

/* k6.c */
void vsim_k6_refuse(struct vsim *sim, const char *why);

/* k6_text.c */
void vsim_k6_move(struct vsim *sim);
void vsim_k6_home(struct vsim *sim);
void vsim_k6_carriage_return(struct vsim *sim);
void vsim_k6_clear_eol(struct vsim *sim);
void vsim_k6_position(struct vsim *sim);
void vsim_k6_select_font(struct vsim *sim);
void vsim_k6_extended_font(struct vsim *sim);
void vsim_k6_character(struct vsim *sim);
void vsim_k6_place_cursor(struct k6 *k6, int x, int y);
void vsim_k6_lose_cursor(struct vsim *sim);
bool vsim_k6_cursor_known(const struct k6 *k6);
int vsim_k6_font_height(u8 font);
int vsim_k6_advance(const struct vsim *sim, u8 font, u8 code);
bool vsim_k6_glyph_dot(const struct vsim *sim, u8 font, u8 code, int x, int y);

/* k6_graphics.c */
void vsim_k6_write_mode(struct vsim *sim);
void vsim_k6_area(struct vsim *sim);
void vsim_k6_pixel(struct vsim *sim);
void vsim_k6_line(struct vsim *sim);
void vsim_k6_graphic(struct vsim *sim);
void vsim_k6_graphic_data(struct vsim *sim, u8 byte);
void vsim_k6_area_write(struct vsim *sim);
void vsim_k6_area_write_data(struct vsim *sim, u8 byte);
struct vsim_rect vsim_k6_corners(const struct k6 *k6);

/* k6_control.c */
void vsim_k6_defaults(struct vsim *sim);
void vsim_k6_reset(struct vsim *sim);
void vsim_k6_test(struct vsim *sim);
void vsim_k6_run_macro(struct vsim *sim);
void vsim_k6_set_macro(struct vsim *sim);
void vsim_k6_set_macro_data(struct vsim *sim, u8 byte);
void vsim_k6_erase_macros(struct vsim *sim);
void vsim_k6_lock(struct vsim *sim);
void vsim_k6_checksum(struct vsim *sim);
void vsim_k6_power(struct vsim *sim);
void vsim_k6_hex_mode(struct vsim *sim);
void vsim_k6_brightness(struct vsim *sim);
void vsim_k6_fade(struct vsim *sim);
void vsim_k6_set_comms(struct vsim *sim);
void vsim_k6_enable_port(struct vsim *sim);
void vsim_k6_set_port(struct vsim *sim);
void vsim_k6_enable_keys(struct vsim *sim);
bool vsim_k6_effects(const struct vsim *sim);
u8 vsim_k6_light(const struct vsim *sim, int x, int y);

/* k6_window.c */
void vsim_k6_window_defaults(struct vsim *sim);
void vsim_k6_window_select(struct vsim *sim);
void vsim_k6_window_define(struct vsim *sim);
void vsim_k6_window_mode(struct vsim *sim);
void vsim_k6_window_show(struct vsim *sim);
void vsim_k6_window_kill(struct vsim *sim);
void vsim_k6_flash(struct vsim *sim);
void vsim_k6_flash_speed(struct vsim *sim);
void vsim_k6_wipe(struct vsim *sim);
void vsim_k6_wipe_speed(struct vsim *sim);
void vsim_k6_pattern_select(struct vsim *sim);
void vsim_k6_pattern(struct vsim *sim);
void vsim_k6_pattern_data(struct vsim *sim, u8 byte);
void vsim_k6_pattern_option(struct vsim *sim);
void vsim_k6_delay(struct vsim *sim);
bool vsim_k6_window_acts(const struct vsim *sim, const struct k6_window *win);
bool vsim_k6_window_dot(const struct vsim *sim, const struct k6_window *win, int x, int y,
			bool lit);

/* k6_scroll.c */
void vsim_k6_scroll(struct vsim *sim);
void vsim_k6_scroll_data(struct vsim *sim, u8 byte);
void vsim_k6_scroll_speed(struct vsim *sim);
u64 vsim_k6_scroll_end(const struct vsim *sim);
bool vsim_k6_scroll_dot(const struct vsim *sim, int x, int y);
void vsim_k6_motion_start(struct k6_motion *motion, u64 when);
void vsim_k6_motion_rate(struct k6_motion *motion, u64 when, u32 hz);
u64 vsim_k6_motion_dots(const struct k6_motion *motion, u64 when);
u64 vsim_k6_motion_end(const struct k6_motion *motion, u64 dots);

#endif
