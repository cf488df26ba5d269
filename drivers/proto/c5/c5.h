/* SPDX-License-Identifier: GPL-2.0 */
/* The C5 sign: its features and modes, and the opcodes that are sent by name. */
#ifndef VFD_C5_H
#define VFD_C5_H

#include "proto/family.h"

/* The sign is set to ignore some codes unless they come as hex. */
#define C5_WEB_MODE		VFD_FAMILY_FEATURE(0)

#define C5_MODE_SCROLL		VFD_FAMILY_MODE(0)	/* each column shifts the display */
#define C5_MODE_BACKWARD	VFD_FAMILY_MODE(1)	/* the column position counts down */
#define C5_MODE_INVERTED	VFD_FAMILY_MODE(2)
#define C5_MODE_CHAR_DELAY	VFD_FAMILY_MODE(3)	/* 0 to 7 */

#define C5_RESET		0x10
#define C5_WRITE_MODE		0x11
#define C5_WRITE_DIRECTION	0x12
#define C5_INVERT		0x14
#define C5_COLUMN_SET		0x15
#define C5_GRAPHIC_WRITE	0x17
#define C5_BUFFER_CLEAR		0x18
#define C5_BUFFER_WRITE		0x19
#define C5_EFFECT		0x1a
#define C5_MACRO_STORE		0x1c
#define C5_SIGNAL		0x1e
#define C5_LOOP			0x1f
#define C5_FIRST_MACRO		0xe0

#define C5_MACRO_CLEAR		VFD_BYTES(C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, 0xfe)
#define C5_STOP			VFD_BYTES(C5_SIGNAL, C5_SIGNAL, C5_SIGNAL, 0xff)

#define C5_CHARACTER_BUFFER	21

/* These can only be toggled, so once invalid they are known again only after a reset. */
#define C5_TOGGLES	(BIT(C5_MODE_SCROLL) | BIT(C5_MODE_BACKWARD) | \
			 BIT(VFD_MODE_LIT) | BIT(C5_MODE_INVERTED))

extern const struct vfd_family vfd_c5_family;
extern const struct vfd_command vfd_c5_commands[];
extern const struct vfd_draw_ops vfd_c5_draw_ops;
extern const struct vfd_text_ops vfd_c5_text_ops;

/* In WEB mode a sign ignores these bytes, and reads 5Fh as a space, perhaps even within data. */
static inline bool vfd_c5_web_filters(u8 byte, bool in_command)
{
	return byte < 0x10 || byte == 0x20 || (byte == 0x5f && in_command);
}

#endif
