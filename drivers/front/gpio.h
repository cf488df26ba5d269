/* SPDX-License-Identifier: GPL-2.0 */
/* A module's I/O port as a GPIO chip. */
#ifndef VFD_GPIO_H
#define VFD_GPIO_H

#include "front/display.h"

#if IS_ENABLED(CONFIG_GPIOLIB)

int vfd_gpio_add(struct vfd_display *display);
void vfd_gpio_remove(struct vfd_display *display);

#else

static inline int vfd_gpio_add(struct vfd_display *display)
{
	if (!(display->config.settings.flags & VFD_SET_GPIO_CONTROLLER))
		return 0;
	return dev_err_probe(&display->dev, -EOPNOTSUPP, "gpio-controller: needs CONFIG_GPIOLIB\n");
}

static inline void vfd_gpio_remove(struct vfd_display *display)
{
}

#endif
#endif
