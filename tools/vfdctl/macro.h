/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_MACRO_H
#define VFDCTL_MACRO_H

#include "bytes.h"
#include "display.h"

/* Its length is one byte. */
#define MACRO_LEN_MAX	255

/**
 * struct macro - commands to store
 * @number: from 0, which runs at power-on
 * @source: where they come from, for messages
 * @body: the commands
 */
struct macro {
	unsigned int number;
	const char *source;
	struct bytes body;
};

void macros_need(const struct display *display, const char *what);
void macro_read(struct macro *macro, const struct display *display);
void macros_store(const struct display *display, const struct macro *macros, size_t count,
		  bool erase);

#endif
