/* SPDX-License-Identifier: GPL-2.0 */
/* Makes a display appear and disappear. */
#ifndef VFD_DEVICE_H
#define VFD_DEVICE_H

#include "front/display.h"
#include "link/link.h"

struct vfd_display *vfd_display_add(struct vfd_link *link, struct vfd_bus *bus,
				    const struct vfd_config *config, u8 address);
void vfd_display_close(struct vfd_display *display);
void vfd_display_remove(struct vfd_display *display);

int vfd_class_register(void);
void vfd_class_unregister(void);

#endif
