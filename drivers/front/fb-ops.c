// SPDX-License-Identifier: GPL-2.0
/* What programs and the console can do to the framebuffer: draw, change its depth, and wait. */

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/vt_kern.h>

#include "front/fb-private.h"

static const struct vfd_fb_format {
	u32 depth;
	struct fb_bitfield red, green, blue;
} formats[] = {
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 8, { 0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 1, { 0, 1 }, { 0, 1 }, { 0, 1 } },
};

static void damage_rows(struct vfd_fb *fb, unsigned int top, unsigned int rows)
{
	vfd_fb_mark_rows(fb, top, top + rows);
	vfd_request_draw(&fb->display->requests, &fb->canvas);
}

static ssize_t vfd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			    loff_t *pos)
{
	struct vfd_fb *fb = info->par;
	loff_t start = *pos;
	ssize_t ret;

	/* The helper cuts the position to a long. */
	if (start > vfd_fb_memory_size(fb))
		return -EFBIG;

	ret = fb_sys_write(info, buf, count, pos);
	if (*pos > start) {
		vfd_fb_mark_bytes(fb, start, *pos - start);
		vfd_request_draw(&fb->display->requests, &fb->canvas);
	}
	return ret;
}

static bool wants_console(const struct vfd_fb *fb)
{
	return fb->display->config.settings.flags & VFD_SET_CONSOLE;
}

/*
 * Returns whether to carry out a drawing of fbcon's, the only caller of these
 * operations. The helpers do not clip, and the console's font can be taller than the
 * display.
 */
static bool may_draw(const struct vfd_fb *fb, u32 x, u32 y, u32 width, u32 height)
{
	return wants_console(fb) &&
	       (u64)x + width <= fb->pixels.width && (u64)y + height <= fb->pixels.height;
}

static void vfd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!may_draw(info->par, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	damage_rows(info->par, rect->dy, rect->height);
}

static void vfd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!may_draw(info->par, area->sx, area->sy, area->width, area->height) ||
	    !may_draw(info->par, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	damage_rows(info->par, area->dy, area->height);
}

static void vfd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	if (!may_draw(info->par, image->dx, image->dy, image->width, image->height))
		return;

	sys_imageblit(info, image);
	damage_rows(info->par, image->dy, image->height);
}

static int vfd_fb_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			    unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;
	struct vfd_fb *fb = info->par;

	if (index >= VFD_FB_COLOURS)
		return -EINVAL;

	if (var->bits_per_pixel <= 8)
		fb->palette[index] = vfd_luminance(red >> 8, green >> 8, blue >> 8) >>
				     (8 - var->bits_per_pixel);
	else
		fb->palette[index] = red >> (16 - var->red.length) << var->red.offset |
				     green >> (16 - var->green.length) << var->green.offset |
				     blue >> (16 - var->blue.length) << var->blue.offset;
	return 0;
}

static const struct vfd_fb_format *find_format(u32 depth)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(formats); i++)
		if (formats[i].depth == depth)
			return &formats[i];
	return NULL;
}

static int vfd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct vfd_fb_format *format = find_format(var->bits_per_pixel);
	const struct vfd_fb *fb = info->par;

	if (!format || var->xres != fb->pixels.width || var->yres != fb->pixels.height ||
	    var->xres_virtual > var->xres || var->yres_virtual > var->yres ||
	    var->xoffset || var->yoffset || var->rotate || var->nonstd || var->grayscale > 1)
		return -EINVAL;

	*var = (struct fb_var_screeninfo){
		.xres = var->xres,
		.yres = var->yres,
		.xres_virtual = var->xres,
		.yres_virtual = var->yres,
		.bits_per_pixel = format->depth,
		.grayscale = format->depth == 8,
		.red = format->red,
		.green = format->green,
		.blue = format->blue,
		.activate = var->activate,
	};
	return 0;
}

static void set_depth(struct vfd_fb *fb, unsigned int depth)
{
	struct fb_info *info = fb->info;

	fb->pixels.depth = depth;
	WRITE_ONCE(info->fix.line_length, vfd_pixels_stride(&fb->pixels));
	info->fix.smem_len = info->fix.line_length * fb->pixels.height;
	info->fix.visual = depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->screen_size = info->fix.smem_len;
}

/* Changes the depth. The dots are carried over to the new one, so the glass does not change. */
static int vfd_fb_set_par(struct fb_info *info)
{
	struct vfd_fb *fb = info->par;
	const struct vfd_model *model = &fb->display->config.model;
	struct vfd_picture picture = { model->width, model->height };
	struct vfd_look look;

	if (info->var.bits_per_pixel == fb->pixels.depth)
		return 0;

	picture.dots = kzalloc(vfd_picture_size(&picture), GFP_KERNEL);
	if (!picture.dots)
		return -ENOMEM;

	/* Pending stores are counted in rows of the old depth. */
	vfd_fb_flush(fb);

	mutex_lock(&fb->format_lock);
	look = fb->look;
	look.shift = 0;
	vfd_pixels_render(&fb->pixels, &look, 0, fb->pixels.height, &picture);
	set_depth(fb, info->var.bits_per_pixel);
	vfd_pixels_restore(&fb->pixels, &look, &picture);
	mutex_unlock(&fb->format_lock);

	kfree(picture.dots);
	return 0;
}

static int vfd_fb_blank(int mode, struct fb_info *info)
{
	struct vfd_fb *fb = info->par;

	vfd_request_blank(&fb->display->requests, mode != FB_BLANK_UNBLANK);
	return 0;
}

/* Waits for the glass on FBIO_WAITFORVSYNC. There is one screen, so the argument is not read. */
static int vfd_fb_unlocked_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct vfd_fb *fb = info->par;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	vfd_fb_flush(fb);
	return vfd_requests_sync(&fb->display->requests, false);
}

/*
 * Runs an ioctl without the core's lock, behind which other ioctls and the console
 * would stall while it waits. The open file keeps @info alive.
 */
static int vfd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = vfd_fb_unlocked_ioctl(info, cmd, arg);
	lock_fb_info(info);
	return ret;
}

/*
 * Returns whether a console driver is in the middle of setting a console up. Only then
 * does the VT layer leave that console's mask at 0.
 */
static bool console_is_starting(void)
{
	int i;

	for (i = 0; IS_ENABLED(CONFIG_VT) && i < MAX_NR_CONSOLES; i++)
		if (vc_cons[i].d && !vc_cons[i].d->vc_complement_mask)
			return true;
	return false;
}

/*
 * Keeps fbcon out unless the console was asked for: on a machine without a monitor it
 * would take the display and blink over everything. But once fbcon has had another
 * framebuffer, it goes on after a refusal and would oops in fbcon_cursor(). So at that
 * point it is let in, and its drawing is ignored.
 */
static int vfd_fb_open(struct fb_info *info, int user)
{
	return user || wants_console(info->par) || console_is_starting() ? 0 : -EBUSY;
}

static const struct fb_ops vfd_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = vfd_fb_open,
	.fb_read = fb_sys_read,
	.fb_write = vfd_fb_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_fillrect = vfd_fb_fillrect,
	.fb_copyarea = vfd_fb_copyarea,
	.fb_imageblit = vfd_fb_imageblit,
	.fb_setcolreg = vfd_fb_setcolreg,
	.fb_check_var = vfd_fb_check_var,
	.fb_set_par = vfd_fb_set_par,
	.fb_blank = vfd_fb_blank,
	.fb_ioctl = vfd_fb_ioctl,
	.fb_compat_ioctl = vfd_fb_unlocked_ioctl,
	.fb_destroy = vfd_fb_destroy,
};

/* Fills in what the core needs to know, for the default depth. */
void vfd_fb_describe(struct vfd_fb *fb)
{
	struct fb_info *info = fb->info;

	info->fbops = &vfd_fb_ops;
	info->fbdefio = &fb->defio;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->pseudo_palette = fb->palette;
	strscpy(info->fix.id, "noritake-vfd", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->var.xres = fb->pixels.width;
	info->var.yres = fb->pixels.height;
	info->var.bits_per_pixel = VFD_FB_MAX_DEPTH;
	vfd_fb_check_var(&info->var, info);
	set_depth(fb, VFD_FB_MAX_DEPTH);
}
