// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the suffix of a GU-7000's part number, as Noritake's application note APF200
 * explains it: 7, a digit each for the fonts, the variant and the interfaces, and
 * letters for the generation.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "proto/gu7000/gu7000.h"

#define GU_SUFFIX_DIGITS	4

/* The sheets give the width of display memory for these sizes of glass, and for no other. */
static const struct {
	u16 width;
	u16 height;
	u16 memory_width;
} memories[] = {
	{ 140, 16, 512 }, { 280, 16, 512 }, { 140, 32, 256 }, { 128, 64, 512 }, { 256, 64, 512 },
};

static void set_memory(struct vfd_model *model, unsigned int width, unsigned int height)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(memories); i++) {
		if (memories[i].width == width && memories[i].height == height) {
			model->memory_width = memories[i].memory_width;
			return;
		}
	}
	model->memory_width = width;
	model->features |= VFD_MEMORY_UNKNOWN;
}

static const char *set_fonts(struct vfd_model *model, char digit)
{
	switch (digit) {
	case '0':
		return NULL;
	case '7':	/* made to order */
		model->features |= GU_HAS_OTHER_FONT;
		return NULL;
	case '9':
		model->features |= GU_HAS_OTHER_FONT | GU_HAS_LARGE_FONTS;
		return NULL;
	case '2':
		return "a 72xx has other commands than a GU-7000";
	case '8':
		return "a 78xx has the protocol of an HD44780";
	default:
		return "no source gives the commands for that second digit";
	}
}

static const char *set_interfaces(struct vfd_model *model, char digit)
{
	switch (digit) {
	case '0':	/* RS-232 */
		model->buses = VFD_UART | VFD_PARALLEL;
		break;
	case '1':	/* USB, as a serial port */
		model->buses = VFD_UART;
		break;
	case '2':
		model->buses = VFD_UART | VFD_SPI | VFD_PARALLEL;
		break;
	case '3':
		model->buses = VFD_UART | VFD_SPI;
		break;
	default:
		return "no source gives the interfaces for that last digit";
	}

	if (model->buses & VFD_SPI)
		model->features |= VFD_SPI_SHIFT_REGISTER;
	return NULL;
}

static const char *set_generation(struct vfd_model *model, const char *suffix)
{
	const char *letters = suffix + GU_SUFFIX_DIGITS;

	if (!*letters || !strcmp(letters, "a"))
		return NULL;

	model->features |= GU7000_B_FEATURES;
	if (!strcmp(letters, "c")) {
		model->buffer = GU_BUFFER_C;
		return NULL;
	}
	if (strcmp(letters, "b") && strcmp(letters, "bx"))
		return "no source gives the generation for those letters";

	/* A 7003B has SPI proper and I2C too. Of a 7053B only SPI is known. */
	model->buffer = GU_BUFFER_B;
	if (suffix[3] == '3')
		model->features |= VFD_SPI_MODE_3;
	if (suffix[3] == '3' && suffix[2] == '0')
		model->buses |= VFD_I2C;
	return NULL;
}

const char *vfd_gu7000_identify(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height)
{
	if (strspn(suffix, "0123456789") != GU_SUFFIX_DIGITS)
		return "a GU-7000's suffix has four digits";

	*model = (struct vfd_model){ GU7000(0, GU_BUFFER, 0) };
	set_memory(model, width, height);

	/* The variants are a supply of 3.3 V, a backlight, and 705x, which is like the standard. */
	if (!strchr("0345", suffix[2]))
		return "no source gives the variant for that third digit";
	return set_fonts(model, suffix[1]) ?: set_interfaces(model, suffix[3]) ?:
	       set_generation(model, suffix);
}
