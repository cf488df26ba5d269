/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A strict simulator of Noritake VFD modules. One struct vsim is one module.
 *
 * The core builds on the host and in a kernel module. It never allocates,
 * sleeps or locks: the caller provides the memory and serialises the calls on
 * one module, which may come from atomic context.
 *
 * It has no clock either. A call that takes @now (in ns, from any origin) first
 * runs the module up to that time; a time earlier than one already seen counts
 * as that one. A call without @now reports the state at the latest time seen.
 */
#ifndef VSIM_SIM_H
#define VSIM_SIM_H

#include "port.h"

#define VSIM_NEVER		(~0ULL)
#define VSIM_MAX_BAUDS		8
#define VSIM_MAX_I2C_ADDRESSES	4
#define VSIM_MAX_CHAIN		31
#define VSIM_MACROS		32
#define VSIM_MACRO_BYTES	1900
#define VSIM_MESSAGE_SIZE	128
#define VSIM_KEPT_VIOLATIONS	16
#define VSIM_DUMP_SIZE		2048
#define VSIM_NAME_SIZE		24
#define VSIM_SWITCHES		64

struct vsim;

/* Models */

enum vsim_family {
	VSIM_K6,
	VSIM_GU7000,
	VSIM_SIGN,
	VSIM_GU3000,
};

enum vsim_bus {
	VSIM_UART,
	VSIM_SPI,
	VSIM_I2C,
	VSIM_PARALLEL,
};

#define VSIM_HAS_RESET		BIT(0)	/* a reset pin */
#define VSIM_HAS_REPLIES	BIT(1)	/* TXD, SOUT or I2C reads */
#define VSIM_HAS_PARITY		BIT(2)
#define VSIM_HAS_SELECT		BIT(3)	/* /SS on the SPI bus */
#define VSIM_HAS_SPI_OPTIONS	BIT(4)	/* edge and bit order can be set */
#define VSIM_HAS_BUFFER_OPTION	BIT(5)	/* the buffer can be switched */
#define VSIM_HAS_PACKETS	BIT(6)
#define VSIM_HAS_EEPROM		BIT(7)	/* K6 and sign macros; on K6 the lock too */
#define VSIM_HAS_PORT		BIT(8)	/* I/O port, keys and /IRQ */
#define VSIM_HAS_ORIENTATION	BIT(9)	/* K6 horizontal graphic bytes */
#define VSIM_HAS_AREA_WRITE	BIT(10)	/* K6 1Fh in every firmware */
#define VSIM_HAS_WINDOWS	BIT(11)	/* K6 1B 80 to 1B 9F */
#define VSIM_HAS_HUGE_FONT	BIT(12)	/* K6 20x28 font */
#define VSIM_HAS_DOT_UNIT	BIT(13)	/* GU-7000 1F 28 64 */
#define VSIM_HAS_HIGH_CODES	BIT(14)	/* K6 characters above 7Fh */
#define VSIM_HAS_PUBLISHED_FONT	BIT(15)	/* a document gives the dots of its 5x7 font */
#define VSIM_HAS_WRITE_STROBE	BIT(16)	/* the parallel port has /WR, not E */
#define VSIM_HAS_ASIAN_FONTS	BIT(17)	/* all four: a 79xx, which also has flash, or a 39xx */
#define VSIM_HAS_B_COMMANDS	BIT(18)	/* what the GU-3900B added */

/* The times in which K6 models differ, in us. */
struct vsim_k6_times {
	u32 scan;
	u32 character;
	u32 macro_number;
	u32 macro_data;
	u32 macro_last;
	u32 macro_check;	/* for each stored byte, at start-up */
	u32 erase;
	u32 setting;		/* lock, key scanning, communications */
	u32 direction;
};

struct vsim_model {
	char name[VSIM_NAME_SIZE];	/* "gu128x64d-k610a8" */
	enum vsim_family family;
	u16 width, height;		/* of the glass, in dots */
	u16 memory_width;		/* with the hidden area */
	u32 features;			/* VSIM_HAS_* */
	u8 buses;			/* BIT(enum vsim_bus) */
	enum vsim_bus factory_bus;
	u32 factory_baud;
	u32 bauds[VSIM_MAX_BAUDS];	/* unused entries are 0 */
	u32 spi_max_hz;
	u8 i2c_addresses[VSIM_MAX_I2C_ADDRESSES];	/* the factory's first */
	u32 i2c_free_ns;		/* from a STOP to the next START */
	u16 buffer_size;		/* of the receive buffer, where it is on */
	u16 macro_bytes;
	u8 top_scroll_speed;		/* of K6 Scroll Speed */
	bool busy_level;		/* of the busy line while busy; PBUSY is always high */
	u32 reset_pulse_ns;
	u32 start_us;			/* from power-on or reset to ready */
	u32 tick_us;			/* the timing unit of a GU-7000 or GU-3000 */
	u8 switches;			/* a GU-3000's memory switches */
	struct vsim_k6_times k6;
};

/*
 * Works out the model from a part number as it is printed, in any letter case.
 * Returns NULL, or the reason why there is no such model.
 */
const char *vsim_model_parse(struct vsim_model *model, const char *label);

/*
 * A list with a sample of each kind, by its names in lower case. Both return
 * NULL for what is not in it. They fill in the list, so call them from one thread.
 */
const struct vsim_model *vsim_model_find(const char *name);
const struct vsim_model *vsim_model_at(unsigned int index);

const char *vsim_bus_name(enum vsim_bus bus);

/* Settings: jumpers, EEPROM contents, and the rules of the run */

struct vsim_macros {
	u16 start[VSIM_MACROS];
	u16 len[VSIM_MACROS];
	u16 used;
	u8 data[VSIM_MACRO_BYTES];
};

/*
 * Over 2 KiB, so not for a kernel stack. The comments give each field's key
 * for vsim_settings_parse(); a flag takes 0 or 1.
 */
struct vsim_settings {
	const struct vsim_model *model;
	enum vsim_bus bus;	/* bus=uart|spi|i2c|parallel */
	u32 baud;		/* baud=N */
	bool parity;		/* parity=none|even */
	bool odd_parity;	/* parity=odd, on a GU-3900B */
	bool spi_falling;	/* spi_edge=rising|falling */
	bool spi_any_rest;	/* spi_rest=drawn|any: the K6 clock's level between bytes */
	bool spi_lsb_first;	/* spi_order=msb|lsb */
	bool spi_select;	/* spi_select: 0 is a GU-7000's synchronous serial */
	u8 i2c_address;		/* i2c_address=N */
	bool parallel_falling;	/* parallel_edge=rising|falling */
	bool buffered;		/* buffer */
	bool packet;		/* packet: implies buffer */
	bool busy_level;	/* busy=low|high: the level while busy */
	bool reset_inverted;	/* reset_inverted: an inverter lies before the reset pin */
	bool sum_decoded;	/* checksum=raw|decoded: how hex escapes count */
	bool published_font;	/* published_font: DS-898-0002's, or on a K6 the K610A4's */
	u8 firmware;		/* firmware=N: 3 gives a K612A4 or K610A4 1Fh */
	u8 address;		/* address=N: up to 31 on a sign, 15 on a GU-3000 */
	bool web;		/* web: a sign's WEB mode */
	bool locked;		/* locked: the K6 EEPROM lock */
	bool auto_send;		/* auto_send: port changes go out unasked */
	bool keys;		/* keys: the port scans a key matrix */
	u8 port_inputs;		/* port_inputs=MASK */
	bool eeprom_writes;	/* eeprom_writes: they are no violation */
	bool powered;		/* powered: whoever makes the module switches it on */
	bool untimed;		/* untimed: see below */
	struct vsim_macros macros;	/* macroN=HEX, N from 0 (a sign's E0h) */

	/* GU-3000 */
	bool dma;		/* dma: Graphic DMA mode, which needs bus=parallel */
	bool dsr;		/* dsr: replies can leave; bus=parallel turns it off */
	u8 byte_us;		/* byte_us=1..255: the time to execute a byte in normal mode */
	u8 switches[VSIM_SWITCHES];	/* switchN=VALUE: the memory switches */
	bool format_from_switches;	/* DIP switch 5 of a B, which baud= and parity= set */

	bool flash_written;	/* of a GU-3000 or a 79xx */

	/* width=N, height=N and memory_width=N make @model point to this copy. */
	struct vsim_model resized;
};

/*
 * An untimed module is ready at once after every byte and reset, so it loses
 * none, and it checks no baud rate, parity, clock rate or pulse width. Effects
 * that run in the background still follow @now.
 */

/* The factory settings. */
void vsim_settings_init(struct vsim_settings *set, const struct vsim_model *model);

/*
 * Applies key=value pairs separated by commas or white space. Returns 0, or
 * -EINVAL with the reason in @err if a pair is malformed or the model cannot
 * be set so.
 */
int vsim_settings_parse(struct vsim_settings *set, const char *text, char *err,
			size_t err_size);

/* Violations */

enum vsim_violation_kind {
	VSIM_LOST_BUSY,		/* byte sent to a busy module without a buffer */
	VSIM_LOST_FULL,		/* byte sent to a full buffer */
	VSIM_LOST_STARTING,	/* byte sent during reset or start-up */
	VSIM_WRONG_BUS,		/* a bus that the module is not set to */
	VSIM_WRONG_BAUD,
	VSIM_WRONG_PARITY,
	VSIM_WRONG_SPI_MODE,	/* also a bit slipped by a stray clock edge */
	VSIM_WRONG_BIT_ORDER,
	VSIM_CLOCK_TOO_FAST,
	VSIM_SETUP_HOLD,	/* also a reset pulse that is too short */
	VSIM_BAD_OPCODE,
	VSIM_BAD_PARAMETER,	/* a value that the datasheet does not define */
	VSIM_BAD_HEX,
	VSIM_BAD_PACKET,
	VSIM_EEPROM_WRITE,
	VSIM_UNKNOWN_DOTS,
	VSIM_VIOLATION_KINDS
};

struct vsim_violation {
	enum vsim_violation_kind kind;
	u64 time;
	char message[VSIM_MESSAGE_SIZE];	/* names the byte and its offset */
};

const char *vsim_violation_name(enum vsim_violation_kind kind);

/* The first VSIM_KEPT_VIOLATIONS, then NULL. vsim_counters() counts them all. */
const struct vsim_violation *vsim_violation_at(const struct vsim *sim, unsigned int index);

/* While @on, an injected fault is to blame: violations only count as excused. */
void vsim_excuse(struct vsim *sim, bool on);

/* Life cycle */

struct vsim_command {
	u64 time;	/* when its last byte was taken up */
	u32 length;	/* in received bytes, hex prefixes included; 0 in a macro */
	u8 opcode;	/* its first byte, decoded */
	bool refused;	/* bad opcode, parameter or hex */
};

/*
 * Each hook may be NULL. A hook may call only those functions that take a
 * const struct vsim, and vsim_excuse().
 */
struct vsim_hooks {
	/* A byte reached the module, in the datasheet's bit order, lost or not. */
	void (*received)(void *ctx, u8 byte);
	/* A command ended and display memory shows its effect. */
	void (*command)(void *ctx, const struct vsim_command *cmd);
	/* A violation that is not excused. */
	void (*violation)(void *ctx, const struct vsim_violation *violation);
	/* A line fault struck, and began an excuse. */
	void (*fault)(void *ctx);
	void *ctx;
};

/* Pass the model that the settings name once they are parsed. */
size_t vsim_size(const struct vsim_model *model);

/*
 * Makes a module, without power, in vsim_size() bytes at @mem, aligned as an
 * allocator would. @set and @hooks (which may be NULL) are copied.
 */
struct vsim *vsim_init(void *mem, const struct vsim_settings *set,
		       const struct vsim_hooks *hooks);

/* The settings as stored now; commands that write the EEPROM change them. */
const struct vsim_settings *vsim_settings(const struct vsim *sim);

/* Takes back every write to the EEPROM, with effect at once. It resets nothing else. */
void vsim_restore(struct vsim *sim, u64 now);

/* Without power a module ignores its inputs and all its outputs are low. */
void vsim_power(struct vsim *sim, u64 now, bool on);

/* The level on the reset pin, which is active low and starts high. */
void vsim_reset_line(struct vsim *sim, u64 now, bool level);

void vsim_advance(struct vsim *sim, u64 now);

/* The latest time seen. */
u64 vsim_now(const struct vsim *sim);

/*
 * True once every byte received has been executed and the module is ready. A
 * macro or loop that repeats for ever is never idle.
 */
bool vsim_idle(const struct vsim *sim);

/*
 * The end-of-run check: executes what the buffer still holds, reports unknown
 * dots on the glass, and returns the number of violations of the whole run.
 * It may run the module past @now.
 */
u64 vsim_finish(struct vsim *sim, u64 now);

/* Lines and when they change */

/*
 * Electrical level. It shows busy only 20 us after the byte that caused it; on
 * a port with /WR, 100 ns (PBUSY) or 500 ns (RDY) after.
 */
bool vsim_busy_line(struct vsim *sim, u64 now);

/*
 * Given no further input, nothing of the kind happens before the time
 * returned, which is later than the latest time seen, or VSIM_NEVER. It need
 * not happen then: look, and ask again. Ask again after any input too.
 *
 * vsim_next_reply() is the exception: it returns a time already seen while
 * vsim_uart_reply() has a byte to give.
 */
u64 vsim_next_busy_change(const struct vsim *sim);
u64 vsim_next_reply(const struct vsim *sim);
u64 vsim_next_event(const struct vsim *sim);	/* either, /IRQ, the port, idleness */

/* UART */

enum vsim_parity {
	VSIM_PARITY_NONE,
	VSIM_PARITY_EVEN,
	VSIM_PARITY_ODD,
};

/* A byte whose stop bit ends at @now. */
void vsim_uart_byte(struct vsim *sim, u64 now, u8 byte, u32 baud, enum vsim_parity parity);

/*
 * Takes the next byte from TXD (a reply, or a sign's echo) if its stop bit has
 * ended. Bytes that nobody takes are dropped, oldest first, after 256.
 */
bool vsim_uart_reply(struct vsim *sim, u64 now, u8 *byte);

/* HB, or a sign's CTS: replies wait while @busy. It starts as not busy. */
void vsim_host_busy(struct vsim *sim, u64 now, bool busy);

/* A UART line with one module of any model, or with several signs */

enum vsim_wiring {
	VSIM_SIDE_BY_SIDE,	/* all hear the host; any shows it busy, the first replies */
	VSIM_DAISY,		/* each hears the echo of the one before; the last replies */
	VSIM_DAISY_HANDSHAKE,	/* and holds its echo back while the next is busy */
};

/* Zero it, fill in the first three, and call vsim_chain_notice(). */
struct vsim_chain {
	struct vsim *modules[VSIM_MAX_CHAIN];
	unsigned int count;
	enum vsim_wiring wiring;

	u64 now, next;
	u64 due[VSIM_MAX_CHAIN];
};

/*
 * To act on one module of a chain, first advance the chain to that time, and
 * afterwards call this.
 */
void vsim_chain_notice(struct vsim_chain *chain);

/* As the functions of like name for one module. */
void vsim_chain_advance(struct vsim_chain *chain, u64 now);
void vsim_chain_byte(struct vsim_chain *chain, u64 now, u8 byte, u32 baud, enum vsim_parity parity);
bool vsim_chain_reply(struct vsim_chain *chain, u64 now, u8 *byte);
bool vsim_chain_busy_line(struct vsim_chain *chain, u64 now);
bool vsim_chain_idle(const struct vsim_chain *chain);
u64 vsim_chain_next_busy_change(const struct vsim_chain *chain);
u64 vsim_chain_next_reply(const struct vsim_chain *chain);
u64 vsim_chain_next_event(const struct vsim_chain *chain);

/* SPI, and the GU-7000's synchronous serial */

struct vsim_spi_format {
	u32 hz;
	u8 mode;	/* 0 to 3 */
	bool lsb_first;	/* what the controller does, not what software did */
};

/* /SS, which starts selected, as if tied low. Models without it ignore this. */
void vsim_spi_select(struct vsim *sim, u64 now, bool selected);

/*
 * The level at which SCK rests, low at first. A change is a clock edge, and a
 * selected module takes it for a bit. vsim_spi_byte() sets the level of its
 * mode, so call this only to change it earlier, such as before selecting.
 */
void vsim_spi_clock_idle(struct vsim *sim, u64 now, bool level);

/* A byte whose last clock ends at @now. Returns what the controller reads. */
u8 vsim_spi_byte(struct vsim *sim, u64 now, u8 mosi, const struct vsim_spi_format *format);

/* I2C: @now is the ninth clock, and true is an ACK */

#define VSIM_I2C_ADDRESS	0x38	/* of the K6 family */

bool vsim_i2c_start(struct vsim *sim, u64 now, u8 address, bool read, u32 hz);
bool vsim_i2c_write(struct vsim *sim, u64 now, u8 byte);
u8 vsim_i2c_read(struct vsim *sim, u64 now);
void vsim_i2c_stop(struct vsim *sim, u64 now);

/* Parallel port: the levels on the data lines and E, low at first, or on /WR, high at first */

void vsim_parallel_data(struct vsim *sim, u64 now, u8 levels);
void vsim_parallel_strobe(struct vsim *sim, u64 now, bool level);

/* A whole write within no time, so only for an untimed module. */
void vsim_parallel_byte(struct vsim *sim, u64 now, u8 byte);

/* I/O port and keys */

/* Drives the lines in @mask from outside and lets the others float. */
void vsim_port_drive(struct vsim *sim, u64 now, u8 mask, u8 levels);
u8 vsim_port_levels(struct vsim *sim, u64 now);

/* Presses the key that reads as @code. Key 1 is 03h; no other is documented. */
void vsim_key_press(struct vsim *sim, u64 now, u8 code);

/* Electrical level of /IRQ: low from a key or input change until Read Port. */
bool vsim_irq_line(struct vsim *sim, u64 now);

/* Line faults, on any bus */

enum vsim_direction {
	VSIM_IN,	/* to the module */
	VSIM_OUT,
	VSIM_DIRECTIONS
};

enum vsim_fault_kind {
	VSIM_DROP,
	VSIM_FLIP,	/* the bits that are set in the value */
	VSIM_DOUBLE,
	VSIM_INSERT,	/* the value, without waiting for another byte */
};

struct vsim_fault {
	enum vsim_fault_kind kind;
	u32 skip;	/* bytes that pass unharmed first */
	u8 value;
};

/*
 * Replaces the fault that is pending in that direction. When it strikes it
 * turns vsim_excuse() on. Returns -EINVAL if no byte can go that way.
 */
int vsim_fault_arm(struct vsim *sim, u64 now, enum vsim_direction direction,
		   const struct vsim_fault *fault);

/* Forgets pending faults and the last strike, but ends no excuse. */
void vsim_fault_clear(struct vsim *sim);

/* What the module shows */

/*
 * Each image function writes a whole file, header included, and returns its
 * length, which depends only on the model. If @size is less than that it
 * writes nothing, so (NULL, 0) asks for the length.
 */

/* The visible part of display memory as P4 PBM; a set bit is a lit dot. */
size_t vsim_glass_pbm(const struct vsim *sim, u8 *buf, size_t size);

/* The same, with a set bit for each dot that depends on an open point. */
size_t vsim_unknown_pbm(const struct vsim *sim, u8 *buf, size_t size);

/* What a person sees, as P5 PGM: power, brightness, windows, blink, cursor. */
size_t vsim_view_pgm(const struct vsim *sim, u8 *buf, size_t size);

u32 vsim_unknown_dots(const struct vsim *sim);

enum vsim_dot {
	VSIM_DARK,
	VSIM_LIT,
	VSIM_UNKNOWN,
};

/* One dot of display memory, hidden area included. Dark outside it. */
enum vsim_dot vsim_dot(const struct vsim *sim, int x, int y);

/* Since vsim_init(); neither reset nor power clears them. */
struct vsim_counters {
	u64 bytes;		/* received, lost ones included */
	u64 lost;
	u64 commands;
	u64 replies;		/* bytes */
	u64 eeprom_writes;	/* commands that changed it */
	u64 starts;		/* power-ons and pulses on the reset pin */
	u64 busy_ns;		/* spent executing */
	u64 blocked_ns;		/* of which in delays, effects, macros and EEPROM writes */
	u64 faults;		/* that struck */
	u64 buffer_peak;
	u64 flips;		/* changes of the start address in Graphic DMA mode */
	u64 torn_flips;		/* of which out of step with the refresh */
	u64 torn_bytes;		/* that changed dots of the glass in that mode, not hidden ones */
	u64 violations;
	u64 excused;
	u64 by_kind[VSIM_VIOLATION_KINDS];
};

const struct vsim_counters *vsim_counters(const struct vsim *sim);

/*
 * Modes and counters as key=value lines, cut to @size with a final NUL;
 * VSIM_DUMP_SIZE always suffices. Returns the length without the NUL.
 */
size_t vsim_dump(const struct vsim *sim, char *buf, size_t size);

#endif
