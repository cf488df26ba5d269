// SPDX-License-Identifier: GPL-2.0
/* The checks of one display's overlay: its name, its parameters and its port. */

#include <ctype.h>
#include <string.h>

#include "boot/check.h"

#define I2C_ADDRESS_MAX	0x7f

static const struct {
	const char *name;
	enum vfd_bus_type bus;
} overlays[] = {
	{ "noritake-uart", VFD_BUS_UART },
	{ "noritake-uart-pi5", VFD_BUS_UART },
	{ "noritake-spi", VFD_BUS_SPI },
	{ "noritake-i2c", VFD_BUS_I2C },
	{ "noritake-parallel", VFD_BUS_PARALLEL },
};

static bool find_bus(const char *name, enum vfd_bus_type *bus)
{
	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++) {
		*bus = overlays[i].bus;
		if (!strcmp(overlays[i].name, name))
			return true;
	}
	return false;
}

/* Returns the display's node in one of our overlays, or -1. @fragment may be NULL. */
int display_node(const void *fdt, int *fragment)
{
	for (int node = 0; node >= 0; node = fdt_next_node(fdt, node, NULL)) {
		if (!starts_with(overlay_string(fdt, node, "compatible"), "noritake,"))
			continue;
		if (fragment)
			*fragment = fdt_supernode_atdepth_offset(fdt, node, 1, NULL);
		return node;
	}
	return -1;
}

/* Returns false if the overlay is none of ours, or cannot be read. */
bool display_seat(const struct overlay *display, struct seat *seat)
{
	int fragment, node = display->fdt ? display_node(display->fdt, &fragment) : -1;

	if (node < 0 || !find_bus(display->name, &seat->bus))
		return false;

	seat->port = overlay_target(display->fdt, fragment);
	seat->number = overlay_cell(display->fdt, node, "reg", 0);
	if (seat->bus == VFD_BUS_PARALLEL) {
		int len;
		const fdt32_t *strobe = fdt_getprop(display->fdt, node, "enable-gpios", &len);

		seat->port = "";
		seat->number = len > (int)sizeof(u64) ? fdt32_ld(strobe + 1) : 0;
	}
	return true;
}

static bool check_file(struct check *check, struct seat *seat)
{
	const struct overlay *display = check->display;
	unsigned int generation = check->boot->card->board->generation;
	const char *place = display->line->place, *names = "";

	if (generation == 5 && !strcmp(display->name, "noritake-uart"))
		problem(check, place, "on a Raspberry Pi 5, write noritake-uart-pi5");
	if (generation && generation < 5 && !strcmp(display->name, "noritake-uart-pi5"))
		problem(check, place, "before the Raspberry Pi 5, write noritake-uart");
	if (display_seat(display, seat))
		return true;

	for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
		names = join(names, " ", overlays[i].name);
	if (!find_bus(display->name, &seat->bus))
		problem(check, place, "there is no overlay %s; there are: %s", display->name,
			names);
	else if (check->boot->card->running && !strcmp(check->boot->overlay_prefix, "overlays/"))
		problem(check, place, "%s is missing or damaged; install noritake-vfd again",
			display->path);
	else
		problem(check, place, "%s is missing or damaged; copy it there from %s",
			display->path, "lib/noritake-vfd/overlays under /usr/local or /usr");
	return false;
}

static bool is_pin(const char *name)
{
	return has_word("_pin", strrchr(name, '_') ?: name);
}

/* Returns false if the settings are too unclear to be worth judging. */
static bool check_parameter(struct check *check, const struct parameter *parameter)
{
	const char *place = parameter->line->place, *value = parameter->value ?: "";
	const struct overlay *display = check->display;
	u32 number;

	check_spelling(check, parameter->line);
	if (!overlay_has(display->fdt, parameter->name)) {
		problem(check, place, "%s has no parameter '%s'; %s", display->name,
			parameter->name,
			strchr(parameter->name, ' ') ? "put a comma between two, and no spaces" :
			"docs/overlays.md lists them");
		return true;
	}

	if (is_pin(parameter->name) && (!isdigit((unsigned char)*value) ||
					!overlay_parse_number(value, &number) || number > GPIO_MAX))
		problem(check, place, "%s is no GPIO of the header; give its BCM number, 0 to %d",
			parameter->word, GPIO_MAX);
	else if (parameter->bad)
		problem(check, place, "%s: the value must be a number, on or off", parameter->word);
	else if (*value == '0' && overlay_parse_number(value, &number) && number >= 8 &&
		 isdigit((unsigned char)value[1]) && strcmp(parameter->name, "label"))
		problem(check, place, "%s: a leading 0 makes that octal, so %u; leave the 0 out",
			parameter->word, number);
	else
		return true;
	return false;
}

static char *model_names(const void *fdt)
{
	char *names = "";

	for (const struct vfd_model *model = vfd_models; model->family; model++)
		if (overlay_has(fdt, model->name))
			names = join(names, " ", model->name);
	return names;
}

/* Each console on the UART @port is a problem. */
void check_console(struct check *check, const char *port)
{
	const struct boot *boot = check->boot;
	const char *word = boot->cmdline->text;
	size_t len;

	for (; (word = cmdline_console(boot, port, word, &len)); word += len)
		problem(check, boot->cmdline->name,
			"%.*s sends the console to the display on %s; delete that word",
			(int)len, word, port);
}

static void check_uart(struct check *check, const struct seat *seat)
{
	const struct line *enable = boot_setting(check->boot, "enable_uart");
	const struct overlay *display = check->display;

	check_console(check, seat->port);
	if (strcmp(display->name, "noritake-uart") || strcmp(seat->port, "uart1"))
		return;

	if (!boot_enables(check->boot, "enable_uart"))
		problem(check, display->line->place,
			"the mini UART needs a steady clock; add the line enable_uart=1");
	/* The firmware stops reading a number at its last digit. */
	else if (strcmp(enable->flaws, FLAW_COMMENT))
		check_spelling(check, enable);
}

static void check_port_overlay(struct check *check, const struct port *port,
			       const struct seat *seat)
{
	const struct overlay *loaded = boot_loads(check->boot, port->overlay, check->display);

	if (loaded)
		check_spelling(check, loaded->line);
	else
		problem(check, check->display->line->place,
			"%s needs the system's overlay; put dtoverlay=%s above this line",
			port->name, port_overlay(port, seat->number));
}

static void check_port(struct check *check, const struct seat *seat)
{
	const struct board *board = check->boot->card->board;
	const struct port *port = port_find(board, seat->port);
	const char *place = check->display->line->place;

	if (!port && board->generation)
		problem(check, place,
			"a Raspberry Pi %u has no %s on its header; choose one of: %s",
			board->generation, seat->port,
			port_names(board, format_text("%.3s", seat->port)));
	if (port && port->overlay)
		check_port_overlay(check, port, seat);

	if (seat->bus == VFD_BUS_UART)
		check_uart(check, seat);
	if (seat->bus == VFD_BUS_I2C && seat->number > I2C_ADDRESS_MAX)
		problem(check, place,
			"addr=%#x is no 7-bit address; a datasheet may give its double",
			seat->number);
}

void check_display(struct check *check, const struct overlay *display)
{
	bool clear = true, whole_port = false;
	struct seat seat;

	check->display = display;
	check_spelling(check, display->line);
	if (!check_file(check, &seat))
		return;

	for (const struct parameter *at = display->parameters; at; at = at->next)
		clear &= check_parameter(check, at);
	if (clear && !judge_settings(check, &seat, &whole_port))
		problem(check, display->line->place,
			"no known model is named; add model= and the label, or one of: %s",
			model_names(display->fdt));

	if (seat.bus != VFD_BUS_PARALLEL)
		check_port(check, &seat);
	if (clear)
		claim_for_display(check, &seat, whole_port);
}
