// SPDX-License-Identifier: GPL-2.0
/* A bus that notes what it is given and when, with a pacer on it. */

#include "fake-bus.h"

#define to_fake(pointer, member)	container_of(pointer, struct fake_bus, member)

static bool fake_get_busy(struct vfd_bus *bus)
{
	return ktime_get() < to_fake(bus, bus)->busy_until;
}

static int fake_write(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	struct fake_bus *fake = to_fake(bus, bus);
	ktime_t now = ktime_get();
	size_t i;

	if (fake->failures && fake->len == fake->fail_at) {
		fake->failures--;
		return fake->error;
	}
	if (fake->len + len > FAKE_BYTES)
		return -ENOSPC;

	for (i = 0; i < len; i++) {
		fake->bytes[fake->len] = bytes[i];
		fake->at[fake->len++] = now;
	}
	fake->longest_write = max(fake->longest_write, len);
	fake->overruns += fake_get_busy(bus);
	fake->busy_until = ktime_add_us(now, fake->busy_us);
	return len;
}

static bool fake_drain(struct vfd_bus *bus)
{
	return true;
}

static int fake_read(struct vfd_bus *bus)
{
	struct fake_bus *fake = to_fake(bus, bus);
	size_t at = fake->reads++;

	return at < fake->replies.len ? fake->replies.at[at] : 0;
}

static void fake_set_reset(struct vfd_bus *bus, bool asserted)
{
	struct fake_bus *fake = to_fake(bus, bus);

	fake->in_reset = asserted;
	fake->reset_changed[asserted] = ktime_get();
}

static int fake_in_reset(struct vfd_bus *bus)
{
	struct fake_bus *fake = to_fake(bus, bus);

	fake->calls_in_reset += fake->in_reset;
	return 0;
}

static const struct vfd_bus_ops fake_uart_ops = {
	.write = fake_write,
	.drain = fake_drain,
};

static const struct vfd_bus_ops fake_clocked_ops = {
	.write = fake_write,
	.read = fake_read,
	.in_reset = fake_in_reset,
};

static bool fake_fault(struct vfd_pacer *pacer, enum vfd_state state, int error)
{
	struct fake_bus *fake = to_fake(pacer, pacer);

	fake->fault = state;
	return fake->give_up;
}

static bool fake_reset_waits(struct vfd_pacer *pacer)
{
	return false;
}

/* @flags are VFD_SET_* bits, and @wired FAKE_* bits. A UART runs at the factory's speed. */
struct fake_bus *vfd_fake_bus_create(struct kunit *test, const char *model,
				     enum vfd_bus_type type, u32 flags, unsigned int wired)
{
	struct fake_bus *fake = vfd_test_alloc(test, sizeof(*fake));
	struct vfd_settings settings = vfd_test_settings(flags);
	struct vfd_bus *bus = &fake->bus;

	KUNIT_ASSERT_EQ(test, vfd_config_init(&fake->config, vfd_model_find(model), type,
					      &settings), 0);

	vfd_bus_init(bus, type == VFD_BUS_UART ? &fake_uart_ops : &fake_clocked_ops, NULL);
	if (type == VFD_BUS_UART)
		vfd_bus_set_uart(bus, fake->config.settings.speed, false);
	if (wired & FAKE_BUSY)
		bus->get_busy = fake_get_busy;
	if (wired & FAKE_RESET)
		bus->set_reset = fake_set_reset;

	fake->fault = VFD_STATE_READY;
	fake->pacer.fault = fake_fault;
	fake->pacer.reset_waits = fake_reset_waits;
	KUNIT_ASSERT_EQ(test, vfd_pacer_init(&fake->pacer, bus, &fake->config), 0);
	return fake;
}

void vfd_fake_bus_destroy(struct fake_bus *fake)
{
	if (fake)
		vfd_pacer_destroy(&fake->pacer);
}
