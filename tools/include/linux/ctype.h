/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_CTYPE_H
#define HOST_LINUX_CTYPE_H

/* The GNU C library's functions also take a negative char, as the kernel's do. */
#include <ctype.h>

#endif
