// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a module's brightness and power as they should be: as the user set them,
 * unless the display has been idle for too long or the machine sleeps.
 */

#include "link/internal.h"
#include "proto/session.h"

static ktime_t vfd_light_dims_at(const struct vfd_station *station)
{
	u32 timeout_s = vfd_knob(station->requests, VFD_KNOB_IDLE_TIMEOUT_S);

	return timeout_s ? station->last_change + ktime_set(timeout_s, 0) : KTIME_MAX;
}

/* Sends the brightness and power that the display should have now. */
int vfd_light_send(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	u8 idle_level = vfd_knob(station->requests, VFD_KNOB_IDLE_LEVEL);
	bool lit = vfd_light_is_lit(&wanted->light) && !wanted->suspended;
	u8 level = wanted->light.level;
	int ret;

	if (vfd_chain_is_broadcast(station)) {
		if (!vfd_chain_light(station, lit))
			return 0;
	} else {
		if (station->dimmed && idle_level)
			level = min(level, idle_level);
		if ((station->dimmed && !idle_level) || station->link->broadcast_dark)
			lit = false;

		vfd_session_light(&station->stream, level, lit);
		ret = vfd_send_batch(station);
		if (ret)
			return ret;
	}

	vfd_station_served(station, VFD_NEED_LIGHT);
	station->asleep = wanted->suspended;
	station->done.light = wanted->asked.light;
	return 0;
}

bool vfd_light_step(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool asked = wanted->asked.light > station->done.light;
	ktime_t now = ktime_get();
	bool dimmed;

	if (station->asleep && !wanted->suspended) {
		vfd_station_woke(station);
		return true;
	}

	if (asked || wanted->raw)
		station->last_change = now;
	dimmed = now >= vfd_light_dims_at(station);
	if (dimmed != station->dimmed)
		vfd_station_need(station, VFD_NEED_LIGHT);
	station->dimmed = dimmed;

	/* Raw commands that set the light come first, in their order. */
	if (!(asked || station->needs & VFD_NEED_LIGHT) ||
	    (wanted->light_commands && !wanted->suspended))
		return false;

	vfd_light_send(station);
	return true;
}

ktime_t vfd_light_next(const struct vfd_station *station)
{
	return station->dimmed ? KTIME_MAX : vfd_light_dims_at(station);
}
