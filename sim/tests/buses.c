// SPDX-License-Identifier: GPL-2.0
/* Each bus carries bytes, and catches a host that drives it wrongly. */
#include "test.h"

static u8 spi(u8 byte, u32 hz, u8 mode, bool lsb_first)
{
	const struct vsim_spi_format format = { hz, mode, lsb_first };
	u8 miso = vsim_spi_byte(sim, now, byte, &format);

	settle_us();
	return miso;
}

TEST(every_bus_of_a_K610A8_draws_the_same)
{
	static const char * const buses[] = {
		"parity=even,baud=76800", "bus=spi", "bus=spi,spi_edge=falling,spi_order=lsb",
		"bus=i2c", "bus=parallel",
	};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		start(K610A8, buses[i]);
		send("19 1a 80 10 01 02 18 03 c1 60 60 35");
		expect_columns(1, 2, "c1 60 35");
	}
}

TEST(a_K6_can_be_held_to_the_SPI_modes_of_its_diagram)
{
	for (int mode = 0; mode < 4; mode++) {
		start(K610A4, mode == 1 || mode == 2 ? "bus=spi,spi_rest=drawn,spi_edge=falling" :
						       "bus=spi,spi_rest=drawn");
		vsim_spi_select(sim, now, false);
		vsim_spi_clock_idle(sim, now, mode & 2);
		vsim_spi_select(sim, now, true);
		spi('A', 100000, mode, false);
		expect_violations(VSIM_WRONG_SPI_MODE, mode & 1);
	}
}

TEST(a_bus_that_the_module_is_not_set_to_is_a_violation)
{
	start(K610A8, "");
	spi('A', 100000, 0, false);
	expect_violations(VSIM_WRONG_BUS, 1);
	expect(!vsim_i2c_start(sim, now, 0x38, false, 100000));
	expect_state("commands=0");
}

TEST(a_baud_rate_more_than_2_percent_off_is_a_violation)
{
	start(SIGN, "");
	vsim_uart_byte(sim, now, 'A', 9600 + 192, VSIM_PARITY_NONE);
	vsim_uart_byte(sim, now, 'A', 9600 - 192, VSIM_PARITY_NONE);
	expect_violations(VSIM_WRONG_BAUD, 0);
	vsim_uart_byte(sim, now, 'A', 9600 + 193, VSIM_PARITY_NONE);
	vsim_uart_byte(sim, now, 'A', 9600 - 193, VSIM_PARITY_NONE);
	expect_violations(VSIM_WRONG_BAUD, 2);
	expect_replies("'AA'");
}

TEST(a_wrong_parity_is_a_violation)
{
	start(K610A8, "");
	vsim_uart_byte(sim, now, 'A', 19200, VSIM_PARITY_EVEN);
	expect_violations(VSIM_WRONG_PARITY, 1);
	start(K610A8, "parity=even");
	vsim_uart_byte(sim, now, 'A', 19200, VSIM_PARITY_NONE);
	vsim_uart_byte(sim, now, 'A', 19200, VSIM_PARITY_ODD);
	expect_violations(VSIM_WRONG_PARITY, 2);
}

TEST(a_reply_takes_a_frame_on_TXD_and_waits_while_the_host_is_busy)
{
	u8 byte;

	start(SIGN, "parity=even");
	put('A');
	expect_equal(vsim_next_reply(sim) - now, 11ULL * NSEC_PER_SEC / 9600);
	expect_replies("'A'");

	vsim_host_busy(sim, now, true);
	send("'BC'");
	expect(!vsim_uart_reply(sim, now += NSEC_PER_SEC, &byte));
	vsim_host_busy(sim, now, false);
	expect_replies("'BC'");
}

TEST(a_wrong_SPI_mode_is_a_violation)
{
	start(K612A4, "bus=spi");
	spi(0x19, 100000, 1, false);
	expect_violations(VSIM_WRONG_SPI_MODE, 1);
	start(GU7003C, "bus=spi");
	spi(0x0c, 100000, 2, true);
	expect_violations(VSIM_WRONG_SPI_MODE, 1);
}

TEST(a_wrong_bit_order_is_a_violation)
{
	start(K610A7, "bus=spi");
	spi(0x19, 100000, 0, true);
	expect_violations(VSIM_WRONG_BIT_ORDER, 1);
	start(GU7003C, "bus=spi");
	spi(0x1b, 100000, 3, false);
	expect_violations(VSIM_WRONG_BIT_ORDER, 1);
}

TEST(a_clock_that_is_too_fast_is_a_violation)
{
	start(GU7003C, "bus=spi");
	spi('A', 2000000, 3, true);
	expect_violations(VSIM_CLOCK_TOO_FAST, 0);
	spi('A', 2000001, 3, true);
	expect_violations(VSIM_CLOCK_TOO_FAST, 1);
	start(K610A7, "bus=i2c");
	expect(!vsim_i2c_start(sim, now, 0x38, false, 400001));
	expect_violations(VSIM_CLOCK_TOO_FAST, 1);
}

TEST(a_stray_clock_edge_shifts_synchronous_serial_until_a_reset)
{
	start(GU7003C, "bus=spi");
	vsim_spi_clock_idle(sim, now, false);
	send("'A'");
	vsim_finish(sim, now);
	expect_violations(VSIM_WRONG_SPI_MODE, 1);
	expect_state("commands=0");

	send("00");
	pulse_reset(NSEC_PER_MSEC);
	settle_us();
	send("'A'");
	expect_equal(vsim_finish(sim, now), 1);
	expect_state("cursor=7,0");
}

TEST(raising_SS_drops_a_stray_bit_and_deafens_the_module)
{
	start(K612A4, "bus=spi");
	vsim_spi_clock_idle(sim, now, true);
	vsim_spi_select(sim, now, false);
	send("'A'");
	expect_state("bytes=0");
	vsim_spi_select(sim, now, true);
	send("10 05 09");
	expect_state("cursor=5,9");
}

TEST(an_SPI_reply_is_clocked_out_by_a_dummy_byte)
{
	start(K610A7, "bus=spi");
	send("1b 43");
	expect_equal(spi(0, 100000, 0, false), 'C');
	expect_equal(spi(0, 100000, 0, false), 0x5e);
	expect_equal(spi(0, 100000, 0, false), 0);
}

TEST(I2C_answers_at_70h_and_71h_alone)
{
	start(K610A7, "bus=i2c");
	expect(!vsim_i2c_start(sim, now, 0x70, false, 100000));
	expect(!vsim_i2c_write(sim, now, 'A'));
	send("1b 43");
	expect(vsim_i2c_start(sim, now, 0x71 >> 1, true, 100000));
	expect_equal(vsim_i2c_read(sim, now), 'C');
	expect_equal(vsim_i2c_read(sim, now), 0x5e);
	expect_equal(vsim_i2c_read(sim, now), 0xff);
}

TEST(I2C_refuses_a_byte_that_it_loses_and_all_until_the_next_START)
{
	start(K610A8, "bus=i2c");
	expect(vsim_i2c_start(sim, now, 0x38, false, 100000));
	expect(vsim_i2c_write(sim, now, 'A'));
	expect(!vsim_i2c_write(sim, now, 'B'));
	expect_violations(VSIM_LOST_BUSY, 1);
	settle_us();
	expect(!vsim_i2c_write(sim, now, 'B'));
}

/* Times from the data's change: E rises, E falls, the data changes again. */
static void strobe(u64 rise_ns, u64 fall_ns, u64 change_ns)
{
	vsim_parallel_data(sim, now, 'A');
	vsim_parallel_strobe(sim, now + rise_ns, true);
	vsim_parallel_strobe(sim, now + fall_ns, false);
	vsim_parallel_data(sim, now + change_ns, 0);
	wait_us(1000);
}

TEST(a_broken_setup_or_hold_time_is_a_violation)
{
	start(K610A8, "bus=parallel");
	strobe(125, 250, 375);
	expect_violations(VSIM_SETUP_HOLD, 0);
	strobe(125, 249, 375);
	expect_violations(VSIM_SETUP_HOLD, 1);
	strobe(125, 250, 374);
	expect_violations(VSIM_SETUP_HOLD, 1);
	start(K610A8, "bus=parallel,parallel_edge=rising");
	strobe(125, 250, 375);
	expect_state("commands=1");
	strobe(124, 250, 375);
	expect_violations(VSIM_SETUP_HOLD, 1);
}
