// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter that gives no word of how many bytes got through. The property
 * clock-frequency sets its speed, and no module may stretch the clock.
 *
 *			NACK of an address	of data		Limit
 *	Broadcom	-EREMOTEIO		-EREMOTEIO	a read only as the last message
 *	DesignWare	-EREMOTEIO		-EREMOTEIO	no empty message
 *	i2c-gpio	-ENXIO			-EIO
 */
#include <linux/i2c.h>
#include <linux/property.h>

#include "board.h"

#define CLOCKS_PER_BYTE	9
#define SPINS_PER_READING	1000

enum sim_i2c_phase {
	PHASE_IDLE,
	PHASE_ADDRESS,
	PHASE_DATA,
	PHASE_STOP,
};

struct sim_i2c {
	struct i2c_adapter adapter;
	struct board *board;
	u32 hz;
	u32 clock_ns;

	/* The transfer in progress, under board.lock */
	enum sim_i2c_phase phase;
	u64 phase_end;
	struct i2c_msg *msg, *last;
	unsigned int done;
	int error;
};

static void begin_phase(struct sim_i2c *i2c, enum sim_i2c_phase phase)
{
	static const u8 clocks[] = {
		[PHASE_ADDRESS] = 1 + CLOCKS_PER_BYTE,	/* with the START */
		[PHASE_DATA] = CLOCKS_PER_BYTE,
		[PHASE_STOP] = 1,
	};
	struct board *board = i2c->board;

	/* A message's first byte begins with the address that announces it. */
	if (phase == PHASE_ADDRESS || i2c->done)
		board->byte_began = board->now;
	i2c->phase = phase;
	i2c->phase_end = board->now + (u64)clocks[phase] * i2c->clock_ns;
}

static u64 sim_i2c_next_step(struct board *board)
{
	struct sim_i2c *i2c = board->controller;

	return i2c->phase == PHASE_IDLE ? VSIM_NEVER : i2c->phase_end;
}

/* Ends an address or a data byte, and returns whether it was acknowledged. */
static bool end_byte(struct sim_i2c *i2c)
{
	struct board *board = i2c->board;
	struct i2c_msg *msg = i2c->msg;
	bool read = msg->flags & I2C_M_RD;

	if (board->faults.absent) {
		board->faults.failed++;
		return false;
	}

	if (i2c->phase == PHASE_ADDRESS) {
		i2c->done = 0;
		return vsim_i2c_start(board->sim, board->now, msg->addr, read, i2c->hz);
	}
	if (!read)
		return !board_fault_strikes(board, &board->faults.nacks) &&
		       vsim_i2c_write(board->sim, board->now, msg->buf[i2c->done++]);

	msg->buf[i2c->done++] = vsim_i2c_read(board->sim, board->now);
	return true;
}

static int nack_error(struct sim_i2c *i2c)
{
	if (!i2c->board->habits.i2c_gpio)
		return -EREMOTEIO;
	return i2c->phase == PHASE_ADDRESS ? -ENXIO : -EIO;
}

static void sim_i2c_step(struct board *board)
{
	struct sim_i2c *i2c = board->controller;

	if (i2c->phase == PHASE_STOP) {
		vsim_i2c_stop(board->sim, board->now);
		i2c->phase = PHASE_IDLE;
		return;
	}

	i2c->error = end_byte(i2c) ? 0 : nack_error(i2c);
	if (!i2c->error && i2c->done < i2c->msg->len) {
		begin_phase(i2c, PHASE_DATA);
	} else if (!i2c->error && i2c->msg != i2c->last) {
		i2c->msg++;
		begin_phase(i2c, PHASE_ADDRESS);
	} else {
		begin_phase(i2c, PHASE_STOP);
	}
}

static bool is_supported(const struct habits *habits, const struct i2c_msg *msg, bool last)
{
	if (habits->i2c_gpio)
		return true;
	if (habits->designware)
		return msg->len;
	return last || !(msg->flags & I2C_M_RD);
}

/* i2c-gpio keeps the processor. Reading the clock is slow under QEMU, so that is done seldom. */
static void spin_until(u64 time)
{
	while (ktime_get_ns() < time)
		for (int i = 0; i < SPINS_PER_READING; i++)
			barrier();
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	struct board *board = i2c->board;
	unsigned long flags;
	int i;

	for (i = 0; i < count; i++)
		if (!is_supported(&board->habits, &msgs[i], i == count - 1))
			return -EOPNOTSUPP;

	/* The only other way in which i2c-gpio fails is a clock that stays low. */
	if (board_transfer_fails(board))
		return board->habits.i2c_gpio ? -ETIMEDOUT : -EIO;

	board_enter(board, &flags);
	i2c->msg = msgs;
	i2c->last = &msgs[count - 1];
	begin_phase(i2c, PHASE_ADDRESS);
	while (i2c->phase != PHASE_IDLE) {
		/* Any byte may be the last, so wake when its STOP would end. */
		u64 wake = i2c->phase_end + (i2c->phase == PHASE_STOP ? 0 : i2c->clock_ns);

		board_leave(board, &flags);
		if (board->habits.i2c_gpio)
			spin_until(wake);
		else
			board_sleep_until(wake);
		board_enter(board, &flags);
	}
	board_leave(board, &flags);

	return i2c->error ? i2c->error : count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_add(struct board *board)
{
	struct device *dev = board->dev;
	struct sim_i2c *i2c;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	if (device_property_read_u32(dev, "clock-frequency", &i2c->hz) || !i2c->hz)
		return dev_err_probe(dev, -EINVAL, "clock-frequency missing\n");

	i2c->board = board;
	i2c->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC, i2c->hz);
	board->controller = i2c;

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(dev, &i2c->adapter);
}

const struct board_bus board_i2c = {
	.add = sim_i2c_add,
	.next_step = sim_i2c_next_step,
	.step = sim_i2c_step,
};
