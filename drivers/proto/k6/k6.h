/* SPDX-License-Identifier: GPL-2.0 */
/* The K6 family: its features, and the opcodes that are sent by name. */
#ifndef VFD_K6_H
#define VFD_K6_H

#include "proto/family.h"

#define K6_IS_A4		VFD_FAMILY_FEATURE(0)	/* first command generation */
#define K6_IS_A8		VFD_FAMILY_FEATURE(1)	/* dummy byte, slower EEPROM */
#define K6_HAS_EFFECTS		VFD_FAMILY_FEATURE(2)	/* windows, more fonts, codes above 7Fh */
#define K6_HAS_ORIENTATION	VFD_FAMILY_FEATURE(3)	/* Write Mode has the orientation bit */
#define K6_HAS_AREA_WRITE	VFD_FAMILY_FEATURE(4)	/* draw with Graphic Area Write */
#define K6_IS_K610A4		VFD_FAMILY_FEATURE(5)	/* codes above 7Fh, slower EEPROM */
#define K6_HAS_KNOWN_FONT	VFD_FAMILY_FEATURE(6)	/* its 5x7 ASCII is the K610A4's */
#define K6_HAS_PUBLISHED_FONT	VFD_FAMILY_FEATURE(7)	/* and so are its other codes */

#define K6_DUMMY		0x00
#define K6_HOME			0x0b
#define K6_CURSOR_POSITION	0x10
#define K6_SET_AREA		0x11
#define K6_CLEAR_AREA		0x12
#define K6_INVERT_AREA		0x13
#define K6_SET_OUTLINE		0x14
#define K6_CLEAR_OUTLINE	0x15
#define K6_SET_PIXEL		0x16
#define K6_CLEAR_PIXEL		0x17
#define K6_GRAPHIC_WRITE	0x18
#define K6_RESET		0x19
#define K6_WRITE_MODE		0x1a
#define K6_ESC			0x1b
#define K6_SELECT_FONT		0x1c
#define K6_AREA_WRITE		0x1f

/* After K6_ESC. */
#define K6_CHECKSUM		0x43
#define K6_ENABLE_PORT		0x44
#define K6_HEX_MODE		0x48
#define K6_SET_COMMS		0x49
#define K6_ENABLE_KEYS		0x4b
#define K6_LOCK			0x4c
#define K6_ERASE_MACROS		0x4d
#define K6_SET_PORT		0x4f
#define K6_READ_PORT		0x52
#define K6_UNLOCK		0x55
#define K6_WINDOW_1		0x80
#define K6_WINDOW_2		0x81
#define K6_WINDOW_DEFINE	0x82
#define K6_WINDOW_KILL		0x85
#define K6_SCROLL_TEXT		0x90
#define K6_SCROLL_SPEED		0x91
#define K6_EXTENDED_FONT	0x98

/* Font numbers. Select Font adds one of the first three to its opcode. */
#define K6_FONT_5X7		1
#define K6_FONT_10X14		2
#define K6_FONT_7X15		3
#define K6_FONT_5X7_CYRILLIC	4
#define K6_FONT_10X14_CYRILLIC	5
#define K6_FONT_20X28		6
#define K6_FONT_NUMBER		GENMASK(2, 0)

/* In VFD_MODE_FONT: the low byte is the argument of Select Extended Font. */
#define K6_FONT_IS_EXTENDED	BIT(8)

/* Bits of Write Mode. */
#define K6_PEN_VERTICAL		BIT(7)
#define K6_PEN_CURSOR		BIT(4)
#define K6_PEN_FLASH		BIT(3)

#define K6_DATA_US		250
#define K6_CHARACTER_US		500
#define K6_AREA_US		1050
#define K6_MAX_LEVEL		7
#define K6_BUFFER		256

extern const struct vfd_family vfd_k6_family;
extern const struct vfd_command vfd_k6_commands[];
extern const struct vfd_draw_ops vfd_k6_draw_ops;
extern const struct vfd_text_ops vfd_k6_text_ops;
extern const struct vfd_reply_ops vfd_k6_reply_ops;

const u8 *vfd_k6_glyph(const struct vfd_model *model, u8 code);

#endif
