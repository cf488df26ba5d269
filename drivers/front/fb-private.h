/* SPDX-License-Identifier: GPL-2.0 */
/* What fb.c and fb-ops.c share. */
#ifndef VFD_FB_PRIVATE_H
#define VFD_FB_PRIVATE_H

#include <linux/fb.h>

#include "front/fb.h"
#include "front/pixels.h"
#include "plan/planner.h"

#define VFD_FB_MAX_DEPTH	32
#define VFD_FB_COLOURS		16

/**
 * struct vfd_fb - a display's framebuffer; it lasts until its last file is closed
 * @info: the framebuffer, with a reference to its parent
 * @display: its display, with a reference
 * @canvas: what the worker sees of it
 * @planner: the way to the glass; only the worker uses it
 * @planner_memory: its pictures
 * @defio: notices stores through mmap()
 * @flush_lock: held while its work is flushed, which a second flush could miss
 * @format_lock: held by the worker while it renders
 * @pixels: the memory, which is large enough for any depth
 * @look: how it becomes dots
 * @shift_s: the time between steps of the shift against burn-in, or 0
 * @shift_work: takes those steps
 * @damage_lock: fbcon takes it, so nothing may print under it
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
	struct mutex flush_lock;	/* serialises flushes of defio */
	struct mutex format_lock;	/* guards pixels.depth, look and shift_s */
	struct vfd_pixels pixels;
	struct vfd_look look;
	unsigned int shift_s;
	struct delayed_work shift_work;
	spinlock_t damage_lock;		/* guards top and bottom */
	unsigned int top;
	unsigned int bottom;
	u32 palette[VFD_FB_COLOURS];
};

size_t vfd_fb_memory_size(const struct vfd_fb *fb);
void vfd_fb_mark_rows(struct vfd_fb *fb, unsigned int top, unsigned int bottom);
void vfd_fb_mark_bytes(struct vfd_fb *fb, unsigned long offset, size_t len);
void vfd_fb_destroy(struct fb_info *info);
void vfd_fb_describe(struct vfd_fb *fb);

#endif
