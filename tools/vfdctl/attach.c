// SPDX-License-Identifier: GPL-2.0
/* vfdctl attach: a display on any serial port, for as long as this runs. */

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>

#include "commands.h"
#include "display.h"
#include "message.h"
#include "noritake-vfd.h"
#include "serial.h"
#include "sysfs.h"

#define ADDRESS_MAX	31

static struct vfd_attach request;
static const char *model, *parity, *busy, *reset, *addresses;

#define NUMBER(field)	.number = &request.settings.field
#define FLAG(name)	.flags = &request.settings.flags, .flag = VFD_SET_##name

static const struct option_row options[] = {
	{ "model", "MODEL", "the part number on its label, such as GU126x32F-K612A4", &model,
	  .letter = 'm' },
	{ "speed", "BAUD", "the rate that the module is set to", NUMBER(speed), .letter = 's' },
	{ "parity", "none|even", "the parity that it is set to", &parity },
	{ "busy", "LINE", "cts, dsr, dcd or ri: asserted while it is ready", &busy },
	{ "busy-inverted", NULL, "that line is asserted while it is busy",
	  .flags = &request.busy_line, .flag = VFD_LINE_INVERTED },
	{ "reset", "LINE", "dtr or rts: asserted to let it run", &reset },
	{ "reset-inverted", NULL, "asserted to reset it, as on a TTL adapter",
	  .flags = &request.reset_line, .flag = VFD_LINE_INVERTED },
	{ "replies", NULL, "its output is wired to the port", FLAG(REPLIES) },
	{ "buffer", NULL, "its receive buffer is on", FLAG(RECEIVE_BUFFER) },
	{ "packet", NULL, "it is in packet mode", FLAG(PACKET_MODE) },
	{ "web", NULL, "the signs are in WEB mode", FLAG(WEB_MODE) },
	{ "address", "LIST", "the signs, such as 1,2,5-8; 0 writes to all", &addresses },
	{ "latency", "US", "how late the port may be (USB: 20000)", .number = &request.latency_us },
	{ "rotation", "DEGREES", "0, 90, 180 or 270", NUMBER(rotation) },
	{ "brightness", "LEVEL", "the brightness to start with", NUMBER(brightness) },
	{ "invert", NULL, "light the dots of dark pixels", FLAG(INVERT) },
	{ "dither", NULL, "show grey as a pattern of dots", FLAG(DITHER) },
	{ "console", NULL, "let the kernel's console take the display", FLAG(CONSOLE) },
	{ "plain-writes", NULL, "draw with image writes alone", FLAG(PLAIN_WRITES) },
	{ "graphic-write", NULL, "K6: draw with command 18h", FLAG(GRAPHIC_WRITE) },
	{ "graphic-area-write", NULL, "K6: draw with command 1Fh", FLAG(AREA_WRITE) },
	{ "builtin-font", NULL, "K6: send text in pictures as characters", FLAG(BUILTIN_FONT) },
	{ "startup-ms", "MS", "how long it takes to start", NUMBER(startup_ms) },
	{ "allowance-ms", "MS", "the wait when nothing else tells", NUMBER(allowance_ms) },
	{ "byte-time-us", "US", "how long it takes over a byte", NUMBER(byte_time_us) },
	{ "width", "DOTS", "the width of an unlisted model", NUMBER(width) },
	{ "height", "DOTS", "its height", NUMBER(height) },
	{ "memory-width", "DOTS", "GU-7000: the width of its memory", NUMBER(memory_width) },
	{ "keypad", NULL, "its port scans a key matrix", FLAG(KEYPAD) },
	{ "auto-send", NULL, "it sends keys and pin changes unasked", FLAG(AUTO_SEND) },
	{ "poll-interval-ms", "MS", "how often to ask for keys", NUMBER(poll_interval_ms) },
	{ "gpio", NULL, "offer its port as a GPIO chip", FLAG(GPIO_CONTROLLER) },
	{ "input-mask", "MASK", "the pins that are stored as inputs", NUMBER(input_mask) },
	{ }
};

static u32 parse_addresses(const char *text)
{
	char *list = format_text("%s", text), *item;
	u32 mask = 0;

	while ((item = strsep(&list, ","))) {
		char *dash = *item ? strchr(item + 1, '-') : NULL;
		u32 first, last;

		if (dash)
			*dash = '\0';
		first = parse_number("--address", item, 0, ADDRESS_MAX);
		last = dash ? parse_number("--address", dash + 1, first, ADDRESS_MAX) : first;

		for (u32 address = first; address <= last; address++) {
			if (mask & 1U << address)
				die_usage("--address: %u is given twice", address);
			mask |= 1U << address;
		}
	}
	return mask;
}

static void finish_request(void)
{
	static const u32 inputs[] = { TIOCM_CTS, TIOCM_DSR, TIOCM_CD, TIOCM_RI };
	static const u32 outputs[] = { TIOCM_DTR, TIOCM_RTS };

	if (!model)
		die_usage("attach needs --model; see vfdctl attach --help");
	snprintf(request.model, sizeof(request.model), "%s", model);
	/* The driver of release 1.0.0 needs this, and after an upgrade it runs until a reboot. */
	for (char *letter = request.model; *letter; letter++)
		*letter = tolower((unsigned char)*letter);

	if (parity && parse_choice("--parity", parity, "none even"))
		request.settings.flags |= VFD_SET_EVEN_PARITY;
	if (addresses)
		request.settings.addresses = parse_addresses(addresses);

	if (busy)
		request.busy_line |= inputs[parse_choice("--busy", busy, "cts dsr dcd ri")];
	else if (request.busy_line)
		die_usage("--busy-inverted needs --busy");
	if (reset)
		request.reset_line |= outputs[parse_choice("--reset", reset, "dtr rts")];
	else if (request.reset_line)
		die_usage("--reset-inverted needs --reset");
}

static noreturn void die_refused(struct serial_port *port)
{
	int error = errno;

	serial_restore(port);
	if (*request.error)
		die("%s: %.*s", port->path, (int)sizeof(request.error), request.error);
	if (error == ENOTTY || error == EINVAL)
		die("another driver has line discipline %d: unload it and load noritake-vfd",
		    N_NORITAKE_VFD);
	die("%s: cannot attach: %s", port->path, strerror(error));
}

static void pass_warnings_on(const struct serial_port *port)
{
	char *lines = format_text("%.*s", (int)sizeof(request.error), request.error), *line;

	while ((line = strsep(&lines, "\n")))
		if (*line)
			say("%s: warning: %s", port->path, line);
}

static void announce(const struct serial_port *port)
{
	for (struct display **display = displays_chosen(); *display; display++) {
		long long address = sysfs_number((*display)->dir, "address");

		if (!has_word((*display)->port, port->name) &&
		    strcmp((*display)->name, format_text("vfd%u", request.id)))
			continue;

		printf("%s: %s%s is", port->path, (*display)->model_name,
		       address >= 0 ? format_text(" at address %lld", address) : "");
		for (char **path = display_devices(*display); *path; path++)
			if (!strncmp(*path, "/dev/", strlen("/dev/")))
				printf(" %s", *path);
		putchar('\n');
	}
	fflush(stdout);
}

/* They are taken as events, so that none can end the program with the port on loan. */
static int catch_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	/* As under nohup. */
	if (signal(SIGHUP, SIG_DFL) == SIG_IGN)
		signal(SIGHUP, SIG_IGN);
	else
		sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);

	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0)
		die_errno("signalfd");
	return fd;
}

static int attach(char **operands)
{
	struct pollfd events[2] = { [1] = { .fd = catch_signals(), .events = POLLIN } };
	struct serial_port port;

	finish_request();
	serial_open(&port, operands[0]);
	if (request.latency_us == VFD_DEFAULT)
		request.latency_us = port.latency_us;
	port.latency_us = request.latency_us;

	serial_lend(&port);
	if (ioctl(port.fd, VFD_IOC_ATTACH, &request))
		die_refused(&port);
	pass_warnings_on(&port);
	announce(&port);

	events[0].fd = port.fd;
	while (poll(events, ARRAY_SIZE(events), -1) < 0 && errno == EINTR)
		;
	if (events[0].revents)
		die("%s was unplugged or hung up, so its display is gone", port.path);

	if (ioctl(port.fd, VFD_IOC_DETACH))
		die_errno("%s: detaching", port.path);
	serial_restore(&port);
	return EXIT_SUCCESS;
}

static void leave_all_to_the_model(void)
{
	memset(&request.settings, 0xff, sizeof(request.settings));
	request.settings.flags = 0;
	request.settings.addresses = 0;
	request.latency_us = VFD_DEFAULT;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "PORT",
	.summary = "Put a display on a serial port, until this is ended",
	.min_operands = 1,
	.max_operands = 1,
	.options = options,
	.prepare = leave_all_to_the_model,
	.run = attach,
};
