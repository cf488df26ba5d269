/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_TEXT_H
#define VFDCTL_TEXT_H

#include "display.h"
#include "proto/font.h"

/**
 * struct text - a line of text in a module's smallest font
 * @glyphs: one for each cell, as VFD_GLYPH() makes them
 * @len: how many
 */
struct text {
	u16 *glyphs;
	size_t len;
};

struct text text_spell(const struct display *display, const char *line);
struct text text_spell_in_one_table(const struct display *display, const char *line);
u8 text_table(const struct text *text);

#endif
