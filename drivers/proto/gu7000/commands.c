// SPDX-License-Identifier: GPL-2.0
/*
 * The commands that the GU-7000 family has beside those of proto/gu/commands.c. As
 * there, times are allowances. They count only where SBUSY is not wired.
 */

#include "proto/framer.h"
#include "proto/gu7000/gu7000.h"

/* Allowances, in byte times. */
#define GU_CLEAR_BYTES		150
#define GU_INITIALIZE_BYTES	660

#define FLASH_ADDRESS		VFD_BYTES(GU_ANY_WORD, GU_BYTE(0, 7))

static u64 clear_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return GU_CLEAR_BYTES * framer->model->byte_us;
}

static u64 initialize_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return GU_INITIALIZE_BYTES * framer->model->byte_us;
}

static const char *download_expect(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 2) < vfd_arg(framer, 1))
		return "the last character code is below the first";

	framer->blocks_left = vfd_arg(framer, 2) - vfd_arg(framer, 1) + 1;
	framer->data_left = 1;
	return NULL;
}

/* Each character is its width and then as many columns. */
static const char *download_scan(struct vfd_framer *framer, u8 byte)
{
	if (framer->block_left) {
		framer->block_left--;
		return NULL;
	}
	if (byte != 5 && byte != 7)
		return "a download character is 5 or 7 dots wide";

	framer->blocks_left--;
	framer->block_left = byte;
	framer->data_left = byte + !!framer->blocks_left;
	return NULL;
}

/* From display memory, the source has the limits that it has on every other model. */
static const char *flash_copy_expect(struct vfd_framer *framer)
{
	bool has_layout = vfd_arg16(framer, 5) || vfd_arg(framer, 7) || vfd_arg16(framer, 8);

	if (vfd_arg(framer, 4) == GU_FROM_MEMORY &&
	    (has_layout || vfd_arg16(framer, 10) >= vfd_model_reach(framer->model) ||
	     vfd_arg16(framer, 12) >= framer->model->height))
		return "the source is out of range";
	return NULL;
}

/* Screen savers, from 2 up, end with the next byte. */
static u32 saver_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	if (vfd_arg(framer, 0) > 1)
		return 0;

	vfd_mode_set(modes, VFD_MODE_LIT, vfd_arg(framer, 0));
	return BIT(VFD_MODE_LIT);
}

static u32 initialize_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	bool sure = vfd_mode_is(modes, VFD_MODE_LIT, true);
	bool lit = modes->value[VFD_MODE_LIT];
	u16 shift = modes->value[GU_MODE_SHIFT];

	/* The sheet says both that all settings return and that power stays as set. */
	*modes = framer->model->family->power_on;
	modes->value[VFD_MODE_LIT] = lit;
	if (framer->model->features & VFD_MEMORY_UNKNOWN)
		modes->value[GU_MODE_SHIFT] = shift;
	if (!sure)
		modes->invalid |= BIT(VFD_MODE_LIT);
	return BIT(VFD_MODE_LEVEL);
}

const struct vfd_command vfd_gu7000_commands[] = {
	/* A 79xxB also takes the image from its flash, which has other limits. */
	{ "Dot unit downloaded bit image", VFD_OPCODE(GU_DOT_COPY),
	  .needs = GU_HAS_DOT_UNIT | GU_HAS_LARGE_FONTS, .args = 19,
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED,
	  VFD_LIMITS(GU_X, GU_Y, GU_BYTE(1, 2), FLASH_ADDRESS, GU_ANY_WORD, GU_ANY_WORD,
		     GU_ANY_WORD, GU_WIDTH, GU_HEIGHT, GU_ONE), .expect = flash_copy_expect },
	{ "Dot unit downloaded bit image", VFD_OPCODE(GU_DOT_COPY), .needs = GU_HAS_DOT_UNIT,
	  .args = 19, .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED,
	  VFD_LIMITS(GU_X, GU_Y, GU_BYTE(2, 2), GU_RANGE(0, 0), GU_BYTE(0, 0), GU_RANGE(0, 0),
		     GU_X, GU_Y, GU_WIDTH, GU_HEIGHT, GU_ONE) },
	{ "Downloaded bit image", VFD_OPCODE(GU_COPY), .needs = GU_HAS_LARGE_FONTS, .args = 11,
	  VFD_LIMITS(GU_ONE, FLASH_ADDRESS, GU_ANY_WORD, GU_WIDTH, GU_BANDS, GU_ONE),
	  .flags = VFD_CMD_DRAWS | VFD_CMD_OPEN_ENDED },

	/* No sheet lists it, but Noritake's own library sends eight after cancelling a window. */
	{ "Padding", VFD_OPCODE(GU_NUL), .flags = VFD_CMD_DROPPED },
	{ "Display Clear", VFD_OPCODE(GU_CLEAR), .flags = VFD_CMD_DRAWS, .time = clear_time },
	{ "Initialize Display", VFD_OPCODE(GU_INITIALIZE), .flags = VFD_CMD_DRAWS | VFD_CMD_RESETS,
	  .time = initialize_time, .effect = initialize_effect },
	{ "Download Character definition", VFD_OPCODE(GU_ESC, 0x26), .args = 3,
	  VFD_LIMITS(GU_ONE, GU_CODE, GU_CODE), .expect = download_expect, .scan = download_scan },
	{ "Download Character delete", VFD_OPCODE(GU_ESC, 0x3f), .args = 2,
	  VFD_LIMITS(GU_ONE, GU_CODE) },
	{ "Brightness level setting", VFD_OPCODE(GU_BRIGHTNESS), GU_SETTING(1, GU_MAX_LEVEL),
	  .mode = VFD_MODE_LEVEL, .value = VFD_FROM_ARG },
	{ "Screen Saver", VFD_OPCODE(GU_ACTION, 0x40), GU_SETTING(0, 4),
	  .mode = VFD_MODE_LIT, .value = VFD_FROM_ARG, .effect = saver_effect },
	{ "Font width", VFD_OPCODE(GU_US, 0x28, 0x67, 0x03), GU_SETTING(0, 3),
	  .mode = VFD_MODE_FONT, .value = VFD_FROM_ARG },
	{ .more = vfd_gu_commands }
};
