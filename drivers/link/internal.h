/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the files of link/ share. They are listed below from the top down, and
 * each calls only those after it.
 *
 * A function named *_step() does one kind of work for a station if that is due,
 * and returns whether it was. One named *_next() returns the time at which that
 * work falls due without a further request, or KTIME_MAX.
 */
#ifndef VFD_LINK_INTERNAL_H
#define VFD_LINK_INTERNAL_H

#include <linux/mutex.h>

#include "link/receiver.h"
#include "link/state.h"

/**
 * struct vfd_link - one wire
 * @config: the settings of its modules
 * @bell: wakes the worker
 * @stop_lock: serialises starting, suspending and stopping the worker
 * @task: the worker
 * @sleepers: displays that have been suspended
 * @hurry: tells the worker to stop after the batch in hand
 * @finished: the worker has sent its last byte
 * @pacer: the timing of what goes out
 * @receiver: what comes back
 * @health: the checks on what comes back
 * @fault: what is wrong with the bus or the busy line, or VFD_STATE_READY
 * @fault_began: when @fault changed
 * @unconfirmed: the latest packet had no answer
 * @downloading: a long raw command is going out, which the module may be storing
 * @raw_cut: the module has had only a part of a raw command
 * @sender: the station that sent last, or is sending
 * @last_frame: when a new frame last went out to any station
 * @refresh_after: while frames flow, background refresh waits until then
 * @broadcast_dark: the broadcast station is switched off, and so all the others
 * @broadcast_resetting: it has asked the others to reset, and waits for them
 * @joined: lists those of @stations that have joined
 * @nr_stations: how many have joined
 * @stations: the displays on the wire; a broadcast station comes last
 *
 * Only the worker changes the members from @finished to @broadcast_resetting.
 */
struct vfd_link {
	const struct vfd_config *config;
	struct vfd_bell bell;
	struct mutex stop_lock;	/* guards task and sleepers */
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
	bool downloading;
	bool raw_cut;
	struct vfd_station *sender;
	ktime_t last_frame;
	ktime_t refresh_after;
	bool broadcast_dark;
	bool broadcast_resetting;
	struct list_head joined;
	unsigned int nr_stations;
	struct vfd_station stations[];
};

#define vfd_for_each_station(station, link)	list_for_each_entry(station, &(link)->joined, node)

/* schedule.c */
bool vfd_schedule_step(struct vfd_station *station);
ktime_t vfd_schedule_next(struct vfd_station *station);
void vfd_schedule_end(struct vfd_station *station);

/* raw.c */
bool vfd_raw_step(struct vfd_station *station);

/* port.c */
bool vfd_port_step(struct vfd_station *station);

/* light.c */
int vfd_light_send(struct vfd_station *station);
bool vfd_light_step(struct vfd_station *station);
ktime_t vfd_light_next(const struct vfd_station *station);

/* health.c */
int vfd_health_start(struct vfd_station *station);
bool vfd_health_step(struct vfd_station *station);
ktime_t vfd_health_next(const struct vfd_station *station);
bool vfd_health_holds_back(const struct vfd_station *station);
void vfd_health_finish_check(struct vfd_station *station);
int vfd_health_raw_sum(struct vfd_station *station);
void vfd_health_clear_sum(struct vfd_station *station);

/* refresh.c */
void vfd_refresh_init(struct vfd_station *station);
void vfd_refresh_charge(struct vfd_station *station, u64 ns);
void vfd_refresh_painted(struct vfd_station *station, u64 ns);
ktime_t vfd_refresh_next(const struct vfd_station *station);
bool vfd_refresh_step(struct vfd_station *station);

/* chain.c */
bool vfd_chain_is_broadcast(const struct vfd_station *station);
bool vfd_chain_needs_filler(const struct vfd_station *station);
bool vfd_chain_is_taken(const struct vfd_station *station);
void vfd_chain_enter(struct vfd_station *station);
void vfd_chain_leave(struct vfd_station *station);
int vfd_chain_reset(struct vfd_station *broadcast);
bool vfd_chain_light(struct vfd_station *broadcast, bool lit);

/* send.c */
void vfd_send_init(struct vfd_link *link);
void vfd_link_show_state(struct vfd_link *link);
int vfd_send_batch(struct vfd_station *station);
int vfd_send_filler(struct vfd_station *station, size_t len);
int vfd_send_modes(struct vfd_station *station);

/* polarity.c */
bool vfd_polarity_probe(struct vfd_station *station);

/* packets.c */
int vfd_packets_send(struct vfd_station *station, u32 allowance_ms);

#endif
