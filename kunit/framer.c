// SPDX-License-Identifier: GPL-2.0
/* The framer cuts and times commands as the datasheets do. */

#include <linux/module.h>

#include "common.h"
#include "proto/framer.h"

struct whole_row {
	struct vfd_test_row row;
	struct vfd_test_bytes command;
	u32 last_us;			/* with the scan period of a K6 module */
	struct vfd_test_bytes before;	/* commands that set modes */
};

static const struct whole_row whole[] = {
	{ { K610A8, "a character" }, BYTES('A'), 500 + 100 },
	{ { K612A4, "a character" }, BYTES('A'), 400 + 50 },
	{ { K610A8, "Clear EOL" }, BYTES(0x0e), 2500 + 100 },
	{ { K610A8, "Cursor Position" }, BYTES(0x10, 0x15, 0x0f), 50 + 100 },
	{ { K610A8, "Invert Area" }, BYTES(0x13, 0x55, 0x0b, 0x79, 0x13), 1050 + 100 },
	{ { K612A4, "Graphic Write" },
	  BYTES(0x18, 0x08, 0x1c, 0x5c, 0x48, 0x3e, 0x1d, 0x1d, 0x14, 0x36), 250 + 50 },
	{ { K610A8, "Graphic Area Write in rows" },
	  BYTES(0x1f, 0, 0, 8, 1, 1, 2, 3, 4), 250 + 100 },
	{ { K610A8, "Graphic Area Write in columns" }, BYTES(0x1f, 0, 0, 2, 7, 1, 2, 3), 250 + 100,
	  BYTES(0x1a, 0x80) },
	{ { K610A7, "a command in hex" }, BYTES('`', '1', '0', '`', '3', 'F', '`', '0', '1'), 150 },
	{ { K610A7, "60h doubled" }, BYTES(0x10, 0x60, 0x60, 0x07), 50 + 100 },
	{ { K610A7, "60h alone in binary mode" }, BYTES(0x10, 0x60, 0x07), 50 + 100,
	  BYTES(0x1b, 0x42) },
	{ { K610A7, "Scroll Text In Window" }, BYTES(0x1b, 0x90, 0x02, 0x01, 'H', 'i', 0x00), 250 },
	{ { K610A8, "Command Delay" }, BYTES(0x1b, 0x9f, 0x0a), 100050 + 100 },
	{ { K610A8, "Erase Macros" }, BYTES(0x1b, 0x4d), 250000 + 100 },
	{ { K612A4, "Set Macro" }, BYTES(0x1b, 0x01, 0x02, 0x1a, 0x40), 20000 + 50 },
	{ { GU7003C, "60h as a character" }, BYTES(0x60), 152 },
	{ { GU7003C, "Cursor Set" }, BYTES(0x1f, 0x24, 0x60, 0x00, 0x01, 0x00), 152 },
	{ { GU7003C, "a bit image" },
	  BYTES(0x1f, 0x28, 0x66, 0x11, 2, 0, 2, 0, 1, 1, 2, 3, 4), 152 },
	{ { GU7003C, "a dot unit image of 2x14" },
	  BYTES(0x1f, 0x28, 0x64, 0x21, 2, 0, 1, 0, 2, 0, 14, 0, 1, 1, 2, 3, 4), 152 },
	{ { GU7003C, "Wait" }, BYTES(0x1f, 0x28, 0x61, 0x01, 4), 2000000 },
	{ { SIGN, "Software Reset" }, BYTES(0x10), 500 },
	{ { SIGN, "a column in hex" }, BYTES('`', '1', '5', '`', '3', 'F'), 300 },
	{ { SIGN, "Graphic Data Write" }, BYTES(0x17, 0x02, 0x60, 0x60, 0x10), 300 },
	{ { SIGN, "Delay" }, BYTES(0x1d, 0xaa), 2000000 },
	{ { SIGN, "a wipe" }, BYTES(0x1a, 0x02), 800000 },
	{ { SIGN, "a character after a character delay" }, BYTES('A'), 100000, BYTES(0x1a, 0x13) },
	{ { SIGN, "Macro Clear" }, BYTES(0x1e, 0x1e, 0x1e, 0xfe), 200000 },
};

static void describe_whole(const struct whole_row *row, char *text)
{
	vfd_test_describe(&row->row, text);
}

KUNIT_ARRAY_PARAM(whole, whole, describe_whole);

struct broken_row {
	struct vfd_test_row row;
	struct vfd_test_bytes bytes;	/* the last is the one to refuse */
};

static const struct broken_row broken[] = {
	{ { K610A8, "an unknown escape" }, BYTES(0x1b, 0x7f) },
	{ { K610A8, "a bad first hex digit" }, BYTES('`', 'G') },
	{ { K610A8, "a bad second hex digit" }, BYTES(0x10, '`', '1', '`') },
	{ { K610A7, "a macro" }, BYTES(0x01) },
	{ { K610A7, "Read Port" }, BYTES(0x1b, 0x52) },
	{ { K612A4, "a window" }, BYTES(0x1b, 0x80) },
	{ { K612A4, "a character above 7Fh" }, BYTES(0x80) },
	{ { GU7003C, "brightness 9" }, BYTES(0x1f, 0x58, 0x09) },
	{ { GU7003C, "an image wider than memory" }, BYTES(0x1f, 0x28, 0x66, 0x11, 0x01, 0x02) },
	{ { SIGN, "an unknown effect" }, BYTES(0x1a, 0x08) },
	{ { SIGN, "address 20h" }, BYTES(0x1e, 0x1e, 0x1e, 0x20) },
};

static void describe_broken(const struct broken_row *row, char *text)
{
	vfd_test_describe(&row->row, text);
}

KUNIT_ARRAY_PARAM(broken, broken, describe_broken);

/* No byte but the last may end the command. Returns what that one did. */
static enum vfd_framing feed(struct kunit *test, struct vfd_framer *framer,
			     const struct vfd_modes *modes, struct vfd_test_bytes bytes)
{
	size_t i;

	for (i = 0; i < bytes.len - 1; i++)
		KUNIT_ASSERT_EQ_MSG(test, vfd_framer_feed(framer, modes, bytes.at[i]),
				    VFD_FRAMING_MORE, "byte %zu", i);
	return vfd_framer_feed(framer, modes, bytes.at[i]);
}

/* Where a sheet says "about", or gives two figures, the driver may allow more. */
static void command_has_its_length_and_time(struct kunit *test)
{
	const struct vfd_model *model = vfd_test_model(test);
	struct vfd_modes modes = model->family->power_on;
	const struct whole_row *row = test->param_value;
	struct vfd_framer framer;

	vfd_framer_init(&framer, model);
	if (row->before.len) {
		KUNIT_ASSERT_EQ(test, feed(test, &framer, &modes, row->before), VFD_FRAMING_DONE);
		vfd_framer_apply(&framer, &modes);
	}

	KUNIT_ASSERT_EQ(test, feed(test, &framer, &modes, row->command), VFD_FRAMING_DONE);
	KUNIT_EXPECT_GE(test, framer.busy_us, row->last_us);
	KUNIT_EXPECT_LE(test, framer.busy_us, row->last_us * 13 / 10);
}

static void refusal_ends_at_the_bad_byte(struct kunit *test)
{
	const struct vfd_model *model = vfd_test_model(test);
	const struct vfd_modes *modes = &model->family->power_on;
	const struct broken_row *row = test->param_value;
	struct vfd_framer framer;

	vfd_framer_init(&framer, model);
	KUNIT_ASSERT_EQ(test, feed(test, &framer, modes, row->bytes), VFD_FRAMING_ERROR);
	KUNIT_EXPECT_NOT_NULL(test, framer.error);
	KUNIT_EXPECT_EQ(test, vfd_framer_feed(&framer, modes, 'A'), VFD_FRAMING_DONE);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(command_has_its_length_and_time, whole_gen_params),
	KUNIT_CASE_PARAM(refusal_ends_at_the_bad_byte, broken_gen_params),
	{ }
};

static struct kunit_suite framer_suite = {
	.name = "noritake-vfd-framer",
	.test_cases = cases,
};

kunit_test_suite(framer_suite);

MODULE_DESCRIPTION("KUnit tests for the Noritake VFD driver");
MODULE_LICENSE("GPL");
