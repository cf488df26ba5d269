// SPDX-License-Identifier: GPL-2.0
/* The further models, and sizes that are not listed. */
#include "test.h"

#define GU7003B	"gu140x32f-7003b"

/* Lights the bottom right byte of the glass, which must be this size. */
static void check_corner(int width, int height)
{
	enum vsim_family family = vsim_settings(sim)->model->family;
	int x = width - 1, y = height - 8;

	if (family == VSIM_K6)
		send("1b 42 1a 80 10 %02x %02x 18 01 81", x, y);
	else if (family == VSIM_GU7000 || family == VSIM_GU3000)
		send("1f 24 %02x %02x %02x 00 1f 28 66 11 01 00 01 00 01 81",
		     x % 256, x / 256, y / 8);
	else
		send("15 %02x 17 01 81", x);
	expect_lit_within(x, y, x, y + 7);
	expect_equal(light(x, y + 7), 255);
	expect_equal(vsim_settings(sim)->model->width, width);
	expect_equal(vsim_settings(sim)->model->height, height);
}

TEST(every_model_has_the_size_in_its_name)
{
	const struct vsim_model *model;
	int width, height;

	for (int i = 0; (model = vsim_model_at(i)); i++) {
		start(model->name, "");
		if (sscanf(model->name, "gu%dx%d", &width, &height) == 2)
			check_corner(width, height);
		else
			fail("the name has no size");
	}
}

TEST(a_model_can_be_given_another_size)
{
	start(GU7003C, "width=512,height=128");
	check_corner(512, 128);
	start(K610A8, "width=256,height=100");
	check_corner(256, 100);
	start(SIGN, "width=256");
	check_corner(256, 8);
	start(GU7003C, "width=64,height=16,memory_width=80");
	check_corner(64, 16);
	send("1f 24 4f 00 00 00 1f 24 50 00 01 00");
	expect_state("cursor=79,0");
}

TEST(a_size_that_the_commands_cannot_reach_is_refused)
{
	expect_refused(GU7003C, "width=513", "not a value");
	expect_refused(GU7003C, "height=136", "not a value");
	expect_refused(GU7003C, "height=0", "not a value");
	expect_refused(GU7003C, "height=12", "cannot be set so");
	expect_refused(GU7003C, "memory_width=127", "cannot be set so");
	expect_refused(K610A8, "width=257", "cannot be set so");
	expect_refused(K610A8, "memory_width=256", "cannot be set so");
	expect_refused(SIGN, "height=16", "cannot be set so");
}

TEST(GU7000_generations_differ_in_buffer_and_dot_unit_commands)
{
	static const struct {
		const char *model;
		int buffer;
		bool dot_unit, busy_level;
	} cases[] = {
		{ "gu140x16g-7003", 12, false, true }, { "gu256x64d-7000", 12, false, false },
		{ GU7003B, 60, true, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].model, "");
		expect_equal(vsim_busy_line(sim, now), !cases[i].busy_level);
		/* The first is taken up at once. */
		for (int n = 0; n < cases[i].buffer + 2; n++)
			put(' ');
		expect_violations(VSIM_LOST_FULL, 1);
		settle_us();
		send("1f 28 64");
		expect_violations(VSIM_BAD_OPCODE, !cases[i].dot_unit);
	}
}

TEST(a_7003B_takes_SPI_MSB_first_and_synchronous_serial_LSB_first)
{
	const struct vsim_spi_format msb_first = { 2000000, 3, false };

	start(GU7003B, "bus=spi");
	vsim_spi_select(sim, now, false);
	vsim_spi_byte(sim, now, 0x1b, &msb_first);
	expect_state("bytes=0");
	vsim_spi_select(sim, now, true);
	vsim_spi_byte(sim, now, 0x1b, &msb_first);
	expect_state("mid_command=1");

	start(GU7003B, "bus=spi,spi_select=0");
	vsim_spi_select(sim, now, false);
	vsim_spi_byte(sim, now, 0x1b, &msb_first);
	expect_violations(VSIM_WRONG_BIT_ORDER, 1);
	expect_refused(GU7003C, "spi_select=1", "cannot be set so");
}

TEST(a_7003B_has_four_I2C_addresses_and_needs_20_us_between_transfers)
{
	start(GU7003B, "bus=i2c");
	expect(vsim_i2c_start(sim, now, 0x50, false, 400000));
	start(GU7003B, "bus=i2c,i2c_address=0x71");
	expect(!vsim_i2c_start(sim, now, 0x50, false, 400000));

	/* The START and the address take 25 us more. */
	vsim_i2c_stop(sim, now);
	expect(vsim_i2c_start(sim, now += 45000, 0x71, false, 400000));
	vsim_i2c_stop(sim, now);
	expect(!vsim_i2c_start(sim, now += 44999, 0x71, false, 400000));
	expect_violations(VSIM_SETUP_HOLD, 1);
	expect_refused(GU7003B, "i2c_address=0x38", "cannot be set so");
}
