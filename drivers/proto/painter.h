/* SPDX-License-Identifier: GPL-2.0 */
/* Joins the planner to a family. */
#ifndef VFD_PAINTER_H
#define VFD_PAINTER_H

#include "plan/planner.h"
#include "proto/stream.h"

/**
 * struct vfd_draw_ops - how a family draws pictures
 * @costs: tells the planner what the model can do now, and at what price
 * @encode: sends one operation, with dots from the picture, and follows the cursor.
 *	Of text, it sends all but the characters.
 * @glyph: optional; returns the five columns that a code shows, with bit 7 on top,
 *	or NULL if they are not known for the model
 */
struct vfd_draw_ops {
	void (*costs)(const struct vfd_stream *stream, struct vfd_costs *costs);
	void (*encode)(struct vfd_stream *stream, const struct vfd_op *op,
		       const struct vfd_picture *picture, struct vfd_cursor *cursor);
	const u8 *(*glyph)(const struct vfd_model *model, u8 code);
};

size_t vfd_painter_size(const struct vfd_stream *stream);
void vfd_painter_init(struct vfd_planner *planner, const struct vfd_stream *stream, void *memory);
bool vfd_painter_paint(struct vfd_planner *planner, struct vfd_stream *stream, bool begin);

/* For encoders. */
int vfd_byte_us(const struct vfd_stream *stream, unsigned int busy_us);
bool vfd_cursor_is_at(const struct vfd_cursor *cursor, int x, int y);
void vfd_send_columns(struct vfd_stream *stream, const struct vfd_op *op,
		      const struct vfd_picture *picture);

#endif
