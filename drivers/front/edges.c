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

#include "core/display.h"
#include "front/edges.h"
#include "front/watch.h"

#define VFD_EDGES_QUEUED	64

/**
 * struct vfd_edges - the interrupts of a GPIO chip
 * @watch: on the port, while one of them is requested
 * @chip: the chip
 * @enabled: a bit for each line whose interrupt is not masked
 * @rising: likewise, for each that wants that edge
 * @falling: likewise
 * @readings: from the link's worker, its only writer, to @work
 * @work: calls the handlers
 * @levels: of the reading that @work has in hand
 */
struct vfd_edges {
	struct vfd_watch watch;
	struct gpio_chip *chip;
	unsigned long enabled;
	unsigned long rising;
	unsigned long falling;
	DECLARE_KFIFO(readings, struct vfd_reading, VFD_EDGES_QUEUED);
	struct work_struct work;
	u8 levels;
};

/* The chip has no parent interrupt, so gpiolib leaves that pointer alone. */
static struct vfd_edges *to_edges(struct irq_data *data)
{
	struct gpio_chip *chip = irq_data_get_irq_chip_data(data);

	return chip->irq.parent_handler_data;
}

static void edges_heard(struct vfd_watch *watch, const struct vfd_reading *reading)
{
	struct vfd_edges *edges = container_of(watch, struct vfd_edges, watch);

	if (!(reading->changed & READ_ONCE(edges->enabled)))
		return;

	if (!kfifo_put(&edges->readings, *reading))
		vfd_count(&watch->display->requests, VFD_COUNT_LOST_REPLIES, 1);
	queue_work(system_long_wq, &edges->work);
}

static void edges_work(struct work_struct *work)
{
	struct vfd_edges *edges = container_of(work, struct vfd_edges, work);
	struct vfd_reading reading;
	unsigned long due;
	unsigned int line;

	while (kfifo_get(&edges->readings, &reading)) {
		edges->levels = reading.value;
		due = reading.changed & READ_ONCE(edges->enabled) &
		      ((reading.value & READ_ONCE(edges->rising)) |
		       (~reading.value & READ_ONCE(edges->falling)));

		for_each_set_bit(line, &due, BITS_PER_BYTE)
			handle_nested_irq(irq_find_mapping(edges->chip->irq.domain, line));
	}
}

/*
 * A handler reads its line to tell which edge it was, and by then a short pulse
 * may be over. So it gets the levels that caused the call; anyone else -ENODATA.
 */
int vfd_edges_levels(struct vfd_edges *edges)
{
	return edges && current_work() == &edges->work ? edges->levels : -ENODATA;
}

static void edges_mask(struct irq_data *data)
{
	clear_bit(irqd_to_hwirq(data), &to_edges(data)->enabled);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void edges_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), &to_edges(data)->enabled);
}

static int edges_set_type(struct irq_data *data, unsigned int type)
{
	struct vfd_edges *edges = to_edges(data);

	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;

	assign_bit(irqd_to_hwirq(data), &edges->rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), &edges->falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

static int edges_request(struct irq_data *data)
{
	int ret = gpiochip_irq_reqres(data);

	if (!ret)
		vfd_watch_get(&to_edges(data)->watch);
	return ret;
}

static void edges_release(struct irq_data *data)
{
	vfd_watch_put(&to_edges(data)->watch);
	gpiochip_irq_relres(data);
}

static const struct irq_chip edges_chip = {
	.name = "noritake-vfd",
	.flags = IRQCHIP_IMMUTABLE,
	.irq_mask = edges_mask,
	.irq_unmask = edges_unmask,
	.irq_set_type = edges_set_type,
	.irq_request_resources = edges_request,
	.irq_release_resources = edges_release,
};

/* For a chip that is about to be added. Returns an error pointer on failure. */
struct vfd_edges *vfd_edges_create(struct vfd_display *display, struct gpio_chip *chip)
{
	struct vfd_edges *edges = kzalloc(sizeof(*edges), GFP_KERNEL);
	int ret;

	if (!edges)
		return ERR_PTR(-ENOMEM);

	edges->chip = chip;
	INIT_KFIFO(edges->readings);
	INIT_WORK(&edges->work, edges_work);

	ret = vfd_watch_init(&edges->watch, display, edges_heard);
	if (ret) {
		kfree(edges);
		return ERR_PTR(ret);
	}

	gpio_irq_chip_set_chip(&chip->irq, &edges_chip);
	chip->irq.handler = handle_simple_irq;
	chip->irq.threaded = true;
	chip->irq.parent_handler_data = edges;
	return edges;
}

/* Once the link's worker has stopped, and before the chip goes. */
void vfd_edges_flush(struct vfd_edges *edges)
{
	if (edges)
		flush_work(&edges->work);
}

void vfd_edges_destroy(struct vfd_edges *edges)
{
	if (!edges)
		return;

	vfd_watch_destroy(&edges->watch);
	kfree(edges);
}
