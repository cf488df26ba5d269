/* SPDX-License-Identifier: GPL-2.0 */
/* Interrupts for the inputs of a display's GPIO chip. Each function takes NULL for none. */
#ifndef VFD_GPIO_IRQ_H
#define VFD_GPIO_IRQ_H

#include <linux/errno.h>
#include <linux/stddef.h>

struct gpio_chip;
struct vfd_display;
struct vfd_gpio_irq;

#if IS_ENABLED(CONFIG_GPIOLIB_IRQCHIP)

struct vfd_gpio_irq *vfd_gpio_irq_create(struct vfd_display *display, struct gpio_chip *chip);
int vfd_gpio_irq_levels(struct vfd_gpio_irq *irqs);
void vfd_gpio_irq_flush(struct vfd_gpio_irq *irqs);
void vfd_gpio_irq_destroy(struct vfd_gpio_irq *irqs);

#else

static inline struct vfd_gpio_irq *vfd_gpio_irq_create(struct vfd_display *display,
						       struct gpio_chip *chip)
{
	return NULL;
}

static inline int vfd_gpio_irq_levels(struct vfd_gpio_irq *irqs)
{
	return -ENODATA;
}

static inline void vfd_gpio_irq_flush(struct vfd_gpio_irq *irqs)
{
}

static inline void vfd_gpio_irq_destroy(struct vfd_gpio_irq *irqs)
{
}

#endif
#endif
