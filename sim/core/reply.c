// SPDX-License-Identifier: GPL-2.0
/* Bytes on their way to the host. */
#include "module.h"

static struct vsim_reply *queued(struct vsim *sim, unsigned int index)
{
	return &sim->replies[(sim->reply_head + index) % VSIM_QUEUE_SIZE];
}

static void drop_oldest(struct vsim *sim)
{
	sim->reply_head = (sim->reply_head + 1) % VSIM_QUEUE_SIZE;
	sim->reply_count--;
}

static u64 txd_byte_ns(const struct vsim *sim)
{
	return sim->set.untimed ? 0 : sim->uart_byte_ns;
}

/* When the host has a byte that the module is ready to send at @when. */
static u64 schedule_reply(struct vsim *sim, u64 when)
{
	if (sim->set.bus != VSIM_UART)
		return when;
	if (sim->host_busy)
		return VSIM_NEVER;
	sim->txd_free_at = vsim_later(sim->txd_free_at, when) + txd_byte_ns(sim);
	return sim->txd_free_at;
}

static void queue_reply(struct vsim *sim, u64 when, u8 byte)
{
	struct vsim_reply *reply;

	if (sim->reply_count == VSIM_QUEUE_SIZE)
		drop_oldest(sim);
	reply = queued(sim, sim->reply_count++);
	reply->byte = byte;
	reply->due = schedule_reply(sim, when);
	sim->counters.replies++;
}

/* The byte that a fault adds, if any. */
void vsim_reply_noise(struct vsim *sim, u64 when)
{
	u8 byte;

	if (vsim_fault_adds(sim, VSIM_OUT, when, &byte))
		queue_reply(sim, when, byte);
}

void vsim_reply(struct vsim *sim, u64 when, u8 byte)
{
	if (!vsim_fault_passes(sim, VSIM_OUT, when, &byte))
		return;
	queue_reply(sim, when, byte);
	vsim_reply_noise(sim, when);
}

/* Whether any has yet to begin on TXD. */
bool vsim_replies_wait(const struct vsim *sim)
{
	unsigned int last = (sim->reply_head + sim->reply_count - 1) % VSIM_QUEUE_SIZE;

	return sim->reply_count && sim->replies[last].due > sim->now + txd_byte_ns(sim);
}

bool vsim_take_reply(struct vsim *sim, u8 *byte)
{
	if (!sim->reply_count || queued(sim, 0)->due > sim->now)
		return false;
	*byte = queued(sim, 0)->byte;
	drop_oldest(sim);
	return true;
}

/* A command that waits can still ask for a reply, but a sign echoes on arrival. */
static bool may_reply(const struct vsim *sim)
{
	if (sim->model->family == VSIM_K6)
		return sim->buffered || sim->running;
	if (!sim->ops->shows_room || sim->halted || sim->set.bus != VSIM_UART)
		return false;
	return sim->buffered || (sim->running && (!sim->endless || sim->gu3.macro_replies));
}

u64 vsim_next_reply(const struct vsim *sim)
{
	if (sim->reply_count)
		return sim->replies[sim->reply_head].due;
	return may_reply(sim) ? sim->ready_at : VSIM_NEVER;
}

void vsim_host_busy(struct vsim *sim, u64 now, bool busy)
{
	vsim_advance(sim, now);
	if (busy == sim->host_busy || sim->set.bus != VSIM_UART)
		return;
	sim->host_busy = busy;
	if (busy)
		sim->txd_free_at = 0;

	for (unsigned int i = 0; i < sim->reply_count; i++) {
		struct vsim_reply *reply = queued(sim, i);

		if (!busy && reply->due == VSIM_NEVER)
			reply->due = schedule_reply(sim, sim->now);
		else if (busy && reply->due > sim->now + txd_byte_ns(sim))
			reply->due = VSIM_NEVER;
		else if (busy)	/* its start bit is out, so it goes on */
			sim->txd_free_at = reply->due;
	}
}
