/* SPDX-License-Identifier: GPL-2.0 */
/* What the framebuffer's files share. */
#ifndef VFD_FB_PRIVATE_H
#define VFD_FB_PRIVATE_H

#include <linux/fb.h>

#include "front/fb.h"
#include "front/pixels.h"
#include "plan/planner.h"
#include "proto/flipper.h"

/**
 * struct vfd_fb - a display's framebuffer; it lasts until its last file is closed
 * @info: the framebuffer, with a reference to its parent
 * @display: its display, with a reference
 * @canvas: what the worker sees of it
 * @planner: the way to the glass; only the worker uses it
 * @flipper: takes its place if the module flips pages
 * @pictures: the memory of either
 * @defio: notices stores through mmap()
 * @flush_lock: held while its work is flushed, which a second flush could miss
 * @format_lock: held by the worker while it renders
 * @pixels: the memory, which is large enough for any mode. Its yoffset changes under
 *	both @format_lock and @damage_lock, so either is enough to read it.
 * @look: how it becomes dots
 * @shift_s: the time between steps of the shift against burn-in, or 0
 * @shift_work: takes those steps
 * @damage_lock: fbcon takes it, so nothing may print under it
 * @top: the first row on show that was not rendered since it changed
 * @bottom: the row after the last such; none if not above @top
 */
struct vfd_fb {
	struct fb_info *info;
	struct vfd_display *display;
	struct vfd_canvas canvas;
	struct vfd_planner planner;
	struct vfd_flipper flipper;
	void *pictures;
	struct fb_deferred_io defio;
	struct mutex flush_lock;	/* serialises flushes of defio */
	struct mutex format_lock;	/* guards the pixels' format, look and shift_s */
	struct vfd_pixels pixels;
	struct vfd_look look;
	unsigned int shift_s;
	struct delayed_work shift_work;
	spinlock_t damage_lock;		/* guards top and bottom */
	unsigned int top;
	unsigned int bottom;
};

/* fb.c */
bool vfd_fb_mark_rows(struct vfd_fb *fb, unsigned int top, unsigned int bottom);
bool vfd_fb_mark_bytes(struct vfd_fb *fb, unsigned long offset, size_t len);
void vfd_fb_mark_all(struct vfd_fb *fb);
void vfd_fb_destroy(struct fb_info *info);

/* fb-canvas.c */
int vfd_fb_init_canvas(struct vfd_fb *fb, const struct vfd_stream *stream);

/* fb-ops.c */
void vfd_fb_describe(struct vfd_fb *fb);

/* fb-mode.c */
void vfd_fb_init_mode(struct vfd_fb *fb);
int vfd_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info);
int vfd_fb_set_par(struct fb_info *info);
int vfd_fb_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);
int vfd_fb_setcmap(struct fb_cmap *cmap, struct fb_info *info);

/* fb-console.c */
bool vfd_fb_admits_console(const struct vfd_fb *fb);
bool vfd_fb_is_console_cmap(const struct fb_info *info, const struct fb_cmap *cmap);
void vfd_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void vfd_fb_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void vfd_fb_imageblit(struct fb_info *info, const struct fb_image *image);

#endif
