// SPDX-License-Identifier: GPL-2.0
/* Who has which GPIO, chip select and address. An overlay's own file tells what it takes. */

#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "boot/check.h"

/* <&gpio PIN FLAGS> */
#define GPIO_CELLS	3
#define TREE_DEPTH_MAX	16

/**
 * struct claim - one user of a GPIO
 * @next: the next claim
 * @gpio: the pin
 * @owner: the user, for a message
 * @ports: the ports that it drives or sits on, whose other users share the pin by right
 * @line: the line that brings it, or NULL
 */
struct claim {
	struct claim *next;
	u32 gpio;
	const char *owner;
	const char *ports;
	const struct line *line;
};

/**
 * struct tenant - a chip on a port
 * @next: the next one
 * @port: that port
 * @number: as in &struct seat
 * @whole_port: it has no chip select
 * @line: the line that brings it
 */
struct tenant {
	struct tenant *next;
	const char *port;
	u32 number;
	bool whole_port;
	const struct line *line;
};

/* The commonest users of one GPIO, for a copy of a card that lacks the system's overlays. */
static const struct {
	const char *pattern;
	const char *parameter;
	u32 gpio;
} well_known[] = {
	{ "w1-gpio*", "gpiopin", 4 },
	{ "dht11", "gpiopin", 4 },
	{ "gpio-fan", "gpiopin", 12 },
	{ "gpio-ir", "gpio_pin", 18 },
	{ "gpio-ir-tx", "gpio_pin", 18 },
	{ "gpio-key", "gpio", 3 },
	{ "gpio-poweroff", "gpiopin", 26 },
	{ "gpio-shutdown", "gpio_pin", 3 },
	{ "pps-gpio", "gpiopin", 18 },
	{ "pwm", "pin", 18 },
};

static void tell_of_taken(struct check *check, const struct claim *wanted,
			  const struct claim *taken)
{
	const char *owner = taken->owner;

	if (taken->line && taken->line != wanted->line && strcmp(owner, taken->ports))
		owner = join(owner, " of ", taken->line->place);

	if (*wanted->ports)
		clash(check, taken->line, "GPIO %u is taken by %s; %s needs it, so move one",
		      taken->gpio, owner, wanted->owner);
	else
		clash(check, taken->line, "GPIO %u is taken by %s; give %s another pin",
		      taken->gpio, owner, wanted->owner);
}

/* Only a display's claim can be a problem: the others are not this driver's business. */
static void claim(struct check *check, struct claim claim, u32 gpio)
{
	const struct claim *taken = NULL;
	struct claim **link;

	for (link = &check->claims; *link; link = &(*link)->next)
		if (!taken && (*link)->gpio == gpio &&
		    !(*claim.ports && has_word((*link)->ports, claim.ports)))
			taken = *link;
	if (taken && check->display)
		tell_of_taken(check, &claim, taken);

	claim.gpio = gpio;
	*link = memcpy(allocate(sizeof(claim)), &claim, sizeof(claim));
}

static void move_in(struct check *check, struct tenant tenant)
{
	struct tenant **link;

	for (link = &check->tenants; *link; link = &(*link)->next) {
		const struct tenant *other = *link;

		if (!check->display || strcmp(other->port, tenant.port))
			continue;
		if (other->number == tenant.number)
			clash(check, other->line, "%s has that place on %s; choose another",
			      other->line->place, tenant.port);
		else if (other->whole_port || tenant.whole_port)
			clash(check, other->line,
			      "%s is on %s too, but a module without a chip select needs it alone",
			      other->line->place, tenant.port);
	}
	*link = memcpy(allocate(sizeof(tenant)), &tenant, sizeof(tenant));
}

static const char *port_of(const void *fdt, int fragment)
{
	const char *target = overlay_target(fdt, fragment);

	if (starts_with(target, "i2s"))
		return "i2s";
	return has_word("i2c i2c_arm", target) ? "i2c1" : target;
}

/* Returns a property that an overlay gives to the board's node @label, or NULL. */
static const void *given_to(const struct overlay *overlay, const char *label, const char *name,
			    int *len)
{
	const void *value = NULL;
	int fragment;

	fdt_for_each_subnode(fragment, overlay->fdt, 0)
		if (!value && !strcmp(port_of(overlay->fdt, fragment), label))
			value = fdt_getprop(overlay->fdt, overlay_contents(overlay->fdt, fragment),
					    name, len);
	return value;
}

/* Returns the port as the system's overlays leave it, and counts its chip selects. */
static struct port port_as_set(const struct boot *boot, struct port port, unsigned int *selects)
{
	*selects = starts_with(port.name, "spi") && !port.overlay ? ARRAY_SIZE(port.selects) : 0;
	/* Its overlay names the pins. */
	if (!strcmp(port.name, "i2c_gpio"))
		port.count = 0;

	for (const struct overlay *at = boot->overlays; at; at = at->next) {
		const fdt32_t *cells;
		int len;

		if (!at->fdt || line_is_display(at->line))
			continue;
		cells = given_to(at, format_text("%s_pins", port.name), "brcm,pins", &len);
		if (cells && len) {
			port.count = MIN(len / sizeof(*cells), ARRAY_SIZE(port.pins));
			for (unsigned int i = 0; i < port.count; i++)
				port.pins[i] = fdt32_ld(cells + i);
		}
		if (given_to(at, port.name, "cs-gpios", &len)) {
			*selects = len / sizeof(*cells) / GPIO_CELLS;
			memset(port.selects, 0xff, sizeof(port.selects));
		}
		for (const struct parameter *word = at->parameters; word; word = word->next)
			if (starts_with(at->name, port.name))
				sscanf(word->name, "pins_%hhu_%hhu", &port.pins[0], &port.pins[1]);
	}
	return port;
}

/* Returns how many chip selects the port has; 0 if that is not known. */
static unsigned int claim_port(struct check *check, const char *name, const struct line *line)
{
	const struct port *usual = port_find(check->boot->card->board, name);
	struct claim user = { .owner = name, .ports = name, .line = line };
	unsigned int selects;
	struct port port;

	if (!usual)
		return 0;
	port = port_as_set(check->boot, *usual, &selects);
	for (unsigned int i = 0; i < port.count; i++)
		claim(check, user, port.pins[i]);
	for (unsigned int i = 0; i < MIN(selects, ARRAY_SIZE(port.selects)); i++)
		if (port.selects[i] <= GPIO_MAX)
			claim(check, user, port.selects[i]);
	return selects;
}

/* Whether a node of the overlay asks for that group of pins. */
static bool is_used(const void *fdt, int group)
{
	u32 phandle = fdt_get_phandle(fdt, group);

	for (int len, node = 0; phandle && node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		const fdt32_t *cells = fdt_getprop(fdt, node, "pinctrl-0", &len);

		for (int i = 0; cells && i < len / sizeof(*cells); i++)
			if (fdt32_ld(cells + i) == phandle)
				return true;
	}
	return false;
}

/* Claims the GPIOs that a node and its children name. A display's go by their parameters. */
static void claim_node(struct check *check, const void *fdt, int node, struct claim user)
{
	int property, child, len;
	const char *name;

	if (!strcmp(overlay_string(fdt, node, "status"), "disabled") ||
	    fdt_node_depth(fdt, node) > TREE_DEPTH_MAX)
		return;

	fdt_for_each_property_offset(property, fdt, node) {
		const fdt32_t *cells = fdt_getprop_by_offset(fdt, property, &name, &len);
		bool group = cells && !strcmp(name, "brcm,pins") && is_used(fdt, node);

		for (int i = 0; cells && i < len / sizeof(*cells); i++) {
			const char *chip = i ? overlay_label(fdt, fdt32_ld(cells + i - 1)) : "";

			if (!group && (strcmp(chip, "gpio") || !strstr(name, "gpio")))
				continue;
			if (check->display)
				user.owner = overlay_parameter_for(fdt, name, i * sizeof(*cells));
			claim(check, user, fdt32_ld(cells + i));
		}
	}
	fdt_for_each_subnode(child, fdt, node)
		claim_node(check, fdt, child, user);
}

static void claim_contents(struct check *check, const struct overlay *overlay, const char *ports)
{
	struct claim user = { .owner = overlay->name, .ports = ports, .line = overlay->line };
	int fragment;

	fdt_for_each_subnode(fragment, overlay->fdt, 0) {
		int contents = overlay_contents(overlay->fdt, fragment);

		if (contents >= 0)
			claim_node(check, overlay->fdt, contents, user);
	}
}

/* Notes the chips that a fragment puts on a port. spidev gives way to a display. */
static void add_tenants(struct check *check, const struct overlay *overlay, int contents,
			const char *port)
{
	const void *fdt = overlay->fdt;
	int chip;

	fdt_for_each_subnode(chip, fdt, contents) {
		const char *compatible = overlay_string(fdt, chip, "compatible");
		u32 number = overlay_cell(fdt, chip, "reg", 0);

		if (*compatible && strcmp(compatible, "spidev") &&
		    strcmp(overlay_string(fdt, chip, "status"), "disabled"))
			move_in(check, (struct tenant){ NULL, port, number, false, overlay->line });
	}
}

static void claim_overlay(struct check *check, const struct overlay *overlay)
{
	const struct board *board = check->boot->card->board;
	const char *ports = !strcmp(overlay->name, "i2c-gpio") ? "i2c_gpio" : "";
	const void *fdt = overlay->fdt;
	int fragment;

	fdt_for_each_subnode(fragment, fdt, 0) {
		int contents = overlay_contents(fdt, fragment);
		const char *port = port_of(fdt, fragment);

		if (contents < 0 || !port_find(board, port))
			continue;
		ports = join(ports, " ", port);
		/* The mini UART may well be Bluetooth's, away from the header. */
		if (!strcmp(port, "uart1") && board->generation != 5)
			continue;
		if (has_word("okay ok", overlay_string(fdt, contents, "status")))
			claim_port(check, port, overlay->line);
		add_tenants(check, overlay, contents, port);
	}
	claim_contents(check, overlay, ports);
}

static void claim_by_name(struct check *check, const struct overlay *overlay)
{
	struct claim user = { .owner = overlay->name, .ports = "", .line = overlay->line };

	for (size_t i = 0; i < ARRAY_SIZE(well_known); i++) {
		const struct parameter *pin = parameter_find(overlay->parameters,
							     well_known[i].parameter);
		u32 gpio = well_known[i].gpio;

		if (!fnmatch(well_known[i].pattern, overlay->name, 0) &&
		    (!pin || overlay_parse_number(pin->value ?: "", &gpio)))
			claim(check, user, gpio);
	}
	if (port_find(check->boot->card->board, overlay->name) && strcmp(overlay->name, "uart1"))
		claim_port(check, overlay->name, overlay->line);
}

/* Claims all that the board and the overlays of others take. */
void claim_for_system(struct check *check)
{
	const struct boot *boot = check->boot;
	bool pi5 = boot->card->board->generation == 5;

	if (boot_parameter_is_on(boot, "spi"))
		claim_port(check, "spi0", NULL);
	if (boot_parameter_is_on(boot, "i2c i2c_arm i2c1"))
		claim_port(check, "i2c1", NULL);
	if (boot_parameter_is_on(boot, "i2s"))
		claim_port(check, "i2s", NULL);
	if (pi5 && boot_parameter_is_on(boot, "uart0 uart0_console"))
		claim_port(check, "uart0", NULL);

	/* A display on either UART of these pins takes them over. */
	if (!pi5 && boot_enables(boot, "enable_uart")) {
		struct claim user = { .owner = "enable_uart", .ports = "uart0 uart1",
				      .line = boot_setting(boot, "enable_uart") };

		for (int i = 0; i < 2; i++)
			claim(check, user, port_find(&any_board, "uart0")->pins[i]);
	}

	for (const struct overlay *at = boot->overlays; at; at = at->next) {
		if (line_is_display(at->line))
			continue;
		if (at->fdt)
			claim_overlay(check, at);
		else
			claim_by_name(check, at);
	}
}

/* Claims the present display's port, seat and pins, and reports those that are taken. */
void claim_for_display(struct check *check, const struct seat *seat, bool whole_port)
{
	const struct line *line = check->display->line;
	unsigned int selects = claim_port(check, seat->port, line);

	if (selects && seat->number >= selects)
		problem(check, line->place, "cs=%u: %s has no such chip select; allowed: 0 to %u",
			seat->number, seat->port, selects - 1);
	if (*seat->port)
		move_in(check, (struct tenant){ NULL, seat->port, seat->number, whole_port, line });
	claim_contents(check, check->display, "");
}
