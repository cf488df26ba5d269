// SPDX-License-Identifier: GPL-2.0
/* Keeps track of a module's display memory, and gives out plans for it. */

#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "plan/planner.h"

/*
 * Moves help only if the writes after them are sent too. Once so many plans
 * have been cut short, every operation must get dots right for good.
 */
#define MAX_OVERTAKEN	3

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
	draft->trial = carve_dots(&carver, width);
	draft->left = carve_dots(&carver, width);
	draft->ripe = carve(&carver, width);

	/* Enough for a plain plan, in which a gap of one column is bridged. */
	draft->room = (width / 3 + 1) * planner->panes[0].height / 8;
	draft->plan.ops = carve(&carver, draft->room * sizeof(struct vfd_op));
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

static void drop_plan(struct vfd_planner *planner)
{
	planner->plan.count = 0;
	planner->given = 0;
}

static u64 all_rows(const struct vfd_pane *pane)
{
	return vfd_rows(vfd_pane_glass(pane));
}

/* Display memory is blank up to column @known, and may hold anything from there on. */
static void start_over(struct vfd_planner *planner, int known)
{
	struct vfd_pane *pane;
	int x;

	for (pane = planner->panes; pane < planner->panes + planner->nr_panes; pane++) {
		for (x = 0; x < pane->memory_width; x++) {
			pane->lit[x] = 0;
			pane->due[x] = x < known ? 0 : all_rows(pane);
		}
	}
	planner->lost = !known;
	planner->cursor.known = false;
	drop_plan(planner);
}

/**
 * vfd_planner_blank() - note that the glass has been cleared
 * @planner: the planner
 */
void vfd_planner_blank(struct vfd_planner *planner)
{
	start_over(planner, planner->wanted.width);
}

/**
 * vfd_planner_forget() - note that the module may hold anything
 * @planner: the planner
 */
void vfd_planner_forget(struct vfd_planner *planner)
{
	start_over(planner, 0);
}

/**
 * vfd_planner_refresh() - have one part of the glass written again
 * @planner: the planner
 * @step: which part, from 0
 * @steps: how many parts the glass is cut into
 *
 * The first step of a round also gives up what the hidden area holds, and the last
 * catches the dots that scrolls and copies have carried past the steps before it.
 */
void vfd_planner_refresh(struct vfd_planner *planner, unsigned int step, unsigned int steps)
{
	size_t size = vfd_picture_size(&planner->wanted), at;
	unsigned int width = planner->wanted.width;
	struct vfd_pane *pane;
	int x;

	for (at = size * step / steps; at < size * (step + 1) / steps; at++) {
		unsigned int y = at / width * 8;

		planner->panes[y / VFD_PANE_ROWS].due[at % width] |= 0xffULL << y % VFD_PANE_ROWS;
	}

	for (pane = planner->panes; pane < planner->panes + planner->nr_panes; pane++) {
		for (x = 0; x < pane->memory_width; x++) {
			if (!step)
				pane->stale[x] = all_rows(pane);
			if (step == steps - 1 || (!step && x >= width))
				pane->due[x] |= pane->stale[x];
		}
	}
	planner->cursor.known = false;
	drop_plan(planner);
}

static void read_wanted(struct vfd_planner *planner)
{
	const u8 *byte = planner->wanted.dots;
	int x, y;

	for (y = 0; y < planner->wanted.height; y += 8) {
		u64 *column = planner->panes[y / VFD_PANE_ROWS].wanted;
		int shift = y % VFD_PANE_ROWS;

		for (x = 0; x < planner->wanted.width; x++, byte++)
			column[x] = (shift ? column[x] : 0) | (u64)bitrev8(*byte) << shift;
	}
}

/* Some operations act on every pane, and some need room in the hidden area. */
static void set_costs(struct vfd_planner *planner, const struct vfd_costs *costs)
{
	const struct vfd_pane *pane = planner->panes;
	struct vfd_price *price = planner->costs.price;
	int kind;

	planner->costs = *costs;
	planner->costs.reach = price[VFD_OP_COLUMNS].start_us / price[VFD_OP_COLUMNS].byte_us;
	if (pane->memory_width == pane->width)
		price[VFD_OP_COPY].start_us = 0;
	for (kind = VFD_OP_BLANK; planner->nr_panes > 1 && kind < VFD_NR_OPS; kind++)
		if (kind != VFD_OP_COPY)
			price[kind].start_us = 0;

	if (costs->fills_copy && (planner->nr_panes > 1 || pane->memory_width < 3 * pane->width)) {
		planner->costs.fills_copy = false;
		for (kind = VFD_OP_SET; kind <= VFD_OP_INVERT; kind++)
			price[kind].start_us = 0;
	}
}

/**
 * vfd_planner_update() - take in the wanted picture and the present costs
 * @planner: the planner
 * @costs: what the module can do now
 * @plain: plan nothing but runs of columns in each band
 *
 * A dot that the new picture no longer needs changed is no longer owed.
 */
void vfd_planner_update(struct vfd_planner *planner, const struct vfd_costs *costs, bool plain)
{
	size_t size = vfd_picture_size(&planner->wanted);
	int i, x;

	set_costs(planner, costs);
	if (plain != planner->plain)
		drop_plan(planner);
	planner->plain = plain;

	if (!memcmp(planner->seen, planner->wanted.dots, size))
		return;

	memcpy(planner->seen, planner->wanted.dots, size);
	read_wanted(planner);
	for (i = 0; i < planner->nr_panes; i++)
		for (x = 0; x < planner->wanted.width; x++)
			planner->owed[i][x] &= vfd_pane_wrong(&planner->panes[i], x);
	planner->overtaken++;
	drop_plan(planner);
}

/**
 * vfd_planner_begin_frame() - note the dots that are wrong now as owed
 * @planner: the planner
 *
 * When none is owed any more, each dot has shown the present picture or a newer one.
 * That comes to pass even if the wanted picture never stands still.
 */
void vfd_planner_begin_frame(struct vfd_planner *planner)
{
	int i, x;

	for (i = 0; i < planner->nr_panes; i++)
		for (x = 0; x < planner->wanted.width; x++)
			planner->owed[i][x] = vfd_pane_wrong(&planner->panes[i], x);
	planner->overtaken = 0;
}

static bool any_dots(const struct vfd_planner *planner, const u64 *dots)
{
	return memchr_inv(dots, 0, planner->wanted.width * sizeof(u64));
}

/**
 * vfd_planner_owes() - test whether the frame is unfinished
 * @planner: the planner
 *
 * Return: true while a dot is owed.
 */
bool vfd_planner_owes(const struct vfd_planner *planner)
{
	int i;

	for (i = 0; i < planner->nr_panes; i++)
		if (any_dots(planner, planner->owed[i]))
			return true;
	return false;
}

static bool any_due(const struct vfd_planner *planner)
{
	int i;

	for (i = 0; i < planner->nr_panes; i++)
		if (any_dots(planner, planner->panes[i].due))
			return true;
	return false;
}

/* Returns a pane with owed dots, else one with wrong dots, else -1. */
static int pick_pane(const struct vfd_planner *planner)
{
	int i;

	for (i = 0; i < planner->nr_panes; i++)
		if (any_dots(planner, planner->owed[i]))
			return i;

	for (i = 0; i < planner->nr_panes; i++) {
		const struct vfd_pane *pane = &planner->panes[i];

		if (any_dots(planner, pane->due) ||
		    memcmp(pane->lit, pane->wanted, pane->width * sizeof(u64)))
			return i;
	}
	return -1;
}

static bool make_plan(struct vfd_planner *planner)
{
	struct vfd_draft *draft = &planner->draft;
	int index = pick_pane(planner), changes = 0, x;
	const struct vfd_pane *pane;

	drop_plan(planner);
	planner->lost = planner->lost && any_due(planner);
	if (index < 0)
		return false;

	pane = &planner->panes[index];
	for (x = 0; x < pane->width; x++)
		changes += hweight64((pane->lit[x] ^ pane->wanted[x]) & ~pane->due[x]);

	planner->plan_pane = index;
	draft->before = pane;
	draft->careful = !changes || planner->lost || planner->overtaken > MAX_OVERTAKEN;
	draft->max_strays = draft->careful || planner->overtaken ? 0 : changes / 4;
	if (planner->plain)
		vfd_choose_plain(draft, &planner->plan);
	else
		vfd_choose(draft, &planner->plan);
	return true;
}

static bool pays_debt(const struct vfd_planner *planner, const struct vfd_op *op)
{
	const u64 *owed = planner->owed[planner->plan_pane];
	u64 rows = vfd_rows(op->rect);
	int x;

	for (x = op->rect.x; x < vfd_right(op->rect); x++)
		if (owed[x] & rows)
			return true;
	return false;
}

/* Writes that pay a debt go first, so that no part starves while frames flow. */
static struct vfd_op pick_op(struct vfd_planner *planner)
{
	struct vfd_op *ops = planner->plan.ops;
	int next = planner->given++, i;

	if (next < planner->plan.moves || !planner->overtaken)
		return ops[next];

	for (i = next; i < planner->plan.count; i++) {
		if (pays_debt(planner, &ops[i])) {
			swap(ops[next], ops[i]);
			break;
		}
	}
	return ops[next];
}

/* Applies an operation to its pane. Dots that it spoils are owed, so the frame restores them. */
static void carry_out(struct vfd_planner *planner, const struct vfd_op *op)
{
	struct vfd_pane *pane = &planner->panes[planner->plan_pane];
	u64 *owed = planner->owed[planner->plan_pane], *was_wrong = planner->draft.trial;
	bool whole = op->kind >= VFD_OP_SCROLL_LEFT;
	int left = whole ? 0 : op->rect.x, x;
	int right = whole ? pane->width : min(vfd_right(op->rect), pane->width);

	for (x = left; x < right; x++)
		was_wrong[x] = vfd_pane_wrong(pane, x);
	vfd_pane_apply(pane, op, planner->costs.fills_copy);
	for (x = left; x < right; x++)
		owed[x] = (owed[x] | ~was_wrong[x]) & vfd_pane_wrong(pane, x);
}

/**
 * vfd_planner_next() - give out the next operation, and count it as done
 * @planner: the planner
 * @op: filled in
 *
 * Return: false if the glass holds the wanted picture.
 */
bool vfd_planner_next(struct vfd_planner *planner, struct vfd_op *op)
{
	if (planner->given == planner->plan.count && !make_plan(planner))
		return false;

	*op = pick_op(planner);
	carry_out(planner, op);
	op->rect.y += planner->plan_pane * VFD_PANE_ROWS;
	op->from_y += planner->plan_pane * VFD_PANE_ROWS;
	return true;
}
