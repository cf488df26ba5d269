// SPDX-License-Identifier: GPL-2.0
/* The framebuffer's table of operations, and those by which programs write, blank and wait. */

#include <linux/module.h>

#include "front/fb-private.h"

static ssize_t write_pixels(struct fb_info *info, const char __user *buf, size_t count,
			    loff_t *pos)
{
	struct vfd_fb *fb = info->par;
	loff_t start = *pos;
	ssize_t ret;

	/* The helper cuts the position to a long. */
	if (start > info->fix.smem_len)
		return -EFBIG;

	ret = fb_sys_write(info, buf, count, pos);
	if (*pos > start && vfd_fb_mark_bytes(fb, start, *pos - start))
		vfd_request_draw(&fb->display->requests, &fb->canvas);
	return ret;
}

/*
 * The file ends with the pages in use, which may be less than the memory. Many programs
 * take the memory's size for a frame's, so a write of exactly that succeeds as a whole.
 */
static ssize_t vfd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			    loff_t *pos)
{
	size_t size = READ_ONCE(info->screen_size);
	ssize_t ret;

	if (*pos || count != info->fix.smem_len)
		return write_pixels(info, buf, count, pos);

	ret = write_pixels(info, buf, size, pos);
	return ret == size ? count : ret;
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

static int vfd_fb_open(struct fb_info *info, int user)
{
	return user || vfd_fb_admits_console(info->par) ? 0 : -EBUSY;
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
	.fb_check_var = vfd_fb_check_var,
	.fb_set_par = vfd_fb_set_par,
	.fb_pan_display = vfd_fb_pan_display,
	.fb_setcmap = vfd_fb_setcmap,
	.fb_blank = vfd_fb_blank,
	.fb_ioctl = vfd_fb_ioctl,
	.fb_compat_ioctl = vfd_fb_unlocked_ioctl,
	.fb_destroy = vfd_fb_destroy,
};

/* Fills in what the core needs to know. */
void vfd_fb_describe(struct vfd_fb *fb)
{
	struct fb_info *info = fb->info;

	info->fbops = &vfd_fb_ops;
	info->fbdefio = &fb->defio;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	strscpy(info->fix.id, "noritake-vfd", sizeof(info->fix.id));
	vfd_fb_init_mode(fb);
}
