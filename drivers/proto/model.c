// SPDX-License-Identifier: GPL-2.0
/* The table of all models. */

#include <linux/minmax.h>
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

	for (model = vfd_models; model->family; model++)
		if (!strcmp(model->name, name))
			return model;
	return NULL;
}

/**
 * vfd_model_reach() - get the number of columns that a raw command may name
 * @model: the module
 *
 * Return: the width of display memory. Where that is unknown, the most in the family.
 */
unsigned int vfd_model_reach(const struct vfd_model *model)
{
	if (model->features & VFD_MEMORY_UNKNOWN)
		return model->family->max_width;
	return max(model->width, model->memory_width);
}
