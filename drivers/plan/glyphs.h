/* SPDX-License-Identifier: GPL-2.0 */
/* Knows the characters of a module's own font by their dots. */
#ifndef VFD_GLYPHS_H
#define VFD_GLYPHS_H

#include <linux/types.h>

#define VFD_GLYPH_WIDTH		5
#define VFD_GLYPH_HEIGHT	7

/* A character's cell has a dark column on the right of its glyph. */
#define VFD_CELL_WIDTH		(VFD_GLYPH_WIDTH + 1)

#define VFD_GLYPH_SLOT_BITS	9

/**
 * struct vfd_glyphs - a hash table of up to 256 characters
 * @slots: in each that is in use, a glyph's dots above its code
 */
struct vfd_glyphs {
	u64 slots[1 << VFD_GLYPH_SLOT_BITS];
};

void vfd_glyphs_add(struct vfd_glyphs *glyphs, u8 code, const u8 *columns);
u8 vfd_glyphs_find(const struct vfd_glyphs *glyphs, const u64 *columns, int y, bool reversed);

#endif
