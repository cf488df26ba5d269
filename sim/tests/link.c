// SPDX-License-Identifier: GPL-2.0
/* What every family shares: the buffer, the busy line, reset, power and violations. */
#include "test.h"

static const struct {
	const char *model;
	bool busy_level;
	u64 start_us, pulse_ns;
} starts[] = {
	{ K610A8, true, 30000, 1500 }, { K610A7, true, 30000, 1500 }, { K612A4, false, 30000, 50 },
	{ GU7003C, true, 100000, 1000000 }, { SIGN, false, 30000, 0 },
};

TEST(a_byte_for_a_busy_module_without_a_buffer_is_lost)
{
	start(K610A8, "");
	put('A');
	now += 600 * NSEC_PER_USEC - 1;
	put('B');
	expect_violations(VSIM_LOST_BUSY, 1);
	now++;
	put('C');
	settle_us();
	expect_state("bytes=3 lost=1 commands=2 cursor=12,7");
}

TEST(a_byte_for_a_full_buffer_is_lost)
{
	static const struct {
		const char *model, *settings, *delay;
		int size;
	} cases[] = {
		{ K610A8, "buffer=1", "1b 9f 10", 256 }, { K610A7, "", "1b 9f 10", 256 },
		{ GU7003C, "", "1f 28 61 01 01", 252 }, { SIGN, "", "1d 55", 192 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].model, cases[i].settings);
		burst(cases[i].delay);
		wait_us(1000);
		for (int n = 0; n < cases[i].size; n++)
			put(' ');
		expect_violations(VSIM_LOST_FULL, 0);
		put(' ');
		expect_violations(VSIM_LOST_FULL, 1);
		settle_us();
		expect_equal(vsim_counters(sim)->commands, 1 + cases[i].size);
		expect_equal(vsim_counters(sim)->buffer_peak, cases[i].size);
	}
}

TEST(a_byte_for_a_module_that_is_starting_is_lost)
{
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		switch_on(starts[i].model, "");
		wait_us(starts[i].start_us - 1);
		expect_equal(vsim_busy_line(sim, now), starts[i].busy_level);
		put('A');
		expect_violations(VSIM_LOST_STARTING, 1);
		wait_us(1);
		expect_equal(vsim_busy_line(sim, now), !starts[i].busy_level);
		send("'A'");
		expect_state("commands=1");
	}
}

TEST(the_busy_line_shows_20_us_after_a_byte_until_it_is_executed)
{
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++) {
		bool busy = starts[i].busy_level;

		start(starts[i].model, "");
		put('A');
		expect_equal(vsim_next_busy_change(sim), now + 20 * NSEC_PER_USEC);
		expect_equal(vsim_busy_line(sim, now += 20 * NSEC_PER_USEC - 1), !busy);
		expect_equal(vsim_busy_line(sim, ++now), busy);
		now = vsim_next_busy_change(sim);
		expect_equal(vsim_busy_line(sim, now - 1), busy);
		expect_equal(vsim_busy_line(sim, now), !busy);
		expect(vsim_idle(sim));
		expect_equal(vsim_next_busy_change(sim), VSIM_NEVER);
	}
}

TEST(the_busy_line_holds_while_the_buffer_has_anything)
{
	start(GU7003C, "");
	burst("41*10");
	wait_us(20);
	for (int us = 20; us < 10 * 152; us++, wait_us(1))
		expect(vsim_busy_line(sim, now));
	expect(!vsim_busy_line(sim, now));
}

TEST(the_busy_polarity_can_be_turned_round)
{
	start(K610A8, "busy=low");
	expect(vsim_busy_line(sim, now));
}

TEST(a_reset_pulse_clears_the_glass_and_an_unfinished_command)
{
	for (size_t i = 0; i < ARRAY_SIZE(starts) && starts[i].pulse_ns; i++) {
		start(starts[i].model, "");
		send("'A' 1b");
		expect_state("mid_command=1");
		vsim_reset_line(sim, now, false);
		expect_equal(vsim_busy_line(sim, now), starts[i].busy_level);
		put('A');
		expect_violations(VSIM_LOST_STARTING, 1);
		vsim_reset_line(sim, now += starts[i].pulse_ns, true);
		expect_equal(settle_us(), starts[i].start_us);
		expect_equal(count_dots(VSIM_LIT), 0);
		expect_state("mid_command=0 starts=2");
	}
}

TEST(a_short_reset_pulse_is_a_violation)
{
	for (size_t i = 0; i < ARRAY_SIZE(starts) && starts[i].pulse_ns; i++) {
		start(starts[i].model, "");
		pulse_reset(starts[i].pulse_ns - 1);
		expect_violations(VSIM_SETUP_HOLD, 1);
	}
}

TEST(the_sign_has_no_reset_pin)
{
	start(SIGN, "");
	send("17 01 ff");
	pulse_reset(NSEC_PER_SEC);
	expect_columns(0, 0, "ff");
}

TEST(without_power_a_module_hears_nothing_and_its_outputs_are_low)
{
	start(K612A4, "");
	send("'A'");
	vsim_power(sim, now, false);
	send("'A' 1b 43");
	expect_replies("");
	expect(!vsim_busy_line(sim, now));
	expect_equal(count_dots(VSIM_LIT), 0);
	expect_state("supply=0 bytes=1");
}

TEST(an_untimed_module_loses_nothing)
{
	switch_on(K612A4, "untimed=1");
	burst("19 1a 80 10 00 00 18 02 aa 55");
	expect_columns(0, 0, "aa 55");
}

TEST(unknown_dots_at_the_end_are_a_violation)
{
	start(K610A7, "");
	burst("1f 00 00 00 0f ff ff");
	expect_equal(vsim_finish(sim, now), 1);
	expect_violations(VSIM_UNKNOWN_DOTS, 1);
	expect_state("unknown_dots=16");
}

TEST(a_violation_names_its_byte_and_only_the_first_16_are_kept)
{
	start(K612A4, "");
	send("'ab' 80*20");
	expect_violations(VSIM_BAD_OPCODE, 20);
	expect(strstr(vsim_violation_at(sim, 0)->message, "byte 80h at offset 2"));
	expect(vsim_violation_at(sim, 15) && !vsim_violation_at(sim, 16));
	expect_state("violations=20 violations.bad_opcode=20");
}

TEST(an_excuse_covers_the_bytes_that_came_under_it)
{
	start(GU7003C, "");
	vsim_excuse(sim, true);
	burst("41 00");
	vsim_excuse(sim, false);
	burst("00");
	settle_us();
	expect_violations(VSIM_BAD_OPCODE, 1);
	expect_state("excused=1");
}

TEST(settings_that_a_model_lacks_are_refused_by_name)
{
	expect_refused(K610A8, "colour=red", "colour=red: no such setting");
	expect_refused(K610A8, "buffer", "not key=value");
	expect_refused(K610A8, "buffer=yes", "not a value");
	expect_refused(K610A8, "baud=115200", "cannot be set so");
	expect_refused(K610A8, "bus=parallel,packet=1", "parallel port");
	expect_refused(K610A8, "macro8=41", "no such macro");
	expect_refused(K610A8, "macro1=4", "not a value");
	expect_refused(K610A7, "buffer=0", "cannot be set so");
	expect_refused(K610A7, "locked=1", "cannot be set so");
	expect_refused(K612A4, "bus=i2c", "cannot be set so");
	expect_refused(K612A4, "packet=1", "cannot be set so");
	expect_refused(GU7003C, "parity=even", "cannot be set so");
	expect_refused(SIGN, "address=32", "not a value");
}
