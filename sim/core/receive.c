// SPDX-License-Identifier: GPL-2.0
/* The receive buffer and the busy line. */
#include "module.h"

#define BUSY_RISE_NS	(20 * NSEC_PER_USEC)

/* What the busy line reports, once it has risen. */
bool vsim_working(const struct vsim *sim)
{
	return sim->in_reset || sim->buffered || sim->now < sim->busy_until ||
	       (sim->running && !sim->ops->background_macros);
}

bool vsim_busy_line(struct vsim *sim, u64 now)
{
	vsim_advance(sim, now);
	if (!sim->powered)
		return false;
	return (vsim_working(sim) && sim->now >= sim->busy_from) == sim->set.busy_level;
}

u64 vsim_next_busy_change(const struct vsim *sim)
{
	if (!vsim_alive(sim) || !vsim_working(sim))
		return VSIM_NEVER;
	if (sim->now < sim->busy_from)
		return sim->busy_from;
	return sim->now < sim->busy_until ? sim->busy_until : sim->ready_at;
}

void vsim_enqueue(struct vsim *sim, const struct vsim_input *input)
{
	if (!vsim_working(sim))
		sim->busy_from = sim->now + BUSY_RISE_NS;
	sim->ready_at = vsim_later(sim->ready_at, sim->now);
	sim->buffer[(sim->buffer_head + sim->buffered++) % VSIM_QUEUE_SIZE] = *input;
	sim->counters.buffer_peak = vsim_later(sim->counters.buffer_peak, sim->buffered);
}

u8 vsim_dequeue(struct vsim *sim)
{
	sim->in_hand = sim->buffer[sim->buffer_head];
	sim->buffer_head = (sim->buffer_head + 1) % VSIM_QUEUE_SIZE;
	sim->buffered--;
	return sim->in_hand.byte;
}

/* A bus shows each byte to this first, and ends with vsim_receive_noise(). */
bool vsim_survives(struct vsim *sim, u64 now, u8 *byte)
{
	vsim_advance(sim, now);
	return vsim_fault_passes(sim, VSIM_IN, sim->now, byte);
}

/* Puts a byte from a bus in hand. False if nothing is listening there. */
bool vsim_arrive(struct vsim *sim, u64 now, u8 byte, enum vsim_bus bus)
{
	vsim_advance(sim, now);
	if (!sim->powered)
		return false;

	sim->at = sim->now;
	sim->in_hand = (struct vsim_input){
		.offset = sim->counters.bytes++, .byte = byte, .excused = sim->excuse,
	};
	if (sim->hooks.received)
		sim->hooks.received(sim->hooks.ctx, byte);

	if (bus != sim->set.bus) {
		vsim_lose(sim, VSIM_WRONG_BUS, "the module is set to another bus");
		return false;
	}
	return true;
}

static bool offer(struct vsim *sim, bool even_if_busy)
{
	if (sim->in_reset || sim->now < sim->started_at) {
		vsim_lose(sim, VSIM_LOST_STARTING, "the module is still starting");
		return false;
	}
	if (sim->ops->intercept && sim->ops->intercept(sim, sim->in_hand.byte)) {
		vsim_advance(sim, sim->now);
		return true;
	}
	if (!sim->link.buffered && vsim_working(sim) && !even_if_busy) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_LOST_BUSY, "the module is busy for another %llu ns",
			      sim->ready_at - sim->now);
		return false;
	}
	if (sim->link.buffered && sim->buffered == sim->model->buffer_size) {
		vsim_lose(sim, VSIM_LOST_FULL, "the receive buffer is full");
		return false;
	}
	vsim_enqueue(sim, &sim->in_hand);
	vsim_advance(sim, sim->now);
	return true;
}

/* Offers the byte in hand to the module. False if it is lost. */
bool vsim_receive(struct vsim *sim)
{
	return offer(sim, false);
}

/*
 * The byte that a fault adds, if any. Even a module without a buffer keeps one
 * such byte, or it would nearly always be lost behind the one that it follows.
 */
void vsim_receive_noise(struct vsim *sim)
{
	u8 byte;

	if (vsim_fault_adds(sim, VSIM_IN, sim->now, &byte) &&
	    vsim_arrive(sim, sim->now, byte, sim->set.bus))
		offer(sim, !sim->buffered);
}
