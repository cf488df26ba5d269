// SPDX-License-Identifier: GPL-2.0
/* The raw framer of the GU-3000 family, in both of its modes. */

#include "fuzz.h"

static const struct setup setups[] = {
	{ "gu256x64d-3900b" },
	{ "gu256x32d-3900" },
	{ "gu256x128c-3100" },
	{ "gu256x16d-3900b" },
	{ "gu256x16d-3900" },
	{ "gu256x32d-3900b", .dma = true },
	{ "gu256x128c-3100", .dma = true },
};

int fuzz_one(const u8 *bytes, size_t len)
{
	fuzz_framer(setups, ARRAY_SIZE(setups), &(struct input){ bytes, len });
	return 0;
}
