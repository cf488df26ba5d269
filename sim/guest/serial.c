// SPDX-License-Identifier: GPL-2.0
/*
 * A serial port's FIFO, shift register and modem lines. The flags rxd-wired,
 * cts-is-busy and dtr-is-reset of the board's node say what is wired.
 */
#include <linux/property.h>

#include "serial.h"

void sim_serial_init(struct sim_serial *serial, struct board *board)
{
	serial->board = board;
	serial->rxd_wired = device_property_read_bool(board->dev, "rxd-wired");
	serial->cts_is_busy = device_property_read_bool(board->dev, "cts-is-busy");
	serial->dtr_is_reset = device_property_read_bool(board->dev, "dtr-is-reset");
	serial->shifter_done = VSIM_NEVER;
	INIT_KFIFO(serial->fifo);
	board->controller = serial;
	sim_serial_set_dtr(serial, false);
}

static enum vsim_parity cflag_parity(tcflag_t cflag)
{
	/* No module takes odd parity, so it stands for every other wrong frame. */
	if ((cflag & CSIZE) != CS8)
		return VSIM_PARITY_ODD;
	if (!(cflag & PARENB))
		return VSIM_PARITY_NONE;
	return cflag & (PARODD | CMSPAR) ? VSIM_PARITY_ODD : VSIM_PARITY_EVEN;
}

void sim_serial_set_format(struct sim_serial *serial, u32 baud, tcflag_t cflag)
{
	u64 bits = tty_get_frame_size(cflag);

	serial->baud = baud;
	serial->parity = cflag_parity(cflag);
	serial->board->frame_ns = DIV_ROUND_UP_ULL(bits * NSEC_PER_SEC, baud);
	serial->auto_cts = cflag & CRTSCTS;
	sim_serial_start(serial);
}

void sim_serial_set_dtr(struct sim_serial *serial, bool asserted)
{
	if (serial->dtr_is_reset)
		vsim_reset_line(serial->board->sim, serial->board->now, asserted);
}

bool sim_serial_cts(struct sim_serial *serial)
{
	struct board *board = serial->board;

	return serial->cts_is_busy &&
	       board_sample_busy(board) != vsim_settings(board->sim)->busy_level;
}

bool sim_serial_is_empty(struct sim_serial *serial)
{
	return serial->shifter_done == VSIM_NEVER && kfifo_is_empty(&serial->fifo);
}

/* Puts the FIFO's next byte on the wire, if one may start now. */
void sim_serial_start(struct sim_serial *serial)
{
	struct board *board = serial->board;

	/* Sampling CTS can itself load the shifter, so that comes first. */
	if (serial->held_until || (serial->auto_cts && !sim_serial_cts(serial)))
		return;
	if (serial->shifter_done != VSIM_NEVER || !kfifo_get(&serial->fifo, &serial->shifter))
		return;

	board->byte_began = board->now;
	serial->shifter_done = board->now + board->frame_ns;
}

/* Drops what the module said while the port was closed. */
void sim_serial_forget_replies(struct sim_serial *serial)
{
	u8 unheard;

	while (vsim_chain_reply(&serial->board->chain, serial->board->now, &unheard))
		;
}

u64 sim_serial_next_step(struct board *board)
{
	struct sim_serial *serial = board->controller;

	return serial->held_until ? serial->held_until : serial->shifter_done;
}

void sim_serial_step(struct board *board)
{
	struct sim_serial *serial = board->controller;

	if (!serial->held_until)
		vsim_chain_byte(&board->chain, board->now, serial->shifter, serial->baud,
				serial->parity);
	serial->held_until = 0;
	serial->shifter_done = VSIM_NEVER;
	sim_serial_start(serial);
}
