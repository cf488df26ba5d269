/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_OPCODES_H
#define VFDCTL_OPCODES_H

/* The commands that vfdctl sends, under their datasheets' names. */

/* K6 and the sign. */
#define HEX_PREFIX		0x60

#define K6_HOME			0x0b
#define K6_CURSOR_POSITION	0x10
#define K6_GRAPHIC_WRITE	0x18
#define K6_RESET		0x19
#define K6_WRITE_MODE		0x1a
#define K6_ESC			0x1b
#define K6_FONT_5X7		0x1d
#define K6_AREA_WRITE		0x1f

#define K6_MODE_VERTICAL	0x80

/* Behind K6_ESC, where 0 to 7 is Set Macro. */
#define K6_CHECKSUM		0x43
#define K6_ENABLE_PORT		0x44
#define K6_HEX_MODE		0x48
#define K6_SET_COMMS		0x49
#define K6_ENABLE_KEYS		0x4b
#define K6_LOCK			0x4c
#define K6_ERASE_MACROS		0x4d
#define K6_UNLOCK		0x55
#define K6_WINDOW_1		0x80
#define K6_WINDOW_DEFINE	0x82
#define K6_WINDOW_KILL		0x85
#define K6_SCROLL_TEXT		0x90
#define K6_SCROLL_SPEED		0x91

#define GU_CLEAR		0x0c
#define GU_US			0x1f

/* Behind GU_US. */
#define GU_HORIZONTAL_SCROLL	0x03
#define GU_CURSOR_SET		0x24
#define GU_GROUP		0x28
#define GU_SCROLL_SPEED		0x73

/* Behind GU_GROUP, and behind that. */
#define GU_ACTION		0x61
#define GU_ACTION_SCROLL	0x10
#define GU_WINDOW		0x77
#define GU_WINDOW_SELECT	0x01
#define GU_WINDOW_DEFINE	0x02

#define SIGN_RESET		0x10
#define SIGN_INVERT		0x14
#define SIGN_COLUMN_SET		0x15
#define SIGN_GRAPHIC_WRITE	0x17
#define SIGN_BUFFER_CLEAR	0x18
#define SIGN_BUFFER_WRITE	0x19
#define SIGN_EFFECT		0x1a
#define SIGN_MACRO_STORE	0x1c
#define SIGN_SIGNAL		0x1e
#define SIGN_LOOP		0x1f
#define SIGN_FIRST_MACRO	0xe0

/* Behind three of SIGN_SIGNAL. */
#define SIGN_MACRO_CLEAR	0xfe
#define SIGN_STOP		0xff

#define SIGN_BUFFER_CHARACTERS	21

/* The 5x7 font with its spacing. */
#define CELL_WIDTH		6
#define CELL_HEIGHT		8

#endif
