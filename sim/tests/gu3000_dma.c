// SPDX-License-Identifier: GPL-2.0
/* The GU-3000 family in Graphic DMA mode. */
#include "test.h"

#define DMA		"bus=parallel,dma=1"
#define WAIT		"02 44 00 57 01 "
#define SHOW_PAGE_1	"02 44 00 53 00 10 "
#define SHOW_PAGE_0	"02 44 00 53 00 00 "

TEST(a_DMA_write_goes_down_each_column_and_a_box_keeps_its_height)
{
	start("gu256x64d-3900b", DMA);
	send("02 44 00 46 0f 00 02 00 81 42 02 44 ff 42 21 00 02 00 02 00 01 02 03 04");
	expect_columns(1, 56, "81 00");
	expect_columns(1, 0, "00 42");
	expect_columns(4, 8, "01 03");
	expect_columns(4, 16, "02 04");
	expect_equal(last_command.length, 14);
}

TEST(DMA_example_of_a_start_address_with_which_memory_rolls_round)
{
	start("gu256x64d-3900b", DMA);
	send("02 44 00 46 f8 0f 08 00 81 00*7 02 44 00 46 00 00 01 00 42 02 44 00 53 f8 0f");
	expect_columns(0, 0, "81 42 00");
	expect_lit_within(0, 0, 1, 7);
	send("02 44 00 53 00 08");
	expect_equal(vsim_unknown_dots(sim), 255 * 64);
}

TEST(DMA_mode_ignores_other_bytes_and_other_addresses)
{
	start(GU3900B, DMA ",address=2");
	send("00 'text' 1b 40 02 00 02 44 01 46 00 00 05 00 02 44 02 58 00");
	expect_state("brightness=8 mid_command=0");
	expect_equal(count_dots(VSIM_LIT), 0);
	send("02 02 44 02 58 13");
	expect_state("brightness=3");
	expect_refused(GU3900B, "dma=1", "needs bus=parallel");
	expect_refused(GU7003C, "dma=1", "cannot be set so");
}

TEST(a_DMA_command_out_of_range_is_cancelled_after_its_header)
{
	start(GU3900B, DMA);
	send("02 44 00 46 ff 1f 02 00 02 44 00 46 00*4 02 44 00 42 0f 00 01 00 02 00");
	send("02 44 00 42 f0 1f 02 00 01 00 02 44 00 53 00 20 02 44 00 57 00 02 44 00 58 05");
	expect_violations(VSIM_BAD_PARAMETER, 7);
	send("02 44 00 47 02 44 00 42 00 10 01 00 10 00 00*16");
	expect_violations(VSIM_BAD_OPCODE, 1);
	expect_state("commands=9 mid_command=0");

	start(GU3900, DMA);
	send("02 44 00 42 00 10 01 00 01 00 02 44 00 42 00 00 01 00 10 00");
	expect_violations(VSIM_BAD_PARAMETER, 2);
}

TEST(the_wait_for_the_refresh_holds_RDY_low_until_the_next_timing_unit)
{
	start(GU3900B, DMA);
	wait_us(4000);
	burst(WAIT);
	wait_us(10000);
	expect(!vsim_busy_line(sim, now));
	put(0x00);
	expect_violations(VSIM_LOST_BUSY, 1);
	settle_us();
	expect_equal(now / NSEC_PER_USEC, 500000 + 15000);
}

TEST(only_a_flip_right_after_the_wait_and_writes_to_the_hidden_page_do_not_tear)
{
	start(GU3900B, DMA);
	send("02 44 00 46 00 10 00 10 ff*4096 " WAIT SHOW_PAGE_1 "02 44 00 46 00 00 01 00 81");
	send(SHOW_PAGE_1 "02 44 00 46 00 10 01 00 ff");
	expect_state("start_address=4096 flips=1 torn_flips=0 torn_bytes=0 unknown_dots=0");
	send("02 44 00 46 ff 0f 02 00 01 01");
	expect_state("torn_bytes=1");
	send(SHOW_PAGE_0 WAIT "02 44 00 58 04 " SHOW_PAGE_1 WAIT);
	wait_us(1000);
	send(SHOW_PAGE_0);
	expect_state("flips=4 torn_flips=3");
}
