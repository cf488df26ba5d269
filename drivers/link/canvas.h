/* SPDX-License-Identifier: GPL-2.0 */
/* A front end that holds a picture or a text, and so can draw it again at any time. */
#ifndef VFD_CANVAS_H
#define VFD_CANVAS_H

#include <linux/types.h>

struct vfd_canvas;
struct vfd_stream;

/**
 * struct vfd_canvas_ops - what the worker asks of a canvas; all may sleep, but do no I/O
 * @take: the canvas gets the glass, which is blank or holds anything at all
 * @refresh: one of so many parts is to be sent again, though it should be right.
 *	After a whole round, nothing that the canvas relies on may be older than that.
 * @paint: adds commands to the stream's batch until that is full or the glass
 *	shows the newest contents, calling vfd_session_draw() before the first.
 *	@begin starts a frame. It returns true once every part has shown what it
 *	held at that start, or something newer.
 */
struct vfd_canvas_ops {
	void (*take)(struct vfd_canvas *canvas, bool blank);
	void (*refresh)(struct vfd_canvas *canvas, unsigned int step, unsigned int steps);
	bool (*paint)(struct vfd_canvas *canvas, struct vfd_stream *stream, bool begin);
};

struct vfd_canvas {
	const struct vfd_canvas_ops *ops;
};

#endif
