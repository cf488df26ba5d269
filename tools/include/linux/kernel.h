/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_KERNEL_H
#define HOST_LINUX_KERNEL_H

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <stdarg.h>
#include <stdio.h>

#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(typeof(*(a))))
#define container_of(ptr, type, member)	((type *)((char *)(ptr) - offsetof(type, member)))

#define hex_asc_upper_lo(byte)	("0123456789ABCDEF"[(byte) & 0x0f])
#define hex_asc_upper_hi(byte)	hex_asc_upper_lo((byte) >> 4)

/* Unlike vsnprintf(), these return the length that was stored. */
static inline int vscnprintf(char *text, size_t size, const char *format, va_list args)
{
	return size ? min_t(size_t, vsnprintf(text, size, format, args), size - 1) : 0;
}

static inline __printf(3, 4) int scnprintf(char *text, size_t size, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vscnprintf(text, size, format, args);
	va_end(args);
	return len;
}

#endif
