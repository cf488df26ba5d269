/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_RAW_H
#define VFDCTL_RAW_H

#include "bytes.h"
#include "display.h"

/**
 * struct raw - an open /dev/vfdN
 * @display: its display
 * @fd: the device
 * @switch_fd: its eeprom_writable, if it was opened with raw_open_eeprom(); or -1
 */
struct raw {
	const struct display *display;
	int fd;
	int switch_fd;
};

struct raw raw_open(const struct display *display);
struct raw raw_open_eeprom(const struct display *display);
void raw_write(const struct raw *raw, const u8 *data, size_t len);
int raw_ask(const struct raw *raw, u8 request);
bool raw_gu3000_answers(const struct raw *raw);
void raw_stop_sign(const struct raw *raw);

/* One or more whole commands. It returns once they have reached the module. */
#define raw_send(raw, ...) \
	raw_write(raw, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

#endif
