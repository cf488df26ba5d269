// SPDX-License-Identifier: GPL-2.0
/* GU-7000 and GU-3000: the dots of a character in the current font. */
#include "font.h"
#include "module.h"

#define FONT_LEFT_SPACE		BIT(0)
#define FONT_PROPORTIONAL	BIT(1)
#define SMALL_WIDTH		6
#define FIRST_USER_CODE		0x80

static const u8 font_widths[GU_FONTS] = { 6, 8, 12, 16, 16, 32 };
static const u8 font_heights[GU_FONTS] = { 8, 16, 24, 32, 16, 32 };

int vsim_gu_font_columns(enum gu_font font)
{
	return font_widths[font];
}

int vsim_gu_font_bands(enum gu_font font)
{
	return font_heights[font] / 8;
}

/* Of a one-byte character with fixed width. */
int vsim_gu_pitch(const struct vsim *sim)
{
	const struct gu_settings *set = &sim->gu.set;

	if (sim->model->family == VSIM_GU7000 && set->font == GU_FONT_SMALL)
		return SMALL_WIDTH + (set->font_width & FONT_LEFT_SPACE);
	return font_widths[set->font];
}

struct gu_download *vsim_gu_find_download(struct gu_settings *set, u8 code)
{
	for (int i = 0; i < GU_DOWNLOADS; i++)
		if (set->downloads[i].code == code)
			return &set->downloads[i];
	return NULL;
}

static struct vsim_glyph built_in_glyph(const struct vsim *sim, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;
	bool published = sim->set.published_font && set->font == GU_FONT_SMALL;

	/* The codes that an international set replaces, by Noritake's font table. */
	if (set->country && strchr("#$@[\\]^`{|}~", code))
		return vsim_boxed_glyph(code, set->country);
	return vsim_glyph(published ? VSIM_FACE_GU7000 : VSIM_FACE_STAND_IN, code, set->table);
}

static void blank_cell(struct gu_cell *cell, enum gu_font font)
{
	*cell = (struct gu_cell){ .width = font_widths[font], .height = font_heights[font] };
}

/* @data has @bands bytes for each column. */
static void load_columns(u32 *columns, const u8 *data, int count, int bands)
{
	for (int x = 0; x < count; x++)
		for (int band = 0; band < bands; band++)
			columns[x] |= (u32)*data++ << (24 - 8 * band);
}

/* Stretches a glyph and the space to its right over @width columns from @left. */
static void stretch(struct gu_cell *cell, struct vsim_glyph glyph, int left, int width)
{
	for (int x = 0; x < width; x++) {
		int source = x * SMALL_WIDTH / width;

		for (int y = 0; y < cell->height && source < GLYPH_WIDTH; y++)
			if (glyph.columns[source] & 0x80 >> (y * 8 / cell->height))
				cell->columns[left + x] |= GU_TOP_DOT >> y;
	}
}

static void small_gu7000_cell(struct vsim *sim, struct gu_cell *cell, u8 code)
{
	struct gu_settings *set = &sim->gu.set;
	struct gu_download *download = set->use_downloads ? vsim_gu_find_download(set, code) : NULL;
	struct vsim_glyph glyph = built_in_glyph(sim, code);

	cell->width = vsim_gu_pitch(sim);
	if (download && download->width == GU_DOWNLOAD_WIDTH) {
		load_columns(cell->columns, download->columns, GU_DOWNLOAD_WIDTH, 1);
		return;
	}
	for (int x = 0; download && x < GLYPH_WIDTH; x++)
		glyph.columns[x] = download->columns[x] & 0xfe;
	if (set->font_width & FONT_PROPORTIONAL)
		vsim_glyph_trim(&glyph);

	load_columns(cell->columns + (set->font_width & FONT_LEFT_SPACE), glyph.columns,
		     GLYPH_WIDTH, 1);
	cell->width -= GLYPH_WIDTH - glyph.width;
}

/* Replaces the blank columns at both sides by the margins of a GU-3000's font width. */
static void make_proportional(struct gu_cell *cell, const struct gu_settings *set)
{
	int unit = cell->height > 16 ? 2 : 1, left = (set->font_width - 2) * unit;
	int first = 0, end = cell->width, width;
	u32 columns[GU_MAX_CELL] = {};

	while (first < end && !cell->columns[first])
		first++;
	while (first < end && !cell->columns[end - 1])
		end--;
	memcpy(columns + left, cell->columns + first, (end - first) * sizeof(u32));
	memcpy(cell->columns, columns, sizeof(columns));
	width = first < end ? end - first : cell->height / 4;
	cell->width = left + width + max(left, unit);
}

/* The dots that the host has defined for a GU-3000's character, or NULL. */
static const u8 *defined_dots(struct vsim *sim, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;
	const struct gu3_glyph *glyph = vsim_gu3_find_glyph(sim, set->font, code);
	int size = font_widths[set->font] * vsim_gu_font_bands(set->font);

	if (glyph && set->use_downloads)
		return glyph->data;
	if (set->table == GU3_USER_TABLE && code >= FIRST_USER_CODE)
		return sim->store->flash.fonts[set->font] + (code - FIRST_USER_CODE) * size;
	return NULL;
}

static void gu3000_cell(struct vsim *sim, struct gu_cell *cell, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;
	const u8 *dots = defined_dots(sim, code);

	cell->defined = dots;
	if (dots)
		load_columns(cell->columns, dots, cell->width, cell->height / 8);
	else
		stretch(cell, built_in_glyph(sim, code), 0, cell->width);
	if (set->font_width)
		make_proportional(cell, set);

	/* No sheet gives the extension font's format, or the proportional width of a download. */
	cell->open = (set->extension_font && sim->store->flash.has_extension_font) ||
		     (dots && set->font_width);
}

void vsim_gu_cell(struct vsim *sim, struct gu_cell *cell, u8 code)
{
	enum gu_font font = sim->gu.set.font;

	blank_cell(cell, font);
	if (sim->model->family == VSIM_GU3000)
		gu3000_cell(sim, cell, code);
	else if (font == GU_FONT_SMALL)
		small_gu7000_cell(sim, cell, code);
	else
		stretch(cell, built_in_glyph(sim, code), 0, cell->width);
}

/* Whether @code is the first byte of a two-byte character. */
bool vsim_gu_leads(const struct vsim *sim, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;
	bool japanese = set->language == GU_JAPANESE;
	/* Of the GU-3000s, only the 3900 lacks the 32x32 font. */
	bool has_large = vsim_has(sim, VSIM_HAS_B_COMMANDS) || !vsim_has(sim, VSIM_HAS_ASIAN_FONTS);

	if (!set->two_byte ||
	    (set->font != GU_FONT_8X16 && !(set->font == GU_FONT_16X32 && japanese && has_large)))
		return false;
	if (japanese)
		return (code >= 0x81 && code <= 0x9f) || (code >= 0xe0 && code <= 0xef);
	return code >= 0xa1 && code <= 0xfe;
}

static bool can_follow(enum gu_language language, u8 code)
{
	if (code >= 0x40 && code <= 0x7e)
		return language == GU_JAPANESE || language == GU_TRADITIONAL_CHINESE;
	if (language == GU_JAPANESE)
		return code >= 0x80 && code <= 0xfc;
	return code >= 0xa1 && code <= 0xfe;
}

/* Refuses the command, and returns false, if @code cannot follow @lead. */
bool vsim_gu_wide_cell(struct vsim *sim, struct gu_cell *cell, u8 lead, u8 code)
{
	const struct gu_settings *set = &sim->gu.set;
	enum gu_font font = set->font == GU_FONT_8X16 ? GU_FONT_16X16 : GU_FONT_32X32;
	const struct gu3_glyph *glyph = NULL;

	if (!can_follow(set->language, code)) {
		vsim_gu_refuse(sim, "the character's second byte");
		return false;
	}
	if (sim->model->family == VSIM_GU3000 && vsim_gu3_wide_slot(sim, lead, code))
		glyph = vsim_gu3_find_glyph(sim, font, vsim_gu3_wide_slot(sim, lead, code));

	blank_cell(cell, font);
	cell->defined = glyph;
	if (glyph) {
		load_columns(cell->columns, glyph->data, cell->width, cell->height / 8);
	} else {
		stretch(cell, vsim_boxed_glyph(lead, set->language), 0, cell->width / 2);
		stretch(cell, vsim_boxed_glyph(code, 0), cell->width / 2, cell->width / 2);
	}
	return true;
}

/* A stand-in for boldface. What that makes of the host's own dots is open. */
void vsim_gu_embolden(struct gu_cell *cell)
{
	for (int x = cell->width - 1; x > 0; x--)
		cell->columns[x] |= cell->columns[x - 1];
	cell->open |= cell->defined;
}
