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

/* Sends a byte. Returns 1 if the line pulsed, 0 if it did not, or an error. */
static int vfd_polarity_watch(struct vfd_pacer *pacer, u8 byte)
{
	struct vfd_bus *bus = pacer->bus;
	bool pulsed;
	int ret;

	vfd_wait_watch_busy(pacer);
	ret = bus->ops->write(bus, &byte, 1);
	if (ret > 0 && bus->ops->hand_over)
		bus->ops->hand_over(bus);
	pulsed = vfd_wait_for_pulse(pacer, ktime_add_us(ktime_get() + bus->byte_ns,
							VFD_PROBE_US + 2 * bus->latency_us));
	if (ret < 0)
		return ret;

	/* A line that stays at ready was right all along: the module has finished its work. */
	return bus->get_busy(bus) ? pulsed : -EALREADY;
}

/* Does the same in packet mode, where a module starts work at the packet's last byte. */
static int vfd_polarity_watch_packet(struct vfd_link *link, u8 byte)
{
	u8 packet[VFD_PACKET_MAX];
	size_t len = link->config->model.family->replies->wrap(packet, &byte, 1);
	int ret;

	link->receiver.acks = 0;
	link->receiver.naks = 0;
	ret = vfd_pacer_push(&link->pacer, packet, len - 1) ?:
	      vfd_polarity_watch(&link->pacer, packet[len - 1]);

	/* Take the answer, or it would count for the next packet. */
	vfd_receiver_wait_for_ack(&link->receiver, true);
	return ret;
}

/* Sends one byte of filler, and returns what vfd_polarity_watch() does. */
static int vfd_polarity_pulse(struct vfd_station *station)
{
	u8 filler = station->stream.model->family->recovery->filler;
	struct vfd_link *link = station->link;
	int ret;

	if (link->config->settings.flags & VFD_SET_PACKET_MODE)
		ret = vfd_polarity_watch_packet(link, filler);
	else
		ret = vfd_polarity_watch(&link->pacer, filler);

	if (ret >= 0 || ret == -EALREADY) {
		vfd_count(station->requests, VFD_COUNT_BYTES, 1);
		vfd_receiver_sent(&link->receiver, &filler, 1);
	}
	return ret;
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

	/* A line that shows room gives no pulse that could be seen. */
	if (link->config->model.features & VFD_READY_LINE)
		return !bus->get_busy(bus);

	vfd_wait_be_punctual(&link->pacer, true);
	for (bytes = 0; bytes < VFD_PROBE_BYTES && pulses < VFD_PROBE_PULSES; bytes++) {
		ret = vfd_polarity_pulse(station);
		if (ret < 0)
			break;
		pulses += ret;
	}
	vfd_wait_be_punctual(&link->pacer, false);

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
