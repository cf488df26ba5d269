// SPDX-License-Identifier: GPL-2.0
/*
 * Puts bytes on a bus as fast as the module can take them, and no faster.
 *
 * By the clock, the module finishes byte i at
 *
 *	finish[i] = max(arrive[i], finish[i - 1]) + busy[i]
 *
 * and byte i may arrive once byte i - depth is finished. For what has been sent
 * the latest possible arrival counts, and for what is to be sent the earliest.
 *
 * By the busy line, depth bytes may go each time that it is idle.
 *
 * Either way a batch ends with the wire empty and the module idle. For a line that
 * shows only whether the module has room, see flow.c.
 */

#include <linux/math64.h>
#include <linux/slab.h>

#include "link/pacer.h"

/* The busy line rises up to this long after a byte. */
#define VFD_BUSY_RISE_US	20

/* Twice what the most demanding family asks for. */
#define VFD_RESET_PULSE_US	2000

/* Less than any serial driver's transmit buffer. */
#define VFD_BURST_MAX		256

int vfd_pacer_init(struct vfd_pacer *pacer, struct vfd_bus *bus, const struct vfd_config *config)
{
	const struct vfd_model *model = &config->model;

	pacer->bus = bus;
	pacer->config = config;
	pacer->depth = model->buffer && !bus->unbuffered ? model->buffer - model->busy_room : 1;
	pacer->trust_busy = bus->get_busy && model->features & VFD_BUSY_UNTIL_IDLE;

	/* Through a USB adapter the line would be seen too late to stop in time. */
	pacer->by_line = bus->get_busy && model->features & VFD_READY_LINE && !bus->latency_us &&
			 !bus->blind;
	vfd_wait_init(pacer);
	WRITE_ONCE(bus->inbox.open, config->settings.flags & VFD_SET_REPLIES);

	pacer->finish = kcalloc(pacer->depth, sizeof(*pacer->finish), GFP_KERNEL);
	return pacer->finish ? 0 : -ENOMEM;
}

void vfd_pacer_destroy(struct vfd_pacer *pacer)
{
	vfd_wait_destroy(pacer);
	kfree(pacer->finish);
}

/* Returns whether a byte can be on the wire while the module works on an earlier one. */
bool vfd_pacer_overlaps(const struct vfd_pacer *pacer)
{
	return pacer->depth > 1 || pacer->bus->ops->drain;
}

/* Waits for the busy line after bytes that should keep the module busy until @expected. */
static int vfd_pacer_wait_ready(struct vfd_pacer *pacer, ktime_t expected, bool open_ended)
{
	ktime_t valid = ktime_add_us(pacer->wire_free, VFD_BUSY_RISE_US + pacer->bus->latency_us);
	u32 grace_ms = open_ended ? VFD_OPEN_GRACE_MS : VFD_GRACE_MS;

	return vfd_wait_for_ready(pacer, valid, expected, grace_ms);
}

/* Repeats one of the bus's waits for its queue until it succeeds. Each failure is a fault. */
static int vfd_pacer_await(struct vfd_pacer *pacer, bool (*wait)(struct vfd_bus *bus))
{
	int ret = 0;

	while (!ret && !wait(pacer->bus)) {
		if (pacer->fault(pacer, VFD_STATE_NO_ANSWER, -ETIMEDOUT))
			return -EIO;

		ret = vfd_wait_until(pacer, ktime_get() + VFD_POLL_MAX_NS);
	}
	return ret;
}

/*
 * Works out when the @len bytes that were just written are with the module. Their time on
 * the wire counts from when the hardware has them: a port may be asleep, send only from
 * its interrupt, or lie across USB. More than fit in a UART's FIFO are drained instead.
 */
static int vfd_pacer_wrote(struct vfd_pacer *pacer, size_t len)
{
	struct vfd_bus *bus = pacer->bus;
	int ret = 0;
	ktime_t now;

	pacer->sent += len;
	if (bus->ops->hand_over && (len <= bus->fifo || bus->blind))
		ret = vfd_pacer_await(pacer, bus->ops->hand_over);

	now = ktime_get();
	pacer->wire_free = bus->ops->drain ? max(now, pacer->wire_free) + (s64)len * bus->byte_ns :
					     now;
	return ret;
}

/* Gives the bus at least one of the bytes, trying again for as long as it takes. */
int vfd_pacer_write(struct vfd_pacer *pacer, const u8 *bytes, size_t len)
{
	struct vfd_bus *bus = pacer->bus;
	ktime_t first = 0, now;
	int ret;

	while ((ret = bus->ops->write(bus, bytes, len)) <= 0) {
		bool declined = ret == -EAGAIN;

		now = ktime_get();
		first = first ?: now;
		if ((!declined || ktime_ms_delta(now, first) >= VFD_GRACE_MS) &&
		    pacer->fault(pacer, declined ? VFD_STATE_NO_ANSWER : VFD_STATE_BUS_ERROR, ret))
			return -EIO;

		/* A bit-banged adapter logs each declined byte, as others log an error. */
		ret = vfd_wait_until(pacer, declined && !bus->spins ? vfd_poll_time(first, now) :
								      vfd_retry_time(first, now));
		if (ret)
			return ret;
	}

	len = ret;
	ret = vfd_pacer_wrote(pacer, len);
	return ret ? ret : (int)len;
}

/*
 * Makes sure that the queue is empty. Serial drivers wait for that in whole
 * jiffies, so they are asked only once it should be.
 */
int vfd_pacer_drain(struct vfd_pacer *pacer)
{
	struct vfd_bus *bus = pacer->bus;
	int ret;

	if (!bus->ops->drain)
		return 0;

	ret = vfd_wait_until(pacer, pacer->wire_free + bus->bit_ns);
	if (ret)
		return ret;

	ret = vfd_pacer_await(pacer, bus->ops->drain);
	if (ret)
		return ret;

	pacer->wire_free = ktime_add_us(ktime_get(), bus->latency_us);
	return 0;
}

static size_t vfd_burst_limit(const struct vfd_pacer *pacer, size_t left)
{
	return pacer->bus->ops->drain ? min_t(size_t, left, VFD_BURST_MAX) : 1;
}

/* Sends a batch a buffer's worth at a time, and waits for the busy line after each. */
static int vfd_send_by_busy(struct vfd_pacer *pacer, const struct vfd_batch *batch)
{
	int ret = 0;

	while (!ret && pacer->sent < batch->len) {
		size_t i, end = min(batch->len, pacer->sent + pacer->depth);
		u64 busy_us = 0;

		for (i = pacer->sent; i < end; i++)
			busy_us += batch->busy_us[i];

		while (pacer->sent < end) {
			ret = vfd_pacer_write(pacer, batch->bytes + pacer->sent,
					      vfd_burst_limit(pacer, end - pacer->sent));
			if (ret < 0)
				return ret;
		}

		ret = vfd_pacer_drain(pacer) ?:
		      vfd_pacer_wait_ready(pacer, ktime_add_us(pacer->wire_free, busy_us),
					   batch->open_ended && end == batch->len);
	}
	return ret;
}

/*
 * Returns a byte's busy time as the pacer has to count it. A UART starts a byte on its
 * own bit clock. So two bytes are sure to arrive a time apart only if they are written
 * that time apart, rounded up to whole bits.
 */
static u64 vfd_busy_ns(const struct vfd_pacer *pacer, u64 busy_us)
{
	u32 bit_ns = pacer->bus->bit_ns;
	u64 ns = busy_us * NSEC_PER_USEC;

	return bit_ns && pacer->depth == 1 ? DIV_ROUND_UP_ULL(ns, bit_ns) * bit_ns : ns;
}

/* Returns the place of byte @i of the batch in the ring of finishing times. */
static ktime_t *vfd_finish_of(struct vfd_pacer *pacer, size_t i)
{
	return &pacer->finish[i % pacer->depth];
}

/* Returns how many bytes can go back to back from now on. It leaves guesses in finish[]. */
static size_t vfd_burst_len(struct vfd_pacer *pacer, const struct vfd_batch *batch, ktime_t finish)
{
	size_t i, end = pacer->sent + vfd_burst_limit(pacer, batch->len - pacer->sent);
	ktime_t arrive = ktime_get();

	for (i = pacer->sent; i < end; i++) {
		arrive += pacer->bus->byte_ns;
		if (i > pacer->sent && i >= pacer->depth && arrive < *vfd_finish_of(pacer, i))
			break;

		finish = max(arrive, finish) + vfd_busy_ns(pacer, batch->busy_us[i]);
		*vfd_finish_of(pacer, i) = finish;
	}
	return i - pacer->sent;
}

/*
 * Waits until the module can take another byte. A full buffer may run half empty first,
 * so that the next wake-up has more than one byte to send.
 */
static int vfd_wait_for_room(struct vfd_pacer *pacer)
{
	ktime_t lead = pacer->bus->ops->drain ? pacer->bus->byte_ns : 0;
	size_t next = pacer->sent;

	if (next < pacer->depth || ktime_get() + lead >= *vfd_finish_of(pacer, next))
		return 0;
	return vfd_wait_until(pacer, *vfd_finish_of(pacer, next + (pacer->depth - 1) / 2) - lead);
}

/* Sends one burst, and moves @finish on to its last byte. */
static int vfd_send_burst(struct vfd_pacer *pacer, const struct vfd_batch *batch, ktime_t *finish)
{
	size_t i, start = pacer->sent, end = start + vfd_burst_len(pacer, batch, *finish);
	struct vfd_bus *bus = pacer->bus;
	int ret;

	while (pacer->sent < end) {
		ret = vfd_pacer_write(pacer, batch->bytes + pacer->sent, end - pacer->sent);
		if (ret < 0)
			return ret;
	}

	/* A burst that outlasts the FIFO is late whenever the interrupt that refills it is. */
	if (end - start > bus->fifo || end == batch->len) {
		ret = vfd_pacer_drain(pacer);
		if (ret)
			return ret;
	}

	for (i = start; i < end; i++) {
		ktime_t arrive = pacer->wire_free - (s64)(end - 1 - i) * bus->byte_ns;

		*finish = max(arrive, *finish) + vfd_busy_ns(pacer, batch->busy_us[i]);
		*vfd_finish_of(pacer, i) = *finish;
	}
	return 0;
}

/* Waits for the end of a batch that, by the clock, is over at @finish. */
int vfd_pacer_finish(struct vfd_pacer *pacer, const struct vfd_batch *batch, ktime_t finish,
		     u32 allowance_ms)
{
	int ret;

	if (!pacer->trust_busy) {
		ret = vfd_wait_or_cancel(pacer, ktime_add_ms(finish,
							     batch->open_ended ? allowance_ms : 0));
		if (ret || !pacer->bus->get_busy)
			return ret;
	}
	return vfd_pacer_wait_ready(pacer, finish, batch->open_ended);
}

static int vfd_send_by_clock(struct vfd_pacer *pacer, const struct vfd_batch *batch,
			     u32 allowance_ms)
{
	ktime_t finish = 0;
	int ret;

	while (pacer->sent < batch->len) {
		ret = vfd_wait_for_room(pacer) ?: vfd_send_burst(pacer, batch, &finish);
		if (ret)
			return ret;
	}
	return vfd_pacer_finish(pacer, batch, finish, allowance_ms);
}

/**
 * vfd_pacer_send() - send a batch, and wait until the module has finished it
 * @pacer: the pacer
 * @batch: the batch; only its last command may take an unknown time
 * @allowance_ms: the time to give that, unless the busy line tells
 *
 * Return: 0, or an error with @pacer->sent saying how far it got.
 */
int vfd_pacer_send(struct vfd_pacer *pacer, const struct vfd_batch *batch, u32 allowance_ms)
{
	struct vfd_bus *bus = pacer->bus;
	int ret;

	pacer->sent = 0;
	if (bus->get_busy) {
		ret = vfd_wait_for_ready(pacer, 0, 0, VFD_GRACE_MS);
		if (ret)
			return ret;
	}

	/*
	 * An unbuffered module on a UART goes by the clock even so. Each byte has
	 * to start while the busy line still shows the last one, or half the time is lost.
	 */
	if (pacer->trust_busy && (pacer->depth > 1 || !bus->ops->drain))
		return vfd_send_by_busy(pacer, batch);
	return vfd_send_by_clock(pacer, batch, allowance_ms);
}

/* Waits for as long as a byte that causes no work may keep the module busy. */
static int vfd_pacer_rest(struct vfd_pacer *pacer)
{
	const struct vfd_model *model = &pacer->config->model;

	return vfd_wait_until(pacer, ktime_add_us(ktime_get(), model->byte_us + model->scan_us +
							       model->family->cursor_us));
}

/* Sends bytes for which the module is known to have room, and waits until it has them. */
int vfd_pacer_push(struct vfd_pacer *pacer, const u8 *bytes, size_t len)
{
	size_t at;
	int ret;

	for (at = 0; at < len; at += ret) {
		ret = vfd_pacer_write(pacer, bytes + at, vfd_burst_limit(pacer, len - at));
		if (ret < 0)
			return ret;
	}
	return pacer->bus->ops->drain ? vfd_pacer_drain(pacer) : vfd_pacer_rest(pacer);
}

/* Returns a byte from a bus that has to ask for it, or an error. */
int vfd_pacer_fetch(struct vfd_pacer *pacer)
{
	int byte = pacer->bus->ops->read(pacer->bus);

	return vfd_pacer_rest(pacer) ?: byte;
}

/* Pulses the reset pin. The pulse has its full length even if the bus fails meanwhile. */
static int vfd_pulse_reset(struct vfd_pacer *pacer)
{
	struct vfd_bus *bus = pacer->bus;
	int error, ret;

	bus->set_reset(bus, true);
	error = bus->ops->in_reset ? bus->ops->in_reset(bus) : 0;
	if (error)
		pacer->fault(pacer, VFD_STATE_BUS_ERROR, error);

	ret = vfd_wait_until(pacer, ktime_add_us(ktime_get(),
						 VFD_RESET_PULSE_US + bus->latency_us));
	bus->set_reset(bus, false);
	return error ? error : ret;
}

/*
 * Resets the module if its pin is wired, and waits until it listens. Without the
 * pin, it is taken to have been switched on no later than the host. Returns -EBUSY
 * if the busy line is still not idle well after the longest start-up.
 */
int vfd_pacer_start_module(struct vfd_pacer *pacer)
{
	const struct vfd_config *config = pacer->config;
	ktime_t began = 0, earliest, latest;
	int ret;

	if (pacer->bus->set_reset) {
		ret = vfd_pulse_reset(pacer);
		if (ret)
			return ret;
		began = ktime_add_us(ktime_get(), pacer->bus->latency_us);
	}

	earliest = ktime_add_ms(began, config->model.startup_ms);
	latest = ktime_add_ms(began, config->settings.startup_ms);

	/* An inverted line calls a starting module ready. Only the pin gives a second chance. */
	ret = vfd_wait_until(pacer, pacer->trust_busy && pacer->bus->set_reset ? earliest : latest);
	if (ret || !pacer->bus->get_busy)
		return ret;

	return vfd_wait_while_busy(pacer, ktime_add_ms(max(latest, ktime_get()), VFD_GRACE_MS));
}
