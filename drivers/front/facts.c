// SPDX-License-Identifier: GPL-2.0
/* The read-only files in /sys/class/vfd/vfdN. */

#include "core/display.h"
#include "front/sysfs.h"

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
	const struct vfd_protocol *protocol = to_vfd_display(dev)->config.model.protocol;

	if (protocol == &vfd_k6_protocol)
		return sysfs_emit(buf, "k6\n");
	return sysfs_emit(buf, "%s\n", protocol == &vfd_c5_protocol ? "c5" : "gu7000");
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
		VFD_SET_GPIO_CONTROLLER, VFD_SET_CONSOLE,
	};
	const struct vfd_config *config = &to_vfd_display(dev)->config;
	u32 flags = config->settings.flags;
	int i, len;

	len = add_word(buf, 0, flags & VFD_SET_EVEN_PARITY, "even-parity");
	len = add_word(buf, len, config->model.buffer, "receive-buffer");
	for (i = 0; i < ARRAY_SIZE(listed); i++) {
		const char *name = vfd_flag_property(listed[i]);

		len = add_word(buf, len, flags & listed[i],
			       name + str_has_prefix(name, "noritake,"));
	}
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(options);

static struct attribute *facts[] = {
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

static umode_t fact_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct vfd_display *display = to_vfd_display(kobj_to_dev(kobj));

	if (attr == &dev_attr_address.attr && !display->config.settings.addresses)
		return 0;
	return attr->mode;
}

const struct attribute_group vfd_facts_group = {
	.attrs = facts,
	.is_visible = fact_is_visible,
};

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	atomic64_t *counters = to_vfd_display(dev)->requests.counters;

	return sysfs_emit(buf, "%lld\n", atomic64_read(&counters[vfd_attribute_which(attr)]));
}

#define COUNTER(name, which)	VFD_ATTR(name, 0444, counter_show, NULL, which)

static struct attribute *counters[] = {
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

const struct attribute_group vfd_counters_group = {
	.name = "statistics",
	.attrs = counters,
};
