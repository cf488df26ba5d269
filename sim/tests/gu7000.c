// SPDX-License-Identifier: GPL-2.0
/* The GU-7000 family. */
#include "test.h"

#define ALL_SCREEN	"1f 28 77 10 01 "
#define TWO_COLUMNS	"1f 28 66 11 02 00 01 00 01 f0 35 "
#define TO_HIDDEN	"1f 24 80 00 00 00 "
/* The two columns, from x = 128 to the given x and y. */
#define COPY_TO		"1f 28 64 20 %02x 00 %02x 00 02 00*5 80 00 00 00 02 00 08 00 01 "

TEST(a_GU7000_image_goes_column_by_column_and_leaves_the_cursor)
{
	start(GU7003C, "");
	send("1f 24 05 00 01 00 1f 28 66 11 02 00 02 00 01 81 60 c3 01");
	expect_columns(5, 8, "81 c3");
	expect_columns(5, 16, "60 01");
	expect_state("cursor=5,8");
}

TEST(GU7000_example_of_a_dot_unit_image)
{
	start(GU7003C, "");
	send("1f 28 64 21 02 00 01 00 08 00 0e 00 01 81 ff 82 a7 00*10 88 ff");
	expect_columns(2, 1, "81 82 00*5 88");
	expect_columns(2, 9, "fc a4 00*5 fc");
	expect_lit_within(2, 1, 9, 14);
}

TEST(GU7000_example_of_dot_unit_characters)
{
	u64 whole;

	start(GU7003C, "");
	send("1f 28 67 03 00 1f 28 64 30 02 00 03 00 00 02 'AB'");
	expect_lit_within(2, 3, 12, 9);
	whole = glass_hash();
	send("0c 1f 28 64 30 02 00 03 00 00 01 'A' 1f 28 64 30 ff ff 03 00 00 01 'B'");
	expect_equal(glass_hash(), whole);
	send("0c 1f 28 64 30 00*5 03 11 20 10");
	expect_columns(0, 0, "ff*6 00");
}

TEST(GU7000_example_of_a_scroll_by_one_dot)
{
	start(GU7003C, "");
	send(TWO_COLUMNS TO_HIDDEN TWO_COLUMNS "1f 28 61 10 08 00 01 00 00");
	expect_columns(0, 0, "35 00");
	expect_columns(127, 0, "f0");
	expect_equal(vsim_unknown_dots(sim), 0);
}

TEST(GU7000_drawing_stays_in_the_area_of_the_cursor_unless_in_all_screen_mode)
{
	start(GU7003C, "");
	send("1f 24 7f 00 00 00 " TWO_COLUMNS);
	expect_columns(127, 0, "f0 00");
	send(ALL_SCREEN TWO_COLUMNS);
	expect_columns(127, 0, "f0 35");
	send("1f 28 77 10 00 0c");
	expect_columns(127, 0, "00 35");
	send(TO_HIDDEN "0c");
	expect_columns(128, 0, "00");
	expect_state("cursor=128,0");
}

TEST(a_GU7000_copies_from_the_hidden_area)
{
	start(GU7003C, "");
	send(ALL_SCREEN TO_HIDDEN TWO_COLUMNS COPY_TO, 9, 3);
	expect_columns(9, 3, "f0 35");
	expect_lit_within(9, 3, 10, 10);
}

TEST(GU7000_mixture_and_reverse_apply_to_later_data)
{
	static const char * const results[] = { "cc", "fc", "c0", "3c" };

	for (int mode = 0; mode < 4; mode++) {
		start(GU7003C, "");
		send(TWO_COLUMNS "1f 77 %02x 1f 72 01 1f 28 66 11 01 00 01 00 01 33", mode);
		expect_columns(0, 0, results[mode]);
		expect_columns(1, 0, "35");
	}
}

TEST(GU7000_characters_have_their_widths_and_magnification)
{
	start(GU7003C, "");
	send("'HH'");
	expect_lit_within(1, 0, 12, 6);
	send("0c 1f 28 67 03 00 1f 28 67 40 04 02 'HH'");
	expect_lit_within(0, 0, 43, 13);
	send("0c 1f 28 67 03 02 1f 28 67 40 01 01 20");
	expect_state("cursor=3,0");
}

TEST(GU7000_text_wraps_to_the_top_or_scrolls_up)
{
	start(GU7003C, "");
	send("1f 24 00 00 07 00 20*18 'H'");
	expect_lit_within(1, 0, 5, 6);
	send("0c 1f 02 1f 24 00 00 07 00 'H' 0a");
	expect_lit_within(1, 48, 5, 54);
	expect_state("cursor=7,56");
	send("08 09 09");
	expect_state("cursor=14,56");
	send("0d");
	expect_state("cursor=0,56");
	send("0b 08");
	expect_state("cursor=0,0");
}

TEST(a_GU7000_ignores_a_cursor_outside_memory)
{
	start(GU7003C, "");
	send("1f 24 03 00 02 00 1f 24 00 02 00 00 1f 24 00 00 08 00");
	expect_state("cursor=3,16");
}

TEST(GU7000_download_characters_show_only_when_enabled)
{
	start(GU7003C, "");
	send("1b 26 01 20 21 05 ff*5 07 81 82 83 84 85 86 87 20");
	expect_equal(count_dots(VSIM_LIT), 0);
	send("0b 1b 25 01 20 21 1f 28 67 03 00 21");
	expect_columns(0, 0, "00 fe*5 00 81 82 83 84 85 86 87 81 82 83 84 85 86 00");
	send("0c 1b 3f 01 20 20");
	expect_equal(count_dots(VSIM_LIT), 0);
}

TEST(a_GU7000_holds_16_download_characters)
{
	start(GU7003C, "");
	for (int code = 0x30; code >= 0x20; code--)
		send("1b 26 01 %02x %02x 07 ff*7", code, code);
	send("1b 25 01 20 21");
	expect_columns(0, 0, "00*7 ff*7");
	send("1b 40");
	expect_state("downloads=0 use_downloads=0");
}

TEST(a_GU7000_user_window_confines_drawing_and_has_its_own_cursor)
{
	start(GU7003C, "");
	send("12");
	expect_state("window=0");
	send("1f 28 77 02 02 01 0a 00 01 00 01 00 01 00 12 " TWO_COLUMNS);
	expect_lit_within(10, 8, 10, 11);
	expect_state("window=2 cursor=10,8");
	send("1f 28 77 02 02 00");
	expect_state("window=0 cursor=0,0");
}

TEST(GU7000_brightness_power_and_screen_saver_keep_the_contents)
{
	start(GU7003C, "");
	send(TWO_COLUMNS "1f 58 04");
	expect_equal(light(0, 0), 127);
	send("1f 28 61 40 00 1f 58 08");
	expect_equal(light(0, 0), 0);
	send("1f 28 61 40 01 1f 28 61 40 03");
	expect_equal(light(50, 50), 255);
	send("0b");
	expect(light(0, 0) && !light(50, 50));
}

TEST(a_GU7000_blinks_until_it_is_initialised)
{
	start(GU7003C, "");
	send("1f 28 61 11 02 0a 05 00");
	expect(!light(0, 0));
	wait_us(10 * 14000);
	expect(light(0, 0));
	send("1b 40");
	expect(!light(0, 0));
}

TEST(the_rest_of_a_cancelled_GU7000_command_is_text)
{
	start(GU7003C, "");
	send("1f 28 66 11 00 00 'H'");
	expect_violations(VSIM_BAD_PARAMETER, 1);
	expect_lit_within(1, 0, 5, 6);
}

TEST(GU7000_open_points_leave_unknown_dots)
{
	static const char * const open[] = {
		"'A' 1b 40",				/* does ESC @ clear? */
		"1f 28 61 10 08 00 01 00 00 'A'",	/* did the data or the viewport move? */
		"1f 03 41*19",				/* horizontal scroll mode */
		"0a 08 'A'",				/* the right end of the line above */
		"1f 28 64 20 01 00*3 02 00*9 02 00 08 00 01",	/* a copy onto itself */
		"1f 28 64 20 00*4 02 00*5 80 00*3 02 00 08 00 01",	/* or from the other area */
	};

	for (size_t i = 0; i < ARRAY_SIZE(open); i++) {
		start(GU7003C, "");
		send("%s", open[i]);
		expect(vsim_unknown_dots(sim));
	}
}
