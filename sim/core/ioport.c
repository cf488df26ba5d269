// SPDX-License-Identifier: GPL-2.0
/* The eight I/O lines of a K6 module, and the key matrix that can take their place. */
#include "module.h"

#define PORT_PREFIX	'I'

void vsim_port_configure(struct vsim *sim, u8 inputs, bool keys)
{
	struct vsim_port *port = &sim->port;

	port->inputs = inputs;
	port->latch = inputs;
	port->keys = keys;
	port->key = 0;
	port->irq = false;
}

static u8 line_levels(const struct vsim_port *port)
{
	u8 outside = port->inputs & port->driven;

	return (port->outside & outside) | (port->latch & ~outside);
}

static void send_status(struct vsim *sim, u64 when)
{
	struct vsim_port *port = &sim->port;

	if (sim->link.buffered)
		vsim_reply(sim, when, PORT_PREFIX);
	vsim_reply(sim, when, port->keys ? port->key : line_levels(port));
}

void vsim_port_read(struct vsim *sim)
{
	send_status(sim, sim->ready_at);
	sim->port.key = 0;
	sim->port.irq = false;
}

static bool port_works(const struct vsim *sim)
{
	return vsim_has(sim, VSIM_HAS_PORT) && sim->set.bus != VSIM_PARALLEL &&
	       vsim_alive(sim) && sim->now >= sim->started_at;
}

static void announce(struct vsim *sim)
{
	sim->port.irq = true;
	if (sim->link.auto_send && sim->set.bus == VSIM_UART)
		send_status(sim, sim->now);
}

void vsim_port_drive(struct vsim *sim, u64 now, u8 mask, u8 levels)
{
	struct vsim_port *port = &sim->port;
	u8 before;

	vsim_advance(sim, now);
	before = line_levels(port);
	port->driven = mask;
	port->outside = levels;
	if (port_works(sim) && !port->keys && line_levels(port) != before)
		announce(sim);
}

u8 vsim_port_levels(struct vsim *sim, u64 now)
{
	vsim_advance(sim, now);
	return sim->powered && vsim_has(sim, VSIM_HAS_PORT) ? line_levels(&sim->port) : 0;
}

void vsim_key_press(struct vsim *sim, u64 now, u8 code)
{
	vsim_advance(sim, now);
	if (!port_works(sim) || !sim->port.keys)
		return;
	sim->port.key = code;
	announce(sim);
}

bool vsim_irq_line(struct vsim *sim, u64 now)
{
	vsim_advance(sim, now);
	return sim->powered && !sim->port.irq;
}

void vsim_port_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct vsim_port *port = &sim->port;

	vsim_print(text, "keys=%d\nauto_send=%d\nirq=%d\n", port->keys, sim->link.auto_send,
		   port->irq);
	vsim_print(text, "port_inputs=0x%02x\nport_latch=0x%02x\nport_levels=0x%02x\n",
		   port->inputs, port->latch, line_levels(port));
}
