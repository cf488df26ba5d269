// SPDX-License-Identifier: GPL-2.0
/*
 * Matches what a module sends back with what the worker is waiting for.
 *
 * A UART delivers bytes by itself, into the bus's inbox. On SPI and I2C each has
 * to be fetched. At most one question is open at a time.
 */

#include "link/receiver.h"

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
	INIT_KFIFO(receiver->unechoed);
}

static bool vfd_has_flag(const struct vfd_receiver *receiver, u32 flag)
{
	return receiver->config->settings.flags & flag;
}

/*
 * Returns the latest time for the answer to what was sent by @sent. In a chain, each
 * module delays an echo by one byte.
 */
static ktime_t vfd_reply_deadline(const struct vfd_receiver *receiver, ktime_t sent)
{
	const struct vfd_bus *bus = receiver->pacer->bus;
	bool echoes = receiver->config->check == VFD_CHECK_ECHO;
	s64 bytes = VFD_REPLY_SLACK_BYTES + (echoes ? VFD_MAX_ADDRESS : 0);

	return ktime_add_us(sent, VFD_REPLY_SLACK_MS * USEC_PER_MSEC + bus->latency_us) +
	       bytes * bus->byte_ns;
}

/*
 * Passes on a key or levels that the module sent by itself: to its front end, or to raw
 * readers.
 */
static void vfd_take_unasked(struct vfd_receiver *receiver, u8 levels)
{
	const struct vfd_model *model = &receiver->config->model;
	u8 bytes[VFD_REPLY_MAX];

	if (!vfd_has_flag(receiver, VFD_SET_AUTO_SEND))
		return;

	if (vfd_has_flag(receiver, VFD_SET_KEYPAD | VFD_SET_GPIO_CONTROLLER))
		vfd_requests_port(receiver->requests, levels, false);
	else
		vfd_requests_reply(receiver->requests, bytes,
				   model->family->replies->format(model, VFD_REPLY_PORT, levels,
								  bytes));
}

static void vfd_set_answer(struct vfd_receiver *receiver, int value)
{
	receiver->awaited = VFD_REPLY_NONE;
	receiver->answer = value;
	receiver->nr_held = 0;
}

/*
 * Takes a reply without a prefix, where a key looks like a checksum. A byte with the
 * expected value is the checksum, or as good as it: if it was a key, an equal byte
 * follows. Any other byte is held until the checksum comes or the time is up.
 */
static void vfd_take_bare(struct vfd_receiver *receiver, u8 byte)
{
	const struct vfd_sum *expected = &receiver->expected;
	unsigned int i;

	if (!receiver->awaited) {
		vfd_take_unasked(receiver, byte);
	} else if (receiver->awaited == VFD_REPLY_PORT ||
		   !vfd_has_flag(receiver, VFD_SET_AUTO_SEND)) {
		vfd_set_answer(receiver, byte);
	} else if (byte == expected->wire || byte == expected->decoded) {
		for (i = 0; i < receiver->nr_held; i++)
			vfd_take_unasked(receiver, receiver->held[i]);
		vfd_set_answer(receiver, byte);
	} else if (receiver->nr_held < VFD_HELD_MAX) {
		receiver->held[receiver->nr_held++] = byte;
	}
}

static void vfd_take_reply(struct vfd_receiver *receiver, u8 byte)
{
	const struct vfd_model *model = &receiver->config->model;
	enum vfd_reply kind = model->family->replies->parse(model, &receiver->next, byte);

	if (kind == VFD_REPLY_BARE)
		vfd_take_bare(receiver, byte);
	else if (kind && kind == receiver->awaited)
		vfd_set_answer(receiver, byte);
	else if (kind == VFD_REPLY_PORT)
		vfd_take_unasked(receiver, byte);

	receiver->acks += kind == VFD_REPLY_ACK;
	receiver->naks += kind == VFD_REPLY_NAK;
}

static void vfd_take_byte(struct vfd_receiver *receiver, u8 byte)
{
	u8 sent;

	if (receiver->passing && !vfd_has_flag(receiver, VFD_SET_PACKET_MODE)) {
		vfd_requests_reply(receiver->requests, &byte, 1);
	} else if (receiver->config->check == VFD_CHECK_ECHO) {
		receiver->heard = true;
		receiver->garbled |= !kfifo_get(&receiver->unechoed, &sent) || sent != byte;
	} else if (receiver->config->model.family->replies) {
		vfd_take_reply(receiver, byte);
	} else {
		/* The driver asks this family nothing, so a raw writer has. */
		vfd_requests_reply(receiver->requests, &byte, 1);
	}
}

/* Ends the wait for a reply. If bytes were held, the first was a wrong checksum. */
static void vfd_reply_timed_out(struct vfd_receiver *receiver)
{
	receiver->next = VFD_REPLY_NONE;
	vfd_set_answer(receiver, receiver->nr_held ? receiver->held[0] : -ETIMEDOUT);
}

/* Takes in what has come, without waiting. */
void vfd_receiver_poll(struct vfd_receiver *receiver)
{
	struct vfd_inbox *inbox = &receiver->pacer->bus->inbox;
	ktime_t now = ktime_get();
	u8 byte;

	while (kfifo_get(&inbox->bytes, &byte))
		vfd_take_byte(receiver, byte);

	if (receiver->awaited && now >= receiver->deadline)
		vfd_reply_timed_out(receiver);
}

/* Waits for one more byte, or fetches it. Returns an error when there will be none. */
static int vfd_receive_one(struct vfd_receiver *receiver, ktime_t until, unsigned int *fetches)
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
	vfd_take_byte(receiver, ret);
	return 0;
}

/* Forgets what has been asked, and whatever answers may be on their way. */
void vfd_receiver_flush(struct vfd_receiver *receiver)
{
	unsigned int fetches = receiver->config->bus == VFD_BUS_I2C ? VFD_STALE_MAX : 0;

	if (!vfd_has_flag(receiver, VFD_SET_REPLIES))
		return;

	if (receiver->awaited)
		vfd_receiver_wait(receiver);
	if (receiver->passing || !kfifo_is_empty(&receiver->unechoed))
		vfd_wait_until(receiver->pacer, vfd_reply_deadline(receiver, receiver->last_sent));
	while (!vfd_receive_one(receiver, 0, &fetches))
		;

	kfifo_reset(&receiver->unechoed);
	receiver->next = VFD_REPLY_NONE;
	receiver->passing = false;
	receiver->garbled = false;
	receiver->heard = false;
}

/* Gives every byte to raw readers as it is, until the next flush. */
void vfd_receiver_pass(struct vfd_receiver *receiver)
{
	if (!receiver->passing)
		vfd_receiver_flush(receiver);
	receiver->passing = true;
}

/* Starts to expect the answer to a question that has just gone out, or fetches it now. */
static void vfd_expect_reply(struct vfd_receiver *receiver, enum vfd_reply kind)
{
	receiver->awaited = kind;
	receiver->deadline = vfd_reply_deadline(receiver, ktime_get());

	if (receiver->pacer->bus->ops->read)
		vfd_receiver_wait(receiver);
}

void vfd_receiver_expect_sum(struct vfd_receiver *receiver, struct vfd_sum expected)
{
	receiver->expected = expected;
	vfd_expect_reply(receiver, VFD_REPLY_SUM);
}

/* Waits for the reply that is expected, if any. Returns the latest one's value, or -ETIMEDOUT. */
int vfd_receiver_wait(struct vfd_receiver *receiver)
{
	const struct vfd_model *model = &receiver->config->model;
	u8 sample[VFD_REPLY_MAX];
	unsigned int fetches = model->family->replies->format(model, VFD_REPLY_SUM, 0, sample);

	while (receiver->awaited)
		if (vfd_receive_one(receiver, receiver->deadline, &fetches) && receiver->awaited)
			vfd_reply_timed_out(receiver);
	return receiver->answer;
}

/* Waits for the answer to a question for the I/O port. Returns the levels, or -ETIMEDOUT. */
int vfd_receiver_get_port(struct vfd_receiver *receiver)
{
	vfd_expect_reply(receiver, VFD_REPLY_PORT);
	return vfd_receiver_wait(receiver);
}

/* Takes in what has come up to an acknowledgment. A reply behind it stays for whoever asked. */
static void vfd_poll_up_to_ack(struct vfd_receiver *receiver)
{
	struct vfd_inbox *inbox = &receiver->pacer->bus->inbox;
	u8 byte;

	while (!receiver->acks && kfifo_get(&inbox->bytes, &byte))
		vfd_take_byte(receiver, byte);
}

/* Waits until a packet is confirmed, or with @or_nak refused. Returns 0 or an error. */
int vfd_receiver_wait_for_ack(struct vfd_receiver *receiver, bool or_nak)
{
	ktime_t until = vfd_reply_deadline(receiver, ktime_get());
	struct vfd_pacer *pacer = receiver->pacer;
	unsigned int fetches = 2 * VFD_REPLY_MAX;
	int ret = 0;

	while (!ret && !receiver->acks && !(or_nak && receiver->naks)) {
		if (pacer->bus->ops->read) {
			ret = vfd_receive_one(receiver, until, &fetches);
		} else {
			ret = vfd_wait_for_input(pacer, until);
			vfd_poll_up_to_ack(receiver);
		}
	}
	if (receiver->acks)
		return 0;

	receiver->next = VFD_REPLY_NONE;
	return ret ?: -EBADMSG;
}

/* Notes bytes that have gone out, to compare them with their echo if there is one. */
void vfd_receiver_sent(struct vfd_receiver *receiver, const u8 *bytes, size_t len)
{
	receiver->last_sent = ktime_get();
	if (receiver->config->check != VFD_CHECK_ECHO || receiver->passing)
		return;

	receiver->garbled |= kfifo_in(&receiver->unechoed, bytes, len) < len;
	vfd_receiver_poll(receiver);
}

/* Judges the echo since the last verdict. */
enum vfd_echo vfd_receiver_echo(struct vfd_receiver *receiver)
{
	bool late = ktime_get() >= vfd_reply_deadline(receiver, receiver->last_sent);
	bool heard;

	vfd_receiver_poll(receiver);
	heard = receiver->heard;
	receiver->heard = false;
	if (!receiver->garbled && (kfifo_is_empty(&receiver->unechoed) || !late))
		return VFD_ECHO_RIGHT;

	vfd_receiver_flush(receiver);
	return heard ? VFD_ECHO_WRONG : VFD_ECHO_ABSENT;
}
