/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_UTIL_H
#define VFDCTL_UTIL_H

#include <linux/kernel.h>
#include <sys/param.h>

/* These end the program when memory runs out. */
void *allocate(size_t size);
char *format_text(const char *format, ...) __printf(1, 2);

bool has_word(const char *list, const char *word);
bool starts_with(const char *text, const char *prefix);
char *join(const char *list, const char *separator, const char *item);

#endif
