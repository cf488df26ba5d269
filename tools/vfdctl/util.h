/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_UTIL_H
#define VFDCTL_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/param.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(text, first)	__attribute((__format__(__printf__, text, first)))

typedef uint8_t u8;
typedef uint32_t u32;

/* These end the program when memory runs out. */
void *allocate(size_t size);
char *format_text(const char *format, ...) __printf(1, 2);

bool has_word(const char *list, const char *word);

#endif
