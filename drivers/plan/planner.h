/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finds a cheap way from what the glass holds to the wanted picture, and gives it
 * out one operation at a time. It knows costs, not opcodes, and does no I/O.
 */
#ifndef VFD_PLANNER_H
#define VFD_PLANNER_H

#include "plan/draft.h"
#include "plan/picture.h"

#define VFD_MAX_PANES	2

/**
 * struct vfd_cursor - where the module's next write would go; encoders keep it
 * @known: the rest can be relied on
 * @x: the column
 * @y: the row
 */
struct vfd_cursor {
	bool known;
	s16 x;
	s16 y;
};

/**
 * struct vfd_planner - one display's pictures, and the plan between them
 * @wanted: the newest picture; its owner changes it between operations, and
 *	then begins or resumes a frame
 * @cursor: forgotten whenever the glass may differ from @panes
 * @costs: of operations, as of the latest update
 * @plain: plans hold nothing but runs of columns in each band
 * @seen: the dots of @wanted when it was last looked at
 * @taken: the picture that plans lead to, which is @wanted unless that has to wait
 * @panes: what the module holds after the operations given out so far
 * @nr_panes: how many
 * @owed: for each pane, the dots that the present frame has yet to get right
 * @lost: someone else has drawn, and not all of that has been written over
 * @overtaken: plans that a newer picture has cut short in this frame
 * @waiting: a newer picture waits for the plan in hand
 * @waited_us: the link time for which it may have waited
 * @batch_us: the link time given out since @wanted was last looked at
 * @flowing: a newer picture came in the middle of the frame before this one
 * @draft: room to make plans in
 * @plan: the plan in hand
 * @plan_pane: its pane
 * @given: how many of its operations have been given out
 */
struct vfd_planner {
	struct vfd_picture wanted;
	struct vfd_cursor cursor;
	struct vfd_costs costs;
	bool plain;
	u8 *seen;
	struct vfd_picture taken;
	struct vfd_pane panes[VFD_MAX_PANES];
	int nr_panes;
	u64 *owed[VFD_MAX_PANES];
	bool lost;
	unsigned int overtaken;
	bool waiting;
	int waited_us;
	int batch_us;
	bool flowing;
	struct vfd_draft draft;
	struct vfd_plan plan;
	int plan_pane;
	int given;
};

size_t vfd_planner_size(int width, int height, int memory_width);
void vfd_planner_init(struct vfd_planner *planner, int width, int height, int memory_width,
		      void *memory);
void vfd_planner_learn(struct vfd_planner *planner, u8 code, const u8 *columns);
void vfd_planner_blank(struct vfd_planner *planner);
void vfd_planner_forget(struct vfd_planner *planner);
void vfd_planner_refresh(struct vfd_planner *planner, unsigned int step, unsigned int steps);
void vfd_planner_update(struct vfd_planner *planner, const struct vfd_costs *costs, bool plain);
void vfd_planner_begin_frame(struct vfd_planner *planner);
void vfd_planner_resume_frame(struct vfd_planner *planner);
bool vfd_planner_owes(const struct vfd_planner *planner);
bool vfd_planner_next(struct vfd_planner *planner, struct vfd_op *op);
u8 vfd_planner_character(const struct vfd_planner *planner, const struct vfd_op *op, int index);

#endif
