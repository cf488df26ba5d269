/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The inside of a simulated module.
 *
 *   bus ──> fault ──> vsim_receive() ──> buffer ──> family ──> memory
 *
 * A family executes one byte at a time and says how long that took.
 */
#ifndef VSIM_MODULE_H
#define VSIM_MODULE_H

#include "sim.h"

#include "dots.h"
#include "gu3000.h"
#include "gu7000.h"
#include "k6.h"
#include "sign.h"

#define VSIM_QUEUE_SIZE		256
#define VSIM_PACKET_SIZE	32
#define VSIM_FULL_LIGHT		255
#define VSIM_MAX_WIDTH		512
#define VSIM_MAX_HEIGHT		128
#define VSIM_BYTE_COLUMNS	256	/* that a one-byte coordinate can name */

struct vsim_text {
	char *buf;
	size_t size, len;
};

struct vsim_family_ops {
	/* Takes on the power-on defaults. */
	void (*start)(struct vsim *sim);
	/* Optional. Empties the flash that is no part of the settings. */
	void (*erase)(struct vsim *sim);
	/* Optional. Sees a byte before the buffer does; true if it took it. */
	bool (*intercept)(struct vsim *sim, u8 byte);
	void (*execute)(struct vsim *sim, u8 byte);
	/* Executes the next stored byte, while sim->running. */
	void (*step)(struct vsim *sim);
	/* Optional. The family's share of the end-of-run check. */
	void (*finish)(struct vsim *sim);
	/* Whether anything but power and brightness changes the look of display memory. */
	bool (*effects)(const struct vsim *sim);
	/* How bright a dot of the glass looks, up to VSIM_FULL_LIGHT. */
	u8 (*light)(const struct vsim *sim, int x, int y);
	void (*dump)(const struct vsim *sim, struct vsim_text *text);
	/* The busy line does not show that a macro runs. */
	bool background_macros;
	/* It shows only whether the buffer has room, and not whether work is left. */
	bool shows_room;
};

extern const struct vsim_family_ops vsim_k6_ops, vsim_gu_ops, vsim_sign_ops;
extern const struct vsim_family_ops vsim_gu3_ops, vsim_dma_ops;

/* A received byte, with what a report about it needs. */
struct vsim_input {
	u32 offset;
	u8 byte;
	bool excused;
};

struct vsim_reply {
	u64 due;
	u8 byte;
};

/* The stored settings that count only from the next start. */
struct vsim_link {
	u32 baud;
	bool parity, odd_parity, buffered, packet, auto_send;
};

struct vsim_line {
	struct vsim_fault fault;
	bool pending, doubling;
};

struct vsim_packet {
	u8 count;		/* bytes so far, header included */
	u8 len, sum;
	bool sum_good;
	struct vsim_input data[VSIM_PACKET_SIZE];
};

struct vsim_spi {
	bool selected, clock_level;
	bool order_proven;
	u8 shift, bits;		/* left over from a stray clock edge */
	u8 dummies;		/* see spi.c */
};

enum vsim_i2c_state {
	VSIM_I2C_IDLE,
	VSIM_I2C_WRITING,
	VSIM_I2C_READING,
};

struct vsim_parallel {
	u8 data;
	bool strobe;
	u64 data_settled, strobe_settled, hold_until;
	u64 fell_at;		/* of /WR */
};

struct vsim_port {
	u8 inputs, latch;	/* a latch bit is an input's pull-up */
	u8 driven, outside;
	bool keys, irq;
	u8 key;
};

struct vsim {
	const struct vsim_model *model;
	const struct vsim_family_ops *ops;
	struct vsim_settings set, original;
	u8 *macro_cursor;	/* where the macro that is arriving goes, if anywhere */
	struct vsim_link link;
	struct vsim_hooks hooks;

	bool powered, in_reset, excuse, host_busy;
	bool running;		/* a macro or loop feeds the family */
	bool endless;		/* and has begun to repeat itself */
	bool halted;		/* it executes nothing more until a power cut */

	u64 now;		/* the latest time seen */
	u64 at;			/* when the byte in hand was taken up */
	u64 ready_at;		/* when the next one can be */
	u64 started_at;
	u64 reset_at;
	u64 busy_from, busy_until;
	bool blocks;		/* the byte in hand does */
	u64 blocked_until;

	struct vsim_line lines[VSIM_DIRECTIONS];
	bool struck;
	u64 struck_at;

	struct vsim_input in_hand;
	struct vsim_input buffer[VSIM_QUEUE_SIZE];
	unsigned int buffer_head, buffered;
	bool crowded;		/* a line that shows room shows that there is none */
	unsigned int late_bytes;	/* that a UART has brought since then */

	struct vsim_reply replies[VSIM_QUEUE_SIZE];
	unsigned int reply_head, reply_count;
	u64 txd_free_at, uart_byte_ns;

	struct vsim_packet packet;
	struct vsim_spi spi;
	enum vsim_i2c_state i2c;
	u64 i2c_stop_at;
	struct vsim_parallel parallel;
	struct vsim_port port;

	struct vsim_counters counters;
	struct vsim_violation kept[VSIM_KEPT_VIOLATIONS], latest;

	union {
		struct k6 k6;
		struct {
			struct gu gu;
			struct gu3 gu3;
		};
		struct gu3_dma dma;
		struct sign sign;
	};

	struct gu3_store *store;	/* NULL but on a GU-3000 */

	/* The glass starts this many 8-dot cells into memory, column by column. */
	u32 origin;
	u8 dots[];		/* row by row, memory_width to a row */
};

static inline bool vsim_has(const struct vsim *sim, u32 features)
{
	return (sim->model->features & features) == features;
}

static inline bool vsim_alive(const struct vsim *sim)
{
	return sim->powered && !sim->in_reset;
}

static inline u64 vsim_later(u64 a, u64 b)
{
	return a > b ? a : b;
}

static inline u64 vsim_earlier(u64 a, u64 b)
{
	return a < b ? a : b;
}

/* Whole periods since @start. */
static inline u64 vsim_periods(const struct vsim *sim, u64 start, u64 period_ns)
{
	return sim->now > start ? div64_u64(sim->now - start, period_ns) : 0;
}

static inline u64 vsim_mod(u64 value, u64 divisor)
{
	return value - div64_u64(value, divisor) * divisor;
}

/* models.c */
const char *vsim_model_make(struct vsim_model *model, int width, int height, const char *suffix);

/* module.c */
void vsim_set_format(struct vsim *sim, u32 baud, bool parity, bool odd_parity);
void vsim_load_link(struct vsim *sim);
void vsim_spend_us(struct vsim *sim, u64 us);
void vsim_block_us(struct vsim *sim, u64 us);
void vsim_cut_short(struct vsim *sim, u64 when);
void vsim_command_done(struct vsim *sim, u8 opcode, u32 length, bool refused);

/* receive.c */
bool vsim_survives(struct vsim *sim, u64 now, u8 *byte);
bool vsim_arrive(struct vsim *sim, u64 now, u8 byte, enum vsim_bus bus);
bool vsim_receive(struct vsim *sim);
void vsim_receive_noise(struct vsim *sim);
void vsim_enqueue(struct vsim *sim, const struct vsim_input *input);
u8 vsim_dequeue(struct vsim *sim);
bool vsim_working(const struct vsim *sim);

/* reply.c */
void vsim_reply(struct vsim *sim, u64 when, u8 byte);
void vsim_reply_noise(struct vsim *sim, u64 when);
bool vsim_take_reply(struct vsim *sim, u8 *byte);
bool vsim_replies_wait(const struct vsim *sim);

/* fault.c */
bool vsim_fault_passes(struct vsim *sim, enum vsim_direction direction, u64 when, u8 *byte);
bool vsim_fault_adds(struct vsim *sim, enum vsim_direction direction, u64 when, u8 *byte);

/* violation.c: the last two name the byte in hand */
__printf(3, 4)
void vsim_violate(struct vsim *sim, enum vsim_violation_kind kind, const char *fmt, ...);
__printf(3, 4)
void vsim_bad_byte(struct vsim *sim, enum vsim_violation_kind kind, const char *fmt, ...);
void vsim_lose(struct vsim *sim, enum vsim_violation_kind kind, const char *why);
void vsim_eeprom_write(struct vsim *sim, const char *what);

/* macros.c */
u8 *vsim_macro_reserve(struct vsim_macros *macros, unsigned int number, unsigned int len,
		       unsigned int capacity);
void vsim_macros_erase(struct vsim_macros *macros);
void vsim_macro_put(struct vsim *sim, u8 byte);

/* packet.c */
void vsim_packet_byte(struct vsim *sim, u8 byte);

/* spi.c */
void vsim_spi_finish(struct vsim *sim);

/* ioport.c */
void vsim_port_configure(struct vsim *sim, u8 inputs, bool keys);
void vsim_port_read(struct vsim *sim);
void vsim_port_dump(const struct vsim *sim, struct vsim_text *text);

/* report.c */
__printf(2, 3) void vsim_print(struct vsim_text *text, const char *fmt, ...);
u8 vsim_glass_dot(const struct vsim *sim, u32 origin, int x, int y);

#endif
