// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbN: the display as a framebuffer.
 *
 * Drawing only notes which rows changed. The worker turns them into dots when
 * the link is ready for more, so it always sends the newest picture.
 */

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>
#include <linux/workqueue.h>

#include "front/fb.h"
#include "front/pixels.h"
#include "proto/painter.h"

#define VFD_FB_MAX_DEPTH	32
#define VFD_FB_COLOURS		16

/* Long enough for a program to finish a frame, short enough not to be seen. */
#define VFD_FB_MMAP_DELAY_MS	10

/**
 * struct vfd_fb - a display's framebuffer; it lasts until its last file is closed
 * @info: the framebuffer
 * @display: its display, with a reference
 * @canvas: what the worker sees of it
 * @planner: the way to the glass; only the worker uses it
 * @planner_memory: its pictures
 * @defio: notices stores through mmap()
 * @format_lock: guards @pixels.depth, @look and @shift_s
 * @pixels: the memory, which is large enough for any depth
 * @look: how it becomes dots
 * @shift_s: the time between steps of the shift against burn-in, or 0
 * @shift_work: takes those steps
 * @damage_lock: guards @top and @bottom
 * @top: the first row not rendered since it changed
 * @bottom: the row after the last such; none if not above @top
 * @palette: pixel values of the console's colours
 */
struct vfd_fb {
	struct fb_info *info;
	struct vfd_display *display;
	struct vfd_canvas canvas;
	struct vfd_planner planner;
	void *planner_memory;
	struct fb_deferred_io defio;
	struct mutex format_lock;	/* see above */
	struct vfd_pixels pixels;
	struct vfd_look look;
	unsigned int shift_s;
	struct delayed_work shift_work;
	spinlock_t damage_lock;		/* see above */
	unsigned int top;
	unsigned int bottom;
	u32 palette[VFD_FB_COLOURS];
};

static const struct vfd_fb_format {
	u32 depth;
	struct fb_bitfield red, green, blue;
} formats[] = {
	{ 32, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 16, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 8, { 0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 1, { 0, 1 }, { 0, 1 }, { 0, 1 } },
};

static size_t memory_size(const struct vfd_fb *fb)
{
	return PAGE_ALIGN(fb->pixels.width * fb->pixels.height * VFD_FB_MAX_DEPTH / 8);
}

static void mark_rows(struct vfd_fb *fb, unsigned int top, unsigned int bottom)
{
	unsigned long flags;

	spin_lock_irqsave(&fb->damage_lock, flags);
	fb->top = min(fb->top, top);
	fb->bottom = max(fb->bottom, min(bottom, fb->pixels.height));
	spin_unlock_irqrestore(&fb->damage_lock, flags);
}

static void damage_rows(struct vfd_fb *fb, unsigned int top, unsigned int rows)
{
	mark_rows(fb, top, top + rows);
	vfd_request_draw(&fb->display->requests, &fb->canvas);
}

static void mark_bytes(struct vfd_fb *fb, unsigned long offset, size_t len)
{
	u32 stride = READ_ONCE(fb->info->fix.line_length);

	mark_rows(fb, offset / stride, DIV_ROUND_UP(offset + len, stride));
}

static struct vfd_fb *to_vfd_fb(struct vfd_canvas *canvas)
{
	return container_of(canvas, struct vfd_fb, canvas);
}

static void vfd_fb_take(struct vfd_canvas *canvas, bool blank)
{
	if (blank)
		vfd_planner_blank(&to_vfd_fb(canvas)->planner);
	else
		vfd_planner_forget(&to_vfd_fb(canvas)->planner);
}

static void vfd_fb_refresh(struct vfd_canvas *canvas, unsigned int step, unsigned int steps)
{
	vfd_planner_refresh(&to_vfd_fb(canvas)->planner, step, steps);
}

static bool vfd_fb_paint(struct vfd_canvas *canvas, struct vfd_stream *stream, bool begin)
{
	struct vfd_fb *fb = to_vfd_fb(canvas);
	unsigned int top, bottom;

	mutex_lock(&fb->format_lock);

	spin_lock_irq(&fb->damage_lock);
	top = fb->top;
	bottom = fb->bottom;
	fb->top = fb->pixels.height;
	fb->bottom = 0;
	spin_unlock_irq(&fb->damage_lock);

	vfd_pixels_render(&fb->pixels, &fb->look, top, bottom, &fb->planner.wanted);
	mutex_unlock(&fb->format_lock);

	return vfd_painter_paint(&fb->planner, stream, begin);
}

static const struct vfd_canvas_ops vfd_fb_canvas_ops = {
	.take = vfd_fb_take,
	.refresh = vfd_fb_refresh,
	.paint = vfd_fb_paint,
};

static void schedule_shift(struct vfd_fb *fb)
{
	if (fb->shift_s)
		mod_delayed_work(system_long_wq, &fb->shift_work, fb->shift_s * HZ);
	else
		fb->look.shift = 0;
}

static void vfd_fb_shift(struct work_struct *work)
{
	struct vfd_fb *fb = container_of(work, struct vfd_fb, shift_work.work);

	mutex_lock(&fb->format_lock);
	fb->look.shift = (fb->look.shift + 1) % VFD_SHIFT_STEPS;
	schedule_shift(fb);
	mark_rows(fb, 0, fb->pixels.height);
	mutex_unlock(&fb->format_lock);

	vfd_request_redraw(&fb->display->requests, &fb->canvas);
}

static void vfd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;
	struct vfd_fb *fb = info->par;

	if (list_empty(pages))
		return;

	list_for_each_entry(page, pages, list)
		mark_bytes(fb, page->offset, PAGE_SIZE);
	vfd_request_draw(&fb->display->requests, &fb->canvas);
}

/* Has the stores made so far through mmap() count as drawn. It does not wait for the link. */
void vfd_fb_flush(struct vfd_fb *fb)
{
	flush_delayed_work(&fb->info->deferred_work);
}

static ssize_t vfd_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			    loff_t *pos)
{
	struct vfd_fb *fb = info->par;
	loff_t start = *pos;
	ssize_t ret;

	/* The helper cuts the position to a long. */
	if (start > memory_size(fb))
		return -EFBIG;

	ret = fb_sys_write(info, buf, count, pos);
	if (*pos > start) {
		mark_bytes(fb, start, *pos - start);
		vfd_request_draw(&fb->display->requests, &fb->canvas);
	}
	return ret;
}

/* The helpers do not clip, and a console font can be taller than the display. */
static bool is_inside(const struct vfd_fb *fb, u32 x, u32 y, u32 width, u32 height)
{
	return (u64)x + width <= fb->pixels.width && (u64)y + height <= fb->pixels.height;
}

static void vfd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!is_inside(info->par, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	damage_rows(info->par, rect->dy, rect->height);
}

static void vfd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!is_inside(info->par, area->sx, area->sy, area->width, area->height) ||
	    !is_inside(info->par, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	damage_rows(info->par, area->dy, area->height);
}

static void vfd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	if (!is_inside(info->par, image->dx, image->dy, image->width, image->height))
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

/* The dots are carried over to the new depth, so the glass does not change. */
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

/* There is one screen, so the argument that chooses among them is not read. */
static int vfd_fb_unlocked_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	struct vfd_fb *fb = info->par;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	vfd_fb_flush(fb);
	return vfd_requests_sync(&fb->display->requests, false);
}

/* Other ioctls and the console would stall behind the lock. The open file keeps @info. */
static int vfd_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = vfd_fb_unlocked_ioctl(info, cmd, arg);
	lock_fb_info(info);
	return ret;
}

/* On a machine without a monitor, fbcon would take the display and blink over everything. */
static int vfd_fb_open(struct fb_info *info, int user)
{
	struct vfd_fb *fb = info->par;

	return user || fb->display->config.settings.flags & VFD_SET_CONSOLE ? 0 : -EBUSY;
}

static void vfd_fb_free(struct vfd_fb *fb)
{
	size_t offset;

	/* Deferred I/O forgets to detach pages that were only read, or lie beyond smem_len. */
	for (offset = 0; fb->pixels.memory && offset < memory_size(fb); offset += PAGE_SIZE)
		page_folio(vmalloc_to_page(fb->pixels.memory + offset))->mapping = NULL;

	vfree(fb->pixels.memory);
	kvfree(fb->planner_memory);
	fb_dealloc_cmap(&fb->info->cmap);
	mutex_destroy(&fb->format_lock);
	put_device(&fb->display->dev);
	framebuffer_release(fb->info);
}

static void vfd_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	vfd_fb_free(info->par);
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

static void vfd_fb_init(struct vfd_fb *fb, struct fb_info *info, struct vfd_display *display)
{
	const struct vfd_settings *settings = &display->config.settings;
	const struct vfd_model *model = &display->config.model;
	bool upright = !(settings->rotation % 180);

	fb->info = info;
	fb->display = to_vfd_display(get_device(&display->dev));
	fb->canvas.ops = &vfd_fb_canvas_ops;
	fb->defio.delay = msecs_to_jiffies(VFD_FB_MMAP_DELAY_MS);
	fb->defio.deferred_io = vfd_fb_deferred_io;
	fb->pixels.width = upright ? model->width : model->height;
	fb->pixels.height = upright ? model->height : model->width;
	fb->look.rotation = settings->rotation;
	fb->look.threshold = 128;
	fb->look.dither = settings->flags & VFD_SET_DITHER;
	fb->look.invert = settings->flags & VFD_SET_INVERT;
	fb->bottom = fb->pixels.height;
	mutex_init(&fb->format_lock);
	spin_lock_init(&fb->damage_lock);
	INIT_DELAYED_WORK(&fb->shift_work, vfd_fb_shift);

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

static int vfd_fb_alloc(struct vfd_fb *fb, const struct vfd_stream *stream)
{
	fb->pixels.memory = vzalloc(memory_size(fb));
	fb->planner_memory = kvzalloc(vfd_painter_size(stream), GFP_KERNEL);
	if (!fb->pixels.memory || !fb->planner_memory)
		return -ENOMEM;

	fb->info->screen_buffer = fb->pixels.memory;
	vfd_painter_init(&fb->planner, stream, fb->planner_memory);
	return fb_alloc_cmap(&fb->info->cmap, VFD_FB_COLOURS, 0);
}

int vfd_fb_add(struct vfd_display *display)
{
	struct fb_info *info;
	struct vfd_fb *fb;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), display->dev.parent);
	if (!info)
		return -ENOMEM;

	fb = info->par;
	vfd_fb_init(fb, info, display);

	ret = vfd_fb_alloc(fb, display->stream) ?: fb_deferred_io_init(info);
	if (ret) {
		vfd_fb_free(fb);
		return ret;
	}

	/* When fbcon cannot take the display, this returns an error, yet has registered it. */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		vfd_fb_destroy(info);
		return ret;
	}

	/* The core carries on without the device that /dev/fbN needs. */
	if (!info->dev) {
		vfd_fb_remove(fb);
		return -ENOMEM;
	}

	display->fb = fb;
	return 0;
}

/* The worker must not run any more. The memory goes with the last open file. */
void vfd_fb_remove(struct vfd_fb *fb)
{
	cancel_delayed_work_sync(&fb->shift_work);
	unregister_framebuffer(fb->info);
}

struct device *vfd_fb_device(struct vfd_fb *fb)
{
	return fb->info->dev;
}

unsigned int vfd_fb_get(struct vfd_fb *fb, enum vfd_fb_setting setting)
{
	unsigned int value;

	mutex_lock(&fb->format_lock);
	if (setting == VFD_FB_THRESHOLD)
		value = fb->look.threshold;
	else if (setting == VFD_FB_DITHER)
		value = fb->look.dither;
	else if (setting == VFD_FB_INVERT)
		value = fb->look.invert;
	else
		value = fb->shift_s;
	mutex_unlock(&fb->format_lock);
	return value;
}

/* It shows at once if the framebuffer has the glass, and does not take it otherwise. */
void vfd_fb_set(struct vfd_fb *fb, enum vfd_fb_setting setting, unsigned int value)
{
	mutex_lock(&fb->format_lock);
	switch (setting) {
	case VFD_FB_THRESHOLD:
		fb->look.threshold = value;
		break;
	case VFD_FB_DITHER:
		fb->look.dither = value;
		break;
	case VFD_FB_INVERT:
		fb->look.invert = value;
		break;
	case VFD_FB_SHIFT_S:
		fb->shift_s = value;
		schedule_shift(fb);
		break;
	}
	mark_rows(fb, 0, fb->pixels.height);
	mutex_unlock(&fb->format_lock);

	vfd_request_redraw(&fb->display->requests, &fb->canvas);
}
