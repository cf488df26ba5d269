/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_COMMANDS_H
#define VFDCTL_COMMANDS_H

#include "options.h"

extern const struct command setup_command;
extern const struct command attach_command;
extern const struct command list_command;
extern const struct command pattern_command;
extern const struct command show_command;
extern const struct command screenshot_command;
extern const struct command scroll_command;
extern const struct command stop_command;
extern const struct command macro_command;
extern const struct command splash_command;
extern const struct command eeprom_command;
extern const struct command set_command;
extern const struct command console_command;
extern const struct command doctor_command;

#endif
