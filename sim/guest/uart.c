// SPDX-License-Identifier: GPL-2.0
/*
 * A UART that behaves as the Raspberry Pi 3's PL011 does: a FIFO of 16 that
 * asks for more when half empty, a receive time-out of 32 bits, and CTS obeyed
 * in hardware, byte by byte. Flags of the board's node say what is wired:
 *
 *	rxd-wired	the module's output reaches the host
 *	cts-is-busy	CTS is asserted while the module is ready, else never
 *	dtr-is-reset	the module runs only while DTR is asserted
 */
#include <linux/kfifo.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/serial.h>
#include <linux/serial_core.h>
#include <linux/tty_flip.h>

#include "board.h"
#include "compat.h"

#define FIFO_SIZE	16
#define FIFO_TRIGGER	(FIFO_SIZE / 2)
#define RX_TIMEOUT_BITS	32
#define MIN_BAUD	50
#define MAX_BAUD	3000000

struct sim_uart {
	struct uart_port port;
	struct board *board;
	bool rxd_wired;
	bool cts_is_busy;
	bool dtr_is_reset;

	struct mutex plug_lock;	/* guards plugged; the rest is under board.lock */
	bool plugged;

	u32 baud;
	enum vsim_parity parity;
	u64 rx_timeout_ns;
	bool auto_cts;

	DECLARE_KFIFO(fifo, u8, FIFO_SIZE);
	u8 shifter;
	u64 shifter_done;	/* VSIM_NEVER while it is empty */
	u64 rx_due;		/* when the replies waiting are handed over */

	bool open;
	bool tx_irq;
	bool rx_irq;
	bool modem_irq;
	bool cts_changed;
};

static struct uart_driver sim_uart_driver = {
	.owner = THIS_MODULE,
	.driver_name = "vfd-sim",
	.dev_name = "ttyVSIM",
	.nr = BOARD_MAX,
};

static struct sim_uart *to_sim_uart(struct uart_port *port)
{
	return container_of(port, struct sim_uart, port);
}

/* The hardware, under board.lock */

static bool cts_asserted(struct sim_uart *uart)
{
	struct board *board = uart->board;

	return uart->cts_is_busy &&
	       board_sample_busy(board) != vsim_settings(board->sim)->busy_level;
}

static void shifter_load(struct sim_uart *uart)
{
	struct board *board = uart->board;

	/* Sampling CTS can itself load the shifter, so that comes first. */
	if (uart->auto_cts && !cts_asserted(uart))
		return;
	if (uart->shifter_done != VSIM_NEVER || !kfifo_get(&uart->fifo, &uart->shifter))
		return;

	board->byte_began = board->now;
	uart->shifter_done = board->now + board->frame_ns;
}

static u64 sim_uart_next_step(struct board *board)
{
	struct sim_uart *uart = board->controller;

	return uart->shifter_done;
}

static void sim_uart_step(struct board *board)
{
	struct sim_uart *uart = board->controller;

	vsim_chain_byte(&board->chain, board->now, uart->shifter, uart->baud, uart->parity);
	uart->shifter_done = VSIM_NEVER;
	shifter_load(uart);
}

static bool sim_uart_watches_busy(struct board *board)
{
	struct sim_uart *uart = board->controller;

	return uart->cts_is_busy &&
	       (uart->modem_irq || (uart->auto_cts && !kfifo_is_empty(&uart->fifo)));
}

static void sim_uart_busy_changed(struct board *board)
{
	struct sim_uart *uart = board->controller;

	if (!uart->cts_is_busy)
		return;

	uart->cts_changed = uart->modem_irq;
	shifter_load(uart);
}

static u64 next_tx_interrupt(struct sim_uart *uart)
{
	unsigned int level = kfifo_len(&uart->fifo);

	if (!uart->tx_irq)
		return VSIM_NEVER;
	if (level <= FIFO_TRIGGER)
		return uart->board->now;
	if (uart->shifter_done == VSIM_NEVER)
		return VSIM_NEVER;
	return uart->shifter_done + (level - FIFO_TRIGGER - 1) * uart->board->frame_ns;
}

static u64 next_rx_interrupt(struct sim_uart *uart)
{
	struct board *board = uart->board;
	u64 reply;

	if (!uart->rx_irq)
		return VSIM_NEVER;

	reply = vsim_chain_next_reply(&board->chain);
	if (reply <= board->now) {
		uart->rx_due = min(uart->rx_due, reply + uart->rx_timeout_ns);
		return uart->rx_due;
	}

	/* The byte being sent may ask for a reply, so look again after it. */
	reply = min(reply, uart->shifter_done);
	return reply == VSIM_NEVER ? reply : reply + uart->rx_timeout_ns;
}

static u64 sim_uart_next_interrupt(struct board *board)
{
	struct sim_uart *uart = board->controller;

	if (!uart->open)
		return VSIM_NEVER;
	if (uart->cts_changed)
		return board->now;
	return min(next_tx_interrupt(uart), next_rx_interrupt(uart));
}

/* The driver, under the port lock */

static void sim_uart_start_tx(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;
	u8 byte;

	board_enter(uart->board, &flags);
	while (!kfifo_is_full(&uart->fifo)) {
		if (port->x_char) {
			byte = port->x_char;
			port->x_char = 0;
			port->icount.tx++;
		} else if (uart_tx_stopped(port) || !uart_fifo_get(port, &byte)) {
			break;
		}
		kfifo_put(&uart->fifo, byte);
		shifter_load(uart);
	}
	uart->tx_irq = kfifo_is_full(&uart->fifo);
	board_leave(uart->board, &flags);

	if (uart_queued(port) < WAKEUP_CHARS)
		uart_write_wakeup(port);
}

static void sim_uart_interrupt(struct board *board)
{
	struct sim_uart *uart = board->controller;
	struct uart_port *port = &uart->port;
	unsigned long port_flags, flags;
	bool refill, cts_changed, cts;
	u8 replies[FIFO_SIZE];
	size_t count = 0;

	uart_port_lock_irqsave(port, &port_flags);
	board_enter(board, &flags);
	while (uart->rx_irq && count < FIFO_SIZE &&
	       vsim_chain_reply(&board->chain, board->now, &replies[count]))
		count++;
	uart->rx_due = VSIM_NEVER;
	refill = next_tx_interrupt(uart) <= board->now;
	cts = cts_asserted(uart);
	cts_changed = uart->cts_changed;
	uart->cts_changed = false;
	board_leave(board, &flags);

	if (count) {
		port->icount.rx += count;
		tty_insert_flip_string(&port->state->port, replies, count);
		tty_flip_buffer_push(&port->state->port);
	}
	if (cts_changed) {
		uart_handle_cts_change(port, cts);
		wake_up_interruptible(&port->state->port.delta_msr_wait);
	}
	if (refill)
		sim_uart_start_tx(port);
	uart_port_unlock_irqrestore(port, port_flags);
}

static void set_flag(struct sim_uart *uart, bool *flag, bool value)
{
	unsigned long flags;

	board_enter(uart->board, &flags);
	board_sample_busy(uart->board);
	*flag = value;
	board_leave(uart->board, &flags);
}

static void sim_uart_stop_tx(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);

	set_flag(uart, &uart->tx_irq, false);
}

static void sim_uart_stop_rx(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);

	set_flag(uart, &uart->rx_irq, false);
}

static void sim_uart_enable_ms(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);

	set_flag(uart, &uart->modem_irq, true);
}

static unsigned int sim_uart_get_mctrl(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;
	bool cts;

	board_enter(uart->board, &flags);
	cts = cts_asserted(uart);
	board_leave(uart->board, &flags);
	return cts ? TIOCM_CTS : 0;
}

static void sim_uart_set_mctrl(struct uart_port *port, unsigned int mctrl)
{
	struct sim_uart *uart = to_sim_uart(port);
	struct board *board = uart->board;
	unsigned long flags;

	if (!uart->dtr_is_reset)
		return;

	board_enter(board, &flags);
	vsim_reset_line(board->sim, board->now, mctrl & TIOCM_DTR);
	board_leave(board, &flags);
}

/* The driver, without the port lock */

static unsigned int sim_uart_tx_empty(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;
	bool empty;

	board_enter(uart->board, &flags);
	empty = uart->shifter_done == VSIM_NEVER && kfifo_is_empty(&uart->fifo);
	board_leave(uart->board, &flags);
	return empty ? TIOCSER_TEMT : 0;
}

static int sim_uart_startup(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	struct board *board = uart->board;
	unsigned long flags;
	u8 unheard;

	board_enter(board, &flags);
	while (vsim_chain_reply(&board->chain, board->now, &unheard))
		;
	uart->rx_due = VSIM_NEVER;
	uart->rx_irq = uart->rxd_wired;
	uart->open = true;
	board_leave(board, &flags);
	return 0;
}

static void sim_uart_shutdown(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;

	board_enter(uart->board, &flags);
	kfifo_reset(&uart->fifo);
	uart->open = false;
	uart->tx_irq = false;
	uart->rx_irq = false;
	uart->modem_irq = false;
	uart->cts_changed = false;
	board_leave(uart->board, &flags);
	board_flush_interrupt(uart->board);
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

static void sim_uart_set_termios(struct uart_port *port, struct ktermios *termios,
				 const struct ktermios *old)
{
	unsigned int baud = uart_get_baud_rate(port, termios, old, MIN_BAUD, MAX_BAUD);
	struct sim_uart *uart = to_sim_uart(port);
	tcflag_t cflag = termios->c_cflag;
	unsigned long port_flags, flags;

	uart_port_lock_irqsave(port, &port_flags);
	uart_update_timeout(port, cflag, baud);
	if (cflag & CRTSCTS)
		port->status |= UPSTAT_AUTOCTS;
	else
		port->status &= ~UPSTAT_AUTOCTS;

	board_enter(uart->board, &flags);
	uart->baud = baud;
	uart->parity = cflag_parity(cflag);
	uart->board->frame_ns = port->frame_time;
	uart->rx_timeout_ns = div_u64((u64)RX_TIMEOUT_BITS * NSEC_PER_SEC, baud);
	uart->auto_cts = cflag & CRTSCTS;
	shifter_load(uart);
	board_leave(uart->board, &flags);
	uart_port_unlock_irqrestore(port, port_flags);
}

static const char *sim_uart_type(struct uart_port *port)
{
	return "simulated UART";
}

static const struct uart_ops sim_uart_ops = {
	.tx_empty = sim_uart_tx_empty,
	.set_mctrl = sim_uart_set_mctrl,
	.get_mctrl = sim_uart_get_mctrl,
	.stop_tx = sim_uart_stop_tx,
	.start_tx = sim_uart_start_tx,
	.stop_rx = sim_uart_stop_rx,
	.enable_ms = sim_uart_enable_ms,
	.startup = sim_uart_startup,
	.shutdown = sim_uart_shutdown,
	.set_termios = sim_uart_set_termios,
	.type = sim_uart_type,
};

static int sim_uart_plug(struct board *board, bool in)
{
	struct sim_uart *uart = board->controller;
	int ret = 0;

	mutex_lock(&uart->plug_lock);
	if (in && !uart->plugged) {
		uart->port = (struct uart_port) {
			.dev = board->dev,
			.ops = &sim_uart_ops,
			.line = board->index,
			.type = PORT_GENERIC,
			.iotype = UPIO_MEM,
			.fifosize = FIFO_SIZE,
			.uartclk = MAX_BAUD * 16,
		};
		ret = uart_add_one_port(&sim_uart_driver, &uart->port);
	} else if (!in && uart->plugged) {
		uart_remove_one_port(&sim_uart_driver, &uart->port);
	}
	if (!ret)
		uart->plugged = in;
	mutex_unlock(&uart->plug_lock);
	return ret;
}

static void sim_uart_remove(void *board)
{
	sim_uart_plug(board, false);
}

static int sim_uart_add(struct board *board)
{
	struct device *dev = board->dev;
	struct sim_uart *uart;
	int ret;

	uart = devm_kzalloc(dev, sizeof(*uart), GFP_KERNEL);
	if (!uart)
		return -ENOMEM;

	uart->board = board;
	uart->rxd_wired = device_property_read_bool(dev, "rxd-wired");
	uart->cts_is_busy = device_property_read_bool(dev, "cts-is-busy");
	uart->dtr_is_reset = device_property_read_bool(dev, "dtr-is-reset");
	uart->shifter_done = VSIM_NEVER;
	INIT_KFIFO(uart->fifo);
	mutex_init(&uart->plug_lock);
	board->controller = uart;

	if (uart->dtr_is_reset)
		vsim_reset_line(board->sim, board->now, false);

	ret = sim_uart_plug(board, true);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, sim_uart_remove, board);
}

const struct board_bus board_uart = {
	.add = sim_uart_add,
	.next_step = sim_uart_next_step,
	.step = sim_uart_step,
	.watches_busy = sim_uart_watches_busy,
	.busy_changed = sim_uart_busy_changed,
	.next_interrupt = sim_uart_next_interrupt,
	.interrupt = sim_uart_interrupt,
	.plug = sim_uart_plug,
};

int board_uart_register(void)
{
	return uart_register_driver(&sim_uart_driver);
}

void board_uart_unregister(void)
{
	uart_unregister_driver(&sim_uart_driver);
}
