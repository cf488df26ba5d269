// SPDX-License-Identifier: GPL-2.0
/*
 * I2C. What the module cannot take gets a NACK. A 7003B would stretch the clock
 * instead, but a Raspberry Pi would not wait for it.
 */
#include "module.h"

#define I2C_MAX_HZ	400000
#define SDA_RELEASED	0xff
#define ADDRESS_CLOCKS	10	/* with the START */

bool vsim_i2c_start(struct vsim *sim, u64 now, u8 address, bool read, u32 hz)
{
	u64 gap_ns = sim->model->i2c_free_ns;

	vsim_advance(sim, now);
	sim->i2c = VSIM_I2C_IDLE;
	if (address != sim->set.i2c_address || sim->set.bus != VSIM_I2C ||
	    !vsim_alive(sim) || sim->now < sim->started_at)
		return false;

	if (hz > I2C_MAX_HZ && !sim->set.untimed) {
		vsim_violate(sim, VSIM_CLOCK_TOO_FAST, "I2C address clocked at %u Hz, above %u Hz",
			     hz, I2C_MAX_HZ);
		return false;
	}
	if (gap_ns && !sim->set.untimed &&
	    sim->now - sim->i2c_stop_at < gap_ns + ADDRESS_CLOCKS * div64_u64(NSEC_PER_SEC, hz)) {
		vsim_violate(sim, VSIM_SETUP_HOLD, "an I2C START within %llu ns of a STOP", gap_ns);
		return false;
	}
	sim->i2c = read ? VSIM_I2C_READING : VSIM_I2C_WRITING;
	return true;
}

bool vsim_i2c_write(struct vsim *sim, u64 now, u8 byte)
{
	bool ack;

	/* After a NACK the module waits for a new START. */
	if (sim->i2c != VSIM_I2C_WRITING)
		return false;

	/* A dropped byte is acknowledged, so that the host cannot tell. */
	ack = !vsim_survives(sim, now, &byte) ||
	      (vsim_arrive(sim, now, byte, VSIM_I2C) && vsim_receive(sim));
	vsim_receive_noise(sim);
	if (!ack)
		sim->i2c = VSIM_I2C_IDLE;
	return ack;
}

u8 vsim_i2c_read(struct vsim *sim, u64 now)
{
	u8 byte = SDA_RELEASED;

	vsim_advance(sim, now);
	if (sim->i2c == VSIM_I2C_READING)
		vsim_take_reply(sim, &byte);
	return byte;
}

void vsim_i2c_stop(struct vsim *sim, u64 now)
{
	vsim_advance(sim, now);
	sim->i2c = VSIM_I2C_IDLE;
	sim->i2c_stop_at = sim->now;
}
