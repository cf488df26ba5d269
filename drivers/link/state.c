// SPDX-License-Identifier: GPL-2.0
/* The events that change a station's state. Nothing here does I/O, sleeps or reads the clock. */

#include "link/state.h"
#include "proto/recovery.h"

/* Notes work that the driver has to do on its own account. */
void vfd_station_need(struct vfd_station *station, unsigned int needs)
{
	station->needs |= needs;
}

/* Notes that such work has been done, or taken in hand. */
void vfd_station_served(struct vfd_station *station, unsigned int needs)
{
	station->needs &= ~needs;
}

/* Asks for the canvas again, so that those who wait for the link also wait for its repaint. */
static void vfd_station_ask_redraw(struct vfd_station *station)
{
	if (station->owner)
		vfd_request_redraw(station->requests, station->owner);
}

/* Has everything sent again, because the module may have lost bytes or its power. */
void vfd_station_invalidate(struct vfd_station *station)
{
	station->needs |= VFD_NEED_REPAIR | VFD_NEED_LIGHT | VFD_NEED_PORT;
	vfd_station_ask_redraw(station);
	vfd_recovery_invalidate(&station->stream);
}

/* Forgets what the glass shows. A frame that has begun goes on, and takes the glass back. */
void vfd_station_lost_owner(struct vfd_station *station)
{
	station->content = VFD_CONTENT_UNKNOWN;
	station->owner = NULL;
	if (station->frame == VFD_FRAME_DUE)
		station->frame = VFD_FRAME_IDLE;
}

/* Forgets what the glass shows and drops the present frame, because something drew over it. */
void vfd_station_overdrawn(struct vfd_station *station)
{
	vfd_station_lost_owner(station);
	station->frame = VFD_FRAME_IDLE;
}

/*
 * Notes that the module is about to be started again. If no front end asked for that,
 * the repaint is asked for here, so that nobody sees the link ready without it.
 */
void vfd_station_reset_began(struct vfd_station *station)
{
	if (station->needs & VFD_NEED_RESET)
		vfd_station_ask_redraw(station);

	vfd_station_overdrawn(station);
	station->unframed = false;
	station->drew = true;
}

/* Notes that the module has started. That answers every reset asked before the next raw command. */
void vfd_station_reset_done(struct vfd_station *station, bool blank, ktime_t now)
{
	const struct vfd_wanted *wanted = &station->wanted;

	station->content = blank ? VFD_CONTENT_BLANK : VFD_CONTENT_UNKNOWN;
	station->needs &= ~(VFD_NEED_RESET | VFD_NEED_REPAIR);
	station->needs |= VFD_NEED_PORT;
	station->raw_placed = false;
	station->animated = false;
	station->refresh.phase = VFD_REFRESH_IDLE;
	station->refresh.began = now;
	if (!station->last_change)
		station->last_change = now;

	station->done.reset = wanted->raw ? wanted->raw->asked.reset : wanted->asked.reset;
}

/* Notes what a raw command, or bytes that are passed through, will do to the module. */
void vfd_station_raw_added(struct vfd_station *station, const struct vfd_raw_command *raw)
{
	if (!raw->command) {
		vfd_station_overdrawn(station);
		station->unframed = true;
		return;
	}

	if (raw->command->flags & VFD_CMD_DRAWS) {
		vfd_station_overdrawn(station);
		station->drew = true;
	}
	station->animated |= raw->command->flags & VFD_CMD_ANIMATES;
	station->raw_placed |= !raw->sets_light && !(raw->command->flags & VFD_CMD_REPLIES);
}

/* Ends a sleep, in which the module may have lost power. It is reset unless it shows raw output. */
void vfd_station_woke(struct vfd_station *station)
{
	station->asleep = false;
	vfd_station_invalidate(station);
	if (station->content != VFD_CONTENT_UNKNOWN)
		station->needs |= VFD_NEED_RESET;
}

/* Gives the glass to another canvas, which starts with a new frame. */
void vfd_station_canvas_took(struct vfd_station *station, struct vfd_canvas *canvas)
{
	station->content = VFD_CONTENT_CANVAS;
	station->owner = canvas;
	station->frame = VFD_FRAME_IDLE;
}

/* Makes a new frame due, for the parts that the owner was just told to send again. */
void vfd_station_repaint(struct vfd_station *station)
{
	station->frame = VFD_FRAME_DUE;
}

/* Makes the coming frame the answer to every draw request so far. */
void vfd_station_frame_asked(struct vfd_station *station)
{
	station->frame_seq = station->wanted.asked.draw;
	station->frame_changes = station->wanted.changes;
}

/* Notes that the owner has painted one batch, which may be empty. */
void vfd_station_painted(struct vfd_station *station, bool any_bytes)
{
	if (any_bytes) {
		station->frame = VFD_FRAME_SENDING;
		station->raw_placed = false;
		station->drew = true;
	} else if (station->frame != VFD_FRAME_SENDING) {
		station->frame = VFD_FRAME_BEGUN;
	}
}

/* Ends the frame, which answers every draw request up to &vfd_station.frame_seq. */
void vfd_station_frame_done(struct vfd_station *station)
{
	station->frame = VFD_FRAME_IDLE;
	station->changes = station->frame_changes;
	station->done.draw = station->frame_seq;
}

/* Starts a round of refresh, or starts it over. */
void vfd_refresh_round_began(struct vfd_refresh *refresh)
{
	refresh->phase = VFD_REFRESH_MODES;
	refresh->part = 0;
}

void vfd_refresh_modes_sent(struct vfd_refresh *refresh)
{
	refresh->phase = VFD_REFRESH_GLASS;
}

/* Moves on to the next part of the glass, to the modes before that, or to the round's end. */
void vfd_refresh_part_done(struct vfd_refresh *refresh, bool last, bool modes_next)
{
	refresh->part++;
	if (last)
		refresh->phase = VFD_REFRESH_IDLE;
	else if (modes_next)
		refresh->phase = VFD_REFRESH_MODES;
}

/* Notes whether the latest check was answered. */
void vfd_health_checked(struct vfd_health *health, bool answered)
{
	health->failures = answered ? 0 : health->failures + 1;

	if (answered)
		health->contact = VFD_CONTACT_GOOD;
	else if (health->contact == VFD_CONTACT_GOOD)
		health->contact = VFD_CONTACT_LOST;
	else if (health->contact == VFD_CONTACT_UNTRIED)
		health->contact = VFD_CONTACT_NONE;
}
