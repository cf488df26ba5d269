// SPDX-License-Identifier: GPL-2.0
/*
 * Sends a batch in packets, each of which the module acknowledges or refuses.
 *
 * The bytes of a good packet go to the receive buffer, and a command may span
 * packets. Packets have no numbers, so one is sent again only when the module
 * is known to have dropped it.
 */

#include "link/internal.h"

/* The most packets that are left unfinished in the receive buffer. */
#define VFD_PACKET_WINDOW	6

#define VFD_PACKET_TRIES	5

/*
 * Makes the module give up a packet that lost a byte, wherever in it the module is.
 * Dummy bytes take it past the end, where it refuses the packet. On SPI any byte may
 * clock the refusal out, so there the fetches are the dummy bytes.
 */
static int vfd_packet_abandon(struct vfd_link *link)
{
	static const u8 dummies[VFD_PACKET_MAX];
	size_t size = link->config->model.family->replies->packet_size;
	struct vfd_receiver *receiver = &link->receiver;
	unsigned int i;
	int ret;

	if (link->config->bus == VFD_BUS_SPI) {
		for (i = 0; i < size / VFD_REPLY_MAX && !receiver->acks; i++)
			vfd_receiver_wait_for_ack(receiver, false);
		return 0;
	}

	ret = vfd_pacer_push(&link->pacer, dummies, size);
	if (!ret)
		vfd_receiver_wait_for_ack(receiver, false);
	return ret;
}

/* Sends one packet until it is acknowledged. Returns 0, or an error if it may not have arrived. */
static int vfd_packet_send(struct vfd_station *station, const u8 *packet, size_t len)
{
	struct vfd_link *link = station->link;
	struct vfd_receiver *receiver = &link->receiver;
	unsigned int tries;
	int ret;

	for (tries = 0; tries < VFD_PACKET_TRIES; tries++) {
		vfd_count(station->requests, VFD_COUNT_RESENDS, !!tries);
		vfd_receiver_poll(receiver);
		receiver->acks = 0;
		receiver->naks = 0;

		ret = vfd_pacer_push(&link->pacer, packet, len);
		if (!ret && vfd_receiver_wait_for_ack(receiver, true))
			ret = vfd_packet_abandon(link);
		if (ret)
			return ret;

		if (receiver->acks) {
			link->unconfirmed = false;
			return 0;
		}
		if (!receiver->naks)
			break;
	}

	/* One lost answer is no fault of the link: starting the module again clears it up. */
	if (link->unconfirmed)
		link->pacer.fault(&link->pacer, VFD_STATE_NO_ANSWER, -ETIMEDOUT);
	link->unconfirmed = true;
	return -EIO;
}

/* Does what vfd_pacer_send() does, for the station's batch in packet mode. */
int vfd_packets_send(struct vfd_station *station, u32 allowance_ms)
{
	const struct vfd_batch *batch = &station->stream.batch;
	struct vfd_pacer *pacer = &station->link->pacer;
	const struct vfd_model *model = station->stream.model;
	const struct vfd_reply_ops *ops = model->family->replies;
	ktime_t finished[VFD_PACKET_WINDOW] = { }, finish = 0;
	size_t sent = 0, len, i;
	u8 packet[VFD_PACKET_MAX];
	unsigned int slot = 0, window;
	int ret = 0;

	/* The buffer needs room for the packet that is coming in, too. */
	window = min((model->buffer - ops->packet_size) / ops->packet_data, VFD_PACKET_WINDOW);

	while (sent < batch->len) {
		len = min_t(size_t, batch->len - sent, ops->packet_data);
		ret = vfd_wait_until(pacer, finished[slot]) ?:
		      vfd_packet_send(station, packet, ops->wrap(packet, batch->bytes + sent, len));
		if (ret)
			break;

		finish = max(finish, ktime_get());
		for (i = 0; i < len; i++)
			finish = ktime_add_us(finish, batch->busy_us[sent++]);
		finished[slot] = finish;
		slot = (slot + 1) % window;
	}

	pacer->sent = sent;
	return ret ?: vfd_pacer_finish(pacer, batch, finish, allowance_ms);
}
