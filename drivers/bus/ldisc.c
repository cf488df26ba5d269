// SPDX-License-Identifier: GPL-2.0
/* A display on any serial port, through a line discipline. */

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "bus/drivers.h"
#include "bus/uart.h"
#include "core/group.h"
#include "proto/label.h"

#define VFD_LATENCY_MAX_US	1000000

/*
 * The most that a blind port is given at once. The pacer takes all of it to be unsent when
 * the hardware has the last byte, so more than an adapter holds would waste link time.
 */
#define VFD_BLIND_WRITE_MAX	32

#define VFD_MODEM_INPUTS	(TIOCM_CTS | TIOCM_DSR | TIOCM_CD | TIOCM_RI)
#define VFD_MODEM_OUTPUTS	(TIOCM_DTR | TIOCM_RTS)

/**
 * struct vfd_ldisc - a port with this line discipline
 * @bus: the port as a bus
 * @tty: the port
 * @lock: serialises attaching and detaching, and guards the members below until @group is set
 * @group: the displays, once attached
 * @config: their settings
 * @attach: what it was attached with
 * @awake: the device that is kept from sleeping while there are displays, or NULL
 * @port_lock: keeps the port from shutting down while the worker calls it
 * @hung_up: the port is going away
 */
struct vfd_ldisc {
	struct vfd_bus bus;
	struct tty_struct *tty;
	struct mutex lock;	/* guards group */
	struct vfd_group *group;
	struct vfd_config config;
	struct vfd_attach attach;
	struct device *awake;
	struct mutex port_lock;	/* held around each call to the port */
	bool hung_up;
};

static struct vfd_ldisc *to_ldisc(struct vfd_bus *bus)
{
	return container_of(bus, struct vfd_ldisc, bus);
}

static bool ldisc_is_dead(struct vfd_ldisc *ldisc)
{
	return READ_ONCE(ldisc->hung_up) || tty_io_error(ldisc->tty);
}

static int ldisc_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	struct vfd_ldisc *ldisc = to_ldisc(bus);
	int ret = -EIO;

	if (bus->blind)
		len = min_t(size_t, len, VFD_BLIND_WRITE_MAX);

	mutex_lock(&ldisc->port_lock);
	if (!ldisc_is_dead(ldisc))
		ret = ldisc->tty->ops->write(ldisc->tty, bytes, len) ?: -EAGAIN;
	mutex_unlock(&ldisc->port_lock);
	return ret;
}

/* Waits for the queue to empty. A dead port counts as empty, so that the next write reports it. */
static bool ldisc_drain(struct vfd_bus *bus)
{
	struct vfd_ldisc *ldisc = to_ldisc(bus);
	bool empty;

	mutex_lock(&ldisc->port_lock);
	if (!ldisc_is_dead(ldisc))
		tty_wait_until_sent(ldisc->tty, msecs_to_jiffies(VFD_UART_TIMEOUT_MS));
	empty = ldisc_is_dead(ldisc) || !tty_chars_in_buffer(ldisc->tty);
	mutex_unlock(&ldisc->port_lock);
	return empty;
}

static bool ldisc_hand_over(struct vfd_bus *bus)
{
	struct vfd_ldisc *ldisc = to_ldisc(bus);
	bool done;

	mutex_lock(&ldisc->port_lock);
	done = ldisc_is_dead(ldisc) || vfd_uart_hand_over(ldisc->tty);
	mutex_unlock(&ldisc->port_lock);
	return done;
}

static const struct vfd_bus_ops ldisc_bus_ops = {
	.write = ldisc_write,
	.drain = ldisc_drain,
	.hand_over = ldisc_hand_over,
};

/* Reads the busy line. A dead port counts as ready, so that the next write reports it. */
static bool ldisc_get_busy(struct vfd_bus *bus)
{
	struct vfd_ldisc *ldisc = to_ldisc(bus);
	u32 signal = ldisc->attach.busy_line;
	bool busy = false;

	mutex_lock(&ldisc->port_lock);
	if (!ldisc_is_dead(ldisc)) {
		int signals = ldisc->tty->ops->tiocmget(ldisc->tty);
		bool inverted = !!(signal & VFD_LINE_INVERTED) != bus->busy_inverted;

		busy = signals < 0 || !!(signals & signal & VFD_MODEM_INPUTS) == inverted;
	}
	mutex_unlock(&ldisc->port_lock);
	return busy;
}

static void ldisc_set_reset(struct vfd_bus *bus, bool asserted)
{
	struct vfd_ldisc *ldisc = to_ldisc(bus);
	u32 signal = ldisc->attach.reset_line & VFD_MODEM_OUTPUTS;
	bool on = asserted == !!(ldisc->attach.reset_line & VFD_LINE_INVERTED);

	mutex_lock(&ldisc->port_lock);
	if (!ldisc_is_dead(ldisc))
		ldisc->tty->ops->tiocmset(ldisc->tty, on ? signal : 0, on ? 0 : signal);
	mutex_unlock(&ldisc->port_lock);
}

static bool is_one_of(u32 signal, u32 signals)
{
	signal &= ~VFD_LINE_INVERTED;
	return hweight32(signal) == 1 && signal & signals;
}

/* Returns whether the port's driver can work the lines that are asked for. */
static bool ldisc_has_signals(struct vfd_ldisc *ldisc)
{
	const struct tty_operations *ops = ldisc->tty->ops;

	/* usb-serial has both operations, even for an adapter whose own driver has neither. */
	if (ldisc->attach.busy_line && (!ops->tiocmget || ops->tiocmget(ldisc->tty) == -ENOTTY))
		return false;
	return !ldisc->attach.reset_line ||
	       (ops->tiocmset && ops->tiocmset(ldisc->tty, 0, 0) != -ENOTTY);
}

/* Returns whether the busy line is cdc-acm's CTS, which always reads as asserted. */
static bool ldisc_busy_is_fake(struct vfd_ldisc *ldisc)
{
	const char *driver = ldisc->tty->driver->driver_name;

	return ldisc->attach.busy_line & TIOCM_CTS && driver && !strcmp(driver, "acm");
}

static int ldisc_set_signals(struct vfd_ldisc *ldisc)
{
	const struct vfd_attach *attach = &ldisc->attach;
	struct vfd_config *config = &ldisc->config;

	if (attach->busy_line && !is_one_of(attach->busy_line, VFD_MODEM_INPUTS))
		return vfd_config_refuse(config, "busy line: allowed: CTS DSR DCD RI");
	if (attach->reset_line && !is_one_of(attach->reset_line, VFD_MODEM_OUTPUTS))
		return vfd_config_refuse(config, "reset line: allowed: DTR RTS");
	if (!ldisc_has_signals(ldisc))
		return vfd_config_refuse(config, "this port has no modem lines");
	if (attach->reset_line && !(config->model.features & VFD_RESET_PIN))
		return vfd_config_refuse(config, "reset line: the %s has no reset pin",
					 config->model.name);

	ldisc->bus.get_busy = attach->busy_line ? ldisc_get_busy : NULL;
	if (ldisc_busy_is_fake(ldisc))
		ldisc->bus.get_busy = NULL;
	ldisc->bus.busy_inverted = false;
	ldisc->bus.busy_cure = attach->busy_line & VFD_LINE_INVERTED ?
			       "take --busy-inverted out of vfdctl attach" :
			       "put --busy-inverted in vfdctl attach";
	ldisc->bus.set_reset = attach->reset_line ? ldisc_set_reset : NULL;
	return 0;
}

static int ldisc_set_port(struct vfd_ldisc *ldisc)
{
	struct vfd_config *config = &ldisc->config;
	bool even = config->settings.flags & VFD_SET_EVEN_PARITY;
	u32 speed = config->settings.speed, baud;
	struct tty_struct *tty = ldisc->tty;
	struct ktermios termios;
	bool has_parity;

	down_read(&tty->termios_rwsem);
	termios = tty->termios;
	up_read(&tty->termios_rwsem);

	termios.c_iflag = IGNBRK;
	termios.c_oflag = 0;
	termios.c_lflag = 0;
	termios.c_cflag = CS8 | CREAD | CLOCAL | (even ? PARENB : 0);
	tty_termios_encode_baud_rate(&termios, speed, speed);
	tty_set_termios(tty, &termios);

	/* An XOFF from before would hold the port for ever, now that no XON is heeded. */
	start_tty(tty);

	baud = vfd_uart_baud(tty);
	down_read(&tty->termios_rwsem);
	has_parity = C_PARENB(tty);
	up_read(&tty->termios_rwsem);

	if (!vfd_baud_is_close(speed, baud))
		return vfd_config_refuse(config, "this port cannot do %u baud; it gave %u",
					 speed, baud);
	if (has_parity != even)
		return vfd_config_refuse(config, "this port cannot do that parity");

	vfd_bus_set_uart(&ldisc->bus, baud, even);
	ldisc->bus.latency_us = ldisc->attach.latency_us;
	ldisc->bus.blind = !vfd_uart_is_native(tty);
	if (ldisc->bus.latency_us || ldisc->bus.blind)
		ldisc->bus.fifo = 0;
	return 0;
}

static int ldisc_configure(struct vfd_ldisc *ldisc)
{
	struct vfd_attach *attach = &ldisc->attach;
	struct vfd_model model;

	attach->model[sizeof(attach->model) - 1] = '\0';
	if (vfd_model_from_label(&model, attach->model, ldisc->config.error,
				 sizeof(ldisc->config.error)))
		return -EINVAL;
	if (attach->latency_us > VFD_LATENCY_MAX_US)
		return vfd_config_refuse(&ldisc->config, "latency: allowed: 0 to %u us",
					 VFD_LATENCY_MAX_US);

	return vfd_config_init(&ldisc->config, &model, VFD_BUS_UART, &attach->settings) ?:
	       ldisc_set_signals(ldisc) ?: ldisc_set_port(ldisc);
}

/* Logs a warning, and adds it to those that the attaching program gets. */
static __printf(2, 3) void ldisc_warn(struct vfd_ldisc *ldisc, const char *format, ...)
{
	char *text = ldisc->attach.error + strlen(ldisc->attach.error);
	va_list args;

	va_start(args, format);
	vscnprintf(text, ldisc->attach.error + VFD_ERROR_MAX - text, format, args);
	va_end(args);
	pr_warn("noritake-vfd: %s: %s", tty_name(ldisc->tty), text);
}

/* Says what cannot be relied on. Packet mode needs no timing, as it repeats what is lost. */
static void ldisc_warn_of_port(struct vfd_ldisc *ldisc)
{
	ldisc->attach.error[0] = '\0';
	if (ldisc_busy_is_fake(ldisc))
		ldisc_warn(ldisc, "cdc-acm has no CTS, so busy is ignored; use DSR, DCD or RI\n");
	if (ldisc->bus.blind && !(ldisc->config.settings.flags & VFD_SET_PACKET_MODE))
		ldisc_warn(ldisc,
			   "bytes may be lost if the port holds them for more than its latency, %u us\n",
			   ldisc->bus.latency_us);
}

/*
 * Keeps the port from runtime suspend, as serdev does. Waking it is left to a thread of
 * ordinary priority, for which the first byte after a silence would have to wait.
 */
static void ldisc_keep_awake(struct vfd_ldisc *ldisc)
{
	ldisc->awake = ldisc->tty->dev ? get_device(ldisc->tty->dev->parent) : NULL;
	if (ldisc->awake)
		pm_runtime_get_sync(ldisc->awake);
}

static void ldisc_let_sleep(struct vfd_ldisc *ldisc)
{
	if (ldisc->awake)
		pm_runtime_put(ldisc->awake);
	put_device(ldisc->awake);
	ldisc->awake = NULL;
}

static int ldisc_attach(struct vfd_ldisc *ldisc, struct vfd_attach __user *user)
{
	struct vfd_group *group;
	int ret;

	if (ldisc->group)
		return -EBUSY;
	if (copy_from_user(&ldisc->attach, user, sizeof(*user)))
		return -EFAULT;

	ret = ldisc_configure(ldisc);
	if (ret)
		return copy_to_user(user->error, ldisc->config.error, sizeof(user->error)) ?
		       -EFAULT : ret;

	ldisc_keep_awake(ldisc);
	group = vfd_group_add(&ldisc->bus, &ldisc->config);
	if (IS_ERR(group)) {
		ldisc_let_sleep(ldisc);
		return PTR_ERR(group);
	}

	ldisc->group = group;
	ldisc_warn_of_port(ldisc);
	if (copy_to_user(user->error, ldisc->attach.error, sizeof(user->error)))
		return -EFAULT;
	return put_user(vfd_group_first_id(group), &user->id);
}

static int ldisc_detach(struct vfd_ldisc *ldisc)
{
	if (!ldisc->group)
		return -ENODEV;

	vfd_group_remove(ldisc->group);
	ldisc->group = NULL;
	ldisc_let_sleep(ldisc);
	return 0;
}

static int ldisc_ioctl(struct tty_struct *tty, unsigned int cmd, unsigned long arg)
{
	struct vfd_ldisc *ldisc = tty->disc_data;
	int ret;

	if (cmd != VFD_IOC_ATTACH && cmd != VFD_IOC_DETACH)
		return -ENOIOCTLCMD;
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	mutex_lock(&ldisc->lock);
	if (cmd == VFD_IOC_ATTACH)
		ret = ldisc_attach(ldisc, (struct vfd_attach __user *)arg);
	else
		ret = ldisc_detach(ldisc);
	mutex_unlock(&ldisc->lock);
	return ret;
}

static void ldisc_receive(struct tty_struct *tty, const u8 *bytes, const vfd_tty_flag_t *flags,
			  vfd_tty_size_t len)
{
	struct vfd_ldisc *ldisc = tty->disc_data;

	vfd_bus_receive(&ldisc->bus, bytes, len);
}

/* Lets the program that attached the display wait for the port to go away. */
static __poll_t ldisc_poll(struct tty_struct *tty, struct file *file, poll_table *wait)
{
	poll_wait(file, &tty->read_wait, wait);
	return tty_hung_up_p(file) ? EPOLLHUP : 0;
}

static int ldisc_open(struct tty_struct *tty)
{
	struct vfd_ldisc *ldisc;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	/* The master side of a pty has no settings of its own. */
	if (!tty->ops->write ||
	    (tty->driver->type == TTY_DRIVER_TYPE_PTY && tty->driver->subtype == PTY_TYPE_MASTER))
		return -EOPNOTSUPP;

	ldisc = kzalloc(sizeof(*ldisc), GFP_KERNEL);
	if (!ldisc)
		return -ENOMEM;

	vfd_bus_init(&ldisc->bus, &ldisc_bus_ops, tty->dev);
	ldisc->tty = tty;
	mutex_init(&ldisc->lock);
	mutex_init(&ldisc->port_lock);

	tty->disc_data = ldisc;
	tty->receive_room = U16_MAX;
	return 0;
}

static void ldisc_hangup(struct tty_struct *tty)
{
	struct vfd_ldisc *ldisc = tty->disc_data;

	WRITE_ONCE(ldisc->hung_up, true);
}

/*
 * Stops using a port on its last close. It shuts down before its discipline, with only
 * this notice.
 */
static void ldisc_flush_buffer(struct tty_struct *tty)
{
	struct vfd_ldisc *ldisc = tty->disc_data;

	if (!tty->closing)
		return;

	mutex_lock(&ldisc->port_lock);
	WRITE_ONCE(ldisc->hung_up, true);
	mutex_unlock(&ldisc->port_lock);
}

/* Removes the displays. The tty layer lets no other operation run beside this one. */
static void ldisc_close(struct tty_struct *tty)
{
	struct vfd_ldisc *ldisc = tty->disc_data;

	ldisc_detach(ldisc);

	tty->disc_data = NULL;
	mutex_destroy(&ldisc->port_lock);
	mutex_destroy(&ldisc->lock);
	kfree(ldisc);
}

static struct tty_ldisc_ops ldisc_ops = {
	.owner = THIS_MODULE,
	.num = N_NORITAKE_VFD,
	.name = "noritake-vfd",
	.open = ldisc_open,
	.close = ldisc_close,
	.flush_buffer = ldisc_flush_buffer,
	.hangup = ldisc_hangup,
	.ioctl = ldisc_ioctl,
	.poll = ldisc_poll,
	.receive_buf = ldisc_receive,
};

/* Other modules outside the tree may use the same number; the last to load has it. */
static int ldisc_add(void)
{
	return tty_register_ldisc(&ldisc_ops);
}

static void ldisc_remove(void)
{
	tty_unregister_ldisc(&ldisc_ops);
}

const struct vfd_bus_driver vfd_ldisc_bus = { ldisc_add, ldisc_remove };

MODULE_ALIAS_LDISC(N_NORITAKE_VFD);
