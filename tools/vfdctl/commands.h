/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_COMMANDS_H
#define VFDCTL_COMMANDS_H

#include "options.h"

extern const struct command attach_command;

#endif
