/* SPDX-License-Identifier: GPL-2.0 */
/* A display's settings, checked against what its model can do. */
#ifndef VFD_CONFIG_H
#define VFD_CONFIG_H

#include <linux/bitops.h>
#include <linux/compiler.h>

#include "proto/family.h"
#include "uapi/noritake-vfd.h"

#define VFD_ALLOWANCE_MAX_MS	600000

/* The flags that only one family takes; see &vfd_family.flags. */
#define VFD_FAMILY_FLAGS	(VFD_SET_GRAPHIC_WRITE | VFD_SET_AREA_WRITE | VFD_SET_WEB_MODE | \
				 VFD_SET_BUILTIN_FONT | VFD_SET_GRAPHIC_DMA)

/**
 * struct vfd_config - a display's settings
 * @model: its row, adjusted to how the module is set up
 * @bus: what it is wired to
 * @settings: with a value in place of each VFD_DEFAULT
 * @check: how the module is checked; none unless its output is wired
 * @error: why the settings were refused
 */
struct vfd_config {
	struct vfd_model model;
	enum vfd_bus_type bus;
	struct vfd_settings settings;
	enum vfd_check check;
	char error[VFD_ERROR_MAX];
};

static inline unsigned int vfd_config_displays(const struct vfd_config *config)
{
	return hweight32(config->settings.addresses) ?: 1;
}

const char *vfd_flag_property(u32 flag);
__printf(2, 3) int vfd_config_refuse(struct vfd_config *config, const char *format, ...);
int vfd_config_init(struct vfd_config *config, const struct vfd_model *model,
		    enum vfd_bus_type bus, const struct vfd_settings *settings);

#endif
