/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_SYSFS_H
#define VFDCTL_SYSFS_H

#include "util.h"

/* Each gives NULL, or -1, if there is no such file. */
char *sysfs_text(const char *dir, const char *name);
long long sysfs_number(const char *dir, const char *name);
char *sysfs_target(const char *dir, const char *name);

char **sysfs_list(const char *dir, const char *pattern);

/* Gives NULL if this user may not read it. A line begins with its level, such as <3>. */
char *kernel_log(void);

#endif
