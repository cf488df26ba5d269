// SPDX-License-Identifier: GPL-2.0
/* vfdctl setup: from the label on a module to its wiring and a Raspberry Pi's boot files. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "message.h"
#include "proto/config.h"
#include "setup/setup.h"

static const char *bus, *port, *parity, *busy_pin, *reset_pin, *replies, *dma, *with;
static const char *boot_dir, *board_name, *replace, *write_files;
static u32 speed = VFD_DEFAULT;
static bool asking;

static const struct option_row options[] = {
	{ "bus", "uart|spi|i2c|parallel", "the default is the factory's", &bus },
	{ "port", "PORT", "another than the usual one, such as uart3", &port },
	{ "speed", "BAUD", "the module's rate; on SPI or I2C, the clock", .number = &speed,
	  .letter = 's' },
	{ "parity", "none|even", "the parity that it is set to", &parity },
	{ "busy-pin", "GPIO", "where its busy line is wired, or none", &busy_pin },
	{ "reset-pin", "GPIO", "where its reset line is wired, or none", &reset_pin },
	{ "replies", NULL, "its output is wired", &replies },
	{ "dma", NULL, "a GU-3000 is in Graphic DMA mode: DIP switch 6", &dma },
	{ "with", "PARAMETERS", "more for the overlay, such as rotation=180,cs=1", &with },
	{ "replace", NULL, "keep no display or setting that is there now", &replace },
	{ "boot", "DIR", "the boot partition, if not this machine's", &boot_dir },
	{ "board", "BOARD", "the Pi that it is for: " BOARD_NAMES, &board_name },
	{ "write", NULL, "make the changes, keep backups and check them", &write_files },
	{ }
};

static void open_card(struct card *card)
{
	const struct boot_file *config;

	if (board_name)
		parse_choice("--board", board_name, BOARD_NAMES);
	card_open(card, boot_dir, board_name ? board_named(board_name) : NULL);
	if (!card->board->generation && !boot_dir)
		die("this is no Raspberry Pi: use vfdctl attach, or give --boot and --board");

	config = card_file(card, "config.txt");
	if (config->flaw)
		die("%s: %s", config->path, config->flaw);
	if (!config->text && (write_files || boot_dir))
		die("there is no %s; give the boot partition with --boot", config->path);

	if (!card->board->generation && !asking)
		die_usage("--boot needs --board; allowed: " BOARD_NAMES);
	if (!card->board->generation)
		card->board = ask_board();
}

static void take_parameters(struct wish *wish, const struct card *card)
{
	struct line line = { };
	char *rest, *word;

	if (strpbrk(with, "\n\r") || strlen(with) > LINE_LIMIT * 8)
		die_usage("--with takes one line of parameters, with commas between them");
	line_parse(&line, format_text("dtparam=%s", with));
	if (!line_is(&line, "dtparam") || strstr(line.flaws, FLAW_COMMENT))
		die_usage("--with: '%s' is no list of parameters", with);

	for (rest = format_text("%s", line.value); (word = strsep(&rest, ","));) {
		const char *name = format_text("%.*s", (int)strcspn(word, "="), word);

		if (vfd_model_find(name) || !strcmp(name, "model") || port_find(card->board, name))
			die_usage("--with: give %s as the label, or with --port", name);
		if (*word)
			wish_set(wish, word);
	}
}

static void take_pin(struct wish *wish, const char *line, const char *text)
{
	if (text && !wish_set_pin(wish, format_text("%s_pin", line), text))
		die_usage("--%s-pin: '%s' is no GPIO; give its BCM number, 0 to %d, or none", line,
			  text, GPIO_MAX);
}

static void take_options(struct wish *wish, const struct card *card)
{
	if (speed != VFD_DEFAULT)
		wish_set(wish, format_text("speed=%u", speed));
	if (parity && parse_choice("--parity", parity, "none even"))
		wish_set(wish, "parity=even");
	else if (parity)
		wish_drop(wish, "parity");
	take_pin(wish, "busy", busy_pin);
	take_pin(wish, "reset", reset_pin);
	if (replies)
		wish_set(wish, "replies");
	if (dma)
		wish_set(wish, "dma");
	if (with)
		take_parameters(wish, card);
}

static bool has_model(const struct overlay *display, const struct vfd_model *wanted)
{
	for (const struct parameter *at = display->parameters; at; at = at->next) {
		const struct vfd_model *named = parameter_model(at);

		if (named && !strcmp(named->name, wanted->name))
			return true;
	}
	return false;
}

/* Returns the first display of the wanted model that config.txt has, and its seat; or NULL. */
static const struct overlay *find_present(struct card *card, const struct wish *wish,
					  struct seat *seat)
{
	for (const struct overlay *at = boot_read(card, "")->overlays; at; at = at->next)
		if (has_model(at, wish->model) && display_seat(at, seat) &&
		    wish->model->buses & BIT(seat->bus) &&
		    (!*seat->port || port_find(card->board, seat->port)))
			return at;
	return NULL;
}

static enum vfd_bus_type choose_bus(const struct wish *wish, enum vfd_bus_type fallback)
{
	if (bus)
		return parse_choice("--bus", bus, BUS_NAMES);
	if (!port && parameter_number(wish->parameters, "dma", 0))
		return VFD_BUS_PARALLEL;
	if (!port)
		return asking ? ask_bus(wish->model, fallback) : fallback;

	for (enum vfd_bus_type type = 0; type < VFD_BUS_PARALLEL; type++)
		if (starts_with(plain_name(port), bus_name(type)))
			return type;
	return fallback;
}

/* Unless told otherwise, a module that config.txt already names stays where it is. */
static void choose_seat(struct card *card, struct wish *wish)
{
	struct seat seat;
	const struct overlay *present = wish->alone ? NULL : find_present(card, wish, &seat);
	const char *name;

	wish->bus = choose_bus(wish, present ? seat.bus : factory_bus(wish->model));
	name = port ? plain_name(port) : usual_port(wish->bus);
	if (present && !bus && !port && wish->bus == seat.bus) {
		const struct parameter *number = parameter_find(present->parameters,
								"cs addr enable_pin");

		name = seat.port;
		if (number && !wish_knows(wish, number->name))
			wish_set(wish, number->word);
	}

	wish->port = port_find(card->board, name);
	if (port && wish->bus == VFD_BUS_PARALLEL)
		die_usage("--port: the parallel bus has none; give its pins as in --with d0_pin=4");
	if (port && (!wish->port || !starts_with(name, bus_name(wish->bus))))
		die_usage("--port: this Raspberry Pi has no %s for that bus; allowed: %s", port,
			  port_names(card->board, bus_name(wish->bus)));
}

/* The check judges all settings, but only with the overlay at hand. These two need none. */
static void judge_bus_and_rate(const struct wish *wish)
{
	struct vfd_settings settings;
	struct vfd_config config;

	memset(&settings, 0xff, sizeof(settings));
	settings.flags = 0;
	settings.addresses = 0;
	if (wish->bus == VFD_BUS_UART)
		settings.speed = parameter_number(wish->parameters, "speed", VFD_DEFAULT);
	if (vfd_config_init(&config, wish->model, wish->bus, &settings))
		die("%s", strstr(config.error, ": ") + strlen(": "));
}

static void judge_dma(const struct wish *wish)
{
	if (!parameter_number(wish->parameters, "dma", 0))
		return;
	if (!is_gu3000(wish->model))
		die("the %s has no Graphic DMA mode", model_label(wish->model));
	if (wish->bus != VFD_BUS_PARALLEL)
		die("Graphic DMA mode has only the parallel port");
}

static struct wish make_wish(struct card *card, const char *label)
{
	struct wish wish = { .dropped = "", .alone = replace };
	const char *why_not = "";

	take_options(&wish, card);
	wish.model = label ? model_from_label(label, &why_not) : ask_model();
	if (!wish.model)
		die_usage("%s", why_not);
	if (is_on_usb(wish.model))
		die("the %s is on USB, and needs no overlay: use vfdctl attach",
		    model_label(wish.model));

	choose_seat(card, &wish);
	judge_dma(&wish);
	judge_bus_and_rate(&wish);
	if (asking) {
		ask_wiring(card, &wish);
		putchar('\n');
	}
	return wish;
}

/* Chooses a free GPIO for a line that the module cannot do without, unless the user has spoken. */
static void add_needed_pin(struct card *card, struct wish *wish, struct plan *plan,
			   const char *name, unsigned int favourite)
{
	if (wish_knows(wish, name) || parameter_find(plan->parameters, name))
		return;
	wish_set(wish, format_text("%s=%u", name, free_gpio(card, wish, name, favourite)));
	*plan = plan_make(card, wish);
}

static noreturn void refuse(const struct plan *plan)
{
	bool rivals = false;

	for (const struct remark *at = plan->obstacles; at; at = at->next) {
		bool new = at->display && !strcmp(at->place ?: "", at->display->place) &&
			   !strstr(plan->others, at->place);

		say("%s", join(new ? "" : at->place ?: "", ": ", at->text));
		rivals |= at->rival && at->rival != at->display && line_is_display(at->rival);
	}
	die("nothing was changed%s", rivals || plan->inherits ?
	    "; --replace starts afresh, without the displays that config.txt has" : "");
}

static void show_plan(const struct wish *wish, const struct plan *plan)
{
	show_wiring(wish, plan);
	show_module_settings(wish, plan->parameters);

	edits_show(plan->edits);
	putchar('\n');
	if (plan->boot->cmdline->text != plan->boot->cmdline->original)
		puts("The serial console and its login go, since the display needs that port.");
	if (plan->edits && wish->port && !strcmp(wish->port->name, "uart0") &&
	    plan->boot->card->board->generation != 5)
		puts("Bluetooth goes off, since uart0 is its port; --port uart1 keeps it.");
	if (*plan->others)
		printf("The display of %s stays too; --replace would take it out.\n", plan->others);
	if (!plan->edits)
		puts("The boot files already say this.");
}

static int run(char **operands)
{
	const char *label = NULL;
	struct card card;
	struct plan plan;
	struct wish wish;
	int status;

	for (; *operands; operands++)
		label = join(label ?: "", " ", *operands);
	asking = !label || (!bus && !port && isatty(STDIN_FILENO));
	open_card(&card);
	wish = make_wish(&card, label);

	plan = plan_make(&card, &wish);
	if (lacks_chip_select(&wish, plan.parameters))
		add_needed_pin(&card, &wish, &plan, "reset_pin", USUAL_RESET_PIN);
	if (parameter_number(plan.parameters, "dma", 0))
		add_needed_pin(&card, &wish, &plan, "busy_pin", USUAL_BUSY_PIN);
	if (plan.obstacles && (write_files || !plan.unjudged))
		refuse(&plan);
	show_plan(&wish, &plan);

	if (!write_files) {
		for (const struct remark *at = plan.obstacles; at; at = at->next)
			say("%s", at->text);
		if (plan.edits)
			puts("Nothing was changed. To make these changes, add --write.");
		return EXIT_SUCCESS;
	}
	if (plan.edits && asking && isatty(STDIN_FILENO) &&
	    !ask_whether("Make these changes?", true))
		die("nothing was changed");

	save_changes(&card, plan.boot->cmdline);
	card.files = NULL;
	status = check_and_print(&card, false);
	if (plan.edits && status == EXIT_SUCCESS)
		puts("After the next boot, vfdctl pattern shows a picture.");
	return status;
}

const struct command setup_command = {
	.name = "setup",
	.operands = "[LABEL]",
	.summary = "Show a module's wiring, and set a Raspberry Pi up for it",
	.details = "LABEL is the part number on the module, such as GU128x64D-7003C.\n"
		   "It asks for the rest without LABEL, or on a terminal without --bus or --port.\n"
		   "A GPIO is a BCM number, not a position on the header.\n",
	.max_operands = 4,
	.options = options,
	.run = run,
};
