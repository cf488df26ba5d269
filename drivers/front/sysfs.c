// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/vfd/vfdN: what the display is, its counters, and its settings. */

#include <linux/capability.h>
#include <linux/kstrtox.h>

#include "front/fb.h"

#define VFD_REFRESH_MIN_MS	10
#define VFD_REFRESH_MAX_MS	3600000
#define VFD_IDLE_MAX_S		86400
#define VFD_SHIFT_MAX_S		86400

/* One of several files that differ only in a number. */
struct vfd_attribute {
	struct device_attribute attr;
	unsigned int which;
};

#define VFD_ATTR(name, mode, show, store, which) \
	(&(&(struct vfd_attribute){ __ATTR(name, mode, show, store), which })->attr.attr)

static unsigned int vfd_attribute_which(struct device_attribute *attr)
{
	return container_of(attr, struct vfd_attribute, attr)->which;
}

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_vfd_display(dev)->config.model.name);
}
static DEVICE_ATTR_RO(model);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[VFD_STATE_STARTING] = "starting",
		[VFD_STATE_READY] = "ready",
		[VFD_STATE_BUSY_STUCK] = "busy-stuck",
		[VFD_STATE_NO_ANSWER] = "no-answer",
		[VFD_STATE_BUS_ERROR] = "bus-error",
	};

	return sysfs_emit(buf, "%s\n", names[vfd_requests_state(&to_vfd_display(dev)->requests)]);
}
static DEVICE_ATTR_RO(state);

static ssize_t rotation_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd_display(dev)->config.settings.rotation);
}
static DEVICE_ATTR_RO(rotation);

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd_display(dev)->config.model.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd_display(dev)->config.model.height);
}
static DEVICE_ATTR_RO(height);

static ssize_t speed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd_display(dev)->config.settings.speed);
}
static DEVICE_ATTR_RO(speed);

static ssize_t address_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd_display(dev)->address);
}
static DEVICE_ATTR_RO(address);

static ssize_t family_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_vfd_display(dev)->config.model.family->name);
}
static DEVICE_ATTR_RO(family);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[VFD_BUS_UART] = "uart",
		[VFD_BUS_SPI] = "spi",
		[VFD_BUS_I2C] = "i2c",
		[VFD_BUS_PARALLEL] = "parallel",
	};

	return sysfs_emit(buf, "%s\n", names[to_vfd_display(dev)->config.bus]);
}
static DEVICE_ATTR_RO(bus);

static int add_word(char *buf, int len, bool wanted, const char *word)
{
	return wanted ? len + sysfs_emit_at(buf, len, "%s%s", len ? " " : "", word) : len;
}

static ssize_t lines_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct vfd_display *display = to_vfd_display(dev);
	int len;

	len = add_word(buf, 0, display->has_busy, "busy");
	len = add_word(buf, len, display->has_reset, "reset");
	len = add_word(buf, len, display->config.settings.flags & VFD_SET_REPLIES, "replies");
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(lines);

static ssize_t options_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const u32 listed[] = {
		VFD_SET_PACKET_MODE, VFD_SET_WEB_MODE, VFD_SET_AUTO_SEND, VFD_SET_KEYPAD,
		VFD_SET_GPIO_CONTROLLER, VFD_SET_CONSOLE, VFD_SET_BUILTIN_FONT, VFD_SET_GRAPHIC_DMA,
	};
	const struct vfd_display *display = to_vfd_display(dev);
	const struct vfd_config *config = &display->config;
	u32 flags = config->settings.flags;
	int i, len;

	len = add_word(buf, 0, flags & VFD_SET_EVEN_PARITY, "even-parity");
	len = add_word(buf, len, config->model.buffer, "receive-buffer");
	for (i = 0; i < ARRAY_SIZE(listed); i++) {
		const char *name = vfd_flag_property(listed[i]);

		len = add_word(buf, len, flags & listed[i],
			       name + str_has_prefix(name, "noritake,"));
	}
	len = add_word(buf, len, READ_ONCE(display->requests.busy_inverted), "busy-corrected");
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(options);

static struct attribute *status_attrs[] = {
	&dev_attr_model.attr,
	&dev_attr_family.attr,
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_rotation.attr,
	&dev_attr_bus.attr,
	&dev_attr_speed.attr,
	&dev_attr_address.attr,
	&dev_attr_lines.attr,
	&dev_attr_options.attr,
	&dev_attr_state.attr,
	NULL
};

static umode_t status_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct vfd_display *display = to_vfd_display(kobj_to_dev(kobj));

	if (attr == &dev_attr_address.attr && !display->config.settings.addresses)
		return 0;
	return attr->mode;
}

static const struct attribute_group status_group = {
	.attrs = status_attrs,
	.is_visible = status_is_visible,
};

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	atomic64_t *counters = to_vfd_display(dev)->requests.counters;

	return sysfs_emit(buf, "%lld\n", atomic64_read(&counters[vfd_attribute_which(attr)]));
}

#define COUNTER(name, which)	VFD_ATTR(name, 0444, counter_show, NULL, which)

static struct attribute *counter_attrs[] = {
	COUNTER(bytes, VFD_COUNT_BYTES),
	COUNTER(frames, VFD_COUNT_FRAMES),
	COUNTER(commands, VFD_COUNT_COMMANDS),
	COUNTER(refused, VFD_COUNT_REFUSED),
	COUNTER(dropped, VFD_COUNT_DROPPED),
	COUNTER(faults, VFD_COUNT_FAULTS),
	COUNTER(resets, VFD_COUNT_RESETS),
	COUNTER(checks, VFD_COUNT_CHECKS),
	COUNTER(mismatches, VFD_COUNT_MISMATCHES),
	COUNTER(repairs, VFD_COUNT_REPAIRS),
	COUNTER(refreshes, VFD_COUNT_REFRESHES),
	COUNTER(resends, VFD_COUNT_RESENDS),
	COUNTER(lost_replies, VFD_COUNT_LOST_REPLIES),
	NULL
};

static const struct attribute_group counters_group = {
	.name = "statistics",
	.attrs = counter_attrs,
};

static int parse_number(const char *buf, unsigned int min, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value < min || *value > max ? -EINVAL : 0;
}

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	unsigned int value;

	if (parse_number(buf, 1, 1, &value))
		return -EINVAL;

	vfd_raw_reset(to_vfd_display(dev));
	return count;
}
static DEVICE_ATTR_WO(reset);

static ssize_t eeprom_writable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_vfd_display(dev)->raw.eeprom_writable));
}

static ssize_t eeprom_writable_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	unsigned int value;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (parse_number(buf, 0, 1, &value))
		return -EINVAL;

	WRITE_ONCE(to_vfd_display(dev)->raw.eeprom_writable, value);
	return count;
}
static DEVICE_ATTR_RW(eeprom_writable);

static ssize_t passthrough_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_vfd_display(dev)->raw.passthrough));
}

static ssize_t passthrough_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct vfd_display *display = to_vfd_display(dev);
	unsigned int value;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (parse_number(buf, 0, 1, &value))
		return -EINVAL;

	/* Unframed bytes could leave any module on the wire in any state. */
	if (value && display->config.settings.addresses)
		return -EOPNOTSUPP;

	vfd_raw_set_passthrough(display, value);
	return count;
}
static DEVICE_ATTR_RW(passthrough);

static ssize_t knob_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n",
			  vfd_knob(&to_vfd_display(dev)->requests, vfd_attribute_which(attr)));
}

static bool knob_allows(const struct vfd_display *display, enum vfd_knob knob, unsigned int value)
{
	switch (knob) {
	case VFD_KNOB_REFRESH_MS:
		return !value || (value >= VFD_REFRESH_MIN_MS && value <= VFD_REFRESH_MAX_MS);
	case VFD_KNOB_ALLOWANCE_MS:
		return value <= VFD_ALLOWANCE_MAX_MS;
	case VFD_KNOB_IDLE_TIMEOUT_S:
		return value <= VFD_IDLE_MAX_S;
	case VFD_KNOB_IDLE_LEVEL:
		return value <= display->config.model.family->max_level;
	default:
		return value <= 1;
	}
}

static ssize_t knob_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct vfd_display *display = to_vfd_display(dev);
	enum vfd_knob knob = vfd_attribute_which(attr);
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || !knob_allows(display, knob, value))
		return -EINVAL;

	WRITE_ONCE(display->requests.knobs[knob], value);
	vfd_requests_wake(&display->requests);
	return count;
}

static ssize_t look_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vfd_fb *fb = to_vfd_display(dev)->fb;

	return sysfs_emit(buf, "%u\n", vfd_fb_get(fb, vfd_attribute_which(attr)));
}

static ssize_t look_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	static const struct {
		unsigned int min, max;
	} ranges[] = {
		[VFD_FB_THRESHOLD] = { 1, 255 },
		[VFD_FB_DITHER] = { 0, 1 },
		[VFD_FB_INVERT] = { 0, 1 },
		[VFD_FB_SHIFT_S] = { 0, VFD_SHIFT_MAX_S },
	};
	enum vfd_fb_setting setting = vfd_attribute_which(attr);
	unsigned int value;

	if (parse_number(buf, ranges[setting].min, ranges[setting].max, &value))
		return -EINVAL;

	vfd_fb_set(to_vfd_display(dev)->fb, setting, value);
	return count;
}

#define KNOB(name, which)	VFD_ATTR(name, 0644, knob_show, knob_store, which)
#define LOOK(name, which)	VFD_ATTR(name, 0644, look_show, look_store, which)

static struct attribute *setting_attrs[] = {
	&dev_attr_reset.attr,
	&dev_attr_eeprom_writable.attr,
	&dev_attr_passthrough.attr,
	KNOB(refresh_interval_ms, VFD_KNOB_REFRESH_MS),
	KNOB(refresh_reset, VFD_KNOB_REFRESH_RESET),
	KNOB(allowance_ms, VFD_KNOB_ALLOWANCE_MS),
	KNOB(plain_writes, VFD_KNOB_PLAIN),
	KNOB(idle_timeout_s, VFD_KNOB_IDLE_TIMEOUT_S),
	KNOB(idle_brightness, VFD_KNOB_IDLE_LEVEL),
	LOOK(threshold, VFD_FB_THRESHOLD),
	LOOK(dither, VFD_FB_DITHER),
	LOOK(invert, VFD_FB_INVERT),
	LOOK(shift_interval_s, VFD_FB_SHIFT_S),
	NULL
};

static const struct attribute_group settings_group = {
	.attrs = setting_attrs,
};

const struct attribute_group *vfd_sysfs_groups[] = {
	&settings_group,
	&status_group,
	&counters_group,
	NULL
};
