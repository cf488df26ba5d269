/* SPDX-License-Identifier: GPL-2.0 */
/* The thread that owns a link, and decides whose turn it is. */
#ifndef VFD_WORKER_H
#define VFD_WORKER_H

#include "bus/bus.h"
#include "link/requests.h"

struct vfd_worker;

struct vfd_worker *vfd_worker_create(struct device *dev, struct vfd_bus *bus,
				     const struct vfd_config *config,
				     struct vfd_requests *requests);
void vfd_worker_start(struct vfd_worker *worker);
void vfd_worker_stop(struct vfd_worker *worker);
void vfd_worker_destroy(struct vfd_worker *worker);
const struct vfd_stream *vfd_worker_stream(struct vfd_worker *worker);

#endif
