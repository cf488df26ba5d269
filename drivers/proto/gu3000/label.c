// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the suffix of a GU-3000's part number: 3, then 1 for Japanese fonts or 9 for all
 * Asian ones, 0, a digit for the interfaces, and B for the later generation.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "proto/gu3000/gu3000.h"

#define GU3000_SUFFIX_DIGITS	4

/**
 * struct gu3000_size - one size of glass, from the software specifications and their chart
 * @width: dots across
 * @height: dots down
 * @memory_width: dots across display memory
 * @tick_ms: the timing unit before the B, or 0 if only the B has this size
 * @tick_ms_of_b: that of the B
 */
struct gu3000_size {
	u16 width;
	u16 height;
	u16 memory_width;
	u8 tick_ms;
	u8 tick_ms_of_b;
};

static const struct gu3000_size sizes[] = {
	{ 128, 128, 256, 0, 14 },
	{ 256, 16, 2048, 14, 14 },
	{ 256, 32, 1024, 14, 14 },
	{ 256, 64, 512, 14, 14 },
	{ 256, 128, 512, 16, 15 },
	{ 320, 32, 1024, 14, 14 },
	{ 384, 32, 1024, 13, 13 },
	{ 512, 32, 1024, 14, 14 },
};

static const struct gu3000_size *find_size(unsigned int width, unsigned int height)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(sizes); i++)
		if (sizes[i].width == width && sizes[i].height == height)
			return &sizes[i];
	return NULL;
}

static bool suffix_is_known(const char *suffix)
{
	const char *letters = suffix + GU3000_SUFFIX_DIGITS;

	return strspn(suffix, "0123456789") == GU3000_SUFFIX_DIGITS && strchr("19", suffix[1]) &&
	       suffix[2] == '0' && strchr("01", suffix[3]) &&
	       (!*letters || (suffix[1] == '9' && !strcmp(letters, "b")));
}

const char *vfd_gu3000_identify(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height)
{
	const struct gu3000_size *size = find_size(width, height);

	if (!suffix_is_known(suffix))
		return "no protocol is known for a 3xxx other than the 3100, 3900 and 3900B";
	if (!size || (!suffix[GU3000_SUFFIX_DIGITS] && !size->tick_ms))
		return "no sheet gives that size for that suffix";

	if (suffix[GU3000_SUFFIX_DIGITS])
		*model = (struct vfd_model){ GU3900B(size->memory_width, size->tick_ms_of_b) };
	else
		*model = (struct vfd_model){
			GU3000(size->memory_width, size->tick_ms,
			       suffix[1] == '1' ? GU_ONLY_JAPANESE : 0),
			.late_bytes = 2, .bauds = { 19200, 38400 },
		};

	/* A last digit 1 is USB alone, taken for a serial port. */
	model->buses = suffix[3] == '0' ? VFD_UART | VFD_PARALLEL : VFD_UART;
	model->width = width;
	model->height = height;
	return NULL;
}
