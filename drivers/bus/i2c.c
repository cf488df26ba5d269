// SPDX-License-Identifier: GPL-2.0
/*
 * A display on I2C.
 *
 * Each byte is a transfer of its own. The pauses that the module needs then
 * fall between transfers, so nothing rests on clock stretching, which is broken
 * on the Raspberry Pi. And after a NACK it is certain which byte to send again.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus/common.h"
#include "bus/drivers.h"
#include "proto/wiring.h"

/* Start, address and data with an acknowledge each, stop. */
#define VFD_I2C_CLOCKS	20

static int vfd_i2c_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	int ret = i2c_smbus_write_byte(to_i2c_client(bus->dev), *bytes);

	/* From i2c-gpio, -EIO is a NACK of data and nothing else. */
	if (ret == -ENXIO || ret == -EREMOTEIO || (ret == -EIO && bus->spins))
		return -EAGAIN;
	return ret ?: 1;
}

static int vfd_i2c_read(struct vfd_bus *bus)
{
	return i2c_smbus_read_byte(to_i2c_client(bus->dev));
}

static const struct vfd_bus_ops vfd_i2c_ops = {
	.write = vfd_i2c_write,
	.read = vfd_i2c_read,
};

/* Returns whether the adapter, or the one before its multiplexers, is i2c-gpio. */
static bool vfd_i2c_is_bit_banged(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return device_property_match_string(&adapter->dev, "compatible", "i2c-gpio") >= 0;
}

static int vfd_i2c_probe(struct i2c_client *client)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct device *dev = &client->dev;
	struct vfd_node *node;
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "this adapter cannot move single bytes\n");

	node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;

	node->bus.spins = vfd_i2c_is_bit_banged(client->adapter);
	ret = vfd_node_init(node, dev, VFD_BUS_I2C, &vfd_i2c_ops);
	if (ret)
		return ret;

	device_property_read_u32(&client->adapter->dev, "clock-frequency", &hz);
	if (vfd_check_i2c(&node->config, hz))
		return dev_err_probe(dev, -EINVAL, "%s\n", node->config.error);

	/* Such a module needs a pause between transfers, and stretches the clock if behind. */
	node->bus.unbuffered = node->config.model.features & VFD_BUSY_UNTIL_IDLE;
	node->bus.byte_ns = VFD_I2C_CLOCKS * ((u32)NSEC_PER_SEC / max(hz, 1000U));
	return devm_vfd_node_add(node);
}

static struct i2c_driver vfd_i2c_driver = {
	.driver = {
		.name = VFD_DRIVER_NAME,
		.of_match_table = vfd_of_match,
	},
	.VFD_I2C_PROBE = vfd_i2c_probe,
};

static int vfd_i2c_add(void)
{
	return i2c_add_driver(&vfd_i2c_driver);
}

static void vfd_i2c_remove(void)
{
	i2c_del_driver(&vfd_i2c_driver);
}

const struct vfd_bus_driver vfd_i2c_bus = { vfd_i2c_add, vfd_i2c_remove };
