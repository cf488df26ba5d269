/* SPDX-License-Identifier: GPL-2.0 */
/* What the simulator needs to run on 6.1, where a UART's queue is a circ_buf. */
#ifndef VSIM_COMPAT_H
#define VSIM_COMPAT_H

#include <linux/serial_core.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define sim_tty_size_t	int
#define sim_tty_ssize_t	int
#else
#define sim_tty_size_t	size_t
#define sim_tty_ssize_t	ssize_t
#endif

#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS	SPI_MASTER_GPIO_SS
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 10, 0)
static inline unsigned int uart_queued(struct uart_port *port)
{
	return uart_circ_chars_pending(&port->state->xmit);
}

static inline unsigned int uart_fifo_get(struct uart_port *port, unsigned char *byte)
{
	struct circ_buf *xmit = &port->state->xmit;

	if (uart_circ_empty(xmit))
		return 0;
	*byte = xmit->buf[xmit->tail];
	uart_xmit_advance(port, 1);
	return 1;
}
#else
static inline unsigned int uart_queued(struct uart_port *port)
{
	return kfifo_len(&port->state->port.xmit_fifo);
}
#endif

#endif
