/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_MATH_H
#define HOST_LINUX_MATH_H

#include <stdlib.h>

#define DIV_ROUND_UP(n, d)	({ typeof(d) __d = (d); ((n) + __d - 1) / __d; })
#define round_up(n, step)	((((n) - 1) | ((step) - 1)) + 1)
#define round_down(n, step)	((n) & ~((step) - 1))

#endif
