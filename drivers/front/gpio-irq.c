// SPDX-License-Identifier: GPL-2.0
/*
 * Interrupts for the inputs of a display's GPIO chip, from the difference between
 * one reading of the port and the next. A handler may use the pins and so wait
 * for the link: it runs from a work item, never in the link's worker.
 */

#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/slab.h>

#include "front/display.h"
#include "front/gpio-irq.h"
#include "front/ioport.h"

#define VFD_READINGS_MAX	64

/**
 * struct vfd_gpio_irq - the interrupts of a GPIO chip
 * @ioport: reports changes while one of them is requested
 * @chip: the chip
 * @enabled: a bit for each pin whose interrupt is not masked
 * @rising: likewise, for each that wants that edge
 * @falling: likewise
 * @readings: from the link's worker, its only writer, to @work
 * @work: calls the handlers
 * @levels: of the reading that @work has in hand
 */
struct vfd_gpio_irq {
	struct vfd_ioport ioport;
	struct gpio_chip *chip;
	unsigned long enabled;
	unsigned long rising;
	unsigned long falling;
	DECLARE_KFIFO(readings, struct vfd_reading, VFD_READINGS_MAX);
	struct work_struct work;
	u8 levels;
};

/* Finds the interrupts in the chip's data for its parent. It has none, so gpiolib leaves that. */
static struct vfd_gpio_irq *to_gpio_irq(struct irq_data *data)
{
	struct gpio_chip *chip = irq_data_get_irq_chip_data(data);

	return chip->irq.parent_handler_data;
}

static void gpio_irq_heard(struct vfd_ioport *ioport, const struct vfd_reading *reading)
{
	struct vfd_gpio_irq *irqs = container_of(ioport, struct vfd_gpio_irq, ioport);

	if (!(reading->changed & READ_ONCE(irqs->enabled)))
		return;

	if (!kfifo_put(&irqs->readings, *reading))
		vfd_count(&ioport->display->requests, VFD_COUNT_LOST_REPLIES, 1);
	queue_work(system_long_wq, &irqs->work);
}

static void gpio_irq_work(struct work_struct *work)
{
	struct vfd_gpio_irq *irqs = container_of(work, struct vfd_gpio_irq, work);
	struct vfd_reading reading;
	unsigned long due;
	unsigned int pin;

	while (kfifo_get(&irqs->readings, &reading)) {
		irqs->levels = reading.value;
		due = reading.changed & READ_ONCE(irqs->enabled) &
		      ((reading.value & READ_ONCE(irqs->rising)) |
		       (~reading.value & READ_ONCE(irqs->falling)));

		for_each_set_bit(pin, &due, BITS_PER_BYTE)
			handle_nested_irq(irq_find_mapping(irqs->chip->irq.domain, pin));
	}
}

/*
 * Returns, to an interrupt handler, the levels that caused its call, and to anyone else
 * -ENODATA. A handler reads its pin to tell which edge it was, and by then a short
 * pulse may be over.
 */
int vfd_gpio_irq_levels(struct vfd_gpio_irq *irqs)
{
	return irqs && current_work() == &irqs->work ? irqs->levels : -ENODATA;
}

static void gpio_irq_mask(struct irq_data *data)
{
	clear_bit(irqd_to_hwirq(data), &to_gpio_irq(data)->enabled);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void gpio_irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), &to_gpio_irq(data)->enabled);
}

static int gpio_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct vfd_gpio_irq *irqs = to_gpio_irq(data);

	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;

	assign_bit(irqd_to_hwirq(data), &irqs->rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), &irqs->falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static int gpio_irq_request(struct irq_data *data)
{
	int ret = gpiochip_irq_reqres(data);

	if (!ret)
		vfd_ioport_get(&to_gpio_irq(data)->ioport);
	return ret;
}

static void gpio_irq_release(struct irq_data *data)
{
	vfd_ioport_put(&to_gpio_irq(data)->ioport);
	gpiochip_irq_relres(data);
}

static const struct irq_chip gpio_irq_chip = {
	.name = "noritake-vfd",
	.flags = IRQCHIP_IMMUTABLE,
	.irq_mask = gpio_irq_mask,
	.irq_unmask = gpio_irq_unmask,
	.irq_set_type = gpio_irq_set_type,
	.irq_request_resources = gpio_irq_request,
	.irq_release_resources = gpio_irq_release,
};

/* Gives interrupts to a chip that is about to be added. Returns an error pointer on failure. */
struct vfd_gpio_irq *vfd_gpio_irq_create(struct vfd_display *display, struct gpio_chip *chip)
{
	struct vfd_gpio_irq *irqs = kzalloc(sizeof(*irqs), GFP_KERNEL);
	int ret;

	if (!irqs)
		return ERR_PTR(-ENOMEM);

	irqs->chip = chip;
	INIT_KFIFO(irqs->readings);
	INIT_WORK(&irqs->work, gpio_irq_work);

	ret = vfd_ioport_init(&irqs->ioport, display, gpio_irq_heard);
	if (ret) {
		kfree(irqs);
		return ERR_PTR(ret);
	}

	gpio_irq_chip_set_chip(&chip->irq, &gpio_irq_chip);
	chip->irq.handler = handle_simple_irq;
	chip->irq.threaded = true;
	chip->irq.parent_handler_data = irqs;
	return irqs;
}

/* Waits for the handlers. Call it once the link's worker has stopped, and before the chip goes. */
void vfd_gpio_irq_flush(struct vfd_gpio_irq *irqs)
{
	if (irqs)
		flush_work(&irqs->work);
}

void vfd_gpio_irq_destroy(struct vfd_gpio_irq *irqs)
{
	if (!irqs)
		return;

	vfd_ioport_destroy(&irqs->ioport);
	kfree(irqs);
}
