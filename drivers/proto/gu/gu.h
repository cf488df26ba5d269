/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the GU-7000 and GU-3000 families have in common: text, windows, images and most
 * settings work alike on both. This folder is no family itself.
 */
#ifndef VFD_GU_H
#define VFD_GU_H

#include "proto/family.h"
#include "proto/font.h"

struct vfd_cursor;
struct vfd_op;
struct vfd_picture;

/* The commands that place an image or text at any dot, and not at the cursor. */
#define GU_HAS_DOT_UNIT		VFD_FAMILY_FEATURE(0)
/* Its smallest font is not known to be that of DS-898-0002. */
#define GU_HAS_OTHER_FONT	VFD_FAMILY_FEATURE(1)
/* The 8x16 font, characters of two bytes, and images in flash. */
#define GU_HAS_LARGE_FONTS	VFD_FAMILY_FEATURE(2)
/* Of the languages whose characters take two bytes, it has no other. */
#define GU_ONLY_JAPANESE	VFD_FAMILY_FEATURE(3)
#define GU_IS_3000		VFD_FAMILY_FEATURE(4)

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
#define GU_MODE_BOLD		VFD_FAMILY_MODE(13)	/* only on a GU-3000 */
#define GU_MODE_FLASH_FONT	VFD_FAMILY_MODE(14)	/* likewise: FROM extended font */
#define GU_MODE_MACRO_RAN	VFD_FAMILY_MODE(15)	/* likewise: so anything may be set */
/* The current window is restored last, as the other modes are set in the base window. */
#define GU_MODE_WINDOW		VFD_FAMILY_MODE(16)

static_assert(GU_MODE_WINDOW < VFD_NR_MODES, "every mode has its place");

#define GU_NUL			0x00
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
#define GU_BRIGHTNESS		VFD_BYTES(GU_US, 0x58)
#define GU_SCROLL_SPEED		VFD_BYTES(GU_US, 0x73)
#define GU_ACTION		VFD_BYTES(GU_US, 0x28, 0x61)
#define GU_SCROLL_ACTION	VFD_BYTES(GU_ACTION, 0x10)
#define GU_COPY			VFD_BYTES(GU_US, 0x28, 0x66, 0x10)
#define GU_IMAGE		VFD_BYTES(GU_US, 0x28, 0x66, 0x11)
#define GU_MAGNIFICATION	VFD_BYTES(GU_US, 0x28, 0x67, 0x40)
#define GU_FONT_SIZE		VFD_BYTES(GU_US, 0x28, 0x67, 0x01)
#define GU_TWO_BYTE_MODE	VFD_BYTES(GU_US, 0x28, 0x67, 0x02)
#define GU_TWO_BYTE_TYPE	VFD_BYTES(GU_US, 0x28, 0x67, 0x0f)
/* On a GU-7000 these bytes set the font width. */
#define GU3000_TWO_BYTE_TYPE	VFD_BYTES(GU_US, 0x28, 0x67, 0x03)
#define GU_WINDOW_SELECT	VFD_BYTES(GU_US, 0x28, 0x77, 0x01)
#define GU_WINDOW_DEFINE	VFD_BYTES(GU_US, 0x28, 0x77, 0x02)
#define GU_DOT_COPY		VFD_BYTES(GU_US, 0x28, 0x64, 0x20)
#define GU_DOT_IMAGE		VFD_BYTES(GU_US, 0x28, 0x64, 0x21)
#define GU_DOT_TEXT		VFD_BYTES(GU_US, 0x28, 0x64, 0x30)

#define GU_WORD(...)		VFD_BYTES((u8)(__VA_ARGS__), (u8)((__VA_ARGS__) >> 8))

/* Values of VFD_MODE_FONT on a GU-7000, of GU_MODE_MAGNIFY and of GU_MODE_TEXT_FLOW. */
#define GU_FIXED_6		0
#define GU_FIXED_7		1
#define GU_MAGNIFY(x, y)	((x) | (y) << 8)
#define GU_OVERWRITE		0
#define GU_SCROLL_UP		1
#define GU_SCROLL_LEFT		2

/* Values of GU_MODE_COUNTRY and GU_MODE_TABLE. */
#define GU_AMERICA		0x00
#define GU_PC437		0x00

/* Fields of VFD_MODE_ENCODING. The language is the argument of 2-byte character type. */
#define GU_LANGUAGE		GENMASK(1, 0)
#define GU_TWO_BYTES		BIT(2)
#define GU_SIZE_SHIFT		3
#define GU_SIZE(encoding)	((encoding) >> GU_SIZE_SHIFT)

enum { GU_JAPANESE, GU_KOREAN, GU_SIMPLIFIED_CHINESE, GU_TRADITIONAL_CHINESE };

/* The argument of Font size select is one more. */
enum { GU_SIZE_6X8, GU_SIZE_8X16, GU_SIZE_12X24, GU_SIZE_16X32 };

#define GU_SIZE_BANDS(size)	((size) + 1)

/* The source of a copy. */
enum { GU_FROM_RAM, GU_FROM_FLASH, GU_FROM_MEMORY };

#define GU_MAX_LEVEL		8

/*
 * No time is published for work inside display memory. This many bytes are taken to be
 * filled or copied there, and to scroll, in the time of one from the bus.
 */
#define GU_MOVED_BYTES		16
#define GU_SCROLLED_BYTES	12

/* Ranges of arguments, for the command tables. */
#define GU_BYTE(min, max)	{ 1, VFD_UNIT_NONE, min, max }
#define GU_RANGE(min, max)	{ 2, VFD_UNIT_NONE, min, max }
#define GU_ANY_BYTE		GU_BYTE(0, 0xff)
#define GU_ANY_WORD		GU_RANGE(0, 0xffff)
#define GU_CODE			GU_BYTE(0x20, 0xff)
#define GU_ONE			GU_BYTE(1, 1)
#define GU_X			{ 2, VFD_UNIT_COLUMNS, 0 }
#define GU_Y			{ 2, VFD_UNIT_ROWS, 0 }
#define GU_BAND			{ 2, VFD_UNIT_BANDS, 0 }
#define GU_WIDTH		{ 2, VFD_UNIT_COLUMNS, 1 }
#define GU_HEIGHT		{ 2, VFD_UNIT_ROWS, 1 }
#define GU_BANDS		{ 2, VFD_UNIT_BANDS, 1 }
#define GU_SETTING(min, max)	.args = 1, VFD_LIMITS(GU_BYTE(min, max))

extern const struct vfd_command vfd_gu_commands[];
extern const struct vfd_font vfd_gu_fonts[];
extern const struct vfd_text_ops vfd_gu_text_ops;

/* commands.c */
u32 vfd_gu_flow_effect(struct vfd_modes *modes, u8 flow);

/* draw.c */
void vfd_gu_move_cursor(struct vfd_stream *stream, struct vfd_cursor *cursor, int x, int y);
void vfd_gu_write(struct vfd_stream *stream, const struct vfd_op *op,
		  const struct vfd_picture *picture, struct vfd_cursor *cursor);
void vfd_gu_scroll_up(struct vfd_stream *stream, struct vfd_cursor *cursor);

/* modes.c */
void vfd_gu_home(struct vfd_stream *stream);
void vfd_gu_unscroll(struct vfd_stream *stream);
void vfd_gu_reclaim(struct vfd_stream *stream);
void vfd_gu_prepare(struct vfd_stream *stream, const struct vfd_command *command);
bool vfd_gu_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value);

/* Returns the bytes of display memory; where that is unknown, the most that it may have. */
static inline unsigned int vfd_gu_memory(const struct vfd_model *model)
{
	return vfd_model_reach(model) * model->height / 8;
}

/*
 * Returns the bytes of the current window. A user window, like the base window in
 * all-screen mode, may reach over the hidden area.
 */
static inline u32 vfd_gu_window_bytes(const struct vfd_model *model, const struct vfd_modes *modes)
{
	if (modes->value[GU_MODE_WINDOW] || modes->value[GU_MODE_ALL_SCREEN])
		return vfd_gu_memory(model);
	return model->width * model->height / 8;
}

/* Returns the time of a byte that makes the module fill or copy so many bytes of its memory. */
static inline u32 vfd_gu_work_us(const struct vfd_model *model, u32 bytes)
{
	return model->byte_us + bytes * model->byte_us / GU_MOVED_BYTES;
}

#endif
