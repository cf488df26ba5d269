// SPDX-License-Identifier: GPL-2.0
/* Sets and reads a K6 module's eight I/O lines for the keypad and the gpiochip. */

#include "link/link.h"
#include "link/port.h"
#include "proto/replies.h"

static bool set_lines(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool stale = station->port_stale && wanted->asked.port_write;

	station->port_stale = false;
	if (!stale && wanted->asked.port_write == station->done.port_write)
		return false;

	vfd_send_port_levels(&station->stream, wanted->port_levels);
	if (!vfd_link_send(station))
		station->done.port_write = wanted->asked.port_write;
	return true;
}

static bool read_lines(struct vfd_station *station)
{
	if (station->wanted.asked.port_read == station->done.port_read)
		return false;

	vfd_health_settle(station);
	if (station->restart)
		return true;

	vfd_ask(&station->stream, VFD_REPLY_PORT);
	if (vfd_link_send(station))
		return true;

	vfd_requests_port(station->requests, vfd_receiver_get_port(&station->link->receiver), true);
	station->done.port_read = station->wanted.asked.port_read;
	return true;
}

bool vfd_port_step(struct vfd_station *station)
{
	bool busy = set_lines(station);

	return (!station->restart && read_lines(station)) || busy;
}
