// SPDX-License-Identifier: GPL-2.0
/*
 * Reports changes on a module's I/O port. With automatic send the module
 * reports them by itself. Otherwise the port is read when /IRQ falls, or, without
 * that wire, at every poll interval. Nothing here waits for the link.
 */

#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/property.h>

#include "front/display.h"
#include "front/ioport.h"

static bool sends_itself(const struct vfd_ioport *ioport)
{
	return ioport->display->config.settings.flags & VFD_SET_AUTO_SEND;
}

static void ioport_poll_later(struct vfd_ioport *ioport)
{
	queue_delayed_work(system_freezable_wq, &ioport->work,
			   msecs_to_jiffies(ioport->display->config.settings.poll_interval_ms));
}

/*
 * Polls the port. With /IRQ it does so only while that is low: the pin may stay low
 * until the port is read, so after a lost request no further edge would come.
 */
static void ioport_work(struct work_struct *work)
{
	struct vfd_ioport *ioport = container_of(work, struct vfd_ioport, work.work);

	if (!atomic_read(&ioport->users))
		return;
	if (ioport->irq_gpio && gpiod_get_value_cansleep(ioport->irq_gpio) <= 0)
		return;

	vfd_request_port_read(&ioport->display->requests);
	ioport_poll_later(ioport);
}

static irqreturn_t ioport_interrupt(int irq, void *data)
{
	struct vfd_ioport *ioport = data;

	if (atomic_read(&ioport->users)) {
		atomic_inc(&ioport->announcements);
		vfd_request_port_read(&ioport->display->requests);
		ioport_poll_later(ioport);
	}
	return IRQ_HANDLED;
}

static void ioport_heard(struct vfd_port_listener *listener, u8 value, bool asked)
{
	struct vfd_ioport *ioport = container_of(listener, struct vfd_ioport, listener);
	struct vfd_reading reading = { .value = value, .asked = asked };

	if (!atomic_read(&ioport->users))
		return;

	reading.announced = atomic_dec_if_positive(&ioport->announcements) >= 0;
	if (READ_ONCE(ioport->known))
		reading.changed = value ^ ioport->last;
	ioport->last = value;
	WRITE_ONCE(ioport->known, true);

	ioport->heard(ioport, &reading);
}

/* Adds a user. The first has the port read, so that earlier changes are not reported. */
void vfd_ioport_get(struct vfd_ioport *ioport)
{
	if (atomic_inc_return(&ioport->users) > 1)
		return;

	WRITE_ONCE(ioport->known, false);
	atomic_set(&ioport->announcements, 0);
	vfd_request_port_read(&ioport->display->requests);
	if (!sends_itself(ioport))
		ioport_poll_later(ioport);
}

void vfd_ioport_put(struct vfd_ioport *ioport)
{
	atomic_dec(&ioport->users);
}

static int ioport_request_irq(struct vfd_ioport *ioport, struct device *dev)
{
	struct gpio_desc *gpio = gpiod_get_optional(dev, "irq", GPIOD_IN);
	unsigned long edge;
	int ret;

	if (IS_ERR(gpio))
		return dev_err_probe(dev, PTR_ERR(gpio),
				     "irq-gpios: cannot get the pin; is it taken?\n");
	if (!gpio)
		return 0;

	edge = gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	ioport->irq = gpiod_to_irq(gpio);
	ret = ioport->irq < 0 ? ioport->irq :
	      request_any_context_irq(ioport->irq, ioport_interrupt, edge,
				      dev_name(&ioport->display->dev), ioport);
	if (ret < 0) {
		gpiod_put(gpio);
		return dev_err_probe(dev, ret, "irq-gpios: the pin cannot interrupt\n");
	}

	ioport->irq_gpio = gpio;
	return 0;
}

/* Sets up a zeroed @ioport, before the worker starts. */
int vfd_ioport_init(struct vfd_ioport *ioport, struct vfd_display *display,
		    void (*heard)(struct vfd_ioport *ioport, const struct vfd_reading *reading))
{
	struct device *dev = display->dev.parent;
	int ret;

	ioport->listener.heard = ioport_heard;
	ioport->display = display;
	ioport->heard = heard;
	INIT_DELAYED_WORK(&ioport->work, ioport_work);

	if (dev && dev_fwnode(dev) && !sends_itself(ioport)) {
		ret = ioport_request_irq(ioport, dev);
		if (ret)
			return ret;
	}

	display->requests.port_listener = &ioport->listener;
	return 0;
}

/* Undoes vfd_ioport_init(), once the worker has stopped. */
void vfd_ioport_destroy(struct vfd_ioport *ioport)
{
	ioport->display->requests.port_listener = NULL;
	if (ioport->irq_gpio)
		free_irq(ioport->irq, ioport);
	cancel_delayed_work_sync(&ioport->work);
	if (ioport->irq_gpio)
		gpiod_put(ioport->irq_gpio);
}
