/* SPDX-License-Identifier: GPL-2.0 */
/* The worker's side of one display. */
#ifndef VFD_STATION_H
#define VFD_STATION_H

#include "link/refresh.h"
#include "link/requests.h"
#include "proto/stream.h"

struct vfd_link;

/**
 * struct vfd_station - one display on a link; only the worker uses it
 * @link: the link
 * @node: its place there
 * @dev: for messages
 * @requests: what its front ends record
 * @wanted: those requests when this step began
 * @done: the requests carried out
 * @stream: the protocol's state
 * @refresh: the background refresh
 * @owner: the canvas that the glass shows, or NULL
 * @turn: the draw request that the present or coming turn of painting is for
 * @changes: &vfd_wanted.changes when the latest turn ended
 * @last_change: when a user last changed anything on the glass
 * @blank: nothing has been drawn since the module was cleared
 * @painting: a turn has begun
 * @painted: it has sent something
 * @repaint: a turn is due that nobody asked for
 * @raw_placed: a raw writer sent last, and may count on where the cursor is
 * @animated: a raw writer may have effects going on
 * @unframed: bytes have been passed through, so nothing is known of the module
 * @dimmed: it is dimmed for being idle
 * @asleep: it is dark for the machine's sleep
 * @light_stale: brightness and power have to be sent, though nobody asked
 * @port_stale: likewise the levels of the I/O lines
 * @suspect: the module may not be as the driver thinks; it is put right as soon
 *	as that costs no raw output
 * @restart: the module has to be started again
 * @sent: this step has sent something
 * @drew: it has changed the glass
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
	struct vfd_canvas *owner;
	u64 turn;
	u64 changes;
	ktime_t last_change;
	bool blank;
	bool painting;
	bool painted;
	bool repaint;
	bool raw_placed;
	bool animated;
	bool unframed;
	bool dimmed;
	bool asleep;
	bool light_stale;
	bool port_stale;
	bool suspect;
	bool restart;
	bool sent;
	bool drew;
};

/* Raw output cannot be drawn again, so nothing that is done unasked may wipe it. */
static inline bool vfd_station_shows_raw(const struct vfd_station *station)
{
	return !station->owner && !station->blank;
}

/* Nothing goes on the wire unasked. */
static inline bool vfd_station_is_held(const struct vfd_station *station)
{
	return station->wanted.passthrough || station->wanted.suspended ||
	       station->wanted.closed || station->unframed;
}

int vfd_station_init(struct vfd_station *station, u8 address);
void vfd_station_destroy(struct vfd_station *station);
bool vfd_station_step(struct vfd_station *station);
ktime_t vfd_station_next(struct vfd_station *station);
void vfd_station_end(struct vfd_station *station);
void vfd_station_doubt(struct vfd_station *station);
void vfd_station_lose_glass(struct vfd_station *station);
int vfd_station_fill(struct vfd_station *station, size_t len);
int vfd_station_mend(struct vfd_station *station);

#endif
