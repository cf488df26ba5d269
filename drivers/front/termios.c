// SPDX-License-Identifier: GPL-2.0
/*
 * The ioctls of a serial port, on /dev/vfdN.
 *
 * The link is the driver's, and a command's bytes must stay as they are. So settings
 * are only remembered, for programs that read them back; just MIN and TIME take effect.
 * The device is no real tty, because the tty core does not tell one writer from another.
 *
 * The structures are laid out alike for 32-bit programs, as far as they are used here.
 */

#include <linux/tty.h>
#include <linux/uaccess.h>

#include "front/fb.h"
#include "front/writer.h"

/* Programs divide this to get 76800 baud, which has no Bnnn constant. */
#define VFD_BAUD_BASE	921600

/* What follows in struct serial_struct is the hardware's address, whose size varies. */
#define VFD_UART_SIZE	offsetofend(struct serial_struct, closing_wait2)

/* Both structures of user space are the beginning of the kernel's. */
static_assert(sizeof(struct termios) <= sizeof(struct ktermios));
#ifdef TCGETS2
static_assert(sizeof(struct termios2) <= sizeof(struct ktermios));
#endif

/* Begins with the truth: a raw port at the module's speed. */
void vfd_termios_init(struct vfd_termios *termios, const struct vfd_config *config)
{
	struct ktermios *modes = &termios->modes;

	memcpy(modes->c_cc, tty_std_termios.c_cc, sizeof(modes->c_cc));
	modes->c_cc[VMIN] = 1;
	modes->c_cc[VTIME] = 0;
	modes->c_cflag = CS8 | CREAD | CLOCAL;
	if (config->settings.flags & VFD_SET_EVEN_PARITY)
		modes->c_cflag |= PARENB;
	tty_termios_encode_baud_rate(modes, config->settings.speed, config->settings.speed);
	termios->uart.baud_base = VFD_BAUD_BASE;
}

/* Works out from MIN and TIME how long a read() waits, as POSIX has it. */
struct vfd_read_rule vfd_termios_read_rule(struct vfd_writer *writer)
{
	struct vfd_read_rule rule = { 1, MAX_SCHEDULE_TIMEOUT, MAX_SCHEDULE_TIMEOUT };
	struct vfd_raw *raw = &writer->display->raw;
	const struct ktermios *modes = &raw->termios.modes;
	long time;

	mutex_lock(&raw->lock);
	rule.may_be_mute = writer->termios.configured;
	time = modes->c_cc[VTIME] * HZ / 10;

	if (!(modes->c_lflag & ICANON)) {
		if (modes->c_cc[VMIN]) {
			rule.enough = modes->c_cc[VMIN];
			if (time)
				rule.next_wait = time;
		} else if (time || writer->termios.configured) {
			/* pyserial leaves both at 0, and the next reader must still wait. */
			rule.first_wait = time;
		}
	}
	mutex_unlock(&raw->lock);
	return rule;
}

/* Room for any one member of struct vfd_termios. No page fault may be taken under raw.lock. */
union vfd_setting {
	struct ktermios modes;
	struct winsize size;
	struct serial_struct uart;
};

static int get_setting(struct vfd_raw *raw, const void *setting, void __user *to, size_t size)
{
	union vfd_setting copy;

	mutex_lock(&raw->lock);
	memcpy(&copy, setting, size);
	mutex_unlock(&raw->lock);
	return copy_to_user(to, &copy, size) ? -EFAULT : 0;
}

static int put_setting(struct vfd_raw *raw, void *setting, const void __user *from, size_t size)
{
	union vfd_setting copy;

	if (copy_from_user(&copy, from, size))
		return -EFAULT;

	mutex_lock(&raw->lock);
	memcpy(setting, &copy, size);
	mutex_unlock(&raw->lock);
	return 0;
}

/* Waits until the module has carried out what was written to any of its devices. */
int vfd_termios_drain(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	mutex_lock(&display->raw.lock);
	if (!vfd_writer_is_writing(writer))
		vfd_unwrap_settle(writer);
	if (!vfd_requests_closed(&display->requests))
		vfd_fb_flush(display->fb);
	mutex_unlock(&display->raw.lock);

	return vfd_requests_sync(&display->requests, true);
}

/* The tty core keeps its own function for this to itself. */
static speed_t input_speed(const struct ktermios *modes)
{
	const struct ktermios input = {
		.c_cflag = (modes->c_cflag >> IBSHIFT) & CBAUD,
		.c_ospeed = modes->c_ispeed,
	};

	return tty_termios_baud_rate(input.c_cflag == B0 ? modes : &input);
}

enum vfd_when {
	VFD_NOW,
	VFD_AFTER_DRAIN,
	VFD_AFTER_FLUSH,
};

static int set_modes(struct vfd_writer *writer, const void __user *from, size_t size,
		     enum vfd_when when)
{
	struct vfd_display *display = writer->display;
	struct ktermios *modes = &display->raw.termios.modes;
	struct ktermios copy;

	if (copy_from_user(&copy, from, size))
		return -EFAULT;

	/* A fault of the link ends the wait, but is no reason to refuse settings. */
	if (when != VFD_NOW && vfd_termios_drain(writer) == -ERESTARTSYS)
		return -ERESTARTSYS;
	if (when == VFD_AFTER_FLUSH)
		vfd_requests_drop_replies(&display->requests);

	mutex_lock(&display->raw.lock);
	memcpy(modes, &copy, size);
	modes->c_ispeed = input_speed(modes);
	modes->c_ospeed = tty_termios_baud_rate(modes);
	writer->termios.configured = true;
	writer->unwrap.expected = true;
	mutex_unlock(&display->raw.lock);
	return 0;
}

/* Takes back what this file has written and the module has not had. Other writers lose nothing. */
static void flush_output(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	mutex_lock(&display->raw.lock);
	vfd_requests_discard(&display->requests, writer->id);
	if (!vfd_writer_is_writing(writer))
		vfd_unwrap_abandon(writer);
	mutex_unlock(&display->raw.lock);
}

static int flush_queues(struct vfd_writer *writer, unsigned long which)
{
	if (which != TCIFLUSH && which != TCOFLUSH && which != TCIOFLUSH)
		return -EINVAL;

	if (which != TCIFLUSH)
		flush_output(writer);
	if (which != TCOFLUSH)
		vfd_requests_drop_replies(&writer->display->requests);
	return 0;
}

static int set_lines(struct vfd_writer *writer, unsigned int cmd, unsigned int __user *from)
{
	struct vfd_raw *raw = &writer->display->raw;
	unsigned int lines, lowered;

	if (get_user(lines, from))
		return -EFAULT;

	mutex_lock(&raw->lock);
	lowered = writer->termios.lowered;
	if (cmd == TIOCMBIS)
		lowered &= ~lines;
	else if (cmd == TIOCMBIC)
		lowered |= lines;
	else
		lowered = ~lines;
	WRITE_ONCE(writer->termios.lowered, lowered & (TIOCM_DTR | TIOCM_RTS));
	mutex_unlock(&raw->lock);
	return 0;
}

long vfd_termios_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_requests *requests = &writer->display->requests;
	struct vfd_raw *raw = &writer->display->raw;
	unsigned int __user *number = (void __user *)arg;
	struct vfd_termios *termios = &raw->termios;
	void __user *argp = (void __user *)arg;

	if (vfd_requests_closed(requests))
		return -ENODEV;

	switch (cmd) {
	case TCGETS:
		return get_setting(raw, &termios->modes, argp, sizeof(struct termios));
	case TCSETS:
		return set_modes(writer, argp, sizeof(struct termios), VFD_NOW);
	case TCSETSW:
		return set_modes(writer, argp, sizeof(struct termios), VFD_AFTER_DRAIN);
	case TCSETSF:
		return set_modes(writer, argp, sizeof(struct termios), VFD_AFTER_FLUSH);
#ifdef TCGETS2
	case TCGETS2:
		return get_setting(raw, &termios->modes, argp, sizeof(struct termios2));
	case TCSETS2:
		return set_modes(writer, argp, sizeof(struct termios2), VFD_NOW);
	case TCSETSW2:
		return set_modes(writer, argp, sizeof(struct termios2), VFD_AFTER_DRAIN);
	case TCSETSF2:
		return set_modes(writer, argp, sizeof(struct termios2), VFD_AFTER_FLUSH);
#endif
	case TIOCGWINSZ:
		return get_setting(raw, &termios->size, argp, sizeof(termios->size));
	case TIOCSWINSZ:
		return put_setting(raw, &termios->size, argp, sizeof(termios->size));
	case TIOCGSERIAL:
		return get_setting(raw, &termios->uart, argp, VFD_UART_SIZE);
	case TIOCSSERIAL:
		return put_setting(raw, &termios->uart, argp, VFD_UART_SIZE);

	/* tcdrain() is TCSBRK too. A break waits in the same way, and is then left out. */
	case TCSBRK:
	case TCSBRKP:
	case TIOCSBRK:
		return vfd_termios_drain(writer);
	case TIOCCBRK:
		return 0;
	case TCXONC:
		return arg == TCOOFF || arg == TCOON || arg == TCIOFF || arg == TCION ? 0 : -EINVAL;
	case TCFLSH:
		return flush_queues(writer, arg);
	case TIOCINQ:
		return put_user(vfd_requests_unread(requests), number);
	case TIOCOUTQ:
		return put_user(vfd_requests_unsent(requests), number);
	case TIOCSERGETLSR:
		return put_user(vfd_requests_unsent(requests) ? 0 : TIOCSER_TEMT, number);

	case TIOCMGET:
		return put_user(VFD_LINES_READY & ~READ_ONCE(writer->termios.lowered), number);
	case TIOCMSET:
	case TIOCMBIS:
	case TIOCMBIC:
		return set_lines(writer, cmd, number);

	/* Nobody is locked out, since writers cannot get into each other's commands. */
	case TIOCEXCL:
	case TIOCNXCL:
		WRITE_ONCE(writer->termios.exclusive, cmd == TIOCEXCL);
		return 0;
	case TIOCGEXCL:
		return put_user(READ_ONCE(writer->termios.exclusive), number);
	default:
		return -ENOTTY;
	}
}
