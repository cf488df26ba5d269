/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_BUG_H
#define HOST_LINUX_BUG_H

#include <assert.h>
#include <linux/types.h>

/* What would be a splat in the kernel ends the program. */
#define WARN_ON_ONCE(condition)	({ bool __warn = (condition); assert(!__warn); __warn; })

#endif
