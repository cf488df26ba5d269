/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GU-3000 module that has a compatible of its own, as a row for proto/families.h.
 * The row is what label.c makes of its name, and a test holds it to that.
 */

#include "proto/gu3000/gu3000.h"

VFD_MODEL("gu256x128e-3900b", 256, 128, GU3900B(512, 15), .buses = VFD_UART | VFD_PARALLEL)
