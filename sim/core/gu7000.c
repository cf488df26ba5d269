// SPDX-License-Identifier: GPL-2.0
/* GU-7000 family: the command table, and cutting the bytes into commands. */
#include "module.h"

#define BYTE_US		152

/*
 * @params has a letter for each parameter. A capital is two bytes, low first.
 * A value outside its range cancels the command there and then.
 *
 *   . :  any byte, any word      1, 2  just that value     0, Z  zero
 *   X    a column of memory      W  1 to the memory's width
 *   Y    a row of dots           H  1 to its height in dots
 *   R    a row of cells          C  1 to its height in cells
 *   T    a column, or FFFFh      U, V  a size that fits behind X, R
 *   w    a user window           b  0 or 1, and 0 ends the command
 *   c    a character code        d  one that is not below the last
 */
struct gu_command {
	u8 prefix[4];
	u8 prefix_len;
	const char *params;
	void (*run)(struct vsim *sim);
	void (*data)(struct vsim *sim, u8 byte);
	u32 needs;
};

static const struct gu_command character = { {}, 1, "", vsim_gu_character };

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
	{ { 0x1f, '(', 'd', 0x20 }, 4, "XY2000ZXYWH1", vsim_gu_copy, NULL, VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'd', 0x21 }, 4, "XYWH1", vsim_gu_dot_image, vsim_gu_image_data,
	  VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'd', 0x30 }, 4, "TY0.", vsim_gu_dot_text, vsim_gu_dot_text_data,
	  VSIM_HAS_DOT_UNIT },
	{ { 0x1f, '(', 'f', 0x11 }, 4, "WC1", vsim_gu_image, vsim_gu_image_data },
	{ { 0x1f, '(', 'g', 0x03 }, 4, ".", vsim_gu_font_width },
	{ { 0x1f, '(', 'g', 0x40 }, 4, "..", vsim_gu_zoom },
	{ { 0x1f, '(', 'w', 0x01 }, 4, ".", vsim_gu_select_window },
	{ { 0x1f, '(', 'w', 0x02 }, 4, "wbXRUV", vsim_gu_define_window },
	{ { 0x1f, '(', 'w', 0x10 }, 4, ".", vsim_gu_screen_mode },
};

int vsim_gu_word(const struct gu *gu, int index)
{
	return gu->args[index] | gu->args[index + 1] << 8;
}

void vsim_gu_refuse(struct vsim *sim, const char *what)
{
	vsim_bad_byte(sim, VSIM_BAD_PARAMETER, "%s is out of range", what);
	sim->gu.refused = true;
}

static void end_command(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	vsim_command_done(sim, gu->prefix[0], gu->count, gu->refused);
	gu->command = NULL;
	gu->count = 0;
	gu->data_len = 0;
	gu->data_index = 0;
	gu->refused = false;
}

/* False while the command is unknown: not yet, or because the model lacks it. */
static bool identify(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;

	gu->prefix[gu->count - 1] = byte;
	if (gu->prefix[0] >= ' ') {
		gu->command = &character;
		return true;
	}
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct gu_command *cmd = &commands[i];

		if (cmd->prefix[gu->count - 1] != byte || cmd->prefix_len < gu->count ||
		    memcmp(cmd->prefix, gu->prefix, gu->count) || !vsim_has(sim, cmd->needs))
			continue;
		if (cmd->prefix_len == gu->count)
			gu->command = cmd;
		return gu->command;
	}

	vsim_bad_byte(sim, VSIM_BAD_OPCODE, "no command of the %s has it as byte %u",
		      sim->model->name, gu->count);
	gu->refused = true;
	end_command(sim);
	return false;
}

static int param_size(char kind)
{
	return kind == ':' || (kind >= 'A' && kind <= 'Z') ? 2 : 1;
}

/* The parameter starts at args[@at]. */
static bool param_valid(const struct vsim *sim, char kind, int at)
{
	const struct gu *gu = &sim->gu;
	int width = sim->model->memory_width, height = sim->model->height;
	int value = param_size(kind) == 2 ? vsim_gu_word(gu, at) : gu->args[at];

	switch (kind) {
	case '0':
	case '1':
	case '2':
		return value == kind - '0';
	case 'Z':
		return !value;
	case 'T':
		return value < width || value == 0xffff;
	case 'X':
		return value < width;
	case 'Y':
		return value < height;
	case 'R':
		return value < height / 8;
	case 'W':
		return value && value <= width;
	case 'H':
		return value && value <= height;
	case 'C':
		return value && value <= height / 8;
	case 'U':
		return value && value <= width - vsim_gu_word(gu, at - 4);
	case 'V':
		return value && value <= height / 8 - vsim_gu_word(gu, at - 4);
	case 'w':
		return value && value < GU_WINDOWS;
	case 'b':
		return value <= 1;
	case 'c':
		return value >= ' ';
	case 'd':
		return value >= gu->args[at - 1];
	default:
		return true;
	}
}

/* True once the command has all its parameters, or is cancelled. */
static bool take_param(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;
	const char *kind = gu->command->params;
	int have = gu->count - gu->command->prefix_len, at = 0;

	if (!have)
		return !*kind;
	gu->args[have - 1] = byte;

	while (at + param_size(*kind) < have)
		at += param_size(*kind++);
	if (at + param_size(*kind) > have)
		return false;
	if (!param_valid(sim, *kind, at)) {
		vsim_gu_refuse(sim, "the parameter that it ends");
		return true;
	}
	return !kind[1] || (*kind == 'b' && !byte);
}

static void gu_execute(struct vsim *sim, u8 byte)
{
	struct gu *gu = &sim->gu;

	vsim_spend_us(sim, BYTE_US);
	gu->saver = 0;
	gu->count++;

	if (gu->data_len) {
		gu->command->data(sim, byte);
		gu->data_index++;
	} else {
		if ((!gu->command && !identify(sim, byte)) || !take_param(sim, byte))
			return;
		if (!gu->refused)
			gu->command->run(sim);
	}
	if (gu->refused || gu->data_index >= gu->data_len)
		end_command(sim);
}

static void gu_start(struct vsim *sim)
{
	memset(&sim->gu, 0, sizeof(sim->gu));
	sim->gu.power = true;
	vsim_gu_defaults(sim);
}

static void gu_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct gu *gu = &sim->gu;
	const struct gu_settings *set = &gu->set;
	const struct gu_window *win = &set->windows[set->window];
	int downloads = 0;

	for (int i = 0; i < GU_DOWNLOADS; i++)
		downloads += !!set->downloads[i].code;

	vsim_print(text, "power=%d\nbrightness=%u\nmid_command=%d\n", gu->power,
		   set->brightness, gu->count > 0);
	if (win->x_open || win->y_open)
		vsim_print(text, "cursor=unknown\n");
	else
		vsim_print(text, "cursor=%d,%d\n", win->x, win->y);
	vsim_print(text, "cursor_shown=%d\nwindow=%u\nall_screen=%d\ntext_mode=%d\n",
		   win->cursor_shown, set->window, set->all_screen, win->mode);
	vsim_print(text, "reverse=%d\nmixture=%u\nfont_width=%u\nmagnification=%ux%u\n",
		   set->reverse, set->mixture, set->font_width, set->zoom_x, set->zoom_y);
	vsim_print(text, "country=%u\ntable=%u\nuse_downloads=%d\ndownloads=%d\n",
		   set->country, set->table, set->use_downloads, downloads);
	vsim_print(text, "scroll_speed=%u\nscrolled=%u\nblink=%d\nscreen_saver=%u\n",
		   set->scroll_speed, gu->scrolled, sim->now < set->blink_end ? set->blink : 0,
		   gu->saver);
}

const struct vsim_family_ops vsim_gu_ops = {
	.start = gu_start,
	.execute = gu_execute,
	.effects = vsim_gu_effects,
	.light = vsim_gu_light,
	.dump = gu_dump,
};
