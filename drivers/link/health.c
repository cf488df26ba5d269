// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out from a module's replies whether it got what was sent: by the checksum
 * of a K6 module, or the echo of a sign. If not, it brings the module back in
 * step, and leaves the repair to the station.
 */

#include <linux/device.h>

#include "link/link.h"
#include "link/trace.h"
#include "proto/mend.h"

/* A silent module is tried this often, even with background checks off. */
#define VFD_SILENT_RETRY_MS	500

#define VFD_ECHO_HASTE_MS	250U

/*
 * The first tries, which have the link to themselves, bring enough filler for any
 * faked command. Later ones leave it to drawing: only a few have a whole run.
 */
#define VFD_FILLER_TRIES	8
#define VFD_FILLER_EVERY	4
#define VFD_SHORT_FILLER	16

static bool has_replies(const struct vfd_station *station)
{
	return station->link->config->settings.flags & VFD_SET_REPLIES;
}

static void set_silent(struct vfd_station *station, bool silent)
{
	struct vfd_health *health = &station->link->health;

	health->has_answered |= !silent;
	health->tries = silent ? health->tries + 1 : 0;
	if (health->silent == silent)
		return;

	if (silent) {
		dev_err_ratelimited(station->dev,
				    "no replies come: check the module's power, its settings and the wire back\n");
		vfd_count(station->requests, VFD_COUNT_FAULTS, 1);
		trace_vfd_fault(station->dev, VFD_STATE_NO_ANSWER, -ETIMEDOUT);
	} else {
		dev_info_ratelimited(station->dev, "replies come again\n");
	}
	health->silent = silent;
	vfd_link_show_state(station->link);
}

static struct vfd_sum add_sums(struct vfd_sum a, struct vfd_sum b)
{
	return (struct vfd_sum){ a.wire + b.wire, a.decoded + b.decoded };
}

/*
 * A checksum request has just gone out. It clears the sum, as a loss of power
 * does, so a command follows that changes nothing but the sum.
 */
static int expect_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	struct vfd_stream *stream = &station->stream;

	health->own = stream->own_sum;
	health->raw = stream->raw_sum;
	stream->own_sum = (struct vfd_sum){ };
	stream->raw_sum = (struct vfd_sum){ };
	vfd_receiver_expect_sum(&station->link->receiver, add_sums(health->own, health->raw));

	stream->modes.unsure |= BIT(VFD_MODE_HEX);
	vfd_stream_set_mode(stream, VFD_MODE_HEX, stream->modes.value[VFD_MODE_HEX]);
	return vfd_link_send(station);
}

static int ask_for_sum(struct vfd_station *station)
{
	vfd_ask(&station->stream, VFD_REPLY_SUM);
	return vfd_link_send(station) ?: expect_sum(station);
}

/* Returns 0 if the checksum is right, -EBADMSG if it is wrong, or -ETIMEDOUT. */
static int judge_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	struct vfd_sum expected = add_sums(health->own, health->raw);
	int sum = vfd_receiver_wait(&station->link->receiver);
	struct vfd_stream *stream = &station->stream;
	bool right = sum == expected.wire || sum == expected.decoded;

	trace_vfd_check(station->dev, health->decoded ? expected.decoded : expected.wire, sum);
	if (sum < 0) {
		stream->own_sum = add_sums(stream->own_sum, health->own);
		stream->raw_sum = add_sums(stream->raw_sum, health->raw);
		return sum;
	}

	if (right && expected.wire != expected.decoded)
		health->decoded = sum == expected.decoded;
	health->raw_total += sum - (health->decoded ? health->own.decoded : health->own.wire);
	return right ? 0 : -EBADMSG;
}

/*
 * The first checksum may be anything. The second is known, and is neither 00h
 * nor FFh, which is what SPI and I2C read from a module that has nothing to say.
 */
static bool is_in_step(struct vfd_station *station)
{
	vfd_receiver_flush(&station->link->receiver);

	return !ask_for_sum(station) && judge_sum(station) != -ETIMEDOUT &&
	       !ask_for_sum(station) && !judge_sum(station);
}

static void recover(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_health *health = &link->health;
	bool in_step = is_in_step(station);
	size_t filler = VFD_SHORT_FILLER;

	if (!in_step && !health->silent && link->pacer.bus->set_reset &&
	    !vfd_station_shows_raw(station))
		station->restart = true;
	if (station->restart)
		return;

	if (!in_step) {
		if (health->tries < VFD_FILLER_TRIES || !(health->tries % VFD_FILLER_EVERY))
			filler = vfd_filler_len(station->stream.model);
		if (vfd_station_fill(station, filler))
			return;
		in_step = is_in_step(station);
	}

	if (in_step)
		vfd_station_doubt(station);
	set_silent(station, !in_step);
}

static void count_check(struct vfd_station *station, bool right)
{
	vfd_count(station->requests, VFD_COUNT_CHECKS, 1);
	vfd_count(station->requests, VFD_COUNT_MISMATCHES, !right);
}

/* Waits for the verdict of a check that is under way, so that another question can be put. */
void vfd_health_settle(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	bool right;

	if (!health->checking)
		return;

	health->checking = false;
	right = !judge_sum(station);
	count_check(station, right);
	if (!right)
		recover(station);
}

/* A raw writer's request has just gone out. Returns its answer, or -ETIMEDOUT. */
int vfd_health_raw_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	int ret;
	u8 sum;

	expect_sum(station);
	ret = judge_sum(station);
	count_check(station, !ret);

	sum = health->raw_total;
	if (ret && !station->restart)
		recover(station);
	health->raw_total = 0;
	return ret == -ETIMEDOUT ? ret : sum;
}

/* The command last added to the batch clears the module's checksum. */
void vfd_health_clear_sum(struct vfd_station *station)
{
	station->stream.own_sum = (struct vfd_sum){ };
	station->stream.raw_sum = (struct vfd_sum){ };
	station->link->health.raw_total = 0;
}

/*
 * Sends something to echo. A loss of power between two of these goes unseen, so
 * the sign also leaves scroll mode, which that would toggle.
 */
static void probe_idle_line(struct vfd_station *station)
{
	struct vfd_stream *stream = &station->stream;

	stream->modes.unsure |= BIT(VFD_MODE_ADDRESS);
	vfd_stream_set_mode(stream, VFD_MODE_ADDRESS, stream->modes.value[VFD_MODE_ADDRESS]);
	if (!stream->raw && !stream->modes.value[VFD_MODE_TERMINAL])
		vfd_stream_set_mode(stream, VFD_MODE_SCROLL, false);
	vfd_link_send(station);
}

/* Any sign on the line may have been hit, or woken by a garbled address. */
static void check_echo(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_receiver *receiver = &link->receiver;
	bool was_heard = receiver->heard;
	enum vfd_echo echo = vfd_receiver_echo(receiver);
	struct vfd_station *other;

	trace_vfd_check(station->dev, VFD_ECHO_RIGHT, echo);
	count_check(station, echo == VFD_ECHO_RIGHT);

	if (echo == VFD_ECHO_ABSENT) {
		set_silent(station, true);
	} else if (echo == VFD_ECHO_WRONG || (link->health.silent && was_heard)) {
		if (vfd_station_fill(station, vfd_filler_len(station->stream.model)))
			return;
		vfd_for_each_station(other, link)
			vfd_station_doubt(other);
		set_silent(station, false);
	}

	/* A raw writer may be filling its loop. */
	if (receiver->last_sent <= link->health.last_check &&
	    (link->health.silent || !station->raw_placed))
		probe_idle_line(station);
}

/* The module has just been started. */
int vfd_health_start(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	bool in_step;

	link->health.last_check = ktime_get();
	link->health.checking = false;
	if (!has_replies(station) || !vfd_has_checksum(station->stream.model))
		return 0;

	station->restart = false;
	in_step = is_in_step(station);

	/* A host that is still booting can be slow to pass a reply on. */
	if (!in_step && !station->restart)
		in_step = is_in_step(station);
	if (station->restart)
		return -EIO;

	link->health.raw_total = 0;
	set_silent(station, !in_step);
	return 0;
}

/*
 * A K6 module that has just fallen silent has probably lost its power, and would
 * take a picture for commands when that returns. If it stays so, the wire back may
 * be what broke, so drawing goes on.
 */
bool vfd_health_holds_back(const struct vfd_station *station)
{
	const struct vfd_health *health = &station->link->health;

	return health->silent && health->has_answered && health->tries <= VFD_FILLER_TRIES &&
	       vfd_has_checksum(station->stream.model) && vfd_health_next(station) != KTIME_MAX;
}

/* A line of signs is checked once, by whichever of them has it. */
ktime_t vfd_health_next(const struct vfd_station *station)
{
	u32 interval_ms = vfd_knob(station->requests, VFD_KNOB_REFRESH_MS);
	const struct vfd_link *link = station->link;

	if (!has_replies(station) || station != link->sender || vfd_station_is_held(station))
		return KTIME_MAX;
	if (link->health.checking)
		return link->receiver.awaited ? link->receiver.deadline : 0;

	if (link->health.silent)
		interval_ms = VFD_SILENT_RETRY_MS;

	/* An echo that is wrong, or that comes after a silence, needs no further evidence. */
	if (link->receiver.heard && (link->receiver.garbled || link->health.silent))
		interval_ms = min(interval_ms, VFD_ECHO_HASTE_MS);

	/* Any byte would end a K6 module's self-test. */
	if (!interval_ms || (vfd_has_checksum(station->stream.model) &&
			     station->stream.modes.value[VFD_MODE_RUNNING]))
		return KTIME_MAX;
	return ktime_add_ms(link->health.last_check, interval_ms);
}

/* A checksum's reply is not waited for: frames go on meanwhile. */
bool vfd_health_step(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	ktime_t began = ktime_get();

	if (began < vfd_health_next(station))
		return false;

	if (health->checking) {
		vfd_health_settle(station);
		return true;
	}

	if (!vfd_has_checksum(station->stream.model))
		check_echo(station);
	else if (health->silent)
		recover(station);
	else
		health->checking = !ask_for_sum(station);

	health->last_check = ktime_get();
	if (health->checking)
		vfd_refresh_charge(station, health->last_check - began);
	return true;
}
