/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_MODEL_H
#define VFDCTL_MODEL_H

#include "proto/c5/c5.h"
#include "proto/gu3000/gu3000.h"
#include "proto/gu7000/gu7000.h"
#include "proto/k6/k6.h"
#include "util.h"

/* The 5x7 font with its spacing. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	8

enum family {
	FAMILY_K6,
	FAMILY_GU7000,
	FAMILY_GU3000,
	FAMILY_SIGN,
	FAMILY_OTHER,
};

enum feature {
	HAS_SCROLL = 1 << 0,
	HAS_LOCK = 1 << 1,
	HAS_COMMS = 1 << 2,
	HAS_BUFFER_SETTING = 1 << 3,
	HAS_PORT = 1 << 4,
	HAS_STORED_RATE = 1 << 5,
};

#define SPEEDS_MAX	8

/**
 * struct generation - what the modules with one set of commands can do
 * @driver_family: their family in the driver, or NULL in the row for any other
 * @driver_features: the features that tell them from the rest of that family
 * @family: their family
 * @features: bits of enum feature
 * @macros: how many macros vfdctl can store in them
 * @macro_bytes: the room for all of those
 * @speeds: the baud rates, in the order of their codes in Set Comms or memory switch 48
 * @set_by: what chooses the baud rate, if no command does
 */
struct generation {
	const struct vfd_family *driver_family;
	u32 driver_features;
	enum family family;
	unsigned int features;
	unsigned int macros;
	unsigned int macro_bytes;
	u32 speeds[SPEEDS_MAX];
	const char *set_by;
};

const struct vfd_model *model_named(const char *label, const char **why_not);
const struct generation *generation_of(const struct vfd_model *model);

#endif
