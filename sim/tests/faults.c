// SPDX-License-Identifier: GPL-2.0
/* Line faults, what they do to a module, and how a test sees it healed. */
#include "test.h"

static int arm(enum vsim_direction direction, enum vsim_fault_kind kind, u32 skip, u8 value)
{
	const struct vsim_fault fault = { kind, skip, value };

	return vsim_fault_arm(sim, now, direction, &fault);
}

TEST(each_fault_strikes_the_chosen_byte_once_on_every_bus)
{
	static const char * const buses[] = { "bus=uart", "bus=spi", "bus=i2c", "bus=parallel" };
	static const char * const columns[] = {
		[VSIM_DROP] = "01 03 04 00",
		[VSIM_FLIP] = "01 82 03 04 00",
		[VSIM_DOUBLE] = "01 02 02 03 04",
		[VSIM_INSERT] = "01 80 02 03 04",
	};

	for (size_t bus = 0; bus < ARRAY_SIZE(buses); bus++) {
		for (int kind = VSIM_DROP; kind <= VSIM_INSERT; kind++) {
			start(K610A8, buses[bus]);
			send("1a 80 10 00 00");
			arm(VSIM_IN, kind, 3, 0x80);
			send("18 08");
			expect_state("fault=pending faults=0");
			send("01 02 03 04");
			expect_columns(0, 0, columns[kind]);
			expect_state("fault=struck faults=1 mid_command=1");
		}
	}
}

TEST(each_fault_strikes_the_chosen_reply)
{
	static const char * const echoes[] = {
		[VSIM_DROP] = "'AC'",
		[VSIM_FLIP] = "'AbC'",
		[VSIM_DOUBLE] = "'ABBC'",
		[VSIM_INSERT] = "'A BC'",
	};

	for (int kind = VSIM_DROP; kind <= VSIM_INSERT; kind++) {
		start(SIGN, "");
		arm(VSIM_OUT, kind, 1, 0x20);
		send("'ABC'");
		expect_replies(echoes[kind]);
		expect_state("cursor=18 fault=struck");
	}
}

TEST(a_fault_strikes_replies_that_are_clocked_out)
{
	start(K610A7, "bus=i2c");
	arm(VSIM_OUT, VSIM_FLIP, 1, 0x01);
	send("1b 43");
	vsim_i2c_start(sim, now, 0x38, true, 100000);
	expect_equal(vsim_i2c_read(sim, now), 'C');
	expect_equal(vsim_i2c_read(sim, now), 0x5f);

	start(K612A4, "bus=spi");
	arm(VSIM_OUT, VSIM_INSERT, 0, 0x77);
	expect_equal(vsim_spi_byte(sim, now, 0, &(struct vsim_spi_format){ 100000 }), 0x77);
}

TEST(no_fault_goes_out_of_a_module_that_cannot_reply)
{
	start(GU7003C, "");
	expect(arm(VSIM_OUT, VSIM_DROP, 0, 0) == -EINVAL);
	start(K610A8, "bus=parallel");
	expect(arm(VSIM_OUT, VSIM_DROP, 0, 0) == -EINVAL);
	expect_state("fault=none");
}

TEST(a_byte_is_inserted_at_once_on_an_idle_line)
{
	start(K612A4, "");
	arm(VSIM_IN, VSIM_INSERT, 0, 0x1b);
	expect_state("mid_command=1 fault=struck fault_ns=30000000");
	arm(VSIM_OUT, VSIM_INSERT, 0, 0x03);
	expect_replies("03");
}

TEST(a_dropped_I2C_byte_is_acknowledged)
{
	start(K610A7, "bus=i2c");
	arm(VSIM_IN, VSIM_DROP, 0, 0);
	vsim_i2c_start(sim, now, 0x38, false, 100000);
	expect(vsim_i2c_write(sim, now, 'A'));
	expect_state("bytes=0");
}

TEST(violations_are_excused_from_the_strike_and_no_sooner)
{
	start(GU7003C, "bus=spi");
	arm(VSIM_IN, VSIM_FLIP, 1, 0x41);
	send("01");
	expect_violations(VSIM_BAD_OPCODE, 1);
	send("41 01");
	vsim_fault_clear(sim);
	send("01");
	expect_state("excused=3 fault=none fault_ns=0");
	vsim_excuse(sim, false);
	send("01");
	vsim_finish(sim, now);
	expect_violations(VSIM_BAD_OPCODE, 1);
}

TEST(a_fault_that_is_cleared_never_strikes)
{
	start(SIGN, "");
	arm(VSIM_IN, VSIM_DROP, 0, 0);
	vsim_fault_clear(sim);
	send("'A'");
	expect_state("cursor=6 faults=0");
}

/* With its 18h lost, this picture data is Set Comms for 4800 baud. */
static void fake_set_comms(void)
{
	arm(VSIM_IN, VSIM_DROP, 5, 0);
	send("1a 80 10 00 00 18 03 1b 49 00");
}

TEST(a_faked_EEPROM_write_is_real_until_it_is_restored)
{
	start(K610A8, "macro1=41");
	vsim_excuse(sim, true);
	send("1b 4d 1b 44 0f");
	fake_set_comms();
	pulse_reset(1500);
	settle_us();
	expect_state("baud=4800 macro_bytes=0 port_inputs=0x0f eeprom_writes=3 eeprom_changed=1");
	vsim_restore(sim, now);
	expect_state("baud=19200 macro_bytes=1 port_inputs=0xff eeprom_writes=3 eeprom_changed=0");
}

TEST(restoring_in_the_middle_of_a_macro_discards_the_rest_of_it)
{
	start(SIGN, "eeprom_writes=1,macro1=41");
	send("1c e1 02");
	vsim_restore(sim, now);
	send("42 43");
	expect_state("eeprom_changed=0 mid_command=0");
}

TEST(the_EEPROM_lock_stops_a_faked_write)
{
	start(K610A8, "locked=1");
	fake_set_comms();
	expect_state("stored_baud=19200 eeprom_writes=0 eeprom_changed=0");
}

TEST(packet_mode_lets_no_fault_through)
{
	for (int kind = VSIM_DROP; kind <= VSIM_INSERT; kind++) {
		start(K610A8, "packet=1");
		arm(VSIM_IN, kind, 3, 0x04);
		send("02 03 18 1b 49 7c 03 00");
		expect_replies("'E'");
		expect_state("commands=0 mid_command=0");
	}
	send("02 03");
	expect_state("mid_command=1");
}

TEST(blocked_time_counts_delays_and_macros_but_not_drawing)
{
	start(K610A8, "macro1=4142");
	send("'A' 11 00 00 01 01 19");
	expect_state("blocked_ns=0");
	send("1b 9f 0a");
	expect_state("blocked_ns=100150000");
	send("01");
	expect_state("blocked_ns=101350000");
}

TEST(blocked_time_ends_with_a_reset_or_stop_display)
{
	start(GU7003C, "");
	send("1f 28 61 01");
	put(0xff);
	wait_us(3000000);
	pulse_reset(NSEC_PER_MSEC);
	expect_state("blocked_ns=3000000000");

	start(SIGN, "macro1=1dffe1");
	put(0xe1);
	wait_us(10000300);
	send("1e 1e 1e ff");
	expect_equal(vsim_counters(sim)->blocked_ns, vsim_counters(sim)->busy_ns - 30600000);
	expect_state("macro_running=0");
}

TEST(the_state_says_when_an_effect_changes_the_look_of_the_glass)
{
	static const char * const cases[][3] = {
		{ K610A8, "1a 10", "1a 00" }, { K610A8, "0f", "00" },
		{ K610A8, "1b 9c 30", "1b ff" },
		{ K610A8, "1b 81 1b 84", "1b 85" }, { K610A8, "1b 86 ff", "1b 86 00" },
		{ K610A8, "1b 88 04", "1b 9f fc" }, { K610A8, "1b 90 00 00 'A' 00", "1b 85" },
		{ GU7003C, "1f 43 01", "1f 43 00" }, { GU7003C, "1f 28 61 40 02", "0b" },
		{ GU7003C, "1f 28 61 11 01 01 01 00", "1b 40" },
		{ GU7003C, "1f 28 61 10 00 08 01 00 00", "1f 28 61 10 00 08 01 00 00" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i][0], "");
		send("%s", cases[i][1]);
		expect_state("effects=1");
		send("%s", cases[i][2]);
		expect_state("effects=0");
	}
}
