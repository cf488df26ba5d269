// SPDX-License-Identifier: GPL-2.0
/* K6 family: the command table, and cutting the bytes into commands. */
#include "module.h"

#define ESC			0x1b
#define AREA_WRITE_FIRMWARE	3
#define UNDERSCORE_US		50
#define GRAPHIC_DATA_US		250

struct k6_command {
	u8 first, last;		/* its range of codes */
	u8 args;
	u32 needs;
	void (*run)(struct vsim *sim);
	void (*data)(struct vsim *sim, u8 byte);
	u32 last_us;		/* after the last parameter, if not K6_BYTE_US */
	u32 data_us;		/* after each data byte */
};

/* Times that differ between models, or with the parameters, are the handlers' to add. */
static const struct k6_command plain[] = {
	{ 0x20, 0x7f, 0, 0, vsim_k6_character },
	{ 0x80, 0xff, 0, VSIM_HAS_HIGH_CODES, vsim_k6_character },
	{ 0x00, 0x00, 0, 0, NULL },
	{ 0x01, 0x07, 0, VSIM_HAS_EEPROM, vsim_k6_run_macro },
	{ 0x08, 0x0a, 0, 0, vsim_k6_move },
	{ 0x0b, 0x0b, 0, 0, vsim_k6_home },
	{ 0x0c, 0x0c, 0, 0, vsim_k6_move },
	{ 0x0d, 0x0d, 0, 0, vsim_k6_carriage_return },
	{ 0x0e, 0x0e, 0, 0, vsim_k6_clear_eol, .last_us = 2500 },
	{ 0x0f, 0x0f, 0, 0, vsim_k6_test },
	{ 0x10, 0x10, 2, 0, vsim_k6_position },
	{ 0x11, 0x15, 4, 0, vsim_k6_area, .last_us = K6_BYTE_US + 1000 },
	{ 0x16, 0x17, 0, 0, vsim_k6_pixel },
	{ 0x18, 0x18, 1, 0, vsim_k6_graphic, vsim_k6_graphic_data, .data_us = GRAPHIC_DATA_US },
	{ 0x19, 0x19, 0, 0, vsim_k6_reset, .last_us = 500 },
	{ 0x1a, 0x1a, 1, 0, vsim_k6_write_mode },
	{ 0x1c, 0x1e, 0, 0, vsim_k6_select_font },
	{ 0x1f, 0x1f, 4, VSIM_HAS_AREA_WRITE, vsim_k6_area_write, vsim_k6_area_write_data,
	  .data_us = GRAPHIC_DATA_US },
};

static const struct k6_command escaped[] = {
	{ 0x00, 0x07, 1, VSIM_HAS_EEPROM, vsim_k6_set_macro, vsim_k6_set_macro_data },
	{ 'B', 'B', 0, 0, vsim_k6_hex_mode },
	{ 'C', 'C', 0, 0, vsim_k6_checksum },
	{ 'D', 'D', 1, VSIM_HAS_PORT, vsim_k6_enable_port },
	{ 'F', 'F', 0, 0, vsim_k6_power },
	{ 'H', 'H', 0, 0, vsim_k6_hex_mode },
	{ 'I', 'I', 1, VSIM_HAS_EEPROM, vsim_k6_set_comms },
	{ 'K', 'K', 0, VSIM_HAS_PORT, vsim_k6_enable_keys },
	{ 'L', 'L', 0, VSIM_HAS_EEPROM, vsim_k6_lock },
	{ 'M', 'M', 0, VSIM_HAS_EEPROM, vsim_k6_erase_macros },
	{ 'O', 'O', 1, VSIM_HAS_PORT, vsim_k6_set_port },
	{ 'P', 'P', 0, 0, vsim_k6_power },
	{ 'R', 'R', 0, VSIM_HAS_PORT, vsim_port_read },
	{ 'U', 'U', 0, VSIM_HAS_EEPROM, vsim_k6_lock },
	{ 0x80, 0x81, 0, VSIM_HAS_WINDOWS, vsim_k6_window_select },
	{ 0x82, 0x82, 4, VSIM_HAS_WINDOWS, vsim_k6_window_define, .last_us = K6_BYTE_US + 60 },
	{ 0x83, 0x83, 1, VSIM_HAS_WINDOWS, vsim_k6_window_mode },
	{ 0x84, 0x84, 0, VSIM_HAS_WINDOWS, vsim_k6_window_show },
	{ 0x85, 0x85, 0, VSIM_HAS_WINDOWS, vsim_k6_window_kill },
	{ 0x86, 0x86, 1, VSIM_HAS_WINDOWS, vsim_k6_flash },
	{ 0x87, 0x87, 1, VSIM_HAS_WINDOWS, vsim_k6_flash_speed },
	{ 0x88, 0x88, 1, VSIM_HAS_WINDOWS, vsim_k6_wipe },
	{ 0x89, 0x89, 1, VSIM_HAS_WINDOWS, vsim_k6_wipe_speed },
	{ 0x8d, 0x8d, 1, VSIM_HAS_WINDOWS, vsim_k6_pattern_select },
	{ 0x8e, 0x8e, 0, VSIM_HAS_WINDOWS, vsim_k6_pattern, vsim_k6_pattern_data,
	  .data_us = K6_BYTE_US },
	{ 0x8f, 0x8f, 1, VSIM_HAS_WINDOWS, vsim_k6_pattern_option },
	{ 0x90, 0x90, 2, VSIM_HAS_WINDOWS, vsim_k6_scroll, vsim_k6_scroll_data,
	  .data_us = K6_BYTE_US },
	{ 0x91, 0x91, 1, VSIM_HAS_WINDOWS, vsim_k6_scroll_speed },
	{ 0x98, 0x98, 1, VSIM_HAS_WINDOWS, vsim_k6_extended_font },
	{ 0x9a, 0x9a, 2, VSIM_HAS_WINDOWS, vsim_k6_line },
	{ 0x9c, 0x9c, 1, VSIM_HAS_WINDOWS, vsim_k6_fade },
	{ 0x9f, 0x9f, 1, VSIM_HAS_WINDOWS, vsim_k6_delay },
	{ 0xf8, 0xff, 0, 0, vsim_k6_brightness },
};

static const struct k6_command *find_command(const struct vsim *sim, bool after_esc, u8 code)
{
	const struct k6_command *cmd = after_esc ? escaped : plain;
	const struct k6_command *end = cmd + (after_esc ? ARRAY_SIZE(escaped) : ARRAY_SIZE(plain));

	for (; cmd < end; cmd++) {
		if (code < cmd->first || code > cmd->last)
			continue;
		if (cmd->needs == VSIM_HAS_AREA_WRITE && sim->set.firmware >= AREA_WRITE_FIRMWARE)
			return cmd;
		return vsim_has(sim, cmd->needs) ? cmd : NULL;
	}
	return NULL;
}

void vsim_k6_refuse(struct vsim *sim, const char *why)
{
	vsim_bad_byte(sim, VSIM_BAD_PARAMETER, "%s", why);
	sim->k6.refused = true;
}

static void end_command(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	vsim_command_done(sim, k6->opcode, k6->length, k6->refused);
	k6->command = NULL;
	k6->count = 0;
	k6->length = 0;
	k6->data_len = 0;
	k6->data_index = 0;
	k6->refused = false;
}

/* False while the command is unknown: after 1Bh, or because the model lacks it. */
static bool identify(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;
	bool after_esc = k6->count > 1;

	if (!after_esc)
		k6->opcode = byte;
	if (!after_esc && byte == ESC)
		return false;

	k6->code = byte;
	k6->command = find_command(sim, after_esc, byte);
	if (k6->command)
		return true;

	vsim_bad_byte(sim, VSIM_BAD_OPCODE, "the %s has no command %s%02Xh", sim->model->name,
		      after_esc ? "1Bh " : "", byte);
	k6->refused = true;
	end_command(sim);
	return false;
}

static void take_data(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;

	vsim_spend_us(sim, k6->command->data_us);
	k6->command->data(sim, byte);
	if (++k6->data_index >= k6->data_len)
		end_command(sim);
}

static void take_decoded(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;
	const struct k6_command *cmd;
	u32 args;

	if (k6->data_len) {
		take_data(sim, byte);
		return;
	}

	k6->count++;
	if (!k6->command && !identify(sim, byte)) {
		vsim_spend_us(sim, K6_BYTE_US);
		return;
	}

	cmd = k6->command;
	args = k6->count - (k6->opcode == ESC ? 2 : 1);
	if (args)
		k6->args[args - 1] = byte;
	if (args < cmd->args) {
		vsim_spend_us(sim, cmd->run == vsim_k6_set_macro ? sim->model->k6.macro_number :
								   K6_BYTE_US);
		return;
	}

	vsim_spend_us(sim, cmd->last_us ?: K6_BYTE_US);
	if (cmd->run)
		cmd->run(sim);
	if (!k6->data_len)
		end_command(sim);
}

static void take_received(struct vsim *sim, u8 byte)
{
	struct k6 *k6 = &sim->k6;
	enum vsim_hex_result result = HEX_BYTE;
	u8 decoded = byte;

	k6->length++;
	if (k6->hex_open && byte == HEX_PREFIX) {
		vsim_spoil_all(sim);
		vsim_k6_lose_cursor(sim);
		k6->open = true;
	}
	if (k6->hex_mode)
		result = vsim_hex_decode(&k6->hex, &decoded);
	if (result == HEX_BYTE || !sim->set.sum_decoded)
		k6->checksum += sim->set.sum_decoded ? decoded : byte;

	if (result == HEX_BYTE) {
		take_decoded(sim, decoded);
		return;
	}
	vsim_spend_us(sim, K6_BYTE_US);
	if (result == HEX_BAD) {
		vsim_bad_byte(sim, VSIM_BAD_HEX, "not a hex digit, after the prefix 60h");
		if (!k6->count)
			k6->opcode = HEX_PREFIX;
		k6->refused = true;
		end_command(sim);
	}
}

/* Any byte may have to wait for the display scan, and for the cursor to be drawn. */
static void take(struct vsim *sim, u8 byte, void (*how)(struct vsim *sim, u8 byte))
{
	u8 mode_before = sim->k6.mode;

	sim->k6.testing = false;
	how(sim, byte);
	vsim_spend_us(sim, sim->model->k6.scan);
	if (mode_before & sim->k6.mode & K6_UNDERSCORE)
		vsim_spend_us(sim, UNDERSCORE_US);
}

static void k6_execute(struct vsim *sim, u8 byte)
{
	take(sim, byte, take_received);
}

static void k6_step(struct vsim *sim)
{
	const struct vsim_macros *macros = &sim->set.macros;
	struct k6 *k6 = &sim->k6;

	if (k6->macro_pos < macros->len[k6->macro]) {
		sim->in_hand.byte = macros->data[macros->start[k6->macro] + k6->macro_pos++];
		take(sim, sim->in_hand.byte, take_decoded);
		return;
	}

	sim->running = false;
	if (k6->count) {
		/* Nothing says whether the host's next bytes would finish it. */
		vsim_spoil_all(sim);
		end_command(sim);
	}
}

static bool k6_intercept(struct vsim *sim, u8 byte)
{
	if (sim->link.packet)
		vsim_packet_byte(sim, byte);
	return sim->link.packet;
}

static void k6_start(struct vsim *sim)
{
	memset(&sim->k6, 0, sizeof(sim->k6));
	sim->k6.hex_mode = true;
	vsim_k6_defaults(sim);
	vsim_spend_us(sim, sim->set.macros.used * sim->model->k6.macro_check);
	sim->running = sim->set.macros.len[0];
}

static void k6_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct k6 *k6 = &sim->k6;

	vsim_print(text, "power=%d\nbrightness=%u\nwrite_mode=0x%02x\nfont=0x%02x\n",
		   k6->power, k6->brightness, k6->mode, k6->font);
	if (vsim_k6_cursor_known(k6))
		vsim_print(text, "cursor=%d,%d\n", k6->x.at, k6->y.at);
	else
		vsim_print(text, "cursor=unknown\n");
	vsim_print(text, "hex=%s\nchecksum=0x%02x\nmid_command=%d\ntest_mode=%d\n",
		   k6->hex_open ? "unknown" : k6->hex_mode ? "1" : "0", k6->checksum,
		   k6->count || k6->length || sim->packet.count, k6->testing);
	if (vsim_has(sim, VSIM_HAS_EEPROM))
		vsim_print(text, "locked=%d\nstored_baud=%u\n", sim->set.locked, sim->set.baud);
	if (vsim_has(sim, VSIM_HAS_PORT))
		vsim_port_dump(sim, text);
	if (!vsim_has(sim, VSIM_HAS_WINDOWS))
		return;

	vsim_print(text, "window=%u\nscroll_text=%d\n", k6->window + 1, k6->scroll.active);
	for (int i = 0; i < K6_WINDOWS; i++) {
		const struct k6_window *win = &k6->windows[i];

		vsim_print(text, "window%d=%d,%d,%dx%d mode:%u shown:%d flashes:%u wipe:%d\n",
			   i + 1, win->area.x, win->area.y, win->area.w, win->area.h,
			   win->mode, win->shown, win->flashes, win->wiping);
	}
}

const struct vsim_family_ops vsim_k6_ops = {
	.start = k6_start,
	.intercept = k6_intercept,
	.execute = k6_execute,
	.step = k6_step,
	.effects = vsim_k6_effects,
	.light = vsim_k6_light,
	.dump = k6_dump,
};
