// SPDX-License-Identifier: GPL-2.0
/* I2C. The module never stretches the clock: what it cannot take gets a NACK. */
#include "module.h"

#define I2C_MAX_HZ	400000
#define SDA_RELEASED	0xff

bool vsim_i2c_start(struct vsim *sim, u64 now, u8 address, bool read, u32 hz)
{
	vsim_i2c_stop(sim, now);
	if (address != VSIM_I2C_ADDRESS || sim->set.bus != VSIM_I2C ||
	    !vsim_alive(sim) || sim->now < sim->started_at)
		return false;

	if (hz > I2C_MAX_HZ && !sim->set.untimed) {
		vsim_violate(sim, VSIM_CLOCK_TOO_FAST, "I2C address clocked at %u Hz, above %u Hz",
			     hz, I2C_MAX_HZ);
		return false;
	}
	sim->i2c = read ? VSIM_I2C_READING : VSIM_I2C_WRITING;
	return true;
}

bool vsim_i2c_write(struct vsim *sim, u64 now, u8 byte)
{
	/* After a NACK the module waits for a new START. */
	if (sim->i2c != VSIM_I2C_WRITING)
		return false;
	if (vsim_arrive(sim, now, byte, VSIM_I2C) && vsim_receive(sim))
		return true;
	sim->i2c = VSIM_I2C_IDLE;
	return false;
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
}
