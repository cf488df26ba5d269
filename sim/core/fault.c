// SPDX-License-Identifier: GPL-2.0
/* Line faults: a byte that is dropped, flipped, doubled or inserted, in either direction. */
#include "module.h"

static void strike(struct vsim *sim, struct vsim_line *line, u64 when)
{
	line->pending = false;
	sim->struck = true;
	sim->struck_at = when;
	sim->counters.faults++;
	sim->excuse = true;
	if (sim->hooks.fault)
		sim->hooks.fault(sim->hooks.ctx);
}

/* Shows a byte on a line to its fault. False if that drops it. */
bool vsim_fault_passes(struct vsim *sim, enum vsim_direction direction, u64 when, u8 *byte)
{
	struct vsim_line *line = &sim->lines[direction];
	struct vsim_fault *fault = &line->fault;

	if (!line->pending)
		return true;
	if (fault->skip) {
		fault->skip--;
		return true;
	}

	strike(sim, line, when);
	if (fault->kind == VSIM_FLIP)
		*byte ^= fault->value;
	if (fault->kind == VSIM_DOUBLE) {
		fault->value = *byte;
		line->doubling = true;
	}
	return fault->kind != VSIM_DROP;
}

/* Follows every byte that passed. True if the fault has one more to put behind it. */
bool vsim_fault_adds(struct vsim *sim, enum vsim_direction direction, u64 when, u8 *byte)
{
	struct vsim_line *line = &sim->lines[direction];

	if (line->pending && line->fault.kind == VSIM_INSERT && !line->fault.skip)
		strike(sim, line, when);
	else if (!line->doubling)
		return false;
	line->doubling = false;
	*byte = line->fault.value;
	return true;
}

int vsim_fault_arm(struct vsim *sim, u64 now, enum vsim_direction direction,
		   const struct vsim_fault *fault)
{
	if (direction == VSIM_OUT &&
	    (!vsim_has(sim, VSIM_HAS_REPLIES) || sim->set.bus == VSIM_PARALLEL))
		return -EINVAL;

	vsim_advance(sim, now);
	sim->lines[direction] = (struct vsim_line){ .fault = *fault, .pending = true };
	if (direction == VSIM_IN)
		vsim_receive_noise(sim);
	else
		vsim_reply_noise(sim, sim->now);
	return 0;
}

void vsim_fault_clear(struct vsim *sim)
{
	memset(sim->lines, 0, sizeof(sim->lines));
	sim->struck = false;
	sim->struck_at = 0;
}
