// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for a monitor's two framebuffers: the firmware's, and that of the graphics
 * driver, which removes the first some time before it adds its own. Writing 1 or 0 to
 * a parameter adds or removes one, so a test can put a display anywhere in between.
 */
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#define WIDTH		320
#define HEIGHT		200
#define COLOURS		16

static struct device *parent;
static struct fb_info *firmware, *graphics;

/* Makes every colour but black white. */
static int monitor_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			     unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	u32 *palette = info->pseudo_palette;

	if (index >= COLOURS)
		return -EINVAL;

	palette[index] = red || green || blue ? 0xff : 0;
	return 0;
}

static void monitor_destroy(struct fb_info *info)
{
	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static const struct fb_ops monitor_ops = {
	.owner = THIS_MODULE,
	.fb_read = fb_sys_read,
	.fb_fillrect = sys_fillrect,
	.fb_copyarea = sys_copyarea,
	.fb_imageblit = sys_imageblit,
	.fb_setcolreg = monitor_setcolreg,
	.fb_destroy = monitor_destroy,
};

/* Registers a framebuffer with a byte for each pixel, and sets *@slot. */
static int monitor_add(struct fb_info **slot, const char *name)
{
	struct fb_info *info = framebuffer_alloc(COLOURS * sizeof(u32), parent);
	int ret;

	if (!info)
		return -ENOMEM;

	info->fbops = &monitor_ops;
	info->flags = FBINFO_VIRTFB;
	info->pseudo_palette = info->par;
	info->fix = (struct fb_fix_screeninfo){
		.visual = FB_VISUAL_TRUECOLOR,
		.line_length = WIDTH,
		.smem_len = WIDTH * HEIGHT,
	};
	strscpy(info->fix.id, name, sizeof(info->fix.id));
	info->var = (struct fb_var_screeninfo){
		.xres = WIDTH,
		.yres = HEIGHT,
		.xres_virtual = WIDTH,
		.yres_virtual = HEIGHT,
		.bits_per_pixel = 8,
		.red = { 5, 3 },
		.green = { 2, 3 },
		.blue = { 0, 2 },
	};

	info->screen_buffer = vzalloc(info->fix.smem_len);
	ret = info->screen_buffer ? fb_alloc_cmap(&info->cmap, COLOURS, 0) : -ENOMEM;
	if (!ret)
		ret = register_framebuffer(info);
	if (ret)
		monitor_destroy(info);
	else
		*slot = info;
	return ret;
}

static void monitor_remove(struct fb_info **slot)
{
	if (*slot)
		unregister_framebuffer(*slot);
	*slot = NULL;
}

static int monitor_set(const char *text, const struct kernel_param *param)
{
	struct fb_info **slot = param->arg;
	bool present;

	/* There is no parent yet while insmod's arguments are read. */
	if (!parent || kstrtobool(text, &present))
		return -EINVAL;

	if (present)
		return *slot ? -EEXIST : monitor_add(slot, param->name);
	monitor_remove(slot);
	return 0;
}

static const struct kernel_param_ops monitor_param_ops = {
	.set = monitor_set,
};

module_param_cb(firmware, &monitor_param_ops, &firmware, 0200);
MODULE_PARM_DESC(firmware, "whether the firmware's framebuffer is there");
module_param_cb(graphics, &monitor_param_ops, &graphics, 0200);
MODULE_PARM_DESC(graphics, "whether the graphics driver's framebuffer is there");

static int __init monitor_init(void)
{
	struct device *dev = root_device_register("vfd-monitor");

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	parent = dev;
	return 0;
}
module_init(monitor_init);

static void __exit monitor_exit(void)
{
	monitor_remove(&graphics);
	monitor_remove(&firmware);
	root_device_unregister(parent);
}
module_exit(monitor_exit);

MODULE_DESCRIPTION("Stand-ins for a monitor's framebuffers");
MODULE_LICENSE("GPL");
