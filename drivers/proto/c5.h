/* SPDX-License-Identifier: GPL-2.0 */
/* The C5 sign's opcodes that the driver sends on its own account. */
#ifndef VFD_C5_H
#define VFD_C5_H

#include "proto/command.h"

#define C5_RESET		0x10
#define C5_COLUMN_SET		0x15
#define C5_GRAPHIC_WRITE	0x17
#define C5_EFFECT		0x1a
#define C5_SIGNAL		0x1e

#define C5_STOP			VFD_BYTES(C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, 0xff)

/* These can only be toggled, so once in doubt they are known only after a reset. */
#define C5_TOGGLES	(BIT(VFD_MODE_SCROLL) | BIT(VFD_MODE_BACKWARD) | \
			 BIT(VFD_MODE_LIT) | BIT(VFD_MODE_INVERTED))

extern const struct vfd_command vfd_c5_commands[];

#endif
