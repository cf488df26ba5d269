/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family: its features and modes, and the opcodes that are sent by name. */
#ifndef VFD_GU7000_H
#define VFD_GU7000_H

#include "proto/family.h"

/* The 1F 28 64 group of commands, which the copy is part of. */
#define GU_HAS_DOT_UNIT		VFD_MEMORY_COPY
/* Its 5x7 font is not known to be that of DS-898-0002. */
#define GU_HAS_OTHER_FONT	VFD_FAMILY_FEATURE(0)

/* A 79xx: the 8x16 font, characters of two bytes, and images in flash. */
#define GU_HAS_LARGE_FONTS	VFD_FAMILY_FEATURE(1)

/* The receive buffer of each generation. */
#define GU_BUFFER		12
#define GU_BUFFER_B		60
#define GU_BUFFER_C		252

/*
 * The time of a byte is not published; 152 us was seen on a first-generation module.
 * Nor does any source say whether a module takes one SPI byte right after another.
 * The gap is most of the time that it needs for each anyway, so it costs nothing.
 */
#define GU7000(memory, buffer_bytes, feature_bits) \
	.family = &vfd_gu7000_family, .memory_width = (memory), .buffer = (buffer_bytes), \
	.features = VFD_RESET_PIN | VFD_BUSY_UNTIL_IDLE | VFD_WRITE_STROBE | (feature_bits), \
	.factory_baud = 38400, .bauds = { 9600, 19200, 38400, 115200 }, .byte_us = 152, \
	.spi_max_hz = 2000000, .spi_default_hz = 1000000, .spi_gap_us = 100, .startup_ms = 100

/* VFD_MODE_PEN is the write mixture, and VFD_MODE_FONT the font width. */
#define GU_MODE_REVERSE		VFD_FAMILY_MODE(0)	/* new dots are inverted */
#define GU_MODE_CURSOR		VFD_FAMILY_MODE(1)	/* the base window shows its cursor */
#define GU_MODE_SCROLL_SPEED	VFD_FAMILY_MODE(2)
#define GU_MODE_MAGNIFY		VFD_FAMILY_MODE(3)	/* x in the low byte, y in the high */
#define GU_MODE_COUNTRY		VFD_FAMILY_MODE(4)	/* international font set */
#define GU_MODE_TABLE		VFD_FAMILY_MODE(5)	/* the code page of 80h to FFh */
#define GU_MODE_DOWNLOADS	VFD_FAMILY_MODE(6)	/* download characters are in use */
#define GU_MODE_TEXT_FLOW	VFD_FAMILY_MODE(7)	/* the base window's MD1 to MD3 */
#define GU_MODE_VSCROLLING	VFD_FAMILY_MODE(8)	/* a bit for each window in MD2 */
#define GU_MODE_HSCROLLING	VFD_FAMILY_MODE(9)	/* a bit for each window in MD3 */
#define GU_MODE_ALL_SCREEN	VFD_FAMILY_MODE(10)	/* drawing may enter the hidden area */
#define GU_MODE_SHIFT		VFD_FAMILY_MODE(11)	/* bytes by which the screen has scrolled */
#define GU_MODE_WINDOWS		VFD_FAMILY_MODE(12)	/* a bit for each defined user window */
/* The current window is restored last, as the other modes are set in the base window. */
#define GU_MODE_WINDOW		VFD_FAMILY_MODE(13)

#define GU_BACK_SPACE		0x08
#define GU_TAB			0x09
#define GU_LINE_FEED		0x0a
#define GU_HOME			0x0b
#define GU_CLEAR		0x0c
#define GU_RETURN		0x0d
#define GU_ESC			0x1b
#define GU_US			0x1f

#define GU_INITIALIZE		VFD_BYTES(GU_ESC, 0x40)
#define GU_DISPLAY_MODE(flow)	VFD_BYTES(GU_US, 0x01 + (flow))
#define GU_CURSOR_SET		VFD_BYTES(GU_US, 0x24)
#define GU_SCROLL_SPEED		VFD_BYTES(GU_US, 0x73)
#define GU_ACTION		VFD_BYTES(GU_US, 0x28, 0x61)
#define GU_SCROLL_ACTION	VFD_BYTES(GU_ACTION, 0x10)
#define GU_IMAGE		VFD_BYTES(GU_US, 0x28, 0x66, 0x11)
#define GU_MAGNIFICATION	VFD_BYTES(GU_US, 0x28, 0x67, 0x40)
#define GU_FONT_SIZE		VFD_BYTES(GU_US, 0x28, 0x67, 0x01)
#define GU_TWO_BYTE_MODE	VFD_BYTES(GU_US, 0x28, 0x67, 0x02)
#define GU_TWO_BYTE_TYPE	VFD_BYTES(GU_US, 0x28, 0x67, 0x0f)
#define GU_WINDOW_SELECT	VFD_BYTES(GU_US, 0x28, 0x77, 0x01)
#define GU_WINDOW_DEFINE	VFD_BYTES(GU_US, 0x28, 0x77, 0x02)
#define GU_DOT_COPY		VFD_BYTES(GU_US, 0x28, 0x64, 0x20)
#define GU_DOT_IMAGE		VFD_BYTES(GU_US, 0x28, 0x64, 0x21)
#define GU_DOT_TEXT		VFD_BYTES(GU_US, 0x28, 0x64, 0x30)

#define GU_WORD(...)		VFD_BYTES((u8)(__VA_ARGS__), (u8)((__VA_ARGS__) >> 8))

/* Values of VFD_MODE_FONT, GU_MODE_MAGNIFY and GU_MODE_TEXT_FLOW. */
#define GU_FIXED_6		0
#define GU_FIXED_7		1
#define GU_MAGNIFY(x, y)	((x) | (y) << 8)
#define GU_OVERWRITE		0
#define GU_SCROLL_UP		1
#define GU_SCROLL_LEFT		2

/* Values of GU_MODE_COUNTRY and GU_MODE_TABLE. */
#define GU_AMERICA		0x00
#define GU_PC437		0x00

/* Bits of VFD_MODE_ENCODING. The language is the argument of 2-byte character type. */
#define GU_LANGUAGE		GENMASK(1, 0)
#define GU_JAPANESE		0
#define GU_KOREAN		1
#define GU_TWO_BYTES		BIT(2)
#define GU_LARGE_FONT		BIT(3)

/* The source of a copy that is not in flash. */
#define GU_FROM_MEMORY		2

#define GU_MAX_LEVEL		8

extern const struct vfd_family vfd_gu7000_family;
extern const struct vfd_command vfd_gu7000_commands[];
extern const struct vfd_draw_ops vfd_gu7000_draw_ops;
extern const struct vfd_text_ops vfd_gu7000_text_ops;

const u8 *vfd_gu7000_glyph(const struct vfd_model *model, u8 code);
const char *vfd_gu7000_identify(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height);
bool vfd_gu7000_initializes(const struct vfd_command *command);

/* Returns the bytes of display memory; where that is unknown, the most that it may have. */
static inline unsigned int vfd_gu7000_memory(const struct vfd_model *model)
{
	return vfd_model_reach(model) * model->height / 8;
}

#endif
