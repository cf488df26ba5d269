// SPDX-License-Identifier: GPL-2.0
/* What the buses that a device tree describes have in common. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/module.h>

#include "bus/firmware.h"
#include "core/line.h"

/* Every bus matches every model, so that a probe can say when the two do not go together. */
const struct of_device_id vfd_of_match[] = {
	{ .compatible = "noritake,gu128x64d-k610a8", .data = &vfd_models[VFD_GU128X64D_K610A8] },
	{ .compatible = "noritake,gu140x32f-k610a7", .data = &vfd_models[VFD_GU140X32F_K610A7] },
	{ .compatible = "noritake,gu126x32f-k612a4", .data = &vfd_models[VFD_GU126X32F_K612A4] },
	{ .compatible = "noritake,gu128x64d-7003c", .data = &vfd_models[VFD_GU128X64D_7003C] },
	{ .compatible = "noritake,gu128x8t-k612c5", .data = &vfd_models[VFD_GU128X8T_K612C5] },
	{ .compatible = "noritake,gu126x64d-k610a4", .data = &vfd_models[VFD_GU126X64D_K610A4] },
	{ .compatible = "noritake,gu180x32d-k610a4", .data = &vfd_models[VFD_GU180X32D_K610A4] },
	{ .compatible = "noritake,gu160x32d-k610a8", .data = &vfd_models[VFD_GU160X32D_K610A8] },
	{ .compatible = "noritake,gu256x32d-k610a8", .data = &vfd_models[VFD_GU256X32D_K610A8] },
	{ .compatible = "noritake,gu240x64d-k612a8", .data = &vfd_models[VFD_GU240X64D_K612A8] },
	{ .compatible = "noritake,gu140x32f-7003b", .data = &vfd_models[VFD_GU140X32F_7003B] },
	{ .compatible = "noritake,gu160x80e-7900b", .data = &vfd_models[VFD_GU160X80E_7900B] },
	{ .compatible = "noritake,gu140x32f-7000", .data = &vfd_models[VFD_GU140X32F_7000] },
	{ .compatible = "noritake,gu256x64d-7000", .data = &vfd_models[VFD_GU256X64D_7000] },
	{ .compatible = "noritake,gu256x64c-7003", .data = &vfd_models[VFD_GU256X64C_7003] },
	{ .compatible = "noritake,gu112x16g-7003", .data = &vfd_models[VFD_GU112X16G_7003] },
	{ .compatible = "noritake,gu140x16g-7003", .data = &vfd_models[VFD_GU140X16G_7003] },
	{ .compatible = "noritake,gu280x16g-7003", .data = &vfd_models[VFD_GU280X16G_7003] },
	{ .compatible = "noritake,gu128x32d-7003", .data = &vfd_models[VFD_GU128X32D_7003] },
	{ .compatible = "noritake,gu128x64d-7003", .data = &vfd_models[VFD_GU128X64D_7003] },
	{ .compatible = "noritake,gu128x64f-7003", .data = &vfd_models[VFD_GU128X64F_7003] },
	/* An overlay that was given no model. */
	{ .compatible = "noritake,no-model" },
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_of_match);

/* A line that cannot be read counts as busy. */
static bool node_get_busy(struct vfd_bus *bus)
{
	return gpiod_get_value_cansleep(container_of(bus, struct vfd_node, bus)->busy);
}

static void node_set_reset(struct vfd_bus *bus, bool asserted)
{
	gpiod_set_value_cansleep(container_of(bus, struct vfd_node, bus)->reset, asserted);
}

static int node_get_lines(struct vfd_node *node)
{
	const struct vfd_model *model = &node->config.model;
	struct vfd_bus *bus = &node->bus;

	node->busy = devm_gpiod_get_optional(bus->dev, "busy", GPIOD_IN);
	if (IS_ERR(node->busy))
		return dev_err_probe(bus->dev, PTR_ERR(node->busy),
				     "busy-gpios: " VFD_PIN_TAKEN "\n");
	if (node->busy) {
		bus->get_busy = node_get_busy;
		bus->busy_irq = max(gpiod_to_irq(node->busy), 0);
		bus->busy_irq_flags = gpiod_is_active_low(node->busy) ? IRQF_TRIGGER_RISING :
									IRQF_TRIGGER_FALLING;
	}

	node->reset = devm_gpiod_get_optional(bus->dev, "reset", GPIOD_OUT_LOW);
	if (IS_ERR(node->reset))
		return dev_err_probe(bus->dev, PTR_ERR(node->reset),
				     "reset-gpios: " VFD_PIN_TAKEN "\n");
	if (node->reset && !(model->features & VFD_RESET_PIN))
		return dev_err_probe(bus->dev, -EINVAL, "reset-gpios: the %s has no reset pin\n",
				     model->name);
	if (node->reset)
		bus->set_reset = node_set_reset;
	return 0;
}

/* Reads the settings and gets the lines. The caller then sets up its bus. */
int vfd_node_init(struct vfd_node *node, struct device *dev, enum vfd_bus_type type,
		  const struct vfd_bus_ops *ops)
{
	vfd_bus_init(&node->bus, ops, dev);

	return vfd_config_from_properties(&node->config, dev, type) ?: node_get_lines(node);
}

static void node_remove(void *line)
{
	vfd_line_remove(line);
}

/* Makes the displays appear, until the device is unbound. */
int devm_vfd_node_add(struct vfd_node *node)
{
	struct vfd_line *line = vfd_line_add(&node->bus, &node->config);

	if (IS_ERR(line))
		return dev_err_probe(node->bus.dev, PTR_ERR(line), "cannot add the display\n");

	return devm_add_action_or_reset(node->bus.dev, node_remove, line);
}
