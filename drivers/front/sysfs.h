/* SPDX-License-Identifier: GPL-2.0 */
/* /sys/class/vfd/vfdN. */
#ifndef VFD_SYSFS_H
#define VFD_SYSFS_H

#include <linux/device.h>

/* One of several files that differ only in a number. */
struct vfd_attribute {
	struct device_attribute attr;
	unsigned int which;
};

static inline unsigned int vfd_attribute_which(struct device_attribute *attr)
{
	return container_of(attr, struct vfd_attribute, attr)->which;
}

#define VFD_ATTR(name, mode, show, store, which) \
	(&(&(struct vfd_attribute){ __ATTR(name, mode, show, store), which })->attr.attr)

extern const struct attribute_group vfd_facts_group;
extern const struct attribute_group vfd_counters_group;
extern const struct attribute_group *vfd_sysfs_groups[];

#endif
