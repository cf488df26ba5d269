// SPDX-License-Identifier: GPL-2.0
/* K6 family: graphics and text. The worked examples are those of the K612A4's datasheet. */
#include "test.h"

#define DOG		"1c 5c 48 3e 1d 1d 14 36"
#define BIKE_TOP	"00 00 00 00 07 04 c7 fe 72 73 32 3e 3f 1d 00 00 00 00 00 00"
#define BIKE_BOTTOM	"00 3c 42 81 b9 c1 42 7c 20 d8 fc 3c fc ca 49 b1 89 42 3c 00"

TEST(K6_example_of_horizontal_graphic_data)
{
	start(K612A4, "");
	send("1a 40 10 28 0c 18 08 " DOG);
	expect_rows(0x28, 0x0c, DOG);
	expect_lit_within(0x29, 0x0c, 0x2f, 0x13);
}

TEST(K6_example_of_vertical_graphic_data)
{
	static const char * const models[] = { K612A4, K610A7, K610A8 };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		start(models[i], "");
		send("1a 80 10 50 08 18 14 " BIKE_TOP " 10 50 10 18 14 " BIKE_BOTTOM);
		expect_columns(0x50, 0x08, BIKE_TOP);
		expect_columns(0x50, 0x10, BIKE_BOTTOM);
		expect_lit_within(0x51, 0x08, 0x62, 0x17);
	}
}

TEST(K6_examples_of_text)
{
	start(K612A4, "");
	expect_state("cursor=0,7");
	send("'HH'");
	expect_lit_within(0, 0, 10, 6);
	expect_state("cursor=12,7");

	send("19 1d 10 15 0f 'NORITAKE ITRON' 10 1e 17 'VFD MODULES'");
	expect_lit_within(0x15, 0x0f - 7, 0x15 + 14 * 6 - 2, 0x17 - 1);
	send("19 1e 10 1e 17 '126x32'");
	expect_lit_within(0x1e, 0x17 - 14, 0x1e + 6 * 11 - 2, 0x17 - 1);
}

TEST(K6_example_of_a_flashing_cursor)
{
	int first;

	start(K612A4, "");
	send("1d 10 04 0a 'ENTER NAME: ' 1a 18");
	first = light(4 + 12 * 6, 0x0a);
	wait_us(500000);
	expect_equal(first + light(4 + 12 * 6, 0x0a), 255);
	expect_equal(vsim_dot(sim, 4 + 12 * 6, 0x0a), VSIM_DARK);
}

TEST(K6_example_of_boxes_with_shadows)
{
	int text, inside = 37 * 9;

	start(K612A4, "");
	send("10 5e 13 'RUN'");
	text = count_dots(VSIM_LIT);
	send("14 54 0a 7a 14");
	expect_equal(count_dots(VSIM_LIT), text + 39 * 11 - inside);
	send("11 55 15 7b 15 11 7b 0b 7b 15");
	expect_lit_within(0x54, 0x0a, 0x7b, 0x15);
	send("13 55 0b 79 13");
	expect_equal(count_dots(VSIM_LIT), 39 * 11 - text + 39 + 10);
	send("15 54 0a 7a 14");
	expect_equal(count_dots(VSIM_LIT), inside - text + 39 + 10);
	send("12 55 0b 7b 15");
	expect_equal(count_dots(VSIM_DARK), 126 * 32);
}

TEST(K6_example_of_XOR_text_on_a_full_display)
{
	int text;

	start(K612A4, "");
	send("10 18 13 'INVERTED TEXT'");
	text = count_dots(VSIM_LIT);
	send("11 00 00 7d 1f 1a 03 10 18 13 'INVERTED TEXT'");
	expect(text);
	expect_equal(count_dots(VSIM_DARK), text);
	expect_equal(count_dots(VSIM_UNKNOWN), 0);
}

TEST(K6_example_of_a_macro_as_a_character)
{
	start(K612A4, "eeprom_writes=1");
	send("1b 01 0c 1a 40 18 08 " DOG);
	expect_equal(count_dots(VSIM_LIT), 0);
	send("10 05 05 01 10 72 04 01 10 35 0e 01 10 46 16 01");
	expect_rows(0x05, 0x05, DOG);
	expect_rows(0x72, 0x04, DOG);
	expect_rows(0x35, 0x0e, DOG);
	expect_rows(0x46, 0x16, DOG);
}

/* The example gives 1Bh as the length of its 26 bytes. */
TEST(K6_example_of_a_macro_as_a_template)
{
	start(K612A4, "eeprom_writes=1");
	send("1b 02 1a 19 14 02 02 7b 1d 11 00 00 04 04 11 00 1b 04 1f 11 79 00 7d 04");
	send("11 79 1b 7d 1f 10 30 10 'gone' 02");
	expect_equal(count_dots(VSIM_LIT), 2 * 122 + 2 * 26 + 4 * (25 - 5));
	expect_lit_within(0, 0, 125, 31);
}

TEST(K6_pens_combine_graphic_data_with_the_glass)
{
	static const char * const results[] = { "cc", "c0", "fc", "3c" };

	for (int pen = 0; pen < 4; pen++) {
		start(K610A8, "");
		send("1a 80 10 00 03 18 01 f0 1a %02x 10 00 03 18 01 cc", 0x80 | pen);
		expect_columns(0, 3, results[pen]);
	}
}

TEST(K6_pixels_and_lines_start_at_the_cursor)
{
	start(K610A8, "");
	send("10 02 00 16 1b 9a 09 07");
	expect_columns(2, 0, "80 40 20 10 08 04 02 01");
	send("17");
	expect_columns(9, 0, "00");
	expect_state("cursor=9,7");
}

TEST(a_K6_area_write_of_one_strip_masks_its_unused_bits)
{
	start(K610A8, "");
	send("1a 80 1f 7e 3d 7f 3f ff bf");
	expect_columns(0x7e, 0x3d, "e0 a0");
	send("1a 40 1f 00 00 02 01 ff bf");
	expect_rows(0, 0, "e0 a0 00");
	expect_state("cursor=unknown unknown_dots=0");
}

TEST(the_K610A7_takes_vertical_data_in_its_default_mode)
{
	start(K610A7, "");
	send("10 8a 18 18 02 81 7e");
	expect_columns(0x8a, 0x18, "81 7e");
}

TEST(K6_open_points_leave_unknown_dots_until_they_are_overwritten)
{
	static const char * const open[] = {
		"10 00 00 18 01 ff",			/* horizontal bytes going right */
		"1a a0 10 09 00 18 01 ff",		/* backwards */
		"1a 80 10 7f 00 18 02 ff ff",		/* past the right edge */
		"1a 80 10 00 39 18 01 ff",		/* past the bottom */
		"1a 80 1f 00 00 00 08 ff ff",		/* two strips */
		"1a 80 1f 00 00 00 07 ff 18 01 ff",	/* the cursor after an area write */
		"11 00 00 01 01 'A'",			/* and after an area command */
		"11 00 00 80 01",
		"0a 'A'",				/* is the line's spacing included? */
		"09 'A'",
		"11 00 00 7f 3f 10 00 0f 0e",		/* the rows of Clear EOL */
		"0f 00",
		"1b 42 19 60 60",			/* does 19h turn hex mode on? */
	};

	for (size_t i = 0; i < ARRAY_SIZE(open); i++) {
		start(K610A8, "");
		send("%s", open[i]);
		expect(vsim_unknown_dots(sim));
		send("12 00 00 7f 3f");
		expect_equal(vsim_unknown_dots(sim), 0);
	}
}

TEST(the_K6_cursor_stays_at_the_edges)
{
	start(K610A8, "");
	send("08 0c");
	expect_state("cursor=unknown");
	send("10 00 03 08 0c");
	expect_state("cursor=0,3");
	send("10 7e 3f 09 0a");
	expect_state("cursor=126,63");
	send("0d");
	expect_state("cursor=0,63");
	send("1e 0b");
	expect_state("cursor=0,14");
	send("1c 10 20 20 08");
	expect_state("cursor=32,32");
}

TEST(K6_clear_EOL_clears_the_characters_behind_the_cursor)
{
	start(K610A8, "");
	send("'HHHH' 10 0c 07 0e");
	expect_lit_within(0, 0, 10, 6);
}

TEST(K6_extended_fonts_have_their_sizes_and_spacing)
{
	static const int sizes[][2] = {
		{ 5, 5 }, { 5, 7 }, { 10, 14 }, { 7, 15 }, { 5, 7 }, { 10, 14 }, { 20, 28 },
	};

	for (int font = 1; font < 7; font++) {
		start(K610A7, "");
		send("1b 98 %02x 0b 'HH'", 0x20 | font);
		expect_lit_within(0, 0, 2 * sizes[font][0] + 2, sizes[font][1] - 1);
	}
}

TEST(K6_hex_mode_decodes_commands_coordinates_and_data)
{
	start(K610A8, "");
	send("'`10`3F`01'");
	expect_state("cursor=63,1");
	send("1a 80 10 '``' 00 18 02 '```A5'");
	expect_columns(0x60, 0, "60 a5");
	send("1b 42 10 60 08 18 02 60 31");
	expect_columns(0x60, 8, "60 31");
	send("1b 48 '`19'");
	expect_equal(count_dots(VSIM_DARK), 128 * 64);
}

TEST(bad_hex_is_a_violation)
{
	start(K610A8, "");
	send("'`G`1G`1a' 10 60 07");
	expect_violations(VSIM_BAD_HEX, 4);
	start(SIGN, "");
	send("17 01 60 00");
	expect_violations(VSIM_BAD_HEX, 1);
}
