/* SPDX-License-Identifier: GPL-2.0 */
/* The hardware that a UART and a USB adapter have in common. All of it is under board.lock. */
#ifndef VSIM_SERIAL_H
#define VSIM_SERIAL_H

#include <linux/kfifo.h>
#include <linux/tty.h>

#include "board.h"

#define SERIAL_FIFO_MAX	256

/**
 * struct sim_serial - a transmitter and its modem lines; board.controller points to it
 * @board: the board
 * @rxd_wired: the module's output reaches the host
 * @cts_is_busy: CTS is asserted while the module is ready, else never
 * @dtr_is_reset: the module runs only while DTR is asserted
 * @baud: the rate on the wire
 * @parity: the kind of frame
 * @auto_cts: a byte starts only while CTS is asserted
 * @fifo: the bytes that wait
 * @held_until: no byte starts before this, unless it is 0
 * @shifter: the byte on the wire
 * @shifter_done: when that ends, or VSIM_NEVER while there is none
 */
struct sim_serial {
	struct board *board;
	bool rxd_wired;
	bool cts_is_busy;
	bool dtr_is_reset;

	u32 baud;
	enum vsim_parity parity;
	bool auto_cts;

	DECLARE_KFIFO(fifo, u8, SERIAL_FIFO_MAX);
	u64 held_until;
	u8 shifter;
	u64 shifter_done;
};

void sim_serial_init(struct sim_serial *serial, struct board *board);
void sim_serial_set_format(struct sim_serial *serial, u32 baud, tcflag_t cflag);
void sim_serial_set_dtr(struct sim_serial *serial, bool asserted);
bool sim_serial_cts(struct sim_serial *serial);
bool sim_serial_is_empty(struct sim_serial *serial);
void sim_serial_start(struct sim_serial *serial);
void sim_serial_forget_replies(struct sim_serial *serial);
u64 sim_serial_next_step(struct board *board);
void sim_serial_step(struct board *board);

#endif
