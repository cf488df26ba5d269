// SPDX-License-Identifier: GPL-2.0
/*
 * The framebuffer's mode: its depth, its pages, the page that shows, and the palette.
 *
 * The core changes the depth and pans only under the console lock. format_lock then
 * keeps the worker from rendering across a change.
 */

#include <linux/slab.h>

#include "front/fb-private.h"

#define VFD_FB_MAX_DEPTH	32
#define VFD_FB_MAX_PAGES	2

/* By rising depth. */
static const struct vfd_fb_format {
	u32 depth;
	u32 visual;
	struct fb_bitfield red, green, blue;
} formats[] = {
	{ 1, FB_VISUAL_MONO10, { 0, 1 }, { 0, 1 }, { 0, 1 } },
	{ 8, FB_VISUAL_PSEUDOCOLOR, { 0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, FB_VISUAL_TRUECOLOR, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 24, FB_VISUAL_TRUECOLOR, { 16, 8 }, { 8, 8 }, { 0, 8 } },
	{ 32, FB_VISUAL_TRUECOLOR, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

/* Returns the first format that is deep enough, or NULL. */
static const struct vfd_fb_format *find_format(u32 depth)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(formats); i++)
		if (formats[i].depth >= depth)
			return &formats[i];
	return NULL;
}

/*
 * Rounds a mode to the display's own size, a depth that it has, and one page or two.
 * It refuses what has no near neighbour.
 */
int vfd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct vfd_fb_format *format = find_format(var->bits_per_pixel);
	const struct vfd_fb *fb = info->par;
	u32 pages = var->yres_virtual > max(var->yres, fb->pixels.height) ? VFD_FB_MAX_PAGES : 1;

	if (!var->bits_per_pixel || !format || var->rotate || var->nonstd || var->grayscale > 1)
		return -EINVAL;

	*var = (struct fb_var_screeninfo){
		.xres = fb->pixels.width,
		.yres = fb->pixels.height,
		.xres_virtual = fb->pixels.width,
		.yres_virtual = pages * fb->pixels.height,
		.yoffset = min(var->yoffset, (pages - 1) * fb->pixels.height),
		.bits_per_pixel = format->depth,
		.grayscale = format->depth == 8,
		.red = format->red,
		.green = format->green,
		.blue = format->blue,
		.activate = var->activate,
	};
	return 0;
}

/* Makes each pixel value stand for its own grey. */
static void reset_palette(struct vfd_fb *fb)
{
	struct fb_cmap *cmap = &fb->info->cmap;
	unsigned int i;

	for (i = 0; i < VFD_PALETTE_SIZE; i++) {
		fb->pixels.palette[i] = i;
		cmap->red[i] = i * 0x101;
		cmap->green[i] = i * 0x101;
		cmap->blue[i] = i * 0x101;
	}
}

static void set_depth(struct vfd_fb *fb, unsigned int depth)
{
	struct fb_info *info = fb->info;

	fb->pixels.depth = depth;
	WRITE_ONCE(info->fix.line_length, vfd_pixels_stride(&fb->pixels));
	info->fix.visual = find_format(depth)->visual;
	if (info->fix.visual == FB_VISUAL_PSEUDOCOLOR)
		reset_palette(fb);
}

static void set_yoffset(struct vfd_fb *fb, unsigned int yoffset)
{
	unsigned long flags;

	spin_lock_irqsave(&fb->damage_lock, flags);
	fb->pixels.yoffset = yoffset;
	spin_unlock_irqrestore(&fb->damage_lock, flags);
}

/* Changes the depth. The dots are carried over, so the glass does not change. */
static int change_depth(struct vfd_fb *fb, const struct fb_var_screeninfo *var)
{
	const struct vfd_model *model = &fb->display->config.model;
	struct vfd_picture picture = { model->width, model->height };
	struct vfd_look look;

	picture.dots = kzalloc(vfd_picture_size(&picture), GFP_KERNEL);
	if (!picture.dots)
		return -ENOMEM;

	/* Pending stores are counted in rows of the old mode. */
	vfd_fb_flush(fb);

	mutex_lock(&fb->format_lock);
	look = fb->look;
	look.shift = 0;
	vfd_pixels_render(&fb->pixels, &look, 0, fb->pixels.height, &picture);
	set_depth(fb, var->bits_per_pixel);
	set_yoffset(fb, var->yoffset);
	memset(fb->pixels.memory, 0, fb->info->fix.smem_len);
	vfd_pixels_restore(&fb->pixels, &look, &picture);
	mutex_unlock(&fb->format_lock);

	kfree(picture.dots);
	return 0;
}

/* Moves the picture that shows to the first page, so a program's last frame outlasts its mode. */
static void return_to_first_page(struct vfd_fb *fb)
{
	struct vfd_pixels *pixels = &fb->pixels;

	vfd_fb_flush(fb);

	mutex_lock(&fb->format_lock);
	memmove(pixels->memory, vfd_pixels_row(pixels, pixels->yoffset),
		pixels->height * vfd_pixels_stride(pixels));
	set_yoffset(fb, 0);
	mutex_unlock(&fb->format_lock);
}

/* Applies the mode in @info->var. The core pans to its offset afterwards. */
int vfd_fb_set_par(struct fb_info *info)
{
	const struct fb_var_screeninfo *var = &info->var;
	struct vfd_fb *fb = info->par;
	int ret;

	if (var->bits_per_pixel != fb->pixels.depth) {
		ret = change_depth(fb, var);
		if (ret)
			return ret;
	} else if (var->yres_virtual == var->yres && fb->pixels.yoffset) {
		return_to_first_page(fb);
	}

	WRITE_ONCE(info->screen_size, info->fix.line_length * var->yres_virtual);
	return 0;
}

/*
 * Shows the rows from @var->yoffset on. It waits for a rendering under way, but not for
 * the link, so on return the other page is the program's to draw on.
 */
int vfd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct vfd_fb *fb = info->par;

	/* Every change of mode ends with a pan, which must not take the glass from a terminal. */
	if (var->yoffset == fb->pixels.yoffset)
		return 0;

	mutex_lock(&fb->format_lock);
	set_yoffset(fb, var->yoffset);
	vfd_fb_mark_all(fb);
	mutex_unlock(&fb->format_lock);

	vfd_request_draw(&fb->display->requests, &fb->canvas);
	return 0;
}

static void load_palette(struct vfd_fb *fb, const struct fb_cmap *cmap)
{
	unsigned int i;

	for (i = 0; i < cmap->len && cmap->start + i < VFD_PALETTE_SIZE; i++)
		fb->pixels.palette[cmap->start + i] =
			vfd_luminance(cmap->red[i] >> 8, cmap->green[i] >> 8, cmap->blue[i] >> 8);
}

/* Changes the palette, which only a depth of 8 has. */
int vfd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info)
{
	struct vfd_fb *fb = info->par;

	/* After each change of mode the core offers its own copy, which holds nothing new. */
	if (info->fix.visual != FB_VISUAL_PSEUDOCOLOR || cmap == &info->cmap)
		return 0;

	mutex_lock(&fb->format_lock);
	/* The console needs no colours, only black and white where the greys have them. */
	if (vfd_fb_is_console_cmap(info, cmap))
		reset_palette(fb);
	else
		load_palette(fb, cmap);
	vfd_fb_mark_all(fb);
	mutex_unlock(&fb->format_lock);

	vfd_request_redraw(&fb->display->requests, &fb->canvas);
	return 0;
}

/* Sets the default mode: one page of the greatest depth. */
void vfd_fb_init_mode(struct vfd_fb *fb)
{
	struct fb_info *info = fb->info;

	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.ypanstep = 1;
	/* SDL maps the memory before it chooses a mode, so this covers every mode. */
	info->fix.smem_len = VFD_FB_MAX_PAGES * fb->pixels.width * fb->pixels.height *
			     VFD_FB_MAX_DEPTH / 8;

	info->var.bits_per_pixel = VFD_FB_MAX_DEPTH;
	vfd_fb_check_var(&info->var, info);
	set_depth(fb, VFD_FB_MAX_DEPTH);
	info->screen_size = info->fix.line_length * info->var.yres_virtual;
}
