// SPDX-License-Identifier: GPL-2.0
/*
 * Covers dots with the module's own characters, where the wanted picture holds just
 * what those would draw. A character costs one byte, and its dots cost six.
 *
 * A line is the cells that could follow each other in one write: those with the same top
 * row, and with the same phase, which is their column modulo a cell's width. A dash is
 * also an underscore of another line, so the lines with most characters are tried first.
 * Spaces belong to every line, and serve to erase.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "plan/draft.h"

/* The top row of each band. */
#define BAND_TOPS	0x0101010101010101ULL

static enum vfd_op_kind text_kind(bool reversed)
{
	return reversed ? VFD_OP_REVERSED_TEXT : VFD_OP_TEXT;
}

/* Returns the rows from which a column is dark for a cell's height. */
static u64 dark_from(const struct vfd_costs *costs, u64 column)
{
	column |= column >> 1;
	column |= column >> 2;
	return ~(column | column >> (costs->text_height - 4));
}

/* Returns those of @tops at which column @x begins a character. @inked gets all but spaces. */
static u64 read_cells(const struct vfd_draft *draft, int x, u64 tops, bool reversed, u64 *inked)
{
	const u64 *wanted = draft->before->wanted + x;
	const struct vfd_costs *costs = draft->costs;
	u64 flip = reversed ? ~0ULL : 0, ink = 0, blank, rows;
	int i;

	for (i = 0; i < VFD_GLYPH_WIDTH; i++)
		ink |= wanted[i] ^ flip;

	tops &= dark_from(costs, wanted[VFD_GLYPH_WIDTH] ^ flip);
	if (costs->text_height > VFD_GLYPH_HEIGHT)
		tops &= ~ink >> VFD_GLYPH_HEIGHT;
	blank = tops & dark_from(costs, ink);

	*inked = 0;
	for (rows = tops & ~blank; rows; rows &= rows - 1)
		if (vfd_glyphs_find(draft->glyphs, wanted, __ffs64(rows), reversed))
			*inked |= rows & -rows;
	return blank | *inked;
}

static void read_script(struct vfd_draft *draft, bool reversed)
{
	const struct vfd_pane *pane = draft->before;
	struct vfd_script *script = &draft->scripts[reversed];
	u64 tops = vfd_rows((struct vfd_rect){ .height = pane->height - 7 }), inked;
	int x, level;

	if (draft->costs->banded)
		tops &= BAND_TOPS;

	for (x = 0; x + VFD_CELL_WIDTH <= pane->width; x++) {
		u64 *lines = script->lines[x % VFD_CELL_WIDTH];

		script->cells[x] = read_cells(draft, x, tops, reversed, &inked);
		lines[0] |= script->cells[x] & BAND_TOPS;
		for (level = VFD_LINE_LEVELS - 1; level > 1; level--)
			lines[level] |= lines[level - 1] & inked;
		lines[1] |= inked;
	}
}

/* Finds the characters of the wanted picture, once for all the drafts of a plan. */
void vfd_read_text(struct vfd_draft *draft, bool allowed)
{
	int reversed;

	for (reversed = 0; reversed < 2; reversed++) {
		memset(draft->scripts[reversed].lines, 0, sizeof(draft->scripts[reversed].lines));
		if (allowed && vfd_can(draft->costs, text_kind(reversed)))
			read_script(draft, reversed);
	}
}

/* Tests whether the wanted picture has a line of several characters. */
bool vfd_has_text(const struct vfd_draft *draft)
{
	int phase;

	for (phase = 0; phase < VFD_CELL_WIDTH; phase++)
		if (draft->scripts[0].lines[phase][VFD_LINE_LEVELS - 1] |
		    draft->scripts[1].lines[phase][VFD_LINE_LEVELS - 1])
			return true;
	return false;
}

static bool cell_has_dots(const u64 *dots, int x, u64 rows)
{
	u64 any = 0;
	int i;

	for (i = 0; i < VFD_CELL_WIDTH; i++)
		any |= dots[x + i];
	return any & rows;
}

/* Returns roughly how many bytes strips would take less, once a rectangle's dots are gone. */
static int bytes_spared(const struct vfd_draft *draft, struct vfd_rect rect)
{
	int reach = draft->costs->reach, left = max(rect.x - reach, 0);
	int right = min(vfd_right(rect) + reach, draft->pane.width);
	int end = left - reach, other_end = end, bytes = 0, x;
	u64 rows = vfd_rows(rect);

	for (x = left; x < right; x++) {
		if (!(draft->unlettered[x] & rows))
			continue;

		bytes += min(x - end, reach) + 1;
		end = x + 1;
		if (x < rect.x || x >= vfd_right(rect)) {
			bytes -= min(x - other_end, reach) + 1;
			other_end = x + 1;
		}
	}
	return bytes;
}

static void take_if_cheaper(struct vfd_draft *draft, struct vfd_op op)
{
	const struct vfd_costs *costs = draft->costs;
	int x;

	if (!op.rect.width ||
	    vfd_op_us(costs, &draft->pane, &op) >=
	    bytes_spared(draft, op.rect) * costs->price[VFD_OP_COLUMNS].byte_us)
		return;

	vfd_draft_add(draft, op);
	for (x = op.rect.x; x < vfd_right(op.rect); x++)
		draft->unlettered[x] &= ~vfd_rows(op.rect);
}

/* Cuts a line into writes. One goes on over cells that are right if that beats a new start. */
static void cover_line(struct vfd_draft *draft, struct vfd_rect line, bool reversed)
{
	const struct vfd_price *price = &draft->costs->price[text_kind(reversed)];
	int max_gap = price->start_us / price->byte_us * VFD_CELL_WIDTH, x;
	const u64 *cells = draft->scripts[reversed].cells;
	struct vfd_rect run = { line.x, line.y, 0, line.height };
	u64 rows = vfd_rows(line);

	for (x = line.x; x + VFD_CELL_WIDTH <= vfd_right(line); x += VFD_CELL_WIDTH) {
		bool is_character = cells[x] & BIT_ULL(line.y);

		if (run.width && (!is_character || x - vfd_right(run) > max_gap)) {
			take_if_cheaper(draft, vfd_op(text_kind(reversed), run));
			run.width = 0;
		}
		if (!is_character || !cell_has_dots(draft->unlettered, x, rows))
			continue;

		if (!run.width)
			run.x = x;
		run.width = x + VFD_CELL_WIDTH - run.x;
	}
	take_if_cheaper(draft, vfd_op(text_kind(reversed), run));
}

/* Tries the lines of one level, as far as they reach into @area. */
static void cover_lines(struct vfd_draft *draft, struct vfd_rect area, int level, bool reversed)
{
	int right = min(vfd_right(area) + VFD_GLYPH_WIDTH, draft->pane.width);
	int left = max(area.x - VFD_GLYPH_WIDTH, 0), height = draft->costs->text_height, x;
	u64 dots = 0, tops;

	for (x = area.x; x < vfd_right(area); x++)
		dots |= draft->unlettered[x];

	for (x = left; x < left + VFD_CELL_WIDTH; x++) {
		const u64 *lines = draft->scripts[reversed].lines[x % VFD_CELL_WIDTH];

		tops = lines[level] & ~dark_from(draft->costs, dots);
		if (level + 1 < VFD_LINE_LEVELS)
			tops &= ~lines[level + 1];

		for (; tops; tops &= tops - 1) {
			struct vfd_rect line = { x, __ffs64(tops), right - x, height };

			cover_line(draft, line, reversed);
		}
	}
}

/*
 * Adds characters for those of @dots in @area for which they seem to pay, and leaves
 * the other dots in @draft->unlettered. Returns whether it added any.
 */
bool vfd_cover_with_text(struct vfd_draft *draft, const u64 *dots, struct vfd_rect area)
{
	int count = draft->plan.count, level, x;

	if (!vfd_can(draft->costs, VFD_OP_TEXT))
		return false;

	memset(draft->unlettered, 0, draft->pane.width * sizeof(u64));
	for (x = area.x; x < vfd_right(area); x++)
		draft->unlettered[x] = dots[x] & vfd_rows(area);

	for (level = VFD_LINE_LEVELS - 1; level >= 0; level--) {
		cover_lines(draft, area, level, false);
		if (vfd_can(draft->costs, VFD_OP_REVERSED_TEXT))
			cover_lines(draft, area, level, true);
	}
	return draft->plan.count > count;
}
