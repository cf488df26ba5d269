// SPDX-License-Identifier: GPL-2.0
/* vfdctl macro: commands that are kept in the module's EEPROM. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "macro.h"
#include "message.h"
#include "raw.h"

#define MACROS_MAX	32

static const char *erase_first;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "erase", NULL, "store: erase all macros first", &erase_first },
	{ }
};

/* Ends the program unless vfdctl can store macros there. @what is what the module would lack. */
void macros_need(const struct display *display, const char *what)
{
	if (display_is_in_dma_mode(display))
		die("%s: Graphic DMA mode has no %s", display->name, what);
	if (display->can->family == FAMILY_GU3000)
		die("%s: vfdctl does not handle a GU-3000's macros; %s %s", display->name,
		    "write the commands of its datasheet to", display->raw_path);
	display_need(display, display->can->macros, what);
}

/* Returns the bytes in all. No module tells how many it holds already. */
static size_t check_sizes(const struct display *display, const struct macro *macros, size_t count)
{
	size_t total = 0;

	for (const struct macro *macro = macros; macro < macros + count; macro++) {
		if (!macro->body.len)
			die("%s is empty", macro->source);
		if (macro->body.len > MACRO_LEN_MAX)
			die("%s is too large: it takes %zu bytes, and a macro holds %u",
			    macro->source, macro->body.len, MACRO_LEN_MAX);
		total += macro->body.len;
	}
	if (total > display->can->macro_bytes)
		die("the macros are too large: they take %zu bytes, and the %s holds %u", total,
		    display->model_name, display->can->macro_bytes);
	return total;
}

static void __printf(1, 2) begin_step(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	fflush(stdout);
}

static void erase_all(const struct raw *raw)
{
	begin_step("erasing all macros ... ");
	if (raw->display->can->family == FAMILY_K6)
		raw_send(raw, K6_ESC, K6_ERASE_MACROS);
	else
		raw_send(raw, C5_MACRO_CLEAR);
	puts("done");
}

void macros_store(const struct display *display, const struct macro *macros, size_t count,
		  bool erase)
{
	size_t total = check_sizes(display, macros, count), done = 0;
	struct raw raw = raw_open_eeprom(display);

	raw_stop_sign(&raw);
	if (erase)
		erase_all(&raw);

	for (const struct macro *macro = macros; macro < macros + count; macro++) {
		struct bytes command = { 0 };

		if (display->can->family == FAMILY_K6)
			bytes_add(&command, K6_ESC, macro->number);
		else
			bytes_add(&command, C5_MACRO_STORE, C5_FIRST_MACRO + macro->number);
		bytes_add(&command, macro->body.len);
		bytes_append(&command, macro->body.data, macro->body.len);

		begin_step("storing macro %u, %zu bytes ... ", macro->number, macro->body.len);
		raw_write(&raw, command.data, command.len);
		done += macro->body.len;
		printf("%zu%%\n", 100 * done / total);
	}
	if (count)
		printf("%s: sent %zu bytes; it has room for %u%s\n", display->name, total,
		       display->can->macro_bytes, erase ? "" : ", earlier macros included");
}

static unsigned int parse_macro_number(const struct display *display, const char *text)
{
	return parse_number("macro", text, 0, display->can->macros - 1);
}

static void store_files(const struct display *display, char **operands)
{
	struct macro macros[MACROS_MAX] = { };
	size_t count = 0;
	u32 given = 0;

	do {
		unsigned int number;

		if (!operands[0] || !operands[1])
			die_usage("macro store needs a NUMBER and a FILE for each macro");
		number = parse_macro_number(display, operands[0]);
		if (given & 1U << number)
			die_usage("macro %u is given twice", number);
		given |= 1U << number;

		macros[count] = (struct macro){ number, operands[1] };
		macro_read(&macros[count++], display);
		operands += 2;
	} while (*operands);

	macros_store(display, macros, count, erase_first);
}

static void start(const struct display *display, char **operands)
{
	bool k6 = display->can->family == FAMILY_K6;
	unsigned int number;
	struct raw raw;

	if (!operands[0] || operands[1])
		die_usage("macro run needs one NUMBER");
	number = parse_macro_number(display, operands[0]);
	if (k6 && !number)
		die("%s: the %s runs macro 0 only at power-on", display->name, display->model_name);

	raw = raw_open(display);
	raw_stop_sign(&raw);
	raw_send(&raw, k6 ? number : C5_FIRST_MACRO + number);
}

static int run(char **operands)
{
	enum { STORE, RUN, ERASE } action = parse_choice("macro", operands[0], "store run erase");
	const struct display *display = display_chosen();

	macros_need(display, "macros");
	if (erase_first && action != STORE)
		die_usage("--erase goes with macro store");
	if (action == ERASE && operands[1])
		die_usage("macro erase takes no NUMBER: a module can only erase them all");

	if (action == STORE)
		store_files(display, operands + 1);
	else if (action == RUN)
		start(display, operands + 1);
	else
		macros_store(display, NULL, 0, true);
	return EXIT_SUCCESS;
}

const struct command macro_command = {
	.name = "macro",
	.operands = "store|run|erase ...",
	.summary = "Store, run or erase macros",
	.details = "  store NUMBER FILE [NUMBER FILE]...\n"
		   "  run NUMBER\n"
		   "  erase\n\n"
		   "FILE holds native commands, as for /dev/vfdN. Macro 0 runs at power-on.\n",
	.min_operands = 1,
	.max_operands = 1 + 2 * MACROS_MAX,
	.options = options,
	.run = run,
};
