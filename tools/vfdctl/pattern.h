/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_PATTERN_H
#define VFDCTL_PATTERN_H

#include "display.h"

void pattern_show(const struct display *display, const char *name);

#endif
