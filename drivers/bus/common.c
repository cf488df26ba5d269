// SPDX-License-Identifier: GPL-2.0
/* What the buses that a device tree describes have in common. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/module.h>

#include "bus/common.h"
#include "bus/properties.h"
#include "core/group.h"
#include "proto/families.h"
#include "proto/wiring.h"

#define VFD_NAME_OF(name, ...)	name
#define VFD_MODEL(...) \
	{ .compatible = "noritake," VFD_NAME_OF(__VA_ARGS__), .data = VFD_NAME_OF(__VA_ARGS__) },

/* Every bus matches every model, so that a probe can say when the two do not go together. */
const struct of_device_id vfd_of_match[] = {
#include "proto/families.h"
	/* Any module, named by noritake,part-number. */
	{ .compatible = "noritake,vfd" },
	/* An overlay that was given no model. */
	{ .compatible = "noritake,no-model" },
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_of_match);

/* Reads the busy line. One that cannot be read counts as busy. */
static bool node_get_busy(struct vfd_bus *bus)
{
	int value = gpiod_get_value_cansleep(container_of(bus, struct vfd_node, bus)->busy);

	return value < 0 || value != bus->busy_inverted;
}

static void node_set_reset(struct vfd_bus *bus, bool asserted)
{
	gpiod_set_value_cansleep(container_of(bus, struct vfd_node, bus)->reset, asserted);
}

/*
 * Returns whether the busy line is a parallel port's RDY, which is low while busy whatever
 * its flags say. An overlay cannot tell that from a part number.
 */
static bool is_rdy(const struct vfd_config *config)
{
	return config->bus == VFD_BUS_PARALLEL && config->model.features & VFD_READY_LINE;
}

static int node_get_gpios(struct vfd_node *node)
{
	struct vfd_bus *bus = &node->bus;

	node->busy = devm_gpiod_get_optional(bus->dev, "busy", GPIOD_IN);
	if (IS_ERR(node->busy))
		return dev_err_probe(bus->dev, PTR_ERR(node->busy),
				     "busy-gpios: " VFD_PIN_TAKEN "\n");
	if (!node->busy && vfd_check_no_busy_line(&node->config))
		return dev_err_probe(bus->dev, -EINVAL, "%s\n", node->config.error);
	if (node->busy) {
		if (is_rdy(&node->config) && !gpiod_is_active_low(node->busy))
			gpiod_toggle_active_low(node->busy);
		bus->get_busy = node_get_busy;
		bus->busy_cure = gpiod_is_active_low(node->busy) ?
				 "make busy-gpios active high: busy_active_low=0 in the overlay" :
				 "make busy-gpios active low: busy_active_low=1 in the overlay";
		bus->busy_irq = max(gpiod_to_irq(node->busy), 0);
		bus->busy_irq_flags = gpiod_is_active_low(node->busy) ? IRQF_TRIGGER_RISING :
									IRQF_TRIGGER_FALLING;
	}

	node->reset = devm_gpiod_get_optional(bus->dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(node->reset))
		return dev_err_probe(bus->dev, PTR_ERR(node->reset),
				     "reset-gpios: " VFD_PIN_TAKEN "\n");
	if (node->reset && vfd_check_reset_line(&node->config))
		return dev_err_probe(bus->dev, -EINVAL, "%s\n", node->config.error);
	if (node->reset)
		bus->set_reset = node_set_reset;
	return 0;
}

/* Reads the settings and gets the busy and reset pins. The caller then sets up its bus. */
int vfd_node_init(struct vfd_node *node, struct device *dev, enum vfd_bus_type type,
		  const struct vfd_bus_ops *ops)
{
	vfd_bus_init(&node->bus, ops, dev);

	return vfd_config_from_properties(&node->config, dev, type) ?: node_get_gpios(node);
}

static void node_remove(void *group)
{
	vfd_group_remove(group);
}

/* Makes the displays appear, until the device is unbound. */
int devm_vfd_node_add(struct vfd_node *node)
{
	struct vfd_group *group = vfd_group_add(&node->bus, &node->config);

	if (IS_ERR(group))
		return dev_err_probe(node->bus.dev, PTR_ERR(group), "cannot add the display\n");

	return devm_add_action_or_reset(node->bus.dev, node_remove, group);
}
