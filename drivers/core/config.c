// SPDX-License-Identifier: GPL-2.0
/* A display's settings, checked against what its model can do. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/stdarg.h>

#include "core/config.h"
#include "proto/protocol.h"

#define VFD_ALLOWANCE_MS	1000
#define VFD_STARTUP_MAX_MS	60000
#define VFD_BYTE_TIME_MAX_US	10000

#define VFD_SET_ALL		(2 * VFD_SET_GPIO_CONTROLLER - 1)

static const char *const bus_names[] = {
	[VFD_BUS_UART] = "UART",
	[VFD_BUS_SPI] = "SPI",
	[VFD_BUS_I2C] = "I2C",
	[VFD_BUS_PARALLEL] = "parallel",
};

int vfd_config_refuse(struct vfd_config *config, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vscnprintf(config->error, sizeof(config->error), format, args);
	va_end(args);
	return -EINVAL;
}

static int check_bus(struct vfd_config *config)
{
	const struct vfd_model *model = &config->model;
	char list[32];
	int i, len = 0;

	if (model->buses & BIT(config->bus))
		return 0;

	for (i = 0; i < ARRAY_SIZE(bus_names); i++)
		if (model->buses & BIT(i))
			len += scnprintf(list + len, sizeof(list) - len, " %s", bus_names[i]);

	return vfd_config_refuse(config, "compatible: the %s has no %s bus; it has:%s",
				 model->name, bus_names[config->bus], list);
}

static int check_speed(struct vfd_config *config)
{
	const struct vfd_model *model = &config->model;
	u32 *speed = &config->settings.speed;
	char list[VFD_MAX_BAUDS * 8];
	int i, len = 0;

	if (*speed == VFD_DEFAULT)
		*speed = model->factory_baud;

	for (i = 0; i < VFD_MAX_BAUDS && model->bauds[i]; i++) {
		if (model->bauds[i] == *speed)
			return 0;
		len += scnprintf(list + len, sizeof(list) - len, " %u", model->bauds[i]);
	}
	return vfd_config_refuse(config, "current-speed: the %s cannot do %u; allowed:%s",
				 model->name, *speed, list);
}

static int check_flags(struct vfd_config *config)
{
	struct vfd_model *model = &config->model;
	u32 flags = config->settings.flags;
	u32 writes = flags & (VFD_SET_GRAPHIC_WRITE | VFD_SET_AREA_WRITE);

	if (flags & ~VFD_SET_ALL)
		return vfd_config_refuse(config, "unknown flags %#lx", flags & ~VFD_SET_ALL);
	if (flags & VFD_SET_EVEN_PARITY && !(model->features & VFD_PARITY))
		return vfd_config_refuse(config,
					 "noritake,parity: the %s cannot do even; allowed: none",
					 model->name);
	if (flags & VFD_SET_REPLIES &&
	    (!(model->features & VFD_REPLIES) || config->bus == VFD_BUS_PARALLEL))
		return vfd_config_refuse(config, "noritake,replies: the %s has no output on %s",
					 model->name, bus_names[config->bus]);
	if (flags & VFD_SET_RECEIVE_BUFFER && config->bus == VFD_BUS_PARALLEL)
		return vfd_config_refuse(config,
					 "noritake,receive-buffer: the parallel port has none");
	if (flags & VFD_SET_RECEIVE_BUFFER && !model->buffer &&
	    !(model->features & VFD_BUFFER_OPTIONAL))
		return vfd_config_refuse(config, "noritake,receive-buffer: the %s has none",
					 model->name);
	if (writes && model->protocol != &vfd_k6_protocol)
		return vfd_config_refuse(config, "noritake,graphic-%swrite: the %s is no K6 module",
					 flags & VFD_SET_AREA_WRITE ? "area-" : "", model->name);
	if (writes == (VFD_SET_GRAPHIC_WRITE | VFD_SET_AREA_WRITE))
		return vfd_config_refuse(config,
					 "noritake,graphic-write excludes noritake,graphic-area-write");
	return 0;
}

static void adjust_model(struct vfd_config *config)
{
	struct vfd_model *model = &config->model;
	u32 flags = config->settings.flags;

	model->byte_us = config->settings.byte_time_us;

	if (flags & VFD_SET_RECEIVE_BUFFER && !model->buffer)
		model->buffer = VFD_K6_BUFFER;
	if (!model->buffer)
		model->features |= VFD_BUSY_UNTIL_IDLE;
	if (flags & VFD_SET_GRAPHIC_WRITE)
		model->features &= ~VFD_K6_AREA_WRITE;
	if (flags & VFD_SET_AREA_WRITE)
		model->features |= VFD_K6_AREA_WRITE;
}

static int check_number(struct vfd_config *config, const char *name, u32 *value,
			u32 fallback, u32 min, u32 max)
{
	if (*value == VFD_DEFAULT)
		*value = fallback;
	else if (*value < min || *value > max)
		return vfd_config_refuse(config, "%s: %u is out of range; allowed: %u to %u",
					 name, *value, min, max);
	return 0;
}

/* Without a busy line, nothing tells when the EEPROM check and macro 0 are over. */
static u32 worst_startup_ms(const struct vfd_config *config)
{
	const struct vfd_model *model = &config->model;
	bool macro = model->features & VFD_MACROS && model->protocol == &vfd_k6_protocol;

	return model->startup_ms + model->eeprom_check_ms +
	       (macro ? config->settings.allowance_ms : 0);
}

static int check_numbers(struct vfd_config *config)
{
	struct vfd_settings *settings = &config->settings;
	const struct vfd_model *model = &config->model;
	u32 max_level = model->protocol->max_level;
	int i;

	for (i = 0; i < ARRAY_SIZE(settings->reserved); i++)
		if (settings->reserved[i] != VFD_DEFAULT)
			return vfd_config_refuse(config, "a setting is newer than this driver");

	if (settings->rotation == VFD_DEFAULT)
		settings->rotation = 0;
	if (settings->rotation % 90 || settings->rotation > 270)
		return vfd_config_refuse(config, "rotation: cannot do %u; allowed: 0 90 180 270",
					 settings->rotation);

	return check_number(config, "default-brightness", &settings->brightness,
			    max_level, 0, max_level) ?:
	       check_number(config, "noritake,byte-time-us", &settings->byte_time_us,
			    model->byte_us, 1, VFD_BYTE_TIME_MAX_US) ?:
	       check_number(config, "noritake,allowance-ms", &settings->allowance_ms,
			    VFD_ALLOWANCE_MS, 0, VFD_ALLOWANCE_MAX_MS) ?:
	       check_number(config, "noritake,startup-ms", &settings->startup_ms,
			    worst_startup_ms(config), model->startup_ms, VFD_STARTUP_MAX_MS);
}

/**
 * vfd_config_init() - check settings and fill in the defaults
 * @config: the result
 * @model: the module
 * @bus: what it is wired to
 * @settings: what the user gave
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_config_init(struct vfd_config *config, const struct vfd_model *model,
		    enum vfd_bus_type bus, const struct vfd_settings *settings)
{
	int ret;

	*config = (struct vfd_config){ .model = *model, .bus = bus, .settings = *settings };

	ret = check_bus(config) ?: check_speed(config) ?: check_flags(config) ?:
	      check_numbers(config);
	if (ret)
		return ret;

	adjust_model(config);
	return 0;
}
