// SPDX-License-Identifier: GPL-2.0
/*
 * A USB serial adapter of the less helpful kind, as pl2303, ch341 and cdc-acm show
 * one. Bytes cross the bus a packet in each frame. The host learns that the adapter
 * has them, but never that they have left it. Replies and modem lines come in news
 * at intervals. On CDC-ACM, CTS always reads as asserted, and the busy line is DSR.
 * An adapter with neither line wired has none, as with usb-serial-simple.
 */
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/tty_flip.h>

#include "compat.h"
#include "serial.h"

#define FRAME_NS	NSEC_PER_MSEC
#define NEWS_NS		(16 * NSEC_PER_MSEC)
#define PACKET_SIZE	64
#define QUEUE_SIZE	4096

struct sim_usb {
	struct sim_serial serial;
	struct tty_port port;
	struct tty_driver *driver;
	struct device *interface;

	struct mutex plug_lock;	/* guards plugged; the rest is under board.lock */
	bool plugged;

	DECLARE_KFIFO(queue, u8, QUEUE_SIZE);
	u64 packet_due;		/* VSIM_NEVER while the queue is empty */
	u64 news_due;		/* VSIM_NEVER while the port is closed */
	bool ready;		/* the busy line, by the latest news */
};

static struct tty_driver *usb_serial_driver, *acm_driver;

static struct sim_usb *board_to_usb(struct board *board)
{
	return container_of(board->controller, struct sim_usb, serial);
}

static struct sim_usb *port_to_usb(struct tty_port *port)
{
	return container_of(port, struct sim_usb, port);
}

/* The bus, under board.lock */

static void plan_packet(struct sim_usb *usb)
{
	struct board *board = usb->serial.board;

	if (usb->packet_due == VSIM_NEVER && !kfifo_is_empty(&usb->queue))
		usb->packet_due = roundup(board->now + 1, FRAME_NS) +
				  board_lateness(board, board->faults.late_us);
}

/* Moves one packet to the adapter, unless that has no room for it. */
static void send_packet(struct sim_usb *usb)
{
	struct sim_serial *serial = &usb->serial;
	struct board *board = serial->board;
	u8 packet[PACKET_SIZE];
	unsigned int len;

	if (sim_serial_is_empty(serial))
		serial->held_until = board->now + board_lateness(board, board->faults.hold_us);

	if (kfifo_avail(&serial->fifo) >= PACKET_SIZE) {
		len = kfifo_out(&usb->queue, packet, PACKET_SIZE);
		kfifo_in(&serial->fifo, packet, len);
	}
	usb->packet_due = VSIM_NEVER;
	plan_packet(usb);
}

/* Returns how many of the module's bytes the news put in @replies. */
static size_t take_news(struct sim_usb *usb, u8 *replies)
{
	struct board *board = usb->serial.board;
	size_t count = 0;

	while (usb->serial.rxd_wired && count < PACKET_SIZE &&
	       vsim_chain_reply(&board->chain, board->now, &replies[count]))
		count++;

	usb->ready = sim_serial_cts(&usb->serial);
	usb->news_due = board->now + (count == PACKET_SIZE ? FRAME_NS : NEWS_NS);
	return count;
}

static u64 sim_usb_next_interrupt(struct board *board)
{
	struct sim_usb *usb = board_to_usb(board);

	return min(usb->packet_due, usb->news_due);
}

/* The driver */

static void sim_usb_interrupt(struct board *board)
{
	struct sim_usb *usb = board_to_usb(board);
	u8 replies[PACKET_SIZE];
	unsigned long flags;
	size_t count = 0;
	bool sent;

	board_enter(board, &flags);
	sent = usb->packet_due <= board->now;
	if (sent)
		send_packet(usb);
	if (usb->news_due <= board->now)
		count = take_news(usb, replies);
	board_leave(board, &flags);

	if (count) {
		tty_insert_flip_string(&usb->port, replies, count);
		tty_flip_buffer_push(&usb->port);
	}
	if (sent)
		tty_port_tty_wakeup(&usb->port);
}

static sim_tty_ssize_t sim_usb_write(struct tty_struct *tty, const u8 *bytes, sim_tty_size_t len)
{
	struct sim_usb *usb = port_to_usb(tty->port);
	unsigned long flags;

	board_enter(usb->serial.board, &flags);
	len = kfifo_in(&usb->queue, bytes, len);
	plan_packet(usb);
	board_leave(usb->serial.board, &flags);
	return len;
}

static unsigned int sim_usb_chars_in_buffer(struct tty_struct *tty)
{
	return kfifo_len(&port_to_usb(tty->port)->queue);
}

static unsigned int sim_usb_write_room(struct tty_struct *tty)
{
	return kfifo_avail(&port_to_usb(tty->port)->queue);
}

static void set_format(struct sim_usb *usb, struct tty_struct *tty)
{
	u32 baud = tty_get_baud_rate(tty);
	unsigned long flags;

	tty->termios.c_cflag &= ~CRTSCTS;
	board_enter(usb->serial.board, &flags);
	sim_serial_set_format(&usb->serial, baud ? baud : 9600, tty->termios.c_cflag);
	board_leave(usb->serial.board, &flags);
}

static void sim_usb_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
	set_format(port_to_usb(tty->port), tty);
}

static bool has_modem_lines(const struct sim_serial *serial)
{
	return serial->cts_is_busy || serial->dtr_is_reset;
}

static int sim_usb_tiocmget(struct tty_struct *tty)
{
	struct sim_usb *usb = port_to_usb(tty->port);
	bool ready = READ_ONCE(usb->ready);

	if (usb->driver == acm_driver)
		return TIOCM_CTS | (ready ? TIOCM_DSR : 0);
	if (!has_modem_lines(&usb->serial))
		return -ENOTTY;
	return ready ? TIOCM_CTS : 0;
}

/* Sets DTR by a control transfer, which takes a frame. */
static int sim_usb_tiocmset(struct tty_struct *tty, unsigned int set, unsigned int clear)
{
	struct sim_serial *serial = &port_to_usb(tty->port)->serial;
	unsigned long flags;

	if (tty->driver != acm_driver && !has_modem_lines(serial))
		return -ENOTTY;

	board_sleep_until(ktime_get_ns() + FRAME_NS);
	board_enter(serial->board, &flags);
	if ((set | clear) & TIOCM_DTR)
		sim_serial_set_dtr(serial, set & TIOCM_DTR);
	board_leave(serial->board, &flags);
	return 0;
}

static int sim_usb_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct sim_usb *usb = port_to_usb(port);
	struct board *board = usb->serial.board;
	unsigned long flags;

	set_format(usb, tty);
	board_enter(board, &flags);
	sim_serial_forget_replies(&usb->serial);
	sim_serial_set_dtr(&usb->serial, true);
	usb->news_due = board->now;
	board_leave(board, &flags);
	return 0;
}

static void sim_usb_shutdown(struct tty_port *port)
{
	struct sim_usb *usb = port_to_usb(port);
	struct board *board = usb->serial.board;
	unsigned long flags;

	board_enter(board, &flags);
	kfifo_reset(&usb->queue);
	usb->packet_due = VSIM_NEVER;
	usb->news_due = VSIM_NEVER;
	board_leave(board, &flags);
	board_flush_interrupt(board);
}

static int sim_usb_open(struct tty_struct *tty, struct file *file)
{
	return tty_port_open(tty->port, tty, file);
}

static void sim_usb_close(struct tty_struct *tty, struct file *file)
{
	tty_port_close(tty->port, tty, file);
}

static void sim_usb_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static const struct tty_port_operations sim_usb_port_ops = {
	.activate = sim_usb_activate,
	.shutdown = sim_usb_shutdown,
};

static const struct tty_operations sim_usb_ops = {
	.open = sim_usb_open,
	.close = sim_usb_close,
	.hangup = sim_usb_hangup,
	.write = sim_usb_write,
	.write_room = sim_usb_write_room,
	.chars_in_buffer = sim_usb_chars_in_buffer,
	.set_termios = sim_usb_set_termios,
	.tiocmget = sim_usb_tiocmget,
	.tiocmset = sim_usb_tiocmset,
};

static void pull_plug(struct sim_usb *usb)
{
	struct tty_struct *tty = tty_port_tty_get(&usb->port);

	tty_unregister_device(usb->driver, usb->serial.board->index);
	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);
}

static int sim_usb_plug(struct board *board, bool in)
{
	struct sim_usb *usb = board_to_usb(board);
	int ret = 0;

	mutex_lock(&usb->plug_lock);
	if (in && !usb->plugged)
		ret = PTR_ERR_OR_ZERO(tty_port_register_device(&usb->port, usb->driver,
							       board->index, usb->interface));
	else if (!in && usb->plugged)
		pull_plug(usb);
	if (!ret)
		usb->plugged = in;
	mutex_unlock(&usb->plug_lock);
	return ret;
}

static void sim_usb_remove(void *board)
{
	struct sim_usb *usb = board_to_usb(board);

	sim_usb_plug(board, false);
	tty_port_destroy(&usb->port);
	root_device_unregister(usb->interface);
}

static int sim_usb_add(struct board *board)
{
	struct sim_usb *usb;
	char name[16];
	int ret;

	usb = devm_kzalloc(board->dev, sizeof(*usb), GFP_KERNEL);
	if (!usb)
		return -ENOMEM;

	/* Programs know an adapter by the "usb" in its path in sysfs. */
	snprintf(name, sizeof(name), "usb%u", board->index);
	usb->interface = root_device_register(name);
	if (IS_ERR(usb->interface))
		return PTR_ERR(usb->interface);

	usb->driver = board->habits.acm ? acm_driver : usb_serial_driver;
	usb->packet_due = VSIM_NEVER;
	usb->news_due = VSIM_NEVER;
	INIT_KFIFO(usb->queue);
	mutex_init(&usb->plug_lock);
	tty_port_init(&usb->port);
	usb->port.ops = &sim_usb_port_ops;
	sim_serial_init(&usb->serial, board);

	ret = devm_add_action_or_reset(board->dev, sim_usb_remove, board);
	if (ret)
		return ret;

	return sim_usb_plug(board, true);
}

const struct board_bus board_usb = {
	.add = sim_usb_add,
	.next_step = sim_serial_next_step,
	.step = sim_serial_step,
	.next_interrupt = sim_usb_next_interrupt,
	.interrupt = sim_usb_interrupt,
	.plug = sim_usb_plug,
};

/* Registers a tty driver under the name that the real one has. */
static struct tty_driver *driver_add(const char *name)
{
	struct tty_driver *driver;
	int ret;

	driver = tty_alloc_driver(BOARD_MAX, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver))
		return driver;

	driver->driver_name = name;
	driver->name = "ttyVSIM";
	driver->type = TTY_DRIVER_TYPE_SERIAL;
	driver->subtype = SERIAL_TYPE_NORMAL;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_cflag = B9600 | CS8 | CREAD | HUPCL | CLOCAL;
	tty_set_operations(driver, &sim_usb_ops);

	ret = tty_register_driver(driver);
	if (ret) {
		tty_driver_kref_put(driver);
		return ERR_PTR(ret);
	}
	return driver;
}

static void driver_remove(struct tty_driver *driver)
{
	tty_unregister_driver(driver);
	tty_driver_kref_put(driver);
}

int board_usb_register(void)
{
	usb_serial_driver = driver_add("usbserial");
	if (IS_ERR(usb_serial_driver))
		return PTR_ERR(usb_serial_driver);

	acm_driver = driver_add("acm");
	if (IS_ERR(acm_driver))
		driver_remove(usb_serial_driver);
	return PTR_ERR_OR_ZERO(acm_driver);
}

void board_usb_unregister(void)
{
	driver_remove(acm_driver);
	driver_remove(usb_serial_driver);
}
