/* SPDX-License-Identifier: GPL-2.0 */
/* What the fuzz targets have in common. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/lib/host/rig.h"

/* Each target has one. It aborts on a finding. */
int fuzz_one(const u8 *bytes, size_t len) __asm__("LLVMFuzzerTestOneInput");

struct input {
	const u8 *bytes;
	size_t left;
};

/* An input that is used up gives zeros. */
static inline u8 next_byte(struct input *input)
{
	if (!input->left)
		return 0;
	input->left--;
	return *input->bytes++;
}

void require(bool holds, const char *format, ...);
void require_no_violation(const struct vsim *sim);
void require_exact_paint(struct rig *rig);

void fuzz_framer(const struct setup *setups, size_t count, struct input *input);

#endif
