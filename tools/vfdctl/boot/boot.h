/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_BOOT_H
#define VFDCTL_BOOT_BOOT_H

#include "boot/lines.h"
#include "boot/overlay.h"
#include "proto/model.h"

/**
 * struct parameter - one word of a dtoverlay or dtparam line
 * @next: for the same overlay, or for the board
 * @line: where it is
 * @word: all of it
 * @name: the part before '='
 * @value: the part behind it, or NULL
 * @bad: the overlay needs a number there
 */
struct parameter {
	struct parameter *next;
	const struct line *line;
	const char *word;
	const char *name;
	const char *value;
	bool bad;
};

/**
 * struct overlay - a dtoverlay line, with the dtparam lines that continue it
 * @next: in the order of loading
 * @line: that line
 * @name: as written there
 * @path: its file
 * @fdt: that file with the parameters applied; NULL if it is missing or damaged
 * @parameters: in their order
 */
struct overlay {
	struct overlay *next;
	const struct line *line;
	const char *name;
	const char *path;
	void *fdt;
	struct parameter *parameters;
};

/**
 * struct boot - what the firmware makes of a card
 * @card: that card
 * @lines: its config.txt
 * @assumed: the doubtful filters that are taken to apply, or ""
 * @os_prefix: what goes before the names of the system's files
 * @overlay_prefix: what goes before an overlay's name, @os_prefix included
 * @cmdline: the kernel's command line
 * @overlays: all that are loaded
 * @parameters: the board's own
 */
struct boot {
	struct card *card;
	struct lines lines;
	const char *assumed;
	const char *os_prefix;
	const char *overlay_prefix;
	struct boot_file *cmdline;
	struct overlay *overlays;
	struct parameter *parameters;
};

/**
 * struct seat - where a display is connected
 * @bus: its bus
 * @port: the alias of its controller; "" for the parallel bus
 * @number: its chip select, I2C address or strobe; 0 on a UART
 */
struct seat {
	enum vfd_bus_type bus;
	const char *port;
	u32 number;
};

struct boot *boot_read(struct card *card, const char *assumed);
const struct line *boot_setting(const struct boot *boot, const char *key);
bool boot_enables(const struct boot *boot, const char *key);
bool boot_parameter_is_on(const struct boot *boot, const char *names);
const struct overlay *boot_loads(const struct boot *boot, const char *prefix,
				 const struct overlay *before);
struct overlay *boot_overlay(const struct boot *boot, const char *text);
struct parameter *parameter_add(struct parameter **list, const char *word);
const struct parameter *parameter_find(const struct parameter *list, const char *names);

/* display.c */
bool display_seat(const struct overlay *display, struct seat *seat);
int display_node(const void *fdt, int *fragment);

/* cmdline.c */
const char *cmdline_console(const struct boot *boot, const char *port, const char *from,
			    size_t *len);

#endif
