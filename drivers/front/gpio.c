// SPDX-License-Identifier: GPL-2.0
/*
 * A module's I/O port as a GPIO chip.
 *
 * The directions are in the module's EEPROM, where each change is a write. So
 * they are declared, and a request against them is refused.
 */

#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "front/gpio-irq.h"
#include "front/gpio.h"

/**
 * struct vfd_gpio - a display's I/O pins
 * @chip: the GPIO chip
 * @display: its display
 * @inputs: a bit for each pin that is stored as an input
 * @irqs: their interrupts, or NULL
 * @adder: the task that is adding @chip, or NULL
 */
struct vfd_gpio {
	struct gpio_chip chip;
	struct vfd_display *display;
	u8 inputs;
	struct vfd_gpio_irq *irqs;
	struct task_struct *adder;
};

static bool can_read(const struct vfd_gpio *gpio)
{
	return gpio->display->config.settings.flags & VFD_SET_REPLIES;
}

static int refuse(struct vfd_gpio *gpio, unsigned int offset, int error, const char *why)
{
	dev_warn_ratelimited(&gpio->display->dev, "refused pin %u: %s\n", offset, why);
	return error;
}

/* Refuses a hog. It is set while the chip is being added, and would wait for a later worker. */
static int vfd_gpio_request(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_gpio *gpio = gpiochip_get_data(chip);

	if (READ_ONCE(gpio->adder) == current)
		return refuse(gpio, offset, -EOPNOTSUPP, "it cannot be hogged");
	return 0;
}

static int vfd_gpio_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_gpio *gpio = gpiochip_get_data(chip);

	return gpio->inputs & BIT(offset) ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int vfd_gpio_direction_input(struct gpio_chip *chip, unsigned int offset)
{
	struct vfd_gpio *gpio = gpiochip_get_data(chip);

	if (!(gpio->inputs & BIT(offset)))
		return refuse(gpio, offset, -EINVAL,
			      "it is stored as an output; see vfdctl set --input-mask");
	if (!can_read(gpio))
		return refuse(gpio, offset, -EOPNOTSUPP, "an input needs noritake,replies");
	return 0;
}

static int vfd_gpio_direction_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	struct vfd_gpio *gpio = gpiochip_get_data(chip);

	if (gpio->inputs & BIT(offset))
		return refuse(gpio, offset, -EINVAL,
			      "it is stored as an input; see vfdctl set --input-mask");
	return vfd_requests_set_port(&gpio->display->requests, BIT(offset), value ? U8_MAX : 0);
}

/* Returns the levels of at least the pins of @mask, or an error. */
static int read_levels(struct vfd_gpio *gpio, u8 mask)
{
	struct vfd_requests *requests = &gpio->display->requests;
	int levels = vfd_gpio_irq_levels(gpio->irqs);
	struct vfd_wanted wanted;

	if (levels >= 0)
		return levels;
	if (can_read(gpio))
		return vfd_requests_get_port(requests);
	if (mask & gpio->inputs)
		return -EOPNOTSUPP;

	vfd_requests_read(requests, &wanted);
	return wanted.port_levels;
}

static int vfd_gpio_get(struct gpio_chip *chip, unsigned int offset)
{
	int levels = read_levels(gpiochip_get_data(chip), BIT(offset));

	return levels < 0 ? levels : !!(levels & BIT(offset));
}

static int vfd_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	int levels = read_levels(gpiochip_get_data(chip), *mask);

	if (levels < 0)
		return levels;

	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int write_levels(struct gpio_chip *chip, u8 mask, u8 levels)
{
	struct vfd_gpio *gpio = gpiochip_get_data(chip);

	return vfd_requests_set_port(&gpio->display->requests, mask & ~gpio->inputs, levels);
}

static vfd_gpio_set_t vfd_gpio_set(struct gpio_chip *chip, unsigned int offset, int value)
{
	return (vfd_gpio_set_t)write_levels(chip, BIT(offset), value ? U8_MAX : 0);
}

static vfd_gpio_set_t vfd_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					    unsigned long *bits)
{
	return (vfd_gpio_set_t)write_levels(chip, *mask, *bits);
}

/* Switches an input's pull-up, which is its output bit. gpiolib passes over -ENOTSUPP. */
static int vfd_gpio_set_config(struct gpio_chip *chip, unsigned int offset, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct vfd_gpio *gpio = gpiochip_get_data(chip);
	bool pull_up = param == PIN_CONFIG_BIAS_PULL_UP;

	if (param == PIN_CONFIG_BIAS_PULL_DOWN)
		return refuse(gpio, offset, -EINVAL, "it has no pull-down");
	if ((!pull_up && param != PIN_CONFIG_BIAS_DISABLE) || !(gpio->inputs & BIT(offset)))
		return -ENOTSUPP;

	return vfd_requests_set_port(&gpio->display->requests, BIT(offset), pull_up ? U8_MAX : 0);
}

static const struct gpio_chip vfd_gpio_template = {
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = BITS_PER_BYTE,
	.can_sleep = true,
	.request = vfd_gpio_request,
	.get_direction = vfd_gpio_get_direction,
	.direction_input = vfd_gpio_direction_input,
	.direction_output = vfd_gpio_direction_output,
	.get = vfd_gpio_get,
	.get_multiple = vfd_gpio_get_multiple,
	.set = vfd_gpio_set,
	.set_multiple = vfd_gpio_set_multiple,
	.set_config = vfd_gpio_set_config,
};

/**
 * vfd_gpio_add() - register the GPIO chip, if the settings ask for one
 * @display: the display
 *
 * The display's device must have been added, and its worker not yet started.
 *
 * Return: 0, or an error.
 */
int vfd_gpio_add(struct vfd_display *display)
{
	struct vfd_gpio *gpio;
	int ret;

	if (!(display->config.settings.flags & VFD_SET_GPIO_CONTROLLER))
		return 0;

	gpio = kzalloc(sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->display = display;
	gpio->inputs = display->config.settings.input_mask;
	gpio->chip = vfd_gpio_template;
	gpio->chip.label = dev_name(&display->dev);
	gpio->chip.parent = &display->dev;
	if (display->dev.parent)
		gpio->chip.fwnode = dev_fwnode(display->dev.parent);

	if (can_read(gpio) && gpio->inputs) {
		gpio->irqs = vfd_gpio_irq_create(display, &gpio->chip);
		ret = PTR_ERR_OR_ZERO(gpio->irqs);
		if (ret)
			goto free;
	}

	gpio->adder = current;
	ret = gpiochip_add_data(&gpio->chip, gpio);
	WRITE_ONCE(gpio->adder, NULL);
	if (ret)
		goto destroy_irqs;

	display->gpio = gpio;
	return 0;

destroy_irqs:
	vfd_gpio_irq_destroy(gpio->irqs);
free:
	kfree(gpio);
	return ret;
}

/**
 * vfd_gpio_remove() - remove the GPIO chip, if there is one
 * @display: the display
 *
 * The requests must be closed, and the worker not running.
 */
void vfd_gpio_remove(struct vfd_display *display)
{
	struct vfd_gpio *gpio = display->gpio;

	if (!gpio)
		return;

	vfd_gpio_irq_flush(gpio->irqs);
	gpiochip_remove(&gpio->chip);
	vfd_gpio_irq_destroy(gpio->irqs);
	kfree(gpio);
	display->gpio = NULL;
}
