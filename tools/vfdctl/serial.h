/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_SERIAL_H
#define VFDCTL_SERIAL_H

#include <asm/termbits.h>

#include "util.h"

/**
 * struct serial_port - a port that is on loan to the driver
 * @path: its device
 * @name: its name in sysfs, or ""
 * @fd: that device, open
 * @latency_us: how late it may be with a byte or a line
 * @discipline: the line discipline that it had
 * @termios: the settings that it had
 */
struct serial_port {
	const char *path;
	const char *name;
	int fd;
	u32 latency_us;
	int discipline;
	struct termios2 termios;
};

void serial_open(struct serial_port *port, const char *path);
void serial_lend(struct serial_port *port);
void serial_restore(struct serial_port *port);

#endif
