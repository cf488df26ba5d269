/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The list of families. Each models.h holds one row for each model:
 *
 *	VFD_MODEL(name, width, height, other members of struct vfd_model...)
 *
 * To make a table of all models, include this file once among the other headers,
 * for the families' declarations. Then define VFD_MODEL() and include it again
 * inside the table. So it has no include guard.
 */
#ifndef VFD_MODEL
#define VFD_MODEL(...)
#endif

#include "proto/k6/models.h"
#include "proto/gu7000/models.h"
#include "proto/c5/models.h"
#include "proto/gu3000/models.h"

#undef VFD_MODEL
