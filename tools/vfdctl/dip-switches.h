/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_DIP_SWITCHES_H
#define VFDCTL_DIP_SWITCHES_H

#include "util.h"

bool needs_dip_switch_5(u32 baud, bool even_parity);
const char *dip_switches(bool uart, bool dma, u32 baud, bool even_parity);

#endif
