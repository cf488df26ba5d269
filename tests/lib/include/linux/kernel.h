/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_KERNEL_H
#define HOST_LINUX_KERNEL_H

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(typeof(*(a))))
#define container_of(ptr, type, member)	((type *)((char *)(ptr) - offsetof(type, member)))

#define hex_asc_upper_lo(byte)	("0123456789ABCDEF"[(byte) & 0x0f])
#define hex_asc_upper_hi(byte)	hex_asc_upper_lo((byte) >> 4)

#endif
