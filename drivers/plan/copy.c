// SPDX-License-Identifier: GPL-2.0
/*
 * Finds wanted dots that display memory already holds elsewhere, and copies them.
 *
 *	| glass | dark dots, for fills | stage |
 *
 * A copy must not overlap its source, so what moves on the glass is first put on
 * the stage. There it is patched to match the wanted picture, and then it is
 * copied back in one piece, so the glass never shows a wrong dot. It also stays
 * on the stage, where the next frame's search finds it: a ticker goes on for one
 * new column and one copy a frame, and a sprite for the copy alone.
 */

#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "plan/draft.h"

#define MIN_PROBES	8
#define MAX_PROBES	32

/* Limits on the search: regions of a pane, and matches for one set of probes. */
#define MAX_REGIONS	4
#define MAX_MATCHES	6

/* Parts of a picture that lie this far apart may move apart. */
#define ROW_GAP		3
#define COLUMN_GAP	24

/* The first row of each band. */
#define BAND_TOPS	0x0101010101010101ULL

/* In dots. */
#define NEAR		16
#define MARGIN		8

/**
 * struct probes - a few of a region's wrong dots, which any source must match
 * @count: how many
 * @dot: their places within the region, from the left, and their wanted states
 * @top: the row of the topmost
 */
struct probes {
	int count;
	struct {
		u16 x;
		u8 y;
		bool lit;
	} dot[MAX_PROBES];
	int top;
};

/**
 * struct source - a place in display memory that resembles a region
 * @x: its left column; on the glass it may reach over any edge
 * @y: its top row
 * @bytes: roughly how many differ; until one is found, how many may
 * @found: there is such a place
 */
struct source {
	int x;
	int y;
	int bytes;
	bool found;
};

static struct vfd_op wipe_op(const struct vfd_pane *pane)
{
	return vfd_op(VFD_OP_WIPE, (struct vfd_rect){ pane->width, 0,
						      pane->memory_width - pane->width,
						      pane->height });
}

static bool needs_wipe(const struct vfd_draft *draft)
{
	const struct vfd_pane *pane = &draft->pane;

	return draft->costs->fills_copy &&
	       memchr_inv(pane->due + pane->width, 0, pane->width * sizeof(u64));
}

/* Makes a move of which later frames are expected to repay most. */
static void invest(struct vfd_draft *draft, struct vfd_op op)
{
	draft->plan.invested_us += vfd_draft_move_us(draft, &op) * 7 / 8;
	vfd_draft_move(draft, op);
}

/* Clears the hidden area, unless the dark dots for fills are there. */
void vfd_wipe(struct vfd_draft *draft)
{
	if (needs_wipe(draft))
		invest(draft, wipe_op(&draft->pane));
}

/* Returns the time that vfd_wipe() would add. */
int vfd_wipe_us(const struct vfd_draft *draft)
{
	struct vfd_op op = wipe_op(&draft->pane);

	return needs_wipe(draft) ? vfd_draft_move_us(draft, &op) : 0;
}

static void add_probe(struct probes *probes, struct vfd_rect region, int x, u64 dots, bool lit)
{
	int y;

	if (!dots)
		return;

	/* Take the top dot in one column and the bottom one in the next. */
	y = (probes->count & 2 ? fls64(dots) - 1 : (int)__ffs64(dots)) - region.y;
	probes->dot[probes->count].x = x - region.x;
	probes->dot[probes->count].y = y;
	probes->dot[probes->count++].lit = lit;
	probes->top = min(probes->top, y);
}

static void pick_probes(const struct vfd_draft *draft, struct vfd_rect region,
			struct vfd_rect part, struct probes *probes)
{
	int step = DIV_ROUND_UP(2 * part.width, MAX_PROBES), x;

	probes->count = 0;
	probes->top = region.height;
	for (x = part.x; x < vfd_right(part) && probes->count + 2 <= MAX_PROBES; x++) {
		u64 wrong = draft->wrong[x] & vfd_rows(part), wanted = draft->pane.wanted[x];

		add_probe(probes, region, x, wrong & wanted, true);
		add_probe(probes, region, x, wrong & ~wanted, false);
		if (wrong)
			x += step - 1;
	}
}

/* For a source at column @x, the rows at which the topmost probe lies if all match. */
static u64 match(const struct vfd_draft *draft, const struct probes *probes, int x)
{
	const struct vfd_pane *pane = &draft->pane;
	u64 rows = vfd_rows(vfd_pane_glass(pane));
	int i;

	if (draft->costs->banded)
		rows &= BAND_TOPS << probes->top % 8;

	for (i = 0; rows && i < probes->count; i++) {
		int at = x + probes->dot[i].x;
		u64 same = probes->dot[i].lit ? pane->lit[at] : ~pane->lit[at];

		rows &= same >> (probes->dot[i].y - probes->top);
	}
	return rows;
}

/* The dots of a region that differ from those of a source, or are not known there. */
static void compare(struct vfd_draft *draft, struct vfd_rect region, int from_x, int from_y,
		    int end)
{
	const struct vfd_pane *pane = &draft->pane;
	int down = region.y - from_y, x;

	for (x = region.x; x < vfd_right(region); x++, from_x++) {
		u64 differ = pane->wanted[x];

		if (from_x >= 0 && from_x < end)
			differ = (differ ^ vfd_lower(pane->lit[from_x], down)) |
				 vfd_lower(pane->due[from_x], down);
		draft->trial[x] = differ & vfd_rows(region);
	}
}

static void weigh(struct vfd_draft *draft, struct vfd_rect region, int from_x, int from_y,
		  int end, struct source *best)
{
	int bytes = 0, x;

	if (best->found && best->x == from_x && best->y == from_y)
		return;

	compare(draft, region, from_x, from_y, end);
	for (x = region.x; x < vfd_right(region) && bytes < best->bytes; x++)
		bytes += vfd_bytes(draft->trial[x]);
	if (bytes < best->bytes)
		*best = (struct source){ from_x, from_y, bytes, true };
}

static void search_glass(struct vfd_draft *draft, struct vfd_rect region,
			 const struct probes *probes, struct source *best)
{
	const struct vfd_pane *pane = &draft->pane;
	int matches = 0, x;

	for (x = -probes->dot[0].x; x + probes->dot[probes->count - 1].x < pane->width; x++) {
		u64 rows;

		for (rows = match(draft, probes, x); rows; rows &= rows - 1) {
			if (matches++ == MAX_MATCHES)
				return;
			weigh(draft, region, x, __ffs64(rows) - probes->top, pane->width, best);
		}
	}
}

static void search_stage(struct vfd_draft *draft, struct vfd_rect region,
			 const struct probes *probes, struct source *best)
{
	const struct vfd_pane *pane = &draft->pane;
	u64 fits = vfd_rows((struct vfd_rect){ 0, probes->top, 1,
					       pane->height - region.height + 1 });
	int matches = 0, x;

	for (x = vfd_stage_start(draft); x + region.width <= pane->memory_width; x++) {
		u64 rows;

		for (rows = match(draft, probes, x) & fits; rows; rows &= rows - 1) {
			if (matches++ == MAX_MATCHES)
				return;
			weigh(draft, region, x, __ffs64(rows) - probes->top, pane->memory_width,
			      best);
		}
	}
}

/* What scrolls in is new at one edge, so the half of the region opposite it must match. */
static void search(struct vfd_draft *draft, struct vfd_rect region, struct source *on_glass,
		   struct source *on_stage)
{
	s16 width = DIV_ROUND_UP(region.width, 2), height = DIV_ROUND_UP(region.height, 2);
	const struct vfd_rect halves[] = {
		{ region.x, region.y, width, region.height },
		{ vfd_right(region) - width, region.y, width, region.height },
		{ region.x, region.y, region.width, height },
		{ region.x, vfd_bottom(region) - height, region.width, height },
	};
	struct probes probes;
	int i;

	for (i = 0; i < ARRAY_SIZE(halves); i++) {
		pick_probes(draft, region, halves[i], &probes);
		if (probes.count < MIN_PROBES)
			continue;

		search_glass(draft, region, &probes, on_glass);
		search_stage(draft, region, &probes, on_stage);
	}
}

static int cover_us(struct vfd_draft *draft, const u64 *dots, struct vfd_rect region)
{
	int count = draft->plan.count, us = vfd_cover(draft, dots, region);

	draft->plan.count = count;
	return us;
}

/* Guesses the time of the writes that would make a place in display memory match a region. */
int vfd_guess_patches_us(struct vfd_draft *draft, struct vfd_rect region, int from_x, int from_y)
{
	compare(draft, region, from_x, from_y, draft->pane.memory_width);
	return vfd_guess_us(draft->costs, draft->trial, region.x, vfd_right(region));
}

static int patches_us(struct vfd_draft *draft, struct vfd_rect region, const struct source *source,
		      int end)
{
	if (!source->found)
		return S32_MAX / 2;

	compare(draft, region, source->x, source->y, end);
	return cover_us(draft, draft->trial, region);
}

/* What has moved a short way is likely to go on moving, and so to repay its place on the stage. */
static bool is_near(struct vfd_rect region, const struct source *source)
{
	return abs(source->x - region.x) + abs(source->y - region.y) <= NEAR;
}

static struct vfd_rect overlap(struct vfd_rect a, struct vfd_rect b)
{
	s16 x = max(a.x, b.x), y = max(a.y, b.y);

	return (struct vfd_rect){ x, y, min(vfd_right(a), vfd_right(b)) - x,
				  min(vfd_bottom(a), vfd_bottom(b)) - y };
}

/*
 * Puts a source on the stage, with most of the stage on the side where more will
 * come in. A margin goes with it, which a sprite needs once it turns.
 */
static void stash(struct vfd_draft *draft, struct vfd_rect region, struct source *source)
{
	const struct vfd_pane *pane = &draft->pane;
	int start = vfd_stage_start(draft), end = pane->memory_width;
	int x = clamp(region.x + (source->x >= region.x ? start : end - pane->width),
		      start, end - region.width);
	int right = x - source->x, down = region.y - source->y;
	struct vfd_rect stage = { start, 0, end - start, pane->height };
	struct vfd_rect glass = { right, down, pane->width, pane->height };
	struct vfd_rect part = { x - MARGIN, region.y - MARGIN, region.width + 2 * MARGIN,
				 region.height + 2 * MARGIN };
	struct vfd_op op = { overlap(overlap(part, glass), stage), .kind = VFD_OP_COPY };

	op.from_x = op.rect.x - right;
	op.from_y = op.rect.y - down;
	if (is_near(region, source))
		invest(draft, op);
	else
		vfd_draft_move(draft, op);
	source->x = x;
	source->y = region.y;
}

static bool fits_stage(const struct vfd_draft *draft, struct vfd_rect rect)
{
	return rect.x >= vfd_stage_start(draft) && vfd_right(rect) <= draft->pane.memory_width &&
	       rect.y >= 0 && vfd_bottom(rect) <= draft->pane.height;
}

static struct vfd_op moved_by(struct vfd_op op, int right, int down)
{
	op.rect.x += right;
	op.rect.y += down;
	return op;
}

/* Covers the differences as if they were on the glass, and sends those writes to the stage. */
void vfd_patch(struct vfd_draft *draft, struct vfd_rect region, int at_x, int at_y)
{
	struct vfd_plan *plan = &draft->plan;
	int right = at_x - region.x, down = at_y - region.y;
	int first = plan->count, end, i;

	compare(draft, region, at_x, at_y, draft->pane.memory_width);
	vfd_cover(draft, draft->trial, region);
	if (plan->count > draft->room)
		return;

	end = plan->count;
	plan->count = first;
	for (i = first; i < end; i++) {
		struct vfd_op op = plan->ops[i];

		/* A character's cell may reach out of the region, but cannot be cut. */
		if (!vfd_is_text(&op) || !fits_stage(draft, moved_by(op, right, down).rect))
			op = vfd_op(VFD_OP_COLUMNS, vfd_draft_fit(draft, overlap(op.rect, region)));
		vfd_draft_move(draft, moved_by(op, right, down));
	}
}

static void try_region(struct vfd_draft *draft, struct vfd_rect region)
{
	const struct vfd_pane *pane = &draft->pane;
	const struct vfd_price *write = &draft->costs->price[VFD_OP_COLUMNS];
	struct vfd_op op = vfd_op(VFD_OP_COPY, region), wipe = wipe_op(pane);
	int copy_us = vfd_op_us(draft->costs, pane, &op), bytes = 0, x;
	int stash_us, glass_us, stage_us, moved_us, writes_us;
	struct source on_glass, on_stage, *source = &on_stage;

	for (x = region.x; x < vfd_right(region); x++)
		bytes += vfd_bytes(draft->wrong[x] & vfd_rows(region));
	on_glass = (struct source){ .bytes = bytes * 3 / 4 };
	on_stage = on_glass;
	search(draft, region, &on_glass, &on_stage);
	if (!on_glass.found && !on_stage.found)
		return;

	stash_us = is_near(region, &on_glass) ? copy_us / 4 : copy_us;
	glass_us = stash_us + patches_us(draft, region, &on_glass, pane->width);
	stage_us = patches_us(draft, region, &on_stage, pane->memory_width);
	moved_us = copy_us + min(glass_us, stage_us);

	/* The least that writes could cost often settles it. */
	writes_us = write->start_us + bytes * write->byte_us;
	if (moved_us >= writes_us && moved_us >= cover_us(draft, draft->wrong, region))
		return;

	if (glass_us < stage_us) {
		/* On a dark stage, only the lit dots that come in need writing. */
		if (moved_us + vfd_draft_move_us(draft, &wipe) < writes_us)
			vfd_wipe(draft);
		source = &on_glass;
		stash(draft, region, source);
	}
	vfd_patch(draft, region, source->x, source->y);
	op.from_x = source->x;
	op.from_y = source->y;
	vfd_draft_move(draft, op);
}

static void try_regions(struct vfd_draft *draft, int row_gap, int column_gap)
{
	int stage = draft->pane.memory_width - vfd_stage_start(draft), tries = MAX_REGIONS;
	struct vfd_regions walk;
	struct vfd_rect region;

	if (!vfd_can(draft->costs, VFD_OP_COPY))
		return;

	vfd_regions_begin(&walk, draft->wrong, vfd_pane_glass(&draft->pane), row_gap, column_gap);
	while (tries && vfd_regions_next(&walk, &region)) {
		int right = vfd_right(region);

		region = vfd_draft_fit(draft, region);
		if (vfd_write_beats(draft, VFD_OP_COPY, region))
			continue;

		for (tries--; region.x < right; region.x += stage) {
			region.width = min(right - region.x, stage);
			try_region(draft, region);
		}
	}
}

/* All that changes may have moved together. */
void vfd_try_one_copy(struct vfd_draft *draft)
{
	try_regions(draft, VFD_PANE_ROWS, draft->pane.width);
}

/* Or parts of it may have, if there are parts. */
void vfd_try_copies(struct vfd_draft *draft)
{
	struct vfd_regions walk;
	struct vfd_rect region;

	vfd_regions_begin(&walk, draft->wrong, vfd_pane_glass(&draft->pane), ROW_GAP, COLUMN_GAP);
	if (vfd_regions_next(&walk, &region) && vfd_regions_next(&walk, &region))
		try_regions(draft, ROW_GAP, COLUMN_GAP);
}
