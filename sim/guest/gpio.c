// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO chip: busy, reset and the parallel port. As on a Raspberry Pi, it
 * never sleeps, and an edge that comes while its interrupt is off is missed.
 */
#include <linux/gpio/driver.h>
#include <linux/irq.h>

#include "board.h"

#define DATA_LINES	GENMASK(BOARD_LINE_D0 + 7, BOARD_LINE_D0)
/* The levels of lines that nobody drives: the module pulls its reset pin up. */
#define RESTING_LEVELS	BIT(BOARD_LINE_RESET)

struct board_gpio {
	struct gpio_chip chip;
	struct board *board;
	unsigned long outputs;
	unsigned long latch;
	unsigned long levels;
	unsigned int edges;
};

static void lines_update(struct board_gpio *gpio)
{
	unsigned long levels = (gpio->latch & gpio->outputs) | (RESTING_LEVELS & ~gpio->outputs);
	unsigned long changed = levels ^ gpio->levels;
	struct board *board = gpio->board;

	gpio->levels = levels;
	if (changed & BIT(BOARD_LINE_RESET))
		vsim_reset_line(board->sim, board->now, levels & BIT(BOARD_LINE_RESET));
	if (changed & DATA_LINES)
		vsim_parallel_data(board->sim, board->now, levels >> BOARD_LINE_D0);
	if (changed & BIT(BOARD_LINE_ENABLE)) {
		board->byte_began = board->now;
		vsim_parallel_strobe(board->sim, board->now, levels & BIT(BOARD_LINE_ENABLE));
	}
}

static void lines_set(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct board_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;

	board_enter(gpio->board, &flags);
	gpio->latch = (gpio->latch & ~*mask) | (*bits & *mask);
	lines_update(gpio);
	board_leave(gpio->board, &flags);
}

static void line_set(struct gpio_chip *chip, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	lines_set(chip, &mask, &bits);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	struct board_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;
	bool level;

	board_enter(gpio->board, &flags);
	if (line == BOARD_LINE_BUSY)
		level = board_sample_busy(gpio->board);
	else
		level = gpio->levels & BIT(line);
	board_leave(gpio->board, &flags);
	return level;
}

static void line_drive(struct gpio_chip *chip, unsigned int line, bool output)
{
	struct board_gpio *gpio = gpiochip_get_data(chip);
	unsigned long flags;

	board_enter(gpio->board, &flags);
	__assign_bit(line, &gpio->outputs, output);
	lines_update(gpio);
	board_leave(gpio->board, &flags);
}

static int line_input(struct gpio_chip *chip, unsigned int line)
{
	line_drive(chip, line, false);
	return 0;
}

static int line_output(struct gpio_chip *chip, unsigned int line, int value)
{
	if (line == BOARD_LINE_BUSY)
		return -EIO;

	line_set(chip, line, value);
	line_drive(chip, line, true);
	return 0;
}

static int line_direction(struct gpio_chip *chip, unsigned int line)
{
	struct board_gpio *gpio = gpiochip_get_data(chip);

	return test_bit(line, &gpio->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static void busy_irq_watch(struct board_gpio *gpio, unsigned int edges)
{
	struct board *board = gpio->board;
	unsigned long flags;

	board_enter(board, &flags);
	board_sample_busy(board);
	board->irq_edges = edges;
	if (!edges)
		board->irq_pending = false;
	board_leave(board, &flags);
}

static void busy_irq_mask(struct irq_data *data)
{
	struct gpio_chip *chip = irq_data_get_irq_chip_data(data);

	busy_irq_watch(gpiochip_get_data(chip), 0);
	gpiochip_disable_irq(chip, irqd_to_hwirq(data));
}

static void busy_irq_unmask(struct irq_data *data)
{
	struct gpio_chip *chip = irq_data_get_irq_chip_data(data);
	struct board_gpio *gpio = gpiochip_get_data(chip);

	gpiochip_enable_irq(chip, irqd_to_hwirq(data));
	busy_irq_watch(gpio, gpio->edges);
}

static int busy_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct board_gpio *gpio = gpiochip_get_data(irq_data_get_irq_chip_data(data));

	if (irqd_to_hwirq(data) != BOARD_LINE_BUSY || type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	gpio->edges = type;
	return 0;
}

static const struct irq_chip busy_irq_chip = {
	.name = "vfd-sim",
	.irq_mask = busy_irq_mask,
	.irq_unmask = busy_irq_unmask,
	.irq_disable = busy_irq_mask,
	.irq_set_type = busy_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SET_TYPE_MASKED,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

int board_gpio_add(struct board *board)
{
	struct board_gpio *gpio;
	struct gpio_chip *chip;
	int ret;

	gpio = devm_kzalloc(board->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->board = board;
	gpio->levels = RESTING_LEVELS;

	chip = &gpio->chip;
	chip->label = dev_name(board->dev);
	chip->parent = board->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = BOARD_LINES;
	chip->get = line_get;
	chip->set = line_set;
	chip->set_multiple = lines_set;
	chip->get_direction = line_direction;
	chip->direction_input = line_input;
	chip->direction_output = line_output;
	gpio_irq_chip_set_chip(&chip->irq, &busy_irq_chip);
	chip->irq.handler = handle_simple_irq;

	ret = devm_gpiochip_add_data(board->dev, chip, gpio);
	if (ret)
		return ret;

	board->irq_domain = chip->irq.domain;
	return 0;
}
