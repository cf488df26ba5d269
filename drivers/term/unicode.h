/* SPDX-License-Identifier: GPL-2.0 */
/* What the terminal knows of Unicode. */
#ifndef VFD_UNICODE_H
#define VFD_UNICODE_H

#include <linux/types.h>

#define VFD_REPLACEMENT		0xfffd

/* The two marks that voice a Katakana syllable, and their forms that stand alone. */
#define VFD_VOICED		0x3099
#define VFD_HALF_VOICED		0x309a
#define VFD_SPACING_VOICE(mark)	((mark) + 2)

static inline unsigned int vfd_utf8_len(u8 lead)
{
	return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

static inline bool vfd_is_katakana(u32 c)
{
	return c >= 0x30a1 && c <= 0x30fe;
}

/* Tables are strings of valid UTF-8, and are indexed by character. */
u32 vfd_string_next(const char **string);
u32 vfd_string_at(const char *string, unsigned int index);
int vfd_string_find(const char *string, u32 c);

bool vfd_unicode_is_invisible(u32 c);
u32 vfd_unicode_compose(u32 base, u32 mark);
u32 vfd_unicode_split(u32 c, u32 *mark);
u32 vfd_unicode_nearest(u32 c);

#endif
