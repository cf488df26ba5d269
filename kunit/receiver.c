// SPDX-License-Identifier: GPL-2.0
/* The receiver, on a fake bus. */

#include "fake-bus.h"
#include "link/receiver.h"

#define BUFFERED	VFD_SET_RECEIVE_BUFFER
#define AUTO_SEND	VFD_SET_AUTO_SEND

static const struct vfd_sum sum = { .wire = 0x5a, .decoded = 0x5a };

struct fixture {
	struct fake_bus *fake;
	struct vfd_requests requests;
	struct vfd_receiver receiver;
};

static struct vfd_receiver *new_receiver(struct kunit *test, const char *model,
					 enum vfd_bus_type type, u32 flags)
{
	struct fixture *f = test->priv;

	f->fake = vfd_fake_bus_create(test, model, type, VFD_SET_REPLIES | flags, 0);
	vfd_requests_init(&f->requests, &f->fake->config);
	vfd_receiver_init(&f->receiver, &f->fake->pacer, &f->fake->config);
	f->receiver.requests = &f->requests;
	return &f->receiver;
}

/* The bytes come in on a UART. */
static void receive(struct kunit *test, const char *bytes)
{
	struct fixture *f = test->priv;

	vfd_bus_receive(&f->fake->bus, bytes, strlen(bytes));
}

static void expect_unread(struct kunit *test, const char *bytes)
{
	struct fixture *f = test->priv;
	char unread[16] = "";

	vfd_requests_take_replies(&f->requests, unread, sizeof(unread) - 1);
	KUNIT_EXPECT_STREQ(test, (const char *)unread, bytes);
}

static void a_wrong_checksum_is_returned_as_it_came(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K612A4, VFD_BUS_UART, 0);

	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "\x11");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), 0x11);
}

static void a_key_before_a_prefixed_checksum_goes_to_readers(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_UART,
						     BUFFERED | AUTO_SEND);

	/* The key's code is the checksum's prefix. */
	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "ICC\x5a");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), 0x5a);
	expect_unread(test, "IC");
}

static void keys_before_a_bare_checksum_go_to_readers(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K612A4, VFD_BUS_UART, AUTO_SEND);

	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "\x03\x05\x5a");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), 0x5a);
	expect_unread(test, "\x03\x05");
}

static void a_bare_byte_that_no_checksum_follows_was_a_wrong_one(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K612A4, VFD_BUS_UART, AUTO_SEND);

	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "\x03");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), 0x03);
	expect_unread(test, "");
}

static void half_a_reply_times_out_and_does_not_spoil_the_next(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_UART, BUFFERED);

	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "C");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), -ETIMEDOUT);

	vfd_receiver_expect_sum(receiver, sum);
	receive(test, "C\x5a");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait(receiver), 0x5a);
}

static void spi_fetches_one_byte_of_a_bare_reply(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K612A4, VFD_BUS_SPI, 0);
	struct fixture *f = test->priv;

	f->fake->replies = (struct vfd_test_bytes)BYTES(0xa5, 0x11);
	KUNIT_EXPECT_EQ(test, vfd_receiver_get_port(receiver), 0xa5);
	KUNIT_EXPECT_EQ(test, f->fake->reads, 1);
}

static void spi_fetches_two_bytes_of_a_prefixed_reply_and_no_more(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_SPI, BUFFERED);
	struct fixture *f = test->priv;

	f->fake->replies = (struct vfd_test_bytes)BYTES('I', 0xa5);
	KUNIT_EXPECT_EQ(test, vfd_receiver_get_port(receiver), 0xa5);
	KUNIT_EXPECT_EQ(test, vfd_receiver_get_port(receiver), -ETIMEDOUT);
	KUNIT_EXPECT_EQ(test, f->fake->reads, 4);
}

static void a_reply_behind_an_acknowledgment_waits_for_its_asker(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_UART,
						     VFD_SET_PACKET_MODE);

	receive(test, "PI\x21");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait_for_ack(receiver, true), 0);
	KUNIT_EXPECT_EQ(test, vfd_receiver_get_port(receiver), 0x21);
}

static void a_refused_packet_is_told_from_an_unanswered_one(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_UART,
						     VFD_SET_PACKET_MODE);

	KUNIT_EXPECT_EQ(test, vfd_receiver_wait_for_ack(receiver, true), -ETIMEDOUT);
	receive(test, "E");
	KUNIT_EXPECT_EQ(test, vfd_receiver_wait_for_ack(receiver, true), -EBADMSG);
}

/* Sends "abc", and judges the echo once it is overdue. */
static enum vfd_echo judge_echo(struct kunit *test, const char *echo)
{
	struct fixture *f = test->priv;

	vfd_receiver_sent(&f->receiver, "abc", 3);
	receive(test, echo);
	vfd_wait_until(&f->fake->pacer, ktime_add_ms(ktime_get(), 300));
	return vfd_receiver_echo(&f->receiver);
}

static void each_echo_is_judged_by_itself(struct kunit *test)
{
	new_receiver(test, SIGN, VFD_BUS_UART, 0);
	KUNIT_EXPECT_EQ(test, judge_echo(test, "abc"), VFD_ECHO_RIGHT);
	KUNIT_EXPECT_EQ(test, judge_echo(test, "axc"), VFD_ECHO_WRONG);
	KUNIT_EXPECT_EQ(test, judge_echo(test, "ab"), VFD_ECHO_WRONG);
	KUNIT_EXPECT_EQ(test, judge_echo(test, "abcd"), VFD_ECHO_WRONG);
	KUNIT_EXPECT_EQ(test, judge_echo(test, ""), VFD_ECHO_ABSENT);
	KUNIT_EXPECT_EQ(test, judge_echo(test, "abc"), VFD_ECHO_RIGHT);
}

static void pass_through_gives_readers_every_byte_until_a_flush(struct kunit *test)
{
	struct vfd_receiver *receiver = new_receiver(test, K610A8, VFD_BUS_UART, BUFFERED);

	vfd_receiver_pass(receiver);
	receive(test, "Cxyz");
	vfd_receiver_poll(receiver);
	expect_unread(test, "Cxyz");

	vfd_receiver_flush(receiver);
	receive(test, "Cxyz");
	vfd_receiver_poll(receiver);
	expect_unread(test, "");
}

static int receiver_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct fixture), GFP_KERNEL);
	return test->priv ? 0 : -ENOMEM;
}

static void receiver_exit(struct kunit *test)
{
	struct fixture *f = test->priv;

	if (f)
		vfd_fake_bus_destroy(f->fake);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_wrong_checksum_is_returned_as_it_came),
	KUNIT_CASE(a_key_before_a_prefixed_checksum_goes_to_readers),
	KUNIT_CASE(keys_before_a_bare_checksum_go_to_readers),
	KUNIT_CASE(a_bare_byte_that_no_checksum_follows_was_a_wrong_one),
	KUNIT_CASE(half_a_reply_times_out_and_does_not_spoil_the_next),
	KUNIT_CASE(spi_fetches_one_byte_of_a_bare_reply),
	KUNIT_CASE(spi_fetches_two_bytes_of_a_prefixed_reply_and_no_more),
	KUNIT_CASE(a_reply_behind_an_acknowledgment_waits_for_its_asker),
	KUNIT_CASE(a_refused_packet_is_told_from_an_unanswered_one),
	KUNIT_CASE(each_echo_is_judged_by_itself),
	KUNIT_CASE(pass_through_gives_readers_every_byte_until_a_flush),
	{ }
};

static struct kunit_suite receiver_suite = {
	.name = "noritake-vfd-receiver",
	.init = receiver_init,
	.exit = receiver_exit,
	.test_cases = cases,
};

kunit_test_suite(receiver_suite);
