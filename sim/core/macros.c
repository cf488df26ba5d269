// SPDX-License-Identifier: GPL-2.0
/* The macro store in the EEPROM. */
#include "module.h"

static void macro_remove(struct vsim_macros *macros, unsigned int number)
{
	unsigned int start = macros->start[number], len = macros->len[number];

	memmove(macros->data + start, macros->data + start + len, macros->used - start - len);
	for (int i = 0; i < VSIM_MACROS; i++)
		if (macros->start[i] > start)
			macros->start[i] -= len;
	macros->used -= len;
}

/* Replaces a macro by @len erased bytes, or returns NULL if they do not fit. */
u8 *vsim_macro_reserve(struct vsim_macros *macros, unsigned int number, unsigned int len,
		       unsigned int capacity)
{
	u8 *data;

	if (macros->used - macros->len[number] + len > capacity)
		return NULL;

	macro_remove(macros, number);
	data = macros->data + macros->used;
	macros->start[number] = len ? macros->used : 0;
	macros->len[number] = len;
	macros->used += len;
	memset(data, 0xff, len);
	return data;
}

void vsim_macro_put(struct vsim *sim, u8 byte)
{
	if (sim->macro_cursor)
		*sim->macro_cursor++ = byte;
}

void vsim_macros_erase(struct vsim_macros *macros)
{
	memset(macros, 0, sizeof(*macros));
}
