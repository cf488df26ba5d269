/* SPDX-License-Identifier: GPL-2.0 */
/* Sets and reads a K6 module's eight I/O lines for the keypad and the gpiochip. */
#ifndef VFD_PORT_H
#define VFD_PORT_H

#include "link/station.h"

bool vfd_port_step(struct vfd_station *station);

#endif
