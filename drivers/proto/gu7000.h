/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family's opcodes that the driver sends on its own account. */
#ifndef VFD_GU7000_H
#define VFD_GU7000_H

#include "proto/command.h"
#include "proto/model.h"

#define GU_HOME			0x0b
#define GU_CLEAR		0x0c
#define GU_ESC			0x1b
#define GU_US			0x1f

#define GU_INITIALIZE		GU_ESC, 0x40
#define GU_CURSOR_SET		GU_US, 0x24
#define GU_ACTION		GU_US, 0x28, 0x61
#define GU_SCROLL_ACTION	GU_ACTION, 0x10
#define GU_IMAGE		GU_US, 0x28, 0x66, 0x11
#define GU_DOT_COPY		GU_US, 0x28, 0x64, 0x20
#define GU_DOT_IMAGE		GU_US, 0x28, 0x64, 0x21

#define GU_WORD(value)		(u8)(value), (u8)((value) >> 8)

#define GU_MAX_LEVEL		8

extern const struct vfd_command vfd_gu7000_commands[];

bool vfd_gu7000_initializes(const struct vfd_command *command);

static inline unsigned int vfd_gu7000_memory(const struct vfd_model *model)
{
	return model->memory_width * model->height / 8;
}

#endif
