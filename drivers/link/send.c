// SPDX-License-Identifier: GPL-2.0
/* Sends one batch to a module, and keeps track of the faults that this can meet. */

#include <linux/device.h>

#include "link/internal.h"
#include "proto/recovery.h"

#define CREATE_TRACE_POINTS
#include "link/trace.h"

/* Shows the link's state in the state file of each of its displays. */
void vfd_link_show_state(struct vfd_link *link)
{
	enum vfd_state state = link->fault;
	struct vfd_station *station;

	if (!vfd_state_is_fault(state) && vfd_health_is_silent(&link->health))
		state = VFD_STATE_NO_ANSWER;

	vfd_for_each_station(station, link)
		vfd_requests_set_state(station->requests, state);
}

static void vfd_log_fault(struct vfd_station *station, enum vfd_state state, int error)
{
	struct device *dev = station->dev;

	if (state == VFD_STATE_BUSY_STUCK && !station->done.reset)
		dev_err(dev,
			"the busy line never goes idle, and does not answer bytes: check its wire, the power, and whether it or the reset line is inverted\n");
	else if (state == VFD_STATE_BUSY_STUCK)
		dev_err_ratelimited(dev,
				    "the busy line is stuck: check its wire and the module's power\n");
	else if (state == VFD_STATE_NO_ANSWER)
		dev_err_ratelimited(dev,
				    "the module takes no bytes: check its wires, power and settings\n");
	else
		dev_err_ratelimited(dev, "the bus reports an error: %pe\n", ERR_PTR(error));
}

/* Returns whether a front end waits for a reset that the pin could give at once. */
static bool vfd_send_reset_waits(struct vfd_pacer *pacer)
{
	struct vfd_station *station = container_of(pacer, struct vfd_link, pacer)->sender;
	struct vfd_wanted wanted;

	vfd_requests_read(station->requests, &wanted);
	return pacer->bus->set_reset && wanted.asked.reset > station->done.reset;
}

/*
 * Records a fault that the pacer has met. Returns true to abort the batch and reset the
 * module. Returns false to keep waiting, and to go on from the same byte when the fault
 * clears: if there is no reset pin, in pass-through, or once a command of unknown
 * duration has been sent in full.
 */
static bool vfd_send_fault(struct vfd_pacer *pacer, enum vfd_state state, int error)
{
	struct vfd_link *link = container_of(pacer, struct vfd_link, pacer);
	struct vfd_station *station = link->sender;
	const struct vfd_batch *batch = &station->stream.batch;

	if (!vfd_state_is_fault(link->fault)) {
		vfd_log_fault(station, state, error);
		vfd_count(station->requests, VFD_COUNT_FAULTS, 1);
	}
	if (link->fault != state) {
		trace_vfd_fault(station->dev, state, error);
		link->fault = state;
		link->fault_began = ktime_get();
		vfd_link_show_state(link);
	}

	if (vfd_send_reset_waits(pacer))
		return true;
	return pacer->bus->set_reset && !station->wanted.passthrough &&
	       !(batch->open_ended && pacer->sent == batch->len);
}

/* Ends a fault. The modules may have lost power during it, so everything is sent again. */
static void vfd_fault_cleared(struct vfd_station *sender)
{
	struct vfd_link *link = sender->link;
	struct vfd_station *station;

	dev_info_ratelimited(sender->dev, "the link works again\n");
	link->fault = VFD_STATE_READY;

	vfd_for_each_station(station, link)
		vfd_station_invalidate(station);
	vfd_link_show_state(link);
}

/**
 * vfd_send_batch() - send a station's batch, and wait until the module has finished it
 * @station: the station
 *
 * Return: 0, or an error. Then the module is due to be started again, and
 * pacer.sent says how many bytes it had.
 */
int vfd_send_batch(struct vfd_station *station)
{
	u32 allowance_ms = vfd_knob(station->requests, VFD_KNOB_ALLOWANCE_MS);
	struct vfd_batch *batch = &station->stream.batch;
	struct vfd_link *link = station->link;
	int ret;

	link->pacer.sent = 0;
	if (!batch->len)
		return 0;

	if (station->unframed)
		allowance_ms = 0;

	link->sender = station;
	vfd_wait_be_punctual(&link->pacer, true);
	if (link->config->settings.flags & VFD_SET_PACKET_MODE)
		ret = vfd_packets_send(station, allowance_ms);
	else if (link->pacer.by_line)
		ret = vfd_flow_send(&link->pacer, batch, allowance_ms);
	else
		ret = vfd_pacer_send(&link->pacer, batch, allowance_ms);
	vfd_wait_be_punctual(&link->pacer, false);

	trace_vfd_batch(station->dev, link->pacer.sent, ret);
	vfd_count(station->requests, VFD_COUNT_BYTES, link->pacer.sent);
	vfd_receiver_sent(&link->receiver, batch->bytes, link->pacer.sent);
	vfd_batch_clear(batch);
	station->sent = true;

	if (ret)
		vfd_station_need(station, VFD_NEED_RESET);
	else if (vfd_state_is_fault(link->fault))
		vfd_fault_cleared(station);
	return ret;
}

/* Ends whatever command the module may be in the middle of, if it is within @len of its end. */
int vfd_send_filler(struct vfd_station *station, size_t len)
{
	int ret = 0;

	while (len && !ret) {
		len -= vfd_recovery_fill(&station->stream, len);
		ret = vfd_send_batch(station);
	}
	return ret;
}

/* Sends every mode again, and ends effects unless a raw writer started some. None of it shows. */
int vfd_send_modes(struct vfd_station *station)
{
	vfd_recovery_resend_modes(&station->stream, !station->animated);
	vfd_station_need(station, VFD_NEED_PORT);
	return vfd_send_batch(station);
}

void vfd_send_init(struct vfd_link *link)
{
	link->fault = VFD_STATE_READY;
	link->sender = link->stations;
	link->pacer.fault = vfd_send_fault;
	link->pacer.reset_waits = vfd_send_reset_waits;
}
