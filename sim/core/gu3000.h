/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GU-3000 family. Its normal mode builds on struct gu, since windows, the
 * cursor and images work as on a GU-7000.
 */
#ifndef VSIM_GU3000_H
#define VSIM_GU3000_H

#include "gu7000.h"

#define GU3_GLYPH_BYTES		128
#define GU3_USER_TABLE		0xff
#define GU3_USER_FONT_BYTES	8192
#define GU3_RAM_IMAGE_BYTES	0x1000
#define GU3_FLASH_IMAGE_BYTES	0x8000
#define GU3_BLOCKS		4	/* of the flash's extension area, from 10000h */
#define GU3_BLOCK_BYTES		0x10000
#define GU3_MACRO_BYTES		0x4000
#define GU3_FLASH_MACROS	4
#define GU3_GENERAL_RAM_BYTES	0x400
#define GU3_GENERAL_FLASH_BYTES	0x10000
#define GU3_PACKET_BYTES	128
#define GU3_MAX_ADDRESS		15	/* on the DIP switch */
#define GU3_EVERYONE		0xff
#define GU3_DMA_HEADER_BYTES	10

/* No source gives this: from the edge of /WR until RDY is back, if there is room. */
#define GU3_STORE_US		1

/* The memory switches that no command mirrors. */
enum gu3_switch {
	GU3_SWITCH_RESTORE_SMALL = 16,
	GU3_SWITCH_RESTORE_LARGER,
	GU3_SWITCH_RESTORE_WIDE,
	GU3_SWITCH_MACRO,
	GU3_SWITCH_BAUD = 48,
	GU3_SWITCH_PARITY,
	GU3_SWITCH_ADDRESS,
	GU3_SWITCH_ACKNOWLEDGE,
};

enum gu3_memory {
	GU3_RAM,
	GU3_FLASH,
	GU3_DISPLAY,
};

struct gu3_glyph {
	u8 code;		/* 0 if the slot is free; for two bytes, vsim_gu3_wide_slot() */
	u8 data[GU3_GLYPH_BYTES];
};

struct gu3_macro {
	u16 len;
	u8 character_ticks, idle_ticks;
};

/* What a power cut loses. */
struct gu3_ram {
	u8 image[GU3_RAM_IMAGE_BYTES], image_known[GU3_RAM_IMAGE_BYTES / 8];
	u8 general[GU3_GENERAL_RAM_BYTES];
	u8 macro[GU3_MACRO_BYTES];
	u16 macro_len;
	struct gu3_glyph glyphs[GU_FONTS][GU_DOWNLOADS], new_glyph;
	u8 packet[GU3_PACKET_BYTES];
};

struct gu3_flash {
	u8 image[GU3_FLASH_IMAGE_BYTES], image_known[GU3_FLASH_IMAGE_BYTES / 8];
	bool block_known[GU3_BLOCKS];
	u8 general[GU3_GENERAL_FLASH_BYTES];
	u8 macro_data[GU3_MACRO_BYTES];
	struct gu3_macro macros[GU3_FLASH_MACROS];
	u8 fonts[GU_FONT_16X16][GU3_USER_FONT_BYTES];
	struct gu3_glyph glyphs[GU_FONTS][GU_DOWNLOADS];
	bool glyphs_saved[GU_FONTS];
	bool has_extension_font;
};

/* Half a MiB, which only this family needs. It follows display memory. */
struct gu3_store {
	struct gu3_ram ram;
	struct gu3_flash flash;
	u8 blocks[GU3_BLOCKS * GU3_BLOCK_BYTES];	/* anything, until block_known */
};

/* The state of normal mode beyond struct gu. */
struct gu3 {
	u8 address;
	bool acknowledges, restarts;
	u8 packet_count, packet_address, packet_len, packet_check;

	u8 glyph_left, glyph_at;	/* bytes of the download character that is arriving */
	u8 switch_number;
	u8 port_outputs[2], port_latch[2];

	const u8 *sending;		/* the rest of a long reply */
	u32 send_left;
	u32 unsent;			/* replies that wait for DSR */

	const u8 *macro_data;		/* NULL unless one runs */
	struct gu3_macro macro;
	u16 macro_at;
	bool macro_replies;
};

/* Graphic DMA mode. */
struct gu3_dma {
	u8 header[GU3_DMA_HEADER_BYTES];
	u32 count, data_len, data_index;
	u8 address, brightness;
	bool waited;		/* the command before this one waited for the refresh */
	u64 refresh_at;
	u64 image_byte_at;	/* when the byte before came, if it was image data; or 0 */
};

/* gu3000.c */
void vsim_gu3_take(struct vsim *sim, u8 byte);
void vsim_gu3_feed(struct vsim *sim, u8 byte);
bool vsim_gu3_is_b(const struct vsim *sim);

/* gu3000_control.c */
void vsim_gu3_defaults(struct vsim *sim);
int vsim_gu3_eighths(u8 brightness);
void vsim_gu3_initialise(struct vsim *sim);
void vsim_gu3_setting(struct vsim *sim);
bool vsim_gu3_zoom_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_zoom(struct vsim *sim);
void vsim_gu3_macro_end(struct vsim *sim);
void vsim_gu3_short_wait(struct vsim *sim);
void vsim_gu3_power(struct vsim *sim);
void vsim_gu3_power_data(struct vsim *sim, u8 byte);
void vsim_gu3_port(struct vsim *sim);
void vsim_gu3_status(struct vsim *sim);
void vsim_gu3_status_data(struct vsim *sim, u8 byte);

/* gu3000_draw.c */
void vsim_gu3_dot(struct vsim *sim);
void vsim_gu3_shape(struct vsim *sim);
bool vsim_gu3_source_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_copy(struct vsim *sim);
void vsim_gu3_dot_copy(struct vsim *sim);
bool vsim_gu3_scroll_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_scroll_image(struct vsim *sim);
void vsim_gu3_curtain(struct vsim *sim);
void vsim_gu3_spring(struct vsim *sim);
void vsim_gu3_random(struct vsim *sim);
void vsim_gu3_dot_text(struct vsim *sim);
void vsim_gu3_dot_text_data(struct vsim *sim, u8 byte);

/* gu3000_glyphs.c */
struct gu3_glyph *vsim_gu3_find_glyph(struct vsim *sim, enum gu_font font, u8 code);
u8 vsim_gu3_wide_slot(const struct vsim *sim, u8 lead, u8 code);
bool vsim_gu3_font_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_download(struct vsim *sim);
void vsim_gu3_download_data(struct vsim *sim, u8 byte);
void vsim_gu3_delete_download(struct vsim *sim);
void vsim_gu3_wide_download(struct vsim *sim);
void vsim_gu3_wide_download_data(struct vsim *sim, u8 byte);
void vsim_gu3_delete_wide(struct vsim *sim);
void vsim_gu3_save_glyphs(struct vsim *sim);
void vsim_gu3_restore_glyphs(struct vsim *sim);
void vsim_gu3_restore_at_start(struct vsim *sim);
void vsim_gu3_user_font(struct vsim *sim);
void vsim_gu3_user_font_data(struct vsim *sim, u8 byte);
void vsim_gu3_extension_font(struct vsim *sim);

/* gu3000_link.c */
u8 vsim_gu3_address(const struct vsim *sim);
void vsim_gu3_packet_byte(struct vsim *sim, u8 byte);
void vsim_gu3_reply(struct vsim *sim, u8 byte);
void vsim_gu3_reply_header(struct vsim *sim);
void vsim_gu3_send_next(struct vsim *sim);
void vsim_gu3_hold_off(struct vsim *sim, u64 us);
void vsim_gu3_drop_buffer(struct vsim *sim, const char *why);
bool vsim_gu3_serial_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_serial(struct vsim *sim);
void vsim_gu3_store_serial(struct vsim *sim);

/* gu3000_macro.c */
void vsim_gu3_ram_macro(struct vsim *sim);
void vsim_gu3_ram_macro_data(struct vsim *sim, u8 byte);
bool vsim_gu3_flash_macro_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_flash_macro(struct vsim *sim);
void vsim_gu3_flash_macro_data(struct vsim *sim, u8 byte);
void vsim_gu3_run_macro(struct vsim *sim);
void vsim_gu3_macro_at_start(struct vsim *sim);
void vsim_gu3_macro_step(struct vsim *sim);
bool vsim_gu3_ends_macro(const struct vsim *sim, u8 byte);
void vsim_gu3_stop_macro(struct vsim *sim);

/* gu3000_memory.c */
void vsim_gu3_erase_flash(struct vsim *sim);
void vsim_gu3_flash_write(struct vsim *sim, const char *what);
void vsim_gu3_flash_wait(struct vsim *sim);
bool vsim_gu3_image_exists(const struct vsim *sim, enum gu3_memory memory, u32 address);
int vsim_gu3_image_byte(const struct vsim *sim, enum gu3_memory memory, u32 address);
bool vsim_gu3_define_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_define_image(struct vsim *sim);
void vsim_gu3_define_image_data(struct vsim *sim, u8 byte);
void vsim_gu3_begin_setup(struct vsim *sim);
void vsim_gu3_end_setup(struct vsim *sim);
void vsim_gu3_set_switch(struct vsim *sim);
void vsim_gu3_set_switch_data(struct vsim *sim, u8 byte);
bool vsim_gu3_switch_valid(const struct vsim *sim, int at, int value);
void vsim_gu3_send_switch(struct vsim *sim);
void vsim_gu3_send_switch_data(struct vsim *sim, u8 byte);
void vsim_gu3_general_store(struct vsim *sim);
void vsim_gu3_general_store_data(struct vsim *sim, u8 byte);
void vsim_gu3_general_transfer(struct vsim *sim);
void vsim_gu3_general_send(struct vsim *sim);

#endif
