/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_STRING_H
#define HOST_LINUX_STRING_H

#include <stdint.h>
#include <string.h>

static inline void *memchr_inv(const void *start, int byte, size_t len)
{
	const unsigned char *at = start;

	for (; len; len--, at++)
		if (*at != (unsigned char)byte)
			return (void *)at;
	return NULL;
}

static inline void memset32(uint32_t *words, uint32_t value, size_t count)
{
	while (count--)
		words[count] = value;
}

#endif
