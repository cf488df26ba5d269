// SPDX-License-Identifier: GPL-2.0
/* Memory and strings. A run is short, so small results are left for exit() to free. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

/* Whether @word is in the space-separated @list, which may be NULL. */
bool has_word(const char *list, const char *word)
{
	return list && strstr(format_text(" %s ", list), format_text(" %s ", word));
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Adds @item to @list. Either may be empty, and then needs no @separator. */
char *join(const char *list, const char *separator, const char *item)
{
	return format_text("%s%s%s", list, *list && *item ? separator : "", item);
}
