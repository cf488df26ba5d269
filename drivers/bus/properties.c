// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a display's settings from its firmware node. The check of the boot files
 * builds this file too, against the stand-in headers of tools/include.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/properties.h"
#include "proto/label.h"

static int read_number(struct vfd_config *config, struct device *dev, const char *name,
		       u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value))
		return vfd_config_refuse(config, "%s: must be a number", name);
	if (*value == VFD_DEFAULT)
		return vfd_config_refuse(config, "%s: %u is out of range", name, *value);
	return 0;
}

static int read_parity(struct vfd_config *config, struct device *dev,
		       const struct vfd_model *model, u32 *flags)
{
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

static int read_addresses(struct vfd_config *config, struct device *dev, u32 *addresses)
{
	static const char name[] = "noritake,addresses";
	int i, count = device_property_count_u32(dev, name);
	u32 list[VFD_MAX_ADDRESS + 1];

	*addresses = 0;
	if (!device_property_present(dev, name))
		return 0;
	if (count < 1 || count > ARRAY_SIZE(list) ||
	    device_property_read_u32_array(dev, name, list, count))
		return vfd_config_refuse(config, "%s: must be a list of 1 to %zu numbers",
					 name, ARRAY_SIZE(list));

	for (i = 0; i < count; i++) {
		if (list[i] > VFD_MAX_ADDRESS)
			return vfd_config_refuse(config,
						 "%s: %u is out of range; allowed: 1 to %u, and 0 for all",
						 name, list[i], VFD_MAX_ADDRESS);
		if (*addresses & BIT(list[i]))
			return vfd_config_refuse(config, "%s: %u is repeated", name, list[i]);
		*addresses |= BIT(list[i]);
	}
	return 0;
}

static int read_model(struct vfd_config *config, struct device *dev, struct vfd_model *model)
{
	const char *listed = device_get_match_data(dev), *label = NULL;

	device_property_read_string(dev, "noritake,part-number", &label);
	if (listed && label)
		return vfd_config_refuse(config,
					 "noritake,part-number: not with the compatible of the %s; name the model once",
					 listed);
	if (!listed && !label)
		return vfd_config_refuse(config,
					 "compatible: no known model was chosen; name one on the dtoverlay line, such as model=GU128X64D-7003C");

	return vfd_model_from_label(model, listed ?: label, config->error, sizeof(config->error));
}

int vfd_config_from_properties(struct vfd_config *config, struct device *dev,
			       enum vfd_bus_type bus)
{
	struct vfd_settings settings;
	struct vfd_model model;
	int i, ret;

	memset32((u32 *)&settings, VFD_DEFAULT, sizeof(settings) / sizeof(u32));
	settings.flags = 0;
	for (i = 0; i < BITS_PER_TYPE(settings.flags); i++) {
		const char *name = vfd_flag_property(BIT(i));

		if (name && device_property_read_bool(dev, name))
			settings.flags |= BIT(i);
	}

	ret = read_model(config, dev, &model) ?:
	      read_parity(config, dev, &model, &settings.flags) ?:
	      read_number(config, dev, "current-speed", &settings.speed) ?:
	      read_number(config, dev, "rotation", &settings.rotation) ?:
	      read_number(config, dev, "default-brightness", &settings.brightness) ?:
	      read_number(config, dev, "noritake,startup-ms", &settings.startup_ms) ?:
	      read_number(config, dev, "noritake,allowance-ms", &settings.allowance_ms) ?:
	      read_number(config, dev, "noritake,byte-time-us", &settings.byte_time_us) ?:
	      read_number(config, dev, "noritake,width", &settings.width) ?:
	      read_number(config, dev, "noritake,height", &settings.height) ?:
	      read_number(config, dev, "noritake,memory-width", &settings.memory_width) ?:
	      read_number(config, dev, "noritake,input-mask", &settings.input_mask) ?:
	      read_number(config, dev, "poll-interval", &settings.poll_interval_ms) ?:
	      read_addresses(config, dev, &settings.addresses) ?:
	      vfd_config_init(config, &model, bus, &settings);
	if (ret)
		return dev_err_probe(dev, ret, "%s\n", config->error);
	return 0;
}
