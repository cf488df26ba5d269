// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel's console on the framebuffer.
 *
 * Most pairs of console colours would fall on the same side of the threshold, so
 * the console is drawn in black and white instead. The background decides which is
 * which, because a fill is told no other colour and must match the text beside it.
 *
 * fbcon alone calls these operations. It holds the console lock, so the mode stands
 * still, and it may not sleep.
 */

#include <linux/console.h>
#include <linux/vt_kern.h>

#include "front/fb-private.h"

/* fbcon numbers its colours as the VGA does: blue, green, red and bright, from bit 0. */
#define CONSOLE_GREEN	BIT(1)
#define CONSOLE_COLOURS	16

static bool wants_console(const struct vfd_fb *fb)
{
	return fb->display->config.settings.flags & VFD_SET_CONSOLE;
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
bool vfd_fb_admits_console(const struct vfd_fb *fb)
{
	return wants_console(fb) || console_is_starting();
}

/*
 * Returns whether a colour map is the one that fbcon loads whenever it takes the screen
 * back. The core does not say who calls, but a program's ioctl takes no console lock.
 */
bool vfd_fb_is_console_cmap(const struct fb_info *info, const struct fb_cmap *cmap)
{
	return info->fbcon_par && !cmap->start && cmap->len == CONSOLE_COLOURS &&
	       is_console_locked();
}

/* Returns whether to draw a rectangle. The console's font can be taller than the display. */
static bool may_draw(const struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	return wants_console(info->par) && (u64)x + width <= info->var.xres_virtual &&
	       (u64)y + height <= info->var.yres_virtual;
}

static void damage_rows(struct vfd_fb *fb, unsigned int top, unsigned int rows)
{
	if (vfd_fb_mark_rows(fb, top, top + rows))
		vfd_request_draw(&fb->display->requests, &fb->canvas);
}

/* Green, cyan, yellow and white are the light half, and the usual colours of a selection. */
static bool background_is_white(u32 colour)
{
	return colour & CONSOLE_GREEN;
}

void vfd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	bool white = background_is_white(rect->color);
	struct vfd_fb *fb = info->par;
	unsigned int x, y;

	if (!may_draw(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	for (y = 0; y < rect->height; y++)
		for (x = 0; x < rect->width; x++)
			vfd_pixels_put(&fb->pixels, rect->dx + x, rect->dy + y, white);
	damage_rows(fb, rect->dy, rect->height);
}

void vfd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!may_draw(info, area->sx, area->sy, area->width, area->height) ||
	    !may_draw(info, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	damage_rows(info->par, area->dy, area->height);
}

/*
 * Draws glyphs; the only deeper image is the boot logo. sys_imageblit() would shear
 * them where a row of pixels is no multiple of four bytes.
 */
void vfd_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	bool white = background_is_white(image->bg_color);
	struct vfd_fb *fb = info->par;
	unsigned int x, y;

	if (image->depth != 1 || !may_draw(info, image->dx, image->dy, image->width, image->height))
		return;

	for (y = 0; y < image->height; y++) {
		const u8 *row = image->data + y * DIV_ROUND_UP(image->width, 8);

		for (x = 0; x < image->width; x++) {
			bool ink = row[x / 8] & 0x80 >> x % 8;

			vfd_pixels_put(&fb->pixels, image->dx + x, image->dy + y, ink != white);
		}
	}
	damage_rows(fb, image->dy, image->height);
}
