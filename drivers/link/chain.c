// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the stations of a chain in step: several modules on one wire, each with an address.
 *
 * Each member has its own modes and glass, but the selected address is the wire's.
 * The broadcast station has address 0 and writes to all members at once. Its modes
 * are those that they have in common, and what it draws replaces their pictures.
 */

#include "link/internal.h"

bool vfd_chain_is_broadcast(const struct vfd_station *station)
{
	return station->link->nr_stations > 1 && !station->stream.address;
}

/*
 * Returns whether a reset of this station has to begin with filler. Filler reaches
 * whichever member is in the middle of a command, so at the first start one run does
 * for all.
 */
bool vfd_chain_needs_filler(const struct vfd_station *station)
{
	if (!station->done.reset)
		return station == station->link->stations;

	/* A wrong echo has been answered with filler already. */
	return !(station->needs & VFD_NEED_RESET) || station->link->config->check != VFD_CHECK_ECHO;
}

/* Returns whether this station has to wait, because a frame for all members is being sent. */
bool vfd_chain_is_taken(const struct vfd_station *station)
{
	const struct vfd_station *last = &station->link->stations[station->link->nr_stations - 1];

	return station != last && vfd_chain_is_broadcast(last) && vfd_station_is_painting(last) &&
	       !last->wanted.suspended;
}

static void vfd_copy_mode(struct vfd_modes *to, const struct vfd_modes *from, enum vfd_mode mode)
{
	vfd_mode_set(to, mode, from->value[mode]);
	to->invalid |= from->invalid & BIT(mode);
}

/*
 * Gives the broadcast station the modes that all members share, and marks the others
 * invalid. Power is left out, as it makes no difference to what is drawn.
 */
static void vfd_chain_merge_modes(struct vfd_station *broadcast)
{
	struct vfd_modes *modes = &broadcast->stream.modes;
	struct vfd_station *member = broadcast->link->stations;
	enum vfd_mode mode;

	*modes = member->stream.modes;
	for (; member < broadcast; member++) {
		modes->invalid |= member->stream.modes.invalid;
		broadcast->stream.foreign_modes |= member->stream.foreign_modes;

		for (mode = VFD_MODE_NONE; mode < VFD_NR_MODES; mode++)
			if (mode != VFD_MODE_LIT && mode != VFD_MODE_ADDRESS &&
			    member->stream.modes.value[mode] != modes->value[mode])
				modes->invalid |= BIT(mode);
	}
	modes->value[VFD_MODE_LIT] = !broadcast->link->broadcast_dark;
	broadcast->stream.cursor_lost = true;
	broadcast->stream.foreign_modes |= modes->invalid & ~BIT(VFD_MODE_ADDRESS);
}

/* Before a station's step, tells it what the other stations have changed on the wire. */
void vfd_chain_enter(struct vfd_station *station)
{
	struct vfd_station *sender = station->link->sender;

	station->sent = false;
	station->stream.light_set = 0;
	if (station == sender)
		return;

	if (vfd_chain_is_broadcast(station))
		vfd_chain_merge_modes(station);
	vfd_copy_mode(&station->stream.modes, &sender->stream.modes, VFD_MODE_ADDRESS);
}

/*
 * Notes that a broadcast has drawn on a member. A frame of the member's that is older
 * than the broadcast counts as done, whether or not it was sent.
 */
static void vfd_chain_draw_over(struct vfd_station *member, const struct vfd_station *broadcast)
{
	vfd_station_overdrawn(member);

	vfd_requests_read(member->requests, &member->wanted);
	if (member->wanted.drawn_at > broadcast->wanted.drawn_at)
		return;

	vfd_station_frame_asked(member);
	vfd_station_frame_done(member);
	vfd_requests_report(member->requests, &member->done);
}

/* Gives a member the modes and the picture that the broadcast station has just sent. */
static void vfd_chain_follow(struct vfd_station *member, const struct vfd_station *broadcast)
{
	struct vfd_modes *modes = &member->stream.modes, before = *modes;

	*modes = broadcast->stream.modes;
	member->stream.foreign_modes = true;
	member->stream.cursor_lost = true;

	/* A reset lights every member. A toggle switches each the other way. */
	if (!(broadcast->stream.light_set & BIT(VFD_MODE_LIT)) &&
	    !(broadcast->stream.modes.invalid & BIT(VFD_MODE_LIT)))
		vfd_copy_mode(modes, &before, VFD_MODE_LIT);
	else if (broadcast->stream.foreign_modes &&
		 before.value[VFD_MODE_LIT] == broadcast->link->broadcast_dark)
		modes->invalid |= BIT(VFD_MODE_LIT);
	if (modes->value[VFD_MODE_LIT] != before.value[VFD_MODE_LIT])
		vfd_station_need(member, VFD_NEED_LIGHT);

	if (broadcast->drew)
		vfd_chain_draw_over(member, broadcast);
	member->raw_placed |= broadcast->raw_placed;
}

/* After a station's step, tells the other stations what it has changed on their modules. */
void vfd_chain_leave(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_station *broadcast = &link->stations[link->nr_stations - 1];
	struct vfd_station *member;

	if (station->sent && vfd_chain_is_broadcast(broadcast)) {
		if (station == broadcast) {
			for (member = link->stations; member < broadcast; member++)
				vfd_chain_follow(member, broadcast);
		} else if (station->drew) {
			vfd_station_lost_owner(broadcast);
		}
	}
	station->drew = false;
}

/*
 * Resets all members for the broadcast station; at the first start they do that
 * themselves. Returns -EINPROGRESS until they have started again, and then 0.
 */
int vfd_chain_reset(struct vfd_station *broadcast)
{
	struct vfd_link *link = broadcast->link;
	struct vfd_station *member;
	bool waiting = false;

	for (member = link->stations; member < broadcast; member++) {
		if (broadcast->done.reset && !link->broadcast_resetting)
			vfd_station_need(member, VFD_NEED_RESET);
		waiting |= member->needs & VFD_NEED_RESET;
	}
	link->broadcast_resetting = waiting;
	return waiting ? -EINPROGRESS : 0;
}

/*
 * Switches all members on or off, and returns true once they are. Power may be a
 * toggle, so each is switched by its own station.
 */
bool vfd_chain_light(struct vfd_station *broadcast, bool lit)
{
	struct vfd_link *link = broadcast->link;
	struct vfd_station *member;
	bool done = true;

	for (member = link->stations; member < broadcast; member++) {
		if (link->broadcast_dark == lit)
			vfd_station_need(member, VFD_NEED_LIGHT);
		done &= !(member->needs & VFD_NEED_LIGHT) || member->asleep;
	}
	link->broadcast_dark = !lit;
	return done;
}
