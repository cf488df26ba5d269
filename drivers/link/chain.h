/* SPDX-License-Identifier: GPL-2.0 */
/* What the signs on one line have to know of each other. */
#ifndef VFD_CHAIN_H
#define VFD_CHAIN_H

#include "link/station.h"

bool vfd_chain_is_all(const struct vfd_station *station);
bool vfd_chain_needs_filler(const struct vfd_station *station);
bool vfd_chain_is_taken(const struct vfd_station *station);
void vfd_chain_enter(struct vfd_station *station);
void vfd_chain_leave(struct vfd_station *station);
int vfd_chain_reset(struct vfd_station *all);
bool vfd_chain_light(struct vfd_station *all, bool lit);

#endif
