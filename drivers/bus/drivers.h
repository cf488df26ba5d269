/* SPDX-License-Identifier: GPL-2.0 */
/* The bus drivers. One whose bus the kernel lacks is left out of the module. */
#ifndef VFD_BUS_DRIVERS_H
#define VFD_BUS_DRIVERS_H

/**
 * struct vfd_bus_driver - one way for displays to appear
 * @add: registers it
 * @remove: unregisters it, and so removes its displays
 */
struct vfd_bus_driver {
	int (*add)(void);
	void (*remove)(void);
};

extern const struct vfd_bus_driver vfd_serdev_bus;
extern const struct vfd_bus_driver vfd_spi_bus;
extern const struct vfd_bus_driver vfd_i2c_bus;
extern const struct vfd_bus_driver vfd_parallel_bus;
extern const struct vfd_bus_driver vfd_ldisc_bus;

#endif
