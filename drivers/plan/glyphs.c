// SPDX-License-Identifier: GPL-2.0
/* Knows the characters of a module's own font by their dots. */

#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/kernel.h>

#include "plan/glyphs.h"

#define COLUMN_DOTS	GENMASK(VFD_GLYPH_HEIGHT - 1, 0)

/* Returns the slot that holds these dots, or else the free one where they belong. */
static unsigned int find_slot(const struct vfd_glyphs *glyphs, u64 dots)
{
	unsigned int slot = dots * 0x9e3779b97f4a7c15ULL >> (64 - VFD_GLYPH_SLOT_BITS);

	while (glyphs->slots[slot] && glyphs->slots[slot] >> 8 != dots)
		slot = (slot + 1) % ARRAY_SIZE(glyphs->slots);
	return slot;
}

/**
 * vfd_glyphs_add() - learn a character, unless an earlier one looks the same
 * @glyphs: the table, which was zeroed at first
 * @code: the byte that shows the character; not 0
 * @columns: its five columns from the left, with bit 7 on top
 */
void vfd_glyphs_add(struct vfd_glyphs *glyphs, u8 code, const u8 *columns)
{
	u64 dots = 0, *slot;
	int x;

	for (x = 0; x < VFD_GLYPH_WIDTH; x++)
		dots = dots << VFD_GLYPH_HEIGHT | bitrev8(columns[x]);

	slot = &glyphs->slots[find_slot(glyphs, dots)];
	if (!*slot)
		*slot = dots << 8 | code;
}

/* Returns the code of the glyph that five columns of a pane hold from row @y down, or 0. */
u8 vfd_glyphs_find(const struct vfd_glyphs *glyphs, const u64 *columns, int y, bool reversed)
{
	u64 dots = 0;
	int x;

	for (x = 0; x < VFD_GLYPH_WIDTH; x++)
		dots = dots << VFD_GLYPH_HEIGHT |
		       ((reversed ? ~columns[x] : columns[x]) >> y & COLUMN_DOTS);
	return (u8)glyphs->slots[find_slot(glyphs, dots)];
}
