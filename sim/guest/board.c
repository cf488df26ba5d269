// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a board of each device-tree node that scripts/vm wrote:
 *
 *	index		the N of /sim/N and /dev/ttyVSIMN
 *	model		the module's part number
 *	settings	for vsim_settings_parse(); they also choose the bus
 *	allow-eeprom	EEPROM writes are no violation
 *	chain		this many signs, with addresses from 1, from /sim/N on
 *	daisy-chain	each hears the one before, not the host
 *	handshake	and holds it back while busy
 *
 * The node is also the GPIO chip and the bus controller, of the kind that
 * habits.c reads from it, and the display's node is its child.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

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
	struct board_module *module = ctx;
	struct board *board = module->board;
	u64 now = vsim_now(module->sim);

	if (!module->mark.bytes++)
		module->mark.first_ns = module->sim == board->sim ? board->byte_began :
								    now - board->frame_ns;
	module->mark.last_ns = now;
	wire_log_append(&module->wire, byte);
}

static void board_violation(void *ctx, const struct vsim_violation *violation)
{
	struct board_module *module = ctx;

	if (violation->kind == VSIM_EEPROM_WRITE && module->eeprom_allowed)
		return;
	if (module->violations < ARRAY_SIZE(module->kept))
		module->kept[module->violations] = *violation;
	module->violations++;
}

static void board_fault(void *ctx)
{
	struct board_module *module = ctx;

	module->board->faults.excused = true;
	board_update_excuse(module->board);
}

static void board_free_memory(void *memory)
{
	kvfree(memory);
}

static int board_add_module(struct board *board, const struct vsim_settings *settings)
{
	struct vsim_hooks hooks = {
		.received = board_received,
		.violation = board_violation,
		.fault = board_fault,
	};
	struct device *dev = board->dev;
	struct board_module *module;
	void *memory;

	module = devm_kzalloc(dev, sizeof(*module), GFP_KERNEL);
	if (!module)
		return -ENOMEM;

	memory = kvmalloc(vsim_size(settings->model), GFP_KERNEL);
	if (!memory || devm_add_action_or_reset(dev, board_free_memory, memory))
		return -ENOMEM;

	hooks.ctx = module;
	module->board = board;
	module->eeprom_allowed = device_property_read_bool(dev, "allow-eeprom");
	module->sim = vsim_init(memory, settings, &hooks);
	board->modules[board->chain.count] = module;
	board->chain.modules[board->chain.count++] = module->sim;

	/* A module that shares the host's supply started with the guest. */
	vsim_power(module->sim, 0, settings->powered);
	return wire_log_init(dev, &module->wire);
}

static enum vsim_wiring board_wiring(struct device *dev)
{
	if (!device_property_read_bool(dev, "daisy-chain"))
		return VSIM_SIDE_BY_SIDE;
	return device_property_read_bool(dev, "handshake") ? VSIM_DAISY_HANDSHAKE : VSIM_DAISY;
}

static int board_make_modules(struct board *board)
{
	struct device *dev = board->dev;
	char reason[VSIM_MESSAGE_SIZE];
	struct vsim_settings *settings;
	const char *name, *text, *unknown;
	struct vsim_model model;
	u32 signs = 0;
	int ret;

	if (device_property_read_string(dev, "model", &name) ||
	    device_property_read_string(dev, "settings", &text))
		return dev_err_probe(dev, -EINVAL, "model or settings missing\n");

	unknown = vsim_model_parse(&model, name);
	if (unknown)
		return dev_err_probe(dev, -EINVAL, "no model %s: %s\n", name, unknown);

	device_property_read_u32(dev, "chain", &signs);
	if (signs > (model.family == VSIM_SIGN ? VSIM_MAX_CHAIN : 0))
		return dev_err_probe(dev, -EINVAL, "no chain of %u %s\n", signs, name);

	settings = devm_kmalloc(dev, sizeof(*settings), GFP_KERNEL);
	if (!settings)
		return -ENOMEM;

	vsim_settings_init(settings, &model);
	if (vsim_settings_parse(settings, text, reason, sizeof(reason)))
		return dev_err_probe(dev, -EINVAL, "%s\n", reason);

	do {
		if (signs)
			settings->address = board->chain.count + 1;
		ret = board_add_module(board, settings);
		if (ret)
			return ret;
	} while (board->chain.count < signs);

	board->bus = board->habits.usb ? &board_usb : board_buses[settings->bus];
	board->sim = board->chain.modules[0];
	board->chain.wiring = board_wiring(dev);
	vsim_chain_notice(&board->chain);
	devm_kfree(dev, settings);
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
	if (device_property_read_u32(dev, "index", &board->index) || board->index >= BOARD_MAX)
		return dev_err_probe(dev, -EINVAL, "index must be below %d\n", BOARD_MAX);

	ret = habits_read(&board->habits, dev);
	if (ret)
		return ret;

	ret = board_make_modules(board);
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

	ret = board_usb_register();
	if (ret)
		goto no_usb;

	board_debugfs = debugfs_create_dir("vfd-sim", NULL);
	ret = platform_driver_register(&board_driver);
	if (!ret)
		return 0;

	debugfs_remove(board_debugfs);
	board_usb_unregister();
no_usb:
	board_uart_unregister();
	return ret;
}
module_init(board_init);

MODULE_DESCRIPTION("Simulated Noritake VFD modules on simulated buses, for tests");
MODULE_LICENSE("GPL");
