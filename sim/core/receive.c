// SPDX-License-Identifier: GPL-2.0
/* The receive buffer and the busy line. */
#include "module.h"

#define BUSY_RISE_NS	(20 * NSEC_PER_USEC)
#define PBUSY_RISE_NS	100
#define RDY_FALL_NS	500

/* A GU-3000's DTR, in free bytes, and how many more may come once it shows busy. */
#define DTR_BUSY_ROOM	32
#define DTR_READY_ROOM	64
#define LATE_BYTES	2
#define LATE_BYTES_OF_B	24

/* What the busy line reports, once it has risen. */
bool vsim_working(const struct vsim *sim)
{
	if (sim->ops->shows_room)
		return sim->crowded || sim->now < sim->busy_until;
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
	if (sim->now < sim->busy_until)
		return sim->busy_until;
	return sim->halted ? VSIM_NEVER : sim->ready_at;
}

static u32 busy_delay_ns(const struct vsim *sim)
{
	if (sim->set.bus != VSIM_PARALLEL || !vsim_has(sim, VSIM_HAS_WRITE_STROBE))
		return BUSY_RISE_NS;
	return sim->model->family == VSIM_GU3000 ? RDY_FALL_NS : PBUSY_RISE_NS;
}

static unsigned int room(const struct vsim *sim)
{
	return sim->model->buffer_size - sim->buffered;
}

/* RDY falls for every byte, and DTR only when the buffer is nearly full. */
static void show_less_room(struct vsim *sim)
{
	bool parallel = sim->set.bus == VSIM_PARALLEL;

	if (parallel && !sim->set.untimed)
		sim->busy_until = vsim_later(sim->busy_until,
					     sim->now + GU3_STORE_US * NSEC_PER_USEC);
	sim->late_bytes = sim->crowded ? sim->late_bytes + 1 : 0;
	sim->crowded |= room(sim) <= (parallel ? 0 : DTR_BUSY_ROOM);
}

static void show_more_room(struct vsim *sim)
{
	if (sim->set.bus != VSIM_PARALLEL && room(sim) < DTR_READY_ROOM)
		return;
	sim->crowded = false;
	sim->busy_until = vsim_later(sim->busy_until, sim->at);
}

void vsim_enqueue(struct vsim *sim, const struct vsim_input *input)
{
	if (!vsim_working(sim))
		sim->busy_from = sim->now + busy_delay_ns(sim);
	sim->ready_at = vsim_later(sim->ready_at, sim->now);
	sim->buffer[(sim->buffer_head + sim->buffered++) % VSIM_QUEUE_SIZE] = *input;
	sim->counters.buffer_peak = vsim_later(sim->counters.buffer_peak, sim->buffered);
	if (sim->ops->shows_room)
		show_less_room(sim);
}

u8 vsim_dequeue(struct vsim *sim)
{
	sim->in_hand = sim->buffer[sim->buffer_head];
	sim->buffer_head = (sim->buffer_head + 1) % VSIM_QUEUE_SIZE;
	sim->buffered--;
	if (sim->crowded)
		show_more_room(sim);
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

/* Whether a module whose line shows room loses the byte in hand although it has room. */
static bool came_against_the_line(struct vsim *sim, bool even_if_busy)
{
	unsigned int allowed = vsim_gu3_is_b(sim) ? LATE_BYTES_OF_B : LATE_BYTES;

	if (sim->set.untimed)
		return false;
	if (sim->now < sim->busy_until && !even_if_busy) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_LOST_BUSY, "the module is busy for another %llu ns",
			      sim->busy_until - sim->now);
		return true;
	}
	if (sim->crowded && sim->set.bus == VSIM_UART && sim->late_bytes >= allowed) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_LOST_FULL, "only %u bytes may follow once DTR is busy",
			      allowed);
		return true;
	}
	return false;
}

static bool offer(struct vsim *sim, bool even_if_busy)
{
	if (sim->in_reset || sim->now < sim->started_at) {
		vsim_lose(sim, VSIM_LOST_STARTING, "the module is still starting");
		return false;
	}
	if (sim->ops->shows_room && came_against_the_line(sim, even_if_busy))
		return false;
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
		offer(sim, !sim->buffered || sim->ops->shows_room);
}
