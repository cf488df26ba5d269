/* SPDX-License-Identifier: GPL-2.0 */
/* What the suites share. */
#ifndef VFD_KUNIT_COMMON_H
#define VFD_KUNIT_COMMON_H

#include <kunit/test.h>

#include "proto/config.h"

#define K610A8	"gu128x64d-k610a8"
#define K610A7	"gu140x32f-k610a7"
#define K612A4	"gu126x32f-k612a4"
#define GU7003C	"gu128x64d-7003c"
#define SIGN	"gu128x8t-k612c5"

struct vfd_test_bytes {
	const u8 *at;
	size_t len;
};

#define BYTES(...)	{ (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }) }

/* Each row of a table of cases begins with this. */
struct vfd_test_row {
	const char *model;
	const char *name;
};

static inline void vfd_test_describe(const struct vfd_test_row *row, char *text)
{
	snprintf(text, KUNIT_PARAM_DESC_SIZE, "%s: %s", row->model, row->name);
}

/* The model of the row that is being tested. */
static inline const struct vfd_model *vfd_test_model(struct kunit *test)
{
	const struct vfd_test_row *row = test->param_value;
	const struct vfd_model *model = vfd_model_find(row->model);

	KUNIT_ASSERT_NOT_NULL(test, model);
	return model;
}

/* Settings that leave every number to the model. */
static inline struct vfd_settings vfd_test_settings(u32 flags)
{
	struct vfd_settings settings;

	memset32((u32 *)&settings, VFD_DEFAULT, sizeof(settings) / sizeof(u32));
	settings.flags = flags;
	settings.addresses = 0;
	return settings;
}

static inline void *vfd_test_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

#endif
