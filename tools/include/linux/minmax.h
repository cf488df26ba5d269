/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_MINMAX_H
#define HOST_LINUX_MINMAX_H

/* The simulator's own, from sim/core/port.h, work in int. */
#undef min
#undef max

#define min(a, b)	({ __auto_type __min_a = (a); __auto_type __min_b = (b); \
			   __min_a < __min_b ? __min_a : __min_b; })
#define max(a, b)	({ __auto_type __max_a = (a); __auto_type __max_b = (b); \
			   __max_a > __max_b ? __max_a : __max_b; })
#define swap(a, b)	({ __auto_type __one = &(a); __auto_type __other = &(b); \
			   __auto_type __was = *__one; *__one = *__other; *__other = __was; })

#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(n, low, high)	min(max(n, low), high)

#endif
