// SPDX-License-Identifier: GPL-2.0
/* The worker: the thread that owns a wire, and its life from creation to removal. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "link/internal.h"
#include "link/link.h"

/* On removal: the time to send what was accepted, and then to end the batch in hand. */
#define VFD_DRAIN_MS		5000
#define VFD_LAST_BATCH_MS	2000

/* Where no line tells when a buffer is empty, those who wait allow this for each of its bytes. */
#define VFD_BUFFERED_BYTE_US	16

/* Rounds that send nothing, as for a frame that has not changed, are kept this far apart. */
#define VFD_PAUSE_MS		2

/* Sleeps until a request later than @seen comes, a byte is received, or the time is @until. */
static void vfd_worker_idle(struct vfd_link *link, int seen, ktime_t until)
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

/* Gives each station one step, so they share the wire evenly. Returns whether any had work. */
static bool vfd_worker_round(struct vfd_link *link, bool *sent)
{
	struct vfd_station *station;
	bool busy = false;

	vfd_for_each_station(station, link) {
		if (READ_ONCE(link->hurry))
			return true;

		vfd_receiver_poll(&link->receiver);
		vfd_chain_enter(station);
		busy |= vfd_schedule_step(station);
		vfd_chain_leave(station);
		*sent |= station->sent;
	}
	return busy;
}

/* Serves the displays until each is closed and has nothing left to send. */
static void vfd_worker_serve(struct vfd_link *link)
{
	struct vfd_station *station;
	ktime_t paused_until = 0;

	while (!READ_ONCE(link->hurry)) {
		int seen = atomic_read_acquire(&link->bell.rings);
		bool closed = true, sent = false;
		ktime_t until = KTIME_MAX;

		if (vfd_worker_round(link, &sent)) {
			if (!sent)
				vfd_wait_until(&link->pacer, paused_until);
			paused_until = sent ? 0 : ktime_add_ms(ktime_get(), VFD_PAUSE_MS);
			continue;
		}

		vfd_for_each_station(station, link) {
			until = min(until, vfd_schedule_next(station));
			closed &= station->wanted.closed;
		}
		if (closed)
			return;

		vfd_worker_idle(link, seen, max(until, ktime_add_ms(ktime_get(), VFD_PAUSE_MS)));
	}
}

static int vfd_worker_thread(void *data)
{
	struct vfd_link *link = data;
	struct vfd_station *station;

	vfd_worker_serve(link);
	vfd_for_each_station(station, link) {
		vfd_chain_enter(station);
		vfd_schedule_end(station);
		vfd_chain_leave(station);
	}

	WRITE_ONCE(link->finished, true);
	wake_up_all(&link->stations->requests->progress);

	/* Wait for kthread_stop(). Until then a suspend must still be able to park the thread. */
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

/**
 * vfd_link_create() - make a link without displays
 * @bus: the way to the modules
 * @config: their settings
 *
 * Both arguments must outlast the link, which touches no wire before vfd_link_start().
 *
 * Return: the link, or NULL without memory.
 */
struct vfd_link *vfd_link_create(struct vfd_bus *bus, const struct vfd_config *config)
{
	struct vfd_link *link;

	link = kvzalloc(struct_size(link, stations, vfd_config_displays(config)), GFP_KERNEL);
	if (!link)
		return NULL;

	link->config = config;
	INIT_LIST_HEAD(&link->joined);
	vfd_send_init(link);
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
 * @address: its address on the wire, or 0
 *
 * Return: the stream that its canvases will paint to, or NULL without memory.
 */
const struct vfd_stream *vfd_link_join(struct vfd_link *link, struct device *dev,
				       struct vfd_requests *requests, u8 address)
{
	struct vfd_station *station = &link->stations[link->nr_stations++];
	struct vfd_stream *stream = &station->stream;
	struct vfd_batch *batch = &stream->batch;

	station->link = link;
	list_add_tail(&station->node, &link->joined);
	station->dev = get_device(dev);
	station->requests = requests;
	vfd_requests_set_bell(requests, &link->bell);

	/* In a daisy chain each module passes a byte on once it has it. Their order is unknown. */
	requests->lag_us = (vfd_config_displays(link->config) - 1) *
			   DIV_ROUND_UP(link->pacer.bus->byte_ns, NSEC_PER_USEC);
	if (link->pacer.by_line)
		requests->lag_us += link->config->model.buffer * VFD_BUFFERED_BYTE_US;

	vfd_stream_init(stream, &link->config->model, link->pacer.bus->byte_ns,
			vfd_pacer_overlaps(&link->pacer));
	stream->trust_busy = link->pacer.trust_busy;
	stream->by_line = link->pacer.by_line;
	stream->address = address;
	vfd_refresh_init(station);

	batch->bytes = kvmalloc(batch->size, GFP_KERNEL);
	batch->busy_us = kvmalloc_array(batch->size, sizeof(*batch->busy_us), GFP_KERNEL);
	return batch->bytes && batch->busy_us ? stream : NULL;
}

/**
 * vfd_link_start() - start the worker, which then starts the modules
 * @link: a link that every display has joined
 *
 * Return: 0, or an error.
 */
int vfd_link_start(struct vfd_link *link)
{
	struct task_struct *task;

	task = kthread_create(vfd_worker_thread, link, "%s", dev_name(link->stations->dev));
	if (IS_ERR(task))
		return PTR_ERR(task);

	sched_set_normal(task, VFD_WORKER_NICE);
	link->receiver.requests = link->stations->requests;
	wake_up_process(task);

	mutex_lock(&link->stop_lock);
	link->task = task;
	mutex_unlock(&link->stop_lock);
	return 0;
}

/**
 * vfd_link_suspend() - note that one display sleeps
 * @link: the link
 *
 * Once all of them do, the worker keeps off the bus, whatever it was doing.
 */
void vfd_link_suspend(struct vfd_link *link)
{
	mutex_lock(&link->stop_lock);
	if (++link->sleepers == link->nr_stations && link->task)
		kthread_park(link->task);
	mutex_unlock(&link->stop_lock);
}

/**
 * vfd_link_resume() - note that one display is awake, and let the worker run
 * @link: the link
 */
void vfd_link_resume(struct vfd_link *link)
{
	mutex_lock(&link->stop_lock);
	if (link->sleepers-- == link->nr_stations && link->task)
		kthread_unpark(link->task);
	mutex_unlock(&link->stop_lock);
}

/*
 * Waits up to @ms for the worker to finish or to meet a fault. A parked worker would do
 * neither; that happens when a USB adapter that was reset in its sleep is removed.
 */
static void vfd_wait_for_worker(struct vfd_link *link, unsigned int ms)
{
	if (link->sleepers == link->nr_stations)
		return;

	wait_event_timeout(link->stations->requests->progress,
			   READ_ONCE(link->finished) || vfd_state_is_fault(READ_ONCE(link->fault)),
			   msecs_to_jiffies(ms));
}

/*
 * Waits for the batch in hand, and for a download as long as its bytes move. A module that
 * was left within one would store whatever the next host sends.
 */
static void vfd_wait_for_last_batch(struct vfd_link *link)
{
	size_t sent;

	do {
		sent = READ_ONCE(link->pacer.sent);
		vfd_wait_for_worker(link, VFD_LAST_BATCH_MS);
	} while (READ_ONCE(link->downloading) && READ_ONCE(link->pacer.sent) != sent);
}

static void vfd_warn_of_unsent(struct vfd_station *station)
{
	struct vfd_wanted wanted;

	vfd_requests_read(station->requests, &wanted);
	if (wanted.raw)
		dev_warn(station->dev, "removed with %llu raw commands unsent\n",
			 wanted.asked.raw - station->done.raw);
}

/**
 * vfd_link_stop() - let the worker send what was accepted, within limits, and end it
 * @link: a link whose displays have all closed their requests
 *
 * Calling it again does nothing.
 */
void vfd_link_stop(struct vfd_link *link)
{
	struct vfd_station *station;

	mutex_lock(&link->stop_lock);
	if (link->task) {
		vfd_wait_for_worker(link, VFD_DRAIN_MS);
		WRITE_ONCE(link->hurry, true);
		vfd_wait_for_last_batch(link);

		vfd_wait_abort(&link->pacer);
		kthread_stop(link->task);
		link->task = NULL;

		vfd_for_each_station(station, link)
			vfd_warn_of_unsent(station);
	}
	mutex_unlock(&link->stop_lock);
}

/**
 * vfd_link_destroy() - free a link, and drop its references to the displays
 * @link: a link that has been stopped, or was never started
 */
void vfd_link_destroy(struct vfd_link *link)
{
	struct vfd_station *station;

	vfd_for_each_station(station, link) {
		vfd_requests_set_bell(station->requests, NULL);
		kvfree(station->stream.batch.busy_us);
		kvfree(station->stream.batch.bytes);
		put_device(station->dev);
	}

	vfd_pacer_destroy(&link->pacer);
	mutex_destroy(&link->stop_lock);
	kvfree(link);
}
