/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_MESSAGE_H
#define VFDCTL_MESSAGE_H

#include <stdnoreturn.h>

#include "util.h"

#define EXIT_USAGE	2

void say(const char *format, ...) __printf(1, 2);
noreturn void die(const char *format, ...) __printf(1, 2);
noreturn void die_errno(const char *format, ...) __printf(1, 2);
noreturn void die_usage(const char *format, ...) __printf(1, 2);

#endif
