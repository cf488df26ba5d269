/* SPDX-License-Identifier: GPL-2.0 */
/* The displays on one bus, and their link: one module, or a chain of them. */
#ifndef VFD_GROUP_H
#define VFD_GROUP_H

#include "link/transport.h"
#include "proto/config.h"

struct vfd_group;

struct vfd_group *vfd_group_add(struct vfd_bus *bus, const struct vfd_config *config);
void vfd_group_remove(struct vfd_group *group);
int vfd_group_first_id(const struct vfd_group *group);

#endif
