// SPDX-License-Identifier: GPL-2.0
/*
 * Sends everything again in the background, for the faults that no reply reveals.
 *
 * A round is filler, then the modes, then the glass part by part. On a link at
 * rest it runs straight through, and a new frame waits for one part at most.
 * While frames flow it keeps to a share of the link's time, and the frames
 * themselves serve as filler.
 */

#include <linux/math64.h>

#include "link/link.h"
#include "link/trace.h"
#include "proto/mend.h"

/* At the default interval, a fault that strikes during a round is gone within a minute. */
#define VFD_ROUND_INTERVALS	25

/* While frames flow, at the default interval, background work has one part in so many. */
#define VFD_REFRESH_SHARE	55

#define VFD_FLOW_MS		2000
#define VFD_PART_NS		(64 * NSEC_PER_MSEC)

/* A slow round sends the modes again after so many parts. */
#define VFD_PARTS_PER_MEND	4

void vfd_refresh_init(struct vfd_station *station)
{
	const struct vfd_model *model = station->stream.model;
	const struct vfd_mending *mending = model->protocol->mend;
	u64 byte_ns = vfd_stream_byte_ns(&station->stream, mending->data_us);
	struct vfd_refresh *refresh = &station->refresh;
	unsigned int per_band;

	if (model->features & VFD_WEB_MODE)
		byte_ns *= 3;

	per_band = min_t(u64, DIV_ROUND_UP_ULL(model->width * byte_ns, VFD_PART_NS), model->width);
	refresh->parts = per_band * model->height / 8;
	refresh->part_ns = (DIV_ROUND_UP(model->width, per_band) + mending->header_bytes) * byte_ns;
}

/* Everything has just been sent. */
void vfd_refresh_postpone(struct vfd_station *station)
{
	station->refresh.began = ktime_get();
	station->refresh.under_way = false;
}

/* Background work has taken this much of the link's time. */
void vfd_refresh_charge(struct vfd_station *station, u64 ns)
{
	u32 interval_ms = vfd_knob(station->requests, VFD_KNOB_REFRESH_MS);
	struct vfd_link *link = station->link;
	ktime_t now = ktime_get();

	if (ktime_ms_delta(now, link->last_frame) >= VFD_FLOW_MS)
		return;

	/* Time spent waiting for a frame to end is not lost, up to a second of it. */
	link->refresh_after = max(link->refresh_after, ktime_sub_ms(now, MSEC_PER_SEC)) +
			      div_u64(ns, VFD_REFRESH_MS) * VFD_REFRESH_SHARE * interval_ms;
}

/* A batch of painting that no new frame is part of. It can exceed the estimate after a scroll. */
void vfd_refresh_painted(struct vfd_station *station, u64 ns)
{
	u64 covered_ns = min(ns, station->refresh.prepaid_ns);

	station->refresh.prepaid_ns -= covered_ns;
	vfd_refresh_charge(station, ns - covered_ns);
}

ktime_t vfd_refresh_next(const struct vfd_station *station)
{
	u32 interval_ms = vfd_knob(station->requests, VFD_KNOB_REFRESH_MS);
	const struct vfd_refresh *refresh = &station->refresh;
	const struct vfd_link *link = station->link;
	ktime_t allowed = min(link->refresh_after, ktime_add_ms(link->last_frame, VFD_FLOW_MS));

	if (!interval_ms || vfd_station_is_held(station) || vfd_station_shows_raw(station) ||
	    station->raw_placed || station->wanted.raw || link->health.silent)
		return KTIME_MAX;
	if (refresh->under_way)
		return allowed;
	return max(allowed, ktime_add_ms(refresh->began, (u64)interval_ms * VFD_ROUND_INTERVALS));
}

/*
 * A module that answers is known not to be in the middle of a command. For any
 * other, two rounds have enough filler.
 */
static void begin_round(struct vfd_station *station)
{
	const struct vfd_model *model = station->stream.model;
	struct vfd_refresh *refresh = &station->refresh;
	bool answers = station->link->config->settings.flags & VFD_SET_REPLIES;

	refresh->began = ktime_get();
	refresh->under_way = true;
	refresh->filler = answers ? 0 : max(vfd_filler_len(model), vfd_faked_len(model) / 2);
	refresh->mended = false;
	refresh->part = 0;
}

static void refresh_part(struct vfd_station *station, bool flowing)
{
	struct vfd_refresh *refresh = &station->refresh;

	if (station->owner) {
		trace_vfd_refresh(station->dev, refresh->part, refresh->parts);
		station->owner->ops->refresh(station->owner, refresh->part, refresh->parts);
		station->repaint = true;
		vfd_refresh_charge(station, refresh->part_ns);
		refresh->prepaid_ns = refresh->part_ns;
	}

	refresh->part++;
	refresh->mended = !flowing || refresh->part % VFD_PARTS_PER_MEND;
	if (!station->owner || refresh->part == refresh->parts) {
		refresh->under_way = false;
		vfd_count(station->requests, VFD_COUNT_REFRESHES, 1);
	}
}

/* Does the next bit of a round if that is due. It may leave a turn of painting to be taken. */
bool vfd_refresh_step(struct vfd_station *station)
{
	struct vfd_refresh *refresh = &station->refresh;
	ktime_t now = ktime_get();
	bool flowing = station->wanted.changes > station->changes ||
		       ktime_ms_delta(now, station->link->last_frame) < VFD_FLOW_MS;

	if (now < vfd_refresh_next(station))
		return false;

	/* The first frame after a rest goes first. */
	if (flowing && ktime_ms_delta(now, station->link->last_frame) >= VFD_FLOW_MS)
		return false;

	if (!refresh->under_way && vfd_knob(station->requests, VFD_KNOB_REFRESH_RESET)) {
		station->restart = true;
		return true;
	}
	if (!refresh->under_way)
		begin_round(station);

	if (refresh->filler && !flowing) {
		refresh->filler -= vfd_mend_fill(&station->stream, refresh->filler);
		refresh->mended = false;
		refresh->part = 0;
		vfd_link_send(station);
	} else if (!refresh->mended) {
		refresh->mended = true;
		vfd_station_mend(station);
		vfd_refresh_charge(station, ktime_get() - now);
	} else {
		refresh_part(station, flowing);
	}
	return true;
}
