// SPDX-License-Identifier: GPL-2.0
/* The worker's sleeps: for a time, the busy line or a reply. An abort ends each of them. */

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/kthread.h>
#include <linux/sched.h>

#include "link/pacer.h"

/* A long wait looks up at intervals, and ends early if a reset has been asked for. */
#define VFD_LONG_WAIT_MS	5000
#define VFD_LOOK_UP_MS		1000

#define VFD_POLL_MIN_NS		(100 * NSEC_PER_USEC)
#define VFD_PULSE_POLL_NS	(20 * NSEC_PER_USEC)
#define VFD_RETRY_MAX_NS	(4LL * NSEC_PER_SEC)

static irqreturn_t vfd_busy_irq(int irq, void *data)
{
	struct vfd_pacer *pacer = data;

	WRITE_ONCE(pacer->edge, true);
	wake_up(&pacer->wait);
	return IRQ_HANDLED;
}

void vfd_wait_init(struct vfd_pacer *pacer)
{
	struct vfd_bus *bus = pacer->bus;

	init_waitqueue_head(&pacer->wait);

	/* A busy line without a usable interrupt is polled. */
	if (bus->busy_irq && request_any_context_irq(bus->busy_irq, vfd_busy_irq,
						     bus->busy_irq_flags | IRQF_NO_AUTOEN,
						     dev_name(bus->dev), pacer) >= 0)
		pacer->irq = bus->busy_irq;
}

void vfd_wait_destroy(struct vfd_pacer *pacer)
{
	if (pacer->irq)
		free_irq(pacer->irq, pacer);
}

/*
 * Gives the worker real-time priority for timing bytes, or takes that away. It may wake for
 * every byte, and behind a busy program each would take a timeslice. But on a bus that spins
 * it would then starve those programs, and there a late byte costs nothing but speed.
 */
void vfd_wait_be_punctual(struct vfd_pacer *pacer, bool punctual)
{
	if (punctual && !pacer->bus->spins)
		sched_set_fifo_low(current);
	else
		sched_set_normal(current, VFD_WORKER_NICE);
}

/* Gives the worker real-time priority on any bus, for a few bytes that must not be late. */
void vfd_wait_be_urgent(void)
{
	sched_set_fifo_low(current);
}

/* Ends the present wait and every later one with -ESHUTDOWN. Another thread calls this. */
void vfd_wait_abort(struct vfd_pacer *pacer)
{
	WRITE_ONCE(pacer->aborted, true);
	wake_up(&pacer->wait);
}

/* Parks the worker if the machine is going to sleep. It calls this after each of its sleeps. */
void vfd_yield_to_suspend(void)
{
	if (kthread_should_park())
		kthread_parkme();
}

static int vfd_sleep_once(struct vfd_pacer *pacer, ktime_t until, bool or_edge)
{
	DEFINE_WAIT(entry);

	prepare_to_wait(&pacer->wait, &entry, TASK_IDLE);
	if (!READ_ONCE(pacer->aborted) && !(or_edge && READ_ONCE(pacer->edge)) &&
	    !kthread_should_park())
		schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
	finish_wait(&pacer->wait, &entry);
	vfd_yield_to_suspend();

	return READ_ONCE(pacer->aborted) ? -ESHUTDOWN : 0;
}

int vfd_wait_until(struct vfd_pacer *pacer, ktime_t until)
{
	int ret = READ_ONCE(pacer->aborted) ? -ESHUTDOWN : 0;

	while (!ret && ktime_before(ktime_get(), until))
		ret = vfd_sleep_once(pacer, until, false);
	return ret;
}

static bool vfd_wait_is_long(ktime_t until)
{
	return ktime_ms_delta(until, ktime_get()) > VFD_LONG_WAIT_MS;
}

/* Sleeps while the module works on a whole command, but returns -ECANCELED for a reset. */
int vfd_wait_or_cancel(struct vfd_pacer *pacer, ktime_t until)
{
	int ret = 0;

	while (!ret && vfd_wait_is_long(until)) {
		ret = vfd_wait_until(pacer, ktime_add_ms(ktime_get(), VFD_LOOK_UP_MS));
		if (!ret && pacer->reset_waits(pacer))
			ret = -ECANCELED;
	}
	return ret ?: vfd_wait_until(pacer, until);
}

/* Returns when to poll next. The interval grows with the wait, and overshoots it by about 3%. */
ktime_t vfd_poll_time(ktime_t since, ktime_t now)
{
	return now + clamp_t(s64, (now - since) >> 5, VFD_POLL_MIN_NS, VFD_POLL_MAX_NS);
}

/* Returns when to try again after a bus error: ever more seldom, as controllers log each one. */
ktime_t vfd_retry_time(ktime_t first, ktime_t now)
{
	return now + clamp_t(s64, (now - first) >> 1, VFD_POLL_MIN_NS, VFD_RETRY_MAX_NS);
}

/* Notes from now on whether the busy line becomes idle, if it has an interrupt. */
void vfd_wait_watch_busy(struct vfd_pacer *pacer)
{
	WRITE_ONCE(pacer->edge, false);
	if (pacer->irq)
		enable_irq(pacer->irq);
}

/* Sleeps until @until. Returns whether the line was idle at all since vfd_wait_watch_busy(). */
bool vfd_wait_for_pulse(struct vfd_pacer *pacer, ktime_t until)
{
	struct vfd_bus *bus = pacer->bus;
	bool pulsed = false;

	while (!pacer->irq && !pulsed && ktime_before(ktime_get(), until)) {
		pulsed = !bus->get_busy(bus);
		if (vfd_wait_until(pacer, ktime_get() + VFD_PULSE_POLL_NS))
			break;
	}
	vfd_wait_until(pacer, until);

	if (pacer->irq)
		disable_irq(pacer->irq);
	return pulsed || READ_ONCE(pacer->edge);
}

/* Takes the busy line the other way round from now on. */
void vfd_wait_invert_busy(struct vfd_pacer *pacer)
{
	struct vfd_bus *bus = pacer->bus;

	bus->busy_inverted = !bus->busy_inverted;
	bus->busy_irq_flags ^= IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING;
	if (pacer->irq && irq_set_irq_type(pacer->irq, bus->busy_irq_flags)) {
		free_irq(pacer->irq, pacer);
		pacer->irq = 0;
	}
}

/* Polls until the busy line is idle. Returns -EBUSY at @until, and reports no fault. */
int vfd_wait_while_busy(struct vfd_pacer *pacer, ktime_t until)
{
	ktime_t start = ktime_get();
	int ret = 0;

	while (!ret && pacer->bus->get_busy(pacer->bus)) {
		if (ktime_get() >= until)
			return -EBUSY;
		ret = vfd_wait_until(pacer, min(until, vfd_poll_time(start, ktime_get())));
	}
	return ret;
}

/**
 * vfd_wait_for_ready() - sleep until the busy line is idle
 * @pacer: the pacer
 * @valid: before this, an idle busy line may be one that has not risen yet
 * @expected: when the module should be ready
 * @grace_ms: how much later it may be without a fault
 *
 * Return: 0, -ETIMEDOUT if given up, -ECANCELED for a reset, or -ESHUTDOWN.
 */
int vfd_wait_for_ready(struct vfd_pacer *pacer, ktime_t valid, ktime_t expected, u32 grace_ms)
{
	ktime_t start = ktime_get(), now = start, until;
	ktime_t deadline = ktime_add_ms(max(expected, start), grace_ms);
	ktime_t look_up = KTIME_MAX;
	struct vfd_bus *bus = pacer->bus;
	bool edge = false;
	int ret = 0;

	if (now >= valid && !bus->get_busy(bus))
		return 0;

	/* Only a wait that follows bytes can be for a long command. */
	if (valid && vfd_wait_is_long(deadline))
		look_up = ktime_add_ms(now, VFD_LOOK_UP_MS);

	vfd_wait_watch_busy(pacer);

	while (!ret && (now < valid || bus->get_busy(bus))) {
		if (now >= deadline) {
			deadline = ktime_add_ms(now, VFD_GRACE_MS);
			if (pacer->fault(pacer, VFD_STATE_BUSY_STUCK, 0)) {
				ret = -ETIMEDOUT;
				break;
			}
		}
		if (now >= look_up) {
			look_up = ktime_add_ms(now, VFD_LOOK_UP_MS);
			if (pacer->reset_waits(pacer)) {
				ret = -ECANCELED;
				break;
			}
		}

		/* With an interrupt, the timer is only for a pulse that went unseen. */
		if (now < valid && pacer->irq && !edge)
			until = ktime_add_ms(valid, 1);
		else if (now < valid)
			until = valid;
		else
			until = pacer->irq ? min(deadline, look_up) : vfd_poll_time(start, now);

		ret = vfd_sleep_once(pacer, until, true);
		edge = xchg(&pacer->edge, false);
		now = ktime_get();
	}

	if (pacer->irq)
		disable_irq(pacer->irq);
	return ret;
}

/* Returns 0 as soon as the inbox holds a byte, or else -ETIMEDOUT or -ESHUTDOWN. */
int vfd_wait_for_input(struct vfd_pacer *pacer, ktime_t until)
{
	struct vfd_inbox *inbox = &pacer->bus->inbox;
	DEFINE_WAIT(for_input);
	DEFINE_WAIT(for_abort);
	int ret;

	do {
		prepare_to_wait(&inbox->wait, &for_input, TASK_IDLE);
		prepare_to_wait(&pacer->wait, &for_abort, TASK_IDLE);
		if (READ_ONCE(pacer->aborted))
			ret = -ESHUTDOWN;
		else if (!kfifo_is_empty(&inbox->bytes))
			ret = 0;
		else if (ktime_get() >= until)
			ret = -ETIMEDOUT;
		else
			ret = schedule_hrtimeout(&until, HRTIMER_MODE_ABS) ?: -EINTR;
	} while (ret == -EINTR);

	finish_wait(&pacer->wait, &for_abort);
	finish_wait(&inbox->wait, &for_input);
	return ret;
}
