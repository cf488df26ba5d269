/* SPDX-License-Identifier: GPL-2.0 */
/* For drivers/bus/properties.c. The program that links it defines all this. */
#ifndef HOST_LINUX_PROPERTY_H
#define HOST_LINUX_PROPERTY_H

#include <linux/device.h>

const void *device_get_match_data(struct device *dev);
bool device_property_present(struct device *dev, const char *name);
int device_property_count_u32(struct device *dev, const char *name);
int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count);
int device_property_read_string(struct device *dev, const char *name, const char **value);

#define device_property_read_bool	device_property_present
#define device_property_read_u32(dev, name, value) \
	device_property_read_u32_array(dev, name, value, 1)

#endif
