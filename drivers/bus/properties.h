/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a display's settings from its firmware node. */
#ifndef VFD_BUS_PROPERTIES_H
#define VFD_BUS_PROPERTIES_H

#include "proto/config.h"

struct device;

int vfd_config_from_properties(struct vfd_config *config, struct device *dev,
			       enum vfd_bus_type bus);

#endif
