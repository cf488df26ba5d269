/* SPDX-License-Identifier: GPL-2.0 */
/* The displays on one bus, and their link: one module, or a chain of signs. */
#ifndef VFD_LINE_H
#define VFD_LINE_H

#include "bus/bus.h"
#include "core/config.h"

struct vfd_line;

struct vfd_line *vfd_line_add(struct vfd_bus *bus, const struct vfd_config *config);
void vfd_line_remove(struct vfd_line *line);
int vfd_line_first_id(const struct vfd_line *line);

#endif
