/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family's opcodes that the driver sends on its own account. */
#ifndef VFD_GU7000_H
#define VFD_GU7000_H

#include "proto/command.h"
#include "proto/model.h"

#define GU_BACK_SPACE		0x08
#define GU_TAB			0x09
#define GU_LINE_FEED		0x0a
#define GU_HOME			0x0b
#define GU_CLEAR		0x0c
#define GU_RETURN		0x0d
#define GU_ESC			0x1b
#define GU_US			0x1f

#define GU_INITIALIZE		VFD_BYTES(GU_ESC, 0x40)
#define GU_CURSOR_SET		VFD_BYTES(GU_US, 0x24)
#define GU_ACTION		VFD_BYTES(GU_US, 0x28, 0x61)
#define GU_SCROLL_ACTION	VFD_BYTES(GU_ACTION, 0x10)
#define GU_IMAGE		VFD_BYTES(GU_US, 0x28, 0x66, 0x11)
#define GU_MAGNIFICATION	VFD_BYTES(GU_US, 0x28, 0x67, 0x40)
#define GU_DOT_COPY		VFD_BYTES(GU_US, 0x28, 0x64, 0x20)
#define GU_DOT_IMAGE		VFD_BYTES(GU_US, 0x28, 0x64, 0x21)

#define GU_WORD(...)		VFD_BYTES((u8)(__VA_ARGS__), (u8)((__VA_ARGS__) >> 8))

/* Values of VFD_MODE_FONT, VFD_MODE_MAGNIFY and VFD_MODE_TEXT_FLOW. */
#define GU_FIXED_6		0
#define GU_FIXED_7		1
#define GU_MAGNIFY(x, y)	((x) | (y) << 8)
#define GU_OVERWRITE		0
#define GU_SCROLL_UP		1
#define GU_SCROLL_LEFT		2

#define GU_MAX_LEVEL		8

extern const struct vfd_command vfd_gu7000_commands[];

bool vfd_gu7000_initializes(const struct vfd_command *command);

static inline unsigned int vfd_gu7000_memory(const struct vfd_model *model)
{
	return model->memory_width * model->height / 8;
}

#endif
