// SPDX-License-Identifier: GPL-2.0
/* One wire, and the thread that owns it: the worker. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "link/chain.h"
#include "link/link.h"
#include "link/packets.h"
#include "link/wait.h"

#define CREATE_TRACE_POINTS
#include "link/trace.h"

/* On removal: the time to send what was accepted, and then to end the batch in hand. */
#define VFD_DRAIN_MS		5000
#define VFD_LAST_BATCH_MS	2000

/* The worker has real-time priority, so work that never waits for the wire has to pause. */
#define VFD_PAUSE_MS		2

void vfd_link_show_state(struct vfd_link *link)
{
	enum vfd_state state = link->fault;
	struct vfd_station *station;

	if (!vfd_state_is_fault(state) && link->health.silent)
		state = VFD_STATE_NO_ANSWER;

	vfd_for_each_station(station, link)
		vfd_requests_set_state(station->requests, state);
}

static void log_fault(struct vfd_station *station, enum vfd_state state, int error)
{
	struct device *dev = station->dev;

	if (state == VFD_STATE_BUSY_STUCK && !station->done.reset)
		dev_err(dev,
			"the busy line never goes idle: is its polarity inverted, or the module unpowered?\n");
	else if (state == VFD_STATE_BUSY_STUCK)
		dev_err_ratelimited(dev,
				    "the busy line is stuck: check its wire and the module's power\n");
	else if (state == VFD_STATE_NO_ANSWER)
		dev_err_ratelimited(dev,
				    "the module takes no bytes: check its wires, power and settings\n");
	else
		dev_err_ratelimited(dev, "the bus reports an error: %pe\n", ERR_PTR(error));
}

static bool reset_waits(struct vfd_pacer *pacer)
{
	struct vfd_station *station = container_of(pacer, struct vfd_link, pacer)->sender;
	struct vfd_wanted wanted;

	vfd_requests_read(station->requests, &wanted);
	return pacer->bus->set_reset && wanted.asked.reset > station->done.reset;
}

/*
 * Only a reset can end a half-sent command at once. Without that pin the pacer
 * goes on from the very byte, whenever the fault clears. So it does too after a
 * raw command that may rightly take this long.
 */
static bool on_fault(struct vfd_pacer *pacer, enum vfd_state state, int error)
{
	struct vfd_link *link = container_of(pacer, struct vfd_link, pacer);
	struct vfd_station *station = link->sender;
	const struct vfd_batch *batch = &station->stream.batch;

	if (!vfd_state_is_fault(link->fault)) {
		log_fault(station, state, error);
		vfd_count(station->requests, VFD_COUNT_FAULTS, 1);
	}
	if (link->fault != state) {
		trace_vfd_fault(station->dev, state, error);
		link->fault = state;
		link->fault_began = ktime_get();
		vfd_link_show_state(link);
	}

	if (reset_waits(pacer))
		return true;
	return pacer->bus->set_reset && !station->wanted.passthrough &&
	       !(batch->open_ended && pacer->sent == batch->len);
}

/* The module may have lost power meanwhile. */
static void fault_cleared(struct vfd_station *sender)
{
	struct vfd_link *link = sender->link;
	struct vfd_station *station;

	dev_info_ratelimited(sender->dev, "the link works again\n");
	link->fault = VFD_STATE_READY;

	vfd_for_each_station(station, link)
		vfd_station_doubt(station);
	vfd_link_show_state(link);
}

/**
 * vfd_link_send() - send a station's batch, and wait until the module has finished it
 * @station: the station
 *
 * Return: 0, or an error. Then the module is due to be started again, and
 * pacer.sent says how many bytes it had.
 */
int vfd_link_send(struct vfd_station *station)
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
	if (link->config->settings.flags & VFD_SET_PACKET_MODE)
		ret = vfd_packets_send(station, allowance_ms);
	else
		ret = vfd_pacer_send(&link->pacer, batch, allowance_ms);

	trace_vfd_batch(station->dev, link->pacer.sent, ret);
	vfd_count(station->requests, VFD_COUNT_BYTES, link->pacer.sent);
	vfd_receiver_sent(&link->receiver, batch->bytes, link->pacer.sent);
	vfd_batch_clear(batch);
	station->sent = true;

	if (ret)
		station->restart = true;
	else if (vfd_state_is_fault(link->fault))
		fault_cleared(station);
	return ret;
}

static void wait_for_news(struct vfd_link *link, int seen, ktime_t until)
{
	struct vfd_inbox *inbox = &link->pacer.bus->inbox;
	DEFINE_WAIT(for_requests);
	DEFINE_WAIT(for_replies);

	prepare_to_wait(&link->bell.wait, &for_requests, TASK_IDLE);
	prepare_to_wait(&inbox->wait, &for_replies, TASK_IDLE);
	if (atomic_read(&link->bell.rings) == seen && kfifo_is_empty(&inbox->bytes) &&
	    !kthread_should_park())
		schedule_hrtimeout(until == KTIME_MAX ? NULL : &until, HRTIMER_MODE_ABS);
	finish_wait(&inbox->wait, &for_replies);
	finish_wait(&link->bell.wait, &for_requests);
	vfd_yield_to_suspend();
}

/* Gives each station one step, so they share the wire evenly. Returns whether any took it. */
static bool go_round(struct vfd_link *link, bool *sent)
{
	struct vfd_station *station;
	bool busy = false;

	vfd_for_each_station(station, link) {
		if (READ_ONCE(link->hurry))
			return true;

		vfd_receiver_poll(&link->receiver);
		vfd_chain_enter(station);
		busy |= vfd_station_step(station);
		vfd_chain_leave(station);
		*sent |= station->sent;
	}
	return busy;
}

/* Returns when every display is closed and has nothing left to send. */
static void serve(struct vfd_link *link)
{
	struct vfd_station *station;
	bool rested = true;

	while (!READ_ONCE(link->hurry)) {
		int seen = atomic_read_acquire(&link->bell.rings);
		bool closed = true, sent = false;
		ktime_t until = KTIME_MAX;

		if (go_round(link, &sent)) {
			if (!sent && !rested)
				vfd_wait_until(&link->pacer,
					       ktime_add_ms(ktime_get(), VFD_PAUSE_MS));
			rested = sent;
			continue;
		}

		vfd_for_each_station(station, link) {
			until = min(until, vfd_station_next(station));
			closed &= station->wanted.closed;
		}
		if (closed)
			return;

		wait_for_news(link, seen, max(until, ktime_add_ms(ktime_get(), VFD_PAUSE_MS)));
		rested = true;
	}
}

static int worker_thread(void *data)
{
	struct vfd_link *link = data;
	struct vfd_station *station;

	serve(link);
	vfd_for_each_station(station, link) {
		vfd_chain_enter(station);
		vfd_station_end(station);
		vfd_chain_leave(station);
	}

	WRITE_ONCE(link->finished, true);
	wake_up_all(&link->stations->requests->progress);

	/* It stays to be stopped, so that it can be parked until then. */
	for (;;) {
		vfd_yield_to_suspend();
		set_current_state(TASK_IDLE);
		if (kthread_should_stop())
			break;
		if (!kthread_should_park())
			schedule();
		__set_current_state(TASK_RUNNING);
	}
	__set_current_state(TASK_RUNNING);
	return 0;
}

/* The arguments must outlast the link, which touches no wire before vfd_link_start(). */
struct vfd_link *vfd_link_create(struct vfd_bus *bus, const struct vfd_config *config)
{
	struct vfd_link *link;

	link = kvzalloc(struct_size(link, stations, vfd_config_displays(config)), GFP_KERNEL);
	if (!link)
		return NULL;

	link->config = config;
	link->fault = VFD_STATE_READY;
	link->sender = link->stations;
	link->pacer.fault = on_fault;
	link->pacer.reset_waits = reset_waits;
	INIT_LIST_HEAD(&link->joined);
	init_waitqueue_head(&link->bell.wait);
	mutex_init(&link->stop_lock);
	vfd_receiver_init(&link->receiver, &link->pacer, config);

	if (vfd_pacer_init(&link->pacer, bus, config)) {
		vfd_link_destroy(link);
		return NULL;
	}
	return link;
}

/**
 * vfd_link_join() - put a display on the link
 * @link: a link that has not been started
 * @dev: the display, of which the link keeps a reference
 * @requests: its requests
 * @address: of a sign, or 0
 *
 * Return: the stream that its canvases will paint to, or NULL without memory.
 */
const struct vfd_stream *vfd_link_join(struct vfd_link *link, struct device *dev,
				       struct vfd_requests *requests, u8 address)
{
	struct vfd_station *station = &link->stations[link->nr_stations++];

	station->link = link;
	list_add_tail(&station->node, &link->joined);
	station->dev = get_device(dev);
	station->requests = requests;
	vfd_requests_set_bell(requests, &link->bell);

	/* In a daisy chain each sign passes a byte on once it has it. Their order is unknown. */
	requests->lag_us = (vfd_config_displays(link->config) - 1) *
			   DIV_ROUND_UP(link->pacer.bus->byte_ns, NSEC_PER_USEC);

	return vfd_station_init(station, address) ? NULL : &station->stream;
}

int vfd_link_start(struct vfd_link *link)
{
	struct task_struct *task;

	task = kthread_create(worker_thread, link, "%s", dev_name(link->stations->dev));
	if (IS_ERR(task))
		return PTR_ERR(task);

	/* It may have to wake for every byte; behind a busy program each would take a timeslice. */
	sched_set_fifo_low(task);
	link->receiver.requests = link->stations->requests;
	wake_up_process(task);

	mutex_lock(&link->stop_lock);
	link->task = task;
	mutex_unlock(&link->stop_lock);
	return 0;
}

/* Once its last display is suspended, the worker keeps off the bus, whatever it was doing. */
void vfd_link_suspend(struct vfd_link *link)
{
	mutex_lock(&link->stop_lock);
	if (++link->sleepers == link->nr_stations && link->task)
		kthread_park(link->task);
	mutex_unlock(&link->stop_lock);
}

void vfd_link_resume(struct vfd_link *link)
{
	mutex_lock(&link->stop_lock);
	if (link->sleepers-- == link->nr_stations && link->task)
		kthread_unpark(link->task);
	mutex_unlock(&link->stop_lock);
}

/* A USB adapter that was reset in its sleep is removed while the worker is still parked. */
static void wait_for_end(struct vfd_link *link, unsigned int ms)
{
	if (link->sleepers == link->nr_stations)
		return;

	wait_event_timeout(link->stations->requests->progress,
			   READ_ONCE(link->finished) || vfd_state_is_fault(READ_ONCE(link->fault)),
			   msecs_to_jiffies(ms));
}

static void warn_of_unsent(struct vfd_station *station)
{
	struct vfd_wanted wanted;

	vfd_requests_read(station->requests, &wanted);
	if (wanted.raw)
		dev_warn(station->dev, "removed with %llu raw commands unsent\n",
			 wanted.asked.raw - station->done.raw);
}

/* Lets the worker send what was accepted, within limits. All requests must be closed. */
void vfd_link_stop(struct vfd_link *link)
{
	struct vfd_station *station;

	mutex_lock(&link->stop_lock);
	if (link->task) {
		wait_for_end(link, VFD_DRAIN_MS);
		WRITE_ONCE(link->hurry, true);
		wait_for_end(link, VFD_LAST_BATCH_MS);

		vfd_wait_abort(&link->pacer);
		kthread_stop(link->task);
		link->task = NULL;

		vfd_for_each_station(station, link)
			warn_of_unsent(station);
	}
	mutex_unlock(&link->stop_lock);
}

/* The link must have been stopped, or never started. */
void vfd_link_destroy(struct vfd_link *link)
{
	struct vfd_station *station;

	vfd_for_each_station(station, link) {
		vfd_requests_set_bell(station->requests, NULL);
		vfd_station_destroy(station);
		put_device(station->dev);
	}

	vfd_pacer_destroy(&link->pacer);
	mutex_destroy(&link->stop_lock);
	kvfree(link);
}
