/* SPDX-License-Identifier: GPL-2.0 */
/* Matches what a module sends back with what the worker is waiting for. */
#ifndef VFD_RECEIVER_H
#define VFD_RECEIVER_H

#include "link/pacer.h"
#include "proto/replies.h"

#define VFD_HELD_MAX	8

enum vfd_echo {
	VFD_ECHO_RIGHT,		/* so far */
	VFD_ECHO_WRONG,
	VFD_ECHO_ABSENT,
};

/**
 * struct vfd_receiver - what one link receives; only the worker uses it
 * @pacer: the link's timing
 * @config: the module's settings
 * @requests: where bytes go that nobody asked for
 * @next: the state of &vfd_reply_ops.parse
 * @passing: every byte goes to raw readers
 * @awaited: the reply that has been asked for and has not come, if any
 * @deadline: when it counts as lost
 * @expected: what a checksum should be
 * @answer: the value of the latest awaited reply, or -ETIMEDOUT
 * @held: bare bytes that may be keys or a wrong checksum
 * @nr_held: how many
 * @acks: packets confirmed since the caller cleared it
 * @naks: packets refused, likewise
 * @unechoed: bytes sent to a module that echoes, which have not come back
 * @last_sent: when the latest byte went out
 * @heard: an echo has come since the last verdict
 * @garbled: a wrong byte has come back since the last flush
 */
struct vfd_receiver {
	struct vfd_pacer *pacer;
	const struct vfd_config *config;
	struct vfd_requests *requests;
	enum vfd_reply next;
	bool passing;
	enum vfd_reply awaited;
	ktime_t deadline;
	struct vfd_sum expected;
	int answer;
	u8 held[VFD_HELD_MAX];
	unsigned int nr_held;
	unsigned int acks;
	unsigned int naks;
	DECLARE_KFIFO(unechoed, u8, VFD_INBOX_SIZE);
	ktime_t last_sent;
	bool heard;
	bool garbled;
};

void vfd_receiver_init(struct vfd_receiver *receiver, struct vfd_pacer *pacer,
		       const struct vfd_config *config);
void vfd_receiver_poll(struct vfd_receiver *receiver);
void vfd_receiver_flush(struct vfd_receiver *receiver);
void vfd_receiver_pass(struct vfd_receiver *receiver);

void vfd_receiver_expect_sum(struct vfd_receiver *receiver, struct vfd_sum expected);
int vfd_receiver_wait(struct vfd_receiver *receiver);
int vfd_receiver_get_port(struct vfd_receiver *receiver);
int vfd_receiver_wait_for_ack(struct vfd_receiver *receiver, bool or_nak);

void vfd_receiver_sent(struct vfd_receiver *receiver, const u8 *bytes, size_t len);
enum vfd_echo vfd_receiver_echo(struct vfd_receiver *receiver);

#endif
