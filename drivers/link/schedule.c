// SPDX-License-Identifier: GPL-2.0
/*
 * Decides what is sent next to one display. A step goes through this list:
 *
 *  1. A reset, if one is due. That ends the step.
 *  2. Brightness and power.
 *  3. The I/O port.
 *  4. A check of the module's health.
 *  5. One batch of the first of these that is due:
 *     a. raw commands;
 *     b. a repair;
 *     c. background refresh;
 *     d. painting.
 *
 * Requests reach the glass in the order in which they were made, except that
 * drawing is never queued: a frame shows the newest picture. A frame comes after
 * the raw commands written before it was asked for, and ends once every dot has
 * caught up with that moment. So neither side can starve the other.
 */

#include "link/internal.h"
#include "link/trace.h"
#include "proto/recovery.h"
#include "proto/session.h"

#define VFD_RETRY_MS	500

/* Resets the module if its pin is wired, and waits until its busy line says that it listens. */
static int vfd_await_module(struct vfd_station *station)
{
	struct vfd_pacer *pacer = &station->link->pacer;
	int ret;

	/*
	 * A module is busy while it starts, which an inverted line shows as ready, so that
	 * line gets stuck only afterwards. Test it before the reset repeats this. Filler
	 * must not end a raw command, though, which might be one that stores its bytes.
	 */
	if (station->link->fault == VFD_STATE_BUSY_STUCK && !station->link->raw_cut &&
	    pacer->bus->get_busy(pacer->bus))
		vfd_polarity_probe(station);

	ret = vfd_pacer_start_module(pacer);
	station->link->raw_cut = false;
	while (ret == -EBUSY) {
		if (vfd_polarity_probe(station))
			return 0;
		if (pacer->fault(pacer, VFD_STATE_BUSY_STUCK, 0))
			return -ETIMEDOUT;
		ret = vfd_wait_while_busy(pacer, ktime_add_ms(ktime_get(), VFD_GRACE_MS));
	}
	return ret;
}

/* Brings the module from any state to a blank display, by its reset pin if that is wired. */
static int vfd_start_module(struct vfd_station *station)
{
	const struct vfd_recovery_ops *recovery = station->stream.model->family->recovery;
	struct vfd_link *link = station->link;
	bool by_pin = link->pacer.bus->set_reset;
	int ret;

	link->sender = station;
	ret = vfd_await_module(station);
	if (!ret && vfd_session_end_setup(&station->stream))
		ret = vfd_send_batch(station);
	if (!ret && !by_pin && vfd_chain_needs_filler(station)) {
		if (recovery->before_filler)
			recovery->before_filler(&station->stream);
		ret = vfd_send_filler(station, vfd_filler_len(station->stream.model));
	}
	if (!ret && !by_pin && recovery->restart) {
		recovery->restart(&station->stream);
		ret = vfd_send_batch(station);
	}
	if (ret)
		return ret;

	/*
	 * Send brightness after the check: a module that was powered up during all
	 * this can pass the check, but has missed every earlier byte.
	 */
	vfd_session_start(&station->stream, by_pin);
	return vfd_send_batch(station) ?: vfd_health_start(station) ?: vfd_light_send(station);
}

/* A reset that a front end asked for waits for the raw commands written before it. */
static bool vfd_reset_is_due(const struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;

	if (station->needs & VFD_NEED_RESET)
		return true;
	if (wanted->raw)
		return wanted->raw->asked.reset > station->done.reset;
	return wanted->asked.reset > station->done.reset;
}

static void vfd_wait_to_retry(struct vfd_link *link)
{
	ktime_t now = ktime_get(), until = ktime_add_ms(now, VFD_RETRY_MS);

	if (link->fault == VFD_STATE_BUS_ERROR)
		until = max(until, vfd_retry_time(link->fault_began, now));
	vfd_wait_until(&link->pacer, until);
}

/* Starts the module again. If that fails, it pauses and leaves the reset due. */
static void vfd_reset(struct vfd_station *station)
{
	bool broadcast = vfd_chain_is_broadcast(station);
	struct vfd_link *link = station->link;
	bool was_unframed = station->unframed;
	int ret;

	vfd_station_reset_began(station);
	if (was_unframed)
		vfd_receiver_flush(&link->receiver);

	ret = broadcast ? vfd_chain_reset(station) : vfd_start_module(station);
	trace_vfd_reset(station->dev, !!link->pacer.bus->set_reset, ret);
	if (ret) {
		vfd_station_need(station, VFD_NEED_RESET);
		if (ret != -EINPROGRESS)
			vfd_wait_to_retry(link);
		return;
	}

	vfd_station_reset_done(station, !broadcast, ktime_get());
	vfd_count(station->requests, VFD_COUNT_RESETS, 1);
	vfd_requests_report(station->requests, &station->done);
	vfd_link_show_state(link);
}

/*
 * Puts right a module that may have lost bytes. If its power can be set without a
 * reset, then so can every other mode. The picture is then written over itself, and
 * the dots that are right stay lit.
 */
static void vfd_repair(struct vfd_station *station)
{
	bool in_place = station->stream.model->family->recovery->modes & BIT(VFD_MODE_LIT) &&
			station->content != VFD_CONTENT_BLANK;

	trace_vfd_repair(station->dev, in_place, station->animated);
	vfd_count(station->requests, VFD_COUNT_REPAIRS, 1);
	vfd_station_served(station, VFD_NEED_REPAIR);

	if (!in_place) {
		vfd_station_need(station, VFD_NEED_RESET);
	} else if (!vfd_send_modes(station) && station->owner) {
		station->owner->ops->refresh(station->owner, 0, 1);
		vfd_station_repaint(station);
	}
}

/*
 * A program may draw after a step has read the requests, and before it paints. That step
 * then sends the change, and leaves no bytes for the frame that the program asked for.
 */
static bool vfd_has_changed_by_now(struct vfd_station *station)
{
	struct vfd_wanted wanted;

	vfd_requests_read(station->requests, &wanted);
	return wanted.changes > station->changes;
}

/* Sends one batch of a frame, and ends the frame if the glass has caught up. */
static void vfd_paint(struct vfd_station *station)
{
	bool changed = station->wanted.changes > station->changes;
	struct vfd_canvas *canvas = station->wanted.canvas;
	struct vfd_stream *stream = &station->stream;
	bool caught_up;

	if (canvas != station->owner) {
		canvas->ops->take(canvas, station->content == VFD_CONTENT_BLANK);
		vfd_station_canvas_took(station, canvas);
	}

	stream->plain = vfd_knob(station->requests, VFD_KNOB_PLAIN);
	caught_up = canvas->ops->paint(canvas, stream, !vfd_station_is_painting(station));
	vfd_station_painted(station, stream->batch.len);

	if (stream->batch.len && changed)
		station->link->last_frame = ktime_get();
	else if (station->frame_seq == station->done.draw)
		vfd_refresh_painted(station, stream->batch.ns);

	if (vfd_send_batch(station) || station->needs & VFD_NEED_REPAIR || !caught_up)
		return;

	if (station->frame == VFD_FRAME_SENDING) {
		vfd_count(station->requests, VFD_COUNT_FRAMES, changed);
		if (vfd_has_changed_by_now(station))
			station->last_change = ktime_get();
	}
	vfd_station_frame_done(station);
}

/* Returns whether a reset has to undo what raw commands did, before the driver draws. */
static bool vfd_must_reset_to_draw(const struct vfd_station *station)
{
	const struct vfd_recovery_ops *recovery = station->stream.model->family->recovery;

	return (station->link->pacer.bus->set_reset || recovery->restart) &&
	       recovery->wants_reset && recovery->wants_reset(&station->stream);
}

/* Point 5 of the list above. */
static bool vfd_content_step(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool needs_repair = station->needs & VFD_NEED_REPAIR;
	bool painting = vfd_station_is_painting(station);

	if (vfd_chain_is_taken(station) || vfd_health_holds_back(station))
		return false;
	if (station->frame_seq == station->done.draw && !painting)
		vfd_station_frame_asked(station);

	if (vfd_raw_step(station))
		return true;
	if (wanted->passthrough)
		return false;

	/* A repair would wipe raw output, so there it waits for the next frame. */
	if (!needs_repair || station->content == VFD_CONTENT_UNKNOWN) {
		if (!painting && !wanted->raw && vfd_refresh_step(station) &&
		    station->frame != VFD_FRAME_DUE)
			return true;
		if (station->frame == VFD_FRAME_IDLE && station->frame_seq == station->done.draw)
			return false;
	}

	if (vfd_must_reset_to_draw(station))
		vfd_station_need(station, VFD_NEED_RESET);
	else if (station->needs & VFD_NEED_REPAIR)
		vfd_repair(station);
	else
		vfd_paint(station);
	return true;
}

static bool vfd_run_step(struct vfd_station *station)
{
	const struct vfd_wanted *wanted = &station->wanted;
	bool busy = false;

	if (station->asleep && wanted->suspended)
		return false;

	if (vfd_reset_is_due(station)) {
		vfd_reset(station);
		return true;
	}

	/* Each of these can fail, and so make a reset due. */
	if (!wanted->passthrough && !station->unframed) {
		busy = vfd_light_step(station);
		if (!(station->needs & VFD_NEED_RESET) && !station->asleep)
			busy |= vfd_port_step(station);
		if (!(station->needs & VFD_NEED_RESET) && !station->asleep)
			busy |= vfd_health_step(station);
	}
	if (station->needs & VFD_NEED_RESET || wanted->suspended)
		return busy;

	return vfd_content_step(station) || busy;
}

/* Reads the requests, takes one step of the list above, and reports what is done. */
bool vfd_schedule_step(struct vfd_station *station)
{
	vfd_requests_read(station->requests, &station->wanted);
	if (!vfd_run_step(station))
		return false;

	vfd_requests_report(station->requests, &station->done);
	return true;
}

ktime_t vfd_schedule_next(struct vfd_station *station)
{
	if (vfd_station_is_held(station))
		return KTIME_MAX;

	return min3(vfd_light_next(station), vfd_health_next(station), vfd_refresh_next(station));
}

/* Sends the last bytes: the picture stays, in the modes that the next host will expect. */
void vfd_schedule_end(struct vfd_station *station)
{
	if (!station->done.reset || station->needs & VFD_NEED_RESET ||
	    station->wanted.passthrough || station->unframed || vfd_chain_is_broadcast(station))
		return;

	vfd_session_end(&station->stream);
	vfd_send_batch(station);
}
