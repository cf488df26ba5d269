/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_COMPILER_H
#define HOST_LINUX_COMPILER_H

/* sim/core/port.h has an empty one. */
#undef __printf
#define __printf(text, first)	__attribute((__format__(__printf__, text, first)))

#endif
