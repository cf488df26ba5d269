/* SPDX-License-Identifier: GPL-2.0 */
/* A module's fixed-width fonts, and which of their codes shows a character. */
#ifndef VFD_FONT_H
#define VFD_FONT_H

#include "proto/model.h"

/* A glyph is a code, its code page (0 for ASCII), and flags from bit 13 up. */
#define VFD_GLYPH(code, table)	((code) | (table) << 8)
#define VFD_GLYPH_CODE(glyph)	((u8)(glyph))
#define VFD_GLYPH_TABLE(glyph)	((glyph) >> 8 & 0x1f)
/* The font lacks this ASCII character, so it is sent as dots. */
#define VFD_GLYPH_DOTS		BIT(13)

/**
 * struct vfd_page - neighbouring codes that do not show what ASCII has there
 * @table: the family's name for the code page that they are in
 * @first: the first code
 * @chars: what each shows, in UTF-8; a space where it is not known
 * @more: in the row that ends a list, which has no @chars: a further list, or NULL
 */
struct vfd_page {
	u8 table;
	u8 first;
	const char *chars;
	const struct vfd_page *more;
};

/**
 * struct vfd_font - a font, at one size
 * @name: for sysfs
 * @width: of a cell, in dots
 * @height: of a cell
 * @written: the rows of a cell, from the top, that its glyph has; needed with @has_ascii
 * @id: the family's name for it
 * @pages: its other characters, best first, ended by one without characters; or NULL
 * @needs: the model features without which it is missing
 * @excludes: those with which it is missing
 * @has_ascii: optional; says whether a printable ASCII character is at its own code
 */
struct vfd_font {
	const char *name;
	u8 width;
	u8 height;
	u8 written;
	u16 id;
	const struct vfd_page *pages;
	u32 needs;
	u32 excludes;
	bool (*has_ascii)(char c);
};

const struct vfd_font *vfd_font_at(const struct vfd_model *model, unsigned int index);
int vfd_font_cols(const struct vfd_font *font, const struct vfd_model *model);
int vfd_font_rows(const struct vfd_font *font, const struct vfd_model *model);
void vfd_font_limits(const struct vfd_model *model, int *cols, int *rows);
u16 vfd_font_glyph(const struct vfd_font *font, u32 c);
const u8 *vfd_ascii_glyph(u8 c);
u8 vfd_ascii_column(const struct vfd_font *font, u8 c, int x, int top);

static inline bool vfd_glyph_is_ascii(u16 glyph)
{
	return VFD_GLYPH_CODE(glyph) <= '~';
}

#endif
