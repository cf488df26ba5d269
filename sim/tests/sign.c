// SPDX-License-Identifier: GPL-2.0
/* The C5 sign. */
#include "test.h"

#define STOP	"1e 1e 1e ff "

TEST(sign_graphic_data_goes_either_way_from_the_column)
{
	start(SIGN, "");
	send("15 05 17 03 81 60 60 07");
	expect_columns(4, 0, "00 81 60 07 00");
	send("12 15 20 17 02 01 02");
	expect_columns(0x1f, 0, "02 01");
}

TEST(sign_examples_of_setting_the_column)
{
	start(SIGN, "");
	send("'`15`3F'");
	expect_state("cursor=63");
	send("16 7e");
	expect_state("cursor=61");
	send("15 80 17 02 ff ff 'A'");
	expect_equal(count_dots(VSIM_DARK), 128 * 8);
}

TEST(sign_scroll_mode_shifts_the_display_by_each_column)
{
	start(SIGN, "");
	send("17 03 01 02 03 11 17 02 aa 55");
	expect_columns(0, 0, "03 00*125 aa 55");
	send("12 17 01 0f");
	expect_columns(0, 0, "0f 03 00*125 aa");
}

TEST(sign_toggles_are_undone_by_a_reset)
{
	start(SIGN, "");
	send("17 01 f0 14");
	expect_columns(0, 0, "0f ff");
	send("11 12 13");
	expect_state("scroll=1 backwards=1 power=0 inverted=1");
	expect_equal(light(1, 0), 0);
	send("10");
	expect_state("scroll=0 backwards=0 power=1 inverted=0 cursor=0");
	expect_equal(count_dots(VSIM_DARK), 128 * 8);
}

TEST(sign_effects_end_with_the_character_buffer_on_the_glass)
{
	u64 wanted;

	start(SIGN, "");
	send("'Welcome to Noritake!!'");
	wanted = glass_hash();
	for (int effect = 2; effect <= 7; effect++) {
		send("10 14 14 17 01 ff 19 'Welcome to Noritake!!' 1a %02x", effect);
		expect_equal(glass_hash(), wanted);
	}
	send("18 1a 02");
	expect_equal(count_dots(VSIM_LIT), 0);
}

TEST(the_sign_fades_and_delays_characters)
{
	start(SIGN, "");
	send("17 01 ff 1a");
	put(0x01);
	wait_us(250000);
	expect_equal(light(0, 0), 128);
	settle_us();
	expect_equal(light(0, 0), 0);
	expect_equal(send("1a 13 'A'"), 100300);
	expect_equal(send("11 'A'"), 300);
}

TEST(sign_example_of_three_addresses)
{
	static const char * const cursors[] = {
		"cursor=109", "cursor=0", "cursor=124", "cursor=109",
	};

	for (int address = 0; address <= 3; address++) {
		char settings[32];

		snprintf(settings, sizeof(settings), "address=%d", address);
		start(SIGN, settings);
		send("1e 1e 1e 02 10 15 04 'Welcome to Noritake!'");
		expect_equal(count_dots(VSIM_LIT) > 0, address == 0 || address == 2);
		send("1e 1e 1e 03 10 15 13 'Stores/Goods In'");
		expect_state(cursors[address]);
		send("1e 1e 1e 00 10 15 16 '!! Evacuate !!'");
		expect_lit_within(0x16 + 2, 0, 0x16 + 13 * 6 + 2, 6);
	}
}

TEST(the_sign_echoes_every_byte_addressed_or_not)
{
	start(SIGN, "address=5,web=1");
	send("'A' 00 20 60 '10'");
	expect_replies("'A' 00 20 60 '10'");
}

TEST(WEB_mode_ignores_spaces_and_low_codes_unless_in_hex)
{
	start(SIGN, "web=1");
	send("20 0d 0a");
	expect_state("cursor=0");
	send("5f '`20' 17 '`02`00`20'");
	expect_columns(0, 0, "00*13 20");
	expect_equal(vsim_unknown_dots(sim), 0);
}

TEST(a_sign_macro_that_ends_with_its_own_code_repeats_until_stop_display)
{
	start(SIGN, "eeprom_writes=1");
	send("1c e0 08 10 17 01 ff 1d 55 13 e0");
	vsim_power(sim, now, false);
	vsim_power(sim, now, true);
	wait_us(10000000);
	burst("15 10 17 01 ff");
	expect_state("macro_running=1");
	send(STOP "10 17 01 0f");
	wait_us(10000000);
	expect_columns(0, 0, "0f 00*20");
	expect_equal(vsim_finish(sim, now), 0);
}

TEST(bytes_that_a_running_sign_macro_ignores_are_lost)
{
	start(SIGN, "macro1=1d55");
	burst("e1 'A'");
	settle_us();
	expect_violations(VSIM_LOST_BUSY, 1);
	expect_equal(count_dots(VSIM_LIT), 0);
}

TEST(sign_macros_nest_one_level)
{
	start(SIGN, "macro1=e241,macro2=e342,macro3=43");
	send("e2");
	expect_state("cursor=12");
	send("e1");
	expect_violations(VSIM_BAD_OPCODE, 1);
}

TEST(the_sign_holds_1900_bytes_of_macros)
{
	start(SIGN, "eeprom_writes=1");
	for (int macro = 0xe1; macro <= 0xe8; macro++)
		send("1c %02x e0 41*224", macro);
	send("1c e9 6c 41*108");
	expect_state("macro_bytes=1900");
	send("1c ea 01 41");
	expect_violations(VSIM_BAD_PARAMETER, 1);
	send("1e 1e 1e fe");
	expect_state("macro_bytes=0");
}

TEST(the_sign_loops_over_what_came_since_stop_display)
{
	start(SIGN, "");
	send("17 01 ff " STOP "1d 55 13 1f");
	for (int second = 0; second < 4; second++) {
		wait_us(second ? 1000000 : 500000);
		expect_equal(light(0, 0), second % 2 * 255);
	}
	send(STOP);
	expect_state("looping=0 idle=1");
}

TEST(stop_display_clears_the_receive_buffer)
{
	start(SIGN, "");
	burst("1d ff");
	wait_us(1000);
	burst("'A' " STOP);
	expect_equal(settle_us(), 300);
	expect_equal(count_dots(VSIM_LIT), 0);
}

TEST(stop_display_follows_an_address_that_still_waits_in_the_buffer)
{
	start(SIGN, "address=1");
	burst("1e 1e 1e 01 1d 55");
	wait_us(5000);
	burst("17 01 ff 1e 1e 1e 60 '02' " STOP);
	settle_us();
	expect_columns(0, 0, "ff");
	expect_state("selected=0");

	burst("1e 1e 1e 01 1d 55 10 " STOP);
	expect_equal(settle_us(), 300);
	expect_columns(0, 0, "ff");
	expect_state("selected=1");
}

TEST(address_30_and_then_the_last_macro_is_not_stop_display)
{
	start(SIGN, "address=30,macro31=1701ff");
	send("1e 1e 1e 1e");
	burst("1e 1e 1e 1e ff");
	settle_us();
	expect_columns(0, 0, "ff");
}

TEST(sign_open_points_leave_unknown_dots)
{
	static const char * const open[][2] = {
		{ "", "14 17 01 ff" },			/* a write after Display Invert */
		{ "", "11 17 01 ff 11 17 01 ff" },	/* the column after scroll mode */
		{ "", "15 7f 17 02 ff ff" },		/* past the end */
		{ "", "17 04 1e 1e 1e 00" },		/* the run inside data */
		{ "address=2", "17 04 1e 1e 1e 00" },	/* even a neighbour's */
		{ "web=1", "17 '`01' 20" },		/* a filtered code inside data */
	};

	for (size_t i = 0; i < ARRAY_SIZE(open); i++) {
		start(SIGN, open[i][0]);
		send("%s", open[i][1]);
		expect(vsim_unknown_dots(sim));
	}
	start(SIGN, "");
	send("17 03 1e '`1E' 1e");
	expect_columns(0, 0, "1e 1e 1e");
}
