// SPDX-License-Identifier: GPL-2.0
/* The consoles on the kernel's command line. */

#include <string.h>

#include "boot/boot.h"

/* The firmware turns serial0 into the port on GPIO 14 and 15, or on a Pi 5 the debug port. */
static const char *names_of(const struct boot *boot, const char *port)
{
	const char *own = format_text("ttyAMA%s", port + strlen("uart"));
	bool pi5 = boot->card->board->generation == 5 ||
		   (!boot->card->board->generation && boot_loads(boot, "noritake-uart-pi5", NULL));

	if (!strcmp(port, "uart1") && !pi5)
		return "ttyS0 serial0";
	if (strcmp(port, "uart0"))
		return own;
	if (pi5 && !boot_enables(boot, "enable_uart") &&
	    !boot_parameter_is_on(boot, "uart0_console"))
		return own;
	return join(own, " ", "serial0");
}

/*
 * Returns the next word from @from on that puts a console on the UART @port, and its length
 * in @len; or NULL. @from lies in the first line, since the firmware reads no other.
 */
const char *cmdline_console(const struct boot *boot, const char *port, const char *from,
			    size_t *len)
{
	if (from && starts_with(from, BYTE_ORDER_MARK))
		from += strlen(BYTE_ORDER_MARK);

	for (const char *word = from; word && *word && *word != '\n'; word += *len ?: 1) {
		const char *name;

		*len = strcspn(word, " \t\r\n");
		if (!starts_with(word, "console=") && !starts_with(word, "kgdboc="))
			continue;
		name = strchr(word, '=') + 1;
		if (has_word(names_of(boot, port),
			     format_text("%.*s", (int)strcspn(name, ", \t\r\n"), name)))
			return word;
	}
	return NULL;
}
