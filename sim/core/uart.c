// SPDX-License-Identifier: GPL-2.0
#include "module.h"

#define BAUD_TOLERANCE_PERCENT	2

static bool baud_matches(u32 wanted, u32 baud)
{
	u32 error = baud > wanted ? baud - wanted : wanted - baud;

	return error <= wanted * BAUD_TOLERANCE_PERCENT / 100;
}

static bool format_matches(struct vsim *sim, u32 baud, enum vsim_parity parity)
{
	static const char * const parity_names[] = { "no", "even", "odd" };
	enum vsim_parity wanted = VSIM_PARITY_NONE;

	if (sim->link.parity)
		wanted = sim->link.odd_parity ? VSIM_PARITY_ODD : VSIM_PARITY_EVEN;
	if (!baud_matches(sim->link.baud, baud)) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_WRONG_BAUD, "sent at %u baud to a module set to %u",
			      baud, sim->link.baud);
		return false;
	}
	if (parity != wanted) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_WRONG_PARITY, "the module is set to %s parity",
			      parity_names[wanted]);
		return false;
	}
	return true;
}

void vsim_uart_byte(struct vsim *sim, u64 now, u8 byte, u32 baud, enum vsim_parity parity)
{
	if (vsim_survives(sim, now, &byte) && vsim_arrive(sim, now, byte, VSIM_UART) &&
	    (sim->set.untimed || sim->in_reset || format_matches(sim, baud, parity)))
		vsim_receive(sim);
	vsim_receive_noise(sim);
}

bool vsim_uart_reply(struct vsim *sim, u64 now, u8 *byte)
{
	vsim_advance(sim, now);
	return sim->set.bus == VSIM_UART && vsim_take_reply(sim, byte);
}
