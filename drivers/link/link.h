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
 * @stop_lock: guards @task and @sleepers; what follows @finished is the worker's own
 * @task: the worker
 * @sleepers: displays that have been suspended
 * @hurry: stop after the batch in hand
 * @finished: the worker has sent its last byte
 * @pacer: the timing of what goes out
 * @receiver: what comes back
 * @health: the checks on that
 * @fault: what is wrong with the bus or the busy line, or VFD_STATE_READY
 * @fault_began: when that changed
 * @unconfirmed: the latest packet had no answer
 * @sender: the station that sent last, or is sending
 * @last_frame: when a frame last went out on any of them
 * @refresh_after: while frames flow, background refresh waits until then
 * @all_dark: the station that writes to all signs is switched off
 * @all_resetting: it has had the signs started again, and waits for them
 * @joined: lists @stations
 * @nr_stations: how many have joined
 * @stations: the displays on it
 */
struct vfd_link {
	const struct vfd_config *config;
	struct vfd_bell bell;
	struct mutex stop_lock;	/* see above */
	struct task_struct *task;
	unsigned int sleepers;
	bool hurry;
	bool finished;
	struct vfd_pacer pacer;
	struct vfd_receiver receiver;
	struct vfd_health health;
	enum vfd_state fault;
	ktime_t fault_began;
	bool unconfirmed;
	struct vfd_station *sender;
	ktime_t last_frame;
	ktime_t refresh_after;
	bool all_dark;
	bool all_resetting;
	struct list_head joined;
	unsigned int nr_stations;
	struct vfd_station stations[];
};

#define vfd_for_each_station(station, link)	list_for_each_entry(station, &(link)->joined, node)

struct vfd_link *vfd_link_create(struct vfd_bus *bus, const struct vfd_config *config);
const struct vfd_stream *vfd_link_join(struct vfd_link *link, struct device *dev,
				       struct vfd_requests *requests, u8 address);
int vfd_link_start(struct vfd_link *link);
void vfd_link_suspend(struct vfd_link *link);
void vfd_link_resume(struct vfd_link *link);
void vfd_link_stop(struct vfd_link *link);
void vfd_link_destroy(struct vfd_link *link);

/* For the worker. */
int vfd_link_send(struct vfd_station *station);
void vfd_link_show_state(struct vfd_link *link);

#endif
