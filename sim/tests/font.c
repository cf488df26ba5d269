// SPDX-License-Identifier: GPL-2.0
/* The published fonts, and the stand-in, which tells every character from every other. */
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

TEST(every_GU7000_stand_in_table_has_a_distinct_glyph_for_each_code)
{
	static const u8 tables[] = { 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x10, 0x11, 0x12, 0x13 };
	static u64 hashes[ARRAY_SIZE(tables)][256];

	start(GU7003C, "untimed=1,published_font=0");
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

	start(GU7003C, "untimed=1,published_font=0");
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

/* Euro, block, pound, yen and degree, as page 1 of its sheet pictures them. */
TEST(a_K610A4_draws_the_font_of_its_sheet)
{
	start(K610A4, "");
	send("'^_~' 7f a0");
	expect_columns(0, 0, "28 7c aa 82 44 00  fe*5 00  12 7e 92 82 42 00  a8 68 3e 68 a8 00");
	expect_columns(24, 0, "00 e0 a0 e0 00 00");
}

TEST(a_GU7000_draws_the_font_of_DS_898_0002)
{
	start(GU7003C, "");
	send("1f 28 67 03 00 'A~' 9c 1b 74 01 82 97");
	expect_columns(0, 0, "7e 88 88 88 7e 00  20 40 40 40 80 00  12 7e 92 92 42 00");
	expect_columns(18, 0, "0e*5 00  10 10 54 38 10 00");
}

TEST(the_published_font_is_drawn_only_where_a_document_gives_it)
{
	static const struct {
		const char *model;
		bool published;
	} cases[] = {
		{ K610A4, true }, { GU7003C, true }, { "gu140x32f-7000", true },
		{ "gu140x32f-7003b", true }, { "gu140x16g-7003", true },
		{ K610A8, false }, { K610A7, false }, { K612A4, false },
		{ "gu160x80e-7900b", false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		u64 as_shipped;

		start(cases[i].model, "");
		send("'A1g'");
		as_shipped = glass_hash();
		start(cases[i].model, "published_font=1");
		send("'A1g'");
		expect_equal(glass_hash() == as_shipped, cases[i].published);
	}
	expect_refused(SIGN, "published_font=1", "no font is published");
}

TEST(the_K6_stand_in_has_symbols_in_place_of_three_ASCII_characters)
{
	start(K610A8, "");
	send("'^_~'");
	expect_columns(0, 0, "28 7c aa aa 82 00  fe*5 00  12 7e 92 92 82 00");
}
