// SPDX-License-Identifier: GPL-2.0
/* C5 sign: macros, and the loop over the receive buffer. */
#include "module.h"

#define MACRO_NUMBER_US	10000
#define MACRO_DATA_US	5000
#define MACRO_LAST_US	20000

void vsim_sign_store(struct vsim *sim, struct sign_parser *parser, u8 byte)
{
	struct sign *sign = &sim->sign;

	if (parser->count == 2) {
		vsim_block_us(sim, MACRO_NUMBER_US - SIGN_BYTE_US);
		sign->macro_number = byte - SIGN_FIRST_MACRO;
	} else if (parser->count == 3) {
		vsim_eeprom_write(sim, "Macro Store");
		sim->macro_cursor = vsim_macro_reserve(&sim->set.macros, sign->macro_number, byte,
						       sim->model->macro_bytes);
		if (!sim->macro_cursor)
			vsim_bad_byte(sim, VSIM_BAD_PARAMETER, "the macro does not fit the EEPROM");
	} else {
		vsim_block_us(sim, (parser->count < parser->total ? MACRO_DATA_US : MACRO_LAST_US) -
				   SIGN_BYTE_US);
		vsim_macro_put(sim, byte);
	}
}

static bool call_ended(const struct vsim *sim, const struct sign_call *call)
{
	return call->pos >= sim->set.macros.len[call->macro];
}

/* A call in a macro's last byte is a jump, which is how a macro repeats. */
void vsim_sign_run_macro(struct vsim *sim, u8 number)
{
	struct sign *sign = &sim->sign;
	u32 visited = 0;

	if (!sim->set.macros.len[number])
		return;
	if (sign->depth && call_ended(sim, &sign->calls[sign->depth - 1]))
		visited = sign->calls[--sign->depth].visited;
	if (sign->depth == SIGN_MACRO_DEPTH) {
		if (!sim->endless)
			vsim_bad_byte(sim, VSIM_BAD_OPCODE, "macros nest only one level deep");
		return;
	}

	if (visited & BIT(number))
		sim->endless = true;
	sign->calls[sign->depth++] = (struct sign_call){
		.macro = number, .visited = visited | BIT(number),
	};
	sim->running = true;
}

void vsim_sign_record(struct sign *sign, u8 byte)
{
	if (sign->loop_len < SIGN_LOOP_BYTES)
		sign->loop[sign->loop_len++] = byte;
}

void vsim_sign_loop(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	/* The buffer has wrapped since Stop Display, so nothing says where the loop begins. */
	if (sign->loop_received > SIGN_LOOP_BYTES) {
		vsim_spoil_all(sim);
		sign->column_open = true;
		sign->loop_len = 0;
	}
	sign->depth = 0;
	sign->loop_pos = 0;
	sign->looping = true;
	sim->running = true;
	sim->endless = true;
}

/* Bytes that the host meant to be obeyed, since no Stop Display came after them. */
void vsim_sign_report_ignored(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	if (!sign->ignored)
		return;
	sim->counters.lost += sign->ignored;
	vsim_violate(sim, VSIM_LOST_BUSY, "%u bytes before offset %llu met a running macro or loop",
		     sign->ignored, sim->counters.bytes);
	sign->ignored = 0;
}

static void end_program(struct vsim *sim)
{
	memset(&sim->sign.stored, 0, sizeof(sim->sign.stored));
	sim->sign.depth = 0;
	sim->sign.looping = false;
	sim->running = false;
	sim->endless = false;
}

void vsim_sign_stop(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	if (sim->running)
		vsim_cut_short(sim, sim->at);
	end_program(sim);
	sign->ignored = 0;
	sign->loop_len = 0;
	sign->loop_received = 0;
	sign->effect_end = 0;
}

static u8 next_stored_byte(struct vsim *sim)
{
	const struct vsim_macros *macros = &sim->set.macros;
	struct sign *sign = &sim->sign;
	struct sign_call *call;

	if (!sign->depth)
		return sign->loop[sign->loop_pos++];
	call = &sign->calls[sign->depth - 1];
	return macros->data[macros->start[call->macro] + call->pos++];
}

void vsim_sign_step(struct vsim *sim)
{
	struct sign *sign = &sim->sign;

	while (sign->depth && call_ended(sim, &sign->calls[sign->depth - 1]))
		sign->depth--;
	if (!sign->depth && !sign->looping) {
		end_program(sim);
		vsim_sign_report_ignored(sim);
		return;
	}

	vsim_spend_us(sim, SIGN_BYTE_US);
	if (!sign->depth && sign->loop_pos >= sign->loop_len) {
		sign->loop_pos = 0;
		return;
	}
	sim->in_hand.byte = next_stored_byte(sim);
	vsim_sign_take(sim, &sign->stored, sim->in_hand.byte);
}
