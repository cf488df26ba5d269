// SPDX-License-Identifier: GPL-2.0
/* Finds a cheap way from what the glass holds to the wanted picture. */

#include <linux/string.h>

#include "plan/planner.h"

/* The bytes of memory that vfd_planner_init() needs. */
size_t vfd_planner_size(unsigned int width, unsigned int height, const struct vfd_costs *costs)
{
	return 4 * (width * height / 8);
}

/* With zeroed memory, the glass and the wanted picture begin blank. */
void vfd_planner_init(struct vfd_planner *planner, unsigned int width, unsigned int height,
		      const struct vfd_costs *costs, void *memory)
{
	size_t size = width * height / 8;
	u8 *dots = memory;

	*planner = (struct vfd_planner){
		.costs = *costs,
		.wanted = { width, height, dots },
		.glass = { width, height, dots + size },
		.unknown = { width, height, dots + 2 * size },
		.owed = { width, height, dots + 3 * size },
	};
}

static u8 wrong_dots(const struct vfd_planner *planner, size_t at)
{
	return (planner->wanted.dots[at] ^ planner->glass.dots[at]) | planner->unknown.dots[at];
}

/* The module has been cleared. */
void vfd_planner_blank(struct vfd_planner *planner)
{
	memset(planner->glass.dots, 0, vfd_picture_size(&planner->glass));
	memset(planner->unknown.dots, 0, vfd_picture_size(&planner->unknown));
}

/* Someone else has drawn on the module. */
void vfd_planner_forget(struct vfd_planner *planner)
{
	memset(planner->unknown.dots, 0xff, vfd_picture_size(&planner->unknown));
}

/* Has one of @steps parts of the glass written again, though it should be right. */
void vfd_planner_refresh(struct vfd_planner *planner, unsigned int step, unsigned int steps)
{
	size_t size = vfd_picture_size(&planner->unknown);
	size_t start = size * step / steps, end = size * (step + 1) / steps;

	memset(planner->unknown.dots + start, 0xff, end - start);
}

/* The wanted picture has changed. A dot that it no longer needs is no longer owed. */
void vfd_planner_update(struct vfd_planner *planner)
{
	size_t at;

	for (at = 0; at < vfd_picture_size(&planner->owed); at++)
		planner->owed.dots[at] &= wrong_dots(planner, at);
}

/*
 * Notes the dots that are wrong now. When none is owed any more, each dot has
 * shown the present picture or a newer one. That comes to pass even if the
 * wanted picture never stands still.
 */
void vfd_planner_mark(struct vfd_planner *planner)
{
	size_t at;

	for (at = 0; at < vfd_picture_size(&planner->owed); at++)
		planner->owed.dots[at] = wrong_dots(planner, at);
}

bool vfd_planner_owes(const struct vfd_planner *planner)
{
	return memchr_inv(planner->owed.dots, 0, vfd_picture_size(&planner->owed));
}

/* Goes round from where the last operation ended, so that no part starves. */
static bool find_wrong(struct vfd_planner *planner)
{
	unsigned int width = planner->glass.width;
	size_t left;

	for (left = vfd_picture_size(&planner->glass); left; left--, planner->x++) {
		if (planner->x == width) {
			planner->x = 0;
			planner->band = (planner->band + 1) % (planner->glass.height / 8);
		}
		if (wrong_dots(planner, planner->band * width + planner->x))
			return true;
	}

	planner->band = 0;
	planner->x = 0;
	return false;
}

/* Takes in each further wrong column whose gap costs less than a new operation. */
static unsigned int run_width(const struct vfd_planner *planner, size_t start)
{
	const struct vfd_costs *costs = &planner->costs;
	unsigned int room = planner->glass.width - planner->x;
	unsigned int width = 1, i;

	for (i = 1; i < room && i < costs->max_width; i++) {
		if ((i - width) * costs->column_ns > costs->strip_ns)
			break;
		if (wrong_dots(planner, start + i))
			width = i + 1;
	}
	return width;
}

/**
 * vfd_planner_next() - choose the next operation, and count it as done
 * @planner: the planner
 * @op: filled in; its dots are those of the wanted picture
 *
 * Return: false if the glass holds the wanted picture.
 */
bool vfd_planner_next(struct vfd_planner *planner, struct vfd_op *op)
{
	size_t start;

	if (!find_wrong(planner))
		return false;

	start = planner->band * planner->glass.width + planner->x;
	*op = (struct vfd_op){
		.kind = VFD_OP_COLUMNS,
		.x = planner->x,
		.y = planner->band * 8,
		.width = run_width(planner, start),
		.height = 8,
	};

	memcpy(planner->glass.dots + start, planner->wanted.dots + start, op->width);
	memset(planner->unknown.dots + start, 0, op->width);
	memset(planner->owed.dots + start, 0, op->width);
	planner->x += op->width;
	return true;
}
