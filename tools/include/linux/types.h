/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_TYPES_H
#define HOST_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

/* Macros, spelt as in sim/core/port.h, so that one file can include both. */
#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	unsigned long long
#define s8	int8_t
#define s16	int16_t
#define s32	int32_t
#define s64	long long

#define fallthrough	__attribute__((__fallthrough__))

#endif
