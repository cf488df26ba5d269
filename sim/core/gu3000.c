// SPDX-License-Identifier: GPL-2.0
/*
 * GU-3000 family in normal mode: the command table, and a byte's way to it.
 *
 *   buffer ──> packet, if switched on ──> end of a macro ──> framer
 */
#include "module.h"

#define B		.needs = VSIM_HAS_B_COMMANDS
#define NO_MACRO	.barred = GU_NOT_IN_MACRO
#define IN_SETUP	.barred = GU_NOT_IN_MACRO | BIT(GU_NORMAL)
#define NO_SETUP	.barred = GU_NOT_IN_MACRO | BIT(GU_SETUP)

#define GROUP(letter, function)	.prefix = { 0x1f, '(', letter, function }, .prefix_len = 4

static const struct gu_command commands[] = {
	/* No sheet lists it, but real modules are flushed with it. */
	{ { 0x00 }, 1, "" },
	{ { 0x08 }, 1, "", vsim_gu_backspace },
	{ { 0x09 }, 1, "", vsim_gu_tab },
	{ { 0x0a }, 1, "", vsim_gu_line_feed },
	{ { 0x0b }, 1, "", vsim_gu_home },
	{ { 0x0c }, 1, "", vsim_gu_clear },
	{ { 0x0d }, 1, "", vsim_gu_carriage_return },
	{ { 0x18 }, 1, "", vsim_gu_clear_line, B },
	{ { 0x19 }, 1, "", vsim_gu_clear_line_end, B },
	{ { 0x1b, '%' }, 2, ".", vsim_gu_setting },
	{ { 0x1b, '&' }, 2, "?cd", vsim_gu3_download, vsim_gu3_download_data,
	  .valid = vsim_gu3_font_valid },
	{ { 0x1b, '?' }, 2, "?c", vsim_gu3_delete_download, .valid = vsim_gu3_font_valid },
	{ { 0x1b, '@' }, 2, "", vsim_gu3_initialise, NO_MACRO },
	{ { 0x1b, 'R' }, 2, ".", vsim_gu3_setting },
	{ { 0x1b, 't' }, 2, ".", vsim_gu3_setting },
	{ GU_REWRITE_PREFIX, "", vsim_gu_begin_rewrite, NO_SETUP },
	{ { 0x1f, 0x01 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, 0x02 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, 0x03 }, 2, "", vsim_gu_text_mode },
	{ { 0x1f, 0x05 }, 2, "", vsim_gu_scroll_on, B },
	{ { 0x1f, '$' }, 2, "::", vsim_gu_cursor_set },
	{ { 0x1f, ':' }, 2, ":", vsim_gu3_ram_macro, vsim_gu3_ram_macro_data, NO_MACRO },
	{ { 0x1f, 'C' }, 2, ".", vsim_gu_setting },
	{ { 0x1f, 'X' }, 2, ".", vsim_gu3_setting },
	{ { 0x1f, '^' }, 2, "...", vsim_gu3_run_macro, NO_MACRO },
	{ { 0x1f, 'm' }, 2, ".", vsim_gu3_setting },
	{ { 0x1f, 'r' }, 2, ".", vsim_gu3_setting },
	{ { 0x1f, 's' }, 2, ".", vsim_gu3_setting },
	{ { 0x1f, 'w' }, 2, ".", vsim_gu3_setting },

	{ GROUP('a', 0x01), ".", vsim_gu_wait },
	{ GROUP('a', 0x02), ".", vsim_gu3_short_wait },
	{ GROUP('a', 0x10), "::.", vsim_gu_scroll },
	{ GROUP('a', 0x11), "....", vsim_gu_blink },
	{ GROUP('a', 0x12), "q..", vsim_gu3_curtain },
	{ GROUP('a', 0x13), "q.A", vsim_gu3_spring },
	{ GROUP('a', 0x14), ".A", vsim_gu3_random },
	{ GROUP('a', 0x40), ".", vsim_gu3_power, vsim_gu3_power_data },

	{ GROUP('d', 0x10), "fXY", vsim_gu3_dot },
	{ GROUP('d', 0x11), "tfXYXY", vsim_gu3_shape },
	{ GROUP('d', 0x20), "XYt@:::WH1", vsim_gu3_dot_copy, B, .valid = vsim_gu3_source_valid },
	{ GROUP('d', 0x21), "XYWH1", vsim_gu_dot_image, vsim_gu_image_data, B },
	{ GROUP('d', 0x30), "TYf.", vsim_gu3_dot_text, vsim_gu3_dot_text_data, B },

	{ { 0x1f, '(', 'e', 0x01, 'I', 'N' }, 6, "", vsim_gu3_begin_setup, NO_SETUP },
	{ { 0x1f, '(', 'e', 0x02, 'O', 'U', 'T' }, 7, "", vsim_gu3_end_setup, IN_SETUP },
	{ GROUP('e', 0x03), "?.", vsim_gu3_set_switch, vsim_gu3_set_switch_data, IN_SETUP,
	  .valid = vsim_gu3_switch_valid },
	{ GROUP('e', 0x04), "?", vsim_gu3_send_switch, vsim_gu3_send_switch_data, NO_MACRO,
	  .valid = vsim_gu3_switch_valid },
	{ GROUP('e', 0x10), "@@", vsim_gu3_define_image, vsim_gu3_define_image_data, IN_SETUP,
	  .valid = vsim_gu3_define_valid },
	{ GROUP('e', 0x11), ".", vsim_gu3_save_glyphs, IN_SETUP },
	{ GROUP('e', 0x12), "?%..", vsim_gu3_flash_macro, vsim_gu3_flash_macro_data, IN_SETUP,
	  .valid = vsim_gu3_flash_macro_valid },
	{ GROUP('e', 0x13), ".", vsim_gu3_user_font, vsim_gu3_user_font_data, IN_SETUP },
	{ GROUP('e', 0x15), "1f", vsim_gu3_extension_font, B, IN_SETUP },
	{ GROUP('e', 0x18), "#.#", vsim_gu3_general_store, vsim_gu3_general_store_data, B,
	  NO_MACRO },
	{ GROUP('e', 0x19), "#.#.#", vsim_gu3_general_transfer, B, NO_MACRO },
	{ GROUP('e', 0x21), ".", vsim_gu3_restore_glyphs, NO_MACRO },
	{ GROUP('e', 0x28), "#.#", vsim_gu3_general_send, B, NO_MACRO },
	{ GROUP('e', 0x40), ".", vsim_gu3_status, vsim_gu3_status_data, NO_MACRO },

	{ GROUP('f', 0x01), "@@", vsim_gu3_define_image, vsim_gu3_define_image_data,
	  .valid = vsim_gu3_define_valid },
	{ GROUP('f', 0x10), "t@:WC1", vsim_gu3_copy, .valid = vsim_gu3_source_valid },
	{ GROUP('f', 0x11), "WC1", vsim_gu_image, vsim_gu_image_data },
	{ GROUP('f', 0x90), "f@:%C1?", vsim_gu3_scroll_image, .valid = vsim_gu3_scroll_valid },

	{ GROUP('g', 0x01), ".", vsim_gu3_setting },
	{ GROUP('g', 0x02), ".", vsim_gu3_setting },
	{ GROUP('g', 0x03), ".", vsim_gu3_setting },
	{ GROUP('g', 0x04), ".", vsim_gu3_setting, B },
	{ GROUP('g', 0x05), ".", vsim_gu3_setting, B },
	{ GROUP('g', 0x0f), ".", vsim_gu3_setting, B },
	{ GROUP('g', 0x10), "..", vsim_gu3_wide_download, vsim_gu3_wide_download_data },
	{ GROUP('g', 0x11), "..", vsim_gu3_delete_wide },
	{ GROUP('g', 0x14), "..", vsim_gu3_wide_download, vsim_gu3_wide_download_data, B },
	{ GROUP('g', 0x15), "..", vsim_gu3_delete_wide, B },
	{ GROUP('g', 0x40), "??", vsim_gu3_zoom, .valid = vsim_gu3_zoom_valid },
	{ GROUP('g', 0x41), ".", vsim_gu3_setting },

	{ GROUP('i', 0x10), "?t", vsim_gu3_serial, B, .valid = vsim_gu3_serial_valid },
	{ GROUP('i', 0x20), "f.f", vsim_gu3_macro_end, B, NO_MACRO },
	{ GROUP('p', 0x01), "f.", vsim_gu3_port },
	{ GROUP('p', 0x10), "f.", vsim_gu3_port },
	{ GROUP('p', 0x20), "f", vsim_gu3_port },
	{ GROUP('w', 0x01), ".", vsim_gu_select_window },
	{ GROUP('w', 0x02), "wbXRUV", vsim_gu_define_window },
	{ GROUP('w', 0x10), ".", vsim_gu_screen_mode },
	{}
};

/* The commands of memory re-write mode are not published. */
static const struct gu_command no_commands[1];

bool vsim_gu3_is_b(const struct vsim *sim)
{
	return vsim_has(sim, VSIM_HAS_B_COMMANDS);
}

static void gu3_start(struct vsim *sim)
{
	struct gu3 *gu3 = &sim->gu3;

	memset(gu3, 0, sizeof(*gu3));
	memset(&sim->store->ram, 0, sizeof(sim->store->ram));
	vsim_gu_start(sim);
	vsim_gu3_defaults(sim);
	gu3->address = vsim_gu3_address(sim);
	gu3->acknowledges = vsim_gu3_is_b(sim) && sim->set.switches[GU3_SWITCH_ACKNOWLEDGE] == 1;
	vsim_gu3_restore_at_start(sim);
	vsim_gu3_macro_at_start(sim);
}

/* The software reset that ends user setup mode. */
static void restart(struct vsim *sim)
{
	vsim_gu3_drop_buffer(sim, "the end of user setup mode clears the buffer");
	vsim_gu3_hold_off(sim, sim->model->start_us);
	vsim_fill(sim, vsim_memory(sim), DOT_DARK, PEN_OVERWRITE);
	sim->origin = 0;
	vsim_load_link(sim);
	gu3_start(sim);
}

/* Executes a byte of a command, from the host or from a macro. */
void vsim_gu3_take(struct vsim *sim, u8 byte)
{
	vsim_spend_us(sim, sim->set.byte_us);
	vsim_gu_take(sim, sim->gu.state == GU_REWRITE ? no_commands : commands, byte);
	if (sim->gu3.restarts)
		restart(sim);
}

/* Executes a byte that the host has addressed to this module. */
void vsim_gu3_feed(struct vsim *sim, u8 byte)
{
	while (sim->gu3.send_left)
		vsim_gu3_send_next(sim);
	if (sim->gu3.macro_data) {
		if (!vsim_gu3_ends_macro(sim, byte))
			return;
		vsim_gu3_stop_macro(sim);
	}
	vsim_gu3_take(sim, byte);
}

static void gu3_execute(struct vsim *sim, u8 byte)
{
	if (sim->link.packet)
		vsim_gu3_packet_byte(sim, byte);
	else
		vsim_gu3_feed(sim, byte);
}

/* A running macro is interrupted even within a wait. */
static bool gu3_intercept(struct vsim *sim, u8 byte)
{
	if (!sim->gu3.macro_data || sim->halted)
		return false;
	if (!sim->link.packet && !sim->buffered && !vsim_gu3_ends_macro(sim, byte))
		return true;
	vsim_cut_short(sim, sim->now);
	return false;
}

static void gu3_step(struct vsim *sim)
{
	if (sim->gu3.send_left)
		vsim_gu3_send_next(sim);
	else if (sim->buffered)
		gu3_execute(sim, vsim_dequeue(sim));
	else
		vsim_gu3_macro_step(sim);
}

static void gu3_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct gu_settings *set = &sim->gu.set;
	const struct gu3 *gu3 = &sim->gu3;
	int downloads = 0;

	for (int font = 0; font < GU_FONTS; font++)
		for (int i = 0; i < GU_DOWNLOADS; i++)
			downloads += !!sim->store->ram.glyphs[font][i].code;

	vsim_gu_dump(sim, text, gu3->packet_count, downloads);
	vsim_print(text, "dma=0\naddress=%u\nbold=%u\nextension_font=%u\nauto_off=%d\n",
		   gu3->address, set->bold, set->extension_font, sim->gu.off_at != VSIM_NEVER);
	vsim_print(text, "unsent=%u\nhalted=%d\n", gu3->unsent, sim->halted);
	vsim_print(text, "port_outputs=0x%02x%02x\nport_latch=0x%02x%02x\n", gu3->port_outputs[1],
		   gu3->port_outputs[0], gu3->port_latch[1], gu3->port_latch[0]);
}

const struct vsim_family_ops vsim_gu3_ops = {
	.start = gu3_start,
	.erase = vsim_gu3_erase_flash,
	.intercept = gu3_intercept,
	.execute = gu3_execute,
	.step = gu3_step,
	.effects = vsim_gu_effects,
	.light = vsim_gu_light,
	.dump = gu3_dump,
	.shows_room = true,
};
