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

#include "link/internal.h"
#include "link/trace.h"
#include "proto/recovery.h"

/* At the default interval, a fault that strikes during a round is gone within a minute. */
#define VFD_ROUND_INTERVALS	25

/*
 * While frames flow, background work gets 1/55 of the link's time at the default interval.
 * If a round would then be too long to heal within the minute, it gets up to 1/27.
 */
#define VFD_REFRESH_SHARE	55
#define VFD_LARGEST_SHARE	27
#define VFD_FLOWING_ROUND_NS	(37ULL * NSEC_PER_SEC)

/* Frames count as flowing until this long after the latest. */
#define VFD_FLOW_MS		2000
#define VFD_PART_NS		(64 * NSEC_PER_MSEC)

/* While frames flow, a round is slow, and sends the modes again after so many parts. */
#define VFD_PARTS_PER_MODES	4

/* Cuts the glass into parts that each take about VFD_PART_NS to send. */
void vfd_refresh_init(struct vfd_station *station)
{
	u64 byte_ns = vfd_recovery_column_ns(&station->stream);
	const struct vfd_model *model = station->stream.model;
	struct vfd_refresh *refresh = &station->refresh;
	unsigned int per_band, part_bytes;

	per_band = min_t(u64, DIV_ROUND_UP_ULL(model->width * byte_ns, VFD_PART_NS), model->width);
	part_bytes = DIV_ROUND_UP(model->width, per_band) + model->family->recovery->header_bytes;
	refresh->parts = per_band * model->height / 8;
	refresh->part_ns = part_bytes * byte_ns;
	refresh->share = clamp_t(u64, div64_u64(VFD_FLOWING_ROUND_NS,
						refresh->parts * refresh->part_ns),
				 VFD_LARGEST_SHARE, VFD_REFRESH_SHARE);
}

/* Counts @ns of background work against its share of the link, by putting off the next. */
void vfd_refresh_charge(struct vfd_station *station, u64 ns)
{
	u32 interval_ms = vfd_knob(station->requests, VFD_KNOB_REFRESH_MS);
	struct vfd_link *link = station->link;
	ktime_t now = ktime_get();

	if (ktime_ms_delta(now, link->last_frame) >= VFD_FLOW_MS)
		return;

	/* A share that went unused during a long frame is kept, up to a second of it. */
	link->refresh_after = max(link->refresh_after, ktime_sub_ms(now, MSEC_PER_SEC)) +
			      div_u64(ns, VFD_REFRESH_MS) * station->refresh.share * interval_ms;
}

/*
 * Counts a batch of painting that no new frame is part of. Only what exceeds the
 * estimate that was charged in advance is added; that happens after a scroll.
 */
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

	if (!interval_ms || vfd_station_is_held(station) || station->raw_placed ||
	    station->content == VFD_CONTENT_UNKNOWN || station->wanted.raw ||
	    vfd_health_is_silent(&link->health))
		return KTIME_MAX;
	if (refresh->phase != VFD_REFRESH_IDLE)
		return allowed;
	return max(allowed, ktime_add_ms(refresh->began, (u64)interval_ms * VFD_ROUND_INTERVALS));
}

/*
 * Begins a round. A module that passes its checks is known to be between two commands,
 * and needs no filler. For any other, two rounds have enough to end a faked command.
 */
static void vfd_refresh_begin(struct vfd_station *station)
{
	const struct vfd_model *model = station->stream.model;
	size_t filler = max(vfd_filler_len(model), model->family->recovery->max_faked_len / 2);

	station->refresh.began = ktime_get();
	station->refresh.filler = station->link->config->check ? 0 : filler;
	vfd_refresh_round_began(&station->refresh);
}

/* Has the owner send the next part of the glass again. A blank glass has no parts. */
static void vfd_refresh_part(struct vfd_station *station, bool flowing)
{
	struct vfd_refresh *refresh = &station->refresh;
	unsigned int next = refresh->part + 1;

	if (station->owner) {
		trace_vfd_refresh(station->dev, refresh->part, refresh->parts);
		station->owner->ops->refresh(station->owner, refresh->part, refresh->parts);
		vfd_station_repaint(station);
		vfd_refresh_charge(station, refresh->part_ns);
		refresh->prepaid_ns = refresh->part_ns;
	}

	vfd_refresh_part_done(refresh, !station->owner || next == refresh->parts,
			      flowing && !(next % VFD_PARTS_PER_MODES));
	if (refresh->phase == VFD_REFRESH_IDLE)
		vfd_count(station->requests, VFD_COUNT_REFRESHES, 1);
}

/* Does the next piece of a round. For a part of the glass, that only makes a frame due. */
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

	if (refresh->phase == VFD_REFRESH_IDLE &&
	    vfd_knob(station->requests, VFD_KNOB_REFRESH_RESET)) {
		vfd_station_need(station, VFD_NEED_RESET);
		return true;
	}
	if (refresh->phase == VFD_REFRESH_IDLE)
		vfd_refresh_begin(station);

	if (refresh->filler && !flowing) {
		refresh->filler -= vfd_recovery_fill_unseen(&station->stream, refresh->filler);
		vfd_refresh_round_began(refresh);
		vfd_send_batch(station);
	} else if (refresh->phase == VFD_REFRESH_MODES) {
		vfd_refresh_modes_sent(refresh);
		vfd_send_modes(station);
		vfd_refresh_charge(station, ktime_get() - now);
	} else {
		vfd_refresh_part(station, flowing);
	}
	return true;
}
