/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the worker knows of one display, which it calls a station. Any file of
 * link/ reads the enums here and &vfd_station.needs; only state.c changes them.
 * docs/architecture.md draws the transitions.
 */
#ifndef VFD_STATE_H
#define VFD_STATE_H

#include "link/requests.h"
#include "proto/stream.h"

/* A frame is one catching-up of the glass with a canvas. It may take many batches. */
enum vfd_frame_state {
	VFD_FRAME_IDLE,
	VFD_FRAME_DUE,		/* the driver wants one itself, to refresh or repair */
	VFD_FRAME_BEGUN,	/* it has needed no bytes so far */
	VFD_FRAME_SENDING,
};

/* What the glass shows. */
enum vfd_content {
	VFD_CONTENT_UNKNOWN,	/* raw output, which the driver could not draw again */
	VFD_CONTENT_BLANK,
	VFD_CONTENT_CANVAS,
};

/* Where a round of background refresh is. */
enum vfd_refresh_phase {
	VFD_REFRESH_IDLE,
	VFD_REFRESH_MODES,	/* the modes are next */
	VFD_REFRESH_GLASS,	/* a part of the glass is next */
};

/* Whether the modules on a wire answer the checks. */
enum vfd_contact {
	VFD_CONTACT_UNTRIED,
	VFD_CONTACT_GOOD,
	VFD_CONTACT_NONE,	/* no check has ever been answered */
	VFD_CONTACT_LOST,	/* they answered once, and no longer do */
};

/* Work that no front end has asked for. Any of these can be pending together. */
#define VFD_NEED_RESET		BIT(0)	/* start the module again */
#define VFD_NEED_REPAIR		BIT(1)	/* redraw it, as soon as that costs no raw output */
#define VFD_NEED_LIGHT		BIT(2)	/* send brightness and power */
#define VFD_NEED_PORT		BIT(3)	/* send the levels of the I/O port */

/**
 * struct vfd_health - the checks of one link
 * @contact: whether they are answered
 * @failures: checks in a row that were not
 * @last_check: when the latest began
 * @checking: its checksum has not been judged yet
 * @own: what the driver's bytes add to that checksum
 * @raw: what raw writers' bytes add
 * @decoded: the module has been seen to sum hex escapes decoded
 * @raw_total: what the module's checksum would be with the raw bytes alone,
 *	as of the latest that it gave
 */
struct vfd_health {
	enum vfd_contact contact;
	unsigned int failures;
	ktime_t last_check;
	bool checking;
	struct vfd_sum own;
	struct vfd_sum raw;
	bool decoded;
	u8 raw_total;
};

/**
 * struct vfd_refresh - one display's round of background refresh
 * @phase: what it sends next
 * @began: when the latest round began
 * @filler: bytes of filler that it has yet to send
 * @part: the part of the glass that is next
 * @parts: how many parts there are
 * @share: while frames flow, it gets one part in so many of the link's time
 * @part_ns: the link time of one part
 * @prepaid_ns: how much of that has been charged for the part in hand, and not yet used
 */
struct vfd_refresh {
	enum vfd_refresh_phase phase;
	ktime_t began;
	size_t filler;
	unsigned int part;
	unsigned int parts;
	unsigned int share;
	u64 part_ns;
	u64 prepaid_ns;
};

/**
 * struct vfd_station - one display on a link; only the worker uses it
 * @link: the link
 * @node: its place in &vfd_link.joined
 * @dev: for messages
 * @requests: what its front ends record
 * @wanted: a copy of those requests from when this step began
 * @done: the requests carried out
 * @stream: the bytes for its module, and the module's modes
 * @refresh: the background refresh
 * @content: what the glass shows
 * @owner: with VFD_CONTENT_CANVAS that canvas, and otherwise NULL
 * @frame: the state of the present frame
 * @frame_seq: the draw request that the present or coming frame is for
 * @frame_changes: &vfd_wanted.changes at that request
 * @changes: @frame_changes of the latest frame to end
 * @last_change: when a user last changed anything on the glass
 * @needs: VFD_NEED_* bits
 * @raw_placed: a raw writer sent last, and may count on where the cursor is
 * @animated: a raw writer may have effects going on
 * @unframed: bytes have been passed through, so nothing is known of the module
 * @dimmed: it is dimmed for being idle
 * @asleep: it is dark for the machine's sleep
 * @sent: this step has sent something
 * @drew: this step has changed the glass
 */
struct vfd_station {
	struct vfd_link *link;
	struct list_head node;
	struct device *dev;
	struct vfd_requests *requests;
	struct vfd_wanted wanted;
	struct vfd_tickets done;
	struct vfd_stream stream;
	struct vfd_refresh refresh;
	enum vfd_content content;
	struct vfd_canvas *owner;
	enum vfd_frame_state frame;
	u64 frame_seq;
	u64 frame_changes;
	u64 changes;
	ktime_t last_change;
	unsigned int needs;
	bool raw_placed;
	bool animated;
	bool unframed;
	bool dimmed;
	bool asleep;
	bool sent;
	bool drew;
};

static inline bool vfd_station_is_painting(const struct vfd_station *station)
{
	return station->frame == VFD_FRAME_BEGUN || station->frame == VFD_FRAME_SENDING;
}

/* Returns whether the driver must send nothing on its own account. */
static inline bool vfd_station_is_held(const struct vfd_station *station)
{
	return station->wanted.passthrough || station->wanted.suspended ||
	       station->wanted.closed || station->unframed;
}

static inline bool vfd_health_is_silent(const struct vfd_health *health)
{
	return health->contact == VFD_CONTACT_NONE || health->contact == VFD_CONTACT_LOST;
}

void vfd_station_need(struct vfd_station *station, unsigned int needs);
void vfd_station_served(struct vfd_station *station, unsigned int needs);
void vfd_station_invalidate(struct vfd_station *station);
void vfd_station_lost_owner(struct vfd_station *station);
void vfd_station_overdrawn(struct vfd_station *station);

void vfd_station_reset_began(struct vfd_station *station);
void vfd_station_reset_done(struct vfd_station *station, bool blank, ktime_t now);
void vfd_station_raw_added(struct vfd_station *station, const struct vfd_raw_command *raw);
void vfd_station_woke(struct vfd_station *station);

void vfd_station_canvas_took(struct vfd_station *station, struct vfd_canvas *canvas);
void vfd_station_repaint(struct vfd_station *station);
void vfd_station_frame_asked(struct vfd_station *station);
void vfd_station_painted(struct vfd_station *station, bool any_bytes);
void vfd_station_frame_done(struct vfd_station *station);

void vfd_refresh_round_began(struct vfd_refresh *refresh);
void vfd_refresh_modes_sent(struct vfd_refresh *refresh);
void vfd_refresh_part_done(struct vfd_refresh *refresh, bool last, bool modes_next);

void vfd_health_checked(struct vfd_health *health, bool answered);

#endif
