// SPDX-License-Identifier: GPL-2.0
/*
 * What the signs on one line have to know of each other.
 *
 * Each has its own modes and glass, but the selected address is the line's. The
 * station with address 0, which comes last, writes to all the others: its modes
 * are those that they have in common, and what it draws replaces their pictures.
 */

#include "link/chain.h"
#include "link/link.h"

bool vfd_chain_is_all(const struct vfd_station *station)
{
	return station->link->nr_stations > 1 && !station->stream.address;
}

/* Filler reaches whichever sign is in the middle of a command, so one run does for all. */
bool vfd_chain_needs_filler(const struct vfd_station *station)
{
	const struct vfd_config *config = station->link->config;

	if (!station->done.reset)
		return station == station->link->stations;

	/* A wrong echo has been answered with filler already. */
	return !station->restart || !(config->settings.flags & VFD_SET_REPLIES) ||
	       vfd_has_checksum(&config->model);
}

/* A picture for all is finished before any one sign is drawn on. */
bool vfd_chain_is_taken(const struct vfd_station *station)
{
	const struct vfd_station *all = &station->link->stations[station->link->nr_stations - 1];

	return station != all && vfd_chain_is_all(all) && all->painting && !all->wanted.suspended;
}

static void copy_mode(struct vfd_modes *to, const struct vfd_modes *from, enum vfd_mode mode)
{
	vfd_mode_set(to, mode, from->value[mode]);
	to->unsure |= from->unsure & BIT(mode);
}

/* Whether a sign is lit makes no difference to what is drawn on it. */
static void merge_modes(struct vfd_station *all)
{
	struct vfd_modes *modes = &all->stream.modes;
	struct vfd_station *sign = all->link->stations;
	enum vfd_mode mode;

	*modes = sign->stream.modes;
	for (; sign < all; sign++) {
		modes->unsure |= sign->stream.modes.unsure;
		all->stream.raw |= sign->stream.raw;

		for (mode = VFD_MODE_NONE; mode < VFD_NR_MODES; mode++)
			if (mode != VFD_MODE_LIT && mode != VFD_MODE_ADDRESS &&
			    sign->stream.modes.value[mode] != modes->value[mode])
				modes->unsure |= BIT(mode);
	}
	modes->value[VFD_MODE_LIT] = !all->link->all_dark;
	all->stream.strayed = true;
	all->stream.raw |= modes->unsure & ~BIT(VFD_MODE_ADDRESS);
}

/* Before a station's step. */
void vfd_chain_enter(struct vfd_station *station)
{
	struct vfd_station *sender = station->link->sender;

	station->sent = false;
	station->stream.light_set = 0;
	if (station == sender)
		return;

	if (vfd_chain_is_all(station))
		merge_modes(station);
	copy_mode(&station->stream.modes, &sender->stream.modes, VFD_MODE_ADDRESS);
}

/* A picture that the sign was given before has been drawn over, whether or not it was sent. */
static void draw_over(struct vfd_station *sign, const struct vfd_station *all)
{
	vfd_station_lose_glass(sign);
	sign->painting = false;

	vfd_requests_read(sign->requests, &sign->wanted);
	if (sign->wanted.drawn_at > all->wanted.drawn_at)
		return;

	sign->turn = sign->wanted.asked.draw;
	sign->done.draw = sign->turn;
	sign->changes = sign->wanted.changes;
	vfd_requests_report(sign->requests, &sign->done);
}

static void follow_all(struct vfd_station *sign, const struct vfd_station *all)
{
	struct vfd_modes before = sign->stream.modes;

	sign->stream.modes = all->stream.modes;
	sign->stream.raw = true;
	sign->stream.strayed = true;

	/* A reset lights every sign. A toggle turns each the other way. */
	if (!(all->stream.light_set & BIT(VFD_MODE_LIT)) &&
	    !(all->stream.modes.unsure & BIT(VFD_MODE_LIT)))
		copy_mode(&sign->stream.modes, &before, VFD_MODE_LIT);
	else if (all->stream.raw && before.value[VFD_MODE_LIT] == all->link->all_dark)
		sign->stream.modes.unsure |= BIT(VFD_MODE_LIT);
	sign->light_stale |= sign->stream.modes.value[VFD_MODE_LIT] != before.value[VFD_MODE_LIT];

	if (all->drew)
		draw_over(sign, all);
	sign->raw_placed |= all->raw_placed;
}

/* After a station's step. */
void vfd_chain_leave(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_station *all = &link->stations[link->nr_stations - 1];
	struct vfd_station *sign;

	if (station->sent && vfd_chain_is_all(all)) {
		if (station == all) {
			for (sign = link->stations; sign < all; sign++)
				follow_all(sign, all);
		} else if (station->drew) {
			vfd_station_lose_glass(all);
		}
	}
	station->drew = false;
}

/*
 * The signs start themselves, so only a later reset of all has anything to do.
 * Returns -EINPROGRESS until they have started again.
 */
int vfd_chain_reset(struct vfd_station *all)
{
	struct vfd_link *link = all->link;
	struct vfd_station *sign;
	bool waiting = false;

	for (sign = link->stations; sign < all; sign++) {
		sign->restart |= all->done.reset && !link->all_resetting;
		waiting |= sign->restart;
	}
	link->all_resetting = waiting;
	return waiting ? -EINPROGRESS : 0;
}

/* Power can only be toggled, so each sign is switched singly. Returns true once all are. */
bool vfd_chain_light(struct vfd_station *all, bool lit)
{
	struct vfd_link *link = all->link;
	struct vfd_station *sign;
	bool done = true;

	for (sign = link->stations; sign < all; sign++) {
		sign->light_stale |= link->all_dark == lit;
		done &= !sign->light_stale || sign->asleep;
	}
	link->all_dark = !lit;
	return done;
}
