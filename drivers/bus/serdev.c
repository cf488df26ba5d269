// SPDX-License-Identifier: GPL-2.0
/* A display on a UART that the device tree describes. */

#include <linux/console.h>
#include <linux/module.h>
#include <linux/serdev.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "bus/common.h"
#include "bus/drivers.h"
#include "bus/uart.h"

/**
 * struct vfd_serdev - a display on a UART
 * @node: the display
 * @tty: the port behind the serdev controller, or NULL if there is none to be found
 */
struct vfd_serdev {
	struct vfd_node node;
	struct tty_struct *tty;
};

static int vfd_serdev_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	return serdev_device_write_buf(to_serdev_device(bus->dev), bytes, len) ?: -EAGAIN;
}

/*
 * Waits for the queue to empty, which it always does: without flow control nothing
 * stalls a UART.
 */
static bool vfd_serdev_drain(struct vfd_bus *bus)
{
	serdev_device_wait_until_sent(to_serdev_device(bus->dev),
				      msecs_to_jiffies(VFD_UART_TIMEOUT_MS));
	return true;
}

static bool vfd_serdev_hand_over(struct vfd_bus *bus)
{
	struct tty_struct *tty = container_of(bus, struct vfd_serdev, node.bus)->tty;

	return !tty || vfd_uart_hand_over(tty);
}

static const struct vfd_bus_ops vfd_serdev_ops = {
	.write = vfd_serdev_write,
	.drain = vfd_serdev_drain,
	.hand_over = vfd_serdev_hand_over,
};

static vfd_serdev_count_t vfd_serdev_receive(struct serdev_device *serdev, const u8 *bytes,
					     size_t len)
{
	struct vfd_node *node = serdev_device_get_drvdata(serdev);

	vfd_bus_receive(&node->bus, bytes, len);
	return len;
}

static const struct serdev_device_ops vfd_serdev_client_ops = {
	.receive_buf = vfd_serdev_receive,
};

static bool is_port_of(struct console *console, struct serdev_device *serdev)
{
	struct tty_driver *driver;
	int index;

	driver = console->device ? console->device(console, &index) : NULL;
	return driver && driver->ports && index >= 0 && index < driver->num &&
	       driver->ports[index] && driver->ports[index]->client_data == serdev->ctrl;
}

static void vfd_serdev_warn_of_console(struct serdev_device *serdev)
{
	struct console *console;
	bool found = false;

	console_list_lock();
	for_each_console(console)
		found |= is_port_of(console, serdev);
	console_list_unlock();

	if (found)
		dev_err(&serdev->dev,
			"this UART is also a kernel console, whose text will reach the display; remove its console= (console=serial0 in cmdline.txt)\n");
}

/*
 * Returns the tty of an open device, or NULL. serdev tells neither the rate that a port
 * really took nor whether bytes are still queued, and has no call that gives the tty.
 * But the private data of serdev-ttyport begins with the port. That is no interface, so
 * the pointer is read with care, and believed only if the port points back.
 */
static struct tty_struct *vfd_serdev_find_tty(struct serdev_device *serdev)
{
	struct tty_port **data = serdev_controller_get_drvdata(serdev->ctrl), *port;
	void *client;

	if (get_kernel_nofault(port, data) || get_kernel_nofault(client, &port->client_data) ||
	    client != serdev->ctrl)
		return NULL;
	return port->itty;
}

static int vfd_serdev_set_up(struct serdev_device *serdev, struct vfd_serdev *port)
{
	struct vfd_node *node = &port->node;
	const struct vfd_settings *settings = &node->config.settings;
	bool even = settings->flags & VFD_SET_EVEN_PARITY;
	unsigned int baud;
	int ret;

	/* Opening turns CRTSCTS on, which stalls a port whose CTS is not wired. */
	serdev_device_set_flow_control(serdev, false);

	baud = serdev_device_set_baudrate(serdev, settings->speed);
	port->tty = vfd_serdev_find_tty(serdev);
	if (port->tty)
		baud = vfd_uart_baud(port->tty);
	else
		dev_warn(&serdev->dev,
			 "this UART tells neither its rate nor when it sends, so bytes may be lost\n");

	if (!vfd_baud_is_close(settings->speed, baud))
		return dev_err_probe(&serdev->dev, -EINVAL,
				     "current-speed: this UART cannot do %u; it gave %u\n",
				     settings->speed, baud);

	ret = serdev_device_set_parity(serdev, even ? SERDEV_PARITY_EVEN : SERDEV_PARITY_NONE);
	if (ret && even)
		return dev_err_probe(&serdev->dev, ret,
				     "noritake,parity: this UART cannot do even; allowed: none\n");

	vfd_bus_set_uart(&node->bus, baud, even);
	return 0;
}

static int vfd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	struct vfd_serdev *port;
	struct vfd_node *node;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	node = &port->node;
	ret = vfd_node_init(node, dev, VFD_BUS_UART, &vfd_serdev_ops);
	if (ret)
		return ret;

	serdev_device_set_drvdata(serdev, node);
	serdev_device_set_client_ops(serdev, &vfd_serdev_client_ops);
	ret = devm_serdev_device_open(dev, serdev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot open the UART\n");

	vfd_serdev_warn_of_console(serdev);
	return vfd_serdev_set_up(serdev, port) ?: devm_vfd_node_add(node);
}

static struct serdev_device_driver vfd_serdev_driver = {
	.driver = {
		.name = VFD_DRIVER_NAME,
		.of_match_table = vfd_of_match,
	},
	.probe = vfd_serdev_probe,
};

static int vfd_serdev_add(void)
{
	return serdev_device_driver_register(&vfd_serdev_driver);
}

static void vfd_serdev_remove(void)
{
	serdev_device_driver_unregister(&vfd_serdev_driver);
}

const struct vfd_bus_driver vfd_serdev_bus = { vfd_serdev_add, vfd_serdev_remove };
