// SPDX-License-Identifier: GPL-2.0
/* The parallel port with /WR, of the GU-7000 and GU-3000 families. */
#include "test.h"

#define GU7000	"gu140x32f-7000"

/* /WR falls @high_ns from now, and rises 100 ns after that. */
static void write_after(u64 high_ns, u8 byte)
{
	vsim_parallel_data(sim, now += high_ns, byte);
	vsim_parallel_strobe(sim, now, false);
	vsim_parallel_strobe(sim, now += 100, true);
}

static void write_with_times(u64 low_ns, u64 setup_ns, u64 hold_ns)
{
	u64 edge = now + 20000;

	vsim_parallel_strobe(sim, edge - low_ns, false);
	vsim_parallel_data(sim, edge - setup_ns, 'A');
	vsim_parallel_strobe(sim, edge, true);
	vsim_parallel_data(sim, now = edge + hold_ns, 0);
	settle_us();
}

TEST(WR_needs_100_ns_low_and_data_from_50_ns_before_to_10_ns_after)
{
	static const char * const models[] = { GU7000, "gu140x16g-7002", GU3900, GU3900B };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		start(models[i], "bus=parallel");
		write_with_times(100, 50, 10);
		expect_state("commands=1 violations=0");
		write_with_times(99, 50, 10);
		write_with_times(100, 49, 10);
		write_with_times(100, 50, 9);
		expect_violations(VSIM_SETUP_HOLD, 3);
	}
	expect_refused("gu140x16g-7003", "bus=parallel", "cannot be set so");
}

TEST(PBUSY_is_high_from_100_ns_after_the_edge_and_there_is_no_buffer)
{
	start(GU7000, "bus=parallel");
	write_after(2000, 'A');
	expect(!vsim_busy_line(sim, now + 99));
	expect(vsim_busy_line(sim, now + 100));
	write_after(5000, 'A');
	expect_violations(VSIM_LOST_BUSY, 1);
	settle_us();
	expect(!vsim_busy_line(sim, now));
	expect_state("cursor=7,0");
}

TEST(the_next_edge_comes_1500_ns_after_PBUSY_or_1000_ns_after_RDY)
{
	static const struct {
		const char *model, *settings;
		u64 recovery_ns;
	} cases[] = {
		{ GU7000, "bus=parallel", 1500 },
		{ GU3900, "bus=parallel,byte_us=1", 1000 },
		{ GU3900B, "bus=parallel,dma=1", 1000 },
		{ GU3900, "bus=parallel,dma=1", 15000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].model, cases[i].settings);
		write_after(cases[i].recovery_ns - 100, 0x0d);
		settle_us();
		write_after(cases[i].recovery_ns - 100, 0x0d);
		expect_violations(VSIM_SETUP_HOLD, 0);
		settle_us();
		write_after(cases[i].recovery_ns - 101, 0x0d);
		expect_violations(VSIM_SETUP_HOLD, 1);
	}
}

TEST(RDY_falls_only_500_ns_after_each_edge_and_returns_while_work_is_left)
{
	start(GU3900B, "bus=parallel");
	write_after(2000, 0x0c);
	expect(vsim_busy_line(sim, now + 499));
	expect(!vsim_busy_line(sim, now + 500));
	expect_equal(vsim_next_busy_change(sim), now + 1000);
	expect(vsim_busy_line(sim, now + 1000));
	expect_state("idle=0");
}

TEST(RDY_stays_low_while_the_buffer_is_full)
{
	start(GU3900B, "bus=parallel");
	send("1b");
	burst("40 00*255");
	expect(vsim_busy_line(sim, now += 1000));
	put(0x00);
	expect(!vsim_busy_line(sim, now += 400000000));
	put(0x00);
	expect_violations(VSIM_LOST_FULL, 1);

	now = vsim_next_busy_change(sim);
	expect(vsim_busy_line(sim, now));
	write_after(899, 0x00);
	expect_violations(VSIM_SETUP_HOLD, 1);
}

TEST(DMA_image_data_of_a_B_needs_WR_high_for_15_us_but_not_RDY)
{
	start(GU3900B, "bus=parallel,dma=1");
	send("02 44 00 46 00 00 03 00");
	write_after(900, 0x81);
	write_after(15000, 0x81);
	expect_violations(VSIM_SETUP_HOLD, 0);
	write_after(14999, 0x81);
	write_after(14999, 0x02);
	expect_violations(VSIM_SETUP_HOLD, 2);
	write_after(1900, 0x44);
}
