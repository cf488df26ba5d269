/* SPDX-License-Identifier: GPL-2.0 */
/* Puts bytes on a bus as fast as the module can take them, and no faster. */
#ifndef VFD_PACER_H
#define VFD_PACER_H

#include <linux/ktime.h>
#include <linux/wait.h>

#include "bus/bus.h"
#include "link/requests.h"
#include "proto/stream.h"

/**
 * struct vfd_pacer - the timing of one link
 * @bus: the bus
 * @config: the module's settings
 * @fault: told of each fault, with the bus's error if there is one. It returns
 *	whether to give up; otherwise the pacer goes on waiting or trying.
 * @reset_waits: returns whether a pulse on the reset pin has been asked for
 * @depth: bytes that the module can hold unfinished; 1 without a buffer
 * @trust_line: when the busy line is idle, the module has finished everything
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
	bool trust_line;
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

#endif
