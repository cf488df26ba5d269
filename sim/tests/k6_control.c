// SPDX-License-Identifier: GPL-2.0
/* K6 family: the checksum, packets, the EEPROM, the I/O port and keys. */
#include "test.h"

static const char * const eeprom_commands[] = {
	"1b 00 01 41", "1b 4d", "1b 49 05", "1b 44 80", "1b 4b", "1b 4c",
};

TEST(K6_examples_of_the_checksum)
{
	start(K612A4, "");
	send("1b 43");
	expect_replies("5e");
	send("19 31 32 33 1b 43");
	expect_replies("0d");
	send("'A' 0f 1b 43");
	expect_replies("5e");
}

TEST(the_K6_checksum_counts_hex_as_it_is_set_to)
{
	start(K610A8, "");
	send("60 60 1b 43");
	expect_replies("1e");
	start(K610A8, "checksum=decoded");
	send("60 60 1b 43");
	expect_replies("be");
}

TEST(only_a_buffered_K6_prefixes_its_replies)
{
	start(K610A8, "buffer=1");
	send("1b 43 1b 52");
	expect_replies("'C' 5e 'I' ff");
	start(K610A8, "");
	send("1b 43 1b 52");
	expect_replies("5e ff");
}

TEST(a_good_packet_is_acknowledged_and_a_command_may_span_two)
{
	start(K610A7, "packet=1");
	burst("02 02 10 05 15 03");
	expect_replies("'P'");
	burst("02 20 09 00*31 09 03");
	expect_replies("'P'");
	settle_us();
	expect_state("cursor=5,9");
}

TEST(a_bad_packet_is_a_violation_and_is_answered_E_and_discarded)
{
	static const char * const bad[] = { "02 01 41 42 03", "02 01 41 41 04", "02 21", "02 00" };

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		start(K610A8, "packet=1");
		send("%s", bad[i]);
		expect_replies("'E'");
		expect_violations(VSIM_BAD_PACKET, 1);
		expect_state("commands=0");
	}
	send("00 'A'");
	expect_violations(VSIM_BAD_PACKET, 1);
}

TEST(a_packet_that_overfills_the_buffer_is_lost_whole)
{
	start(K610A7, "packet=1");
	burst("02 03 1b 9f f0 aa 03");
	wait_us(1000);
	for (int i = 0; i < 9; i++)
		burst("02 20 00*32 00 03");
	expect_violations(VSIM_LOST_FULL, 1);
	expect_replies("50*9 'E'");
}

TEST(an_EEPROM_write_that_was_not_allowed_is_a_violation)
{
	for (size_t i = 0; i < ARRAY_SIZE(eeprom_commands); i++) {
		start(K610A8, "");
		send("%s", eeprom_commands[i]);
		expect_violations(VSIM_EEPROM_WRITE, 1);
		expect_state("eeprom_writes=1");
	}
	start(SIGN, "");
	send("1c e1 01 41 1e 1e 1e fe");
	expect_violations(VSIM_EEPROM_WRITE, 2);
}

TEST(a_locked_EEPROM_takes_no_write_until_it_is_unlocked)
{
	start(K612A4, "eeprom_writes=1,macro1=4142");
	send("1b 4c");
	pulse_reset(50);
	settle_us();
	for (size_t i = 0; i < ARRAY_SIZE(eeprom_commands); i++)
		send("%s", eeprom_commands[i]);
	expect_state("eeprom_writes=1 macro_bytes=2 stored_baud=19200 port_inputs=0xff keys=0");
	expect_equal(count_dots(VSIM_LIT), 0);
	send("1b 55 1b 4d");
	expect_state("eeprom_writes=3 macro_bytes=0 locked=0");
}

TEST(K6_example_of_set_comms_counts_from_the_next_reset)
{
	start(K612A4, "eeprom_writes=1");
	send("1b 49 05");
	expect_state("baud=19200 parity=none");
	pulse_reset(50);
	expect_state("baud=9600 parity=even");
}

TEST(K610A8_set_comms_has_eight_baud_rates_and_three_modes)
{
	static const char * const cases[][2] = {
		{ "00", "baud=4800" }, { "01", "baud=9600" }, { "02", "baud=19200" },
		{ "03", "baud=38400" }, { "08", "baud=57600" }, { "09", "baud=76800" },
		{ "0a", "baud=1200" }, { "0b", "baud=2400" },
		{ "22", "buffer=1 packet=0" }, { "42", "buffer=1 packet=1" },
		{ "82", "buffer=0 auto_send=1" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(K610A8, "eeprom_writes=1");
		send("1b 49 %s", cases[i][0]);
		pulse_reset(1500);
		expect_state(cases[i][1]);
	}
}

TEST(K6_example_of_a_power_up_macro)
{
	start(K612A4, "eeprom_writes=1");
	send("1b 00 24 10 1e 0d 'PLEASE WAIT' 10 06 19 'INITIALISING SYSTEM'");
	expect_state("mid_command=0 macro_bytes=36");
	vsim_power(sim, now, false);
	vsim_power(sim, now, true);
	expect_equal(settle_us(), 30000 + 6 * 100 + 30 * 450);
	expect_lit_within(6, 0x0d - 7, 6 + 19 * 6 - 2, 0x19 - 1);
}

TEST(a_K610A8_checks_each_macro_byte_for_9_ms_at_reset)
{
	switch_on(K610A8, "macro3=414243");
	expect_equal(settle_us(), 30000 + 3 * 9000);
}

TEST(K6_macros_share_the_EEPROM_up_to_its_size)
{
	start(K610A8, "eeprom_writes=1");
	send("1b 01 ff 41*255 1b 02 d9 41*217");
	expect_state("macro_bytes=472");
	send("1b 03 01 41");
	expect_violations(VSIM_BAD_PARAMETER, 1);
	send("1b 01 03 10 05 09 01");
	expect_state("macro_bytes=220 cursor=5,9");
}

TEST(K6_example_of_two_lamps_and_a_switch)
{
	start(K612A4, "eeprom_writes=1");
	send("1b 44 80 1b 4f 80 1b 52");
	expect_replies("80");
	expect(vsim_irq_line(sim, now));
	vsim_port_drive(sim, now, 0x80, 0x00);
	expect(!vsim_irq_line(sim, now));
	send("1b 52");
	expect_replies("00");
	expect(vsim_irq_line(sim, now));
	send("1b 4f 83");
	expect_equal(vsim_port_levels(sim, now), 0x03);
}

TEST(K6_example_of_a_key_that_is_sent_unasked)
{
	start(K610A8, "keys=1,auto_send=1");
	vsim_key_press(sim, now, 0x03);
	expect_replies("03");
	start(K610A8, "keys=1,auto_send=1,buffer=1");
	vsim_key_press(sim, now, 0x03);
	expect_replies("'I' 03");
}

TEST(a_K6_key_waits_for_read_port)
{
	start(K610A8, "keys=1");
	vsim_key_press(sim, now, 0x03);
	expect_replies("");
	expect(!vsim_irq_line(sim, now));
	send("1b 52 1b 52");
	expect_replies("03 00");
}
