/* SPDX-License-Identifier: GPL-2.0 */
/* Works out a model from the part number on a module's label. */
#ifndef VFD_LABEL_H
#define VFD_LABEL_H

#include "proto/model.h"

int vfd_model_from_label(struct vfd_model *model, const char *text, char *error, size_t size);

#endif
