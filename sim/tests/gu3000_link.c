// SPDX-License-Identifier: GPL-2.0
/* The GU-3000 family on RS-232: the buffer and DTR, replies, rates and packets. */
#include "test.h"

#define WAIT_500_MS	"1f 28 61 01 01"

static bool is_ready(void)
{
	wait_us(20);
	return vsim_busy_line(sim, now);
}

/* Leaves the module in a wait, with an empty buffer. */
static void begin_wait(const char *model, const char *settings)
{
	start(model, settings);
	burst(WAIT_500_MS);
	wait_us(1000);
}

TEST(a_GU3000_is_busy_and_deaf_for_500_ms_after_power_on)
{
	switch_on(GU3900B, "");
	expect(!is_ready());
	put('A');
	expect_violations(VSIM_LOST_STARTING, 1);
	expect_equal(settle_us(), 500000 - 20);
	expect(is_ready());
}

TEST(DTR_shows_only_room_from_32_free_bytes_to_64)
{
	begin_wait(GU3900B, "byte_us=100");
	burst("00*223");
	expect(is_ready());
	burst("00");
	expect(!is_ready());
	while (!vsim_busy_line(sim, now))
		now = vsim_next_busy_change(sim);
	expect_state("buffered=192 idle=0");
}

TEST(once_DTR_is_busy_a_B_takes_24_more_bytes_and_an_older_module_2)
{
	begin_wait(GU3900B, "");
	burst("00*249");
	expect_violations(VSIM_LOST_FULL, 1);
	begin_wait(GU3900, "");
	burst("00*227");
	expect_violations(VSIM_LOST_FULL, 1);
}

TEST(GU3000_replies_have_their_headers_and_lengths)
{
	start(GU3900B, "switch5=0x12");
	send("1f 28 65 40 41 1f 28 65 04 05 1f 28 65 04 ff 02 08 05");
	expect_replies("28 65 40 '128' 28 65 04 12 28 65 04 01 12");
	send("1f 28 65 40 30");
	expect_state("replies=33");
	expect_replies("28 65 40 'SIMULATED      '");
	send("1f 28 70 01 00 0f 1f 28 70 10 00 05 1f 28 70 20 00 " SET_UP);
	expect_replies("28 70 20 f5 28 65 01 00");
}

TEST(a_write_to_general_purpose_flash_erases_the_rest_of_its_area)
{
	start(GU3900B, "eeprom_writes=1");
	send("1f 28 65 18 03 00 00 31 00 10 00 01 02 03 1f 28 65 18 01 00 00 30 05 00 00 aa");
	send("1f 28 65 19 01 00 00 31 01 10 00 30 05 00 00 1f 28 65 28 03 00 00 31 00 10 00");
	expect_replies("28 65 28 ff aa ff");
}

TEST(without_DSR_a_full_send_buffer_halts_a_GU3000)
{
	start(GU3900B, "bus=parallel");
	for (int i = 0; i < 32; i++)
		send("1f 28 70 20 00");
	expect_state("unsent=128 halted=0");
	send("1f 28 70 20 00 'A'");
	expect_violations(VSIM_LOST_FULL, 1);
	expect_state("halted=1 cursor=0,0 buffered=1");
	cycle_power();
	send("'A'");
	expect_state("halted=0 cursor=6,0");
}

TEST(a_GU3900B_changes_its_rate_until_a_power_cut)
{
	start(GU3900B, "");
	burst("1f 28 69 10 06 02");
	wait_us(100);
	expect(!is_ready());
	vsim_uart_byte(sim, now, 'A', 115200, VSIM_PARITY_ODD);
	expect_violations(VSIM_LOST_BUSY, 1);
	settle_us();
	expect_state("baud=115200 parity=odd eeprom_changed=0");
	vsim_uart_byte(sim, now, 0x1b, 115200, VSIM_PARITY_ODD);
	vsim_uart_byte(sim, now, 0x40, 115200, VSIM_PARITY_ODD);
	settle_us();
	expect_violations(VSIM_WRONG_BAUD, 1);
	cycle_power();
	expect_state("baud=38400 parity=none");
	expect_refused(GU3900, "baud=115200", "cannot be set so");
}

TEST(memory_switches_set_the_rate_of_a_GU3900B_only_with_DIP_switch_5)
{
	start(GU3900B, "eeprom_writes=1");
	send(SET_UP "1f 28 65 03 30 06 " END_SET_UP);
	expect_state("baud=38400 operating_mode=normal");
	start(GU3900B, "eeprom_writes=1,baud=19200");
	send(SET_UP "1f 28 65 04 30 1f 28 65 03 30");
	expect_replies("28 65 01 00 28 65 04 03");
	send("05");
	for (const char *c = "\x1f(e\x02OUT"; *c; c++)
		vsim_uart_byte(sim, now, *c, 19200, VSIM_PARITY_NONE);
	settle_us();
	expect_state("baud=57600");
}

TEST(a_GU3000_loses_what_comes_while_it_writes_flash)
{
	start(GU3900, "eeprom_writes=1");
	send(SET_UP "1f 28 65 03 00");
	put(0x01);
	expect(!is_ready());
	put(0x00);
	expect_violations(VSIM_LOST_BUSY, 1);
}

TEST(a_GU3000_takes_the_packets_for_its_address_or_for_all)
{
	start(GU3900B, "packet=1,address=3,switch50=0x20,switch51=1");
	send("02 23 02 'AB' 03 23 02 03 01 'A' 03 42 02 ff 01 'A' 03 be");
	expect_state("cursor=18,0 mid_command=0");
	expect_replies("06");
	send("02 23 01 'A' 03 00 'A' 02 23 81");
	expect_violations(VSIM_BAD_PACKET, 3);
	expect_state("cursor=18,0");
}
