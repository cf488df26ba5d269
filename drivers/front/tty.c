// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyVFDN: the display as a text terminal.
 *
 * A tty lasts as long as a file is open on it, even one that was hung up, and by
 * then its number may be another display's. So the ports belong to the driver,
 * and displays come and go behind them.
 */

#include <linux/serial.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/tty_driver.h>
#include <linux/workqueue.h>

#include "front/terminal.h"
#include "front/termios.h"
#include "front/tty.h"

/* The grid takes any amount; this bounds the time for which its lock is held. */
#define VFD_WRITE_ROOM	2048

/**
 * struct vfd_tty_slot - one minor number
 * @port: its port
 * @lock: also keeps the terminal and its display's framebuffer from going
 * @term: the terminal behind it, or NULL
 * @stale: the open files are those of a display that has gone
 * @hangup: hangs those up
 * @cooked: the modes that the tty had when it was first opened; tty_mutex guards them
 */
struct vfd_tty_slot {
	struct tty_port port;
	struct mutex lock;	/* guards term and stale */
	struct vfd_term *term;
	bool stale;
	struct work_struct hangup;
	struct ktermios cooked;
};

static struct tty_driver *vfd_tty_driver;
static struct vfd_tty_slot *vfd_tty_slots;

static struct vfd_tty_slot *slot_of(struct tty_struct *tty)
{
	return &vfd_tty_slots[tty->index];
}

static void tell_size(struct vfd_term *term, struct tty_struct *tty)
{
	struct winsize size;

	vfd_term_size(term, &size);
	tty_do_resize(tty, &size);
}

static int vfd_tty_activate(struct tty_port *port, struct tty_struct *tty)
{
	struct vfd_tty_slot *slot = slot_of(tty);
	int ret = -ENODEV;

	mutex_lock(&slot->lock);
	if (slot->term) {
		tell_size(slot->term, tty);
		ret = 0;
	}
	mutex_unlock(&slot->lock);
	return ret;
}

static const struct tty_port_operations vfd_port_ops = {
	.activate = vfd_tty_activate,
};

static void with_term(struct tty_struct *tty, void (*action)(struct vfd_term *term))
{
	struct vfd_tty_slot *slot = slot_of(tty);

	mutex_lock(&slot->lock);
	if (slot->term && !slot->stale)
		action(slot->term);
	mutex_unlock(&slot->lock);
}

static int vfd_tty_install(struct tty_driver *driver, struct tty_struct *tty)
{
	int ret = tty_standard_install(driver, tty);

	if (!ret)
		slot_of(tty)->cooked = tty->termios;
	return ret;
}

/*
 * Ends raw mode with the last close. Serial libraries leave it set, and the next echo would
 * draw a staircase. TTY_DRIVER_RESET_TERMIOS would also undo whatever stty is asked for.
 */
static void vfd_tty_shutdown(struct tty_struct *tty)
{
	struct ktermios modes = slot_of(tty)->cooked;

	if (O_OPOST(tty) && L_ICANON(tty))
		return;

	tty_termios_copy_hw(&modes, &tty->termios);
	tty->termios = modes;
}

static int vfd_tty_open(struct tty_struct *tty, struct file *file)
{
	struct vfd_tty_slot *slot = slot_of(tty);
	int ret = tty_port_open(tty->port, tty, file);

	if (ret)
		return ret;

	/* The hangup needs the tty's lock, so it cannot be awaited here. The core tries again. */
	mutex_lock(&slot->lock);
	if (slot->stale)
		ret = -ERESTARTSYS;
	else if (!slot->term)
		ret = -ENODEV;
	else if (file->f_mode & FMODE_WRITE)
		vfd_term_new_file(slot->term);
	mutex_unlock(&slot->lock);
	return ret;
}

static void vfd_tty_close(struct tty_struct *tty, struct file *file)
{
	if (file->f_mode & FMODE_WRITE && !tty_hung_up_p(file))
		with_term(tty, vfd_term_new_file);
	tty_port_close(tty->port, tty, file);
}

static void vfd_tty_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

/* Returns whether the tty has N_TTY. Other disciplines have no text, and may write atomically. */
static bool carries_text(struct tty_struct *tty)
{
	return tty->ldisc && tty->ldisc->ops->num == N_TTY;
}

/* Adds text to the grid. With OPOST one write() comes in pieces, and flush_chars() shows them. */
static vfd_tty_ssize_t vfd_tty_write(struct tty_struct *tty, const u8 *bytes, vfd_tty_size_t len)
{
	struct vfd_tty_slot *slot = slot_of(tty);
	vfd_tty_ssize_t ret = -EIO;

	if (!carries_text(tty))
		return -EIO;

	mutex_lock(&slot->lock);
	if (slot->term && !slot->stale) {
		ret = min_t(size_t, len, VFD_WRITE_ROOM);
		vfd_term_write(slot->term, bytes, ret, O_OPOST(tty) && O_ONLCR(tty));
		if (!O_OPOST(tty))
			vfd_term_show(slot->term);
	}
	mutex_unlock(&slot->lock);
	return ret;
}

static void vfd_tty_flush_chars(struct tty_struct *tty)
{
	if (carries_text(tty))
		with_term(tty, vfd_term_show);
}

static unsigned int vfd_tty_write_room(struct tty_struct *tty)
{
	return VFD_WRITE_ROOM;
}

/* Waits for the glass, or for a fault. Only close() would set @timeout, and it does not wait. */
static void vfd_tty_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct vfd_tty_slot *slot = slot_of(tty);
	struct vfd_display *display = NULL;

	mutex_lock(&slot->lock);
	if (slot->term)
		display = to_vfd_display(get_device(&slot->term->display->dev));
	mutex_unlock(&slot->lock);

	if (display) {
		vfd_requests_sync(&display->requests, false);
		put_device(&display->dev);
	}
}

/* Refuses any size but the present one, which the font alone decides. */
static int vfd_tty_resize(struct tty_struct *tty, struct winsize *size)
{
	bool same;

	mutex_lock(&tty->winsize_mutex);
	same = size->ws_col == tty->winsize.ws_col && size->ws_row == tty->winsize.ws_row;
	mutex_unlock(&tty->winsize_mutex);
	return same ? 0 : -EINVAL;
}

/* Takes any speed and frame, to no effect. Without this the core would put the old ones back. */
static void vfd_tty_set_termios(struct tty_struct *tty, const struct ktermios *old)
{
}

static int vfd_tty_tiocmget(struct tty_struct *tty)
{
	return VFD_LINES_READY;
}

static int vfd_tty_tiocmset(struct tty_struct *tty, unsigned int set, unsigned int clear)
{
	return 0;
}

static const struct tty_operations vfd_tty_ops = {
	.install = vfd_tty_install,
	.shutdown = vfd_tty_shutdown,
	.open = vfd_tty_open,
	.close = vfd_tty_close,
	.hangup = vfd_tty_hangup,
	.write = vfd_tty_write,
	.flush_chars = vfd_tty_flush_chars,
	.write_room = vfd_tty_write_room,
	.wait_until_sent = vfd_tty_wait_until_sent,
	.resize = vfd_tty_resize,
	.set_termios = vfd_tty_set_termios,
	.tiocmget = vfd_tty_tiocmget,
	.tiocmset = vfd_tty_tiocmset,
};

/* This file and available_fonts exist only while the slot has a terminal. */
static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", vfd_term_font(vfd_tty_slots[to_vfd_display(dev)->id].term));
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct vfd_tty_slot *slot = &vfd_tty_slots[to_vfd_display(dev)->id];
	struct tty_struct *tty;
	int ret;

	mutex_lock(&slot->lock);
	ret = vfd_term_set_font(slot->term, buf);
	tty = tty_port_tty_get(&slot->port);
	if (tty)
		tell_size(slot->term, tty);
	mutex_unlock(&slot->lock);

	tty_kref_put(tty);
	if (ret)
		dev_warn_ratelimited(dev, "no such font: see available_fonts\n");
	return ret ?: count;
}
static DEVICE_ATTR_RW(font);

static ssize_t available_fonts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct vfd_model *model = &to_vfd_display(dev)->config.model;
	const struct vfd_font *font;
	int i, len = 0;

	for (i = 0; (font = vfd_font_at(model, i)); i++)
		len += sysfs_emit_at(buf, len, "%s%s", i ? " " : "", font->name);
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(available_fonts);

static struct attribute *vfd_term_attrs[] = {
	&dev_attr_font.attr,
	&dev_attr_available_fonts.attr,
	NULL
};

static const struct attribute_group vfd_term_group = {
	.attrs = vfd_term_attrs,
};

static void slot_attach(struct vfd_tty_slot *slot, struct vfd_term *term)
{
	mutex_lock(&slot->lock);
	slot->term = term;
	mutex_unlock(&slot->lock);
}

static void slot_hang_up(struct work_struct *work)
{
	struct vfd_tty_slot *slot = container_of(work, struct vfd_tty_slot, hangup);
	struct tty_struct *tty = tty_port_tty_get(&slot->port);

	if (tty)
		tty_vhangup(tty);
	tty_kref_put(tty);

	mutex_lock(&slot->lock);
	slot->stale = false;
	mutex_unlock(&slot->lock);
}

/*
 * Takes the terminal away, and hangs up its files from a work item. A display on a line
 * discipline is removed under the locks of that tty, where ours cannot be taken.
 */
static void slot_detach(struct vfd_tty_slot *slot)
{
	mutex_lock(&slot->lock);
	slot->term = NULL;
	slot->stale = true;
	mutex_unlock(&slot->lock);

	schedule_work(&slot->hangup);
}

/**
 * vfd_term_add() - register a display's terminal
 * @display: a display that has its framebuffer and its class device
 *
 * Return: the terminal, or an error pointer.
 */
struct vfd_term *vfd_term_add(struct vfd_display *display)
{
	struct vfd_tty_slot *slot = &vfd_tty_slots[display->id];
	struct vfd_term *term = vfd_term_alloc(display);
	struct device *dev;
	int ret;

	if (IS_ERR(term))
		return term;

	slot_attach(slot, term);
	ret = device_add_group(&display->dev, &vfd_term_group);
	if (ret)
		goto detach;

	dev = tty_register_device(vfd_tty_driver, display->id, &display->dev);
	if (!IS_ERR(dev))
		return term;

	ret = PTR_ERR(dev);
	device_remove_group(&display->dev, &vfd_term_group);
detach:
	slot_detach(slot);
	vfd_term_free(term);
	return ERR_PTR(ret);
}

/**
 * vfd_term_remove() - remove a terminal
 * @term: the terminal
 *
 * The worker must have stopped. Files that are still open get -EIO from now on.
 */
void vfd_term_remove(struct vfd_term *term)
{
	struct vfd_display *display = term->display;

	tty_unregister_device(vfd_tty_driver, display->id);
	device_remove_group(&display->dev, &vfd_term_group);
	slot_detach(&vfd_tty_slots[display->id]);
	vfd_term_free(term);
}

static void free_driver(void)
{
	unsigned int i;

	tty_driver_kref_put(vfd_tty_driver);
	for (i = 0; i < VFD_MAX_DISPLAYS; i++) {
		flush_work(&vfd_tty_slots[i].hangup);
		tty_port_destroy(&vfd_tty_slots[i].port);
		mutex_destroy(&vfd_tty_slots[i].lock);
	}
	kvfree(vfd_tty_slots);
}

/**
 * vfd_term_register() - register the tty driver
 *
 * Return: 0, or an error.
 */
int vfd_term_register(void)
{
	struct tty_driver *driver;
	unsigned int i;
	int ret;

	vfd_tty_slots = kvcalloc(VFD_MAX_DISPLAYS, sizeof(*vfd_tty_slots), GFP_KERNEL);
	if (!vfd_tty_slots)
		return -ENOMEM;

	driver = tty_alloc_driver(VFD_MAX_DISPLAYS, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);
	if (IS_ERR(driver)) {
		kvfree(vfd_tty_slots);
		return PTR_ERR(driver);
	}

	driver->driver_name = "noritake-vfd";
	driver->name = "ttyVFD";
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	tty_set_operations(driver, &vfd_tty_ops);
	vfd_tty_driver = driver;

	for (i = 0; i < VFD_MAX_DISPLAYS; i++) {
		struct tty_port *port = &vfd_tty_slots[i].port;

		mutex_init(&vfd_tty_slots[i].lock);
		INIT_WORK(&vfd_tty_slots[i].hangup, slot_hang_up);
		tty_port_init(port);
		port->ops = &vfd_port_ops;
		port->closing_wait = ASYNC_CLOSING_WAIT_NONE;
		tty_port_link_device(port, driver, i);
	}

	ret = tty_register_driver(driver);
	if (ret)
		free_driver();
	return ret;
}

/**
 * vfd_term_unregister() - unregister the tty driver, once no terminal is left
 */
void vfd_term_unregister(void)
{
	tty_unregister_driver(vfd_tty_driver);
	free_driver();
}
