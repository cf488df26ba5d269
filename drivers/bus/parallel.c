// SPDX-License-Identifier: GPL-2.0
/*
 * A display on an 8-bit parallel port with an enable strobe, over GPIOs.
 *
 *	PA0-7	=X=======================X=
 *	E	_________/~~~~~~~\_________
 *		 |125 ns |125 ns |
 *
 * The data is steady around both edges of E, so the module may be set to either.
 *
 * Other modules have /WR in its place, which rests high and takes the byte as it rises.
 * Those need a pause after their busy line has ended. Some also have RDY, which turns busy
 * after every byte until there is room for the next; without it no buffer is counted on.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus/common.h"
#include "bus/drivers.h"

#define VFD_PARALLEL_STEP_NS	125

/* RDY falls up to this long after a byte. */
#define VFD_RDY_FALL_NS		500

/* A pause up to this long is simply added. A longer one is timed, and the pins are set in it. */
#define VFD_SHORT_PAUSE_NS	1500

/**
 * struct vfd_parallel - a parallel port
 * @node: the bus, and the module's settings
 * @data: D0 to D7
 * @enable: the strobe
 * @setup_ns: the least time from setting the data to the strobe
 * @timed: the module needs a longer pause than that
 * @strobed: with @timed, when the latest pulse ended
 */
struct vfd_parallel {
	struct vfd_node node;
	struct gpio_descs *data;
	struct gpio_desc *enable;
	unsigned int setup_ns;
	bool timed;
	ktime_t strobed;
};

/* The pacer has just seen that the module is ready. */
static int parallel_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	struct vfd_parallel *port = container_of(bus, struct vfd_parallel, node.bus);
	const struct vfd_model *model = &port->node.config.model;
	DECLARE_BITMAP(value, BITS_PER_BYTE) = { *bytes };
	ktime_t due = 0;
	int ret;

	if (port->timed)
		due = max(ktime_get() + model->strobe_pause_ns,
			  port->strobed + model->strobe_rest_ns);

	ret = gpiod_set_array_value_cansleep(port->data->ndescs, port->data->desc,
					     port->data->info, value);
	if (ret)
		return ret;

	ndelay(port->setup_ns);

	/* ndelay() waits a sixth too long, which would cost a frame one more refresh. */
	while (due && ktime_get() < due)
		cpu_relax();

	gpiod_set_value_cansleep(port->enable, 1);
	ndelay(VFD_PARALLEL_STEP_NS);
	gpiod_set_value_cansleep(port->enable, 0);

	if (port->timed)
		port->strobed = ktime_get();
	if (model->features & VFD_READY_LINE)
		ndelay(VFD_RDY_FALL_NS);
	return 1;
}

static const struct vfd_bus_ops parallel_ops = {
	.write = parallel_write,
};

/*
 * Takes the strobe's pin, and sets it to rest. An overlay cannot tell from a part number
 * which strobe the module has, so /WR is active low whatever the pin's flags say.
 */
static int parallel_get_strobe(struct vfd_parallel *port, struct device *dev)
{
	bool is_write = port->node.config.model.features & VFD_WRITE_STROBE;

	port->enable = devm_gpiod_get(dev, "enable", GPIOD_ASIS);
	if (IS_ERR(port->enable))
		return PTR_ERR(port->enable);

	if (is_write && !gpiod_is_active_low(port->enable))
		gpiod_toggle_active_low(port->enable);
	return gpiod_direction_output(port->enable, 0);
}

static void parallel_set_timing(struct vfd_parallel *port)
{
	const struct vfd_model *model = &port->node.config.model;
	u32 pause_ns = max(model->strobe_pause_ns, model->strobe_rest_ns);
	struct vfd_bus *bus = &port->node.bus;

	port->setup_ns = clamp_t(u32, model->strobe_pause_ns, VFD_PARALLEL_STEP_NS,
				 VFD_SHORT_PAUSE_NS);
	port->timed = pause_ns > port->setup_ns;
	bus->byte_ns = max(pause_ns, port->setup_ns) + VFD_PARALLEL_STEP_NS;
	bus->unbuffered = model->features & VFD_WRITE_STROBE;
	bus->spins = model->features & VFD_READY_LINE && bus->get_busy;
}

static int parallel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vfd_parallel *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = vfd_node_init(&port->node, dev, VFD_BUS_PARALLEL, &parallel_ops);
	if (ret)
		return ret;

	ret = parallel_get_strobe(port, dev);
	if (ret)
		return dev_err_probe(dev, ret, "enable-gpios: " VFD_PIN_TAKEN "\n");

	port->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(port->data))
		return dev_err_probe(dev, PTR_ERR(port->data),
				     "data-gpios: " VFD_PIN_TAKEN "\n");
	if (port->data->ndescs != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios: has %u pins; it needs 8\n",
				     port->data->ndescs);

	parallel_set_timing(port);
	return devm_vfd_node_add(&port->node);
}

static struct platform_driver parallel_driver = {
	.driver = {
		.name = VFD_DRIVER_NAME,
		.of_match_table = vfd_of_match,
	},
	.probe = parallel_probe,
};

static int parallel_add(void)
{
	return platform_driver_register(&parallel_driver);
}

static void parallel_remove(void)
{
	platform_driver_unregister(&parallel_driver);
}

const struct vfd_bus_driver vfd_parallel_bus = { parallel_add, parallel_remove };
