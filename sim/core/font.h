/* SPDX-License-Identifier: GPL-2.0 */
/* A stand-in for the modules' fonts, whose dots no datasheet gives. */
#ifndef VSIM_FONT_H
#define VSIM_FONT_H

#include "port.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	7
#define MINI_HEIGHT	5

struct vsim_glyph {
	u8 columns[GLYPH_WIDTH];	/* bit 7 on top */
	u8 width;
};

/* A box whose dots spell @code and @page. */
struct vsim_glyph vsim_boxed_glyph(u8 code, u8 page);

/* ASCII is legible and any other code boxed. Only those from 80h differ by @page. */
struct vsim_glyph vsim_glyph(u8 code, u8 page);
struct vsim_glyph vsim_mini_glyph(u8 code);

/* Drops the blank columns at both sides, for proportional spacing. */
void vsim_glyph_trim(struct vsim_glyph *glyph);

#endif
