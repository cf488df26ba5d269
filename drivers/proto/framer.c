// SPDX-License-Identifier: GPL-2.0
/* Cuts a stream of bytes into commands, as the module would. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "proto/framer.h"

/**
 * vfd_framer_init() - make the next byte begin a command
 * @framer: the framer
 * @model: whose commands it reads
 */
void vfd_framer_init(struct vfd_framer *framer, const struct vfd_model *model)
{
	*framer = (struct vfd_framer){ .model = model };
}

/**
 * vfd_command_room() - get the length of the longest command that goes in one batch
 * @model: the module
 *
 * Return: bytes on the wire, with every byte as hex if the family has that.
 */
size_t vfd_command_room(const struct vfd_model *model)
{
	size_t width = vfd_model_reach(model);
	size_t data = max_t(size_t, model->family->max_data, (width + 7) * model->height / 8);
	bool hex = model->family->power_on.value[VFD_MODE_HEX];

	return (VFD_HEAD_MAX + data) * (hex ? VFD_HEX_LEN : 1);
}

/**
 * vfd_command_max() - get the length of a model's longest command
 * @model: the module
 *
 * Return: bytes on the wire.
 */
size_t vfd_command_max(const struct vfd_model *model)
{
	return max_t(size_t, vfd_command_room(model), VFD_HEAD_MAX + model->family->max_download);
}

/**
 * vfd_expect_counted() - the expect() of a command whose last argument counts its data
 * @framer: the framer
 *
 * Return: NULL, or why the command cannot be framed.
 */
const char *vfd_expect_counted(struct vfd_framer *framer)
{
	framer->data_left = framer->head[framer->head_len - 1];

	return framer->data_left ? NULL : "a length of 0 may mean none or 256";
}

static bool opcode_begins(const struct vfd_command *command, const u8 *head, unsigned int len)
{
	unsigned int i;

	if (len > command->opcode_len)
		return false;

	for (i = 0; i < len; i++) {
		if (command->opcode_end && i == command->opcode_len - 1U)
			return head[i] >= command->opcode[i] && head[i] <= command->opcode_end;
		if (head[i] != command->opcode[i] && (!i || i != command->any_at))
			return false;
	}
	return true;
}

static const char *begin_command(struct vfd_framer *framer, const struct vfd_command *command)
{
	framer->command = command;
	framer->flags = command->flags;
	framer->args_left = command->args;
	framer->busy_us = command->opcode_us;
	framer->dropped = command->flags & VFD_CMD_DROPPED;

	if (command->flags & VFD_CMD_IN_SETUP && !framer->setup)
		return "it is valid only in user setup mode";
	if (command->flags & VFD_CMD_NOT_IN_SETUP && framer->setup)
		return "it is not valid in user setup mode";
	return NULL;
}

static const char *take_opcode(struct vfd_framer *framer, u8 byte)
{
	const struct vfd_command *command = framer->model->family->commands;

	framer->head[framer->head_len++] = byte;

	for (; command; command = vfd_command_after(command)) {
		if (!opcode_begins(command, framer->head, framer->head_len) ||
		    !vfd_command_applies(command, framer->model) ||
		    (command->when && !command->when(framer, byte)))
			continue;

		if (framer->head_len < command->opcode_len)
			return NULL;
		return begin_command(framer, command);
	}
	return framer->model->family->no_such_opcode ?: "this model has no such opcode";
}

static unsigned int limit_max(const struct vfd_limit *limit, const struct vfd_model *model)
{
	switch (limit->unit) {
	case VFD_UNIT_COLUMNS:
		return vfd_model_reach(model) - 1 + limit->min;
	case VFD_UNIT_ROWS:
		return model->height - 1 + limit->min;
	case VFD_UNIT_BANDS:
		return model->height / 8 - 1 + limit->min;
	default:
		return limit->max;
	}
}

/* Checks the argument, if any, that the latest byte completed. */
static bool arg_in_range(const struct vfd_framer *framer)
{
	unsigned int seen = vfd_args_seen(framer);
	const struct vfd_limit *limit = framer->command->limits;
	unsigned int at, value;

	for (at = 0; limit && limit->size; at += limit->size, limit++) {
		if (at + limit->size != seen)
			continue;

		value = limit->size == 2 ? vfd_arg16(framer, at) : vfd_arg(framer, at);
		return value >= limit->min && value <= limit_max(limit, framer->model);
	}
	return true;
}

static const char *take_arg(struct vfd_framer *framer, u8 byte)
{
	framer->head[framer->head_len++] = byte;

	if (!arg_in_range(framer))
		return "the parameter is out of range";
	if (!--framer->args_left && framer->command->expect)
		return framer->command->expect(framer);
	return NULL;
}

static const char *take_data(struct vfd_framer *framer, u8 byte)
{
	framer->data_left--;
	framer->data_len++;
	framer->busy_us = framer->command->data_us;

	return framer->command->scan ? framer->command->scan(framer, byte) : NULL;
}

static const char *take_decoded(struct vfd_framer *framer, u8 byte)
{
	framer->decoded = byte;

	if (!framer->command)
		return take_opcode(framer, byte);
	if (framer->args_left)
		return take_arg(framer, byte);
	return take_data(framer, byte);
}

/*
 * Returns the value of a digit, or -1. The datasheets show only upper case, unlike
 * hex_to_bin().
 */
static int hex_digit(u8 byte)
{
	if (byte >= '0' && byte <= '9')
		return byte - '0';
	if (byte >= 'A' && byte <= 'F')
		return byte - 'A' + 10;
	return -1;
}

static const char *take_escaped(struct vfd_framer *framer, u8 byte)
{
	int digit = hex_digit(byte);

	if (framer->escaped == 1 && byte == VFD_HEX_PREFIX) {
		framer->escaped = 0;
		return take_decoded(framer, byte);
	}
	if (digit < 0)
		return "bad hex: 60h needs two digits of 0-9 and A-F, or another 60h";

	if (framer->escaped == 1) {
		framer->nibble = digit;
		framer->escaped = 2;
		return NULL;
	}
	framer->escaped = 0;
	return take_decoded(framer, framer->nibble << 4 | digit);
}

static void time_last_byte(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	const struct vfd_command *command = framer->command;

	framer->open_ended = framer->flags & VFD_CMD_OPEN_ENDED;
	if (command->time)
		framer->busy_us = command->time(framer, modes);
	else if (command->last_us)
		framer->busy_us = command->last_us;
}

/**
 * vfd_framer_feed() - take the next byte from the wire
 * @framer: the framer
 * @modes: the module's modes before the command
 * @byte: the byte
 *
 * After VFD_FRAMING_DONE or VFD_FRAMING_ERROR the next byte begins a command.
 *
 * Return: what the byte did to the command.
 */
enum vfd_framing vfd_framer_feed(struct vfd_framer *framer, const struct vfd_modes *modes,
				 u8 byte)
{
	const struct vfd_model *model = framer->model;

	if (!framer->started) {
		vfd_framer_init(framer, model);
		framer->started = true;
		framer->hex = modes->value[VFD_MODE_HEX];
		framer->pen = modes->value[VFD_MODE_PEN];
		framer->encoding = modes->value[VFD_MODE_ENCODING];
		framer->setup = modes->value[VFD_MODE_SETUP];
	}

	framer->busy_us = 0;
	framer->decoded = 0;
	if (framer->escaped)
		framer->error = take_escaped(framer, byte);
	else if (framer->hex && byte == VFD_HEX_PREFIX)
		framer->escaped = 1;
	else
		framer->error = take_decoded(framer, byte);

	if (framer->error) {
		framer->started = false;
		return VFD_FRAMING_ERROR;
	}

	if (framer->command && !framer->args_left && !framer->data_left) {
		framer->started = false;
		time_last_byte(framer, modes);
	}
	framer->busy_us = max_t(u64, framer->busy_us, model->byte_us) + model->scan_us;

	return framer->started ? VFD_FRAMING_MORE : VFD_FRAMING_DONE;
}

static u16 mode_value(const struct vfd_framer *framer, const struct vfd_modes *modes)
{
	const struct vfd_command *command = framer->command;
	unsigned int last = command->opcode_len - 1;

	switch (command->value) {
	case VFD_FROM_ARG:
		return vfd_arg(framer, 0);
	case VFD_FROM_OPCODE:
		return framer->head[last] - command->opcode[last];
	case VFD_TOGGLE:
		return !modes->value[command->mode];
	default:
		return command->value;
	}
}

/**
 * vfd_framer_apply() - change modes as the command just framed does
 * @framer: a framer that has just returned VFD_FRAMING_DONE
 * @modes: the modes
 *
 * Return: a bit for each light mode that the command set.
 */
u32 vfd_framer_apply(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	const struct vfd_command *command = framer->command;

	if (command->effect)
		return command->effect(framer, modes);
	if (!command->mode)
		return 0;

	if (command->value == VFD_TOGGLE)
		modes->value[command->mode] = mode_value(framer, modes);
	else
		vfd_mode_set(modes, command->mode, mode_value(framer, modes));

	return BIT(command->mode) & VFD_LIGHT_MODES;
}
