/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_BOARD_H
#define VFDCTL_BOOT_BOARD_H

#include "util.h"

#define GPIO_MAX	27
#define BOARD_NAMES	"3 4 5 zero2 400 500 cm3 cm4 cm5"

/* Whether a line of config.txt applies. */
enum odds {
	NEVER,
	PERHAPS,
	LIKELY,		/* on one of the boards that the user may mean */
	SURELY,
};

/**
 * struct board - a Raspberry Pi, or all those of one generation
 * @name: for --board, or NULL
 * @compatible: in its device tree, or NULL for a generation
 * @generation: 3 for all up to the Pi 3, 4 or 5; 0 if it is not known
 * @filters: the model filters of config.txt that it passes, its own first
 * @likely: for a generation, the filters of the other boards that it stands for
 */
struct board {
	const char *name;
	const char *compatible;
	unsigned int generation;
	const char *filters;
	const char *likely;
};

/**
 * struct port - a bus controller on the header
 * @name: its alias in the device tree
 * @generations: a digit for each that has it
 * @count: how many @pins it has
 * @pins: TXD and RXD; MISO, MOSI and SCLK; or SDA and SCL
 * @selects: SPI: the GPIOs of CE0 and CE1
 * @overlay: the start of the name of the system's overlay that it needs, or NULL
 */
struct port {
	const char *name;
	const char *generations;
	unsigned int count;
	u8 pins[4];
	u8 selects[2];
	const char *overlay;
};

extern const struct board any_board;

const struct board *board_named(const char *name);
const struct board *board_running(void);
bool is_model_filter(const char *filter);
enum odds board_passes(const struct board *board, const char *filter);

const struct port *port_find(const struct board *board, const char *name);
char *port_names(const struct board *board, const char *prefix);
const char *port_overlay(const struct port *port, unsigned int select);
unsigned int header_position(unsigned int gpio);

#endif
