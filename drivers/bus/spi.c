// SPDX-License-Identifier: GPL-2.0
/*
 * A display on SPI, or on the GU-7000's synchronous serial interface.
 *
 * Each byte is a message of its own. That gives a K6 module /SS around each
 * byte, and needs no word_delay, which the Raspberry Pi's controllers ignore.
 * They lack LSB-first too, so bits are reversed here.
 */

#include <linux/bitrev.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus/drivers.h"
#include "bus/firmware.h"

/*
 * No source says whether a GU-7000 takes one byte right after another. This is
 * most of the time that it needs for each anyway, so it costs nothing.
 */
#define VFD_GU7000_GAP_US	100

struct vfd_spi {
	struct vfd_node node;
	bool lsb_first;
	bool shift_register;
	u32 gap_us;

	/* A controller may use these for DMA. */
	u8 tx __aligned(VFD_DMA_MINALIGN);
	u8 rx __aligned(VFD_DMA_MINALIGN);
};

static int sync_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);
	int ret;

	port->tx = port->lsb_first ? bitrev8(*bytes) : *bytes;
	ret = spi_write(to_spi_device(bus->dev), &port->tx, 1);
	if (port->gap_us)
		usleep_range(port->gap_us, port->gap_us + 10);
	return ret ?: 1;
}

/* A dummy byte, 00h, clocks the reply out. */
static int sync_read(struct vfd_bus *bus)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);
	struct spi_transfer dummy = { .tx_buf = &port->tx, .rx_buf = &port->rx, .len = 1 };

	port->tx = 0;
	return spi_sync_transfer(to_spi_device(bus->dev), &dummy, 1) ?:
	       port->lsb_first ? bitrev8(port->rx) : port->rx;
}

/*
 * A controller may take up the clock's idle level only with its first message.
 * Without a chip select, the module would count that edge as a bit.
 */
static int sync_in_reset(struct vfd_bus *bus)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);
	struct spi_transfer nothing = { };

	if (!port->shift_register)
		return 0;
	return spi_sync_transfer(to_spi_device(bus->dev), &nothing, 1);
}

static const struct vfd_bus_ops sync_ops = {
	.write = sync_write,
	.read = sync_read,
	.in_reset = sync_in_reset,
};

static int sync_set_clock(struct spi_device *spi, const struct vfd_model *model)
{
	u32 hz = model->spi_default_hz;

	device_property_read_u32(&spi->dev, "spi-max-frequency", &hz);
	if (!hz || hz > model->spi_max_hz)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-max-frequency: the %s cannot do %u; allowed: up to %u\n",
				     model->name, hz, model->spi_max_hz);

	spi->max_speed_hz = hz;
	return 0;
}

static int sync_set_mode(struct spi_device *spi, struct vfd_spi *port)
{
	const struct vfd_model *model = &port->node.config.model;

	/* Bits are reversed in software. The mode outlasts a rebind, so it cannot be asked. */
	port->lsb_first = device_property_read_bool(&spi->dev, "spi-lsb-first") ||
			  device_property_read_bool(&spi->dev, "noritake,lsb-first");
	spi->mode &= ~SPI_LSB_FIRST;
	spi->bits_per_word = 8;

	if (model->features & VFD_SPI_SHIFT_REGISTER) {
		port->lsb_first |= !(model->features & VFD_SPI_MODE_3);
		port->shift_register = port->lsb_first;
		if (port->shift_register && !port->node.reset)
			return dev_err_probe(&spi->dev, -EINVAL,
					     "reset-gpios: the %s needs it here, to count bits from\n",
					     model->name);
		spi->mode |= SPI_MODE_3;
		port->gap_us = VFD_GU7000_GAP_US;
	} else if (!(model->features & VFD_SPI_SELECTABLE) &&
		   (port->lsb_first || spi->mode & SPI_MODE_X_MASK)) {
		return dev_err_probe(&spi->dev, -EINVAL,
				     "%s: the %s cannot do that; allowed: mode 0, MSB first\n",
				     port->lsb_first ? "noritake,lsb-first" : "spi-cpol, spi-cpha",
				     model->name);
	}
	return 0;
}

static int sync_probe(struct spi_device *spi)
{
	struct vfd_spi *port;
	int ret;

	port = devm_kzalloc(&spi->dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = vfd_node_init(&port->node, &spi->dev, VFD_BUS_SPI, &sync_ops) ?:
	      sync_set_clock(spi, &port->node.config.model) ?:
	      sync_set_mode(spi, port);
	if (ret)
		return ret;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "this controller cannot do SPI mode %u\n",
				     (unsigned int)(spi->mode & SPI_MODE_X_MASK));

	port->node.bus.byte_ns = 8 * min_t(u32, NSEC_PER_SEC / spi->max_speed_hz, NSEC_PER_MSEC) +
				 port->gap_us * NSEC_PER_USEC;
	return devm_vfd_node_add(&port->node);
}

/* An SPI device's alias is its compatible without the vendor. */
static const struct spi_device_id sync_ids[] = {
	{ "gu128x64d-k610a8" },
	{ "gu140x32f-k610a7" },
	{ "gu126x32f-k612a4" },
	{ "gu128x64d-7003c" },
	{ "gu128x8t-k612c5" },
	{ "gu126x64d-k610a4" },
	{ "gu180x32d-k610a4" },
	{ "gu160x32d-k610a8" },
	{ "gu256x32d-k610a8" },
	{ "gu240x64d-k612a8" },
	{ "gu140x32f-7003b" },
	{ "gu160x80e-7900b" },
	{ "gu140x32f-7000" },
	{ "gu256x64d-7000" },
	{ "gu256x64c-7003" },
	{ "gu112x16g-7003" },
	{ "gu140x16g-7003" },
	{ "gu280x16g-7003" },
	{ "gu128x32d-7003" },
	{ "gu128x64d-7003" },
	{ "gu128x64f-7003" },
	{ "no-model" },
	{ }
};
MODULE_DEVICE_TABLE(spi, sync_ids);

static struct spi_driver sync_driver = {
	.driver = {
		.name = VFD_DRIVER_NAME,
		.of_match_table = vfd_of_match,
	},
	.id_table = sync_ids,
	.probe = sync_probe,
};

static int sync_add(void)
{
	return spi_register_driver(&sync_driver);
}

static void sync_remove(void)
{
	spi_unregister_driver(&sync_driver);
}

const struct vfd_bus_driver vfd_spi_driver = { sync_add, sync_remove };
