/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_CLOCK_H
#define VFDCTL_CLOCK_H

#include <linux/time64.h>
#include <stdint.h>

int64_t now_ms(void);
void sleep_until(int64_t ms);

#endif
