/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the simulator core needs from its surroundings, which are either a
 * kernel module or a host program.
 */
#ifndef VSIM_PORT_H
#define VSIM_PORT_H

#ifdef __KERNEL__

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/stdarg.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

#else

#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	unsigned long long

#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#ifndef BIT
#define BIT(n)			(1UL << (n))
#endif
#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(typeof(*(a))))
#ifndef __printf
#define __printf(...)		/* the kernel's build checks the formats */
#endif

#ifndef min
#define min(a, b)	({ int __min_a = (a), __min_b = (b); \
			   __min_a < __min_b ? __min_a : __min_b; })
#define max(a, b)	({ int __max_a = (a), __max_b = (b); \
			   __max_a > __max_b ? __max_a : __max_b; })
#endif

static inline u64 div64_u64(u64 dividend, u64 divisor)
{
	return dividend / divisor;
}

static inline u8 bitrev8(u8 byte)
{
	byte = byte << 4 | byte >> 4;
	byte = (byte & 0x33) << 2 | (byte >> 2 & 0x33);
	return (byte & 0x55) << 1 | (byte >> 1 & 0x55);
}

#endif /* __KERNEL__ */

#endif
