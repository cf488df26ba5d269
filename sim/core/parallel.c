// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel ports. On a K6, one edge of E takes the byte on PA0-PA7. On a
 * GU-7000 or GU-3000, the rising edge of /WR takes the byte on D0-D7.
 */
#include "module.h"

#define SETUP_NS	125
#define PULSE_NS	125
#define HOLD_NS		125

#define WR_SETUP_NS	50
#define WR_LOW_NS	100
#define WR_HOLD_NS	10

/* From the end of busy to the next rising edge of /WR. */
#define PBUSY_RECOVERY_NS	1500
#define RDY_RECOVERY_NS		1000

static bool has_wr(const struct vsim *sim)
{
	return vsim_has(sim, VSIM_HAS_WRITE_STROBE);
}

static u32 hold_ns(const struct vsim *sim)
{
	return has_wr(sim) ? WR_HOLD_NS : HOLD_NS;
}

void vsim_parallel_data(struct vsim *sim, u64 now, u8 levels)
{
	struct vsim_parallel *port = &sim->parallel;

	vsim_advance(sim, now);
	if (levels == port->data)
		return;
	if (sim->now < port->hold_until && !sim->set.untimed)
		vsim_violate(sim, VSIM_SETUP_HOLD, "byte %02Xh was held for less than %u ns",
			     port->data, hold_ns(sim));
	port->hold_until = 0;
	port->data = levels;
	port->data_settled = sim->now + (has_wr(sim) ? WR_SETUP_NS : SETUP_NS);
}

/* A byte that comes while the module is still busy is vsim_receive()'s to report. */
static bool too_soon_after_busy(const struct vsim *sim)
{
	u32 recovery_ns = sim->model->family == VSIM_GU3000 ? RDY_RECOVERY_NS : PBUSY_RECOVERY_NS;

	return has_wr(sim) && !vsim_working(sim) && sim->now < sim->busy_until + recovery_ns;
}

static void take(struct vsim *sim, bool too_short)
{
	struct vsim_parallel *port = &sim->parallel;

	port->hold_until = sim->now + hold_ns(sim);
	if (too_short)
		vsim_lose(sim, VSIM_SETUP_HOLD, has_wr(sim) ? "the pulse on /WR was too short" :
							      "the pulse on E was too short");
	else if (sim->now < port->data_settled && !sim->set.untimed)
		vsim_lose(sim, VSIM_SETUP_HOLD, "the data had not settled");
	else if (too_soon_after_busy(sim) && !sim->set.untimed)
		vsim_lose(sim, VSIM_SETUP_HOLD, "it came too soon after the end of busy");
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
	if (has_wr(sim) && !level) {
		port->fell_at = sim->now;
		port->strobe_settled = sim->now + WR_LOW_NS;
		return;
	}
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

void vsim_parallel_byte(struct vsim *sim, u64 now, u8 byte)
{
	vsim_parallel_data(sim, now, byte);
	vsim_parallel_strobe(sim, now, sim->set.parallel_falling);
	vsim_parallel_strobe(sim, now, !sim->set.parallel_falling);
}
