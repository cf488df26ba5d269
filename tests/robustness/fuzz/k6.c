// SPDX-License-Identifier: GPL-2.0
/* The raw framer of the K6 family. */

#include "fuzz.h"

static const struct setup setups[] = {
	{ "gu128x64d-k610a8" },
	{ "gu140x32f-k610a7" },
	{ "gu126x32f-k612a4" },
	{ "gu256x32d-k610a8" },
};

int fuzz_one(const u8 *bytes, size_t len)
{
	fuzz_framer(setups, ARRAY_SIZE(setups), &(struct input){ bytes, len });
	return 0;
}
