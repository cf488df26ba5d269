/* SPDX-License-Identifier: GPL-2.0 */
/* Sends what raw writers have queued, and fetches their replies. */
#ifndef VFD_WRITES_H
#define VFD_WRITES_H

#include "link/station.h"

bool vfd_writes_are_due(const struct vfd_station *station);
void vfd_writes_send(struct vfd_station *station);

#endif
