/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family, and what the GU-3000 family shares with it. */
#ifndef VSIM_GU7000_H
#define VSIM_GU7000_H

#include "dots.h"

#define GU_WINDOWS		5	/* the base window and four user windows */
#define GU_DOWNLOADS		16
#define GU_DOWNLOAD_WIDTH	7
#define GU_MAX_ARGS		19
#define GU_MAX_BRIGHTNESS	8
#define GU_MAX_PREFIX		10
#define GU_MAX_CELL		32
#define GU_TOP_DOT		0x80000000U
#define GU_REWRITE_PREFIX	.prefix = { 0x1c, '|', 'M', 0xd0, 'M', 'O', 'D', 'E', 'I', 'N' }, \
				.prefix_len = GU_MAX_PREFIX

/* No source gives these: the time to clear and to move eight dots of memory. */
#define GU_CLEAR_CELL_US	2
#define GU_MOVE_CELL_US		10

enum gu_text_mode {
	GU_OVERWRITE = 1,
	GU_SCROLL_VERTICALLY,
	GU_SCROLL_HORIZONTALLY,
};

enum gu_mixture {
	GU_MIX_NONE,
	GU_MIX_OR,
	GU_MIX_AND,
	GU_MIX_XOR,
};

/* The first four in the order of their codes; the others are for two-byte characters. */
enum gu_font {
	GU_FONT_SMALL,
	GU_FONT_8X16,
	GU_FONT_12X24,
	GU_FONT_16X32,
	GU_FONT_16X16,
	GU_FONT_32X32,
	GU_FONTS
};

enum gu_language {
	GU_JAPANESE,
	GU_KOREAN,
	GU_SIMPLIFIED_CHINESE,
	GU_TRADITIONAL_CHINESE,
};

enum gu_state {
	GU_NORMAL,
	GU_SETUP,	/* a GU-3000's user setup mode */
	GU_REWRITE,	/* memory re-write mode */
	GU_STATES
};

#define GU_NOT_IN_MACRO	BIT(GU_STATES)

/*
 * @params has a sign for each parameter. A capital is two bytes, low first.
 * A value outside its range cancels the command there and then.
 *
 *   . : #  any of 1, 2, 3 bytes    ? % @  likewise, if @valid accepts it
 *   1, 2   just that value         0, Z   zero
 *   f t q  up to 1, 2, 3           A      an address in display memory
 *   X      a column of memory      W      1 to the memory's width
 *   Y      a row of dots           H      1 to its height in dots
 *   R      a row of cells          C      1 to its height in cells
 *   T      a column, or FFFFh      U, V   a size that fits behind X, R
 *   w      a user window           b      0 or 1, and 0 ends the command
 *   c      a character code        d      one that is not below the last
 *
 * Without @run or @data, the parameters or the data have no effect.
 */
struct gu_command {
	u8 prefix[GU_MAX_PREFIX];
	u8 prefix_len;
	const char *params;
	void (*run)(struct vsim *sim);
	void (*data)(struct vsim *sim, u8 byte);
	u32 needs;
	u32 barred;	/* BIT(enum gu_state) and GU_NOT_IN_MACRO */
	/* The parameter starts at args[@at]. */
	bool (*valid)(const struct vsim *sim, int at, int value);
};

/* A character with the space around it. */
struct gu_cell {
	u32 columns[GU_MAX_CELL];	/* from GU_TOP_DOT down */
	int width, height;
	bool defined;			/* by the host */
	bool open;			/* its dots are unknown */
};

struct gu_window {
	bool defined;
	struct vsim_rect area;
	int x, y;		/* the cursor in display memory, in dots */
	bool x_open, y_open;
	bool cursor_shown;
	enum gu_text_mode mode;
};

struct gu_download {
	u8 code;		/* 0 if the slot is free */
	u8 width;
	u8 columns[GU_DOWNLOAD_WIDTH];
};

/* What ESC @ returns to its defaults. */
struct gu_settings {
	u8 window;
	struct gu_window windows[GU_WINDOWS];
	u8 all_screen;
	bool in_hidden_area;	/* the base window's cursor */

	bool use_downloads;
	u8 reverse, mixture, brightness, font_width, zoom_x, zoom_y;
	u8 country, table, scroll_speed;
	u8 font, two_byte, language;
	struct gu_download downloads[GU_DOWNLOADS];
	int text_x;		/* where dot-unit text goes on */

	u8 blink, blink_normal, blink_other;
	u64 blink_start, blink_end;

	/* GU-3000 */
	u8 bold, extension_font, off_minutes;
	u8 macro_has_end_code, macro_end_code, macro_keeps_screen;
};

struct gu {
	/* The command in progress. */
	const struct gu_command *command;
	u8 prefix[GU_MAX_PREFIX];
	u8 args[GU_MAX_ARGS];
	u32 count;
	u32 data_len, data_index;
	bool refused, in_macro;
	struct vsim_rect image;
	bool text_reverse;
	u8 text_lead;		/* the first of two bytes in dot-unit text, or 0 */
	struct gu_download download;
	u8 download_columns;

	struct gu_settings set;
	enum gu_state state;
	bool serial_changed;	/* by a command, from what is stored */
	bool power;
	u64 off_at;		/* when the display goes off by itself, or VSIM_NEVER */
	u8 saver;
	u64 saver_start;

	/* All scroll actions since reset, in cells, as if ESC @ undid none. */
	u32 scrolled;
	u32 scroll_step;
	u64 scroll_step_ns, scroll_end;
};

/*
 * A command's handlers. The one without a suffix runs after the last parameter
 * and may set data_len; _data then runs for each data byte.
 */

struct vsim_text;

/* gu_framer.c */
void vsim_gu_take(struct vsim *sim, const struct gu_command *table, u8 byte);
void vsim_gu_end_command(struct vsim *sim);
int vsim_gu_word(const struct gu *gu, int index);
int vsim_gu_triple(const struct gu *gu, int index);
void vsim_gu_refuse(struct vsim *sim, const char *what);
bool vsim_gu_in_limit(struct vsim *sim, int value, int low, int high, const char *what);
bool vsim_gu_data_ends(const struct gu *gu);

/* gu_font.c */
int vsim_gu_font_columns(enum gu_font font);
int vsim_gu_font_bands(enum gu_font font);
int vsim_gu_pitch(const struct vsim *sim);
struct gu_download *vsim_gu_find_download(struct gu_settings *set, u8 code);
void vsim_gu_cell(struct vsim *sim, struct gu_cell *cell, u8 code);
bool vsim_gu_leads(const struct vsim *sim, u8 code);
bool vsim_gu_wide_cell(struct vsim *sim, struct gu_cell *cell, u8 lead, u8 code);
void vsim_gu_embolden(struct gu_cell *cell);

/* gu7000_control.c */
void vsim_gu_start(struct vsim *sim);
void vsim_gu_defaults(struct vsim *sim);
void vsim_gu_begin_rewrite(struct vsim *sim);
void vsim_gu_initialise(struct vsim *sim);
void vsim_gu_setting(struct vsim *sim);
void vsim_gu_font_width(struct vsim *sim);
void vsim_gu_zoom(struct vsim *sim);
void vsim_gu_select_window(struct vsim *sim);
void vsim_gu_window_shortcut(struct vsim *sim);
void vsim_gu_define_window(struct vsim *sim);
void vsim_gu_screen_mode(struct vsim *sim);
void vsim_gu_wait(struct vsim *sim);
void vsim_gu_scroll(struct vsim *sim);
void vsim_gu_blink(struct vsim *sim);
void vsim_gu_saver(struct vsim *sim);
struct gu_window *vsim_gu_window(struct vsim *sim);
struct vsim_rect vsim_gu_area(const struct vsim *sim);
bool vsim_gu_displaced(const struct vsim *sim);
bool vsim_gu_effects(const struct vsim *sim);
u8 vsim_gu_light(const struct vsim *sim, int x, int y);
void vsim_gu_dump(const struct vsim *sim, struct vsim_text *text, bool mid_packet, int downloads);

/* gu7000_text.c */
void vsim_gu_character(struct vsim *sim);
void vsim_gu_second_byte(struct vsim *sim, u8 byte);
void vsim_gu_clear_line(struct vsim *sim);
void vsim_gu_clear_line_end(struct vsim *sim);
void vsim_gu_scroll_on(struct vsim *sim);
void vsim_gu_backspace(struct vsim *sim);
void vsim_gu_tab(struct vsim *sim);
void vsim_gu_line_feed(struct vsim *sim);
void vsim_gu_home(struct vsim *sim);
void vsim_gu_clear(struct vsim *sim);
void vsim_gu_carriage_return(struct vsim *sim);
void vsim_gu_cursor_set(struct vsim *sim);
void vsim_gu_text_mode(struct vsim *sim);
void vsim_gu_download(struct vsim *sim);
void vsim_gu_download_data(struct vsim *sim, u8 byte);
void vsim_gu_delete_download(struct vsim *sim);
void vsim_gu_dot_text(struct vsim *sim);
void vsim_gu_dot_text_data(struct vsim *sim, u8 byte);

/* gu7000_image.c */
void vsim_gu_image(struct vsim *sim);
void vsim_gu_dot_image(struct vsim *sim);
void vsim_gu_image_data(struct vsim *sim, u8 byte);
void vsim_gu_copy(struct vsim *sim);
void vsim_gu_put(struct vsim *sim, int x, int y, u8 dot);
void vsim_gu_spend_on_cells(struct vsim *sim, struct vsim_rect r, int cell_us);
bool vsim_gu_origin_open(const struct vsim *sim);
void vsim_gu_drew(struct vsim *sim);
void vsim_gu_drew_at_cursor(struct vsim *sim);
void vsim_gu_drew_at_dot(struct vsim *sim);

/* gu7900.c */
void vsim_gu79_font(struct vsim *sim);
bool vsim_gu79_address_valid(const struct vsim *sim, int at, int value);
void vsim_gu79_flash_image(struct vsim *sim);
bool vsim_gu79_source_valid(const struct vsim *sim, int at, int value);
void vsim_gu79_copy(struct vsim *sim);
void vsim_gu79_write_bank(struct vsim *sim);
void vsim_gu79_end_rewrite(struct vsim *sim);

#endif
