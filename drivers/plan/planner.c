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

/* While pictures flow, a plan may be finished if it takes so many times the patience. */
#define FLOW_PATIENCES	3

/**
 * vfd_planner_learn() - let plans use one character of the module's font
 * @planner: the planner
 * @code: the byte that shows it. The space must be among them, and come first.
 * @columns: its five columns from the left, with bit 7 on top
 */
void vfd_planner_learn(struct vfd_planner *planner, u8 code, const u8 *columns)
{
	vfd_glyphs_add(planner->draft.glyphs, code, columns);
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

/* Returns the next operation. Writes that pay a debt go first, so that no part starves. */
static struct vfd_op *peek_op(struct vfd_planner *planner)
{
	struct vfd_op *next = planner->plan.ops + planner->given, op;
	int i;

	if (planner->given < planner->plan.moves || !planner->overtaken)
		return next;

	for (i = 0; i < planner->plan.count - planner->given; i++) {
		op = next[i];
		if (pays_debt(planner, &op)) {
			memmove(next + 1, next, i * sizeof(op));
			*next = op;
			break;
		}
	}
	return next;
}

/* Returns the link time of so many of the next operations. */
static int next_us(struct vfd_planner *planner, int count)
{
	return vfd_ops_us(&planner->costs, &planner->panes[planner->plan_pane],
			  planner->costs.modes, peek_op(planner), count);
}

/* Tests whether the plan has so many more operations, and a newer picture can wait for them. */
static bool can_wait_for(struct vfd_planner *planner, int count)
{
	return planner->given < planner->plan.count &&
	       planner->waited_us + next_us(planner, count) <= planner->costs.patience_us;
}

static bool pictures_flow(const struct vfd_planner *planner)
{
	return planner->flowing || planner->overtaken;
}

/* Makes the wanted picture the one that plans lead to. A dot that it leaves alone is not owed. */
static void take_picture(struct vfd_planner *planner)
{
	int i, x;

	memcpy(planner->taken.dots, planner->wanted.dots, vfd_picture_size(&planner->wanted));
	read_wanted(planner);
	for (i = 0; i < planner->nr_panes; i++)
		for (x = 0; x < planner->wanted.width; x++)
			planner->owed[i][x] &= vfd_pane_wrong(&planner->panes[i], x);
	planner->overtaken++;
	planner->draft.mixed = planner->given < planner->plan.count;
	planner->waiting = false;
	drop_plan(planner);
}

/* Notes whether the wanted picture is newer than the one taken, and how long it has waited. */
static void look_at_wanted(struct vfd_planner *planner)
{
	size_t size = vfd_picture_size(&planner->wanted);

	/* A picture that is seen for the first time may have come at the start of the batch. */
	if (memcmp(planner->seen, planner->wanted.dots, size)) {
		memcpy(planner->seen, planner->wanted.dots, size);
		planner->waited_us = planner->batch_us;
	}
	planner->waiting = memcmp(planner->taken.dots, planner->seen, size);
	planner->batch_us = 0;
}

/**
 * vfd_planner_update() - take in the present costs
 * @planner: the planner
 * @costs: what the module can do now
 * @plain: plan nothing but runs of columns in each band
 */
void vfd_planner_update(struct vfd_planner *planner, const struct vfd_costs *costs, bool plain)
{
	set_costs(planner, costs);
	if (plain != planner->plain)
		drop_plan(planner);
	planner->plain = plain;
}

/**
 * vfd_planner_begin_frame() - take the wanted picture, and note its wrong dots as owed
 * @planner: the planner
 *
 * When none is owed any more, each dot has shown the present picture or a newer one.
 * That comes to pass even if the wanted picture never stands still.
 */
void vfd_planner_begin_frame(struct vfd_planner *planner)
{
	int i, x;

	planner->flowing = planner->waiting || planner->overtaken;
	look_at_wanted(planner);
	if (planner->waiting)
		take_picture(planner);
	for (i = 0; i < planner->nr_panes; i++)
		for (x = 0; x < planner->wanted.width; x++)
			planner->owed[i][x] = vfd_pane_wrong(&planner->panes[i], x);
	planner->overtaken = 0;

	/* Writes may overlap, so a frame can end before its plan does. */
	if (!vfd_planner_owes(planner))
		drop_plan(planner);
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

	planner->lost = planner->lost && any_due(planner);
	if (index < 0)
		return false;

	drop_plan(planner);
	pane = &planner->panes[index];
	for (x = 0; x < pane->width; x++)
		changes += hweight64((pane->lit[x] ^ pane->wanted[x]) & ~pane->due[x]);

	/* A picture that came during one write must be able to wait for the next one too. */
	if (pictures_flow(planner))
		planner->costs.max_us = min(planner->costs.max_us, planner->costs.patience_us / 2);

	planner->plan_pane = index;
	draft->before = pane;
	draft->careful = !changes || planner->lost || planner->overtaken > MAX_OVERTAKEN;
	draft->max_strays = draft->careful || planner->overtaken ? 0 : changes / 4;
	if (planner->plain) {
		vfd_choose_plain(draft, &planner->plan);
		return true;
	}

	/* A refresh goes by dots, which come out right even if a fault has changed the font. */
	vfd_read_text(draft, changes || planner->lost);
	vfd_choose(draft, &planner->plan);
	return true;
}

/* A frame that needs both panes is whole only after the plan for the second. */
static void plan_other_pane(struct vfd_planner *planner)
{
	if (planner->waiting && planner->nr_panes > 1 && planner->given == planner->plan.count &&
	    vfd_planner_owes(planner))
		make_plan(planner);
}

/**
 * vfd_planner_resume_frame() - go on with a frame, whose picture may have changed
 * @planner: the planner
 *
 * A newer picture waits for the plan in hand, so that the glass shows whole frames, if
 * that plan ends in time. While pictures flow, each is likely to be replaced before its
 * time is up, so a longer plan goes on too, for as long as the newest can wait.
 */
void vfd_planner_resume_frame(struct vfd_planner *planner)
{
	bool goes_on;
	int left;

	look_at_wanted(planner);
	plan_other_pane(planner);

	goes_on = pictures_flow(planner) &&
		  planner->plan.us / FLOW_PATIENCES <= planner->costs.patience_us;
	left = planner->plan.count - planner->given;
	if (planner->waiting && !can_wait_for(planner, goes_on ? 1 : left))
		take_picture(planner);
}

/* Applies an operation to its pane. Dots that it spoils are owed, so the frame restores them. */
static void carry_out(struct vfd_planner *planner, const struct vfd_op *op)
{
	struct vfd_pane *pane = &planner->panes[planner->plan_pane];
	u64 *owed = planner->owed[planner->plan_pane], *was_wrong = planner->draft.trial;
	struct vfd_rect reach = vfd_pane_reach(pane, op);
	int left = reach.x, right = vfd_right(reach), x;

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
 * A write's dots are those of @planner->taken.
 *
 * Return: false if the glass holds that picture, or a newer one has to be taken first.
 */
bool vfd_planner_next(struct vfd_planner *planner, struct vfd_op *op)
{
	int us;

	plan_other_pane(planner);
	if (planner->waiting && !can_wait_for(planner, 1))
		return false;
	if (planner->given == planner->plan.count && !make_plan(planner))
		return false;

	us = next_us(planner, 1);
	planner->batch_us += us;
	if (planner->waiting)
		planner->waited_us += us;
	*op = planner->plan.ops[planner->given++];
	carry_out(planner, op);
	op->rect.y += planner->plan_pane * VFD_PANE_ROWS;
	op->from_y += planner->plan_pane * VFD_PANE_ROWS;
	return true;
}

/**
 * vfd_planner_character() - get one character of a text operation
 * @planner: the planner
 * @op: the operation that it gave out last
 * @index: which character, from the left
 *
 * Return: its code.
 */
u8 vfd_planner_character(const struct vfd_planner *planner, const struct vfd_op *op, int index)
{
	const u64 *wanted = planner->panes[planner->plan_pane].wanted;

	return vfd_glyphs_find(planner->draft.glyphs, wanted + op->from_x + index * VFD_CELL_WIDTH,
			       op->from_y % VFD_PANE_ROWS, op->kind == VFD_OP_REVERSED_TEXT);
}
