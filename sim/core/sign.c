// SPDX-License-Identifier: GPL-2.0
/*
 * C5 sign: cutting the bytes into commands, addressing and WEB mode.
 *
 * A sign that is not addressed, or runs a macro, still follows the commands on
 * the line, but obeys only those that begin 1E 1E 1E.
 */
#include "module.h"

#define CONTROL_RUN	3
#define CLEAR_MACROS	0xfe
#define STOP_DISPLAY	0xff
#define RESET_US	500
#define CLEAR_MACROS_US	200000
#define DELAY_MAX_US	3000000

/* With its fixed parameters; 0 if there is no such command. */
static u32 command_length(u8 opcode)
{
	switch (opcode) {
	case SIGN_COLUMN_SET:
	case SIGN_COLUMN_MOVE:
	case SIGN_GRAPHIC:
	case SIGN_EFFECT:
	case SIGN_DELAY:
		return 2;
	case SIGN_MACRO_STORE:
		return 3;
	case SIGN_CONTROL:
		return CONTROL_RUN + 1;
	case SIGN_TEXT_WRITE:
		return 1 + SIGN_CHARACTERS;
	default:
		return opcode >= SIGN_RESET && opcode != 0x1b;
	}
}

static void end_command(struct vsim *sim, struct sign_parser *parser)
{
	vsim_command_done(sim, parser->opcode, parser->length, parser->refused);
	memset(parser, 0, sizeof(*parser));
}

/* A neighbour's bad bytes are the neighbour's to report, and a loop's are reported once. */
static void refuse(struct vsim *sim, struct sign_parser *parser, enum vsim_violation_kind kind,
		   const char *why)
{
	if (parser == &sim->sign.line ? sim->sign.selected : !sim->endless)
		vsim_bad_byte(sim, kind, "%s", why);
	parser->refused = true;
}

static bool is_addressed(const struct vsim *sim, u8 address)
{
	return !address || !sim->set.address || address == sim->set.address;
}

static void control(struct vsim *sim, struct sign_parser *parser, u8 byte)
{
	struct sign *sign = &sim->sign;

	if (parser->count <= CONTROL_RUN) {
		if (byte != SIGN_CONTROL)
			refuse(sim, parser, VSIM_BAD_OPCODE, "1Eh must come three times");
	} else if (byte <= SIGN_MAX_ADDRESS) {
		sign->selected = is_addressed(sim, byte);
		if (!sim->buffered)
			sign->arrivals.selected = sign->selected;
	} else if (byte < CLEAR_MACROS) {
		refuse(sim, parser, VSIM_BAD_OPCODE, "not an address, FEh or FFh");
	} else if (sign->selected && byte == STOP_DISPLAY) {
		vsim_sign_stop(sim);
	} else if (sign->selected && sim->running) {
		sign->ignored += sim->excuse ? 0 : parser->length;
	} else if (sign->selected) {
		vsim_block_us(sim, CLEAR_MACROS_US - SIGN_BYTE_US);
		vsim_eeprom_write(sim, "Macro Clear");
		vsim_macros_erase(&sim->set.macros);
	}
}

static void run_opcode(struct vsim *sim, u8 opcode)
{
	struct sign *sign = &sim->sign;

	switch (opcode) {
	case SIGN_RESET:
		vsim_spend_us(sim, RESET_US - SIGN_BYTE_US);
		vsim_sign_defaults(sim);
		break;
	case SIGN_WRITE_MODE:
		sign->scroll = !sign->scroll;
		break;
	case SIGN_DIRECTION:
		sign->backwards = !sign->backwards;
		break;
	case SIGN_ON_OFF:
		sign->on = !sign->on;
		break;
	case SIGN_INVERT:
		vsim_sign_invert(sim);
		break;
	case SIGN_TEXT_CLEAR:
		memset(sign->text, ' ', sizeof(sign->text));
		break;
	case SIGN_LOOP:
		vsim_sign_loop(sim);
		break;
	default:
		if (opcode >= SIGN_FIRST_MACRO)
			vsim_sign_run_macro(sim, opcode - SIGN_FIRST_MACRO);
		else if (opcode >= SIGN_FIRST_CHARACTER)
			vsim_sign_character(sim, opcode);
	}
}

static void run_parameter(struct vsim *sim, struct sign_parser *parser, u8 byte)
{
	switch (parser->opcode) {
	case SIGN_COLUMN_SET:
		vsim_sign_set_column(sim, byte);
		break;
	case SIGN_COLUMN_MOVE:
		vsim_sign_move_column(sim, byte);
		break;
	case SIGN_GRAPHIC:
		if (parser->count > 2)
			vsim_sign_graphic(sim, byte);
		break;
	case SIGN_TEXT_WRITE:
		sim->sign.text[parser->count - 2] = byte;
		break;
	case SIGN_EFFECT:
		if (!vsim_sign_effect(sim, byte))
			refuse(sim, parser, VSIM_BAD_PARAMETER, "no such effect");
		break;
	case SIGN_MACRO_STORE:
		vsim_sign_store(sim, parser, byte);
		break;
	case SIGN_DELAY:
		vsim_block_us(sim, byte * DELAY_MAX_US / 0xff);
		break;
	}
}

static void begin_command(struct vsim *sim, struct sign_parser *parser, u8 opcode)
{
	bool from_line = parser == &sim->sign.line;

	parser->opcode = opcode;
	parser->total = command_length(opcode);
	parser->ignored = from_line && (!sim->sign.selected || sim->running);
	if (!parser->total)
		refuse(sim, parser, VSIM_BAD_OPCODE, "the sign has no such command");
	else if (!from_line && (opcode == SIGN_MACRO_STORE || opcode == SIGN_CONTROL))
		refuse(sim, parser, VSIM_BAD_OPCODE, "a macro or loop may not hold this command");
}

void vsim_sign_take(struct vsim *sim, struct sign_parser *parser, u8 byte)
{
	struct sign *sign = &sim->sign;

	if (!parser->count++)
		begin_command(sim, parser, byte);
	if ((parser->opcode == SIGN_GRAPHIC && parser->count == 2) ||
	    (parser->opcode == SIGN_MACRO_STORE && parser->count == 3))
		parser->total += byte;
	if (parser->opcode == SIGN_MACRO_STORE && parser->count == 2 && byte < SIGN_FIRST_MACRO)
		refuse(sim, parser, VSIM_BAD_PARAMETER, "not a macro's number");

	if (parser->refused) {
		end_command(sim, parser);
		return;
	}

	if (parser->opcode == SIGN_CONTROL) {
		control(sim, parser, byte);
	} else if (parser->ignored) {
		sign->ignored += sign->selected && !sim->excuse;
	} else {
		if (parser == &sign->line && parser->opcode != SIGN_LOOP)
			vsim_sign_record(sign, byte);
		if (parser->count == 1)
			run_opcode(sim, byte);
		else
			run_parameter(sim, parser, byte);
	}

	if (parser->refused || parser->count >= parser->total) {
		if (parser == &sign->line)
			sign->write_open = false;
		end_command(sim, parser);
	}
}

/* The sign may or may not have cut this command short, and read the rest as commands. */
static void lose_track(struct vsim *sim)
{
	vsim_spoil_all(sim);
	sim->sign.column_open = true;
	sim->sign.write_open = sim->sign.line.count;
}

/* Whether a literal 1E 1E 1E acts when it begins among a command's parameters is open. */
static void watch_control_run(struct vsim *sim, u8 byte)
{
	struct sign *sign = &sim->sign;

	if (byte != SIGN_CONTROL) {
		sign->taken_1e = 0;
		return;
	}
	if (!sign->taken_1e)
		sign->run_began_in_data = sign->line.count;
	if (sign->taken_1e < CONTROL_RUN)
		sign->taken_1e++;
	if (sign->taken_1e == CONTROL_RUN && sign->run_began_in_data)
		lose_track(sim);
	/* Address 1Eh completes the command, and the count starts again. */
	if (sign->line.opcode == SIGN_CONTROL && sign->line.count == CONTROL_RUN)
		sign->taken_1e = 0;
}

static bool web_filters(const struct vsim *sim, u8 byte)
{
	return sim->set.web && (byte == ' ' || byte < SIGN_RESET);
}

static void take_received(struct vsim *sim, u8 byte)
{
	struct sign *sign = &sim->sign;
	struct sign_parser *line = &sign->line;

	watch_control_run(sim, byte);
	line->length++;
	if (web_filters(sim, byte) && line->length == 1) {
		line->opcode = byte;
		end_command(sim, line);
		return;
	}
	if (web_filters(sim, byte))
		lose_track(sim);

	switch (vsim_hex_decode(&sign->hex, &byte)) {
	case HEX_BYTE:
		vsim_sign_take(sim, line, byte);
		break;
	case HEX_BAD:
		refuse(sim, line, VSIM_BAD_HEX, "not a hex digit, after the prefix 60h");
		if (!line->count)
			line->opcode = HEX_PREFIX;
		sign->write_open = false;
		end_command(sim, line);
		break;
	case HEX_MORE:
		break;
	}
}

static void sign_execute(struct vsim *sim, u8 byte)
{
	struct sign *sign = &sim->sign;

	vsim_spend_us(sim, SIGN_BYTE_US);
	if (sign->selected && sign->loop_received <= SIGN_LOOP_BYTES)
		sign->loop_received++;
	take_received(sim, byte);

	/* What waits behind the start of a macro meets a sign that ignores it. */
	while (sim->running && sim->buffered)
		take_received(sim, vsim_dequeue(sim));
}

/* Stop Display acts on arrival, ahead of whatever waits in the buffer. */
static void stop_at_once(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	if (sign->line.opcode == SIGN_GRAPHIC && !sign->line.ignored)
		lose_track(sim);
	memset(&sign->line, 0, sizeof(sign->line));
	sign->hex.pending = 0;
	sign->taken_1e = 0;
	sign->write_open = false;
	sign->selected = true;
	sim->buffered = 0;
	vsim_cut_short(sim, sim->now);

	vsim_sign_stop(sim);
	vsim_spend_us(sim, SIGN_BYTE_US);
	sim->busy_until = sim->ready_at;
	vsim_command_done(sim, SIGN_CONTROL, CONTROL_RUN + 1, false);
}

/* True if the byte ends a literal Stop Display that is meant for this sign. */
static bool stop_arrives(struct vsim *sim, u8 byte)
{
	struct sign_watch *watch = &sim->sign.arrivals;
	enum vsim_hex_result result;
	u8 decoded = byte;

	if (watch->run < CONTROL_RUN) {
		watch->run = byte == SIGN_CONTROL ? watch->run + 1 : 0;
		return false;
	}
	result = vsim_hex_decode(&watch->hex, &decoded);
	if (result != HEX_MORE)
		watch->run = 0;
	if (result == HEX_BYTE && decoded <= SIGN_MAX_ADDRESS)
		watch->selected = is_addressed(sim, decoded);
	return result == HEX_BYTE && byte == STOP_DISPLAY && watch->selected;
}

static bool sign_intercept(struct vsim *sim, u8 byte)
{
	vsim_reply(sim, sim->now, byte);
	if (stop_arrives(sim, byte) && (sim->running || sim->buffered)) {
		stop_at_once(sim);
		return true;
	}
	if (!sim->running)
		return false;
	take_received(sim, byte);
	return true;
}

static void sign_start(struct vsim *sim)
{
	memset(&sim->sign, 0, sizeof(sim->sign));
	sim->sign.selected = !sim->set.address;
	sim->sign.arrivals.selected = sim->sign.selected;
	vsim_sign_defaults(sim);
	vsim_sign_run_macro(sim, 0);
}

static bool sign_effects(const struct vsim *sim)
{
	return sim->now < sim->sign.effect_end;
}

static void sign_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct sign *sign = &sim->sign;

	vsim_print(text, "power=%d\nbrightness=%d\nmid_command=%d\n", sign->on, !sign->faded,
		   sign->line.length > 0);
	if (sign->column_open)
		vsim_print(text, "cursor=unknown\n");
	else
		vsim_print(text, "cursor=%u\n", sign->column);
	vsim_print(text, "scroll=%d\nbackwards=%d\ninverted=%d\ncharacter_delay=%u\n",
		   sign->scroll, sign->backwards, sign->inverted, sign->character_delay);
	vsim_print(text, "address=%u\nselected=%d\nweb=%d\nlooping=%d\n", sim->set.address,
		   sign->selected, sim->set.web, sign->looping);
}

const struct vsim_family_ops vsim_sign_ops = {
	.start = sign_start,
	.intercept = sign_intercept,
	.execute = sign_execute,
	.step = vsim_sign_step,
	.finish = vsim_sign_report_ignored,
	.effects = sign_effects,
	.light = vsim_sign_light,
	.dump = sign_dump,
	.background_macros = true,
};
