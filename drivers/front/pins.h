/* SPDX-License-Identifier: GPL-2.0 */
/* A K6 module's eight I/O lines as a GPIO chip. */
#ifndef VFD_PINS_H
#define VFD_PINS_H

#include "core/display.h"

#if IS_ENABLED(CONFIG_GPIOLIB)

int vfd_pins_add(struct vfd_display *display);
void vfd_pins_remove(struct vfd_display *display);

#else

static inline int vfd_pins_add(struct vfd_display *display)
{
	if (!(display->config.settings.flags & VFD_SET_GPIO_CONTROLLER))
		return 0;
	return dev_err_probe(&display->dev, -EOPNOTSUPP, "gpio-controller: needs CONFIG_GPIOLIB\n");
}

static inline void vfd_pins_remove(struct vfd_display *display)
{
}

#endif
#endif
