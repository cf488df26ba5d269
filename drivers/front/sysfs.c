// SPDX-License-Identifier: GPL-2.0
/* /sys/class/vfd/vfdN. */

#include <linux/capability.h>
#include <linux/kstrtox.h>

#include "front/fb.h"
#include "front/sysfs.h"

#define VFD_REFRESH_MIN_MS	10
#define VFD_REFRESH_MAX_MS	3600000

/* One of several files that differ only in a number. */
struct vfd_attribute {
	struct device_attribute attr;
	unsigned int which;
};

static unsigned int which_of(struct device_attribute *attr)
{
	return container_of(attr, struct vfd_attribute, attr)->which;
}

static int parse(const char *buf, unsigned int min, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value < min || *value > max ? -EINVAL : 0;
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

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_vfd_display(dev)->requests.refresh_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct vfd_requests *requests = &to_vfd_display(dev)->requests;
	unsigned int value;

	if (parse(buf, 0, VFD_REFRESH_MAX_MS, &value) || (value && value < VFD_REFRESH_MIN_MS))
		return -EINVAL;

	WRITE_ONCE(requests->refresh_ms, value);
	vfd_requests_wake(requests);
	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t allowance_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_vfd_display(dev)->requests.allowance_ms));
}

static ssize_t allowance_ms_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	unsigned int value;

	if (parse(buf, 0, VFD_ALLOWANCE_MAX_MS, &value))
		return -EINVAL;

	WRITE_ONCE(to_vfd_display(dev)->requests.allowance_ms, value);
	return count;
}
static DEVICE_ATTR_RW(allowance_ms);

static ssize_t plain_writes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_vfd_display(dev)->requests.plain));
}

static ssize_t plain_writes_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	unsigned int value;

	if (parse(buf, 0, 1, &value))
		return -EINVAL;

	WRITE_ONCE(to_vfd_display(dev)->requests.plain, value);
	return count;
}
static DEVICE_ATTR_RW(plain_writes);

static ssize_t look_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", vfd_fb_get(to_vfd_display(dev)->fb, which_of(attr)));
}

static ssize_t look_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	bool threshold = which_of(attr) == VFD_FB_THRESHOLD;
	unsigned int value;

	if (parse(buf, threshold, threshold ? 255 : 1, &value))
		return -EINVAL;

	vfd_fb_set(to_vfd_display(dev)->fb, which_of(attr), value);
	return count;
}

static struct vfd_attribute look_threshold = {
	__ATTR(threshold, 0644, look_show, look_store), VFD_FB_THRESHOLD
};

static struct vfd_attribute look_dither = {
	__ATTR(dither, 0644, look_show, look_store), VFD_FB_DITHER
};

static struct vfd_attribute look_invert = {
	__ATTR(invert, 0644, look_show, look_store), VFD_FB_INVERT
};

static struct attribute *settings[] = {
	&dev_attr_model.attr,
	&dev_attr_state.attr,
	&dev_attr_rotation.attr,
	&dev_attr_reset.attr,
	&dev_attr_eeprom_writable.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_allowance_ms.attr,
	&dev_attr_plain_writes.attr,
	&look_threshold.attr.attr,
	&look_dither.attr.attr,
	&look_invert.attr.attr,
	NULL
};

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	atomic64_t *counters = to_vfd_display(dev)->requests.counters;

	return sysfs_emit(buf, "%lld\n", atomic64_read(&counters[which_of(attr)]));
}

#define COUNTER(name, which) \
	(&(&(struct vfd_attribute){ __ATTR(name, 0444, counter_show, NULL), which })->attr.attr)

static struct attribute *counters[] = {
	COUNTER(bytes, VFD_COUNT_BYTES),
	COUNTER(frames, VFD_COUNT_FRAMES),
	COUNTER(commands, VFD_COUNT_COMMANDS),
	COUNTER(refused, VFD_COUNT_REFUSED),
	COUNTER(dropped, VFD_COUNT_DROPPED),
	COUNTER(faults, VFD_COUNT_FAULTS),
	COUNTER(resets, VFD_COUNT_RESETS),
	NULL
};

static const struct attribute_group settings_group = {
	.attrs = settings,
};

static const struct attribute_group counters_group = {
	.name = "statistics",
	.attrs = counters,
};

const struct attribute_group *vfd_sysfs_groups[] = {
	&settings_group,
	&counters_group,
	NULL
};
