// SPDX-License-Identifier: GPL-2.0
/* Lends a serial port to the driver's line discipline, and takes it back. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "message.h"
#include "noritake-vfd.h"
#include "serial.h"
#include "sysfs.h"

/*
 * An FTDI adapter holds news back for its latency timer, 16 ms unless changed.
 * Others are quicker, but do not say by how much.
 */
#define USB_TIMER_MS	16
#define USB_MARGIN_MS	4

/* Time for the echo of the last byte to come back, at the lowest baud rate. */
#define ECHO_US		100000

static u32 usual_latency_us(const char *link)
{
	char *dir = realpath(link, NULL);
	long long timer_ms;

	if (!dir || !strstr(dir, "/usb"))
		return 0;

	timer_ms = sysfs_number(dir, "device/latency_timer");
	return ((timer_ms < 0 ? USB_TIMER_MS : timer_ms) + USB_MARGIN_MS) * 1000;
}

void serial_open(struct serial_port *port, const char *path)
{
	struct stat st;
	char *link;

	port->path = path;
	port->fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (port->fd < 0 && errno == EACCES)
		die("%s: attaching a display needs root: use sudo", path);
	if (port->fd < 0 || fstat(port->fd, &st))
		die_errno("%s", path);
	if (ioctl(port->fd, TIOCGETD, &port->discipline))
		die("%s is not a serial port", path);
	if (port->discipline == N_NORITAKE_VFD)
		die("%s has a display attached already", path);
	if (flock(port->fd, LOCK_EX | LOCK_NB))
		die("%s is locked by another program", path);
	if (ioctl(port->fd, TCGETS2, &port->termios))
		die_errno("%s", path);

	link = format_text("/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));
	port->name = sysfs_target(link, ".") ?: "";
	port->latency_us = usual_latency_us(link);
}

void serial_lend(struct serial_port *port)
{
	int discipline = N_NORITAKE_VFD;

	if (!ioctl(port->fd, TIOCSETD, &discipline))
		return;
	if (errno == EPERM)
		die("%s: attaching a display needs root: use sudo", port->path);
	if (errno == EINVAL)
		die("the driver is not loaded: run sudo modprobe noritake-vfd");
	die_errno("%s: cannot set the line discipline", port->path);
}

/*
 * The old settings come last, once the line is quiet: they may turn echo on, and
 * so hand a sign's own echo back to it.
 */
void serial_restore(struct serial_port *port)
{
	if (ioctl(port->fd, TIOCSETD, &port->discipline))
		die_errno("%s: cannot restore the line discipline", port->path);

	ioctl(port->fd, TCSBRK, 1);
	usleep(ECHO_US + port->latency_us);
	ioctl(port->fd, TCFLSH, TCIFLUSH);

	if (ioctl(port->fd, TCSETS2, &port->termios))
		die_errno("%s: cannot restore the settings", port->path);
}
