/* SPDX-License-Identifier: GPL-2.0 */
/* For drivers/bus/properties.c. The program that links it defines all this. */
#ifndef HOST_LINUX_DEVICE_H
#define HOST_LINUX_DEVICE_H

#include <linux/errno.h>
#include <linux/kernel.h>

struct device;

__printf(3, 4) int dev_err_probe(struct device *dev, int error, const char *format, ...);

#endif
