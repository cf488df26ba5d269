// SPDX-License-Identifier: GPL-2.0
/* K6 packet mode: 02h, length, 1 to 32 data bytes, their sum, 03h. */
#include "module.h"

#define PACKET_HEADER	0x02
#define PACKET_FOOTER	0x03
#define PACKET_GOOD	'P'
#define PACKET_ERROR	'E'

static void answer(struct vsim *sim, u8 code)
{
	sim->packet.count = 0;
	vsim_reply(sim, sim->now, code);
}

static void refuse(struct vsim *sim, const char *why)
{
	vsim_bad_byte(sim, VSIM_BAD_PACKET, "%s", why);
	answer(sim, PACKET_ERROR);
}

static void deliver(struct vsim *sim)
{
	struct vsim_packet *packet = &sim->packet;

	if (sim->buffered + packet->len > sim->model->buffer_size) {
		sim->counters.lost += packet->len;
		vsim_bad_byte(sim, VSIM_LOST_FULL, "no room for the packet's %u bytes",
			      packet->len);
		answer(sim, PACKET_ERROR);
		return;
	}
	for (int i = 0; i < packet->len; i++)
		vsim_enqueue(sim, &packet->data[i]);
	answer(sim, PACKET_GOOD);
}

void vsim_packet_byte(struct vsim *sim, u8 byte)
{
	struct vsim_packet *packet = &sim->packet;
	int index = packet->count++ - 2;

	if (index == -2) {
		packet->count = byte == PACKET_HEADER;
		/* On SPI it takes a dummy byte to fetch the answer. */
		if (byte && byte != PACKET_HEADER)
			vsim_lose(sim, VSIM_BAD_PACKET, "outside a packet");
	} else if (index == -1) {
		packet->len = byte;
		packet->sum = 0;
		if (!byte || byte > VSIM_PACKET_SIZE)
			refuse(sim, "not a packet length");
	} else if (index < packet->len) {
		packet->data[index] = sim->in_hand;
		packet->sum += byte;
	} else if (index == packet->len) {
		packet->sum_good = byte == packet->sum;
	} else if (byte != PACKET_FOOTER) {
		refuse(sim, "not the packet's footer");
	} else if (!packet->sum_good) {
		refuse(sim, "ends a packet with a wrong sum");
	} else {
		deliver(sim);
	}
}
