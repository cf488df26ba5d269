// SPDX-License-Identifier: GPL-2.0
/*
 * Paces bytes by a line that says whether more may come.
 *
 * On a parallel port that is asked before each byte, and answers within microseconds, so
 * the worker spins. On a UART a few bytes may still come after the line has turned busy,
 * so it is asked while the last ones are on the wire.
 *
 * Such a line does not tell when a module has worked through its buffer. So a batch ends
 * once the longer work in it should be over by the clock.
 */

#include <linux/math64.h>
#include <linux/sched.h>

#include "link/pacer.h"

/* An open-collector line on a long cable takes several microseconds to rise. */
#define VFD_SPIN_NS		(30 * NSEC_PER_USEC)

/* The bytes after a wait for the module's refresh that have to be on time: one short command. */
#define VFD_URGENT_BYTES	8

static bool vfd_flow_spin(struct vfd_bus *bus)
{
	ktime_t until = 0;

	while (bus->get_busy(bus)) {
		until = until ?: ktime_get() + VFD_SPIN_NS;
		if (ktime_get() > until)
			return false;
		cpu_relax();
	}
	return true;
}

static int vfd_flow_await(struct vfd_pacer *pacer, u32 grace_ms)
{
	if (pacer->bus->spins) {
		cond_resched();
		if (vfd_flow_spin(pacer->bus))
			return READ_ONCE(pacer->aborted) ? -ESHUTDOWN : 0;
	}
	return vfd_wait_for_ready(pacer, 0, pacer->worst_finish, grace_ms);
}

/* Returns how many bytes go at a time. As many again may be on their way when the line is read. */
static size_t vfd_flow_step(const struct vfd_pacer *pacer)
{
	if (!pacer->bus->ops->drain)
		return 1;
	return min_t(size_t, pacer->config->model.late_bytes / 2, pacer->bus->fifo);
}

/* Sends bytes once the module has room for them. */
static int vfd_flow_write(struct vfd_pacer *pacer, const u8 *bytes, size_t len)
{
	struct vfd_bus *bus = pacer->bus;
	int ret = 0;

	if (bus->ops->drain)
		ret = vfd_wait_until(pacer, pacer->wire_free + bus->bit_ns -
					    vfd_flow_step(pacer) * bus->byte_ns);
	ret = ret ?: vfd_flow_await(pacer, VFD_GRACE_MS) ?: vfd_pacer_write(pacer, bytes, len);

	/* A UART may be 2% slow, and bytes must not pile up in it unseen. */
	if (ret > 0 && bus->ops->drain)
		pacer->wire_free += ret * bus->byte_ns / 50;
	return min(ret, 0);
}

/* Returns the time of the longer work that these bytes of a batch cause. */
static u64 vfd_work_us(const struct vfd_batch *batch, size_t start, size_t end)
{
	u64 us = 0;

	while (start < end)
		us += batch->busy_us[start++];
	return us;
}

/* The module's buffer now holds this batch, and so less of the work that came before it. */
static void vfd_flow_forget_work(struct vfd_pacer *pacer, const struct vfd_batch *batch)
{
	s64 before_ns = pacer->worst_finish - ktime_add_us(ktime_get(), batch->maybe_us);
	u32 buffer = pacer->config->model.buffer;

	if (before_ns > 0)
		pacer->worst_finish -= div_u64(before_ns, buffer) *
				       min_t(size_t, batch->len, buffer);
}

/**
 * vfd_flow_send() - like vfd_pacer_send(), where &vfd_pacer.by_line is set
 * @pacer: the pacer
 * @batch: the batch; only its last command may take an unknown time
 * @allowance_ms: the time to give that, unless the module has no buffer
 *
 * Return: 0, or an error with @pacer->sent saying how far it got.
 */
int vfd_flow_send(struct vfd_pacer *pacer, const struct vfd_batch *batch, u32 allowance_ms)
{
	size_t step = vfd_flow_step(pacer), urgent_end = 0;
	ktime_t finish = 0;
	int ret = 0;

	pacer->sent = 0;
	pacer->worst_finish = ktime_add_us(max(pacer->worst_finish, ktime_get()), batch->maybe_us);

	while (pacer->sent < batch->len) {
		size_t start = pacer->sent;
		u64 work_us;

		/* Without a buffer, the only long work is the wait for the refresh. */
		if (pacer->trust_busy && batch->busy_us[start]) {
			vfd_wait_be_urgent();
			urgent_end = start + 1 + VFD_URGENT_BYTES;
		} else if (start && start == urgent_end) {
			vfd_wait_be_punctual(pacer, true);
		}

		ret = vfd_flow_write(pacer, batch->bytes + start, min(step, batch->len - start));
		if (ret)
			return ret;

		work_us = vfd_work_us(batch, start, pacer->sent);
		if (work_us) {
			finish = ktime_add_us(max(finish, pacer->wire_free), work_us);
			pacer->worst_finish = ktime_add_us(max(pacer->worst_finish,
							       pacer->wire_free), work_us);
		}
	}

	if (pacer->trust_busy) {
		pacer->worst_finish = finish;
		return vfd_flow_await(pacer, VFD_GRACE_MS);
	}

	vfd_flow_forget_work(pacer, batch);
	ret = vfd_pacer_drain(pacer);
	if (ret || !batch->open_ended)
		return ret ?: vfd_wait_until(pacer, finish);

	/* Nothing may come during such a command, which begins only after all before it. */
	finish = max3(finish, pacer->worst_finish, pacer->wire_free);
	return vfd_wait_until(pacer, ktime_add_ms(finish, allowance_ms)) ?:
	       vfd_flow_await(pacer, VFD_OPEN_GRACE_MS);
}
