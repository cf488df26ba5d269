// SPDX-License-Identifier: GPL-2.0
/* How the module itself must be set to match its overlay. docs/wiring.md has the same tables. */

#include <stdio.h>
#include <string.h>

#include "dip-switches.h"
#include "model.h"
#include "setup/setup.h"

static bool is_even(const struct parameter *parameters)
{
	const struct parameter *parity = parameter_find(parameters, "parity");

	return parity && has_word("even", parity->value ?: "");
}

static char *add_if(char *list, bool wanted, const char *item)
{
	return wanted ? join(list, ", ", item) : list;
}

static char *describe(const struct wish *wish, const struct parameter *parameters, u32 baud)
{
	static const char *const flags[][2] = {
		{ "cpol", "falling edge" }, { "lsb_first", "D0 first" },
		{ "receive_buffer", "buffer on" }, { "packet_mode", "packet mode" },
		{ "web_mode", "WEB mode" }, { "dma", "Graphic DMA mode" },
	};
	char *text = wish->bus == VFD_BUS_I2C ? "I2C" : "the parallel port";

	if (wish->bus == VFD_BUS_UART)
		text = format_text("%u baud, %s parity", baud, is_even(parameters) ? "even" : "no");
	if (wish->bus == VFD_BUS_SPI)
		text = lacks_chip_select(wish, parameters) ? "synchronous serial" : "SPI";
	for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
		text = add_if(text, parameter_number(parameters, flags[i][0], 0), flags[i][1]);
	return text;
}

static char *k610a7_links(enum vfd_bus_type bus, const struct parameter *parameters, u32 baud)
{
	bool uart = bus == VFD_BUS_UART, spi = bus == VFD_BUS_SPI;
	char *links = add_if("", uart, "J0");

	links = add_if(links, bus == VFD_BUS_I2C || is_even(parameters), "J1");
	links = add_if(links, (uart && (baud == 19200 || baud == 76800)) ||
		       (spi && parameter_number(parameters, "cpol", 0)), "J2");
	links = add_if(links, (uart && baud >= 38400) ||
		       (spi && parameter_number(parameters, "lsb_first", 0)), "J3");
	return add_if(links, parameter_number(parameters, "packet_mode", 0), "J4");
}

static char *gu7003c_links(enum vfd_bus_type bus, u32 baud)
{
	if (bus == VFD_BUS_SPI)
		return "J2";
	return add_if(add_if("", baud == 19200 || baud == 115200, "J0"),
		      baud == 9600 || baud == 115200, "J1");
}

static const char *link_just(const char *links)
{
	return *links ? format_text("link %s and no other jumper", links) : "link no jumper";
}

/* With DIP switch 5 on, a 3900B has the rate and parity that it has stored, at first 19200. */
static void show_gu3000_settings(const struct wish *wish, const struct parameter *parameters,
				 u32 baud)
{
	bool uart = wish->bus == VFD_BUS_UART, even = is_even(parameters);

	printf("The module must be set to %s: set %s.\n", describe(wish, parameters, baud),
	       dip_switches(uart, parameter_number(parameters, "dma", 0), baud, even));
	if (!uart || !vfd_gu3000_is_b(wish->model) || !needs_dip_switch_5(baud, even))
		return;

	puts("Switch 5 gives the stored setting, which at first is 19200 baud and no parity.");
	puts("To store another, first set it up for 38400 baud, with switch 5 off. Then run:");
	printf("  sudo vfdctl set --speed %u --parity %s\n", baud, even ? "even" : "none");
}

void show_module_settings(const struct wish *wish, const struct parameter *parameters)
{
	u32 baud = parameter_number(parameters, "speed", wish->model->factory_baud);
	const char *name = wish->model->name, *how = "its datasheet says how";

	if (is_gu3000(wish->model)) {
		show_gu3000_settings(wish, parameters, baud);
		return;
	}

	/* A /WR port needs no setting. */
	if (wish->bus == VFD_BUS_PARALLEL && wish->model->features & VFD_WRITE_STROBE)
		return;

	if (has_word("gu128x64d-k610a8 gu144x40d-k610a4", name))
		how = "the button on its back opens the menu";
	else if (!strcmp(name, "gu140x32f-k610a7"))
		how = link_just(k610a7_links(wish->bus, parameters, baud));
	else if (!strcmp(name, "gu128x64d-7003c"))
		how = link_just(gu7003c_links(wish->bus, baud));
	else if (!strcmp(name, "gu128x8t-k612c5"))
		how = "STORE on its back opens the menu";
	else if (!strcmp(name, "gu126x32f-k612a4") && wish->bus == VFD_BUS_UART)
		how = "it ships with 19200 and none, and vfdctl set changes that";
	else if (!strcmp(name, "gu126x32f-k612a4"))
		return;

	printf("The module must be set to %s: %s.\n", describe(wish, parameters, baud), how);
}
