// SPDX-License-Identifier: GPL-2.0
/* What the driver sends is what the datasheets prescribe. */

#include "common.h"
#include "proto/painter.h"
#include "proto/session.h"

/* A byte at 19200 baud. */
#define WIRE_NS		520833

struct picture_row {
	struct vfd_test_row row;
	unsigned int x;
	unsigned int band;
	struct vfd_test_bytes columns;
	struct vfd_test_bytes wire;	/* how the batch ends */
};

static const struct picture_row pictures[] = {
	{ { K612A4, "Graphic Write" }, 0x50, 1, BYTES(0xc7, 0xfe, 0x72, 0x73),
	  BYTES(0x10, 0x50, 0x08, 0x18, 4, 0xc7, 0xfe, 0x72, 0x73) },
	{ { K610A8, "Graphic Area Write" }, 0x50, 1, BYTES(1, 2, 3, 4, 5, 6, 7, 0xc7),
	  BYTES(0x1f, 0x50, 0x08, 0x57, 0x0f, 1, 2, 3, 4, 5, 6, 7, 0xc7) },
	{ { K610A8, "Graphic Write, and 60h doubled" }, 0x60, 1, BYTES(0xc7, 0x60, 0x73),
	  BYTES(0x10, 0x60, 0x60, 0x08, 0x18, 3, 0xc7, 0x60, 0x60, 0x73) },
	{ { K610A7, "the last columns" }, 136, 3, BYTES(0xc7, 0xfe, 0x72, 0x73),
	  BYTES(0x1f, 136, 24, 139, 31, 0xc7, 0xfe, 0x72, 0x73) },
	{ { GU7003C, "a dot unit image" }, 0x60, 7, BYTES(0xc7, 0xfe, 0x72, 0x73),
	  BYTES(0x1f, 0x28, 0x64, 0x21, 0x60, 0, 56, 0, 4, 0, 8, 0, 1, 0xc7, 0xfe, 0x72, 0x73) },
	{ { SIGN, "Graphic Data Write" }, 0x3f, 0, BYTES(0xc7, 0xfe, 0x72, 0x73),
	  BYTES(0x15, 0x3f, 0x17, 4, 0xc7, 0xfe, 0x72, 0x73) },
	{ { SIGN, "60h doubled" }, 0x60, 0, BYTES(0x81, 0x60, 0x81),
	  BYTES(0x15, 0x60, 0x60, 0x17, 3, 0x81, 0x60, 0x60, 0x81) },
	{ { SIGN, "a run of 1Eh broken by hex" }, 9, 0, BYTES(0x1e, 0x1e, 0x1e, 0xff),
	  BYTES(0x15, 9, 0x17, 4, 0x1e, 0x1e, '`', '1', 'E', 0xff) },
};

static void describe_picture(const struct picture_row *row, char *text)
{
	vfd_test_describe(&row->row, text);
}

KUNIT_ARRAY_PARAM(pictures, pictures, describe_picture);

struct light_row {
	struct vfd_test_row row;
	u8 level;
	bool lit;
	struct vfd_test_bytes wire;
};

static const struct light_row lights[] = {
	{ { K610A8, "the least brightness" }, 1, true, BYTES(0x1b, 0xf9) },
	{ { K612A4, "dark" }, 0, true, BYTES(0x1b, 0xf8) },
	{ { K610A7, "power off" }, 7, false, BYTES(0x1b, 0x46) },
	{ { GU7003C, "half brightness" }, 4, true, BYTES(0x1f, 0x58, 0x04) },
	{ { GU7003C, "power off" }, 8, false, BYTES(0x1f, 0x28, 0x61, 0x40, 0x00) },
	{ { SIGN, "display off" }, 1, false, BYTES(0x13) },
};

static void describe_light(const struct light_row *row, char *text)
{
	vfd_test_describe(&row->row, text);
}

KUNIT_ARRAY_PARAM(lights, lights, describe_light);

/* To a freshly powered module. */
static struct vfd_stream *new_stream(struct kunit *test)
{
	struct vfd_stream *stream = vfd_test_alloc(test, sizeof(*stream));
	struct vfd_batch *batch = &stream->batch;

	vfd_stream_init(stream, vfd_test_model(test), WIRE_NS, true);
	batch->bytes = vfd_test_alloc(test, batch->size);
	batch->busy_us = vfd_test_alloc(test, batch->size * sizeof(*batch->busy_us));
	stream->foreign_modes = true;
	stream->plain = true;
	return stream;
}

static void picture_goes_out_once(struct kunit *test)
{
	struct vfd_planner *planner = vfd_test_alloc(test, sizeof(*planner));
	const struct picture_row *row = test->param_value;
	struct vfd_stream *stream = new_stream(test);
	struct vfd_batch *batch = &stream->batch;

	vfd_painter_init(planner, stream, vfd_test_alloc(test, vfd_painter_size(stream)));
	vfd_planner_blank(planner);
	memcpy(vfd_picture_band(&planner->wanted, row->band) + row->x, row->columns.at,
	       row->columns.len);

	KUNIT_EXPECT_TRUE(test, vfd_painter_paint(planner, stream, true));
	KUNIT_ASSERT_GE(test, batch->len, row->wire.len);
	KUNIT_EXPECT_MEMEQ(test, batch->bytes + batch->len - row->wire.len, row->wire.at,
			   row->wire.len);

	vfd_batch_clear(batch);
	KUNIT_EXPECT_TRUE(test, vfd_painter_paint(planner, stream, true));
	KUNIT_EXPECT_EQ(test, batch->len, 0);
}

static void light_goes_out_once(struct kunit *test)
{
	const struct light_row *row = test->param_value;
	struct vfd_stream *stream = new_stream(test);
	struct vfd_batch *batch = &stream->batch;

	vfd_session_light(stream, row->level, row->lit);
	KUNIT_ASSERT_EQ(test, batch->len, row->wire.len);
	KUNIT_EXPECT_MEMEQ(test, batch->bytes, row->wire.at, row->wire.len);

	vfd_batch_clear(batch);
	vfd_session_light(stream, row->level, row->lit);
	KUNIT_EXPECT_EQ(test, batch->len, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(picture_goes_out_once, pictures_gen_params),
	KUNIT_CASE_PARAM(light_goes_out_once, lights_gen_params),
	{ }
};

static struct kunit_suite stream_suite = {
	.name = "noritake-vfd-stream",
	.test_cases = cases,
};

kunit_test_suite(stream_suite);
