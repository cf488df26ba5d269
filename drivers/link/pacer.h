/* SPDX-License-Identifier: GPL-2.0 */
/* Puts bytes on a bus as fast as the module can take them, and no faster. */
#ifndef VFD_PACER_H
#define VFD_PACER_H

#include "link/requests.h"
#include "link/transport.h"
#include "proto/stream.h"

/* How much longer than expected a module may be busy, or decline a byte, without a fault. */
#define VFD_GRACE_MS		1000

/* The same for a command of unknown time. */
#define VFD_OPEN_GRACE_MS	60000

#define VFD_POLL_MAX_NS		(100 * NSEC_PER_MSEC)

/*
 * The worker has real-time priority only while it sends a batch. Its other work comes as
 * fast as a program asks for it. At this niceness it has an eighth of a program's weight, so
 * even beside the program that keeps it busy, a third one gets over 40% of the processor.
 */
#define VFD_WORKER_NICE	9

/**
 * struct vfd_pacer - the timing of one link
 * @bus: the bus
 * @config: the module's settings
 * @fault: told of each fault, with the bus's error if there is one. It returns
 *	whether to give up; otherwise the pacer goes on waiting or trying.
 * @reset_waits: returns whether a pulse on the reset pin has been asked for
 * @depth: bytes that the module can hold unfinished; 1 without a buffer
 * @trust_busy: when the busy line is idle, the module has finished everything
 * @by_line: that line says whether more bytes may come, and sets the pace
 * @worst_finish: with @by_line, the latest that the module may finish what it has been sent
 * @irq: the busy line's interrupt, or 0 if it has to be polled
 * @wait: the pacer sleeps here
 * @edge: the busy line has become idle
 * @aborted: every wait ends at once, for good
 * @sent: bytes of the latest batch that have been given to the bus
 * @wire_free: the latest time by which those are all with the module
 * @finish: by when it has finished each of the last @depth of them
 */
struct vfd_pacer {
	struct vfd_bus *bus;
	const struct vfd_config *config;
	bool (*fault)(struct vfd_pacer *pacer, enum vfd_state state, int error);
	bool (*reset_waits)(struct vfd_pacer *pacer);
	unsigned int depth;
	bool trust_busy;
	bool by_line;
	ktime_t worst_finish;
	int irq;
	wait_queue_head_t wait;
	int edge;
	bool aborted;
	size_t sent;
	ktime_t wire_free;
	ktime_t *finish;
};

int vfd_pacer_init(struct vfd_pacer *pacer, struct vfd_bus *bus, const struct vfd_config *config);
void vfd_pacer_destroy(struct vfd_pacer *pacer);
bool vfd_pacer_overlaps(const struct vfd_pacer *pacer);
int vfd_pacer_start_module(struct vfd_pacer *pacer);
int vfd_pacer_send(struct vfd_pacer *pacer, const struct vfd_batch *batch, u32 allowance_ms);
int vfd_pacer_push(struct vfd_pacer *pacer, const u8 *bytes, size_t len);
int vfd_pacer_finish(struct vfd_pacer *pacer, const struct vfd_batch *batch, ktime_t finish,
		     u32 allowance_ms);
int vfd_pacer_fetch(struct vfd_pacer *pacer);
int vfd_pacer_write(struct vfd_pacer *pacer, const u8 *bytes, size_t len);
int vfd_pacer_drain(struct vfd_pacer *pacer);

/* flow.c */
int vfd_flow_send(struct vfd_pacer *pacer, const struct vfd_batch *batch, u32 allowance_ms);

/* The worker's sleeps, in wait.c. */
void vfd_wait_init(struct vfd_pacer *pacer);
void vfd_wait_destroy(struct vfd_pacer *pacer);
void vfd_wait_be_punctual(struct vfd_pacer *pacer, bool punctual);
void vfd_wait_be_urgent(void);
void vfd_wait_abort(struct vfd_pacer *pacer);
void vfd_yield_to_suspend(void);
ktime_t vfd_poll_time(ktime_t since, ktime_t now);
ktime_t vfd_retry_time(ktime_t first, ktime_t now);
int vfd_wait_until(struct vfd_pacer *pacer, ktime_t until);
int vfd_wait_or_cancel(struct vfd_pacer *pacer, ktime_t until);
int vfd_wait_for_ready(struct vfd_pacer *pacer, ktime_t valid, ktime_t expected, u32 grace_ms);
int vfd_wait_while_busy(struct vfd_pacer *pacer, ktime_t until);
void vfd_wait_watch_busy(struct vfd_pacer *pacer);
bool vfd_wait_for_pulse(struct vfd_pacer *pacer, ktime_t until);
void vfd_wait_invert_busy(struct vfd_pacer *pacer);
int vfd_wait_for_input(struct vfd_pacer *pacer, ktime_t until);

#endif
