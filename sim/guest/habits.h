/* SPDX-License-Identifier: GPL-2.0 */
/* How the controllers of each Raspberry Pi, and the ones that can be added to it, differ. */
#ifndef VSIM_HABITS_H
#define VSIM_HABITS_H

#include <linux/types.h>

struct device;

/**
 * struct uart_habits - a UART of the serial core
 * @type: its PORT_* number
 * @clock_hz: sixteen times its highest baud rate
 * @divider_steps: the steps of its divider from one whole number to the next
 * @fifo: the size of its transmit FIFO
 * @trigger: it interrupts when that holds no more than this
 * @load: the most bytes that its driver adds at a time
 * @interrupt_only: a write only enables the interrupt, whose handler then sends
 * @sleeps: it has runtime PM, so the serial core defers a write after 500 ms of silence
 * @no_parity: it has no parity bit
 */
struct uart_habits {
	unsigned int type;
	u32 clock_hz;
	u8 divider_steps;
	u8 fifo;
	u8 trigger;
	u8 load;
	bool interrupt_only;
	bool sleeps;
	bool no_parity;
};

/**
 * struct habits - the controllers that a module may be wired to
 * @uart: the UART
 * @usb: the serial port is a USB adapter instead
 * @acm: that adapter is of the class CDC-ACM
 * @spi_hz: the clock that the SPI controller divides
 * @designware: SPI and I2C are DesignWare's, not Broadcom's
 * @i2c_gpio: I2C is i2c-gpio instead
 */
struct habits {
	struct uart_habits uart;
	bool usb;
	bool acm;
	u32 spi_hz;
	bool designware;
	bool i2c_gpio;
};

int habits_read(struct habits *habits, struct device *dev);

#endif
