/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finds a cheap way from what the glass holds to the wanted picture, one
 * operation at a time. It knows costs, not opcodes, and does no I/O.
 */
#ifndef VFD_PLANNER_H
#define VFD_PLANNER_H

#include "plan/op.h"

/**
 * struct vfd_planner - one display's pictures
 * @costs: of the operations on this link
 * @wanted: the newest picture; its owner changes it between operations, and
 *	then calls vfd_planner_update()
 * @glass: what the module holds after the operations given out so far
 * @unknown: dots of @glass that cannot be trusted
 * @owed: dots that have been wrong ever since vfd_planner_mark()
 * @band: where the search for wrong dots goes on
 * @x: likewise
 */
struct vfd_planner {
	struct vfd_costs costs;
	struct vfd_picture wanted;
	struct vfd_picture glass;
	struct vfd_picture unknown;
	struct vfd_picture owed;
	unsigned int band;
	unsigned int x;
};

size_t vfd_planner_size(unsigned int width, unsigned int height, const struct vfd_costs *costs);
void vfd_planner_init(struct vfd_planner *planner, unsigned int width, unsigned int height,
		      const struct vfd_costs *costs, void *memory);
void vfd_planner_blank(struct vfd_planner *planner);
void vfd_planner_forget(struct vfd_planner *planner);
void vfd_planner_refresh(struct vfd_planner *planner, unsigned int step, unsigned int steps);
void vfd_planner_update(struct vfd_planner *planner);
void vfd_planner_mark(struct vfd_planner *planner);
bool vfd_planner_owes(const struct vfd_planner *planner);
bool vfd_planner_next(struct vfd_planner *planner, struct vfd_op *op);

#endif
