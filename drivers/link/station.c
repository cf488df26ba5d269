// SPDX-License-Identifier: GPL-2.0
/*
 * Decides whose turn it is on one display.
 *
 * Requests reach the glass in the order in which they were made, except that
 * drawing is never queued: a turn of painting shows the newest picture. A turn
 * comes after the raw commands written before it was asked for, and ends once
 * every dot has caught up with that moment. So neither side can starve the other.
 */

#include <linux/slab.h>

#include "link/chain.h"
#include "link/light.h"
#include "link/link.h"
#include "link/port.h"
#include "link/trace.h"
#include "link/wait.h"
#include "link/writes.h"
#include "proto/mend.h"
#include "proto/session.h"

#define VFD_RETRY_MS	500

int vfd_station_init(struct vfd_station *station, u8 address)
{
	struct vfd_pacer *pacer = &station->link->pacer;
	struct vfd_stream *stream = &station->stream;
	struct vfd_batch *batch = &stream->batch;

	vfd_stream_init(stream, &station->link->config->model, pacer->bus->byte_ns,
			vfd_pacer_overlaps(pacer));
	stream->busy_line = pacer->trust_line;
	stream->address = address;
	vfd_refresh_init(station);

	batch->bytes = kvmalloc(batch->size, GFP_KERNEL);
	batch->busy_us = kvmalloc_array(batch->size, sizeof(*batch->busy_us), GFP_KERNEL);
	return batch->bytes && batch->busy_us ? 0 : -ENOMEM;
}

void vfd_station_destroy(struct vfd_station *station)
{
	kvfree(station->stream.batch.busy_us);
	kvfree(station->stream.batch.bytes);
}

/* Something else has drawn on the module. */
void vfd_station_lose_glass(struct vfd_station *station)
{
	station->owner = NULL;
	station->blank = false;
	station->repaint = false;
}

/*
 * The module may have lost bytes or its power. Those who wait for the link wait
 * for the repaint too.
 */
void vfd_station_doubt(struct vfd_station *station)
{
	station->suspect = true;
	if (station->owner)
		vfd_request_redraw(station->requests, station->owner);

	vfd_mend_doubt(&station->stream);
	station->light_stale = true;
	station->port_stale = true;
}

/* Ends whatever command the module may be in the middle of, if it is within @len of its end. */
int vfd_station_fill(struct vfd_station *station, size_t len)
{
	int ret = 0;

	while (len && !ret) {
		len -= vfd_mend_fill(&station->stream, len);
		ret = vfd_link_send(station);
	}
	return ret;
}

/* Sends every mode again, and ends effects that nobody asked for. None of it shows. */
int vfd_station_mend(struct vfd_station *station)
{
	struct vfd_stream *stream = &station->stream;

	vfd_mend_doubt(stream);
	vfd_session_draw(stream);
	if (!station->animated)
		vfd_mend_calm(stream);
	station->port_stale = true;
	return vfd_link_send(station);
}

static int start_module(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	bool by_pin = link->pacer.bus->set_reset;
	int ret;

	link->sender = station;
	ret = vfd_pacer_start_module(&link->pacer);
	if (!ret && !by_pin && vfd_chain_needs_filler(station)) {
		vfd_mend_stop(&station->stream);
		ret = vfd_station_fill(station, vfd_filler_len(station->stream.model));
	}
	if (ret)
		return ret;

	/* The light comes last, for a module that was switched on just in time to answer. */
	vfd_session_start(&station->stream, by_pin);
	return vfd_link_send(station) ?: vfd_health_start(station) ?: vfd_light_send(station);
}

static bool reset_is_due(const struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;

	if (station->restart)
		return true;
	if (wanted->raw)
		return wanted->raw->asked.reset > station->done.reset;
	return wanted->asked.reset > station->done.reset;
}

static void wait_to_retry(struct vfd_link *link)
{
	ktime_t now = ktime_get(), until = ktime_add_ms(now, VFD_RETRY_MS);

	if (link->fault == VFD_STATE_BUS_ERROR)
		until = max(until, vfd_retry_time(link->fault_began, now));
	vfd_wait_until(&link->pacer, until);
}

static void reset(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	struct vfd_link *link = station->link;
	int ret;

	/* The repaint is asked for first, so that nobody sees the link ready without it. */
	if (station->restart && station->owner)
		vfd_request_redraw(station->requests, station->owner);

	vfd_station_lose_glass(station);
	station->painting = false;
	station->drew = true;
	if (station->unframed)
		vfd_receiver_flush(&link->receiver);
	station->unframed = false;

	ret = vfd_chain_is_all(station) ? vfd_chain_reset(station) : start_module(station);
	trace_vfd_reset(station->dev, !!link->pacer.bus->set_reset, ret);
	station->restart = ret;
	if (ret && ret != -EINPROGRESS)
		wait_to_retry(link);
	if (ret)
		return;

	station->blank = !vfd_chain_is_all(station);
	station->suspect = false;
	station->raw_placed = false;
	station->animated = false;
	station->port_stale = true;
	station->last_change = station->last_change ?: ktime_get();
	vfd_refresh_postpone(station);

	station->done.reset = wanted->raw ? wanted->raw->asked.reset : wanted->asked.reset;
	vfd_count(station->requests, VFD_COUNT_RESETS, 1);
	vfd_requests_report(station->requests, &station->done);
	vfd_link_show_state(link);
}

/* Where it can, it does so in place, so that the dots which are right stay lit. */
static void repair(struct vfd_station *station)
{
	bool in_place = vfd_mend_is_whole(station->stream.model) && !station->blank;

	trace_vfd_repair(station->dev, in_place, station->animated);
	vfd_count(station->requests, VFD_COUNT_REPAIRS, 1);
	station->suspect = false;

	if (!in_place) {
		station->restart = true;
	} else if (!vfd_station_mend(station) && station->owner) {
		station->owner->ops->refresh(station->owner, 0, 1);
		station->repaint = true;
		station->painting = false;
	}
}

static void end_turn(struct vfd_station *station)
{
	if (station->painted && station->wanted.changes > station->changes) {
		vfd_count(station->requests, VFD_COUNT_FRAMES, 1);
		station->last_change = ktime_get();
	}
	station->changes = station->wanted.changes;
	station->painting = false;
	station->done.draw = station->turn;
}

static void paint(struct vfd_station *station)
{
	struct vfd_canvas *canvas = station->wanted.canvas;
	struct vfd_stream *stream = &station->stream;
	bool paid;

	if (station->suspect) {
		repair(station);
		return;
	}

	if (canvas != station->owner) {
		canvas->ops->take(canvas, station->blank);
		station->owner = canvas;
		station->blank = false;
		station->painting = false;
	}

	stream->plain = vfd_knob(station->requests, VFD_KNOB_PLAIN);
	paid = canvas->ops->paint(canvas, stream, !station->painting);
	station->painted = (station->painting && station->painted) || stream->batch.len;
	station->raw_placed &= !stream->batch.len;
	station->drew |= stream->batch.len > 0;
	station->painting = true;
	station->repaint = false;

	if (stream->batch.len && station->wanted.changes > station->changes)
		station->link->last_frame = ktime_get();
	else if (station->turn == station->done.draw)
		vfd_refresh_painted(station, stream->batch.ns);

	if (!vfd_link_send(station) && !station->suspect && paid)
		end_turn(station);
}

/* Sends one batch of raw commands or of a picture. */
static bool take_turn(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;

	if (vfd_chain_is_taken(station) || vfd_health_holds_back(station))
		return false;
	if (station->turn == station->done.draw && !station->painting)
		station->turn = wanted->asked.draw;

	if (vfd_writes_are_due(station)) {
		vfd_writes_send(station);
		return true;
	}
	if (wanted->passthrough)
		return false;

	if (station->suspect && !vfd_station_shows_raw(station)) {
		repair(station);
		return true;
	}
	if (!station->painting && !wanted->raw && vfd_refresh_step(station) && !station->repaint)
		return true;
	if (!station->painting && !station->repaint && station->turn == station->done.draw)
		return false;

	paint(station);
	return true;
}

static bool step(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool busy = false;

	if (station->asleep && wanted->suspended)
		return false;

	if (reset_is_due(station)) {
		reset(station);
		return true;
	}

	if (!wanted->passthrough && !station->unframed) {
		busy = vfd_light_step(station);
		if (!station->restart && !station->asleep)
			busy |= vfd_port_step(station);
		if (!station->restart && !station->asleep)
			busy |= vfd_health_step(station);
	}
	if (station->restart || wanted->suspended)
		return busy;

	return take_turn(station) || busy;
}

/* Sends a batch or so of each kind that is due. Returns false if there was nothing to do. */
bool vfd_station_step(struct vfd_station *station)
{
	vfd_requests_read(station->requests, &station->wanted);
	if (!step(station))
		return false;

	vfd_requests_report(station->requests, &station->done);
	return true;
}

/* When there will be something to do without a further request. */
ktime_t vfd_station_next(struct vfd_station *station)
{
	if (vfd_station_is_held(station))
		return KTIME_MAX;

	return min3(vfd_light_next(station), vfd_health_next(station), vfd_refresh_next(station));
}

/* Leaves the picture, and the modes that the next host will expect. */
void vfd_station_end(struct vfd_station *station)
{
	if (!station->done.reset || station->restart || station->wanted.passthrough ||
	    station->unframed || vfd_chain_is_all(station))
		return;

	vfd_session_end(&station->stream);
	vfd_link_send(station);
}
