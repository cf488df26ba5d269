/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_BITOPS_H
#define HOST_LINUX_BITOPS_H

#include <linux/bits.h>
#include <linux/types.h>

#define BITS_PER_TYPE(type)	(8 * sizeof(type))

#define hweight8(word)		__builtin_popcount((u8)(word))
#define hweight32(word)		__builtin_popcount(word)
#define hweight64(word)		__builtin_popcountll(word)
#define __ffs(word)		((unsigned int)__builtin_ctzl(word))
#define __ffs64(word)		((unsigned int)__builtin_ctzll(word))
#define __fls(word)		(63U - __builtin_clzll(word))

static inline int fls64(u64 word)
{
	return word ? __fls(word) + 1 : 0;
}

#define fls(word)		fls64((u32)(word))

#endif
