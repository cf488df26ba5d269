// SPDX-License-Identifier: GPL-2.0
/* K6 family: what changes the look of the glass but not display memory. */
#include "test.h"

#define LIGHT_CORNER	"11 00 00 03 03 "
#define WINDOW		"1b 82 00 00 45 07 "	/* 70 dots wide */

TEST(K6_brightness_and_power_keep_the_contents)
{
	start(K610A8, "");
	send(LIGHT_CORNER "1b f8");
	expect_equal(light(0, 0), 0);
	send("1b fc");
	expect_equal(light(0, 0), 255 * 4 / 7);
	send("1b 46");
	expect_equal(light(0, 0), 0);
	send("1b 50 1b ff");
	expect_equal(light(0, 0), 255);
}

TEST(K6_reset_restores_the_listed_defaults)
{
	start(K610A8, "");
	send(LIGHT_CORNER "1e 1a 93 1b f9 1b 46 19");
	expect_equal(count_dots(VSIM_LIT), 0);
	expect_state("font=0x01 write_mode=0x00 brightness=7 power=1 hex=1");
}

TEST(a_K6_fade_passes_through_the_levels)
{
	start(K610A7, "");
	send(LIGHT_CORNER "1b 9c 31");
	wait_us(500000);
	expect(light(0, 0) < 255 && light(0, 0) > 255 / 7);
	wait_us(5000000);
	expect_equal(light(0, 0), 255 / 7);
}

TEST(a_K6_window_inverts_clears_or_fills_until_it_is_killed)
{
	static const int looks[][2] = { { 0, 255 }, { 0, 0 }, { 255, 255 } };

	for (int mode = 0; mode < 3; mode++) {
		start(K610A8, "");
		send(LIGHT_CORNER "1b 81 " WINDOW "1b 83 %02x 1b 84", mode);
		expect_equal(light(0, 0), looks[mode][0]);
		expect_equal(light(69, 7), looks[mode][1]);
		expect_equal(light(70, 7), 0);
		expect_lit_within(0, 0, 3, 3);
		send("1b 85");
		expect(light(0, 0) && !light(69, 7));
	}
}

TEST(a_K6_window_shows_the_users_pattern)
{
	start(K610A8, "");
	send(WINDOW "1b 83 03 1b 8e 80 00*31 1b 84");
	expect(light(0, 0) && light(16, 0) && !light(1, 0) && !light(0, 1));
	send("1b 8f 08");
	expect(!light(0, 0) && light(1, 0));
}

TEST(a_K6_flash_runs_its_count_and_a_delay_can_wait_for_it)
{
	start(K610A8, "");
	send(WINDOW "1b 87 36 1b 86 02");
	expect(light(0, 0));
	wait_us(100000);
	expect(!light(0, 0));
	wait_us(250000);
	expect(light(0, 0));
	expect_equal((send("1b 9f fa") + 500) / 1000, 350);
	expect(!light(0, 0));
	expect_equal(send("1b 86 ff 1b 9f fa"), 150);
}

TEST(a_K6_wipe_covers_70_dots_a_second)
{
	start(K610A8, "");
	send(WINDOW "1b 83 02 1b 88 00");
	wait_us(500000);
	expect(light(34, 0) && !light(35, 0));
	expect_equal((send("1b 9f fc") + 500) / 1000, 500);
	expect(light(69, 0));
}

TEST(K6_text_scrolls_through_window_1_at_70_dots_a_second)
{
	start(K610A8, "");
	send(WINDOW "1b 90 22 01 'H' 00");
	wait_us(500000);
	expect(light(35, 0) && !light(34, 0));
	expect_equal(count_dots(VSIM_LIT), 0);
	expect_equal(send("1b 9f f8") / 1000, (6 + 70) * 1000 / 70 - 500);
}
