// SPDX-License-Identifier: GPL-2.0
/* Memory. A run is short, so small results are left for exit() to free. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "message.h"

void *allocate(size_t size)
{
	return calloc(1, size ?: 1) ?: (die("out of memory"), NULL);
}

char *format_text(const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		die("out of memory");
	va_end(args);
	return text;
}
