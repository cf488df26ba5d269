// SPDX-License-Identifier: GPL-2.0
/* GU-7000 and GU-3000: cutting the bytes into the commands of a table. */
#include "module.h"

static const struct gu_command character = {
	{}, 1, "", vsim_gu_character, vsim_gu_second_byte
};

int vsim_gu_word(const struct gu *gu, int index)
{
	return gu->args[index] | gu->args[index + 1] << 8;
}

int vsim_gu_triple(const struct gu *gu, int index)
{
	return vsim_gu_word(gu, index) | gu->args[index + 2] << 16;
}

void vsim_gu_refuse(struct vsim *sim, const char *what)
{
	vsim_bad_byte(sim, VSIM_BAD_PARAMETER, "%s is out of range", what);
	sim->gu.refused = true;
}

/* Refuses the command unless @value is in the range. */
bool vsim_gu_in_limit(struct vsim *sim, int value, int low, int high, const char *what)
{
	if (value < low || value > high)
		vsim_gu_refuse(sim, what);
	return !sim->gu.refused;
}

/* Whether the data byte in hand is the command's last. */
bool vsim_gu_data_ends(const struct gu *gu)
{
	return gu->data_index + 1 == gu->data_len;
}

void vsim_gu_end_command(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	vsim_command_done(sim, gu->prefix[0], gu->in_macro ? 0 : gu->count, gu->refused);
	gu->command = NULL;
	gu->count = 0;
	gu->data_len = 0;
	gu->data_index = 0;
	gu->refused = false;
}

/* The first command that begins with the bytes so far. */
static const struct gu_command *look_up(const struct vsim *sim, const struct gu_command *cmd)
{
	const struct gu *gu = &sim->gu;
	u32 last = gu->count - 1;

	if (gu->prefix[0] >= ' ' && gu->state != GU_REWRITE)
		return &character;
	for (; cmd->prefix_len; cmd++)
		if (cmd->prefix[last] == gu->prefix[last] && cmd->prefix_len > last &&
		    !memcmp(cmd->prefix, gu->prefix, last) && vsim_has(sim, cmd->needs))
			return cmd;
	return NULL;
}

/* False while the command is unknown: not yet, or because the model lacks it. */
static bool identify(struct vsim *sim, const struct gu_command *table, u8 byte)
{
	struct gu *gu = &sim->gu;
	const struct gu_command *cmd;

	gu->prefix[gu->count - 1] = byte;
	cmd = look_up(sim, table);
	if (!cmd) {
		vsim_bad_byte(sim, VSIM_BAD_OPCODE, "no command of the %s has it as byte %u",
			      sim->model->name, gu->count);
	} else if (cmd->prefix_len > gu->count) {
		return false;
	} else if (gu->in_macro && cmd->barred & GU_NOT_IN_MACRO) {
		vsim_bad_byte(sim, VSIM_BAD_OPCODE, "a macro holds a command that it may not");
	} else if (cmd->barred & BIT(gu->state)) {
		vsim_bad_byte(sim, VSIM_BAD_OPCODE, "the command is not valid %s user setup mode",
			      gu->state == GU_SETUP ? "in" : "outside");
	} else {
		gu->command = cmd;
		return true;
	}
	gu->refused = true;
	vsim_gu_end_command(sim);
	return false;
}

static int param_size(char kind)
{
	if (kind == '#' || kind == '@')
		return 3;
	return kind == ':' || kind == '%' || (kind >= 'A' && kind <= 'Z') ? 2 : 1;
}

static int param_value(const struct gu *gu, char kind, int at)
{
	if (param_size(kind) == 3)
		return vsim_gu_triple(gu, at);
	return param_size(kind) == 2 ? vsim_gu_word(gu, at) : gu->args[at];
}

/* The parameter starts at args[@at]. */
static bool param_valid(const struct vsim *sim, char kind, int at)
{
	const struct gu *gu = &sim->gu;
	int width = sim->model->memory_width, height = sim->model->height;
	int value = param_value(gu, kind, at);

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
	case 'A':
		return value < width * height / 8;
	case 'w':
		return value && value < GU_WINDOWS;
	case 'b':
	case 'f':
		return value <= 1;
	case 't':
		return value <= 2;
	case 'q':
		return value <= 3;
	case 'c':
		return value >= ' ';
	case 'd':
		return value >= gu->args[at - 1];
	case '?':
	case '%':
	case '@':
		return gu->command->valid(sim, at, value);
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

/* Executes one byte. @table ends with an empty row. */
void vsim_gu_take(struct vsim *sim, const struct gu_command *table, u8 byte)
{
	struct gu *gu = &sim->gu;

	gu->saver = 0;
	gu->off_at = VSIM_NEVER;
	gu->count++;

	if (gu->data_len) {
		if (gu->command->data)
			gu->command->data(sim, byte);
		gu->data_index++;
	} else {
		if ((!gu->command && !identify(sim, table, byte)) || !take_param(sim, byte))
			return;
		if (!gu->refused && gu->command->run)
			gu->command->run(sim);
	}
	if (gu->refused || gu->data_index >= gu->data_len)
		vsim_gu_end_command(sim);
}
