/* SPDX-License-Identifier: GPL-2.0 */
/* What the buses that a device tree describes have in common. */
#ifndef VFD_BUS_COMMON_H
#define VFD_BUS_COMMON_H

#include <linux/mod_devicetable.h>

#include "link/transport.h"
#include "proto/config.h"

#define VFD_DRIVER_NAME	"noritake-vfd"
#define VFD_PIN_TAKEN	"cannot get the pin; if it is taken (gpioinfo names the user), choose another"

/**
 * struct vfd_node - a display that has a firmware node
 * @bus: its bus
 * @config: its settings
 * @busy: its busy line, or NULL
 * @reset: its reset line, or NULL
 */
struct vfd_node {
	struct vfd_bus bus;
	struct vfd_config config;
	struct gpio_desc *busy;
	struct gpio_desc *reset;
};

extern const struct of_device_id vfd_of_match[];

int vfd_node_init(struct vfd_node *node, struct device *dev, enum vfd_bus_type type,
		  const struct vfd_bus_ops *ops);
int devm_vfd_node_add(struct vfd_node *node);

#endif
