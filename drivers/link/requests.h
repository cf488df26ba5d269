/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where front ends record what is wanted, and the worker reports what is done.
 * Recording does no I/O and never waits for the link.
 */
#ifndef VFD_REQUESTS_H
#define VFD_REQUESTS_H

#include <linux/atomic.h>
#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "core/config.h"
#include "link/canvas.h"
#include "proto/protocol.h"

enum vfd_state {
	VFD_STATE_STARTING,
	VFD_STATE_READY,
	VFD_STATE_BUSY_STUCK,
	VFD_STATE_NO_ANSWER,
	VFD_STATE_BUS_ERROR,
};

enum vfd_counter {
	VFD_COUNT_BYTES,
	VFD_COUNT_FRAMES,
	VFD_COUNT_COMMANDS,
	VFD_COUNT_REFUSED,
	VFD_COUNT_DROPPED,
	VFD_COUNT_FAULTS,
	VFD_COUNT_RESETS,
	VFD_NR_COUNTERS
};

/* How many requests of each kind, counted from the display's beginning. */
struct vfd_tickets {
	u64 draw;
	u64 raw;
	u64 light;
	u64 reset;
};

/**
 * struct vfd_raw_command - a whole command that a raw writer is owed
 * @list: its place in the queue
 * @asked: the requests made up to and including this one
 * @command: its row
 * @modes: the modes in which it was written
 * @sets_light: it changes brightness or power
 * @len: bytes in @bytes
 * @bytes: as written
 */
struct vfd_raw_command {
	struct list_head list;
	struct vfd_tickets asked;
	const struct vfd_command *command;
	struct vfd_modes modes;
	bool sets_light;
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
 * @light: the wanted brightness and power
 * @light_commands: queued raw commands that set those
 * @raw: the oldest queued raw command, or NULL; only the worker frees it
 * @closed: no more requests are taken
 */
struct vfd_wanted {
	struct vfd_tickets asked;
	struct vfd_canvas *canvas;
	struct vfd_light light;
	unsigned int light_commands;
	struct vfd_raw_command *raw;
	bool closed;
};

/**
 * struct vfd_requests - between the front ends and the worker
 * @lock: guards everything down to @state
 * @wanted: the requests
 * @queue: raw commands, oldest first
 * @queue_size: their memory
 * @raw_drew_last: no canvas has drawn since a raw command did
 * @done: how many requests have reached the module
 * @state: of the link
 * @news: counts changes that the worker should look at
 * @work: the worker waits here for news
 * @progress: front ends wait here for the worker
 * @refresh_ms: time between background refreshes, or 0
 * @allowance_ms: time given to a command whose time cannot be known
 * @plain: pictures go by plain area writes alone
 * @counters: for sysfs
 */
struct vfd_requests {
	spinlock_t lock;	/* see above */
	struct vfd_wanted wanted;
	struct list_head queue;
	size_t queue_size;
	bool raw_drew_last;
	struct vfd_tickets done;
	enum vfd_state state;
	atomic_t news;
	wait_queue_head_t work;
	wait_queue_head_t progress;
	u32 refresh_ms;
	u32 allowance_ms;
	bool plain;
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

static inline void vfd_count(struct vfd_requests *requests, enum vfd_counter counter, s64 n)
{
	atomic64_add(n, &requests->counters[counter]);
}

void vfd_requests_init(struct vfd_requests *requests, const struct vfd_config *config);
void vfd_requests_destroy(struct vfd_requests *requests);
void vfd_requests_close(struct vfd_requests *requests);
void vfd_requests_wake(struct vfd_requests *requests);
void vfd_requests_read(struct vfd_requests *requests, struct vfd_wanted *wanted);
bool vfd_requests_closed(struct vfd_requests *requests);
enum vfd_state vfd_requests_state(struct vfd_requests *requests);

/* For front ends. */
void vfd_request_draw(struct vfd_requests *requests, struct vfd_canvas *canvas);
void vfd_request_redraw(struct vfd_requests *requests, struct vfd_canvas *canvas);
void vfd_request_light(struct vfd_requests *requests, u8 level, bool on, bool send);
void vfd_request_blank(struct vfd_requests *requests, bool blanked);
void vfd_request_reset(struct vfd_requests *requests);
void vfd_request_raw(struct vfd_requests *requests, struct vfd_raw_command *raw);
bool vfd_requests_have_room(struct vfd_requests *requests);
int vfd_requests_sync(struct vfd_requests *requests, bool with_raw);

/* For the worker. */
struct vfd_raw_command *vfd_requests_next_raw(struct vfd_requests *requests,
					      struct vfd_raw_command *raw);
void vfd_requests_report(struct vfd_requests *requests, const struct vfd_tickets *done);
void vfd_requests_set_state(struct vfd_requests *requests, enum vfd_state state);

#endif
