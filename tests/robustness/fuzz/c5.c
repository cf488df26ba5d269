// SPDX-License-Identifier: GPL-2.0
/* The raw framer of the C5 sign. */

#include "fuzz.h"

static const struct setup setups[] = {
	{ "gu128x8t-k612c5" },
	{ "gu128x8t-k612c5", .with = C5_WEB_MODE },
};

int fuzz_one(const u8 *bytes, size_t len)
{
	fuzz_framer(setups, ARRAY_SIZE(setups), &(struct input){ bytes, len });
	return 0;
}
