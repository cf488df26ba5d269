// SPDX-License-Identifier: GPL-2.0
/*
 * Matches what a module sends back with what the worker is waiting for.
 *
 * A UART delivers bytes by itself, into the bus's inbox. On SPI and I2C each has
 * to be fetched. At most one question is open at a time.
 */

#include "link/receiver.h"
#include "link/wait.h"

/* For a host that is slow to pass received bytes on. */
#define VFD_REPLY_SLACK_MS	150

/* A receiver's FIFO holds bytes back until the line has been quiet for a while. */
#define VFD_REPLY_SLACK_BYTES	12

/* Stale replies that a faked request may have left in an I2C module. */
#define VFD_STALE_MAX		16

void vfd_receiver_init(struct vfd_receiver *receiver, struct vfd_pacer *pacer,
		       const struct vfd_config *config)
{
	receiver->pacer = pacer;
	receiver->config = config;
	receiver->parser.prefixed = config->model.buffer;
	INIT_KFIFO(receiver->unechoed);
}

static bool has_flag(const struct vfd_receiver *receiver, u32 flag)
{
	return receiver->config->settings.flags & flag;
}

static bool echoes(const struct vfd_receiver *receiver)
{
	return has_flag(receiver, VFD_SET_REPLIES) && !vfd_has_checksum(&receiver->config->model);
}

/* The latest time for the answer to what was sent by @sent. Each sign delays an echo a byte. */
static ktime_t reply_due(const struct vfd_receiver *receiver, ktime_t sent)
{
	const struct vfd_bus *bus = receiver->pacer->bus;
	s64 bytes = VFD_REPLY_SLACK_BYTES + (echoes(receiver) ? VFD_MAX_ADDRESS : 0);

	return ktime_add_us(sent, VFD_REPLY_SLACK_MS * USEC_PER_MSEC + bus->latency_us) +
	       bytes * bus->byte_ns;
}

static void unasked_port(struct vfd_receiver *receiver, u8 levels)
{
	u8 bytes[VFD_REPLY_MAX];

	if (!has_flag(receiver, VFD_SET_AUTO_SEND))
		return;

	if (has_flag(receiver, VFD_SET_KEYPAD | VFD_SET_GPIO_CONTROLLER))
		vfd_requests_port(receiver->requests, levels, false);
	else
		vfd_requests_reply(receiver->requests, bytes,
				   vfd_reply_format(&receiver->config->model, VFD_REPLY_PORT,
						    levels, bytes));
}

static void answer(struct vfd_receiver *receiver, int value)
{
	receiver->awaited = VFD_REPLY_NONE;
	receiver->answer = value;
	receiver->nr_held = 0;
}

/*
 * Without prefixes, a key looks like a checksum. A byte with the expected value
 * is the checksum, or as good as it: if it was a key, an equal byte follows. Any
 * other is held until that comes or the time is up.
 */
static void take_bare(struct vfd_receiver *receiver, u8 byte)
{
	const struct vfd_sum *expected = &receiver->expected;
	unsigned int i;

	if (!receiver->awaited) {
		unasked_port(receiver, byte);
	} else if (receiver->awaited == VFD_REPLY_PORT || !has_flag(receiver, VFD_SET_AUTO_SEND)) {
		answer(receiver, byte);
	} else if (byte == expected->wire || byte == expected->decoded) {
		for (i = 0; i < receiver->nr_held; i++)
			unasked_port(receiver, receiver->held[i]);
		answer(receiver, byte);
	} else if (receiver->nr_held < VFD_HELD_MAX) {
		receiver->held[receiver->nr_held++] = byte;
	}
}

static void take_reply(struct vfd_receiver *receiver, u8 byte)
{
	enum vfd_reply kind = vfd_reply_feed(&receiver->parser, byte);

	if (kind == VFD_REPLY_BARE)
		take_bare(receiver, byte);
	else if (kind && kind == receiver->awaited)
		answer(receiver, byte);
	else if (kind == VFD_REPLY_PORT)
		unasked_port(receiver, byte);

	receiver->acks += kind == VFD_REPLY_ACK;
	receiver->naks += kind == VFD_REPLY_NAK;
}

static void take(struct vfd_receiver *receiver, u8 byte)
{
	u8 sent;

	if (receiver->passing && !has_flag(receiver, VFD_SET_PACKET_MODE)) {
		vfd_requests_reply(receiver->requests, &byte, 1);
	} else if (echoes(receiver)) {
		receiver->heard = true;
		receiver->garbled |= !kfifo_get(&receiver->unechoed, &sent) || sent != byte;
	} else {
		take_reply(receiver, byte);
	}
}

static void give_up(struct vfd_receiver *receiver)
{
	receiver->parser.next = VFD_REPLY_NONE;
	answer(receiver, receiver->nr_held ? receiver->held[0] : -ETIMEDOUT);
}

/* Takes in what has come, without waiting. */
void vfd_receiver_poll(struct vfd_receiver *receiver)
{
	struct vfd_inbox *inbox = &receiver->pacer->bus->inbox;
	ktime_t now = ktime_get();
	u8 byte;

	while (kfifo_get(&inbox->bytes, &byte))
		take(receiver, byte);

	if (receiver->awaited && now >= receiver->deadline)
		give_up(receiver);
}

/* Waits for one more byte, or fetches it. Returns an error when there will be none. */
static int listen(struct vfd_receiver *receiver, ktime_t until, unsigned int *fetches)
{
	struct vfd_pacer *pacer = receiver->pacer;
	int ret;

	if (!pacer->bus->ops->read) {
		ret = vfd_wait_for_input(pacer, until);
		vfd_receiver_poll(receiver);
		return ret;
	}

	if (!*fetches)
		return -ETIMEDOUT;
	--*fetches;

	ret = vfd_pacer_fetch(pacer);
	if (ret < 0)
		return ret;
	take(receiver, ret);
	return 0;
}

/* Forgets what has been asked, and whatever answers may be on their way. */
void vfd_receiver_flush(struct vfd_receiver *receiver)
{
	unsigned int fetches = receiver->config->bus == VFD_BUS_I2C ? VFD_STALE_MAX : 0;

	if (!has_flag(receiver, VFD_SET_REPLIES))
		return;

	if (receiver->awaited)
		vfd_receiver_wait(receiver);
	if (receiver->passing || !kfifo_is_empty(&receiver->unechoed))
		vfd_wait_until(receiver->pacer, reply_due(receiver, receiver->last_sent));
	while (!listen(receiver, 0, &fetches))
		;

	kfifo_reset(&receiver->unechoed);
	receiver->parser.next = VFD_REPLY_NONE;
	receiver->passing = false;
	receiver->garbled = false;
	receiver->heard = false;
}

/* Until the next flush, every byte goes to raw readers as it is. */
void vfd_receiver_pass(struct vfd_receiver *receiver)
{
	if (!receiver->passing)
		vfd_receiver_flush(receiver);
	receiver->passing = true;
}

/* The request has just been sent. A bus that has to fetch the reply does so now. */
static void expect(struct vfd_receiver *receiver, enum vfd_reply kind)
{
	receiver->awaited = kind;
	receiver->deadline = reply_due(receiver, ktime_get());

	if (receiver->pacer->bus->ops->read)
		vfd_receiver_wait(receiver);
}

void vfd_receiver_expect_sum(struct vfd_receiver *receiver, struct vfd_sum expected)
{
	receiver->expected = expected;
	expect(receiver, VFD_REPLY_SUM);
}

/* Returns the value of the latest reply that was expected, or -ETIMEDOUT. */
int vfd_receiver_wait(struct vfd_receiver *receiver)
{
	unsigned int fetches = receiver->parser.prefixed ? VFD_REPLY_MAX : 1;

	while (receiver->awaited)
		if (listen(receiver, receiver->deadline, &fetches) && receiver->awaited)
			give_up(receiver);
	return receiver->answer;
}

int vfd_receiver_get_port(struct vfd_receiver *receiver)
{
	expect(receiver, VFD_REPLY_PORT);
	return vfd_receiver_wait(receiver);
}

/* A reply that follows the confirmation stays in the inbox, for whoever asked. */
static void poll_up_to_ack(struct vfd_receiver *receiver)
{
	struct vfd_inbox *inbox = &receiver->pacer->bus->inbox;
	u8 byte;

	while (!receiver->acks && kfifo_get(&inbox->bytes, &byte))
		take(receiver, byte);
}

/* Waits until a packet is confirmed, or with @or_nak refused. Returns 0 or an error. */
int vfd_receiver_wait_for_ack(struct vfd_receiver *receiver, bool or_nak)
{
	ktime_t until = reply_due(receiver, ktime_get());
	struct vfd_pacer *pacer = receiver->pacer;
	unsigned int fetches = 2 * VFD_REPLY_MAX;
	int ret = 0;

	while (!ret && !receiver->acks && !(or_nak && receiver->naks)) {
		if (pacer->bus->ops->read) {
			ret = listen(receiver, until, &fetches);
		} else {
			ret = vfd_wait_for_input(pacer, until);
			poll_up_to_ack(receiver);
		}
	}
	if (receiver->acks)
		return 0;

	receiver->parser.next = VFD_REPLY_NONE;
	return ret ?: -EBADMSG;
}

/* Notes bytes that a sign should echo. */
void vfd_receiver_sent(struct vfd_receiver *receiver, const u8 *bytes, size_t len)
{
	receiver->last_sent = ktime_get();
	if (!echoes(receiver) || receiver->passing)
		return;

	receiver->garbled |= kfifo_in(&receiver->unechoed, bytes, len) < len;
	vfd_receiver_poll(receiver);
}

/* Judges the echo since the last verdict. */
enum vfd_echo vfd_receiver_echo(struct vfd_receiver *receiver)
{
	bool late = ktime_get() >= reply_due(receiver, receiver->last_sent);
	bool heard;

	vfd_receiver_poll(receiver);
	heard = receiver->heard;
	receiver->heard = false;
	if (!receiver->garbled && (kfifo_is_empty(&receiver->unechoed) || !late))
		return VFD_ECHO_RIGHT;

	vfd_receiver_flush(receiver);
	return heard ? VFD_ECHO_WRONG : VFD_ECHO_ABSENT;
}
