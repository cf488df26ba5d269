// SPDX-License-Identifier: GPL-2.0
/* The Raspberry Pis: which filters of config.txt each passes, and the ports on its header. */

#include <stdio.h>
#include <string.h>

#include "boot/board.h"

const struct board any_board = { .filters = "", .likely = "pi0 pi0w pi02 pi3 pi4 pi5" };

static const struct board boards[] = {
	{ NULL, "raspberrypi,model-b-plus", 3, "pi1" },
	{ NULL, "raspberrypi,model-a-plus", 3, "pi1" },
	{ NULL, "raspberrypi,compute-module", 3, "cm1 pi1" },
	{ NULL, "raspberrypi,2-model-b", 3, "pi2" },
	{ NULL, "raspberrypi,2-model-b-rev2", 3, "pi2" },
	{ NULL, "raspberrypi,model-zero", 3, "pi0" },
	{ NULL, "raspberrypi,model-zero-w", 3, "pi0w pi0" },
	{ "zero2", "raspberrypi,model-zero-2-w", 3, "pi02 pi0w pi0" },
	{ NULL, "raspberrypi,3-model-b", 3, "pi3" },
	{ NULL, "raspberrypi,3-model-b-plus", 3, "pi3+ pi3" },
	{ NULL, "raspberrypi,3-model-a-plus", 3, "pi3+ pi3" },
	{ "cm3", "raspberrypi,3-compute-module", 3, "cm3 pi3", "cm3+ pi3+" },
	{ NULL, "raspberrypi,4-model-b", 4, "pi4" },
	{ "400", "raspberrypi,400", 4, "pi400 pi4" },
	{ "cm4", "raspberrypi,4-compute-module", 4, "cm4 pi4" },
	{ NULL, "raspberrypi,4-compute-module-s", 4, "cm4s pi4" },
	{ NULL, "raspberrypi,5-model-b", 5, "pi5" },
	{ "500", "raspberrypi,500", 5, "pi500 pi5" },
	{ "cm5", "raspberrypi,5-compute-module", 5, "cm5 pi5" },
	{ "3", NULL, 3, "pi3", "pi3+ pi0 pi0w pi02" },
	{ "4", NULL, 4, "pi4" },
	{ "5", NULL, 5, "pi5" },
};

static const struct port ports[] = {
	{ "uart0", "345", 2, { 14, 15 } },
	{ "uart1", "34", 2, { 14, 15 } },
	{ "uart2", "4", 2, { 0, 1 } },
	{ "uart3", "4", 2, { 4, 5 } },
	{ "uart4", "4", 2, { 8, 9 } },
	{ "uart5", "4", 2, { 12, 13 } },
	{ "uart1", "5", 2, { 0, 1 } },
	{ "uart2", "5", 2, { 4, 5 } },
	{ "uart3", "5", 2, { 8, 9 } },
	{ "uart4", "5", 2, { 12, 13 } },
	{ "spi0", "345", 3, { 9, 10, 11 }, { 8, 7 } },
	{ "spi1", "345", 3, { 19, 20, 21 }, { 18, 17 }, "spi1-" },
	{ "spi2", "5", 3, { 1, 2, 3 }, { 0, 24 }, "spi2-" },
	{ "spi3", "4", 3, { 1, 2, 3 }, { 0, 24 }, "spi3-" },
	{ "spi3", "5", 3, { 5, 6, 7 }, { 4, 25 }, "spi3-" },
	{ "spi4", "4", 3, { 5, 6, 7 }, { 4, 25 }, "spi4-" },
	{ "spi4", "5", 3, { 9, 10, 11 }, { 8, 7 } },
	{ "spi5", "45", 3, { 13, 14, 15 }, { 12, 26 }, "spi5-" },
	{ "spi6", "4", 3, { 19, 20, 21 }, { 18, 27 }, "spi6-" },
	{ "i2c1", "345", 2, { 2, 3 } },
	{ "i2c2", "5", 2, { 4, 5 } },
	{ "i2c3", "4", 2, { 4, 5 } },
	{ "i2c3", "5", 2, { 6, 7 } },
	{ "i2c4", "4", 2, { 8, 9 } },
	{ "i2c5", "4", 2, { 12, 13 } },
	{ "i2c6", "4", 2, { 22, 23 } },
	{ "i2c_gpio", "345", 2, { 23, 24 }, .overlay = "i2c-gpio" },
	{ "i2s", "345", 4, { 18, 19, 20, 21 } },
};

/* Returns NULL for a name that is not in BOARD_NAMES. */
const struct board *board_named(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (boards[i].name && !strcasecmp(boards[i].name, name))
			return &boards[i];
	return NULL;
}

const struct board *board_running(void)
{
	FILE *file = fopen("/proc/device-tree/compatible", "r");
	char names[256] = "";
	size_t len;

	if (!file)
		return &any_board;
	len = fread(names, 1, sizeof(names) - 1, file);
	fclose(file);
	while (len--)
		names[len] = names[len] ?: ' ';

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (boards[i].compatible && has_word(names, boards[i].compatible))
			return &boards[i];
	if (strstr(names, "bcm2712"))
		return board_named("5");
	if (strstr(names, "bcm2711"))
		return board_named("4");
	return strstr(names, "bcm283") ? board_named("3") : &any_board;
}

bool is_model_filter(const char *filter)
{
	return starts_with(filter, "pi") || starts_with(filter, "cm") ||
	       starts_with(filter, "board-type=");
}

/* @filter is a model filter, without its brackets. */
enum odds board_passes(const struct board *board, const char *filter)
{
	enum odds odds = PERHAPS;

	if (has_word(board->filters, filter))
		return SURELY;
	if (has_word(board->likely, filter))
		return LIKELY;

	for (size_t i = 0; i < ARRAY_SIZE(boards) && board->generation; i++) {
		if (!has_word(boards[i].filters, filter) && !has_word(boards[i].likely, filter))
			continue;
		if (!board->compatible && boards[i].generation == board->generation)
			return PERHAPS;
		odds = NEVER;
	}
	return odds;
}

static bool has_port(const struct board *board, const struct port *port)
{
	if (!board->generation)
		return !strcmp(port->generations, "345");
	return strchr(port->generations, '0' + board->generation);
}

/* An unknown board has only the ports that are the same on all. */
const struct port *port_find(const struct board *board, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(ports); i++)
		if (has_port(board, &ports[i]) && !strcmp(ports[i].name, name))
			return &ports[i];
	return NULL;
}

/* Lists the board's ports of one bus, such as "spi". */
char *port_names(const struct board *board, const char *prefix)
{
	char *names = "";

	for (size_t i = 0; i < ARRAY_SIZE(ports); i++)
		if (has_port(board, &ports[i]) && starts_with(ports[i].name, prefix))
			names = join(names, " ", ports[i].name);
	return names;
}

/* Returns the system's overlay that a port needs; on SPI, for that chip select. */
const char *port_overlay(const struct port *port, unsigned int select)
{
	if (!port->overlay || !starts_with(port->name, "spi"))
		return port->overlay;
	return format_text("%s%ucs", port->overlay, select + 1);
}

unsigned int header_position(unsigned int gpio)
{
	static const u8 positions[GPIO_MAX + 1] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return positions[gpio];
}
