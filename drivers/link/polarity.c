// SPDX-License-Identifier: GPL-2.0
/*
 * Tells a busy line that is inverted from one that is stuck.
 *
 * The datasheets leave the polarity of some modules open, and each RS-232 receiver
 * inverts it. Either way the line reads as busy while the module is idle. But only an
 * inverted one answers a byte, with a short pulse that reads as ready.
 */

#include <linux/device.h>

#include "link/internal.h"
#include "proto/recovery.h"

/* One pulse could be noise. Without an interrupt, some are too short to be seen. */
#define VFD_PROBE_BYTES		8
#define VFD_PROBE_PULSES	3

/* No module takes this long over a byte of filler. */
#define VFD_PROBE_US		3000

/* Sends one byte of filler. Returns 1 if the line pulsed, 0 if it did not, or an error. */
static int vfd_polarity_pulse(struct vfd_station *station)
{
	u8 filler = station->stream.model->family->recovery->filler;
	struct vfd_pacer *pacer = &station->link->pacer;
	struct vfd_bus *bus = pacer->bus;
	bool pulsed;
	int ret;

	/* Only a dummy byte may come between two packets. */
	if (pacer->config->settings.flags & VFD_SET_PACKET_MODE)
		filler = 0;

	vfd_wait_watch_busy(pacer);
	ret = bus->ops->write(bus, &filler, 1);
	pulsed = vfd_wait_for_pulse(pacer, ktime_add_us(ktime_get() + bus->byte_ns,
							VFD_PROBE_US + 2 * bus->latency_us));
	if (ret < 0)
		return ret;

	vfd_count(station->requests, VFD_COUNT_BYTES, 1);
	vfd_receiver_sent(&station->link->receiver, &filler, 1);

	/* A line that stays at ready was right all along: the module has finished its work. */
	return bus->get_busy(bus) ? pulsed : -EALREADY;
}

/*
 * Tests a busy line that has read as busy for too long. If it is inverted, the link
 * takes it the other way round from now on. Returns whether it reads as ready now.
 */
bool vfd_polarity_probe(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_bus *bus = link->pacer.bus;
	unsigned int bytes, pulses = 0;
	struct vfd_station *other;
	int ret;

	for (bytes = 0; bytes < VFD_PROBE_BYTES && pulses < VFD_PROBE_PULSES; bytes++) {
		ret = vfd_polarity_pulse(station);
		if (ret < 0)
			break;
		pulses += ret;
	}

	if (pulses == VFD_PROBE_PULSES) {
		vfd_wait_invert_busy(&link->pacer);
		vfd_for_each_station(other, link)
			WRITE_ONCE(other->requests->busy_inverted, bus->busy_inverted);
		if (bus->busy_inverted)
			dev_warn(station->dev, "the busy line is inverted, and is used so; %s\n",
				 bus->busy_cure);
	}
	return !bus->get_busy(bus);
}
