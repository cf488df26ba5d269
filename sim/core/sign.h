/* SPDX-License-Identifier: GPL-2.0 */
/* The C5 sign. */
#ifndef VSIM_SIGN_H
#define VSIM_SIGN_H

#include "dots.h"
#include "hex.h"

#define SIGN_MAX_ADDRESS	0x1f
#define SIGN_CHARACTERS		21
#define SIGN_COLUMNS		256	/* that a column number can name */
#define SIGN_LOOP_BYTES		192
#define SIGN_MACRO_DEPTH	2
#define SIGN_BYTE_US		300

enum sign_opcode {
	SIGN_RESET = 0x10,
	SIGN_WRITE_MODE,
	SIGN_DIRECTION,
	SIGN_ON_OFF,
	SIGN_INVERT,
	SIGN_COLUMN_SET,
	SIGN_COLUMN_MOVE,
	SIGN_GRAPHIC,
	SIGN_TEXT_CLEAR,
	SIGN_TEXT_WRITE,
	SIGN_EFFECT,
	SIGN_MACRO_STORE = 0x1c,
	SIGN_DELAY,
	SIGN_CONTROL,
	SIGN_LOOP,
	SIGN_FIRST_CHARACTER,
	SIGN_FIRST_MACRO = 0xe0,
};

/* The line and a running macro each have a command in progress. */
struct sign_parser {
	u8 opcode;
	u32 count, total;	/* decoded bytes so far, and in all as far as known */
	u32 length;		/* received bytes */
	bool ignored, refused;
};

struct sign_call {
	u8 macro;
	u16 pos;
	u32 visited;		/* the macros that it has gone on to */
};

/* What the receiver makes of 1E 1E 1E as it arrives, ahead of the buffer. */
struct sign_watch {
	u8 run;
	struct vsim_hex hex;
	bool selected;
};

struct sign {
	struct sign_parser line, stored;
	struct vsim_hex hex;
	bool selected;
	struct sign_watch arrivals;
	u8 taken_1e;		/* literal 1Eh bytes in a row, as they are executed */
	bool run_began_in_data;
	u32 ignored;		/* bytes, since the macro or loop began */

	u8 macro_number;
	struct sign_call calls[SIGN_MACRO_DEPTH];
	u8 depth;
	bool looping;
	u16 loop_len, loop_received, loop_pos;
	u8 loop[SIGN_LOOP_BYTES];

	bool scroll, backwards, on, inverted, faded;
	u8 column;
	bool column_open, ran_off;
	bool write_open;	/* the rest of this graphic data */
	u8 character_delay;
	u8 text[SIGN_CHARACTERS];

	u8 effect;
	u64 effect_start, effect_end;
	u8 before_effect[SIGN_COLUMNS];
};

/* sign.c */
void vsim_sign_take(struct vsim *sim, struct sign_parser *parser, u8 byte);

/* sign_macro.c */
void vsim_sign_run_macro(struct vsim *sim, u8 number);
void vsim_sign_record(struct sign *sign, u8 byte);
void vsim_sign_loop(struct vsim *sim);
void vsim_sign_step(struct vsim *sim);
void vsim_sign_stop(struct vsim *sim);
void vsim_sign_report_ignored(struct vsim *sim);
void vsim_sign_store(struct vsim *sim, struct sign_parser *parser, u8 byte);

/* sign_draw.c */
void vsim_sign_defaults(struct vsim *sim);
void vsim_sign_invert(struct vsim *sim);
void vsim_sign_set_column(struct vsim *sim, u8 column);
void vsim_sign_move_column(struct vsim *sim, u8 by);
void vsim_sign_graphic(struct vsim *sim, u8 byte);
void vsim_sign_character(struct vsim *sim, u8 code);
bool vsim_sign_effect(struct vsim *sim, u8 effect);
u8 vsim_sign_light(const struct vsim *sim, int x, int y);

#endif
