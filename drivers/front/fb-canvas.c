// SPDX-License-Identifier: GPL-2.0
/* The framebuffer as the worker sees it: its newest pixels, for the planner or the flipper. */

#include <linux/slab.h>

#include "front/fb-private.h"
#include "proto/painter.h"

static struct vfd_fb *to_vfd_fb(struct vfd_canvas *canvas)
{
	return container_of(canvas, struct vfd_fb, canvas);
}

/* Turns the rows that have changed into dots. */
static void render(struct vfd_fb *fb, struct vfd_picture *wanted)
{
	unsigned int top, bottom;

	mutex_lock(&fb->format_lock);

	spin_lock_irq(&fb->damage_lock);
	top = fb->top;
	bottom = fb->bottom;
	fb->top = fb->pixels.height;
	fb->bottom = 0;
	spin_unlock_irq(&fb->damage_lock);

	vfd_pixels_render(&fb->pixels, &fb->look, top, bottom, wanted);
	mutex_unlock(&fb->format_lock);
}

static void planned_take(struct vfd_canvas *canvas, bool blank)
{
	if (blank)
		vfd_planner_blank(&to_vfd_fb(canvas)->planner);
	else
		vfd_planner_forget(&to_vfd_fb(canvas)->planner);
}

static void planned_refresh(struct vfd_canvas *canvas, unsigned int step, unsigned int steps)
{
	vfd_planner_refresh(&to_vfd_fb(canvas)->planner, step, steps);
}

static bool planned_paint(struct vfd_canvas *canvas, struct vfd_stream *stream, bool begin)
{
	struct vfd_fb *fb = to_vfd_fb(canvas);

	render(fb, &fb->planner.wanted);
	return vfd_painter_paint(&fb->planner, stream, begin);
}

static const struct vfd_canvas_ops planned_ops = {
	.take = planned_take,
	.refresh = planned_refresh,
	.paint = planned_paint,
};

static void flipped_take(struct vfd_canvas *canvas, bool blank)
{
	vfd_flipper_take(&to_vfd_fb(canvas)->flipper, blank);
}

static void flipped_refresh(struct vfd_canvas *canvas, unsigned int step, unsigned int steps)
{
	vfd_flipper_refresh(&to_vfd_fb(canvas)->flipper, step);
}

/* A frame shows the picture of its start, so later batches need no newer one. */
static bool flipped_paint(struct vfd_canvas *canvas, struct vfd_stream *stream, bool begin)
{
	struct vfd_fb *fb = to_vfd_fb(canvas);

	if (begin)
		render(fb, &fb->flipper.wanted);
	return vfd_flipper_paint(&fb->flipper, stream, begin);
}

static const struct vfd_canvas_ops flipped_ops = {
	.take = flipped_take,
	.refresh = flipped_refresh,
	.paint = flipped_paint,
};

/* Sets up &vfd_fb.canvas, and allocates &vfd_fb.pictures for it. */
int vfd_fb_init_canvas(struct vfd_fb *fb, const struct vfd_stream *stream)
{
	bool flips = stream->model->family->flip;

	fb->pictures = kvzalloc(flips ? vfd_flipper_size(stream->model) : vfd_painter_size(stream),
				GFP_KERNEL);
	if (!fb->pictures)
		return -ENOMEM;

	if (flips)
		vfd_flipper_init(&fb->flipper, stream->model, fb->pictures);
	else
		vfd_painter_init(&fb->planner, stream, fb->pictures);
	fb->canvas.ops = flips ? &flipped_ops : &planned_ops;
	return 0;
}
