// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a board of each device-tree node that scripts/vm wrote:
 *
 *	index		the N of /sim/N and /dev/ttyVSIMN
 *	model		the module
 *	settings	for vsim_settings_parse(); they also choose the bus
 *	allow-eeprom	EEPROM writes are no violation
 *
 * The node is also the GPIO chip and the bus controller, and the display's
 * node is its child.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"

static struct dentry *board_debugfs;

/* The parallel port is lines of the GPIO chip, so there is no controller. */
static int parallel_add(struct board *board)
{
	return devm_of_platform_populate(board->dev);
}

static const struct board_bus board_parallel = {
	.add = parallel_add,
};

static const struct board_bus *const board_buses[] = {
	[VSIM_UART] = &board_uart,
	[VSIM_SPI] = &board_spi,
	[VSIM_I2C] = &board_i2c,
	[VSIM_PARALLEL] = &board_parallel,
};

static void board_received(void *ctx, u8 byte)
{
	struct board *board = ctx;

	if (!board->mark.bytes++)
		board->mark.first_ns = board->byte_began;
	board->mark.last_ns = board->now;
	wire_log_append(&board->wire, byte);
}

static void board_violation(void *ctx, const struct vsim_violation *violation)
{
	struct board *board = ctx;

	if (violation->kind == VSIM_EEPROM_WRITE && board->eeprom_allowed)
		return;
	if (board->violations < ARRAY_SIZE(board->kept))
		board->kept[board->violations] = *violation;
	board->violations++;
}

static int board_make_module(struct board *board)
{
	const struct vsim_hooks hooks = {
		.received = board_received,
		.violation = board_violation,
		.ctx = board,
	};
	struct device *dev = board->dev;
	char reason[VSIM_MESSAGE_SIZE];
	struct vsim_settings *settings;
	const char *name, *text;
	void *memory;

	if (device_property_read_string(dev, "model", &name) ||
	    device_property_read_string(dev, "settings", &text))
		return dev_err_probe(dev, -EINVAL, "model or settings missing\n");

	board->model = vsim_model_find(name);
	if (!board->model)
		return dev_err_probe(dev, -EINVAL, "no model %s\n", name);

	settings = devm_kmalloc(dev, sizeof(*settings), GFP_KERNEL);
	memory = devm_kmalloc(dev, vsim_size(board->model), GFP_KERNEL);
	if (!settings || !memory)
		return -ENOMEM;

	vsim_settings_init(settings, board->model);
	if (vsim_settings_parse(settings, text, reason, sizeof(reason)))
		return dev_err_probe(dev, -EINVAL, "%s\n", reason);

	board->bus = board_buses[settings->bus];
	board->sim = vsim_init(memory, settings, &hooks);
	devm_kfree(dev, settings);

	/* The module shares the host's supply, so it started with the guest. */
	vsim_power(board->sim, 0, true);
	return 0;
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct board *board;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->dev = dev;
	board->eeprom_allowed = device_property_read_bool(dev, "allow-eeprom");
	if (device_property_read_u32(dev, "index", &board->index) || board->index >= BOARD_MAX)
		return dev_err_probe(dev, -EINVAL, "index must be below %d\n", BOARD_MAX);

	ret = wire_log_init(dev, &board->wire);
	if (ret)
		return ret;

	ret = board_make_module(board);
	if (ret)
		return ret;

	ret = board_clock_add(board);
	if (ret)
		return ret;

	ret = board_gpio_add(board);
	if (ret)
		return ret;

	ret = board->bus->add(board);
	if (ret)
		return ret;

	return board_files_add(board, board_debugfs);
}

static const struct of_device_id board_of_match[] = {
	{ .compatible = "vfd-sim" },
	{ }
};

static struct platform_driver board_driver = {
	.probe = board_probe,
	.driver = {
		.name = "vfd-sim",
		.of_match_table = board_of_match,
		.suppress_bind_attrs = true,
	},
};

/* There is no exit: a test must not be able to unload the evidence. */
static int __init board_init(void)
{
	int ret;

	ret = board_uart_register();
	if (ret)
		return ret;

	board_debugfs = debugfs_create_dir("vfd-sim", NULL);
	ret = platform_driver_register(&board_driver);
	if (ret) {
		debugfs_remove(board_debugfs);
		board_uart_unregister();
	}
	return ret;
}
module_init(board_init);

MODULE_DESCRIPTION("Simulated Noritake VFD modules on simulated buses, for tests");
MODULE_LICENSE("GPL");
