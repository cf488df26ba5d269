// SPDX-License-Identifier: GPL-2.0
/*
 * A K6 module's eight I/O lines as a GPIO chip.
 *
 * The directions are in the module's EEPROM, where each change is a write. So
 * they are declared, and a request against them is refused.
 */

#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "compat.h"
#include "front/edges.h"
#include "front/pins.h"

/**
 * struct vfd_pins - a display's I/O lines
 * @chip: the GPIO chip
 * @display: its display
 * @inputs: a bit for each line that is stored as an input
 * @edges: their interrupts, or NULL
 * @adder: the task that is adding @chip, or NULL
 */
struct vfd_pins {
	struct gpio_chip chip;
	struct vfd_display *display;
	u8 inputs;
	struct vfd_edges *edges;
	struct task_struct *adder;
};

static bool can_read(const struct vfd_pins *pins)
{
	return pins->display->config.settings.flags & VFD_SET_REPLIES;
}

static int refuse(struct vfd_pins *pins, unsigned int offset, int error, const char *why)
{
	dev_warn_ratelimited(&pins->display->dev, "refused pin %u: %s\n", offset, why);
	return error;
}

/* A hog is set while the chip is being added, and would wait for a worker that starts later. */
static int pins_request(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_pins *pins = gpiochip_get_data(chip);

	if (READ_ONCE(pins->adder) == current)
		return refuse(pins, offset, -EOPNOTSUPP, "it cannot be hogged");
	return 0;
}

static int pins_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_pins *pins = gpiochip_get_data(chip);

	return pins->inputs & BIT(offset) ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int pins_direction_input(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_pins *pins = gpiochip_get_data(chip);

	if (!(pins->inputs & BIT(offset)))
		return refuse(pins, offset, -EINVAL,
			      "it is stored as an output; see vfdctl set --input-mask");
	if (!can_read(pins))
		return refuse(pins, offset, -EOPNOTSUPP, "an input needs noritake,replies");
	return 0;
}

static int pins_direction_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	struct vfd_pins *pins = gpiochip_get_data(chip);

	if (pins->inputs & BIT(offset))
		return refuse(pins, offset, -EINVAL,
			      "it is stored as an input; see vfdctl set --input-mask");
	return vfd_requests_set_port(&pins->display->requests, BIT(offset), value ? U8_MAX : 0);
}

/* Returns the levels of at least the lines of @mask, or an error. */
static int read_levels(struct vfd_pins *pins, u8 mask)
{
	struct vfd_requests *requests = &pins->display->requests;
	int levels = vfd_edges_levels(pins->edges);
	struct vfd_wanted wanted;

	if (levels >= 0)
		return levels;
	if (can_read(pins))
		return vfd_requests_get_port(requests);
	if (mask & pins->inputs)
		return -EOPNOTSUPP;

	vfd_requests_read(requests, &wanted);
	return wanted.port_levels;
}

static int pins_get(struct gpio_chip *chip, unsigned int offset)
{
	int levels = read_levels(gpiochip_get_data(chip), BIT(offset));

	return levels < 0 ? levels : !!(levels & BIT(offset));
}

static int pins_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	int levels = read_levels(gpiochip_get_data(chip), *mask);

	if (levels < 0)
		return levels;

	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int write_levels(struct gpio_chip *chip, u8 mask, u8 levels)
{
	struct vfd_pins *pins = gpiochip_get_data(chip);

	return vfd_requests_set_port(&pins->display->requests, mask & ~pins->inputs, levels);
}

static vfd_gpio_set_t pins_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	return (vfd_gpio_set_t)write_levels(chip, BIT(offset), value ? U8_MAX : 0);
}

static vfd_gpio_set_t pins_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					unsigned long *bits)
{
	return (vfd_gpio_set_t)write_levels(chip, *mask, *bits);
}

/* An input's output bit switches its pull-up. gpiolib passes over -ENOTSUPP in silence. */
static int pins_set_config(struct gpio_chip *chip, unsigned int offset, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct vfd_pins *pins = gpiochip_get_data(chip);
	bool pull_up = param == PIN_CONFIG_BIAS_PULL_UP;

	if (param == PIN_CONFIG_BIAS_PULL_DOWN)
		return refuse(pins, offset, -EINVAL, "it has no pull-down");
	if ((!pull_up && param != PIN_CONFIG_BIAS_DISABLE) || !(pins->inputs & BIT(offset)))
		return -ENOTSUPP;

	return vfd_requests_set_port(&pins->display->requests, BIT(offset), pull_up ? U8_MAX : 0);
}

static const struct gpio_chip pins_template = {
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = BITS_PER_BYTE,
	.can_sleep = true,
	.request = pins_request,
	.get_direction = pins_get_direction,
	.direction_input = pins_direction_input,
	.direction_output = pins_direction_output,
	.get = pins_get,
	.get_multiple = pins_get_multiple,
	.set = pins_set,
	.set_multiple = pins_set_multiple,
	.set_config = pins_set_config,
};

/* The display's device must have been added, and its worker not yet started. */
int vfd_pins_add(struct vfd_display *display)
{
	struct vfd_pins *pins;
	int ret;

	if (!(display->config.settings.flags & VFD_SET_GPIO_CONTROLLER))
		return 0;

	pins = kzalloc(sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;

	pins->display = display;
	pins->inputs = display->config.settings.input_mask;
	pins->chip = pins_template;
	pins->chip.label = dev_name(&display->dev);
	pins->chip.parent = &display->dev;
	if (display->dev.parent)
		pins->chip.fwnode = dev_fwnode(display->dev.parent);

	if (can_read(pins) && pins->inputs) {
		pins->edges = vfd_edges_create(display, &pins->chip);
		ret = PTR_ERR_OR_ZERO(pins->edges);
		if (ret)
			goto free;
	}

	pins->adder = current;
	ret = gpiochip_add_data(&pins->chip, pins);
	WRITE_ONCE(pins->adder, NULL);
	if (ret)
		goto destroy_edges;

	display->pins = pins;
	return 0;

destroy_edges:
	vfd_edges_destroy(pins->edges);
free:
	kfree(pins);
	return ret;
}

/* The requests must be closed, and the worker not running. */
void vfd_pins_remove(struct vfd_display *display)
{
	struct vfd_pins *pins = display->pins;

	if (!pins)
		return;

	vfd_edges_flush(pins->edges);
	gpiochip_remove(&pins->chip);
	vfd_edges_destroy(pins->edges);
	kfree(pins);
	display->pins = NULL;
}
