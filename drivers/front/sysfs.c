// SPDX-License-Identifier: GPL-2.0
/* The settings in /sys/class/vfd/vfdN. */

#include <linux/capability.h>
#include <linux/kstrtox.h>

#include "front/fb.h"
#include "front/sysfs.h"

#define VFD_REFRESH_MIN_MS	10
#define VFD_REFRESH_MAX_MS	3600000
#define VFD_IDLE_MAX_S		86400
#define VFD_SHIFT_MAX_S		86400

static int parse(const char *buf, unsigned int min, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value < min || *value > max ? -EINVAL : 0;
}

static ssize_t reset_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	unsigned int value;

	if (parse(buf, 1, 1, &value))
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
	if (parse(buf, 0, 1, &value))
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
	if (parse(buf, 0, 1, &value))
		return -EINVAL;

	/* Unframed bytes could leave any sign on the line in any state. */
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
		return value <= display->config.model.protocol->max_level;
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

	if (parse(buf, ranges[setting].min, ranges[setting].max, &value))
		return -EINVAL;

	vfd_fb_set(to_vfd_display(dev)->fb, setting, value);
	return count;
}

#define KNOB(name, which)	VFD_ATTR(name, 0644, knob_show, knob_store, which)
#define LOOK(name, which)	VFD_ATTR(name, 0644, look_show, look_store, which)

static struct attribute *settings[] = {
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
	.attrs = settings,
};

const struct attribute_group *vfd_sysfs_groups[] = {
	&settings_group,
	&vfd_facts_group,
	&vfd_counters_group,
	NULL
};
