/* SPDX-License-Identifier: GPL-2.0 */
/* The worker's sleeps: for a time, the busy line or a reply. An abort ends each of them. */
#ifndef VFD_WAIT_H
#define VFD_WAIT_H

#include "link/pacer.h"

/* How much longer than expected a module may be busy, or decline a byte, without a fault. */
#define VFD_GRACE_MS		1000

#define VFD_POLL_MAX_NS		(100 * NSEC_PER_MSEC)

void vfd_wait_init(struct vfd_pacer *pacer);
void vfd_wait_destroy(struct vfd_pacer *pacer);
void vfd_wait_abort(struct vfd_pacer *pacer);
void vfd_yield_to_suspend(void);
ktime_t vfd_poll_time(ktime_t since, ktime_t now);
ktime_t vfd_retry_time(ktime_t first, ktime_t now);
int vfd_wait_until(struct vfd_pacer *pacer, ktime_t until);
int vfd_wait_or_cancel(struct vfd_pacer *pacer, ktime_t until);
int vfd_wait_for_line(struct vfd_pacer *pacer, ktime_t valid, ktime_t expected, u32 grace_ms);
int vfd_wait_for_input(struct vfd_pacer *pacer, ktime_t until);

#endif
