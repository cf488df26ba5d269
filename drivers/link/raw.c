// SPDX-License-Identifier: GPL-2.0
/* Sends what raw writers have queued, and fetches their replies. */

#include "link/internal.h"
#include "proto/session.h"

/* Without the busy line: longer than any documented byte that is not a delay or a store. */
#define VFD_UNFRAMED_US	3000

/* A longer command might not end in the time that the removal of a display allows a batch. */
#define VFD_DOWNLOAD_BYTES	512

/* A raw command waits for the resets and the frame that were asked for before it. */
static bool vfd_raw_is_due(const struct vfd_station *station, const struct vfd_raw_command *raw)
{
	if (!raw || raw->asked.reset > station->done.reset)
		return false;
	if (station->wanted.passthrough || station->unframed || !raw->command)
		return true;
	if (vfd_station_is_painting(station))
		return false;

	return raw->asked.draw <= station->done.draw || raw->asked.draw < station->frame_seq;
}

/* Sends unframed bytes. Each is a batch, since any of them may keep the module busy for long. */
static void vfd_raw_pass_through(struct vfd_station *station, const struct vfd_raw_command *raw)
{
	struct vfd_stream *stream = &station->stream;
	u32 busy_us = stream->trust_busy || stream->by_line ? 0 : VFD_UNFRAMED_US;
	size_t i;

	if (!station->unframed) {
		vfd_session_end(stream);
		if (vfd_send_batch(station))
			return;
	}

	vfd_station_raw_added(station, raw);
	vfd_receiver_pass(&station->link->receiver);

	for (i = 0; i < raw->len; i++) {
		vfd_stream_put_unframed(stream, raw->bytes[i], busy_us);
		station->link->raw_cut = vfd_send_batch(station);
		if (station->link->raw_cut)
			return;
	}
	station->done.raw = raw->asked.raw;
}

/* Waits for the answer to a raw command that has just gone out, and gives it to raw readers. */
static void vfd_raw_fetch_reply(struct vfd_station *station, const struct vfd_command *command)
{
	struct vfd_receiver *receiver = &station->link->receiver;
	enum vfd_reply kind = command->flags & VFD_CMD_ASKS_SUM ? VFD_REPLY_SUM : VFD_REPLY_PORT;
	const struct vfd_model *model = station->stream.model;
	u8 bytes[VFD_REPLY_MAX];
	int value;

	if (kind == VFD_REPLY_SUM) {
		value = vfd_health_raw_sum(station);
	} else {
		/* Reading the port takes the key press that it holds. */
		value = vfd_receiver_get_port(receiver);
		vfd_requests_port(station->requests, value, true);
	}

	if (value < 0)
		vfd_requests_reply_failed(station->requests);
	else
		vfd_requests_reply(station->requests, bytes,
				   model->family->replies->format(model, kind, value, bytes));
}

/* Adds a command to the batch. If it is too long for one, all but its last piece are sent. */
static int vfd_raw_add(struct vfd_station *station, const struct vfd_raw_command *raw)
{
	const struct vfd_command *command = raw->command;
	struct vfd_stream *stream = &station->stream;
	size_t at, room;
	int ret = 0;

	/* The command that ended the writer's setup may have been discarded. */
	if (command->flags & VFD_CMD_NOT_IN_SETUP && vfd_session_end_setup(stream))
		ret = vfd_send_batch(station);
	if (ret)
		return ret;

	if (raw->len > VFD_DOWNLOAD_BYTES && stream->model->family->max_download)
		WRITE_ONCE(station->link->downloading, true);

	vfd_session_raw(stream, command, &raw->modes, raw->sets_light);
	for (at = 0; raw->len - at > (room = stream->batch.size - stream->batch.len); at += room) {
		vfd_stream_put_verbatim(stream, raw->bytes + at, room);
		ret = vfd_send_batch(station);
		if (ret)
			return ret;
	}
	vfd_stream_put_verbatim(stream, raw->bytes + at, raw->len - at);

	vfd_station_raw_added(station, raw);
	if (command->flags & VFD_CMD_CLEARS_SUM)
		vfd_health_clear_sum(station);
	return 0;
}

static void vfd_raw_skip_discarded(struct vfd_station *station, struct vfd_raw_command *raw)
{
	do {
		station->done.raw = raw->asked.raw;
		raw = vfd_requests_next_raw(station->requests, raw);
	} while (raw && READ_ONCE(raw->discarded));
}

/* Sends one batch of the commands that are due. */
static void vfd_raw_send(struct vfd_station *station)
{
	struct vfd_raw_command *raw = station->wanted.raw;
	struct vfd_batch *batch = &station->stream.batch;
	const struct vfd_command *last;
	struct vfd_tickets done;
	size_t len;
	int ret;

	if (READ_ONCE(raw->discarded)) {
		vfd_raw_skip_discarded(station, raw);
		return;
	}

	vfd_health_finish_check(station);
	if (station->needs & VFD_NEED_RESET)
		return;
	if (!raw->command) {
		vfd_raw_pass_through(station, raw);
		return;
	}

	done = station->done;
	do {
		if (vfd_raw_add(station, raw)) {
			station->link->raw_cut = true;
			return;
		}
		if (raw->sets_light)
			done.light = max(done.light, raw->asked.light);
		done.raw = raw->asked.raw;
		last = raw->command;

		raw = vfd_requests_next_raw(station->requests, raw);
	} while (vfd_raw_is_due(station, raw) && !vfd_batch_full(batch) && raw->command &&
		 !(raw->command->flags & VFD_CMD_DISCARDS) && !READ_ONCE(raw->discarded));

	/* A batch that failed goes again after the reset, unless all of it arrived. */
	len = batch->len;
	ret = vfd_send_batch(station);
	if (ret && station->link->pacer.sent < len) {
		station->link->raw_cut = station->link->pacer.sent;
		return;
	}

	if (last->flags & VFD_CMD_REPLIES && ret)
		vfd_requests_reply_failed(station->requests);
	else if (last->flags & VFD_CMD_REPLIES)
		vfd_raw_fetch_reply(station, last);

	vfd_count(station->requests, VFD_COUNT_COMMANDS, done.raw - station->done.raw);
	station->done = done;
}

bool vfd_raw_step(struct vfd_station *station)
{
	if (!vfd_raw_is_due(station, station->wanted.raw))
		return false;

	vfd_raw_send(station);
	WRITE_ONCE(station->link->downloading, false);
	return true;
}
