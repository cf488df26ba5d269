// SPDX-License-Identifier: GPL-2.0
/*
 * The pacer, on a fake bus. Times are only checked for being long enough, so a
 * slow machine cannot fail a case.
 */

#include "fake-bus.h"

/* A first-generation GU-7000 module, whose receive buffer holds 12 bytes. */
#define GU7003		"gu140x16g-7003"
#define GU7003_BUFFER	12

static struct fake_bus *new_bus(struct kunit *test, const char *model, enum vfd_bus_type type,
				unsigned int wired)
{
	test->priv = vfd_fake_bus_create(test, model, type, 0, wired);
	return test->priv;
}

/* The bytes count up from 1, and each keeps the module busy for @busy_us. */
static struct vfd_batch *new_batch(struct kunit *test, size_t len, u32 busy_us)
{
	struct vfd_batch *batch = vfd_test_alloc(test, sizeof(*batch));

	batch->bytes = vfd_test_alloc(test, len);
	batch->busy_us = vfd_test_alloc(test, len * sizeof(*batch->busy_us));
	for (; batch->len < len; batch->len++) {
		batch->bytes[batch->len] = batch->len + 1;
		batch->busy_us[batch->len] = busy_us;
	}
	return batch;
}

static void send_whole(struct kunit *test, const struct vfd_batch *batch, u32 allowance_ms)
{
	struct fake_bus *fake = test->priv;

	KUNIT_ASSERT_EQ(test, vfd_pacer_send(&fake->pacer, batch, allowance_ms), 0);
	KUNIT_ASSERT_EQ(test, fake->len, batch->len);
	KUNIT_EXPECT_EQ(test, fake->pacer.sent, batch->len);
	KUNIT_EXPECT_MEMEQ(test, fake->bytes, batch->bytes, batch->len);
}

static void an_unbuffered_module_finishes_each_byte_before_the_next(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K612A4, VFD_BUS_SPI, 0);
	int i;

	send_whole(test, new_batch(test, 5, 3000), 0);
	for (i = 1; i < 5; i++)
		KUNIT_EXPECT_GE(test, ktime_us_delta(fake->at[i], fake->at[i - 1]), 3000);
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), fake->at[4]), 3000);
	KUNIT_EXPECT_EQ(test, fake->longest_write, 1);
}

static void a_buffer_is_filled_at_once_and_never_overrun(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, GU7003, VFD_BUS_UART, 0);
	int i;

	send_whole(test, new_batch(test, 30, 10000), 0);
	KUNIT_EXPECT_EQ(test, fake->at[GU7003_BUFFER - 1], fake->at[0]);
	for (i = GU7003_BUFFER; i < 30; i++)
		KUNIT_EXPECT_GE(test, ktime_us_delta(fake->at[i], fake->at[0]),
				(i - GU7003_BUFFER + 1) * 10000);
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), fake->at[0]), 30 * 10000);
}

static void the_busy_line_outweighs_the_command_table(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K612A4, VFD_BUS_SPI, FAKE_BUSY);

	fake->busy_us = 20000;
	send_whole(test, new_batch(test, 4, 100), 0);
	KUNIT_EXPECT_EQ(test, fake->overruns, 0);
	KUNIT_EXPECT_GE(test, ktime_get(), fake->busy_until);
}

static void an_idle_busy_line_admits_one_buffer(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, GU7003, VFD_BUS_UART, FAKE_BUSY);

	fake->busy_us = 20000;
	send_whole(test, new_batch(test, 30, 100), 0);
	KUNIT_EXPECT_EQ(test, fake->longest_write, GU7003_BUFFER);
	KUNIT_EXPECT_EQ(test, fake->overruns, 0);
}

static void a_command_of_unknown_time_gets_the_allowance(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K612A4, VFD_BUS_SPI, 0);
	struct vfd_batch *batch = new_batch(test, 1, 100);

	batch->open_ended = true;
	send_whole(test, batch, 50);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), fake->at[0]), 50);
}

static void fail_third_byte(struct fake_bus *fake, int error, unsigned int times)
{
	fake->fail_at = 2;
	fake->error = error;
	fake->failures = times;
}

static void a_declined_byte_goes_again_without_a_fault(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K610A8, VFD_BUS_I2C, 0);

	fail_third_byte(fake, -EAGAIN, 1);
	send_whole(test, new_batch(test, 4, 100), 0);
	KUNIT_EXPECT_EQ(test, fake->failures, 0);
	KUNIT_EXPECT_EQ(test, fake->fault, VFD_STATE_READY);
}

static void sending_goes_on_from_the_byte_that_met_a_bus_error(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K610A8, VFD_BUS_I2C, 0);

	fail_third_byte(fake, -EIO, 3);
	send_whole(test, new_batch(test, 4, 100), 0);
	KUNIT_EXPECT_EQ(test, fake->fault, VFD_STATE_BUS_ERROR);
}

static void giving_up_tells_how_far_the_batch_got(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K610A8, VFD_BUS_I2C, 0);

	fail_third_byte(fake, -EAGAIN, UINT_MAX);
	fake->give_up = true;
	KUNIT_EXPECT_EQ(test, vfd_pacer_send(&fake->pacer, new_batch(test, 4, 100), 0), -EIO);
	KUNIT_EXPECT_EQ(test, fake->fault, VFD_STATE_NO_ANSWER);
	KUNIT_EXPECT_EQ(test, fake->pacer.sent, 2);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), fake->at[1]), VFD_GRACE_MS);
}

static void a_stuck_busy_line_is_a_fault_and_admits_nothing(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K612A4, VFD_BUS_SPI, FAKE_BUSY);

	fake->busy_until = KTIME_MAX;
	fake->give_up = true;
	KUNIT_EXPECT_EQ(test, vfd_pacer_send(&fake->pacer, new_batch(test, 4, 100), 0), -ETIMEDOUT);
	KUNIT_EXPECT_EQ(test, fake->fault, VFD_STATE_BUSY_STUCK);
	KUNIT_EXPECT_EQ(test, fake->len, 0);
}

static void an_abort_ends_the_batch_at_its_first_wait(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, K612A4, VFD_BUS_SPI, 0);
	struct vfd_batch *batch = new_batch(test, 4, 60 * USEC_PER_SEC);

	vfd_wait_abort(&fake->pacer);
	KUNIT_EXPECT_EQ(test, vfd_pacer_send(&fake->pacer, batch, 0), -ESHUTDOWN);
	KUNIT_EXPECT_EQ(test, fake->len, 1);
}

/* The 7003C's sheet asks for a pulse of 1 ms, and for 100 ms after it. */
static void a_reset_is_a_pulse_and_then_the_start_up_time(struct kunit *test)
{
	struct fake_bus *fake = new_bus(test, GU7003C, VFD_BUS_SPI, FAKE_RESET);
	const ktime_t *changed = fake->reset_changed;

	KUNIT_ASSERT_EQ(test, vfd_pacer_start_module(&fake->pacer), 0);
	KUNIT_EXPECT_FALSE(test, fake->in_reset);
	KUNIT_EXPECT_EQ(test, fake->calls_in_reset, 1);
	KUNIT_EXPECT_GE(test, ktime_us_delta(changed[false], changed[true]), 1000);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), changed[false]), 100);
}

static void pacer_exit(struct kunit *test)
{
	vfd_fake_bus_destroy(test->priv);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(an_unbuffered_module_finishes_each_byte_before_the_next),
	KUNIT_CASE(a_buffer_is_filled_at_once_and_never_overrun),
	KUNIT_CASE(the_busy_line_outweighs_the_command_table),
	KUNIT_CASE(an_idle_busy_line_admits_one_buffer),
	KUNIT_CASE(a_command_of_unknown_time_gets_the_allowance),
	KUNIT_CASE(a_declined_byte_goes_again_without_a_fault),
	KUNIT_CASE(sending_goes_on_from_the_byte_that_met_a_bus_error),
	KUNIT_CASE(giving_up_tells_how_far_the_batch_got),
	KUNIT_CASE(a_stuck_busy_line_is_a_fault_and_admits_nothing),
	KUNIT_CASE(an_abort_ends_the_batch_at_its_first_wait),
	KUNIT_CASE(a_reset_is_a_pulse_and_then_the_start_up_time),
	{ }
};

static struct kunit_suite pacer_suite = {
	.name = "noritake-vfd-pacer",
	.exit = pacer_exit,
	.test_cases = cases,
};

kunit_test_suite(pacer_suite);
