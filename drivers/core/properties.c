// SPDX-License-Identifier: GPL-2.0
/* Reads a display's settings from its firmware node. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core/config.h"

static const struct {
	const char *name;
	u32 flag;
} flag_properties[] = {
	{ "noritake,replies", VFD_SET_REPLIES },
	{ "noritake,receive-buffer", VFD_SET_RECEIVE_BUFFER },
	{ "noritake,graphic-write", VFD_SET_GRAPHIC_WRITE },
	{ "noritake,graphic-area-write", VFD_SET_AREA_WRITE },
	{ "noritake,console", VFD_SET_CONSOLE },
	{ "noritake,invert", VFD_SET_INVERT },
	{ "noritake,dither", VFD_SET_DITHER },
	{ "noritake,plain-writes", VFD_SET_PLAIN_WRITES },
};

static int read_number(struct vfd_config *config, struct device *dev, const char *name,
		       u32 *value)
{
	if (device_property_present(dev, name) && device_property_read_u32(dev, name, value))
		return vfd_config_refuse(config, "%s: must be a number", name);
	return 0;
}

static int read_parity(struct vfd_config *config, struct device *dev, u32 *flags)
{
	const struct vfd_model *model = device_get_match_data(dev);
	const char *parity = "";

	if (!device_property_present(dev, "noritake,parity"))
		return 0;

	device_property_read_string(dev, "noritake,parity", &parity);
	if (!strcmp(parity, "even"))
		*flags |= VFD_SET_EVEN_PARITY;
	else if (strcmp(parity, "none"))
		return vfd_config_refuse(config,
					 "noritake,parity: the %s cannot do %.16s; allowed: none%s",
					 model->name, parity,
					 model->features & VFD_PARITY ? " even" : "");
	return 0;
}

int vfd_config_from_properties(struct vfd_config *config, struct device *dev,
			       enum vfd_bus_type bus)
{
	const struct vfd_model *model = device_get_match_data(dev);
	struct vfd_settings settings;
	int i, ret;

	if (!model)
		return dev_err_probe(dev, -ENODEV, "compatible: names no known model\n");

	memset32((u32 *)&settings, VFD_DEFAULT, sizeof(settings) / sizeof(u32));
	settings.flags = 0;
	settings.addresses = 0;
	for (i = 0; i < ARRAY_SIZE(flag_properties); i++)
		if (device_property_read_bool(dev, flag_properties[i].name))
			settings.flags |= flag_properties[i].flag;

	ret = read_parity(config, dev, &settings.flags) ?:
	      read_number(config, dev, "current-speed", &settings.speed) ?:
	      read_number(config, dev, "rotation", &settings.rotation) ?:
	      read_number(config, dev, "default-brightness", &settings.brightness) ?:
	      read_number(config, dev, "noritake,startup-ms", &settings.startup_ms) ?:
	      read_number(config, dev, "noritake,allowance-ms", &settings.allowance_ms) ?:
	      read_number(config, dev, "noritake,byte-time-us", &settings.byte_time_us) ?:
	      vfd_config_init(config, model, bus, &settings);
	if (ret)
		return dev_err_probe(dev, ret, "%s\n", config->error);
	return 0;
}
