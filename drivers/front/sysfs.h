/* SPDX-License-Identifier: GPL-2.0 */
/* /sys/class/vfd/vfdN. */
#ifndef VFD_SYSFS_H
#define VFD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *vfd_sysfs_groups[];

#endif
