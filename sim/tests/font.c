// SPDX-License-Identifier: GPL-2.0
/* The stand-in font tells every character from every other. */
#include "test.h"

/* Draws each code after @prepare, and leaves a hash of the glass for it. */
static void draw_all(const char *prepare, int last, u64 *hashes)
{
	bool hex = vsim_settings(sim)->model->family != VSIM_GU7000;

	for (int code = 0x20; code <= last; code++) {
		send("%s %02x %s", prepare, code, hex && code == 0x60 ? "60" : "");
		hashes[code] = glass_hash();
		for (int other = 0x20; other < code; other++)
			if (hashes[other] == hashes[code])
				fail("looks as %02Xh does", other);
	}
	expect_equal(vsim_unknown_dots(sim), 0);
}

static int count_equal(const u64 *a, const u64 *b)
{
	int count = 0;

	for (int code = 0x20; code <= 0xff; code++)
		count += a[code] == b[code];
	return count;
}

TEST(every_K6_font_has_a_distinct_glyph_for_each_code)
{
	static u64 hashes[16][256];
	char prepare[32];

	start(K610A7, "untimed=1");
	for (int font = 0; font < 15; font += font == 6 ? 2 : 1) {
		snprintf(prepare, sizeof(prepare), "19 1b 98 %02x 0b", font);
		draw_all(prepare, 0xff, hashes[font]);
	}
	/* The Cyrillic fonts share ASCII with the others. */
	expect_equal(count_equal(hashes[1], hashes[4]), 96);
	expect_equal(count_equal(hashes[2], hashes[5]), 96);
}

TEST(every_GU7000_table_has_a_distinct_glyph_for_each_code)
{
	static const u8 tables[] = { 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x10, 0x11, 0x12, 0x13 };
	static u64 hashes[ARRAY_SIZE(tables)][256];

	start(GU7003C, "untimed=1");
	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		send("1b 74 %02x", tables[i]);
		draw_all("0c", 0xff, hashes[i]);
		for (size_t other = 0; other < i; other++)
			expect_equal(count_equal(hashes[i], hashes[other]), 96);
	}
	send("1f 28 67 03 02 1f 28 67 40 02 02");
	draw_all("0c", 0xff, hashes[0]);
}

TEST(a_GU7000_international_set_replaces_twelve_codes)
{
	static u64 america[256], germany[256];

	start(GU7003C, "untimed=1");
	draw_all("0c", 0xff, america);
	draw_all("1b 52 02 0c", 0xff, germany);
	expect_equal(count_equal(america, germany), 224 - 12);
	expect(america['['] != germany['[']);
}

TEST(the_sign_has_a_distinct_glyph_for_each_code)
{
	u64 hashes[256];

	start(SIGN, "untimed=1");
	draw_all("10", 0xdf, hashes);
}

TEST(the_glyphs_stay_as_the_manual_describes_them)
{
	start(SIGN, "");
	send("'H' c5");
	expect_columns(0, 0, "fe 10 10 10 fe 00 fa c8 ea 88 ba 00");
}
