// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbN: the display as a framebuffer.
 *
 * Drawing only notes which rows changed. The worker turns them into dots when
 * the link is ready for more, so it always sends the newest picture.
 */

#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>
#include <linux/workqueue.h>

#include "front/fb-private.h"

/* Long enough for a program to finish a frame, short enough not to be seen. */
#define VFD_FB_MMAP_DELAY_MS	10

/*
 * Notes a change to the memory's rows from @top up to, but not including, @bottom.
 * Returns whether any of them shows.
 */
bool vfd_fb_mark_rows(struct vfd_fb *fb, unsigned int top, unsigned int bottom)
{
	const struct vfd_pixels *pixels = &fb->pixels;
	unsigned long flags;

	spin_lock_irqsave(&fb->damage_lock, flags);
	top = max(top, pixels->yoffset);
	bottom = min(bottom, pixels->yoffset + pixels->height);
	if (top < bottom) {
		fb->top = min(fb->top, top - pixels->yoffset);
		fb->bottom = max(fb->bottom, bottom - pixels->yoffset);
	}
	spin_unlock_irqrestore(&fb->damage_lock, flags);
	return top < bottom;
}

bool vfd_fb_mark_bytes(struct vfd_fb *fb, unsigned long offset, size_t len)
{
	u32 stride = READ_ONCE(fb->info->fix.line_length);

	return vfd_fb_mark_rows(fb, offset / stride, DIV_ROUND_UP(offset + len, stride));
}

void vfd_fb_mark_all(struct vfd_fb *fb)
{
	vfd_fb_mark_rows(fb, 0, UINT_MAX);
}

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
	vfd_fb_mark_all(fb);
	mutex_unlock(&fb->format_lock);

	vfd_request_redraw(&fb->display->requests, &fb->canvas);
}

static void vfd_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;
	struct vfd_fb *fb = info->par;
	bool shows = false;

	list_for_each_entry(page, pages, list)
		shows |= vfd_fb_mark_bytes(fb, page->offset, PAGE_SIZE);
	if (shows)
		vfd_request_draw(&fb->display->requests, &fb->canvas);
}

/**
 * vfd_fb_flush() - count the stores made so far through mmap() as drawn
 * @fb: the framebuffer
 *
 * It may sleep, but does not wait for the link.
 */
void vfd_fb_flush(struct vfd_fb *fb)
{
	mutex_lock(&fb->flush_lock);
	flush_delayed_work(&fb->info->deferred_work);
	mutex_unlock(&fb->flush_lock);
}

static void vfd_fb_free(struct vfd_fb *fb)
{
	size_t offset;

	/* Deferred I/O forgets to detach pages that were only read. */
	for (offset = 0; fb->pixels.memory && offset < fb->info->fix.smem_len; offset += PAGE_SIZE)
		page_folio(vmalloc_to_page(fb->pixels.memory + offset))->mapping = NULL;

	vfree(fb->pixels.memory);
	kvfree(fb->pictures);
	fb_dealloc_cmap(&fb->info->cmap);
	mutex_destroy(&fb->format_lock);
	mutex_destroy(&fb->flush_lock);
	put_device(fb->info->device);
	put_device(&fb->display->dev);
	framebuffer_release(fb->info);
}

void vfd_fb_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	vfd_fb_free(info->par);
}

static void vfd_fb_init(struct vfd_fb *fb, struct fb_info *info, struct vfd_display *display)
{
	const struct vfd_settings *settings = &display->config.settings;
	const struct vfd_model *model = &display->config.model;
	bool upright = !(settings->rotation % 180);

	fb->info = info;
	fb->display = to_vfd_display(get_device(&display->dev));
	fb->defio.delay = msecs_to_jiffies(VFD_FB_MMAP_DELAY_MS);
	fb->defio.deferred_io = vfd_fb_deferred_io;
	fb->pixels.width = upright ? model->width : model->height;
	fb->pixels.height = upright ? model->height : model->width;
	fb->look.rotation = settings->rotation;
	fb->look.threshold = 128;
	fb->look.dither = settings->flags & VFD_SET_DITHER;
	fb->look.invert = settings->flags & VFD_SET_INVERT;
	fb->bottom = fb->pixels.height;
	mutex_init(&fb->flush_lock);
	mutex_init(&fb->format_lock);
	spin_lock_init(&fb->damage_lock);
	INIT_DELAYED_WORK(&fb->shift_work, vfd_fb_shift);
	vfd_fb_describe(fb);
}

static int vfd_fb_alloc(struct vfd_fb *fb, const struct vfd_stream *stream)
{
	fb->pixels.memory = vzalloc(PAGE_ALIGN(fb->info->fix.smem_len));
	if (!fb->pixels.memory)
		return -ENOMEM;

	fb->info->screen_buffer = fb->pixels.memory;
	return vfd_fb_init_canvas(fb, stream) ?:
	       fb_alloc_cmap(&fb->info->cmap, VFD_PALETTE_SIZE, 0);
}

/* Allocates and registers a framebuffer. Returns it, or an error pointer. */
static struct vfd_fb *vfd_fb_create(struct vfd_display *display, struct device *parent)
{
	struct fb_info *info;
	struct vfd_fb *fb;
	int ret;

	info = framebuffer_alloc(sizeof(*fb), parent);
	if (!info)
		return ERR_PTR(-ENOMEM);

	get_device(parent);
	fb = info->par;
	vfd_fb_init(fb, info, display);

	ret = vfd_fb_alloc(fb, display->stream) ?: fb_deferred_io_init(info);
	if (ret) {
		vfd_fb_free(fb);
		return ERR_PTR(ret);
	}

	/* When fbcon cannot take the display, this returns an error, yet has registered it. */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		vfd_fb_destroy(info);
		return ERR_PTR(ret);
	}

	/* The core carries on without the device that /dev/fbN needs. */
	if (!info->dev) {
		unregister_framebuffer(info);
		return ERR_PTR(-ENOMEM);
	}
	return fb;
}

/*
 * Returns the parent for a display's framebuffer, or an error pointer. On x86, fbcon
 * follows that pointer without a check. A pty has no device, so one is made in its place.
 */
static struct device *add_parent(struct vfd_display *display)
{
	if (display->dev.parent)
		return display->dev.parent;
	return root_device_register(dev_name(&display->dev));
}

static void remove_parent(struct vfd_display *display, struct device *parent)
{
	if (parent != display->dev.parent)
		root_device_unregister(parent);
}

/**
 * vfd_fb_add() - register the framebuffer, and set &vfd_display.fb
 * @display: a display that has joined its link
 *
 * Return: 0, or an error.
 */
int vfd_fb_add(struct vfd_display *display)
{
	struct device *parent = add_parent(display);
	struct vfd_fb *fb;

	if (IS_ERR(parent))
		return PTR_ERR(parent);

	fb = vfd_fb_create(display, parent);
	if (IS_ERR(fb)) {
		remove_parent(display, parent);
		return PTR_ERR(fb);
	}

	display->fb = fb;
	return 0;
}

/**
 * vfd_fb_remove() - unregister the framebuffer
 * @fb: the framebuffer
 *
 * The worker must have stopped. The memory goes with the last open file.
 */
void vfd_fb_remove(struct vfd_fb *fb)
{
	struct vfd_display *display = fb->display;
	struct device *parent = fb->info->device;

	cancel_delayed_work_sync(&fb->shift_work);
	unregister_framebuffer(fb->info);
	remove_parent(display, parent);
}

/**
 * vfd_fb_device() - get the framebuffer's device
 * @fb: the framebuffer
 *
 * Return: the device behind /dev/fbN.
 */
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

/* Changes a setting. It shows at once if the framebuffer has the glass, but does not take it. */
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
	vfd_fb_mark_all(fb);
	mutex_unlock(&fb->format_lock);

	vfd_request_redraw(&fb->display->requests, &fb->canvas);
}
