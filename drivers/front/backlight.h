/* SPDX-License-Identifier: GPL-2.0 */
/* /sys/class/backlight/vfdN: brightness and the display supply. */
#ifndef VFD_BACKLIGHT_H
#define VFD_BACKLIGHT_H

#include "front/display.h"

int vfd_backlight_add(struct vfd_display *display);
void vfd_backlight_queue(struct vfd_display *display, struct vfd_raw_command *raw,
			 const struct vfd_modes *modes, u32 set);

#endif
