// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses a board's habits by three properties of its node, each optional:
 *
 *	host		pi3, pi4 or pi5
 *	controller	mini, 16550, usb, acm or gpio, in place of the host's usual one
 *	uart-clock	in Hz
 *
 * The habits are those of the kernel's drivers: amba-pl011, 8250_bcm2835aux,
 * spi-bcm2835, spi-dw, i2c-bcm2835, i2c-designware and i2c-algo-bit.
 */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/serial_core.h>

#include "habits.h"

#define PL011(hz, size, half) { \
	.type = PORT_AMBA, .clock_hz = (hz), .divider_steps = 64, \
	.fifo = (size), .trigger = (half), .load = U8_MAX, .sleeps = true }

static const struct host {
	const char *name;
	struct habits habits;
} hosts[] = {
	{ "pi3", { .uart = PL011(48000000, 16, 8), .spi_hz = 250000000 } },
	{ "pi4", { .uart = PL011(48000000, 32, 16), .spi_hz = 500000000 } },
	{ "pi5", { .uart = PL011(50000000, 32, 16), .spi_hz = 200000000, .designware = true } },
};

/* Its clock is twice the core's, which is also the SPI controller's. */
static const struct uart_habits mini_uart = {
	.type = PORT_16550, .divider_steps = 1, .fifo = 8, .load = 1,
	.interrupt_only = true, .no_parity = true,
};

static const struct uart_habits pc_uart = {
	.type = PORT_16550A, .clock_hz = 1843200, .divider_steps = 1, .fifo = 16, .load = 16,
	.interrupt_only = true,
};

static int habits_of_host(struct habits *habits, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hosts); i++) {
		if (!strcmp(hosts[i].name, name)) {
			*habits = hosts[i].habits;
			return 0;
		}
	}
	return -EINVAL;
}

static int habits_swap_controller(struct habits *habits, const char *name)
{
	if (!strcmp(name, "mini") && !habits->designware) {
		habits->uart = mini_uart;
		habits->uart.clock_hz = 2 * habits->spi_hz;
	} else if (!strcmp(name, "16550")) {
		habits->uart = pc_uart;
	} else if (!strcmp(name, "usb") || !strcmp(name, "acm")) {
		habits->usb = true;
		habits->acm = !strcmp(name, "acm");
	} else if (!strcmp(name, "gpio")) {
		habits->i2c_gpio = true;
	} else {
		return -EINVAL;
	}
	return 0;
}

int habits_read(struct habits *habits, struct device *dev)
{
	const char *host = hosts[0].name, *controller;

	device_property_read_string(dev, "host", &host);
	if (habits_of_host(habits, host))
		return dev_err_probe(dev, -EINVAL, "no host %s\n", host);

	if (!device_property_read_string(dev, "controller", &controller) &&
	    habits_swap_controller(habits, controller))
		return dev_err_probe(dev, -EINVAL, "no controller %s on a %s\n", controller, host);

	device_property_read_u32(dev, "uart-clock", &habits->uart.clock_hz);
	return 0;
}
