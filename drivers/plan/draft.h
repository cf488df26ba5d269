/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A plan for one pane while it is being made.
 *
 * A plan is moves and then writes. Moves (scrolls, copies and fills) get many
 * dots right for few bytes, and must go in their order. Writes cover what is
 * still wrong, and can go in any order.
 */
#ifndef VFD_DRAFT_H
#define VFD_DRAFT_H

#include <linux/limits.h>

#include "plan/glyphs.h"
#include "plan/price.h"

#define VFD_GONE_PAGES	8
#define VFD_LINE_LEVELS	5
#define VFD_WORST_SCORE	S32_MAX

/**
 * struct vfd_plan - operations that bring a pane to what is wanted
 * @ops: the operations
 * @count: how many; more than there is room for if the plan is too long to use
 * @moves: how many of the first must keep their order
 * @us: their link time
 * @invested_us: the part of that which later frames are expected to repay
 * @tear: the mean time, in bytes, for which a window that changes is neither old nor new
 * @score: the time that is not repaid, with a surcharge for @tear; less is better
 */
struct vfd_plan {
	struct vfd_op *ops;
	int count;
	int moves;
	int us;
	int invested_us;
	int tear;
	int score;
};

/**
 * struct vfd_stack - 8 columns of a pane, as cells of 8x8 dots, while a plan is measured
 * @old_ink: the lit dots before the plan, a byte for each cell
 * @new_ink: and after it
 * @blink: the dots that its cells now have fewer, or more, than both of those
 * @torn: its windows that are now neither old nor new
 */
struct vfd_stack {
	u64 old_ink;
	u64 new_ink;
	int blink;
	int torn;
};

/**
 * struct vfd_unrest - how a plan looks while it is sent
 * @bytes: its time, counted in bytes of a write
 * @blink: dots that blink, summed over that time
 * @ink: of the cells that change, taking for each the more of old and new
 * @torn: torn windows, summed over that time
 * @windows: windows that change
 */
struct vfd_unrest {
	int bytes;
	u64 blink;
	int ink;
	int torn;
	int windows;
};

/**
 * struct vfd_script - where the wanted picture holds the module's own characters
 * @cells: for each column, the top rows of the cells there that hold one, or a space
 * @lines: for each phase and level, the top rows of the lines with at least that many
 *	characters other than spaces. Level 0 has only lines that lie on the bands.
 */
struct vfd_script {
	u64 *cells;
	u64 lines[VFD_CELL_WIDTH][VFD_LINE_LEVELS];
};

/**
 * struct vfd_draft - a plan, and the module as it would be after the plan's moves
 * @costs: of operations
 * @before: the pane as it is
 * @pane: the pane after the moves
 * @wrong: its wrong dots
 * @modes: the module's modes after the moves
 * @plan: the plan so far
 * @room: for operations in @plan
 * @max_strays: how many dots that were right may be wrong at one time
 * @limit_us: no plan may take longer
 * @zone_tops: the first row of each zone, which is a run of bands with wrong dots
 * @moving: the rows of the zones that move sideways
 * @mixed: the plan before this one was cut short
 * @careful: no move may rely on what the module holds, or leave a dot wrong
 * @weighed: the columns across which fills have been weighed for this plan
 * @gone: hashes of the latest pages to leave the glass
 * @last_place: the column of the stage at which a page was last kept or composed
 * @glyphs: the module's font
 * @scripts: its characters in the wanted picture: plain, and reversed
 * @unlettered: scratch dots for vfd_cover_with_text()
 * @trial: scratch dots for whoever tries a move
 * @left: scratch dots for vfd_cover()
 * @ripe: a scratch byte a column for vfd_cover()
 * @spare: a scratch plan for vfd_sweep()
 * @ranks: a scratch number for each of its operations
 * @stacks: scratch for vfd_measure_unrest()
 */
struct vfd_draft {
	const struct vfd_costs *costs;
	const struct vfd_pane *before;
	struct vfd_pane pane;
	u64 *wrong;
	u8 modes;
	struct vfd_plan plan;
	int room;
	int max_strays;
	int limit_us;
	u64 zone_tops;
	u64 moving;
	bool mixed;
	bool careful;
	int weighed;
	u64 gone[VFD_GONE_PAGES];
	int last_place;
	struct vfd_glyphs *glyphs;
	struct vfd_script *scripts;
	u64 *unlettered;
	u64 *trial;
	u64 *left;
	u8 *ripe;
	struct vfd_plan spare;
	int *ranks;
	struct vfd_stack *stacks;
};

/**
 * struct vfd_regions - a walk over the groups of dots that lie apart from each other
 * @dots: the dots
 * @area: where to look
 * @row_gap: so many empty rows part two groups
 * @column_gap: and so many empty columns
 * @rows_left: rows with dots that the walk has not come to
 * @rows: those that it is in
 * @x: the column at which it goes on
 */
struct vfd_regions {
	const u64 *dots;
	struct vfd_rect area;
	int row_gap;
	int column_gap;
	u64 rows_left;
	u64 rows;
	int x;
};

void vfd_regions_begin(struct vfd_regions *walk, const u64 *dots, struct vfd_rect area,
		       int row_gap, int column_gap);
bool vfd_regions_next(struct vfd_regions *walk, struct vfd_rect *region);

void vfd_draft_begin(struct vfd_draft *draft);
void vfd_draft_add(struct vfd_draft *draft, struct vfd_op op);
void vfd_draft_move(struct vfd_draft *draft, struct vfd_op op);
int vfd_draft_move_us(const struct vfd_draft *draft, const struct vfd_op *op);
bool vfd_write_beats(const struct vfd_draft *draft, enum vfd_op_kind kind, struct vfd_rect rect);
int vfd_draft_spare_strays(const struct vfd_draft *draft);

/* Of the dots in a column that are wrong by @lit, those that were right before the plan. */
static inline int vfd_draft_strays(const struct vfd_draft *draft, int x, u64 lit)
{
	return hweight64((lit ^ draft->pane.wanted[x]) & (lit ^ draft->before->lit[x]));
}

/* The first column of the hidden area that copies may go to. */
static inline int vfd_stage_start(const struct vfd_draft *draft)
{
	return draft->pane.width * (draft->costs->fills_copy ? 2 : 1);
}

/* Widens a rectangle to what a write or a copy can cover. */
static inline struct vfd_rect vfd_draft_fit(const struct vfd_draft *draft, struct vfd_rect rect)
{
	return draft->costs->banded ? vfd_whole_bands(rect) : rect;
}

/* choose.c */
void vfd_choose_plain(struct vfd_draft *draft, struct vfd_plan *best);
void vfd_choose(struct vfd_draft *draft, struct vfd_plan *best);

/* cover.c */
void vfd_cover_plainly(struct vfd_draft *draft);
int vfd_cover(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area);

/* text.c */
void vfd_read_text(struct vfd_draft *draft, bool allowed);
bool vfd_has_text(const struct vfd_draft *draft);
bool vfd_cover_with_text(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area);

/* These add the moves that seem to pay. */
void vfd_try_one_fill(struct vfd_draft *draft);
void vfd_try_fills(struct vfd_draft *draft);
void vfd_try_blank(struct vfd_draft *draft);
void vfd_try_scroll(struct vfd_draft *draft);
void vfd_try_one_copy(struct vfd_draft *draft);
void vfd_try_copies(struct vfd_draft *draft);
void vfd_try_compose(struct vfd_draft *draft);

/* copy.c */
void vfd_wipe(struct vfd_draft *draft);
int vfd_wipe_us(const struct vfd_draft *draft);
int vfd_guess_patches_us(struct vfd_draft *draft, struct vfd_rect region, int from_x, int from_y);
void vfd_patch(struct vfd_draft *draft, struct vfd_rect region, int at_x, int at_y);

/* sweep.c */
void vfd_find_motion(struct vfd_draft *draft);
void vfd_sweep(struct vfd_draft *draft);

/* unrest.c */
struct vfd_unrest vfd_measure_unrest(struct vfd_draft *draft, const struct vfd_plan *plan);

/* pages.c */
void vfd_keep_page(struct vfd_draft *draft, struct vfd_plan *plan, int limit_us);

#endif
