// SPDX-License-Identifier: GPL-2.0
/* The parallel port: one edge of E takes the byte on PA0-PA7. */
#include "module.h"

#define SETUP_NS	125
#define PULSE_NS	125
#define HOLD_NS		125

void vsim_parallel_data(struct vsim *sim, u64 now, u8 levels)
{
	struct vsim_parallel *port = &sim->parallel;

	vsim_advance(sim, now);
	if (levels == port->data)
		return;
	if (sim->now < port->hold_until && !sim->set.untimed)
		vsim_violate(sim, VSIM_SETUP_HOLD, "byte %02Xh was held for less than %u ns",
			     port->data, HOLD_NS);
	port->hold_until = 0;
	port->data = levels;
	port->data_settled = sim->now + SETUP_NS;
}

static void take(struct vsim *sim, bool too_short)
{
	struct vsim_parallel *port = &sim->parallel;

	port->hold_until = sim->now + HOLD_NS;
	if (too_short)
		vsim_lose(sim, VSIM_SETUP_HOLD, "the pulse on E was too short");
	else if (sim->now < port->data_settled && !sim->set.untimed)
		vsim_lose(sim, VSIM_SETUP_HOLD, "the data had not settled");
	else
		vsim_receive(sim);
}

void vsim_parallel_strobe(struct vsim *sim, u64 now, bool level)
{
	struct vsim_parallel *port = &sim->parallel;
	u8 byte = port->data;
	bool too_short;

	vsim_advance(sim, now);
	if (level == port->strobe)
		return;
	too_short = !sim->set.untimed && sim->now < port->strobe_settled;
	port->strobe = level;
	port->strobe_settled = sim->now + PULSE_NS;

	if (level == sim->set.parallel_falling) {
		if (too_short && sim->powered)
			vsim_violate(sim, VSIM_SETUP_HOLD,
				     "E changed back within %u ns of taking byte %02Xh",
				     PULSE_NS, port->data);
		return;
	}

	if (vsim_survives(sim, now, &byte) && vsim_arrive(sim, now, byte, VSIM_PARALLEL))
		take(sim, too_short);
	vsim_receive_noise(sim);
}
