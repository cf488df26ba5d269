/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family. */
#ifndef VSIM_GU7000_H
#define VSIM_GU7000_H

#include "dots.h"

#define GU_WINDOWS		5	/* the base window and four user windows */
#define GU_DOWNLOADS		16
#define GU_DOWNLOAD_WIDTH	7
#define GU_MAX_ARGS		19
#define GU_MAX_BRIGHTNESS	8
#define GU_TICK_US		14000

/* No source gives these: the time to clear and to move eight dots of memory. */
#define GU_CLEAR_CELL_US	2
#define GU_MOVE_CELL_US		10

enum gu_text_mode {
	GU_OVERWRITE = 1,
	GU_SCROLL_VERTICALLY,
	GU_SCROLL_HORIZONTALLY,
};

struct gu_command;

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
	bool all_screen;
	bool in_hidden_area;	/* the base window's cursor */

	bool reverse, use_downloads;
	u8 mixture, brightness, font_width, zoom_x, zoom_y;
	u8 country, table, scroll_speed;
	struct gu_download downloads[GU_DOWNLOADS];
	int text_x;		/* where dot-unit text goes on */

	u8 blink, blink_normal, blink_other;
	u64 blink_start, blink_end;
};

struct gu {
	/* The command in progress. */
	const struct gu_command *command;
	u8 prefix[4];
	u8 args[GU_MAX_ARGS];
	u32 count;
	u32 data_len, data_index;
	bool refused;
	struct vsim_rect image;
	bool text_reverse;
	struct gu_download download;
	u8 download_columns;

	struct gu_settings set;
	bool power;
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

/* gu7000.c */
int vsim_gu_word(const struct gu *gu, int index);
void vsim_gu_refuse(struct vsim *sim, const char *what);

/* gu7000_control.c */
void vsim_gu_defaults(struct vsim *sim);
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

/* gu7000_text.c */
void vsim_gu_character(struct vsim *sim);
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
void vsim_gu_drew(struct vsim *sim);

#endif
