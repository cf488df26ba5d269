/* SPDX-License-Identifier: GPL-2.0 */
/* The packet mode of the K610A7 and K610A8. */
#ifndef VFD_PACKETS_H
#define VFD_PACKETS_H

#include "link/station.h"

int vfd_packets_send(struct vfd_station *station, u32 allowance_ms);

#endif
