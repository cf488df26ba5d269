// SPDX-License-Identifier: GPL-2.0
/* A display's settings, checked against what its model can do. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/stdarg.h>

#include "proto/config.h"

#define VFD_ALLOWANCE_MS	1000
#define VFD_STARTUP_MAX_MS	60000
#define VFD_BYTE_TIME_MAX_US	10000
#define VFD_POLL_MS		50
#define VFD_POLL_MIN_MS		10
#define VFD_POLL_MAX_MS		1000

#define VFD_MAX_MEMORY_WIDTH	1024

#define VFD_SET_ALL		(2 * VFD_SET_GRAPHIC_DMA - 1)

static const char *const bus_names[] = {
	[VFD_BUS_UART] = "UART",
	[VFD_BUS_SPI] = "SPI",
	[VFD_BUS_I2C] = "I2C",
	[VFD_BUS_PARALLEL] = "parallel",
};

/**
 * struct flag_rule - when a flag may be set
 * @flag: its VFD_SET_* bit
 * @property: its name in the device tree
 * @feature: the model needs this, if it is not 0
 * @buses: a bit for each bus on which it cannot work
 * @needs: flags that must be set too
 * @excludes: flags that must not
 * @because: why not
 */
struct flag_rule {
	u32 flag;
	const char *property;
	u32 feature;
	u8 buses;
	u32 needs;
	u32 excludes;
	const char *because;
};

static const struct flag_rule flag_rules[] = {
	{ VFD_SET_REPLIES, "noritake,replies", .feature = VFD_REPLIES,
	  .buses = VFD_PARALLEL, .because = "it carries nothing back" },
	{ VFD_SET_RECEIVE_BUFFER, "noritake,receive-buffer",
	  .buses = VFD_PARALLEL, .because = "it has no buffer" },
	{ VFD_SET_GRAPHIC_WRITE, "noritake,graphic-write",
	  .excludes = VFD_SET_AREA_WRITE, .because = "each chooses the command to draw with" },
	{ VFD_SET_AREA_WRITE, "noritake,graphic-area-write" },
	{ VFD_SET_BUILTIN_FONT, "noritake,builtin-font" },
	{ VFD_SET_GRAPHIC_DMA, "noritake,graphic-dma", .buses = (u8)~VFD_PARALLEL,
	  .because = "that mode has only the parallel port" },
	{ VFD_SET_CONSOLE, "noritake,console" },
	{ VFD_SET_INVERT, "noritake,invert" },
	{ VFD_SET_DITHER, "noritake,dither" },
	{ VFD_SET_PLAIN_WRITES, "noritake,plain-writes" },
	{ VFD_SET_PACKET_MODE, "noritake,packet-mode", .feature = VFD_PACKETS,
	  .buses = VFD_PARALLEL, .needs = VFD_SET_REPLIES,
	  .because = "it carries nothing back" },
	{ VFD_SET_WEB_MODE, "noritake,web-mode" },
	{ VFD_SET_AUTO_SEND, "noritake,auto-send", .feature = VFD_IO_PORT,
	  .buses = (u8)~VFD_UART, .needs = VFD_SET_REPLIES,
	  .because = "only a UART lets the module speak unasked" },
	{ VFD_SET_KEYPAD, "noritake,keypad", .feature = VFD_IO_PORT,
	  .buses = VFD_PARALLEL, .needs = VFD_SET_REPLIES,
	  .excludes = VFD_SET_GPIO_CONTROLLER, .because = "both use the eight I/O lines" },
	{ VFD_SET_GPIO_CONTROLLER, "gpio-controller", .feature = VFD_IO_PORT,
	  .buses = VFD_PARALLEL, .because = "both use the eight I/O lines" },
};

/**
 * vfd_flag_property() - get the name of a flag in the device tree
 * @flag: one VFD_SET_* bit
 *
 * Return: its boolean property, or NULL.
 */
const char *vfd_flag_property(u32 flag)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(flag_rules); i++)
		if (flag_rules[i].flag == flag)
			return flag_rules[i].property;
	return NULL;
}

/**
 * vfd_config_refuse() - record why settings are refused
 * @config: gets the reason in @config->error
 * @format: of the reason, as for printf()
 * @...: its arguments
 *
 * Return: -EINVAL.
 */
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

static int check_flag(struct vfd_config *config, const struct flag_rule *rule)
{
	const struct vfd_model *model = &config->model;
	u32 flags = config->settings.flags;

	if (rule->feature & ~model->features ||
	    rule->flag & VFD_FAMILY_FLAGS & ~model->family->flags)
		return vfd_config_refuse(config, "%s: the %s lacks that", rule->property,
					 model->name);
	if (rule->buses & BIT(config->bus))
		return vfd_config_refuse(config, "%s: not with the %s bus: %s", rule->property,
					 bus_names[config->bus], rule->because);
	if (rule->excludes & flags)
		return vfd_config_refuse(config, "%s: not with %s: %s", rule->property,
					 vfd_flag_property(rule->excludes), rule->because);
	if (rule->needs & ~flags)
		return vfd_config_refuse(config, "%s: needs %s", rule->property,
					 vfd_flag_property(rule->needs));
	return 0;
}

static int check_flags(struct vfd_config *config)
{
	struct vfd_model *model = &config->model;
	u32 flags = config->settings.flags;
	int i;

	if (flags & ~VFD_SET_ALL)
		return vfd_config_refuse(config, "unknown flags %#lx", flags & ~VFD_SET_ALL);
	if (flags & VFD_SET_EVEN_PARITY && !(model->features & VFD_PARITY))
		return vfd_config_refuse(config,
					 "noritake,parity: the %s cannot do even; allowed: none",
					 model->name);
	if (flags & VFD_SET_RECEIVE_BUFFER && !model->buffer &&
	    !(model->features & VFD_BUFFER_OPTIONAL))
		return vfd_config_refuse(config, "noritake,receive-buffer: the %s has none",
					 model->name);
	if (config->settings.addresses && !(model->features & VFD_ADDRESSES))
		return vfd_config_refuse(config, "noritake,addresses: the %s has no address",
					 model->name);

	for (i = 0; i < ARRAY_SIZE(flag_rules); i++)
		if (flags & flag_rules[i].flag && check_flag(config, &flag_rules[i]))
			return -EINVAL;
	return 0;
}

static void adjust_model(struct vfd_config *config)
{
	struct vfd_model *model = &config->model;
	u32 flags = config->settings.flags;

	model->byte_us = config->settings.byte_time_us;
	model->width = config->settings.width;
	model->height = config->settings.height;
	model->memory_width = config->settings.memory_width;

	/* Such a module is restarted by a command, whose time comes from the model. */
	if (!(model->features & VFD_RESET_PIN))
		model->startup_ms = config->settings.startup_ms;

	if (model->family->configure)
		model->family->configure(model, flags);
	if (!model->buffer)
		model->features |= VFD_BUSY_UNTIL_IDLE;
	if (flags & VFD_SET_REPLIES)
		config->check = model->family->check;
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

/* Returns how long to wait for the EEPROM check and macro 0, if no busy line tells their end. */
static u32 worst_startup_ms(const struct vfd_config *config)
{
	const struct vfd_model *model = &config->model;
	bool macro = model->features & VFD_MACROS && model->family->boot_macro_blocks;

	return model->startup_ms + model->eeprom_check_ms +
	       (macro ? config->settings.allowance_ms : 0);
}

/* Checks the size. Of an unlisted one, no more memory is counted on than the glass shows. */
static int check_size(struct vfd_config *config)
{
	struct vfd_settings *settings = &config->settings;
	struct vfd_model *model = &config->model;
	bool listed = settings->width == VFD_DEFAULT && settings->height == VFD_DEFAULT;
	u32 max_width = model->family->max_width;
	int ret;

	if (model->family->fixed_size && (!listed || settings->memory_width != VFD_DEFAULT))
		return vfd_config_refuse(config,
					 "noritake,%s: the size of the %s is fixed; give the part number of your module",
					 settings->width != VFD_DEFAULT ? "width" :
					 listed ? "memory-width" : "height", model->name);

	ret = check_number(config, "noritake,width", &settings->width, model->width,
			   VFD_MIN_WIDTH, max_width ? max_width : model->width) ?:
	      check_number(config, "noritake,height", &settings->height, model->height,
			   8, max_width ? VFD_MAX_HEIGHT : model->height);
	if (ret)
		return ret;
	if (settings->height % 8)
		return vfd_config_refuse(config, "noritake,height: %u is no multiple of 8",
					 settings->height);

	if (settings->memory_width != VFD_DEFAULT)
		model->features &= ~VFD_MEMORY_UNKNOWN;
	else if (model->memory_width && !listed)
		model->features |= VFD_MEMORY_UNKNOWN;

	if (model->memory_width)
		return check_number(config, "noritake,memory-width", &settings->memory_width,
				    listed ? model->memory_width : settings->width,
				    settings->width, VFD_MAX_MEMORY_WIDTH);
	if (settings->memory_width != VFD_DEFAULT)
		return vfd_config_refuse(config, "noritake,memory-width: the %s has no hidden area",
					 model->name);
	settings->memory_width = 0;
	return 0;
}

/* Checks the I/O port. Its directions must be given: they cannot be read from the EEPROM. */
static int check_port(struct vfd_config *config)
{
	struct vfd_settings *settings = &config->settings;

	if (settings->flags & VFD_SET_GPIO_CONTROLLER && settings->input_mask == VFD_DEFAULT)
		return vfd_config_refuse(config,
					 "gpio-controller: needs noritake,input-mask, the directions that the module has stored");

	return check_number(config, "noritake,input-mask", &settings->input_mask, 0, 0, U8_MAX) ?:
	       check_number(config, "poll-interval", &settings->poll_interval_ms,
			    VFD_POLL_MS, VFD_POLL_MIN_MS, VFD_POLL_MAX_MS);
}

static int check_numbers(struct vfd_config *config)
{
	struct vfd_settings *settings = &config->settings;
	const struct vfd_model *model = &config->model;
	u32 max_level = model->family->max_level;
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
	      check_size(config) ?: check_port(config) ?: check_numbers(config);
	if (ret)
		return ret;

	adjust_model(config);
	return 0;
}
