/* SPDX-License-Identifier: GPL-2.0 */
/* What makes /dev/vfdN pass for a serial port. */
#ifndef VFD_TERMIOS_H
#define VFD_TERMIOS_H

#include <linux/fs.h>
#include <linux/serial.h>
#include <linux/termios.h>

/* The modem lines of a port whose other end is ready. */
#define VFD_LINES_READY	(TIOCM_DTR | TIOCM_RTS | TIOCM_CTS | TIOCM_DSR | TIOCM_CAR)

struct vfd_config;
struct vfd_writer;

/**
 * struct vfd_termios - the settings that programs have given a display's port
 * @modes: of TCSETS
 * @size: of TIOCSWINSZ
 * @uart: of TIOCSSERIAL
 */
struct vfd_termios {
	struct ktermios modes;
	struct winsize size;
	struct serial_struct uart;
};

/**
 * struct vfd_termios_file - the settings that end with one open file
 * @configured: its program has set the modes, and so was written for a serial port
 * @exclusive: of TIOCEXCL
 * @lowered: those of TIOCM_DTR and TIOCM_RTS that it has cleared
 */
struct vfd_termios_file {
	bool configured;
	bool exclusive;
	unsigned int lowered;
};

/**
 * struct vfd_read_rule - when a read() returns
 * @enough: once it has so many bytes
 * @first_wait: or after so many jiffies without any
 * @next_wait: or after so many without a further one
 * @may_be_mute: it waits even on a display that can never reply
 */
struct vfd_read_rule {
	size_t enough;
	long first_wait;
	long next_wait;
	bool may_be_mute;
};

void vfd_termios_init(struct vfd_termios *termios, const struct vfd_config *config);
struct vfd_read_rule vfd_termios_read_rule(struct vfd_writer *writer);
int vfd_termios_drain(struct vfd_writer *writer);
long vfd_termios_ioctl(struct file *file, unsigned int cmd, unsigned long arg);

#endif
