// SPDX-License-Identifier: GPL-2.0
/*
 * The packet mode of the K610A7 and K610A8.
 *
 *	host	02h | length | 1 to 32 bytes | their sum | 03h
 *	module							'P' or 'E'
 *
 * The bytes of a good packet go to the receive buffer, and a command may span
 * packets. Packets have no numbers, so one is sent again only when the module
 * is known to have dropped it.
 */

#include "link/link.h"
#include "link/packets.h"
#include "link/wait.h"

#define PACKET_HEADER	0x02
#define PACKET_FOOTER	0x03
#define PACKET_DATA	32
#define PACKET_SIZE	(PACKET_DATA + 4)

/* Packets that the receive buffer holds, with room left for the one that is coming in. */
#define PACKET_WINDOW	((VFD_K6_BUFFER - PACKET_SIZE) / PACKET_DATA)

#define PACKET_TRIES	5

static size_t wrap(u8 *packet, const u8 *data, size_t len)
{
	u8 sum = 0;
	size_t i;

	packet[0] = PACKET_HEADER;
	packet[1] = len;
	for (i = 0; i < len; i++) {
		packet[2 + i] = data[i];
		sum += data[i];
	}
	packet[2 + len] = sum;
	packet[3 + len] = PACKET_FOOTER;
	return len + 4;
}

/*
 * After a lost or garbled byte the module may be anywhere in a packet. Dummy bytes
 * take it past the end, where it refuses it. They go singly on a bus that has to
 * fetch the refusal, since on SPI any byte clocks it out.
 */
static int run_out(struct vfd_link *link)
{
	static const u8 dummies[PACKET_SIZE];
	struct vfd_receiver *receiver = &link->receiver;
	unsigned int i;
	int ret;

	if (link->config->bus == VFD_BUS_SPI) {
		for (i = 0; i < PACKET_SIZE / VFD_REPLY_MAX && !receiver->acks; i++)
			vfd_receiver_wait_for_ack(receiver, false);
		return 0;
	}

	ret = vfd_pacer_push(&link->pacer, dummies, sizeof(dummies));
	if (!ret)
		vfd_receiver_wait_for_ack(receiver, false);
	return ret;
}

static int send_packet(struct vfd_station *station, const u8 *packet, size_t len)
{
	struct vfd_link *link = station->link;
	struct vfd_receiver *receiver = &link->receiver;
	unsigned int tries;
	int ret;

	for (tries = 0; tries < PACKET_TRIES; tries++) {
		vfd_count(station->requests, VFD_COUNT_RESENDS, !!tries);
		vfd_receiver_poll(receiver);
		receiver->acks = 0;
		receiver->naks = 0;

		ret = vfd_pacer_push(&link->pacer, packet, len);
		if (!ret && vfd_receiver_wait_for_ack(receiver, true))
			ret = run_out(link);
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

/* As vfd_pacer_send(), for the station's batch. */
int vfd_packets_send(struct vfd_station *station, u32 allowance_ms)
{
	const struct vfd_batch *batch = &station->stream.batch;
	struct vfd_pacer *pacer = &station->link->pacer;
	ktime_t finished[PACKET_WINDOW] = { }, finish = 0;
	size_t sent = 0, len, i;
	u8 packet[PACKET_SIZE];
	unsigned int slot = 0;
	int ret = 0;

	while (sent < batch->len) {
		len = min_t(size_t, batch->len - sent, PACKET_DATA);
		ret = vfd_wait_until(pacer, finished[slot]) ?:
		      send_packet(station, packet, wrap(packet, batch->bytes + sent, len));
		if (ret)
			break;

		finish = max(finish, ktime_get());
		for (i = 0; i < len; i++)
			finish = ktime_add_us(finish, batch->busy_us[sent++]);
		finished[slot] = finish;
		slot = (slot + 1) % PACKET_WINDOW;
	}

	pacer->sent = sent;
	return ret ?: vfd_pacer_finish(pacer, batch, finish, allowance_ms);
}
