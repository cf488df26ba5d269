/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps a module's brightness and power as they should be. */
#ifndef VFD_LIGHT_H
#define VFD_LIGHT_H

#include "link/station.h"

int vfd_light_send(struct vfd_station *station);
bool vfd_light_step(struct vfd_station *station);
ktime_t vfd_light_next(const struct vfd_station *station);

#endif
