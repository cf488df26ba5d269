// SPDX-License-Identifier: GPL-2.0
/* Lays out a planner's memory, which is allocated once, so that planning never has to. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "plan/planner.h"

/* Hands out consecutive parts of @memory, or only counts them if that is NULL. */
struct carver {
	u8 *memory;
	size_t used;
};

static void *carve(struct carver *carver, size_t size)
{
	void *part = carver->memory ? carver->memory + carver->used : NULL;

	carver->used += round_up(size, sizeof(u64));
	return part;
}

static u64 *carve_dots(struct carver *carver, int columns)
{
	return carve(carver, columns * sizeof(u64));
}

static void carve_pane(struct carver *carver, struct vfd_pane *pane, int width, int memory_width)
{
	pane->width = width;
	pane->memory_width = memory_width;
	pane->lit = carve_dots(carver, memory_width);
	pane->due = carve_dots(carver, memory_width);
	pane->stale = carve_dots(carver, memory_width);
}

static size_t lay_out(struct vfd_planner *planner, int width, int height, int memory_width,
		      void *memory)
{
	struct vfd_draft *draft = &planner->draft;
	struct carver carver = { memory };
	int i;

	memset(planner, 0, sizeof(*planner));
	planner->wanted = (struct vfd_picture){ width, height, carve(&carver, width * height / 8) };
	planner->taken = (struct vfd_picture){ width, height, carve(&carver, width * height / 8) };
	planner->seen = carve(&carver, width * height / 8);

	planner->nr_panes = DIV_ROUND_UP(height, VFD_PANE_ROWS);
	for (i = 0; i < planner->nr_panes; i++) {
		carve_pane(&carver, &planner->panes[i], width, memory_width);
		planner->panes[i].height = min(height - i * VFD_PANE_ROWS, VFD_PANE_ROWS);
		planner->panes[i].wanted = carve_dots(&carver, width);
		planner->owed[i] = carve_dots(&carver, width);
	}

	carve_pane(&carver, &draft->pane, width, memory_width);
	draft->costs = &planner->costs;
	draft->wrong = carve_dots(&carver, width);
	draft->glyphs = carve(&carver, sizeof(*draft->glyphs));
	draft->scripts = carve(&carver, 2 * sizeof(*draft->scripts));
	for (i = 0; i < 2; i++) {
		u64 *cells = carve_dots(&carver, width);

		if (memory)
			draft->scripts[i].cells = cells;
	}
	draft->unlettered = carve_dots(&carver, width);
	draft->trial = carve_dots(&carver, width);
	draft->left = carve_dots(&carver, width);
	draft->ripe = carve(&carver, width);
	draft->stacks = carve(&carver, DIV_ROUND_UP(width, 8) * sizeof(*draft->stacks));

	/* Enough for a plain plan, in which a gap of one column is bridged. */
	draft->room = (width / 3 + 1) * planner->panes[0].height / 8;
	draft->plan.ops = carve(&carver, draft->room * sizeof(struct vfd_op));
	draft->spare.ops = carve(&carver, draft->room * sizeof(struct vfd_op));
	draft->ranks = carve(&carver, draft->room * sizeof(*draft->ranks));
	planner->plan.ops = carve(&carver, draft->room * sizeof(struct vfd_op));
	return carver.used;
}

/**
 * vfd_planner_size() - get the memory that vfd_planner_init() needs
 * @width: dots across the glass
 * @height: dots down
 * @memory_width: dots across display memory, counting the hidden area if copies can use
 *	it
 *
 * Return: its size in bytes.
 */
size_t vfd_planner_size(int width, int height, int memory_width)
{
	struct vfd_planner planner;

	return lay_out(&planner, width, height, memory_width, NULL);
}

/**
 * vfd_planner_init() - set up a planner whose glass and wanted picture are blank
 * @planner: the planner
 * @width: dots across the glass
 * @height: dots down
 * @memory_width: dots across display memory, counting the hidden area if copies can use
 *	it
 * @memory: zeroed, of vfd_planner_size() bytes
 */
void vfd_planner_init(struct vfd_planner *planner, int width, int height, int memory_width,
		      void *memory)
{
	lay_out(planner, width, height, memory_width, memory);
	vfd_planner_blank(planner);
}
