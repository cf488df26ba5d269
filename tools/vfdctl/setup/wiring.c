// SPDX-License-Identifier: GPL-2.0
/* The wires between a module and the Pi's header. docs/wiring.md has the same pin-outs. */

#include <stdio.h>
#include <string.h>

#include "setup/setup.h"

#define ALL			0xff
#define SERIAL			(VFD_UART | VFD_SPI | VFD_I2C)

/* The defaults of the parallel overlay. */
#define STROBE_GPIO		16
#define FIRST_DATA_GPIO		20

#define NO_GPIO			UINT32_MAX

/* The Pi's end of a wire. */
enum end {
	SUPPLY,
	GROUND,
	LINK,
	HIGH,
	ASSERTED,
	TXD,
	RXD,
	SCLK,
	MOSI,
	MISO,
	SELECT,
	SDA,
	SCL,
	BUSY,
	RESET,
	IRQ,
	STROBE,
	DATA,
};

/**
 * struct contact - a pin of a module
 * @connector: its connector; NULL ends a table, and "" means that the pin is not known
 * @number: its number there; for DATA, that of bit 0
 * @signal: its name in the datasheet
 * @end: what it goes to
 * @buses: a bit for each bus on which it does
 * @rs232: it has RS-232 levels
 * @descending: for DATA, the higher bits have the lower numbers
 */
struct contact {
	const char *connector;
	unsigned int number;
	const char *signal;
	enum end end;
	u8 buses;
	bool rs232;
	bool descending;
};

/**
 * struct pinout - the pins of one model
 * @model: its name
 * @contacts: its pins
 * @link_buses: a bit for each bus on which it has the contact that ends in LINK
 * @logic_only: it has none of the RS-232 levels of @contacts
 */
struct pinout {
	const char *model;
	const struct contact *contacts;
	u8 link_buses;
	bool logic_only;
};

static const struct contact k610[] = {
	{ "CON1", 1, "5 V", SUPPLY, ALL },
	{ "CON1", 2, "SCK", SCLK, VFD_SPI },
	{ "CON1", 3, "RXD", TXD, VFD_UART },
	{ "CON1", 3, "/SS", SELECT, VFD_SPI },
	{ "CON1", 3, "SCL", SCL, VFD_I2C },
	{ "CON1", 4, "SIN", MOSI, VFD_SPI },
	{ "CON1", 5, "0 V", GROUND, ALL },
	{ "CON1", 6, "SOUT", MISO, VFD_SPI },
	{ "CON1", 7, "TXD", RXD, VFD_UART },
	{ "CON1", 7, "/IRQ", IRQ, VFD_SPI },
	{ "CON1", 7, "SDA", SDA, VFD_I2C },
	{ "CON1", 8, "/RES", RESET, ALL },
	{ "CON1", 9, "MB", BUSY, ALL },
	{ "CON1", 10, "HB", LINK, ALL },
	{ "CON2", 1, "0 V", GROUND, VFD_PARALLEL },
	{ "CON2", 2, "ENABLE", STROBE, VFD_PARALLEL },
	{ "CON2", 3, "PA", DATA, VFD_PARALLEL },
	{ }
};

static const struct contact k612a4[] = {
	{ "CON1", 1, "5 V", SUPPLY, VFD_UART },
	{ "CON1", 2, "RXD", TXD, VFD_UART, true },
	{ "CON1", 3, "0 V", GROUND, VFD_UART },
	{ "CON1", 4, "TXD", RXD, VFD_UART, true },
	{ "CON1", 5, "MB", BUSY, ALL, true },
	{ "CON1", 6, "HB", LINK, ALL },
	{ "CON2", 1, "/SS", SELECT, VFD_SPI },
	{ "CON2", 2, "0 V", GROUND, VFD_SPI },
	{ "CON2", 3, "5 V", SUPPLY, VFD_SPI },
	{ "CON2", 4, "/RES", RESET, ALL },
	{ "CON2", 5, "MOSI", MOSI, VFD_SPI },
	{ "CON2", 6, "MISO", MISO, VFD_SPI },
	{ "CON2", 7, "SCK", SCLK, VFD_SPI },
	{ "CON2", 8, "/IRQ", IRQ, ALL },
	{ }
};

static const struct contact gu7003c[] = {
	{ "CN2", 1, "5 V", SUPPLY, ALL },
	{ "CN2", 2, "SIN", TXD, VFD_UART },
	{ "CN2", 2, "SIN", MOSI, VFD_SPI },
	{ "CN2", 3, "GND", GROUND, ALL },
	{ "CN2", 4, "SBUSY", BUSY, ALL },
	{ "CN2", 5, "SCK", SCLK, VFD_SPI },
	{ "CN2", 6, "/RESET", RESET, ALL },
	{ }
};

static const struct contact sign[] = {
	{ "PL4", 1, "12 V", SUPPLY, ALL },
	{ "PL4", 2, "RXD", TXD, ALL, true },
	{ "PL4", 3, "GND", GROUND, ALL },
	{ "PL4", 4, "TXD", RXD, ALL, true },
	{ "PL4", 5, "DTR", BUSY, ALL, true },
	{ "PL4", 6, "CTS", LINK, ALL },
	{ }
};

static const struct contact gu7000[] = {
	{ "serial", 1, "5 V", SUPPLY, VFD_UART },
	{ "serial", 2, "SIN", TXD, VFD_UART, true },
	{ "serial", 3, "GND", GROUND, VFD_UART },
	{ "serial", 4, "SBUSY", BUSY, VFD_UART, true },
	{ "serial", 6, "/RESET", RESET, ALL },
	{ "port", 1, "GND", GROUND, VFD_PARALLEL },
	{ "port", 2, "5 V", SUPPLY, VFD_PARALLEL },
	{ "port", 3, "PBUSY", BUSY, VFD_PARALLEL },
	{ "port", 5, "/WR", STROBE, VFD_PARALLEL },
	{ "port", 6, "/RD", HIGH, VFD_PARALLEL },
	{ "port", 7, "D", DATA, VFD_PARALLEL },
	{ }
};

/* Unless DSR is asserted, replies pile up in the module until it halts. */
static const struct contact gu256x128e[] = {
	{ "CN1", 1, "5 V", SUPPLY, ALL },
	{ "CN1", 2, "GND", GROUND, ALL },
	{ "CN1", 3, "12 V", SUPPLY, ALL },
	{ "CN5", 1, "RXD", TXD, VFD_UART, true },
	{ "CN5", 2, "DTR", BUSY, VFD_UART, true },
	{ "CN5", 3, "DSR", ASSERTED, VFD_UART },
	{ "CN5", 4, "TXD", RXD, VFD_UART, true },
	{ "CN5", 7, "GND", GROUND, VFD_UART },
	{ "CN6", 8, "D", DATA, VFD_PARALLEL, .descending = true },
	{ "CN6", 9, "GND", GROUND, VFD_PARALLEL },
	{ "CN6", 10, "/WR", STROBE, VFD_PARALLEL },
	{ "CN6", 12, "RDY", BUSY, VFD_PARALLEL },
	{ }
};

static const struct contact other_gu3000[] = {
	{ "", 0, "power", SUPPLY, ALL },
	{ "", 0, "GND", GROUND, ALL },
	{ "", 0, "RXD", TXD, VFD_UART, true },
	{ "", 0, "DTR", BUSY, VFD_UART, true },
	{ "", 0, "DSR", ASSERTED, VFD_UART },
	{ "", 0, "TXD", RXD, VFD_UART, true },
	{ "", 0, "D", DATA, VFD_PARALLEL },
	{ "", 0, "/WR", STROBE, VFD_PARALLEL },
	{ "", 0, "RDY", BUSY, VFD_PARALLEL },
	{ }
};

/* A sibling's pins differ from those of the model that it is named like. */
static const struct contact sibling[] = {
	{ "", 0, "power", SUPPLY, ALL },
	{ "", 0, "ground", GROUND, ALL },
	{ "", 0, "data in", TXD, VFD_UART, true },
	{ "", 0, "data out", RXD, VFD_UART, true },
	{ "", 0, "clock", SCLK, VFD_SPI },
	{ "", 0, "data in", MOSI, VFD_SPI },
	{ "", 0, "data out", MISO, VFD_SPI },
	{ "", 0, "select", SELECT, VFD_SPI },
	{ "", 0, "SDA", SDA, VFD_I2C },
	{ "", 0, "SCL", SCL, VFD_I2C },
	{ "", 0, "ENABLE", STROBE, VFD_PARALLEL },
	{ "", 0, "PA", DATA, VFD_PARALLEL },
	{ "", 0, "busy", BUSY, ALL, true },
	{ "", 0, "reset", RESET, ALL },
	{ "", 0, "/IRQ", IRQ, SERIAL },
	{ }
};

static struct pinout pinout_of(const struct vfd_model *model)
{
	static const struct pinout pinouts[] = {
		{ "gu128x64d-k610a8", k610, ALL },
		{ "gu144x40d-k610a4", k610, VFD_UART | VFD_PARALLEL },
		{ "gu140x32f-k610a7", k610, VFD_UART },
		{ "gu126x32f-k612a4", k612a4, ALL },
		{ "gu128x64d-7003c", gu7003c },
		{ "gu140x32f-7000", gu7000 },
		{ "gu140x32f-7000b", gu7000 },
		{ "gu280x16g-7000", gu7000 },
		{ "gu128x8t-k612c5", sign, ALL },
		{ "gu256x128e-3100", gu256x128e },
		{ "gu256x128e-3900", gu256x128e },
		{ "gu256x128e-3900b", gu256x128e },
	};
	bool rs232 = strstr(model->name, "-k612") || gu7000_digit(model, 3) == '0';

	for (size_t i = 0; i < ARRAY_SIZE(pinouts); i++)
		if (!strcmp(pinouts[i].model, model->name))
			return pinouts[i];
	if (is_gu3000(model))
		return (struct pinout){ .contacts = other_gu3000 };
	return (struct pinout){ .contacts = sibling, .logic_only = !rs232 };
}

/* Returns the system's overlay that gives the port other pins than its usual ones, or NULL. */
static const struct overlay *port_mover(const struct boot *boot, const struct port *port)
{
	for (const struct overlay *at = boot->overlays; at && port; at = at->next) {
		if (!starts_with(at->name, port->overlay ?: port->name))
			continue;
		for (const struct parameter *word = at->parameters; word; word = word->next)
			if (strstr(word->name, "pin") || strstr(word->name, "i2c_gpio_s"))
				return at;
	}
	return NULL;
}

/* Returns the GPIO that a contact goes to, or NO_GPIO if it is not used. */
static u32 gpio_of(const struct wish *wish, const struct parameter *parameters, enum end end)
{
	bool replies = parameter_number(parameters, "replies", 0);
	u32 select = parameter_number(parameters, "cs", 0);

	switch (end) {
	case TXD:
	case SDA:
		return wish->port->pins[0];
	case RXD:
		return replies ? wish->port->pins[1] : NO_GPIO;
	case MISO:
		return replies ? wish->port->pins[0] : NO_GPIO;
	case MOSI:
	case SCL:
		return wish->port->pins[1];
	case SCLK:
		return wish->port->pins[2];
	case SELECT:
		if (lacks_chip_select(wish, parameters))
			return NO_GPIO;
		return wish->port->selects[!!select];
	case BUSY:
		return parameter_number(parameters, "busy_pin", NO_GPIO);
	case RESET:
		return parameter_number(parameters, "reset_pin", NO_GPIO);
	case IRQ:
		if (!(wish->model->features & VFD_IO_PORT))
			return NO_GPIO;
		return parameter_number(parameters, "irq_pin", NO_GPIO);
	case STROBE:
		return parameter_number(parameters, "enable_pin", STROBE_GPIO);
	default:
		return NO_GPIO;
	}
}

static const char *level_shifter(const struct contact *contact)
{
	bool to_pi = contact->end == RXD || contact->end == MISO || contact->end == BUSY ||
		     contact->end == IRQ;

	if (contact->end == SDA || contact->end == SCL)
		return "<-> BSS138 shifter <->";
	if (contact->rs232)
		return to_pi ? "-> MAX3232 receiver ->" : "<- MAX3232 driver <-";
	if (contact->end == DATA)
		return "<- 74AHCT245 <-";
	return to_pi ? "-> 74LVC125 ->" : "<- 74AHCT125 <-";
}

static void show_row(const struct contact *contact, const char *through, const char *end)
{
	printf("  %-12s %-9s %-23s %s\n",
	       *contact->connector ? format_text("%s pin %u", contact->connector, contact->number) :
	       "?", contact->signal, through, end);
}

static void show_gpio(const struct contact *contact, u32 gpio)
{
	if (gpio <= GPIO_MAX)
		show_row(contact, level_shifter(contact),
			 format_text("GPIO %u, header pin %u", gpio, header_position(gpio)));
}

static void show_data_lines(struct contact contact, const struct parameter *parameters)
{
	const char *letters = *contact.signal == 'D' ? "D" : "PA";

	for (unsigned int bit = 0; bit < 8; bit++, contact.number += contact.descending ? -1 : 1) {
		contact.signal = format_text("%s%u", letters, bit);
		show_gpio(&contact, parameter_number(parameters, format_text("d%u_pin", bit),
						     FIRST_DATA_GPIO + bit));
	}
}

static void show_contact(const struct wish *wish, const struct plan *plan,
			 const struct contact *contact)
{
	static const char *const names[] = {
		[TXD] = "TXD", "RXD", "SCLK", "MOSI", "MISO", "chip select", "SDA", "SCL",
	};
	u32 gpio = gpio_of(wish, plan->parameters, contact->end);
	const struct overlay *mover = port_mover(plan->boot, wish->port);
	bool third_select = contact->end == SELECT &&
			    parameter_number(plan->parameters, "cs", 0) > 1;

	if (contact->end == SUPPLY)
		show_row(contact, "", "a supply of its own");
	else if (contact->end == GROUND)
		show_row(contact, "", "ground, header pin 6, and the supply's");
	else if (contact->end == LINK)
		show_row(contact, "",
			 format_text("its own %s pin %u", contact->connector, contact->number - 1));
	else if (contact->end == HIGH)
		show_row(contact, "", "the module's 5 V");
	else if (contact->end == ASSERTED)
		show_row(contact, "<- MAX3232 driver <-", "ground, at the driver's input");
	else if (contact->end == DATA)
		show_data_lines(*contact, plan->parameters);
	else if (gpio != NO_GPIO && contact->end <= SCL && (mover || third_select))
		show_row(contact, level_shifter(contact),
			 format_text("%s of %s, as its overlay sets it", names[contact->end],
				     wish->port->name));
	else
		show_gpio(contact, gpio);
}

/* DTR is positive while the module is ready, and a receiver inverts. So the default is right. */
static void show_gu3000_cautions(const struct wish *wish, const struct plan *plan)
{
	if (!parameter_find(plan->parameters, "busy_pin"))
		return;
	if (wish->bus == VFD_BUS_PARALLEL)
		puts("RDY has only a weak pull-up, so no divider can take the 74LVC125's place.");
	else if (parameter_number(plan->parameters, "busy_active_low", 0))
		puts("Leave out busy_active_low: behind a MAX3232, DTR is high while busy.");
}

static void show_cautions(const struct wish *wish, const struct plan *plan, bool is_sibling)
{
	if (is_sibling)
		puts("Take the pin numbers, levels and supply from this module's own datasheet:\n"
		     "they differ between models with like names.");
	if (is_sibling && wish->model->features & VFD_REPLIES && !is_gu3000(wish->model))
		puts("If it has an input HB, link that to its busy output.");
	puts("A 74AHCT runs on the module's 5 V; a 74LVC125 or MAX3232 on the Pi's 3.3 V.");
	if (parameter_find(plan->parameters, "reset_pin"))
		puts("Pull the Pi's side of the reset line up to 3.3 V with 10 kilohms.");
	if (is_gu3000(wish->model))
		show_gu3000_cautions(wish, plan);
	else if (wish->bus == VFD_BUS_PARALLEL && wish->model->features & VFD_WRITE_STROBE)
		puts("Tie /RD high. Busy is PBUSY here, which a jumper brings to the connector.");
	else if (wish->bus == VFD_BUS_PARALLEL)
		puts("Set the module before you connect ENABLE, which until then is an output.");
}

void show_wiring(const struct wish *wish, const struct plan *plan)
{
	struct pinout pinout = pinout_of(wish->model);

	if (gu7000_digit(wish->model, 2) == '3') {
		printf("The %s runs on 3.3 V, and 5 V would harm it. Wire it by its datasheet.\n",
		       model_label(wish->model));
		return;
	}

	printf("Wire the %s like this, with everything switched off.\n", model_label(wish->model));
	puts("Its signals destroy a Pi's pins unless they go through the parts in the middle.\n");
	for (const struct contact *row = pinout.contacts; row->connector; row++) {
		struct contact contact = *row;

		contact.rs232 &= !pinout.logic_only && wish->bus != VFD_BUS_PARALLEL;
		if (contact.end == STROBE && wish->model->features & VFD_WRITE_STROBE)
			contact.signal = "/WR";
		if (contact.end == DATA && wish->model->features & VFD_WRITE_STROBE)
			contact.signal = "D";
		if (contact.end == LINK)
			contact.buses = pinout.link_buses;
		if (contact.buses & BIT(wish->bus))
			show_contact(wish, plan, &contact);
	}
	putchar('\n');
	show_cautions(wish, plan, !*pinout.contacts->connector);
}
