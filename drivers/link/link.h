/* SPDX-License-Identifier: GPL-2.0 */
/* One wire, and the thread that owns it: the worker. */
#ifndef VFD_LINK_H
#define VFD_LINK_H

#include <linux/mutex.h>

#include "link/health.h"
#include "link/pacer.h"
#include "link/receiver.h"
#include "link/station.h"

/**
 * struct vfd_link - one wire
 * @config: the settings of its modules
 * @bell: wakes the worker
 * @stop_lock: guards @task once it runs; what follows @finished is then the worker's own
 * @task: the worker
 * @hurry: stop after the batch in hand
 * @finished: the worker has sent its last byte
 * @pacer: the timing of what goes out
 * @receiver: what comes back
 * @health: the checks on that
 * @fault: what is wrong with the bus or the busy line, or VFD_STATE_READY
 * @unconfirmed: the latest packet had no answer
 * @sender: the station that sent last, or is sending
 * @last_frame: when a frame last went out on any of them
 * @refresh_after: while frames flow, background refresh waits until then
 * @all_dark: the station that writes to all signs is switched off
 * @nr_stations: how many have joined
 * @stations: the displays on it
 */
struct vfd_link {
	const struct vfd_config *config;
	struct vfd_bell bell;
	struct mutex stop_lock;	/* see above */
	struct task_struct *task;
	bool hurry;
	bool finished;
	struct vfd_pacer pacer;
	struct vfd_receiver receiver;
	struct vfd_health health;
	enum vfd_state fault;
	bool unconfirmed;
	struct vfd_station *sender;
	ktime_t last_frame;
	ktime_t refresh_after;
	bool all_dark;
	unsigned int nr_stations;
	struct vfd_station stations[];
};

#define vfd_for_each_station(station, link) \
	for (station = (link)->stations; vfd_link_has(link, station); station++)

static inline bool vfd_link_has(const struct vfd_link *link, const struct vfd_station *station)
{
	return station < link->stations + link->nr_stations;
}

struct vfd_link *vfd_link_create(struct vfd_bus *bus, const struct vfd_config *config);
const struct vfd_stream *vfd_link_join(struct vfd_link *link, struct device *dev,
				       struct vfd_requests *requests, u8 address);
int vfd_link_start(struct vfd_link *link);
void vfd_link_stop(struct vfd_link *link);
void vfd_link_destroy(struct vfd_link *link);

/* For the worker. */
int vfd_link_send(struct vfd_station *station);
void vfd_link_show_state(struct vfd_link *link);

#endif
