/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A board is one simulated module, or a chain of signs, together with the bus
 * controller and the GPIO chip that it is wired to.
 *
 * Nothing runs in step with the wire. Whoever looks at a board first brings it
 * up to date, replaying what has happened since with exact times, and the one
 * timer is set only for moments at which the host is owed an interrupt.
 *
 * Lock order: the UART's port lock or the interrupt's descriptor lock, then
 * board.lock. So no interrupt is raised and no tty called under board.lock.
 */
#ifndef VSIM_BOARD_H
#define VSIM_BOARD_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "../core/sim.h"
#include "habits.h"

#define BOARD_MAX	32

/* The lines of the GPIO chip. scripts/lib/devicetree.sh has the same numbers. */
enum board_line {
	BOARD_LINE_BUSY,
	BOARD_LINE_RESET,
	BOARD_LINE_ENABLE,	/* E, or /WR */
	BOARD_LINE_D0,
	BOARD_LINE_IRQ = BOARD_LINE_D0 + 8,
	BOARD_LINE_SELECT,
	BOARD_LINES
};

struct board;

/**
 * struct board_bus - a kind of bus controller
 * @add: registers the controller, with devres
 * @next_step: when the wire next does something, or VSIM_NEVER
 * @step: does that; board.now is the time that @next_step gave
 * @watches_busy: whether each change of the busy line matters now
 * @busy_changed: the busy line changed at board.now
 * @next_interrupt: when @interrupt should run, or VSIM_NEVER
 * @interrupt: the controller's handler
 * @plug: adds or removes the controller, in process context
 *
 * Only @add is required. All but @add, @interrupt and @plug run under
 * board.lock.
 */
struct board_bus {
	int (*add)(struct board *board);
	u64 (*next_step)(struct board *board);
	void (*step)(struct board *board);
	bool (*watches_busy)(struct board *board);
	void (*busy_changed)(struct board *board);
	u64 (*next_interrupt)(struct board *board);
	void (*interrupt)(struct board *board);
	int (*plug)(struct board *board, bool in);
};

/* Every byte received, in pages. It only grows. */
struct wire_log {
	struct list_head pages;
	size_t len;
	u64 dropped;
};

/* The traffic since the "mark" command. */
struct board_mark {
	u64 bytes;
	u64 first_ns;
	u64 last_ns;
};

enum board_busy {
	BOARD_BUSY_FREE,
	BOARD_BUSY_LOW,
	BOARD_BUSY_HIGH,
};

struct board_faults {
	enum board_busy busy;
	bool absent;		/* nobody answers on the I2C bus */
	u32 errors;		/* transfers still to fail; U32_MAX for all */
	u32 nacks;		/* I2C data bytes still to be declined; likewise */
	u64 failed;		/* transfers that those three have spoilt */
	u32 late_us;		/* the most by which a transmit interrupt or USB packet is late */
	u32 hold_us;		/* the longest that a USB adapter sits on bytes */
	bool excused;
};

/* A line that the module drives, and that can interrupt. */
struct board_input {
	bool level;		/* as last sampled */
	unsigned int type;	/* IRQ_TYPE_EDGE_* */
	unsigned int edges;	/* the same while unmasked, else 0 */
	bool pending;
};

/* What is behind one /sim/N. It changes under board.lock. */
struct board_module {
	struct board *board;
	struct vsim *sim;
	bool eeprom_allowed;
	u64 violations;
	struct vsim_violation kept[VSIM_KEPT_VIOLATIONS];
	struct board_mark mark;
	struct wire_log wire;
};

struct board {
	struct device *dev;
	u32 index;
	struct habits habits;
	struct board_module *modules[VSIM_MAX_CHAIN];
	const struct board_bus *bus;
	void *controller;
	struct irq_domain *irq_domain;
	struct hrtimer timer;

	spinlock_t lock;	/* guards what follows, and the controller's state */
	struct vsim_chain chain;
	struct vsim *sim;	/* the chain's first, and on any bus but a UART its only */
	u64 now;		/* how far the simulation has come */
	u64 alarm;		/* when the timer fires, or VSIM_NEVER */
	u64 byte_began;		/* the start of the byte now on the wire */
	u64 frame_ns;		/* of a UART's byte */

	struct board_input busy, irq;
	struct board_faults faults;
	struct rnd_state random;
};

/* clock.c */
int board_clock_add(struct board *board);
void board_enter(struct board *board, unsigned long *flags) __acquires(&board->lock);
void board_leave(struct board *board, unsigned long *flags) __releases(&board->lock);
bool board_sample_busy(struct board *board);
bool board_sample_irq(struct board *board);
void board_flush_interrupt(struct board *board);
void board_sleep_until(u64 time);
u64 board_lateness(struct board *board, u32 most_us);

/* control.c */
int board_command(struct board_module *module, char *line);
void board_update_excuse(struct board *board);
bool board_fault_strikes(struct board *board, u32 *left);
bool board_transfer_fails(struct board *board);

/* files.c */
int board_files_add(struct board *board, struct dentry *root);

/* gpio.c */
int board_gpio_add(struct board *board);

/* wire.c */
int wire_log_init(struct device *dev, struct wire_log *log);
void wire_log_append(struct wire_log *log, u8 byte);
void wire_log_copy(const struct wire_log *log, u8 *buf, size_t len);

/* uart.c, usb.c, spi.c, i2c.c */
extern const struct board_bus board_uart, board_usb, board_spi, board_i2c;
int board_uart_register(void);
void board_uart_unregister(void);
int board_usb_register(void);
void board_usb_unregister(void);

#endif
