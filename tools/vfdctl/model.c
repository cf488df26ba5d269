// SPDX-License-Identifier: GPL-2.0
/* What each kind of module can do, whatever its size. */

#include "model.h"
#include "proto/label.h"

static const struct generation generations[] = {
	{
		&vfd_k6_family, K6_IS_A8, FAMILY_K6,
		HAS_SCROLL | HAS_LOCK | HAS_COMMS | HAS_BUFFER_SETTING | HAS_PORT,
		.macros = 8, .macro_bytes = 472,
		.speeds = { 4800, 9600, 19200, 38400, 57600, 76800, 1200, 2400 },
	}, {
		&vfd_k6_family, K6_IS_A4, FAMILY_K6, HAS_LOCK | HAS_COMMS | HAS_PORT,
		.macros = 8, .macro_bytes = 480,
		.speeds = { 4800, 9600, 19200, 38400 },
	}, {
		&vfd_k6_family, 0, FAMILY_K6, HAS_SCROLL,
		.set_by = "the jumpers on CON2",
	}, {
		&vfd_c5_family, 0, FAMILY_SIGN, HAS_SCROLL,
		.macros = 32, .macro_bytes = 1900,
		.set_by = "the three buttons on its back",
	}, {
		&vfd_gu7000_family, 0, FAMILY_GU7000, HAS_SCROLL,
		.set_by = "its jumpers",
	}, {
		&vfd_gu3000_family, GU3000_B, FAMILY_GU3000, HAS_SCROLL | HAS_STORED_RATE,
		.speeds = { 4800, 9600, 19200, 38400, 57600, 115200 },
	}, {
		&vfd_gu3000_family, 0, FAMILY_GU3000, HAS_SCROLL,
		.set_by = "DIP switch 5, which is off for 38400 baud and on for 19200",
	}, {
		NULL, 0, FAMILY_OTHER,
		.set_by = "the means that its datasheet gives",
	},
};

/* Returns the model of a part number, or NULL. @why_not, unless it is NULL, gets the reason. */
const struct vfd_model *model_named(const char *label, const char **why_not)
{
	struct vfd_model *model = allocate(sizeof(*model));
	char *error = allocate(VFD_ERROR_MAX);

	if (why_not)
		*why_not = error;
	return vfd_model_from_label(model, label, error, VFD_ERROR_MAX) ? NULL : model;
}

/* @model is NULL for one that only a newer driver knows. */
const struct generation *generation_of(const struct vfd_model *model)
{
	const struct generation *row = generations;

	while (row->driver_family && (!model || row->driver_family != model->family ||
				      row->driver_features & ~model->features))
		row++;
	return row;
}
