// SPDX-License-Identifier: GPL-2.0
/* GU-3000 family: characters that the host defines, in RAM and in flash. */
#include "module.h"

#define USER_FONT_CODES		128
#define EXTENSION_FONT_BYTES	0x10000

static int glyph_bytes(enum gu_font font)
{
	return vsim_gu_font_columns(font) * vsim_gu_font_bands(font);
}

/* With a @code of 0, a free slot. */
struct gu3_glyph *vsim_gu3_find_glyph(struct vsim *sim, enum gu_font font, u8 code)
{
	struct gu3_glyph *glyphs = sim->store->ram.glyphs[font];

	for (int i = 0; i < GU_DOWNLOADS; i++)
		if (glyphs[i].code == code)
			return &glyphs[i];
	return NULL;
}

static struct gu3_glyph *begin_glyph(struct vsim *sim, u8 code)
{
	struct gu3_glyph *glyph = &sim->store->ram.new_glyph;

	memset(glyph, 0, sizeof(*glyph));
	glyph->code = code;
	return glyph;
}

/* A seventeenth is dropped. */
static void keep_glyph(struct vsim *sim, enum gu_font font)
{
	const struct gu3_glyph *glyph = &sim->store->ram.new_glyph;
	struct gu3_glyph *slot = vsim_gu3_find_glyph(sim, font, glyph->code);

	if (!slot)
		slot = vsim_gu3_find_glyph(sim, font, 0);
	if (slot)
		*slot = *glyph;
}

static void delete_glyph(struct vsim *sim, enum gu_font font, u8 code)
{
	struct gu3_glyph *slot = vsim_gu3_find_glyph(sim, font, code);

	if (slot)
		slot->code = 0;
}

bool vsim_gu3_font_valid(const struct vsim *sim, int at, int value)
{
	return value >= 1 && value - 1 <= (vsim_gu3_is_b(sim) ? GU_FONT_16X32 : GU_FONT_8X16);
}

/* Each character brings its width, so the data's length grows as it comes. */
void vsim_gu3_download(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	begin_glyph(sim, gu->args[1]);
	sim->gu3.glyph_left = 0;
	gu->data_len = gu->args[2] - gu->args[1] + 1;
}

void vsim_gu3_download_data(struct vsim *sim, u8 byte)
{
	struct gu3_glyph *glyph = &sim->store->ram.new_glyph;
	enum gu_font font = sim->gu.args[0] - 1;
	struct gu3 *gu3 = &sim->gu3;

	if (gu3->glyph_left) {
		glyph->data[gu3->glyph_at++] = byte;
		gu3->glyph_left--;
	} else if (vsim_gu_in_limit(sim, byte, 0, vsim_gu_font_columns(font), "the width")) {
		gu3->glyph_at = 0;
		gu3->glyph_left = byte * vsim_gu_font_bands(font);
		sim->gu.data_len += gu3->glyph_left;
	}
	if (gu3->glyph_left || sim->gu.refused)
		return;
	keep_glyph(sim, font);
	begin_glyph(sim, glyph->code + 1);
}

void vsim_gu3_delete_download(struct vsim *sim)
{
	delete_glyph(sim, sim->gu.args[0] - 1, sim->gu.args[1]);
}

/* Which of the language's 16 two-byte codes for downloads this is, from 1; or 0. */
u8 vsim_gu3_wide_slot(const struct vsim *sim, u8 lead, u8 code)
{
	int index = (lead << 8 | code) - (sim->gu.set.language == GU_JAPANESE ? 0xec40 : 0xfea1);

	return index >= 0 && index < GU_DOWNLOADS ? index + 1 : 0;
}

static enum gu_font wide_font(const struct gu *gu)
{
	return gu->prefix[3] >= 0x14 ? GU_FONT_32X32 : GU_FONT_16X16;
}

/* The slot that the command names. Refuses the command, and returns 0, if there is none. */
static u8 named_slot(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	u8 slot = vsim_gu3_wide_slot(sim, gu->args[0], gu->args[1]);

	if (slot && (wide_font(gu) == GU_FONT_16X16 || gu->set.language == GU_JAPANESE))
		return slot;
	vsim_gu_refuse(sim, "the character's code");
	return 0;
}

void vsim_gu3_wide_download(struct vsim *sim)
{
	begin_glyph(sim, named_slot(sim));
	sim->gu.data_len = glyph_bytes(wide_font(&sim->gu));
}

void vsim_gu3_wide_download_data(struct vsim *sim, u8 byte)
{
	sim->store->ram.new_glyph.data[sim->gu.data_index] = byte;
	if (vsim_gu_data_ends(&sim->gu))
		keep_glyph(sim, wide_font(&sim->gu));
}

void vsim_gu3_delete_wide(struct vsim *sim)
{
	delete_glyph(sim, wide_font(&sim->gu), named_slot(sim));
}

/* The font that Save and Restore name. Refuses the command if there is none. */
static enum gu_font saved_font(struct vsim *sim)
{
	static const enum gu_font fonts[] = {
		GU_FONT_SMALL, GU_FONT_8X16, GU_FONT_16X16, GU_FONT_16X32, GU_FONT_32X32,
		GU_FONT_12X24,
	};
	u8 n = sim->gu.args[0];

	if (!vsim_gu_in_limit(sim, n, 1, vsim_gu3_is_b(sim) ? 6 : 3, "the font size"))
		return GU_FONT_SMALL;
	return fonts[n - 1];
}

void vsim_gu3_save_glyphs(struct vsim *sim)
{
	struct gu3_flash *flash = &sim->store->flash;
	enum gu_font font = saved_font(sim);

	if (sim->gu.refused)
		return;
	vsim_gu3_flash_write(sim, "Download character save");
	memcpy(flash->glyphs[font], sim->store->ram.glyphs[font], sizeof(flash->glyphs[font]));
	flash->glyphs_saved[font] = true;
	vsim_gu3_flash_wait(sim);
}

static void restore(struct gu3_store *store, enum gu_font font)
{
	if (store->flash.glyphs_saved[font])
		memcpy(store->ram.glyphs[font], store->flash.glyphs[font],
		       sizeof(store->ram.glyphs[font]));
}

void vsim_gu3_restore_glyphs(struct vsim *sim)
{
	enum gu_font font = saved_font(sim);

	if (!sim->gu.refused)
		restore(sim->store, font);
}

void vsim_gu3_restore_at_start(struct vsim *sim)
{
	static const enum gu3_switch switches[GU_FONTS] = {
		GU3_SWITCH_RESTORE_SMALL, GU3_SWITCH_RESTORE_LARGER, GU3_SWITCH_RESTORE_LARGER,
		GU3_SWITCH_RESTORE_LARGER, GU3_SWITCH_RESTORE_WIDE, GU3_SWITCH_RESTORE_WIDE,
	};

	for (int font = 0; font < GU_FONTS; font++)
		if (sim->set.switches[switches[font]] == 1)
			restore(sim->store, font);
}

void vsim_gu3_user_font(struct vsim *sim)
{
	int font = sim->gu.args[0] - 1;

	if (font < 0 || font > GU_FONT_16X32 || (font == GU_FONT_12X24 && !vsim_gu3_is_b(sim))) {
		vsim_gu_refuse(sim, "the font size");
		return;
	}
	vsim_gu3_flash_write(sim, "FROM user font definition");
	sim->gu.data_len = USER_FONT_CODES * glyph_bytes(font);
}

void vsim_gu3_user_font_data(struct vsim *sim, u8 byte)
{
	sim->store->flash.fonts[sim->gu.args[0] - 1][sim->gu.data_index] = byte;
}

/* Its format is not published, so the data is not kept. */
void vsim_gu3_extension_font(struct vsim *sim)
{
	bool define = sim->gu.args[1];

	vsim_gu3_flash_write(sim, "FROM extension font definition");
	sim->store->flash.has_extension_font = define;
	sim->gu.data_len = define ? EXTENSION_FONT_BYTES : 0;
}
