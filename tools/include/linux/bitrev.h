/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_BITREV_H
#define HOST_LINUX_BITREV_H

#include <linux/types.h>

/* A macro, as sim/core/port.h has a function of this name. */
#define bitrev8(byte)	((u8)(((u8)(byte) * 0x80200802ULL & 0x0884422110) * 0x0101010101 >> 32))

#endif
