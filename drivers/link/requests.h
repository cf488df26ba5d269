/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where front ends record what is wanted, and the worker reports what is done.
 * Recording does no I/O and never waits for the link.
 */
#ifndef VFD_REQUESTS_H
#define VFD_REQUESTS_H

#include <linux/atomic.h>
#include <linux/kfifo.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/sched.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "proto/config.h"
#include "link/canvas.h"

#define VFD_REFRESH_MS		1000
#define VFD_UNREAD_MAX		1024

enum vfd_state {
	VFD_STATE_STARTING,
	VFD_STATE_READY,
	VFD_STATE_BUSY_STUCK,
	VFD_STATE_NO_ANSWER,
	VFD_STATE_BUS_ERROR,
};

/* Settings that the worker looks at whenever they matter. */
enum vfd_knob {
	VFD_KNOB_REFRESH_MS,		/* between background checks; 0 for no background work */
	VFD_KNOB_REFRESH_RESET,		/* each round of background refresh is a reset */
	VFD_KNOB_ALLOWANCE_MS,		/* for a command whose time cannot be known */
	VFD_KNOB_PLAIN,			/* pictures and text go without shortcuts */
	VFD_KNOB_IDLE_TIMEOUT_S,	/* without a change, until the display dims; or 0 */
	VFD_KNOB_IDLE_LEVEL,		/* the brightness then; 0 switches it off */
	VFD_NR_KNOBS
};

enum vfd_counter {
	VFD_COUNT_BYTES,
	VFD_COUNT_FRAMES,
	VFD_COUNT_COMMANDS,
	VFD_COUNT_REFUSED,
	VFD_COUNT_DROPPED,
	VFD_COUNT_FAULTS,
	VFD_COUNT_RESETS,
	VFD_COUNT_CHECKS,
	VFD_COUNT_MISMATCHES,
	VFD_COUNT_REPAIRS,
	VFD_COUNT_REFRESHES,
	VFD_COUNT_RESENDS,
	VFD_COUNT_LOST_REPLIES,
	VFD_NR_COUNTERS
};

/* How many requests of each kind, counted from the display's beginning. */
struct vfd_tickets {
	u64 draw;
	u64 raw;
	u64 light;
	u64 reset;
	u64 port_write;
	u64 port_read;
};

/* Wakes a link's worker. */
struct vfd_bell {
	atomic_t rings;
	wait_queue_head_t wait;
};

/**
 * struct vfd_port_listener - a front end that uses the I/O port
 * @heard: called by the worker with the pins' levels or a key's code, and
 *	whether that answers a request; it must not wait for the link
 */
struct vfd_port_listener {
	void (*heard)(struct vfd_port_listener *listener, u8 value, bool asked);
};

/**
 * struct vfd_raw_command - a whole command that a raw writer is owed
 * @list: its place in the queue
 * @asked: the requests made up to and including this one
 * @writer: tells its writer from all others
 * @command: its row, or NULL for bytes that are passed through
 * @modes: the modes in which it was written
 * @sets_light: it changes brightness or power
 * @discarded: its writer has taken it back, so the worker skips it if it still can
 * @len: bytes in @bytes
 * @bytes: as written
 */
struct vfd_raw_command {
	struct list_head list;
	struct vfd_tickets asked;
	u64 writer;
	const struct vfd_command *command;
	struct vfd_modes modes;
	bool sets_light;
	bool discarded;
	size_t len;
	u8 bytes[];
};

/**
 * struct vfd_light - what sysfs and the framebuffer want of the display supply
 * @level: the brightness, as the module counts it
 * @on: the backlight wants it lit
 * @blanked: the framebuffer wants it dark
 */
struct vfd_light {
	u8 level;
	bool on;
	bool blanked;
};

/**
 * struct vfd_wanted - the requests at one moment
 * @asked: how many have been made
 * @canvas: the last one to draw, or NULL
 * @changes: how often a canvas has been drawn on
 * @drawn_at: when that or a raw command last drew
 * @light: the wanted brightness and power
 * @light_commands: queued raw commands that set those
 * @raw: the oldest queued raw command, or NULL; only the worker frees it
 * @port_levels: for the I/O port
 * @passthrough: only raw writers use the wire
 * @suspended: the machine sleeps
 * @closed: no more requests are taken
 */
struct vfd_wanted {
	struct vfd_tickets asked;
	struct vfd_canvas *canvas;
	u64 changes;
	ktime_t drawn_at;
	struct vfd_light light;
	unsigned int light_commands;
	struct vfd_raw_command *raw;
	u8 port_levels;
	bool passthrough;
	bool suspended;
	bool closed;
};

/**
 * struct vfd_requests - between the front ends and the worker
 * @lock: taken by front ends in any context, so nothing may print under it
 * @wanted: the requests
 * @queue: raw commands, oldest first
 * @queue_size: their memory
 * @unsent: their bytes, without those of discarded ones
 * @raw_drew_last: no canvas has drawn since a raw command did
 * @done: how many requests have reached the module
 * @done_at: when that was last reported
 * @state: of the link
 * @unread: replies for raw readers
 * @reply_failed: one did not come
 * @port_value: what the I/O port last read as, or an error
 * @bell: the worker's, while there is one
 * @lag_us: how much later than reported bytes may reach the module; constant
 * @busy_inverted: the busy line is used the other way round than it was declared
 * @port_listener: set, if at all, before the worker starts
 * @progress: front ends wait here for the worker
 * @knobs: read and written without the lock
 * @counters: for sysfs
 */
struct vfd_requests {
	spinlock_t lock;	/* guards the members from wanted to bell */
	struct vfd_wanted wanted;
	struct list_head queue;
	size_t queue_size;
	unsigned int unsent;
	bool raw_drew_last;
	struct vfd_tickets done;
	ktime_t done_at;
	enum vfd_state state;
	DECLARE_KFIFO(unread, u8, VFD_UNREAD_MAX);
	bool reply_failed;
	int port_value;
	struct vfd_bell *bell;
	u32 lag_us;
	bool busy_inverted;
	struct vfd_port_listener *port_listener;
	wait_queue_head_t progress;
	u32 knobs[VFD_NR_KNOBS];
	atomic64_t counters[VFD_NR_COUNTERS];
};

static inline bool vfd_state_is_fault(enum vfd_state state)
{
	return state > VFD_STATE_READY;
}

static inline bool vfd_light_is_lit(const struct vfd_light *light)
{
	return light->on && !light->blanked;
}

static inline u32 vfd_knob(const struct vfd_requests *requests, enum vfd_knob knob)
{
	return READ_ONCE(requests->knobs[knob]);
}

static inline void vfd_count(struct vfd_requests *requests, enum vfd_counter counter, s64 n)
{
	atomic64_add(n, &requests->counters[counter]);
}

void vfd_requests_init(struct vfd_requests *requests, const struct vfd_config *config);
void vfd_requests_destroy(struct vfd_requests *requests);
void vfd_requests_close(struct vfd_requests *requests);
void vfd_requests_set_bell(struct vfd_requests *requests, struct vfd_bell *bell);
void vfd_requests_wake(struct vfd_requests *requests);
void vfd_requests_read(struct vfd_requests *requests, struct vfd_wanted *wanted);
bool vfd_requests_closed(struct vfd_requests *requests);
enum vfd_state vfd_requests_state(struct vfd_requests *requests);

/* For front ends. */
void vfd_request_draw(struct vfd_requests *requests, struct vfd_canvas *canvas);
void vfd_request_redraw(struct vfd_requests *requests, struct vfd_canvas *canvas);
void vfd_request_light(struct vfd_requests *requests, u8 level, bool on);
void vfd_request_blank(struct vfd_requests *requests, bool blanked);
void vfd_request_reset(struct vfd_requests *requests);
void vfd_request_raw(struct vfd_requests *requests, struct vfd_raw_command *raw,
		     const struct vfd_light *light, const struct vfd_light *result);
void vfd_request_passthrough(struct vfd_requests *requests, bool on);
void vfd_requests_suspend(struct vfd_requests *requests, bool suspended);
bool vfd_requests_have_room(struct vfd_requests *requests);
unsigned int vfd_requests_unsent(struct vfd_requests *requests);
void vfd_requests_discard(struct vfd_requests *requests, u64 writer);
int vfd_requests_sync(struct vfd_requests *requests, bool with_raw);
int vfd_requests_wait(struct vfd_requests *requests, const struct vfd_tickets *target);
bool vfd_requests_have_reply(struct vfd_requests *requests);
int vfd_requests_take_replies(struct vfd_requests *requests, u8 *bytes, size_t len);
unsigned int vfd_requests_unread(struct vfd_requests *requests);
void vfd_requests_drop_replies(struct vfd_requests *requests);
void vfd_requests_reply(struct vfd_requests *requests, const u8 *bytes, size_t len);
void vfd_request_port_read(struct vfd_requests *requests);
int vfd_requests_get_port(struct vfd_requests *requests);
int vfd_requests_set_port(struct vfd_requests *requests, u8 mask, u8 levels);

/* For the worker. */
struct vfd_raw_command *vfd_requests_next_raw(struct vfd_requests *requests,
					      struct vfd_raw_command *raw);
void vfd_requests_report(struct vfd_requests *requests, const struct vfd_tickets *done);
void vfd_requests_set_state(struct vfd_requests *requests, enum vfd_state state);
void vfd_requests_reply_failed(struct vfd_requests *requests);
void vfd_requests_port(struct vfd_requests *requests, int value, bool asked);

#endif
