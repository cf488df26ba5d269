// SPDX-License-Identifier: GPL-2.0
/* The GU-3000 family in normal mode: what its commands draw and set. */
#include "test.h"

#define TWO_COLUMNS	"1f 28 66 11 02 00 01 00 01 f0 35 "
#define TO_HIDDEN	"1f 24 00 01 00 00 "
#define HOME		"0b "
#define FILL		"1f 28 64 11 02 %02x %02x 00 %02x 00 %02x 00 %02x 00 "
/* The example of both sheets: eight bytes from address 0Ah. */
#define EIGHT_BYTES	"08 00 00 0a 0b 0c 0d 0e 0f 10 11 "

TEST(GU3000_example_of_a_dot_unit_image)
{
	start(GU3900B, "");
	send("1f 28 64 21 02 00 03 00 08 00 0e 00 01 81 ff 82 a7 00*10 88 ff");
	expect_columns(2, 3, "81 82 00*5 88");
	expect_columns(2, 11, "fc a4 00*5 fc");
	expect_lit_within(2, 3, 9, 16);
}

TEST(GU3000_example_of_dot_unit_characters_and_their_reply)
{
	start(GU3900B, "");
	send("1f 28 64 30 02 00 03 00 01 02 'AB'");
	expect_lit_within(2, 3, 12, 9);
	expect_replies("28 64 30 0e 00");
	send("1f 28 64 30 fc 00 03 00 01 01 'A'");
	expect_replies("28 64 30 ff ff");
}

TEST(GU3000_example_of_an_image_in_RAM)
{
	start(GU3900, "");
	send("1f 28 66 01 0a 00 00 " EIGHT_BYTES "1f 28 66 10 00 0a 00 00 04 00 02 00 02 00 01");
	expect_columns(0, 0, "0a 0e 00");
	expect_columns(0, 8, "0b 0f 00");
	expect_equal(vsim_unknown_dots(sim), 0);
	send("1f 28 66 10 00 12 00 00 01 00 01 00 01 00 01");
	expect_equal(vsim_unknown_dots(sim), 8);
}

TEST(GU3000_examples_of_images_in_flash_outlast_a_power_cut)
{
	start(GU3900B, "eeprom_writes=1");
	send(SET_UP "1f 28 65 10 0a 00 00 " EIGHT_BYTES "1f 28 65 10 0a 00 01 " EIGHT_BYTES);
	expect_state("eeprom_writes=2 eeprom_changed=1");
	cycle_power();
	send("1f 28 66 10 01 0a 00 00 04 00 02 00 01 00 01");
	expect_columns(0, 0, "0a 0e 00");
	send("1f 28 66 10 01 06 00 01 04 00 04 00 01 00 01");
	expect_columns(0, 0, "ff 0a 0e ff");

	vsim_restore(sim, now);
	send("0c 1f 28 66 10 01 0a 00 00 04 00 01 00 01 00 01");
	expect_state("eeprom_changed=0 unknown_dots=8");
}

TEST(GU3000_example_of_a_stored_image_with_an_offset)
{
	start(GU3900B, "eeprom_writes=1");
	send(SET_UP "1f 28 65 10 00 10 00 c0 00 00 00*16 90 02 00*158 ff*16 " END_SET_UP);
	send("1f 28 64 20 02 00 03 00 01 00 10 00 10 00 01 00 03 00 09 00 0c 00 01");
	expect_columns(2, 3, "80");
	expect_columns(2, 11, "10");
	expect_lit_within(2, 3, 2, 14);
}

TEST(GU3000_example_of_a_scroll_by_one_dot)
{
	start("gu256x64d-3900b", "");
	send(TWO_COLUMNS TO_HIDDEN TWO_COLUMNS "1f 28 61 10 08 00 01 00 00");
	expect_columns(0, 0, "35 00");
	expect_columns(255, 0, "f0");
	expect_equal(vsim_unknown_dots(sim), 0);
}

TEST(a_GU3000_copies_display_memory_by_bands_and_a_B_by_dots)
{
	start(GU3900, "");
	send(TO_HIDDEN TWO_COLUMNS "1f 24 09 00 02 00");
	send("1f 28 66 10 02 00 10 00 10 00 02 00 01 00 01");
	expect_columns(9, 16, "f0 35");
	expect_lit_within(9, 16, 10, 23);

	start(GU3900B, "");
	send(TWO_COLUMNS "1f 28 64 20 09 00 03 00 02 00*3 10 00 01 00 02 00 01 00 06 00 01");
	expect_columns(9, 3, "d4 00");
	expect_equal(vsim_unknown_dots(sim), 0);
}

TEST(a_GU3000_draws_dots_lines_boxes_and_fills_with_both_corners)
{
	start(GU3900, "");
	send(FILL, 1, 2, 1, 5, 6);
	expect_columns(1, 0, "00 7e*4 00");
	send("1f 28 64 11 01 00 02 00 01 00 05 00 06 00 1f 28 64 10 00 03 00 02 00");
	expect_columns(1, 0, "00 00 1c 3c 00");
	send("0c 1f 28 64 11 00 01 ff 01 07 00 03 00 07 00");
	expect_lit_within(3, 7, 255, 7);
	expect_equal(vsim_dot(sim, 256, 7), VSIM_DARK);
	send("0c 1f 77 01 " FILL, 1, 0, 0, 0, 0);
	expect_lit_within(0, 0, 0, 0);
}

TEST(GU3000_fonts_have_their_cells)
{
	static const char * const cursors[] = { "6,8", "8,16", "12,24", "16,32" };
	char pairs[32];

	for (int font = 1; font <= 4; font++) {
		start(GU3900B, "");
		send("1f 28 67 01 %02x 1f 72 01 20 0a", font);
		snprintf(pairs, sizeof(pairs), "cursor=%s", cursors[font - 1]);
		expect_state(pairs);
	}
	expect_lit_within(0, 0, 15, 31);
	send("0c 1f 28 67 40 04 04 20");
	expect_lit_within(0, 0, 63, 127);
	send("0c 1f 28 67 40 01 01 1f 28 67 04 04 20");
	expect_state("cursor=16,0");
}

TEST(GU3000_example_of_a_two_byte_character)
{
	start(GU3900, "");
	send("1f 28 67 01 02 1f 28 67 02 01 1f 28 67 03 00 88");
	expect_state("mid_command=1");
	send("9f 'A'");
	expect_state("cursor=24,0");
	send("0c 1f 28 67 10 ec 4f 81 42 00*28 18 24 ec 4f");
	expect_columns(0, 0, "81 00*14 18");
	expect_columns(0, 8, "42 00*14 24");
	send("88 3f");
	expect_violations(VSIM_BAD_PARAMETER, 1);
}

TEST(GU3000_download_characters_are_filled_up_with_blank_columns)
{
	start(GU3900, "");
	send("1b 26 01 20 22 06 ff*6 00 02 81 42 1b 25 01 20 21 22 20");
	expect_columns(0, 0, "ff*6 00*6 81 42 00*4 ff*6");
	send("0c 1b 3f 01 20 20");
	expect_equal(count_dots(VSIM_LIT), 0);
	expect_state("downloads=2");
	send("1b 40");
	expect_state("downloads=0");
}

TEST(a_GU3000_keeps_saved_characters_and_the_user_font_in_flash)
{
	start(GU3900B, "eeprom_writes=1,switch16=1");
	send("1b 26 01 41 41 01 81 " SET_UP "1f 28 65 11 01");
	send("1f 28 65 13 01 00*762 42*6 " END_SET_UP);
	send("1b 25 01 1b 74 ff 41 80 ff");
	expect_columns(0, 0, "81 00*11 42*6");
	send("1b 40 1f 28 65 21 01");
	expect_state("downloads=1 eeprom_writes=2");
}

TEST(a_GU3000_blanks_the_rest_of_a_line_before_it_wraps)
{
	start(GU3900, "");
	send(FILL "1f 24 fc 00 00 00 'H'", 1, 251, 0, 255, 7);
	expect_columns(251, 0, "ff 00*4");
	expect_state("cursor=6,8");
}

TEST(a_GU3000_makes_room_for_a_character_that_is_too_tall_for_its_line)
{
	start(GU3900, "");
	send("1f 28 67 01 02 1f 24 08 00 0f 00 20");
	expect_state("cursor=8,0");
	send("1f 02 1f 24 00 00 01 00 " TWO_COLUMNS "1f 24 08 00 0f 00 20");
	expect_state("cursor=16,112");
	expect_columns(0, 0, "f0 35");
	send("1f 28 77 02 01 01 00*4 20 00 01 00 1f 28 77 01 01 'A'");
	expect_state("cursor=0,0");
}

TEST(a_GU3900B_clears_a_line_or_its_end)
{
	start(GU3900B, "");
	send(FILL "1f 24 05 00 00 00 19", 1, 0, 0, 9, 15);
	expect_columns(4, 0, "ff 00");
	send("18");
	expect_lit_within(0, 8, 9, 15);
	expect_state("cursor=0,0");
}

TEST(GU3000_actions_replace_the_glass_and_leave_the_hidden_area)
{
	start(GU3900B, "");
	send(TO_HIDDEN TWO_COLUMNS HOME "1f 28 61 12 00 00 81");
	expect_columns(254, 120, "81 81 00");
	send("1f 28 61 13 00 00 00 10");
	expect_lit_within(0, 0, 1, 7);
	send("1f 24 00*4 0c 1f 28 61 14 00 00 10");
	expect_columns(0, 0, "f0 35 00");
	send("1f 28 66 01 00*3 02 00 00 81 42 1f 28 66 90 00 00*3 01 00 02 00 01 00 01 00");
	expect_lit_within(254, 0, 255, 7);
	expect_columns(254, 0, "81 42 f0");
}

TEST(GU3000_brightness_comes_in_quarters_or_eighths)
{
	start(GU3900, "");
	send(TWO_COLUMNS "1f 58 02");
	expect_equal(light(0, 0), 127);
	send("1f 58 11");
	expect_state("brightness=1");
	send("1f 58 00");
	expect_equal(light(0, 0), 0);
	send("1f 58 08");
	expect_violations(VSIM_BAD_PARAMETER, 1);
}

TEST(a_GU3900B_switches_off_by_itself_until_the_next_byte)
{
	start(GU3900B, "");
	send(TWO_COLUMNS "1f 28 61 40 11 02 1f 28 61 40 10");
	wait_us(119000000);
	expect(light(0, 0));
	wait_us(1000000);
	expect(!light(0, 0));
	send("00");
	expect(light(0, 0));
}

TEST(initialising_a_GU3000_clears_the_glass_and_takes_the_memory_switches)
{
	start(GU3900B, "switch3=1,switch5=0x13,switch8=3,switch10=9");
	send("1f 72 00 1f 58 04 'A' 1f 28 61 40 00 1b 40");
	expect_state("reverse=1 brightness=3 font=3 magnification=1x1 power=1 unknown_dots=0");
	expect_equal(count_dots(VSIM_LIT), 0);
	expect_refused(GU3900, "switch52=1", "no such memory switch");
}

TEST(a_GU3000_macro_repeats_until_a_byte_comes_even_within_a_wait)
{
	start(GU3900, "");
	send("1f 3a 06 00 'A' 1f 28 61 01 ff 1f 5e 00 00");
	put(0x00);
	wait_us(200000000);
	expect_state("macro_running=1 cursor=12,0");
	put('H');
	wait_us(20000);
	expect_state("macro_running=0 cursor=6,0");
}

TEST(a_GU3900B_macro_can_start_at_power_on_and_wait_for_its_end_code)
{
	start(GU3900B, "eeprom_writes=1,switch19=2,switch52=1,switch53=0x0d,switch54=1");
	send(SET_UP "1f 28 65 12 02 02 00 00 01 0b 'A'");
	cycle_power();
	send("'B'");
	expect_state("macro_running=1");
	send("0d");
	expect_state("macro_running=0");
	expect_lit_within(0, 0, 4, 6);
}

TEST(GU3900B_example_of_flash_macros_that_displace_each_other)
{
	start(GU3900B, "eeprom_writes=1");
	send(SET_UP "1f 28 65 12 03 01 00 00 00 0b 1f 28 65 12 04 01 00 00 00 0b");
	send("1f 28 65 12 02 01 10 00 00 0b*4097 " END_SET_UP "1f 5e 03 00 00");
	expect_state("macro_running=0");
	send("1f 5e 04 00 00");
	expect_state("macro_running=1");
}

TEST(a_GU3000_macro_may_not_initialise)
{
	start(GU3900, "");
	send("1f 3a 02 00 1b 40 1f 5e 00 00 00");
	expect_violations(VSIM_BAD_OPCODE, 1);
}

TEST(GU3000_open_points_leave_unknown_dots)
{
	static const char * const open[] = {
		"1f 28 61 10 10 00 01 00 00 'A'",	/* did the data or the viewport move? */
		"1f 03 41*43",				/* horizontal scroll mode */
		"1f 05 41",
		"1f 28 64 11 00 01 00*4 09 00 05 00",	/* a diagonal */
		"1f 28 64 11 02 01 09 00*6 00",		/* corners the other way round */
		"1f 72 01 1f 28 64 10 01 00*4",		/* a pen in reverse */
		"1f 77 03 1f 28 64 10 01 00*4",		/* or mixed */
		"1f 28 66 10 02 10 00 00 10 00 02 00 01 00 01",	/* a copy onto its source */
		"1f 28 66 10 02 00 10 00 00 00 02 00 01 00 01",	/* with no column height */
		"1f 28 66 10 02 f0 1f 00 10 00 02 00 01 00 01",	/* past the end of memory */
		"1f 28 77 02 01 01 08 00*3 20 00 01 00 1f 28 77 01 01 1f 24 08 00*3 'A'",
		"1f 3a 01 00 00 1f 5e 80 00 00",	/* a program macro */
		"1f 3a 01 00 1f 1f 5e 00 00 00",	/* a macro that ends in mid-command */
		/* Does ESC @ clear the hidden area? */
		TO_HIDDEN "'A' 1b 40 1f 28 61 14 00 00 10",
	};

	for (size_t i = 0; i < ARRAY_SIZE(open); i++) {
		start(GU3900B, "");
		send("%s", open[i]);
		expect(vsim_unknown_dots(sim));
	}
}
