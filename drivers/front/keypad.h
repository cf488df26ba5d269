/* SPDX-License-Identifier: GPL-2.0 */
/* A module's key matrix as an input device. */
#ifndef VFD_KEYPAD_H
#define VFD_KEYPAD_H

#include "front/display.h"

#if IS_ENABLED(CONFIG_INPUT)

int vfd_keypad_add(struct vfd_display *display);
void vfd_keypad_remove(struct vfd_display *display);

#else

static inline int vfd_keypad_add(struct vfd_display *display)
{
	if (!(display->config.settings.flags & VFD_SET_KEYPAD))
		return 0;
	return dev_err_probe(&display->dev, -EOPNOTSUPP, "noritake,keypad: needs CONFIG_INPUT\n");
}

static inline void vfd_keypad_remove(struct vfd_display *display)
{
}

#endif
#endif
