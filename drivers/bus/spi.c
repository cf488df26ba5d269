// SPDX-License-Identifier: GPL-2.0
/*
 * A display on SPI, or on a synchronous serial interface without chip select.
 *
 * Each byte is a message of its own. That gives a module /SS around each byte,
 * and needs no word_delay, which the Raspberry Pi's controllers ignore.
 * They lack LSB-first too, so bits are reversed here.
 *
 * In mode 3 the clock rests high, and a module counts its rise to that level as a
 * bit. Some controllers, such as the Pi 5's, raise it only for a transfer that has
 * bytes, and after the chip select. So a dummy byte raises it while the module does
 * not listen: in reset if it has no chip select, and else unselected before each byte.
 */

#include <linux/bitrev.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus/common.h"
#include "bus/drivers.h"
#include "proto/families.h"
#include "proto/wiring.h"

#define VFD_SPI_DUMMY	0x00

struct vfd_spi {
	struct vfd_node node;
	bool lsb_first;
	bool shift_register;
	bool clock_is_late;
	u32 gap_us;

	/* A controller may use these for DMA. */
	u8 tx __aligned(VFD_DMA_MINALIGN);
	u8 rx __aligned(VFD_DMA_MINALIGN);
};

/* Sends one byte through @sync, and keeps the one that comes back. */
static int vfd_spi_move(struct vfd_spi *port, u8 byte,
			int (*sync)(struct spi_device *spi, struct spi_message *message))
{
	struct spi_transfer transfer = { .tx_buf = &port->tx, .rx_buf = &port->rx, .len = 1 };
	struct spi_message message;

	port->tx = byte;
	spi_message_init_with_transfers(&message, &transfer, 1);
	return sync(to_spi_device(port->node.bus.dev), &message);
}

/*
 * Moves one byte, behind a dummy if the controller needs that. The lock keeps another
 * chip from lowering the clock in between. A transfer's cs_off would not do for the
 * dummy: it also turns off the controller's own select, without which spi-dw stands still.
 */
static int vfd_spi_exchange(struct vfd_spi *port, u8 byte)
{
	struct spi_device *spi = to_spi_device(port->node.bus.dev);
	int ret;

	if (!port->clock_is_late)
		return vfd_spi_move(port, byte, spi_sync);

	spi_bus_lock(spi->controller);
	spi->mode |= SPI_NO_CS;
	ret = vfd_spi_move(port, VFD_SPI_DUMMY, spi_sync_locked);
	spi->mode &= ~SPI_NO_CS;
	if (!ret)
		ret = vfd_spi_move(port, byte, spi_sync_locked);
	spi_bus_unlock(spi->controller);
	return ret;
}

static int vfd_spi_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);
	int ret = vfd_spi_exchange(port, port->lsb_first ? bitrev8(*bytes) : *bytes);

	if (port->gap_us)
		usleep_range(port->gap_us, port->gap_us + 10);
	return ret ?: 1;
}

/* Clocks a byte of a reply out. */
static int vfd_spi_read(struct vfd_bus *bus)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);
	int ret = vfd_spi_exchange(port, VFD_SPI_DUMMY);

	if (ret)
		return ret;
	return port->lsb_first ? bitrev8(port->rx) : port->rx;
}

/* Brings the clock to its idle level while a module without a chip select is not counting. */
static int vfd_spi_in_reset(struct vfd_bus *bus)
{
	struct vfd_spi *port = container_of(bus, struct vfd_spi, node.bus);

	return port->shift_register ? vfd_spi_exchange(port, VFD_SPI_DUMMY) : 0;
}

static const struct vfd_bus_ops vfd_spi_ops = {
	.write = vfd_spi_write,
	.read = vfd_spi_read,
	.in_reset = vfd_spi_in_reset,
};

static int vfd_spi_set_format(struct spi_device *spi, struct vfd_spi *port)
{
	struct vfd_config *config = &port->node.config;
	struct vfd_spi_format format = {
		.hz = config->model.spi_default_hz,
		.mode = spi->mode & SPI_MODE_X_MASK,
	};

	device_property_read_u32(&spi->dev, "spi-max-frequency", &format.hz);
	/* Bits are reversed in software. The mode outlasts a rebind, so it cannot be asked. */
	format.lsb_first = device_property_read_bool(&spi->dev, "spi-lsb-first") ||
			   device_property_read_bool(&spi->dev, "noritake,lsb-first");
	if (vfd_check_spi(config, &format, port->node.reset))
		return dev_err_probe(&spi->dev, -EINVAL, "%s\n", config->error);

	spi->max_speed_hz = format.hz;
	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | format.mode;
	spi->bits_per_word = 8;
	port->lsb_first = format.lsb_first;
	port->shift_register = format.shift_register;
	port->gap_us = config->model.spi_gap_us;
	return 0;
}

/*
 * Returns whether the module may be selected before the clock is high. The SPI core sets
 * a GPIO chip select after prepare_message(), and before the controller sees a transfer.
 */
static bool vfd_spi_clock_is_late(struct spi_device *spi, const struct vfd_spi *port)
{
	return !port->shift_register && (spi->mode & SPI_MODE_X_MASK) == SPI_MODE_3 &&
	       vfd_spi_select_gpio(spi) && !spi->controller->prepare_message;
}

static int vfd_spi_probe(struct spi_device *spi)
{
	struct vfd_spi *port;
	u32 clock_ns;
	int ret;

	port = devm_kzalloc(&spi->dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	ret = vfd_node_init(&port->node, &spi->dev, VFD_BUS_SPI, &vfd_spi_ops) ?:
	      vfd_spi_set_format(spi, port);
	if (ret)
		return ret;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "this controller cannot do SPI mode %u\n",
				     (unsigned int)(spi->mode & SPI_MODE_X_MASK));

	port->clock_is_late = vfd_spi_clock_is_late(spi, port);
	port->node.bus.spins = device_property_match_string(&spi->controller->dev, "compatible",
							    "spi-gpio") >= 0;
	clock_ns = min_t(u32, NSEC_PER_SEC / spi->max_speed_hz, NSEC_PER_MSEC);
	port->node.bus.byte_ns = (port->clock_is_late ? 16 : 8) * clock_ns +
				 port->gap_us * NSEC_PER_USEC;
	return devm_vfd_node_add(&port->node);
}

#define VFD_MODEL(name, ...)	{ name },

/* An SPI device's alias is its compatible without the vendor. */
static const struct spi_device_id vfd_spi_ids[] = {
#include "proto/families.h"
	{ "vfd" },
	{ "no-model" },
	{ }
};
MODULE_DEVICE_TABLE(spi, vfd_spi_ids);

static struct spi_driver vfd_spi_driver = {
	.driver = {
		.name = VFD_DRIVER_NAME,
		.of_match_table = vfd_of_match,
	},
	.id_table = vfd_spi_ids,
	.probe = vfd_spi_probe,
};

static int vfd_spi_add(void)
{
	return spi_register_driver(&vfd_spi_driver);
}

static void vfd_spi_remove(void)
{
	spi_unregister_driver(&vfd_spi_driver);
}

const struct vfd_bus_driver vfd_spi_bus = { vfd_spi_add, vfd_spi_remove };
