// SPDX-License-Identifier: GPL-2.0
/*
 * Hears of changes on a K6 module's I/O port. With automatic send the module
 * reports them by itself. Otherwise the port is read when /IRQ falls, or, without
 * that line, at every poll interval. Nothing here waits for the link.
 */

#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/property.h>

#include "core/display.h"
#include "front/watch.h"

static bool sends_itself(const struct vfd_watch *watch)
{
	return watch->display->config.settings.flags & VFD_SET_AUTO_SEND;
}

static void look_again(struct vfd_watch *watch)
{
	queue_delayed_work(system_freezable_wq, &watch->work,
			   msecs_to_jiffies(watch->display->config.settings.poll_interval_ms));
}

/* /IRQ may stay low until the port is read, so after a lost request no edge would come. */
static void watch_work(struct work_struct *work)
{
	struct vfd_watch *watch = container_of(work, struct vfd_watch, work.work);

	if (!atomic_read(&watch->users))
		return;
	if (watch->line && gpiod_get_value_cansleep(watch->line) <= 0)
		return;

	vfd_request_port_read(&watch->display->requests);
	look_again(watch);
}

static irqreturn_t watch_interrupt(int irq, void *data)
{
	struct vfd_watch *watch = data;

	if (atomic_read(&watch->users)) {
		atomic_inc(&watch->announcements);
		vfd_request_port_read(&watch->display->requests);
		look_again(watch);
	}
	return IRQ_HANDLED;
}

static void watch_heard(struct vfd_port_listener *listener, u8 value, bool asked)
{
	struct vfd_watch *watch = container_of(listener, struct vfd_watch, listener);
	struct vfd_reading reading = { .value = value, .asked = asked };

	if (!atomic_read(&watch->users))
		return;

	reading.announced = atomic_dec_if_positive(&watch->announcements) >= 0;
	if (READ_ONCE(watch->known))
		reading.changed = value ^ watch->last;
	watch->last = value;
	WRITE_ONCE(watch->known, true);

	watch->heard(watch, &reading);
}

/* The first user has the port read, so that what happened before is no news. */
void vfd_watch_get(struct vfd_watch *watch)
{
	if (atomic_inc_return(&watch->users) > 1)
		return;

	WRITE_ONCE(watch->known, false);
	atomic_set(&watch->announcements, 0);
	vfd_request_port_read(&watch->display->requests);
	if (!sends_itself(watch))
		look_again(watch);
}

void vfd_watch_put(struct vfd_watch *watch)
{
	atomic_dec(&watch->users);
}

static int watch_take_line(struct vfd_watch *watch, struct device *dev)
{
	struct gpio_desc *line = gpiod_get_optional(dev, "irq", GPIOD_IN);
	unsigned long edge;
	int ret;

	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line),
				     "irq-gpios: cannot get the pin; is it taken?\n");
	if (!line)
		return 0;

	edge = gpiod_is_active_low(line) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	watch->irq = gpiod_to_irq(line);
	ret = watch->irq < 0 ? watch->irq :
	      request_any_context_irq(watch->irq, watch_interrupt, edge,
				      dev_name(&watch->display->dev), watch);
	if (ret < 0) {
		gpiod_put(line);
		return dev_err_probe(dev, ret, "irq-gpios: the pin cannot interrupt\n");
	}

	watch->line = line;
	return 0;
}

/* @watch must be zeroed, and the worker must not have started. */
int vfd_watch_init(struct vfd_watch *watch, struct vfd_display *display,
		   void (*heard)(struct vfd_watch *watch, const struct vfd_reading *reading))
{
	struct device *dev = display->dev.parent;
	int ret;

	watch->listener.heard = watch_heard;
	watch->display = display;
	watch->heard = heard;
	INIT_DELAYED_WORK(&watch->work, watch_work);

	if (dev && dev_fwnode(dev) && !sends_itself(watch)) {
		ret = watch_take_line(watch, dev);
		if (ret)
			return ret;
	}

	display->requests.port_listener = &watch->listener;
	return 0;
}

/* The worker must not be running. */
void vfd_watch_destroy(struct vfd_watch *watch)
{
	watch->display->requests.port_listener = NULL;
	if (watch->line)
		free_irq(watch->irq, watch);
	cancel_delayed_work_sync(&watch->work);
	if (watch->line)
		gpiod_put(watch->line);
}
