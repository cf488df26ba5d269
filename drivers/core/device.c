// SPDX-License-Identifier: GPL-2.0
/* Makes a display appear and disappear. */

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "core/device.h"
#include "front/backlight.h"
#include "front/fb.h"
#include "front/gpio.h"
#include "front/keypad.h"
#include "front/tty.h"

static DEFINE_IDA(vfd_ids);
static dev_t vfd_first_devt;

/* Darkens the display and stops its worker. The bus device is its parent, and so still awake. */
static int display_suspend(struct device *dev)
{
	vfd_requests_suspend(&to_vfd_display(dev)->requests, true);
	vfd_link_suspend(to_vfd_display(dev)->link);
	return 0;
}

static int display_resume(struct device *dev)
{
	vfd_requests_suspend(&to_vfd_display(dev)->requests, false);
	vfd_link_resume(to_vfd_display(dev)->link);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(display_pm_ops, display_suspend, display_resume);

static struct class vfd_class = {
	.name = "vfd",
	.dev_groups = vfd_sysfs_groups,
	.pm = pm_sleep_ptr(&display_pm_ops),
};

static void display_release(struct device *dev)
{
	struct vfd_display *display = to_vfd_display(dev);

	vfd_raw_destroy(display);
	vfd_requests_destroy(&display->requests);
	kfree(display);
}

static struct vfd_display *display_alloc(struct vfd_bus *bus, const struct vfd_config *config)
{
	struct vfd_display *display = kzalloc(sizeof(*display), GFP_KERNEL);

	if (!display)
		return NULL;

	display->config = *config;
	display->has_busy = bus->get_busy;
	display->has_reset = bus->set_reset;
	vfd_requests_init(&display->requests, &display->config);
	vfd_raw_init(display);

	device_initialize(&display->dev);
	display->dev.class = &vfd_class;
	display->dev.parent = bus->dev;
	display->dev.release = display_release;

	cdev_init(&display->cdev, &vfd_raw_fops);
	display->cdev.owner = THIS_MODULE;
	return display;
}

/* Adds the class device and its other front ends. udev hears of it only once all are there. */
static int display_publish(struct vfd_display *display)
{
	struct kobject *kobj = &display->dev.kobj;
	int ret;

	dev_set_uevent_suppress(&display->dev, true);
	ret = cdev_device_add(&display->cdev, &display->dev);
	if (ret)
		return ret;

	ret = sysfs_create_link(kobj, &vfd_fb_device(display->fb)->kobj, "framebuffer") ?:
	      sysfs_create_link(kobj, &display->backlight->dev.kobj, "backlight") ?:
	      vfd_keypad_add(display) ?: vfd_gpio_add(display);
	if (!ret && display->config.model.family->text) {
		display->term = vfd_term_add(display);
		ret = PTR_ERR_OR_ZERO(display->term);
	}
	if (ret) {
		vfd_raw_close(display);
		vfd_gpio_remove(display);
		vfd_keypad_remove(display);
		cdev_device_del(&display->cdev, &display->dev);
		return ret;
	}

	dev_set_uevent_suppress(&display->dev, false);
	kobject_uevent(kobj, KOBJ_ADD);
	return 0;
}

/**
 * vfd_display_add() - make a display appear
 * @link: a link that has not been started; it keeps a reference even on failure
 * @bus: the way to the module
 * @config: its settings
 * @address: its address on the wire, or 0
 *
 * Return: the display, or an error pointer.
 */
struct vfd_display *vfd_display_add(struct vfd_link *link, struct vfd_bus *bus,
				    const struct vfd_config *config, u8 address)
{
	struct vfd_display *display = display_alloc(bus, config);
	const struct vfd_model *model = &config->model;
	int ret;

	if (!display)
		return ERR_PTR(-ENOMEM);

	ret = ida_alloc_max(&vfd_ids, VFD_MAX_DISPLAYS - 1, GFP_KERNEL);
	if (ret < 0)
		goto put;
	display->id = ret;
	display->link = link;
	display->address = address;
	display->dev.devt = vfd_first_devt + display->id;

	ret = dev_set_name(&display->dev, "vfd%d", display->id);
	if (ret)
		goto free_id;

	display->stream = vfd_link_join(link, &display->dev, &display->requests, address);
	ret = display->stream ? vfd_backlight_add(display) : -ENOMEM;
	if (ret)
		goto free_id;

	ret = vfd_fb_add(display);
	if (ret)
		goto remove_backlight;

	ret = display_publish(display);
	if (ret)
		goto remove_fb;

	dev_info(&display->dev, "%s, %ux%u, %s\n", model->name, model->width, model->height,
		 dev_name(vfd_fb_device(display->fb)));
	if (!display->term)
		dev_info(&display->dev,
			 "no ttyVFD%d, as the module has no text in this mode; noritake,console puts text on the framebuffer\n",
			 display->id);
	return display;

remove_fb:
	vfd_requests_close(&display->requests);
	vfd_fb_remove(display->fb);
remove_backlight:
	backlight_device_unregister(display->backlight);
free_id:
	ida_free(&vfd_ids, display->id);
put:
	put_device(&display->dev);
	return ERR_PTR(ret);
}

/* Makes the display take no more requests. Files that are still open get -ENODEV from now on. */
void vfd_display_close(struct vfd_display *display)
{
	vfd_fb_flush(display->fb);
	vfd_raw_close(display);
}

/* Removes the devices of a display that is closed, and whose link is stopped. */
void vfd_display_remove(struct vfd_display *display)
{
	if (display->term)
		vfd_term_remove(display->term);
	vfd_gpio_remove(display);
	vfd_keypad_remove(display);
	cdev_device_del(&display->cdev, &display->dev);
	vfd_fb_remove(display->fb);
	backlight_device_unregister(display->backlight);

	ida_free(&vfd_ids, display->id);
	put_device(&display->dev);
}

/**
 * vfd_class_register() - register the vfd class and its device numbers
 *
 * Return: 0, or an error.
 */
int vfd_class_register(void)
{
	int ret;

	ret = alloc_chrdev_region(&vfd_first_devt, 0, VFD_MAX_DISPLAYS, "vfd");
	if (ret)
		return ret;

	ret = class_register(&vfd_class);
	if (ret)
		unregister_chrdev_region(vfd_first_devt, VFD_MAX_DISPLAYS);
	return ret;
}

/**
 * vfd_class_unregister() - undo vfd_class_register(), once no display is left
 */
void vfd_class_unregister(void)
{
	class_unregister(&vfd_class);
	unregister_chrdev_region(vfd_first_devt, VFD_MAX_DISPLAYS);
	ida_destroy(&vfd_ids);
}
