/* SPDX-License-Identifier: GPL-2.0 */
/* The modules' 5x7 fonts where Noritake has published the dots, and stand-ins for the rest. */
#ifndef VSIM_FONT_H
#define VSIM_FONT_H

#include "port.h"

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	7
#define MINI_HEIGHT	5
#define GLYPH_PAGES	0x14

enum vsim_face {
	VSIM_FACE_STAND_IN,	/* legible ASCII; any other code is boxed */
	VSIM_FACE_K6_STAND_IN,	/* the same, with the K6 symbols at 5Eh, 5Fh, 7Eh and 7Fh */
	VSIM_FACE_K610A4,
	VSIM_FACE_GU7000,
	VSIM_FACES
};

struct vsim_glyph {
	u8 columns[GLYPH_WIDTH];	/* bit 7 on top */
	u8 width;
};

/* A box whose dots spell @code and @page. */
struct vsim_glyph vsim_boxed_glyph(u8 code, u8 page);

/* Only the codes from 80h differ by @page. A code or page that @face lacks is boxed. */
struct vsim_glyph vsim_glyph(enum vsim_face face, u8 code, u8 page);
struct vsim_glyph vsim_mini_glyph(u8 code);

/* Drops the blank columns at both sides, for proportional spacing. */
void vsim_glyph_trim(struct vsim_glyph *glyph);

#endif
