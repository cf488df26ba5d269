// SPDX-License-Identifier: GPL-2.0
/* Sets and reads a module's I/O port for the keypad and the gpiochip. */

#include "link/internal.h"

/* Sends new levels, or the old ones again. A port that nobody has ever set is left alone. */
static bool vfd_port_write(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool stale = station->needs & VFD_NEED_PORT && wanted->asked.port_write;

	vfd_station_served(station, VFD_NEED_PORT);
	if (!stale && wanted->asked.port_write == station->done.port_write)
		return false;

	station->stream.model->family->replies->set_port(&station->stream, wanted->port_levels);
	if (!vfd_send_batch(station))
		station->done.port_write = wanted->asked.port_write;
	return true;
}

static bool vfd_port_read(struct vfd_station *station)
{
	if (station->wanted.asked.port_read == station->done.port_read)
		return false;

	vfd_health_finish_check(station);
	if (station->needs & VFD_NEED_RESET)
		return true;

	station->stream.model->family->replies->ask(&station->stream, VFD_REPLY_PORT);
	if (vfd_send_batch(station))
		return true;

	vfd_requests_port(station->requests, vfd_receiver_get_port(&station->link->receiver), true);
	station->done.port_read = station->wanted.asked.port_read;
	return true;
}

bool vfd_port_step(struct vfd_station *station)
{
	bool busy = vfd_port_write(station);

	return (!(station->needs & VFD_NEED_RESET) && vfd_port_read(station)) || busy;
}
