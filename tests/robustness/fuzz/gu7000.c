// SPDX-License-Identifier: GPL-2.0
/* The raw framer of the GU-7000 family. */

#include "fuzz.h"

static const struct setup setups[] = {
	{ "gu128x64d-7003c" },
	{ "gu140x32f-7003b" },
	{ "gu140x32f-7000" },
	{ "gu112x16g-7003" },
	{ "gu160x80e-7900b" },
};

int fuzz_one(const u8 *bytes, size_t len)
{
	fuzz_framer(setups, ARRAY_SIZE(setups), &(struct input){ bytes, len });
	return 0;
}
