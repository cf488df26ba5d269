// SPDX-License-Identifier: GPL-2.0
/* /sys/class/backlight/vfdN: brightness and the display supply. */

#include <linux/backlight.h>

#include "front/backlight.h"

/*
 * Works out level and power. A module without a dark level is switched off, and keeps
 * its level.
 */
static struct vfd_light wanted_light(struct vfd_display *display, struct backlight_device *bd)
{
	bool dark = bd->props.brightness < display->config.model.family->min_level;
	struct vfd_wanted wanted;

	vfd_requests_read(&display->requests, &wanted);
	if (!dark)
		wanted.light.level = bd->props.brightness;
	wanted.light.on = !dark && !backlight_is_blank(bd);
	return wanted.light;
}

static int backlight_update(struct backlight_device *bd)
{
	struct vfd_display *display = bl_get_data(bd);
	struct vfd_light light = wanted_light(display, bd);

	if (bd->props.power < BACKLIGHT_POWER_ON || bd->props.power > BACKLIGHT_POWER_OFF)
		return -EINVAL;

	vfd_request_light(&display->requests, light.level, light.on);
	return 0;
}

/* Keeps the core from following any framebuffer's blanking. Ours tells the worker itself. */
static vfd_backlight_answer_t backlight_follows(struct backlight_device *bd,
						vfd_backlight_peer_t *peer)
{
	return false;
}

static const struct backlight_ops backlight_ops = {
	.update_status = backlight_update,
	.VFD_BACKLIGHT_CONTROLS = backlight_follows,
};

/*
 * Finds the nearest ancestor without a class. Under one that has a class, such as a
 * tty, sysfs keeps no folder for each class of children, and the backlight's name would
 * clash with the display's.
 */
static struct device *backlight_parent(struct vfd_display *display)
{
	struct device *parent = display->dev.parent;

	while (parent && parent->class)
		parent = parent->parent;
	return parent;
}

/**
 * vfd_backlight_add() - register the backlight, and request its first brightness
 * @display: the display
 *
 * Return: 0, or an error.
 */
int vfd_backlight_add(struct vfd_display *display)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.power = BACKLIGHT_POWER_ON,
		.brightness = display->config.settings.brightness,
		.max_brightness = display->config.model.family->max_level,
	};
	struct backlight_device *bd;

	bd = backlight_device_register(dev_name(&display->dev), backlight_parent(display), display,
				       &backlight_ops, &props);
	if (IS_ERR(bd))
		return PTR_ERR(bd);

	display->backlight = bd;
	mutex_lock(&bd->ops_lock);
	backlight_update_status(bd);
	mutex_unlock(&bd->ops_lock);
	return 0;
}

/**
 * vfd_backlight_queue() - queue a raw command that sets the light, and show that in sysfs
 * @display: the display
 * @raw: the command, as for vfd_request_raw()
 * @modes: the modes after it
 * @set: a bit for each light mode that it set
 */
void vfd_backlight_queue(struct vfd_display *display, struct vfd_raw_command *raw,
			 const struct vfd_modes *modes, u32 set)
{
	u8 min_level = display->config.model.family->min_level;
	struct backlight_device *bd = display->backlight;
	u8 level = modes->value[VFD_MODE_LEVEL];
	bool lit = modes->value[VFD_MODE_LIT];
	struct vfd_light light;

	mutex_lock(&bd->ops_lock);
	if (set & BIT(VFD_MODE_LIT))
		bd->props.power = lit ? BACKLIGHT_POWER_ON : BACKLIGHT_POWER_OFF;
	if (set & BIT(VFD_MODE_LEVEL) || (lit && bd->props.brightness < min_level))
		bd->props.brightness = level;

	light = wanted_light(display, bd);
	vfd_request_raw(&display->requests, raw, &light,
			&(struct vfd_light){ .level = level, .on = lit });
	mutex_unlock(&bd->ops_lock);

	sysfs_notify(&bd->dev.kobj, NULL, "actual_brightness");
}
