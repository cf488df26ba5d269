// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO chip: busy, reset, the parallel port, /IRQ and /SS. As on a Raspberry
 * Pi, it never sleeps, and an edge that comes while its interrupt is off is missed.
 */
#include <linux/gpio/driver.h>
#include <linux/irq.h>

#include "board.h"

#define DATA_LINES	GENMASK(BOARD_LINE_D0 + 7, BOARD_LINE_D0)

struct board_gpio {
	struct gpio_chip chip;
	struct board *board;
	unsigned long pulled_up;	/* by the module: its reset pin, /SS and /WR */
	unsigned long outputs;
	unsigned long latch;
	unsigned long levels;
};

/* NULL for a line that the module does not drive. */
static struct board_input *input_of(struct board *board, unsigned int line)
{
	if (line == BOARD_LINE_BUSY)
		return &board->busy;
	return line == BOARD_LINE_IRQ ? &board->irq : NULL;
}

static bool input_sample(struct board *board, unsigned int line)
{
	return line == BOARD_LINE_BUSY ? board_sample_busy(board) : board_sample_irq(board);
}

static void lines_update(struct board_gpio *gpio)
{
	unsigned long levels = (gpio->latch & gpio->outputs) | (gpio->pulled_up & ~gpio->outputs);
	unsigned long changed = levels ^ gpio->levels;
	struct board *board = gpio->board;

	gpio->levels = levels;
	if (changed & BIT(BOARD_LINE_RESET))
		vsim_reset_line(board->sim, board->now, levels & BIT(BOARD_LINE_RESET));
	if (changed & BIT(BOARD_LINE_SELECT))
		vsim_spi_select(board->sim, board->now, !(levels & BIT(BOARD_LINE_SELECT)));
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
	if (input_of(gpio->board, line))
		level = input_sample(gpio->board, line);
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
	struct board_gpio *gpio = gpiochip_get_data(chip);

	if (input_of(gpio->board, line))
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

static struct board *irq_board(struct irq_data *data)
{
	struct board_gpio *gpio = gpiochip_get_data(irq_data_get_irq_chip_data(data));

	return gpio->board;
}

static void input_watch(struct irq_data *data, bool on)
{
	struct board *board = irq_board(data);
	struct board_input *input = input_of(board, irqd_to_hwirq(data));
	unsigned long flags;

	if (!input)
		return;

	board_enter(board, &flags);
	input_sample(board, irqd_to_hwirq(data));
	input->edges = on ? input->type : 0;
	if (!on)
		input->pending = false;
	board_leave(board, &flags);
}

static void input_irq_mask(struct irq_data *data)
{
	input_watch(data, false);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void input_irq_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
	input_watch(data, true);
}

static int input_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct board_input *input = input_of(irq_board(data), irqd_to_hwirq(data));

	if (!input || type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	input->type = type;
	return 0;
}

static const struct irq_chip input_irq_chip = {
	.name = "vfd-sim",
	.irq_mask = input_irq_mask,
	.irq_unmask = input_irq_unmask,
	.irq_disable = input_irq_mask,
	.irq_set_type = input_irq_set_type,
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
	gpio->pulled_up = BIT(BOARD_LINE_RESET) | BIT(BOARD_LINE_SELECT);
	if (vsim_settings(board->sim)->model->features & VSIM_HAS_WRITE_STROBE)
		gpio->pulled_up |= BIT(BOARD_LINE_ENABLE);
	gpio->levels = gpio->pulled_up;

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
	gpio_irq_chip_set_chip(&chip->irq, &input_irq_chip);
	chip->irq.handler = handle_simple_irq;

	ret = devm_gpiochip_add_data(board->dev, chip, gpio);
	if (ret)
		return ret;

	board->irq_domain = chip->irq.domain;
	return 0;
}
