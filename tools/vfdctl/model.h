/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_MODEL_H
#define VFDCTL_MODEL_H

#include "util.h"

enum family {
	FAMILY_K6,
	FAMILY_GU7000,
	FAMILY_SIGN,
};

enum feature {
	HAS_SCROLL = 1 << 0,
	HAS_LOCK = 1 << 1,
	HAS_COMMS = 1 << 2,
	HAS_BUFFER_SETTING = 1 << 3,
	HAS_PORT = 1 << 4,
};

#define SPEEDS_MAX	8

/**
 * struct generation - what the modules with one set of commands can do
 * @suffix: how their names end
 * @family: their family
 * @features: bits of enum feature
 * @macros: how many macros they hold
 * @macro_bytes: the room for all of those
 * @speeds: the baud rates, in the order of their codes in Set Comms
 * @set_by: what chooses the baud rate, if no command does
 */
struct generation {
	const char *suffix;
	enum family family;
	unsigned int features;
	unsigned int macros;
	unsigned int macro_bytes;
	u32 speeds[SPEEDS_MAX];
	const char *set_by;
};

const struct generation *generation_of(const char *model);

#endif
