// SPDX-License-Identifier: GPL-2.0
/* Where front ends record what is wanted, and the worker reports what is done. */

#include <linux/delay.h>
#include <linux/overflow.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "link/requests.h"

/* Memory for queued raw commands: about two thousand characters. */
#define VFD_QUEUE_SIZE	SZ_256K

#define VFD_LAG_SLACK_US	100

#define VFD_SLEEP_MS	7000

/**
 * vfd_requests_init() - set up the requests of a new display, with a reset pending
 * @requests: zeroed memory
 * @config: the display's settings
 */
void vfd_requests_init(struct vfd_requests *requests, const struct vfd_config *config)
{
	spin_lock_init(&requests->lock);
	INIT_LIST_HEAD(&requests->queue);
	INIT_KFIFO(requests->unread);
	init_waitqueue_head(&requests->progress);
	requests->knobs[VFD_KNOB_REFRESH_MS] = VFD_REFRESH_MS;
	requests->knobs[VFD_KNOB_ALLOWANCE_MS] = config->settings.allowance_ms;
	requests->knobs[VFD_KNOB_PLAIN] = !!(config->settings.flags & VFD_SET_PLAIN_WRITES);

	/* The module is started by a reset like any other. */
	requests->wanted.asked.reset = 1;
	requests->wanted.light.level = config->model.family->max_level;

	/* As the module starts: outputs low, inputs pulled up. */
	requests->wanted.port_levels = config->settings.input_mask;
}

/**
 * vfd_requests_destroy() - free the raw commands that were never sent
 * @requests: the display's requests
 */
void vfd_requests_destroy(struct vfd_requests *requests)
{
	struct vfd_raw_command *raw, *next;

	list_for_each_entry_safe(raw, next, &requests->queue, list)
		kvfree(raw);
}

/* Sets or clears the way to the worker. The requests outlive the link while a file is open. */
void vfd_requests_set_bell(struct vfd_requests *requests, struct vfd_bell *bell)
{
	spin_lock_irq(&requests->lock);
	requests->bell = bell;
	spin_unlock_irq(&requests->lock);
}

/**
 * vfd_requests_wake() - have the worker look at the requests and the knobs again
 * @requests: the display's requests
 *
 * Any context may call this.
 */
void vfd_requests_wake(struct vfd_requests *requests)
{
	unsigned long flags;

	spin_lock_irqsave(&requests->lock, flags);
	if (requests->bell) {
		atomic_inc(&requests->bell->rings);
		wake_up(&requests->bell->wait);
	}
	spin_unlock_irqrestore(&requests->lock, flags);
}

/**
 * vfd_requests_close() - take no more requests
 * @requests: the display's requests
 *
 * Those who wait get -ENODEV. The worker goes on with what was accepted.
 */
void vfd_requests_close(struct vfd_requests *requests)
{
	spin_lock_irq(&requests->lock);
	WRITE_ONCE(requests->wanted.closed, true);
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
	wake_up_all(&requests->progress);
}

/**
 * vfd_requests_closed() - test whether the display is going away
 * @requests: the display's requests
 *
 * Return: true after vfd_requests_close().
 */
bool vfd_requests_closed(struct vfd_requests *requests)
{
	return READ_ONCE(requests->wanted.closed);
}

/**
 * vfd_requests_state() - get the link's state
 * @requests: the display's requests
 *
 * Return: the state as the worker last reported it.
 */
enum vfd_state vfd_requests_state(struct vfd_requests *requests)
{
	return READ_ONCE(requests->state);
}

/**
 * vfd_requests_read() - take a consistent copy of what is wanted
 * @requests: the display's requests
 * @wanted: filled in
 */
void vfd_requests_read(struct vfd_requests *requests, struct vfd_wanted *wanted)
{
	spin_lock_irq(&requests->lock);
	*wanted = requests->wanted;
	spin_unlock_irq(&requests->lock);
}

/**
 * vfd_request_draw() - give the glass to a canvas that has been drawn on
 * @requests: the display's requests
 * @canvas: the canvas
 *
 * Any context may call this.
 */
void vfd_request_draw(struct vfd_requests *requests, struct vfd_canvas *canvas)
{
	unsigned long flags;

	spin_lock_irqsave(&requests->lock, flags);
	if (!requests->wanted.closed) {
		requests->wanted.canvas = canvas;
		requests->raw_drew_last = false;
		requests->wanted.asked.draw++;
		requests->wanted.changes++;
		requests->wanted.drawn_at = ktime_get_mono_fast_ns();
	}
	spin_unlock_irqrestore(&requests->lock, flags);

	vfd_requests_wake(requests);
}

/**
 * vfd_request_redraw() - have a canvas painted again, unless another device has the
 *	glass
 * @requests: the display's requests
 * @canvas: the canvas
 */
void vfd_request_redraw(struct vfd_requests *requests, struct vfd_canvas *canvas)
{
	struct vfd_wanted *wanted = &requests->wanted;

	spin_lock_irq(&requests->lock);
	if (!wanted->closed && !requests->raw_drew_last &&
	    (!wanted->canvas || wanted->canvas == canvas)) {
		wanted->canvas = canvas;
		wanted->asked.draw++;
	}
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
}

/**
 * vfd_request_light() - set the brightness and the power
 * @requests: the display's requests
 * @level: the brightness, as the module counts it
 * @on: the display is to be lit
 */
void vfd_request_light(struct vfd_requests *requests, u8 level, bool on)
{
	spin_lock_irq(&requests->lock);
	requests->wanted.light.level = level;
	requests->wanted.light.on = on;
	requests->wanted.asked.light++;
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
}

/**
 * vfd_request_blank() - blank or unblank the display for its framebuffer
 * @requests: the display's requests
 * @blanked: the display is to be dark
 *
 * Any context may call this, as fbcon does.
 */
void vfd_request_blank(struct vfd_requests *requests, bool blanked)
{
	unsigned long flags;

	spin_lock_irqsave(&requests->lock, flags);
	if (requests->wanted.light.blanked != blanked) {
		requests->wanted.light.blanked = blanked;
		requests->wanted.asked.light++;
	}
	spin_unlock_irqrestore(&requests->lock, flags);

	vfd_requests_wake(requests);
}

/**
 * vfd_request_reset() - have the module started again
 * @requests: the display's requests
 *
 * The reset comes after the raw commands written so far, and the repaint after that.
 */
void vfd_request_reset(struct vfd_requests *requests)
{
	spin_lock_irq(&requests->lock);
	requests->wanted.asked.reset++;
	requests->raw_drew_last = false;
	if (requests->wanted.canvas)
		requests->wanted.asked.draw++;
	if (requests->state == VFD_STATE_READY)
		WRITE_ONCE(requests->state, VFD_STATE_STARTING);
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
}

static size_t raw_size(const struct vfd_raw_command *raw)
{
	return struct_size(raw, bytes, raw->len);
}

/**
 * vfd_request_raw() - queue a raw command
 * @requests: the display's requests
 * @raw: from kmalloc(); the queue frees it
 * @light: for a command that sets the light, the level and power that are wanted from
 *	then on; otherwise NULL. The worker sees it together with the command, or it
 *	could send the old light after it.
 * @result: with @light, what the command alone gives. If that is not what is wanted, as on
 *	a blanked display, the light is sent after it.
 *
 * It does not enforce the limit of the queue: see vfd_requests_have_room().
 */
void vfd_request_raw(struct vfd_requests *requests, struct vfd_raw_command *raw,
		     const struct vfd_light *light, const struct vfd_light *result)
{
	struct vfd_wanted *wanted = &requests->wanted;

	spin_lock_irq(&requests->lock);
	wanted->asked.raw++;
	wanted->light_commands += raw->sets_light;
	if (!raw->command || raw->command->flags & VFD_CMD_DRAWS) {
		requests->raw_drew_last = true;
		wanted->drawn_at = ktime_get_mono_fast_ns();
	}
	raw->asked = wanted->asked;
	list_add_tail(&raw->list, &requests->queue);
	wanted->raw = list_first_entry(&requests->queue, struct vfd_raw_command, list);
	WRITE_ONCE(requests->queue_size, requests->queue_size + raw_size(raw));
	WRITE_ONCE(requests->unsent, requests->unsent + raw->len);
	if (light) {
		wanted->light.level = light->level;
		wanted->light.on = light->on;
		wanted->asked.light += light->level != result->level ||
				       vfd_light_is_lit(&wanted->light) != result->on;
	}
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
}

/**
 * vfd_requests_unsent() - count the bytes of the raw commands that are still to be carried out
 * @requests: the display's requests
 *
 * Return: those of all writers together.
 */
unsigned int vfd_requests_unsent(struct vfd_requests *requests)
{
	return READ_ONCE(requests->unsent);
}

/**
 * vfd_requests_discard() - take back one writer's queued commands
 * @requests: the display's requests
 * @writer: as in those commands
 *
 * The worker may be reading them, so they stay in the queue until it has skipped them.
 * Those in the batch that it is sending still arrive.
 */
void vfd_requests_discard(struct vfd_requests *requests, u64 writer)
{
	struct vfd_raw_command *raw;

	spin_lock_irq(&requests->lock);
	list_for_each_entry(raw, &requests->queue, list) {
		if (raw->writer != writer || raw->discarded)
			continue;

		WRITE_ONCE(raw->discarded, true);
		WRITE_ONCE(requests->unsent, requests->unsent - raw->len);
		/* sysfs shows its light already, so that has to be sent in its place. */
		requests->wanted.asked.light += raw->sets_light;
	}
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
}

/**
 * vfd_request_passthrough() - give the wire to raw writers alone, or take it back
 * @requests: the display's requests
 * @on: only raw writers use the wire
 *
 * Ask for a reset before taking it back, so that nothing slips in between.
 */
void vfd_request_passthrough(struct vfd_requests *requests, bool on)
{
	spin_lock_irq(&requests->lock);
	WRITE_ONCE(requests->wanted.passthrough, on);
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
	wake_up_all(&requests->progress);
}

static bool is_asleep(struct vfd_requests *requests)
{
	bool asleep;

	spin_lock_irq(&requests->lock);
	asleep = requests->done.light == requests->wanted.asked.light ||
		 requests->wanted.passthrough || requests->wanted.closed ||
		 vfd_state_is_fault(requests->state);
	spin_unlock_irq(&requests->lock);
	return asleep;
}

/**
 * vfd_requests_suspend() - darken the display for the machine's sleep, or wake it
 * @requests: the display's requests
 * @suspended: the machine is going to sleep
 *
 * Going to sleep waits, for up to 7 s, until the display is dark and the wire quiet.
 */
void vfd_requests_suspend(struct vfd_requests *requests, bool suspended)
{
	spin_lock_irq(&requests->lock);
	requests->wanted.suspended = suspended;
	requests->wanted.asked.light++;
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
	wake_up_all(&requests->progress);
	if (suspended)
		wait_event_timeout(requests->progress, is_asleep(requests),
				   msecs_to_jiffies(VFD_SLEEP_MS));
}

/**
 * vfd_requests_have_room() - test whether a raw command may be queued
 * @requests: the display's requests
 *
 * Return: true while the queue is below its limit.
 */
bool vfd_requests_have_room(struct vfd_requests *requests)
{
	return READ_ONCE(requests->queue_size) < VFD_QUEUE_SIZE;
}

/*
 * Returns 1 while there is reason to wait for @target, and then 0 or an error. A
 * sleeping display is not waited for: a driver that uses its I/O port may resume before
 * it does, and in the same thread.
 */
static int wait_result(struct vfd_requests *requests, const struct vfd_tickets *target)
{
	const struct vfd_tickets *done = &requests->done;
	bool raw_done, rest_done;
	int ret = 1;

	spin_lock_irq(&requests->lock);
	raw_done = done->raw >= target->raw && done->reset >= target->reset;
	rest_done = done->draw >= target->draw && done->light >= target->light &&
		    done->port_write >= target->port_write && done->port_read >= target->port_read;

	if (requests->wanted.closed)
		ret = -ENODEV;
	else if (requests->state == VFD_STATE_BUSY_STUCK)
		ret = -ETIMEDOUT;
	else if (vfd_state_is_fault(requests->state))
		ret = -EIO;
	else if (raw_done && rest_done)
		ret = 0;
	else if (!rest_done && (requests->wanted.passthrough || requests->wanted.suspended))
		ret = -EBUSY;
	spin_unlock_irq(&requests->lock);
	return ret;
}

/* Waits until so many requests of each kind have been carried out. */
int vfd_requests_wait(struct vfd_requests *requests, const struct vfd_tickets *target)
{
	int ret;

	return wait_event_interruptible(requests->progress,
					(ret = wait_result(requests, target)) <= 0) ?: ret;
}

static void wait_out_lag(struct vfd_requests *requests)
{
	ktime_t arrived;
	s64 left_us;

	spin_lock_irq(&requests->lock);
	arrived = ktime_add_us(requests->done_at, requests->lag_us);
	spin_unlock_irq(&requests->lock);

	left_us = ktime_us_delta(arrived, ktime_get());
	if (left_us > 0)
		usleep_range(left_us, left_us + VFD_LAG_SLACK_US);
}

/**
 * vfd_requests_sync() - wait until the module has carried out what was asked so far
 * @requests: the requests
 * @with_raw: wait for raw commands too
 *
 * Return: 0, the link's fault, -EBUSY in pass-through or asleep, -ENODEV or -ERESTARTSYS.
 */
int vfd_requests_sync(struct vfd_requests *requests, bool with_raw)
{
	struct vfd_wanted wanted;
	int ret;

	vfd_requests_read(requests, &wanted);
	if (!with_raw)
		wanted.asked.raw = 0;
	else if (wanted.passthrough)
		wanted.asked = (struct vfd_tickets){ .raw = wanted.asked.raw };

	ret = vfd_requests_wait(requests, &wanted.asked);
	if (!ret)
		wait_out_lag(requests);
	return ret;
}

struct vfd_raw_command *vfd_requests_next_raw(struct vfd_requests *requests,
					      struct vfd_raw_command *raw)
{
	spin_lock_irq(&requests->lock);
	raw = list_is_last(&raw->list, &requests->queue) ? NULL : list_next_entry(raw, list);
	spin_unlock_irq(&requests->lock);
	return raw;
}

/* Frees the raw commands that are done, and wakes those who wait. */
void vfd_requests_report(struct vfd_requests *requests, const struct vfd_tickets *done)
{
	struct vfd_wanted *wanted = &requests->wanted;
	struct vfd_raw_command *raw, *next;
	ktime_t now = ktime_get();
	LIST_HEAD(sent);

	spin_lock_irq(&requests->lock);
	requests->done = *done;
	requests->done_at = now;
	list_for_each_entry_safe(raw, next, &requests->queue, list) {
		if (raw->asked.raw > done->raw)
			break;
		list_move(&raw->list, &sent);
		wanted->light_commands -= raw->sets_light;
		WRITE_ONCE(requests->queue_size, requests->queue_size - raw_size(raw));
		if (!raw->discarded)
			WRITE_ONCE(requests->unsent, requests->unsent - raw->len);
	}
	wanted->raw = list_first_entry_or_null(&requests->queue, struct vfd_raw_command, list);
	spin_unlock_irq(&requests->lock);

	list_for_each_entry_safe(raw, next, &sent, list)
		kvfree(raw);
	wake_up_all(&requests->progress);
}

/* Reports the link's state. It stays at starting while a reset is still to come. */
void vfd_requests_set_state(struct vfd_requests *requests, enum vfd_state state)
{
	spin_lock_irq(&requests->lock);
	if (state == VFD_STATE_READY && requests->done.reset < requests->wanted.asked.reset)
		state = VFD_STATE_STARTING;
	WRITE_ONCE(requests->state, state);
	spin_unlock_irq(&requests->lock);

	wake_up_all(&requests->progress);
}
