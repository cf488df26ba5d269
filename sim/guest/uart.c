// SPDX-License-Identifier: GPL-2.0
/*
 * A UART of the serial core, with the habits of a PL011, a mini UART or a 16550.
 * Each has a receive time-out of 32 bits, and obeys CTS in hardware, byte by byte.
 */
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pm_runtime.h>
#include <linux/serial.h>
#include <linux/serial_core.h>
#include <linux/tty_flip.h>

#include "compat.h"
#include "serial.h"

#define RX_FIFO_SIZE	16
#define RX_TIMEOUT_BITS	32
#define MIN_BAUD	50

struct sim_uart {
	struct sim_serial serial;
	struct uart_port port;
	struct board *board;
	const struct uart_habits *habits;

	struct mutex plug_lock;	/* guards plugged; the rest is under board.lock */
	bool plugged;

	u64 rx_timeout_ns;
	u64 tx_due;		/* when a transmit interrupt that is late comes, or 0 */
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

static struct sim_uart *board_to_uart(struct board *board)
{
	return container_of(board->controller, struct sim_uart, serial);
}

/* The hardware, under board.lock */

static bool sim_uart_watches_busy(struct board *board)
{
	struct sim_uart *uart = board_to_uart(board);

	return uart->serial.cts_is_busy &&
	       (uart->modem_irq || (uart->serial.auto_cts && !kfifo_is_empty(&uart->serial.fifo)));
}

static void sim_uart_busy_changed(struct board *board)
{
	struct sim_uart *uart = board_to_uart(board);

	if (!uart->serial.cts_is_busy)
		return;

	uart->cts_changed = uart->modem_irq;
	sim_serial_start(&uart->serial);
}

static u64 next_tx_interrupt(struct sim_uart *uart)
{
	unsigned int level = kfifo_len(&uart->serial.fifo), trigger = uart->habits->trigger;

	if (!uart->tx_irq)
		return VSIM_NEVER;
	if (uart->tx_due)
		return uart->tx_due;
	if (level <= trigger)
		return uart->board->now;
	if (uart->serial.shifter_done == VSIM_NEVER)
		return VSIM_NEVER;
	return uart->serial.shifter_done + (level - trigger - 1) * uart->board->frame_ns;
}

/* Returns whether the transmit interrupt is served now. One that is due may be put off once. */
static bool take_tx_interrupt(struct sim_uart *uart)
{
	struct board *board = uart->board;
	u64 late_ns;

	if (next_tx_interrupt(uart) > board->now)
		return false;

	late_ns = uart->tx_due ? 0 : board_lateness(board, board->faults.late_us);
	uart->tx_due = late_ns ? board->now + late_ns : 0;
	return !late_ns;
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
	reply = min(reply, uart->serial.shifter_done);
	return reply == VSIM_NEVER ? reply : reply + uart->rx_timeout_ns;
}

static u64 sim_uart_next_interrupt(struct board *board)
{
	struct sim_uart *uart = board_to_uart(board);

	if (!uart->open)
		return VSIM_NEVER;
	if (uart->cts_changed)
		return board->now;
	return min(next_tx_interrupt(uart), next_rx_interrupt(uart));
}

/* The driver, under the port lock */

static void fill_fifo(struct sim_uart *uart)
{
	unsigned int load = uart->habits->load;
	struct uart_port *port = &uart->port;
	unsigned long flags;
	u8 byte;

	board_enter(uart->board, &flags);
	while (load-- && kfifo_len(&uart->serial.fifo) < uart->habits->fifo) {
		if (port->x_char) {
			byte = port->x_char;
			port->x_char = 0;
			port->icount.tx++;
		} else if (uart_tx_stopped(port) || !uart_fifo_get(port, &byte)) {
			break;
		}
		kfifo_put(&uart->serial.fifo, byte);
		sim_serial_start(&uart->serial);
	}
	uart->tx_irq = uart_queued(port) && !uart_tx_stopped(port);
	board_leave(uart->board, &flags);

	if (uart_queued(port) < WAKEUP_CHARS)
		uart_write_wakeup(port);
}

static void sim_uart_interrupt(struct board *board)
{
	struct sim_uart *uart = board_to_uart(board);
	struct uart_port *port = &uart->port;
	unsigned long port_flags, flags;
	bool refill, cts_changed, cts;
	u8 replies[RX_FIFO_SIZE];
	size_t count = 0;

	uart_port_lock_irqsave(port, &port_flags);
	board_enter(board, &flags);
	while (uart->rx_irq && count < RX_FIFO_SIZE &&
	       vsim_chain_reply(&board->chain, board->now, &replies[count]))
		count++;
	uart->rx_due = VSIM_NEVER;
	refill = take_tx_interrupt(uart);
	cts = sim_serial_cts(&uart->serial);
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
		fill_fifo(uart);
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

static void sim_uart_start_tx(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);

	if (uart->habits->interrupt_only)
		set_flag(uart, &uart->tx_irq, true);
	else
		fill_fifo(uart);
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
	cts = sim_serial_cts(&uart->serial);
	board_leave(uart->board, &flags);
	return cts ? TIOCM_CTS : 0;
}

static void sim_uart_set_mctrl(struct uart_port *port, unsigned int mctrl)
{
	struct sim_uart *uart = to_sim_uart(port);
	struct board *board = uart->board;
	unsigned long flags;

	board_enter(board, &flags);
	sim_serial_set_dtr(&uart->serial, mctrl & TIOCM_DTR);
	board_leave(board, &flags);
}

/* The driver, without the port lock */

static unsigned int sim_uart_tx_empty(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;
	bool empty;

	board_enter(uart->board, &flags);
	empty = sim_serial_is_empty(&uart->serial);
	board_leave(uart->board, &flags);
	return empty ? TIOCSER_TEMT : 0;
}

static int sim_uart_startup(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	struct board *board = uart->board;
	unsigned long flags;

	board_enter(board, &flags);
	sim_serial_forget_replies(&uart->serial);
	uart->rx_due = VSIM_NEVER;
	uart->rx_irq = uart->serial.rxd_wired;
	uart->open = true;
	board_leave(board, &flags);
	return 0;
}

static void sim_uart_shutdown(struct uart_port *port)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long flags;

	board_enter(uart->board, &flags);
	kfifo_reset(&uart->serial.fifo);
	uart->open = false;
	uart->tx_irq = false;
	uart->rx_irq = false;
	uart->modem_irq = false;
	uart->cts_changed = false;
	board_leave(uart->board, &flags);
	board_flush_interrupt(uart->board);
}

/* Returns the nearest rate that the divider gives. As on a real port, nobody is told of it. */
static u32 divided_baud(const struct uart_habits *habits, u32 baud)
{
	u64 steps_hz = (u64)habits->clock_hz * habits->divider_steps / 16;

	return DIV_ROUND_CLOSEST_ULL(steps_hz, DIV_ROUND_CLOSEST_ULL(steps_hz, baud));
}

static void sim_uart_set_termios(struct uart_port *port, struct ktermios *termios,
				 const struct ktermios *old)
{
	struct sim_uart *uart = to_sim_uart(port);
	unsigned long port_flags, flags;
	unsigned int baud;
	tcflag_t cflag;

	if (uart->habits->no_parity)
		termios->c_cflag &= ~(CSTOPB | PARENB | PARODD | CMSPAR);
	baud = uart_get_baud_rate(port, termios, old, MIN_BAUD, port->uartclk / 16);
	cflag = termios->c_cflag;

	uart_port_lock_irqsave(port, &port_flags);
	uart_update_timeout(port, cflag, baud);
	if (cflag & CRTSCTS)
		port->status |= UPSTAT_AUTOCTS;
	else
		port->status &= ~UPSTAT_AUTOCTS;

	board_enter(uart->board, &flags);
	sim_serial_set_format(&uart->serial, divided_baud(uart->habits, baud), cflag);
	uart->rx_timeout_ns = div_u64((u64)RX_TIMEOUT_BITS * NSEC_PER_SEC, baud);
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
	struct sim_uart *uart = board_to_uart(board);
	int ret = 0;

	mutex_lock(&uart->plug_lock);
	if (in && !uart->plugged) {
		uart->port = (struct uart_port) {
			.dev = board->dev,
			.ops = &sim_uart_ops,
			.line = board->index,
			.type = uart->habits->type,
			.iotype = UPIO_MEM,
			.fifosize = uart->habits->fifo,
			.uartclk = uart->habits->clock_hz,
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
	uart->habits = &board->habits.uart;
	mutex_init(&uart->plug_lock);
	sim_serial_init(&uart->serial, board);

	/* As amba_probe() does. The controller stays awake, but its port does not. */
	if (uart->habits->sleeps) {
		pm_runtime_get_noresume(dev);
		pm_runtime_set_active(dev);
		ret = devm_pm_runtime_enable(dev);
		if (ret)
			return ret;
	}

	ret = sim_uart_plug(board, true);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, sim_uart_remove, board);
}

const struct board_bus board_uart = {
	.add = sim_uart_add,
	.next_step = sim_serial_next_step,
	.step = sim_serial_step,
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
