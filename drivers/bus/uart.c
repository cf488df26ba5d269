// SPDX-License-Identifier: GPL-2.0
/* What serdev and the line discipline both need to know of a serial port. */

#include <linux/hrtimer.h>
#include <linux/serial.h>
#include <linux/tty.h>

#include "bus/uart.h"
#include "link/transport.h"

/* The highest rate of a PC's UART. Its others are this over a whole number. */
#define VFD_PC_BAUD_BASE	115200

/*
 * Returns whether the port is a UART of the serial core, which alone among tty drivers
 * sets driver_state. Only such a port is sure to tell when its last byte has left.
 */
bool vfd_uart_is_native(struct tty_struct *tty)
{
	return tty->driver->driver_state;
}

static bool is_pc_uart(struct tty_struct *tty)
{
	struct serial_struct info = { };

	return vfd_uart_is_native(tty) && tty->ops->get_serial &&
	       !tty->ops->get_serial(tty, &info) && info.baud_base == VFD_PC_BAUD_BASE &&
	       info.type >= PORT_8250 && info.type <= PORT_16550A;
}

/*
 * Returns the rate at which the port sends. A driver notes in the settings that it fell
 * back to another rate, but not that its divider misses the one that was asked for.
 */
u32 vfd_uart_baud(struct tty_struct *tty)
{
	u32 baud;

	down_read(&tty->termios_rwsem);
	baud = tty_get_baud_rate(tty);
	up_read(&tty->termios_rwsem);

	if (!baud || baud > VFD_PC_BAUD_BASE || !is_pc_uart(tty))
		return baud;
	return VFD_PC_BAUD_BASE / DIV_ROUND_CLOSEST(VFD_PC_BAUD_BASE, baud);
}

/*
 * Waits, within a limit, until the port's hardware has all that was written, and returns
 * whether it has. It also looks every millisecond, because USB drivers leave the wake-up
 * to a thread of ordinary priority.
 */
bool vfd_uart_hand_over(struct tty_struct *tty)
{
	unsigned int ms;

	for (ms = 0; ms < VFD_UART_TIMEOUT_MS; ms++)
		if (!wait_event_interruptible_hrtimeout(tty->write_wait, !tty_chars_in_buffer(tty),
							ms_to_ktime(1)))
			return true;
	return false;
}
