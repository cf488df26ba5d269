/* SPDX-License-Identifier: GPL-2.0 */
/* The packets that a raw writer has framed itself. */
#ifndef VFD_UNWRAP_H
#define VFD_UNWRAP_H

#include <linux/workqueue.h>

#include "proto/replies.h"

struct vfd_writer;

/**
 * struct vfd_unwrap - one writer's packets
 * @held: bytes that are, or may be, the beginning of a packet
 * @len: how many
 * @expected: the writer has sent a whole packet, or has set up a serial port
 * @only_packets: no bare command may come: after a broken packet, and while a command goes
 *	on from one packet to the next
 * @doubt: runs vfd_unwrap_settle() once the writer has been silent for a while
 */
struct vfd_unwrap {
	u8 held[VFD_PACKET_MAX];
	size_t len;
	bool expected;
	bool only_packets;
	struct delayed_work doubt;
};

void vfd_unwrap_init(struct vfd_writer *writer);
void vfd_unwrap_stop(struct vfd_writer *writer);

/* With raw.lock held. */
int vfd_unwrap_take(struct vfd_writer *writer, u8 byte, size_t *unqueued);
void vfd_unwrap_settle(struct vfd_writer *writer);
void vfd_unwrap_abandon(struct vfd_writer *writer);

#endif
