/* SPDX-License-Identifier: GPL-2.0 */
/* The C5 sign, as a row for proto/families.h. Its start-up time is not published. */

#include "proto/c5/c5.h"

VFD_MODEL("gu128x8t-k612c5", 128, 8, .family = &vfd_c5_family, .buses = VFD_UART,
	  .features = VFD_MACROS | VFD_PARITY | VFD_REPLIES | VFD_ADDRESSES, .buffer = 192,
	  .factory_baud = 9600, .bauds = { 9600, 19200 }, .byte_us = 300, .startup_ms = 500)
