/* SPDX-License-Identifier: GPL-2.0 */
/* A link is one wire, the displays on it, and the thread that serves them: the worker. */
#ifndef VFD_LINK_H
#define VFD_LINK_H

#include "link/requests.h"
#include "link/transport.h"

struct vfd_link *vfd_link_create(struct vfd_bus *bus, const struct vfd_config *config);
const struct vfd_stream *vfd_link_join(struct vfd_link *link, struct device *dev,
				       struct vfd_requests *requests, u8 address);
int vfd_link_start(struct vfd_link *link);
void vfd_link_suspend(struct vfd_link *link);
void vfd_link_resume(struct vfd_link *link);
void vfd_link_stop(struct vfd_link *link);
void vfd_link_destroy(struct vfd_link *link);

#endif
