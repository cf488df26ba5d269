// SPDX-License-Identifier: GPL-2.0
/* How to change a driver setting: by an overlay parameter, or by an option of vfdctl attach. */

#include "advice.h"
#include "dip-switches.h"
#include "message.h"
#include "sysfs.h"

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

/* How a GU-3000 must be set to match the driver, and how the driver can match it instead. */
char *advice_dip_switches(const struct display *display)
{
	bool uart = display_is_on_uart(display), dma = display_is_in_dma_mode(display);
	u32 baud = sysfs_number(display->dir, "speed");
	bool even = display_has(display, "options", "even-parity");
	const char *other;

	if (dma)
		other = "for switch 6 off, take dma out of the overlay's parameters";
	else if (!uart)
		other = "for switch 6 on, put dma in the overlay's parameters";
	else if (display->can->features & HAS_STORED_RATE)
		other = "switch 5 gives 38400 baud if off, and 19200 or the stored rate if on";
	else
		other = "switch 5 gives 38400 baud if off, and 19200 if on";

	return format_text("with the power off, set %s; %s",
			   dip_switches(uart, dma, baud, even), other);
}

/* Ends the program if the display is in Graphic DMA mode. @instead may be empty. */
void refuse_dma_mode(const struct display *display, const char *lacks, const char *instead)
{
	const char *leave = "set DIP switch 6 off and take dma out of the overlay's parameters";

	if (display_is_in_dma_mode(display))
		die("%s: Graphic DMA mode has no %s: %s", display->name, lacks,
		    join(instead, ", or ", leave));
}
