// SPDX-License-Identifier: GPL-2.0
/* The table of all models. */

#include <linux/string.h>

#include "proto/families.h"

#define VFD_MODEL(model_name, dots_across, dots_down, ...) \
	{ .name = model_name, .width = dots_across, .height = dots_down, __VA_ARGS__ },

const struct vfd_model vfd_models[] = {
#include "proto/families.h"
	{ }
};

/**
 * vfd_model_find() - look up a model
 * @name: as in its compatible, without the vendor
 *
 * Return: its row, or NULL.
 */
const struct vfd_model *vfd_model_find(const char *name)
{
	const struct vfd_model *model;

	for (model = vfd_models; model->name; model++)
		if (!strcmp(model->name, name))
			return model;
	return NULL;
}
