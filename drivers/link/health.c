// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out from a module's replies whether it got what was sent: by its checksum
 * or by its echo. If it did not, this brings it back to the start of a command, and
 * leaves the repair of the glass to the schedule.
 */

#include <linux/device.h>

#include "link/internal.h"
#include "link/trace.h"
#include "proto/recovery.h"

/* A silent module is tried this often, even with background checks off. */
#define VFD_SILENT_RETRY_MS	500

/* How soon an echo that is already known to be wrong is acted on. */
#define VFD_ECHO_HASTE_MS	250U

/*
 * The first tries to reach a silent module have the link to themselves, and between
 * them send enough filler for any faked command. After those, drawing goes on, so only
 * every fourth try sends a whole run of filler, and the others a short one.
 */
#define VFD_FILLER_TRIES	8
#define VFD_FILLER_EVERY	4
#define VFD_SHORT_FILLER	16

/* Records whether the module answers, and reports it when that changes. */
static void vfd_health_set_silent(struct vfd_station *station, bool silent)
{
	bool was_silent = vfd_health_is_silent(&station->link->health);

	vfd_health_checked(&station->link->health, !silent);
	if (silent == was_silent)
		return;

	if (silent) {
		dev_err_ratelimited(station->dev,
				    "no replies come: check the module's power, its settings and the wire back\n");
		vfd_count(station->requests, VFD_COUNT_FAULTS, 1);
		trace_vfd_fault(station->dev, VFD_STATE_NO_ANSWER, -ETIMEDOUT);
	} else {
		dev_info_ratelimited(station->dev, "replies come again\n");
	}
	vfd_link_show_state(station->link);
}

static struct vfd_sum vfd_sum_add(struct vfd_sum a, struct vfd_sum b)
{
	return (struct vfd_sum){ a.wire + b.wire, a.decoded + b.decoded };
}

/*
 * Tells the receiver what the checksum that has just been asked for should be, and
 * starts the next sum.
 */
static int vfd_expect_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	struct vfd_stream *stream = &station->stream;

	health->own = stream->own_sum;
	health->raw = stream->raw_sum;
	stream->own_sum = (struct vfd_sum){ };
	stream->raw_sum = (struct vfd_sum){ };
	vfd_receiver_expect_sum(&station->link->receiver, vfd_sum_add(health->own, health->raw));

	stream->model->family->recovery->keep_alive(stream);
	return vfd_send_batch(station);
}

static int vfd_ask_for_sum(struct vfd_station *station)
{
	station->stream.model->family->replies->ask(&station->stream, VFD_REPLY_SUM);
	return vfd_send_batch(station) ?: vfd_expect_sum(station);
}

/* Waits for the checksum. Returns 0 if it is right, -EBADMSG if it is wrong, or -ETIMEDOUT. */
static int vfd_judge_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	struct vfd_sum expected = vfd_sum_add(health->own, health->raw);
	int sum = vfd_receiver_wait(&station->link->receiver);
	struct vfd_stream *stream = &station->stream;
	bool right = sum == expected.wire || sum == expected.decoded;

	trace_vfd_check(station->dev, health->decoded ? expected.decoded : expected.wire, sum);
	if (sum < 0) {
		stream->own_sum = vfd_sum_add(stream->own_sum, health->own);
		stream->raw_sum = vfd_sum_add(stream->raw_sum, health->raw);
		return sum;
	}

	if (right && expected.wire != expected.decoded)
		health->decoded = sum == expected.decoded;
	health->raw_total += sum - (health->decoded ? health->own.decoded : health->own.wire);
	return right ? 0 : -EBADMSG;
}

/*
 * Returns whether the module takes commands, by asking for two checksums. The first may
 * be anything. The second is known, and is neither 00h nor FFh, which is what SPI and
 * I2C read from a module that has nothing to say.
 */
static bool vfd_is_in_step(struct vfd_station *station)
{
	vfd_receiver_flush(&station->link->receiver);

	return !vfd_ask_for_sum(station) && vfd_judge_sum(station) != -ETIMEDOUT &&
	       !vfd_ask_for_sum(station) && !vfd_judge_sum(station);
}

/*
 * Brings the module back in step after a wrong or missing checksum: by the reset pin if
 * that costs no raw output, and otherwise by filler.
 */
static void vfd_health_recover(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_health *health = &link->health;
	bool in_step = vfd_is_in_step(station);
	size_t filler = VFD_SHORT_FILLER;

	if (!in_step && !vfd_health_is_silent(health) && link->pacer.bus->set_reset &&
	    station->content != VFD_CONTENT_UNKNOWN)
		vfd_station_need(station, VFD_NEED_RESET);
	if (station->needs & VFD_NEED_RESET)
		return;

	if (!in_step) {
		if (health->failures < VFD_FILLER_TRIES || !(health->failures % VFD_FILLER_EVERY))
			filler = vfd_filler_len(station->stream.model);
		if (vfd_send_filler(station, filler))
			return;
		in_step = vfd_is_in_step(station);
	}

	if (in_step)
		vfd_station_invalidate(station);
	vfd_health_set_silent(station, !in_step);
}

static void vfd_count_check(struct vfd_station *station, bool right)
{
	vfd_count(station->requests, VFD_COUNT_CHECKS, 1);
	vfd_count(station->requests, VFD_COUNT_MISMATCHES, !right);
}

/* Waits for the verdict of a check that is under way, so that another question can be asked. */
void vfd_health_finish_check(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	bool right;

	if (!health->checking)
		return;

	health->checking = false;
	right = !vfd_judge_sum(station);
	vfd_count_check(station, right);
	if (!right)
		vfd_health_recover(station);
}

/*
 * Judges the checksum that a raw writer has just asked for. Returns what the module
 * would have answered to the raw bytes alone, or -ETIMEDOUT.
 */
int vfd_health_raw_sum(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	int ret;
	u8 sum;

	vfd_expect_sum(station);
	ret = vfd_judge_sum(station);
	vfd_count_check(station, !ret);

	sum = health->raw_total;
	if (ret && !(station->needs & VFD_NEED_RESET))
		vfd_health_recover(station);
	health->raw_total = 0;
	return ret == -ETIMEDOUT ? ret : sum;
}

/* Starts the sums over, because the command last added to the batch clears the module's. */
void vfd_health_clear_sum(struct vfd_station *station)
{
	station->stream.own_sum = (struct vfd_sum){ };
	station->stream.raw_sum = (struct vfd_sum){ };
	station->link->health.raw_total = 0;
}

/*
 * Judges the echo since the last check. After a wrong one every module on the wire is
 * repaired: any of them may have been hit, or selected by a garbled address.
 */
static void vfd_check_echo(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	struct vfd_receiver *receiver = &link->receiver;
	bool was_heard = receiver->heard;
	enum vfd_echo echo = vfd_receiver_echo(receiver);
	struct vfd_station *other;

	trace_vfd_check(station->dev, VFD_ECHO_RIGHT, echo);
	vfd_count_check(station, echo == VFD_ECHO_RIGHT);

	if (echo == VFD_ECHO_ABSENT) {
		vfd_health_set_silent(station, true);
	} else if (echo == VFD_ECHO_WRONG || (vfd_health_is_silent(&link->health) && was_heard)) {
		if (vfd_send_filler(station, vfd_filler_len(station->stream.model)))
			return;
		vfd_for_each_station(other, link)
			vfd_station_invalidate(other);
		vfd_health_set_silent(station, false);
	}

	/*
	 * Give an idle wire something to echo, but not after raw commands: the writer
	 * may be recording a loop, and these bytes would become part of it.
	 */
	if (receiver->last_sent <= link->health.last_check &&
	    (vfd_health_is_silent(&link->health) || !station->raw_placed)) {
		station->stream.model->family->recovery->keep_alive(&station->stream);
		vfd_send_batch(station);
	}
}

/* Checks a module that has just been started. Returns an error only if sending failed. */
int vfd_health_start(struct vfd_station *station)
{
	struct vfd_link *link = station->link;
	bool in_step;

	link->health.last_check = ktime_get();
	link->health.checking = false;
	if (link->config->check != VFD_CHECK_SUM)
		return 0;

	/* From here on, a reset is due again only if sending fails. */
	vfd_station_served(station, VFD_NEED_RESET);
	in_step = vfd_is_in_step(station);

	/* A host that is still booting can be slow to pass a reply on. */
	if (!in_step && !(station->needs & VFD_NEED_RESET))
		in_step = vfd_is_in_step(station);
	if (station->needs & VFD_NEED_RESET)
		return -EIO;

	link->health.raw_total = 0;
	vfd_health_set_silent(station, !in_step);
	return 0;
}

/*
 * Returns whether drawing has to wait. A module whose checksums have just stopped has
 * probably lost its power, and would take a picture for commands when that returns. If
 * it stays silent, the wire back may be what broke, so drawing goes on.
 */
bool vfd_health_holds_back(const struct vfd_station *station)
{
	const struct vfd_health *health = &station->link->health;

	return health->contact == VFD_CONTACT_LOST && health->failures <= VFD_FILLER_TRIES &&
	       station->link->config->check == VFD_CHECK_SUM &&
	       vfd_health_next(station) != KTIME_MAX;
}

/* Returns when the next check is due. A chain is checked once, by the station that sent last. */
ktime_t vfd_health_next(const struct vfd_station *station)
{
	u32 interval_ms = vfd_knob(station->requests, VFD_KNOB_REFRESH_MS);
	const struct vfd_link *link = station->link;

	if (!link->config->check || station != link->sender || vfd_station_is_held(station))
		return KTIME_MAX;
	if (link->health.checking)
		return link->receiver.awaited ? link->receiver.deadline : 0;

	if (vfd_health_is_silent(&link->health))
		interval_ms = VFD_SILENT_RETRY_MS;

	/* An echo that is wrong, or that comes after a silence, needs no further evidence. */
	if (link->receiver.heard && (link->receiver.garbled || vfd_health_is_silent(&link->health)))
		interval_ms = min(interval_ms, VFD_ECHO_HASTE_MS);

	/* Asking for the checksum would end a self-test. */
	if (!interval_ms || (link->config->check == VFD_CHECK_SUM &&
			     station->stream.modes.value[VFD_MODE_RUNNING]))
		return KTIME_MAX;
	return ktime_add_ms(link->health.last_check, interval_ms);
}

/* Begins or ends a check. It does not wait for a checksum to come: frames go on meanwhile. */
bool vfd_health_step(struct vfd_station *station)
{
	struct vfd_health *health = &station->link->health;
	ktime_t began = ktime_get();

	if (began < vfd_health_next(station))
		return false;

	if (health->checking) {
		vfd_health_finish_check(station);
		return true;
	}

	if (station->link->config->check == VFD_CHECK_ECHO)
		vfd_check_echo(station);
	else if (vfd_health_is_silent(health))
		vfd_health_recover(station);
	else
		health->checking = !vfd_ask_for_sum(station);

	health->last_check = ktime_get();
	if (health->checking)
		vfd_refresh_charge(station, health->last_check - began);
	return true;
}
