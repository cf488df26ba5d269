// SPDX-License-Identifier: GPL-2.0
/*
 * GU-3000 family: packets, replies and the serial settings. A packet is
 *
 *   02h, address, length, 1 to 128 bytes, 03h, the XOR of all before it
 */
#include "module.h"

#define STX			0x02
#define ETX			0x03
#define ACK			0x06
#define SEND_BUFFER_SIZE	128
#define SERIAL_CHANGE_US	10000
#define MAX_BAUD_CODE		6
#define DEFAULT_BAUD		19200	/* of a memory switch that names none */

enum { PARITY_NONE, PARITY_EVEN, PARITY_ODD };

u8 vsim_gu3_address(const struct vsim *sim)
{
	u8 address = sim->set.address | (sim->set.switches[GU3_SWITCH_ADDRESS] & 0xf0);

	return address == GU3_EVERYONE ? 0 : address;
}

static void refuse_packet(struct vsim *sim, const char *why)
{
	vsim_bad_byte(sim, VSIM_BAD_PACKET, "%s", why);
	sim->gu3.packet_count = 0;
}

static void deliver(struct vsim *sim)
{
	struct gu3 *gu3 = &sim->gu3;
	bool to_all = gu3->packet_address == GU3_EVERYONE;

	gu3->packet_count = 0;
	if (!to_all && gu3->packet_address != gu3->address)
		return;
	if (gu3->acknowledges && (!to_all || !gu3->address))
		vsim_gu3_reply(sim, ACK);
	/* A software reset zeroes the length, and so drops the rest. */
	for (int i = 0; i < gu3->packet_len && !sim->halted; i++)
		vsim_gu3_feed(sim, sim->store->ram.packet[i]);
}

void vsim_gu3_packet_byte(struct vsim *sim, u8 byte)
{
	struct gu3 *gu3 = &sim->gu3;
	int index = gu3->packet_count++ - 3;

	vsim_spend_us(sim, GU3_STORE_US);
	gu3->packet_check = index == -3 ? byte : gu3->packet_check ^ byte;
	if (index == -3) {
		gu3->packet_count = byte == STX;
		if (byte && byte != STX)
			vsim_lose(sim, VSIM_BAD_PACKET, "outside a packet");
	} else if (index == -2) {
		gu3->packet_address = byte;
	} else if (index == -1) {
		gu3->packet_len = byte;
		if (!byte || byte > GU3_PACKET_BYTES)
			refuse_packet(sim, "not a packet length");
	} else if (index < gu3->packet_len) {
		sim->store->ram.packet[index] = byte;
	} else if (index == gu3->packet_len) {
		if (byte != ETX)
			refuse_packet(sim, "not the packet's footer");
	} else if (gu3->packet_check) {
		refuse_packet(sim, "not the packet's check byte");
	} else {
		deliver(sim);
	}
}

/* Replies go out on RS-232, whichever bus asked. Without DSR they stay in the send buffer. */
void vsim_gu3_reply(struct vsim *sim, u8 byte)
{
	sim->gu3.macro_replies |= sim->gu.in_macro;
	if (sim->set.dsr) {
		if (sim->set.bus == VSIM_UART)
			vsim_reply(sim, sim->ready_at, byte);
	} else if (sim->gu3.unsent < SEND_BUFFER_SIZE) {
		sim->gu3.unsent++;
	} else if (!sim->halted) {
		vsim_bad_byte(sim, VSIM_LOST_FULL, "without DSR, a full send buffer halts it");
		sim->halted = true;
	}
}

/* Every reply begins with the three bytes that follow its command's 1Fh. */
void vsim_gu3_reply_header(struct vsim *sim)
{
	for (int i = 1; i < 4; i++)
		vsim_gu3_reply(sim, sim->gu.prefix[i]);
}

/* One byte of a reply that may not fit the send buffer, at the pace of the line. */
void vsim_gu3_send_next(struct vsim *sim)
{
	vsim_gu3_reply(sim, *sim->gu3.sending++);
	vsim_spend_us(sim, div64_u64(sim->uart_byte_ns, NSEC_PER_USEC) + 1);
	sim->running = --sim->gu3.send_left;
}

/* For this long the module shows busy, and loses what it is sent. */
void vsim_gu3_hold_off(struct vsim *sim, u64 us)
{
	vsim_block_us(sim, us);
	sim->busy_until = vsim_later(sim->busy_until, sim->ready_at);
}

void vsim_gu3_drop_buffer(struct vsim *sim, const char *why)
{
	while (sim->buffered) {
		vsim_dequeue(sim);
		vsim_lose(sim, VSIM_LOST_BUSY, why);
	}
}

static u32 baud_of_code(const struct vsim *sim, u8 code)
{
	return code && code <= MAX_BAUD_CODE ? sim->model->bauds[code - 1] : DEFAULT_BAUD;
}

bool vsim_gu3_serial_valid(const struct vsim *sim, int at, int value)
{
	return value <= MAX_BAUD_CODE;
}

void vsim_gu3_serial(struct vsim *sim)
{
	const struct vsim_settings *set = &sim->set;
	const struct vsim_link *link = &sim->link;
	u8 parity = sim->gu.args[1];

	vsim_set_format(sim, baud_of_code(sim, sim->gu.args[0]), parity, parity == PARITY_ODD);
	sim->gu.serial_changed = link->baud != set->baud || link->parity != set->parity ||
				 link->odd_parity != set->odd_parity;
	if (set->bus == VSIM_UART)
		vsim_gu3_drop_buffer(sim, "it was sent before the new rate was set");
	vsim_gu3_hold_off(sim, SERIAL_CHANGE_US);
}

/* The memory switches give the format of the next start, if DIP switch 5 is on. */
void vsim_gu3_store_serial(struct vsim *sim)
{
	struct vsim_settings *set = &sim->set;
	u8 parity = set->switches[GU3_SWITCH_PARITY];

	if (!set->format_from_switches)
		return;
	set->baud = baud_of_code(sim, set->switches[GU3_SWITCH_BAUD]);
	set->parity = parity == PARITY_EVEN || parity == PARITY_ODD;
	set->odd_parity = parity == PARITY_ODD;
}
