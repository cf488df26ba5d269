// SPDX-License-Identifier: GPL-2.0
/* GU-7000 family: the command tables. */
#include "module.h"

#define BYTE_US		152
#define ONLY_79XX	.needs = VSIM_HAS_ASIAN_FONTS

static const struct gu_command commands[] = {
	{ { 0x08 }, 1, "", vsim_gu_backspace },
	{ { 0x09 }, 1, "", vsim_gu_tab },
	{ { 0x0a }, 1, "", vsim_gu_line_feed },
	{ { 0x0b }, 1, "", vsim_gu_home },
	{ { 0x0c }, 1, "", vsim_gu_clear },
	{ { 0x0d }, 1, "", vsim_gu_carriage_return },
	{ { 0x10 }, 1, "", vsim_gu_window_shortcut },
	{ { 0x11 }, 1, "", vsim_gu_window_shortcut },
	{ { 0x12 }, 1, "", vsim_gu_window_shortcut },
	{ { 0x13 }, 1, "", vsim_gu_window_shortcut },
	{ { 0x14 }, 1, "", vsim_gu_window_shortcut },
	{ { 0x1b, '%' }, 2, ".", vsim_gu_setting },
	{ { 0x1b, '&' }, 2, "1cd", vsim_gu_download, vsim_gu_download_data },
	{ { 0x1b, '?' }, 2, "..", vsim_gu_delete_download },
	{ { 0x1b, '@' }, 2, "", vsim_gu_initialise },
	{ { 0x1b, 'R' }, 2, ".", vsim_gu_setting },
	{ { 0x1b, 't' }, 2, ".", vsim_gu_setting },
	{ GU_REWRITE_PREFIX, "", vsim_gu_begin_rewrite, ONLY_79XX },
	{ { 0x1f, 0x01 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, 0x02 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, 0x03 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, '$' }, 2, "::", vsim_gu_cursor_set },
	{ { 0x1f, 'C' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, 'X' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, 'r' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, 's' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, 'w' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, '(', 'a', 0x01 }, 4, ".", vsim_gu_wait },
	{ { 0x1f, '(', 'a', 0x10 }, 4, "::.", vsim_gu_scroll },
	{ { 0x1f, '(', 'a', 0x11 }, 4, "....", vsim_gu_blink },
	{ { 0x1f, '(', 'a', 0x40 }, 4, ".", vsim_gu_saver },
	{ { 0x1f, '(', 'd', 0x20 }, 4, "XY?@%%%WH1", vsim_gu79_copy, NULL,
	  VSIM_HAS_DOT_UNIT | VSIM_HAS_ASIAN_FONTS, .valid = vsim_gu79_source_valid },
	{ { 0x1f, '(', 'd', 0x20 }, 4, "XY2000ZXYWH1", vsim_gu_copy, NULL, VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'd', 0x21 }, 4, "XYWH1", vsim_gu_dot_image, vsim_gu_image_data,
	  VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'd', 0x30 }, 4, "TY0.", vsim_gu_dot_text, vsim_gu_dot_text_data,
	  VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'f', 0x10 }, 4, "1@:WC1", vsim_gu79_flash_image, ONLY_79XX,
	  .valid = vsim_gu79_address_valid },
	{ { 0x1f, '(', 'f', 0x11 }, 4, "WC1", vsim_gu_image, vsim_gu_image_data },
	{ { 0x1f, '(', 'g', 0x01 }, 4, ".", vsim_gu79_font, ONLY_79XX },
	{ { 0x1f, '(', 'g', 0x02 }, 4, ".", vsim_gu79_font, ONLY_79XX },
	{ { 0x1f, '(', 'g', 0x03 }, 4, ".", vsim_gu_font_width },
	{ { 0x1f, '(', 'g', 0x0f }, 4, ".", vsim_gu79_font, ONLY_79XX },
	{ { 0x1f, '(', 'g', 0x40 }, 4, "..", vsim_gu_zoom },
	{ { 0x1f, '(', 'w', 0x01 }, 4, ".", vsim_gu_select_window },
	{ { 0x1f, '(', 'w', 0x02 }, 4, "wbXRUV", vsim_gu_define_window },
	{ { 0x1f, '(', 'w', 0x10 }, 4, ".", vsim_gu_screen_mode },
	{}
};

/* Of a 79xx. */
static const struct gu_command rewrite_commands[] = {
	{ { 'B', 0xbd }, 2, ".", vsim_gu79_write_bank },
	{ { 'E', 0xba }, 2, "", vsim_gu79_end_rewrite },
	{ { 'S', 0xac }, 2, "....." },
	{}
};

static void gu_execute(struct vsim *sim, u8 byte)
{
	vsim_spend_us(sim, BYTE_US);
	vsim_gu_take(sim, sim->gu.state == GU_REWRITE ? rewrite_commands : commands, byte);
}

static void gu_dump(const struct vsim *sim, struct vsim_text *text)
{
	int downloads = 0;

	for (int i = 0; i < GU_DOWNLOADS; i++)
		downloads += !!sim->gu.set.downloads[i].code;
	vsim_gu_dump(sim, text, false, downloads);
}

const struct vsim_family_ops vsim_gu_ops = {
	.start = vsim_gu_start,
	.execute = gu_execute,
	.effects = vsim_gu_effects,
	.light = vsim_gu_light,
	.dump = gu_dump,
};
