// SPDX-License-Identifier: GPL-2.0
/* How to change a driver setting: by an overlay parameter, or by an option of vfdctl attach. */

#include "advice.h"

static char *advice(const struct display *display, const char *verb, const char *preposition,
		    const char *parameter, const char *option)
{
	if (display->port)
		return format_text("%s %s %s vfdctl attach", verb, option, preposition);
	return format_text("%s %s %s the overlay's parameters", verb, parameter, preposition);
}

char *advice_add(const struct display *display, const char *parameter, const char *option)
{
	return advice(display, "put", "in", parameter, option);
}

char *advice_remove(const struct display *display, const char *parameter, const char *option)
{
	return advice(display, "take", "out of", parameter, option);
}
