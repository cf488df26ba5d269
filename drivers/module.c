// SPDX-License-Identifier: GPL-2.0
/* Driver for Noritake Itron graphic vacuum fluorescent displays. */

#include <linux/kernel.h>
#include <linux/module.h>

#include "bus/drivers.h"
#include "core/device.h"
#include "front/tty.h"

static const struct vfd_bus_driver *const drivers[] = {
#if IS_ENABLED(CONFIG_SERIAL_DEV_BUS)
	&vfd_serdev_bus,
#endif
#if IS_ENABLED(CONFIG_SPI_MASTER)
	&vfd_spi_bus,
#endif
#if IS_ENABLED(CONFIG_I2C)
	&vfd_i2c_bus,
#endif
#if IS_ENABLED(CONFIG_GPIOLIB)
	&vfd_parallel_bus,
#endif
	&vfd_ldisc_bus,
};

static void vfd_unwind(unsigned int added)
{
	while (added--)
		drivers[added]->remove();
	vfd_term_unregister();
	vfd_class_unregister();
}

static int __init vfd_init(void)
{
	unsigned int i;
	int ret;

	ret = vfd_class_register();
	if (ret)
		return ret;

	ret = vfd_term_register();
	if (ret) {
		vfd_class_unregister();
		return ret;
	}

	for (i = 0; i < ARRAY_SIZE(drivers); i++) {
		ret = drivers[i]->add();
		if (ret) {
			vfd_unwind(i);
			return ret;
		}
	}
	return 0;
}
module_init(vfd_init);

static void __exit vfd_exit(void)
{
	vfd_unwind(ARRAY_SIZE(drivers));
}
module_exit(vfd_exit);

MODULE_AUTHOR("The noritake-vfd project");
MODULE_DESCRIPTION("Noritake Itron graphic vacuum fluorescent displays");
MODULE_LICENSE("GPL");
#ifdef VFD_VERSION
MODULE_VERSION(VFD_VERSION);
#endif
