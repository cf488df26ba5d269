/* SPDX-License-Identifier: GPL-2.0 */
/* Interrupts for the inputs of a display's GPIO chip. Each function takes NULL for none. */
#ifndef VFD_EDGES_H
#define VFD_EDGES_H

#include <linux/errno.h>
#include <linux/stddef.h>

struct gpio_chip;
struct vfd_display;
struct vfd_edges;

#if IS_ENABLED(CONFIG_GPIOLIB_IRQCHIP)

struct vfd_edges *vfd_edges_create(struct vfd_display *display, struct gpio_chip *chip);
int vfd_edges_levels(struct vfd_edges *edges);
void vfd_edges_flush(struct vfd_edges *edges);
void vfd_edges_destroy(struct vfd_edges *edges);

#else

static inline struct vfd_edges *vfd_edges_create(struct vfd_display *display,
						 struct gpio_chip *chip)
{
	return NULL;
}

static inline int vfd_edges_levels(struct vfd_edges *edges)
{
	return -ENODATA;
}

static inline void vfd_edges_flush(struct vfd_edges *edges)
{
}

static inline void vfd_edges_destroy(struct vfd_edges *edges)
{
}

#endif
#endif
