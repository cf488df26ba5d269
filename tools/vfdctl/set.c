// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl set: the settings in a K6 module's EEPROM, or in a GU-3900B's memory switches.
 *
 * A K6's Set Comms stores five of them in one byte, and none can be read back. Those
 * that are not given are taken from what the driver works with.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "advice.h"
#include "commands.h"
#include "dip-switches.h"
#include "message.h"
#include "raw.h"
#include "sysfs.h"

#define COMMS_SPEED_LOW		0x03
#define COMMS_EVEN		0x04
#define COMMS_SPEED_HIGH	0x08
#define COMMS_BUFFER		0x20
#define COMMS_PACKET		0x40
#define COMMS_AUTO_SEND		0x80

/* A GU-3900B's rate and parity while DIP switch 5 is on. The rates' codes begin at 1. */
#define GU3900B_SET_SWITCH	VFD_BYTES(GU3000_SETUP_GROUP, 0x03)
#define GU3900B_RATE_SWITCH	48
#define GU3900B_PARITY_SWITCH	49

static const char *speed, *parity, *buffer, *packet, *auto_send, *input_mask, *keypad;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "speed", "BAUD", "the baud rate", &speed, .letter = 's' },
	{ "parity", "none|even", "the parity", &parity },
	{ "buffer", "off|on", "the receive buffer", &buffer },
	{ "packet", "off|on", "packet mode", &packet },
	{ "auto-send", "off|on", "sending keys and pin changes unasked", &auto_send },
	{ "input-mask", "MASK", "use the port as pins; a set bit is an input", &input_mask },
	{ "keypad", NULL, "use the port to scan a key matrix", &keypad },
	{ }
};

/**
 * struct comms_switch - a bit of Set Comms
 * @bit: its value
 * @given: the option's argument
 * @name: the option
 * @choices: the words for clear and set
 * @word: its name in the sysfs file "options"
 * @parameter: the overlay parameter that must match it
 * @attach: the same for vfdctl attach
 * @needs: a bit of enum feature, or 0
 * @uart_only: no other bus cares about it
 */
static const struct comms_switch {
	u8 bit;
	const char **given;
	const char *name;
	const char *choices;
	const char *word;
	const char *parameter;
	const char *attach;
	unsigned int needs;
	bool uart_only;
} switches[] = {
	{ COMMS_EVEN, &parity, "--parity", "none even", "even-parity", "parity=even",
	  "--parity even", .uart_only = true },
	{ COMMS_BUFFER, &buffer, "--buffer", "off on", "receive-buffer", "receive_buffer",
	  "--buffer", HAS_BUFFER_SETTING },
	{ COMMS_PACKET, &packet, "--packet", "off on", "packet-mode", "packet_mode",
	  "--packet", HAS_BUFFER_SETTING },
	{ COMMS_AUTO_SEND, &auto_send, "--auto-send", "off on", "auto-send", "auto_send",
	  "--auto-send", .uart_only = true },
	{ }
};

/* Returns the place of @baud among the module's rates. */
static u8 speed_code(const struct display *display, u32 baud)
{
	const u32 *speeds = display->can->speeds;
	const char *allowed = "";

	for (u8 code = 0; code < SPEEDS_MAX && speeds[code]; code++) {
		if (speeds[code] == baud)
			return code;
		allowed = format_text("%s %u", allowed, speeds[code]);
	}
	die("%s: the %s cannot do %u baud; allowed:%s", display->name, display->model_name, baud,
	    allowed);
}

static u8 speed_bits(const struct display *display, u32 baud)
{
	u8 code = speed_code(display, baud);

	return (code << 1 & COMMS_SPEED_HIGH) | (code & COMMS_SPEED_LOW);
}

static u8 switch_bits(const struct display *display)
{
	u8 bits = 0;

	for (const struct comms_switch *row = switches; row->bit; row++) {
		if (*row->given)
			display_need(display, !(row->needs & ~display->can->features),
				     format_text("%s setting", row->name + strlen("--")));
		if (*row->given ? parse_choice(row->name, *row->given, row->choices) :
				  display_has(display, "options", row->word))
			bits |= row->bit;
	}

	if (packet && bits & COMMS_PACKET && !display_has(display, "lines", "replies"))
		die("%s: packet mode needs the module's replies, and they are not wired",
		    display->name);
	return bits;
}

static void follow(const char *advice)
{
	printf("To match, %s.\n", advice);
}

static void explain_comms(const struct display *display, u32 baud, u8 bits)
{
	printf("%s: stored --speed %u", display->name, baud);
	for (const struct comms_switch *row = switches; row->bit; row++) {
		const char *on = strchr(row->choices, ' ') + 1;

		if (row->needs & ~display->can->features)
			continue;
		if (bits & row->bit)
			printf(" %s %s", row->name, on);
		else
			printf(" %s %.*s", row->name, (int)(on - 1 - row->choices), row->choices);
	}
	puts("\nThe module takes these at its next reset or power-on.");

	if (display_is_on_uart(display) && baud != sysfs_number(display->dir, "speed"))
		follow(advice_add(display, format_text("speed=%u", baud),
				  format_text("--speed %u", baud)));

	for (const struct comms_switch *row = switches; row->bit; row++) {
		bool on = bits & row->bit;

		if (on != display_has(display, "options", row->word) &&
		    (!row->uart_only || display_is_on_uart(display)))
			follow((on ? advice_add : advice_remove)(display, row->parameter,
								 row->attach));
	}
}

static void explain_port(const struct display *display, u8 inputs)
{
	if (keypad) {
		printf("%s: stored key scanning\n", display->name);
		if (display_has(display, "options", "gpio-controller"))
			follow(advice_remove(display, "gpio_port and input_mask",
					     "--gpio and --input-mask"));
		follow(advice_add(display, "keypad", "--keypad"));
		return;
	}

	printf("%s: stored pin directions 0x%02x\n", display->name, inputs);
	if (display_has(display, "options", "keypad"))
		follow(advice_remove(display, "keypad", "--keypad"));
	follow(advice_add(display, format_text("gpio_port,input_mask=0x%02x", inputs),
			  format_text("--gpio --input-mask 0x%02x", inputs)));
}

static void check_port(const struct display *display)
{
	if (input_mask && keypad)
		die_usage("--input-mask excludes --keypad: they share the port's eight lines");
	display_need(display, display->can->features & HAS_PORT, "I/O port");
	if (display_has(display, "bus", "parallel"))
		die("%s: the port's eight lines carry the parallel bus", display->name);
}

/* Storing ends with a restart, after which a module with DIP switch 5 on has the new rate. */
static void check_gu3000(const struct display *display)
{
	if (input_mask || keypad)
		die("%s: a GU-3000 scans no keys, and stores no directions for its I/O port",
		    display->name);
	if (buffer || packet || auto_send)
		die("%s: a GU-3000 has no stored setting for --buffer, --packet or --auto-send",
		    display->name);
	display_need(display, display->can->features & HAS_STORED_RATE,
		     format_text("command for that: use %s", display->can->set_by));
	refuse_dma_mode(display, "command for that", "");

	if (display_is_on_uart(display) &&
	    needs_dip_switch_5(sysfs_number(display->dir, "speed"),
			       display_has(display, "options", "even-parity")))
		die("%s: with DIP switch 5 on, the link would break at once; %s", display->name,
		    "first set it off, and use 38400 baud without parity");
}

/* All goes in one write(), so that no signal leaves the module in user setup mode. */
static void set_gu3000(const struct display *display)
{
	u32 baud = speed ? parse_number("--speed", speed, 0, INT32_MAX) : 0;
	bool even = parity && parse_choice("--parity", parity, "none even");
	struct bytes commands = { 0 };
	struct raw raw;

	check_gu3000(display);
	bytes_add(&commands, GU3000_SETUP_START, 'I', 'N');
	if (speed)
		bytes_add(&commands, GU3900B_SET_SWITCH, GU3900B_RATE_SWITCH,
			  speed_code(display, baud) + 1);
	if (parity)
		bytes_add(&commands, GU3900B_SET_SWITCH, GU3900B_PARITY_SWITCH, even);
	bytes_add(&commands, GU3000_SETUP_END, 'O', 'U', 'T');

	raw = raw_open_eeprom(display);
	raw_write(&raw, commands.data, commands.len);

	printf("%s: stored%s%s\n", display->name, speed ? format_text(" --speed %u", baud) : "",
	       parity ? format_text(" --parity %s", even ? "even" : "none") : "");
	puts("RS-232 has that once you set DIP switch 5 on, with the power off.");
	if (speed && display_is_on_uart(display))
		follow(advice_add(display, format_text("speed=%u", baud),
				  format_text("--speed %u", baud)));
	if (even && display_is_on_uart(display))
		follow(advice_add(display, "parity=even", "--parity even"));
}

static int run(char **operands)
{
	bool comms = speed || parity || buffer || packet || auto_send, port = input_mask || keypad;
	u8 inputs = input_mask ? parse_number("--input-mask", input_mask, 0, UINT8_MAX) : 0;
	const struct display *display;
	struct raw raw;
	u32 baud = 0;
	u8 bits = 0;

	if (!comms && !port)
		die_usage("set needs a setting; see vfdctl set --help");
	display = display_chosen();
	if (display->can->family == FAMILY_GU3000) {
		set_gu3000(display);
		return EXIT_SUCCESS;
	}

	if (port)
		check_port(display);
	if (comms) {
		display_need(display, display->can->features & HAS_COMMS,
			     format_text("command for that: use %s", display->can->set_by));
		baud = speed ? parse_number("--speed", speed, 0, INT32_MAX) :
			       sysfs_number(display->dir, "speed");
		bits = speed_bits(display, baud) | switch_bits(display);
	}

	raw = raw_open_eeprom(display);
	if (comms) {
		raw_send(&raw, K6_ESC, K6_SET_COMMS, bits);
		explain_comms(display, baud, bits);
	}
	if (keypad)
		raw_send(&raw, K6_ESC, K6_ENABLE_KEYS);
	else if (input_mask)
		raw_send(&raw, K6_ESC, K6_ENABLE_PORT, inputs);
	if (port)
		explain_port(display, inputs);
	return EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.operands = "",
	.summary = "Store the baud rate and other settings in the module",
	.details = "It says what to change in the overlay to match. A locked module ignores it.\n",
	.options = options,
	.run = run,
};
