// SPDX-License-Identifier: GPL-2.0
/* Sends what raw writers have queued, and fetches their replies. */

#include "link/link.h"
#include "link/writes.h"
#include "proto/session.h"

/* Without the busy line: longer than any documented byte that is not a delay or a store. */
#define VFD_UNFRAMED_US	3000

static bool is_due(const struct vfd_station *station, const struct vfd_raw_command *raw)
{
	if (!raw || raw->asked.reset > station->done.reset)
		return false;
	if (station->wanted.passthrough || station->unframed || !raw->command)
		return true;
	if (station->painting)
		return false;

	return raw->asked.draw <= station->done.draw || raw->asked.draw < station->turn;
}

bool vfd_writes_are_due(const struct vfd_station *station)
{
	return is_due(station, station->wanted.raw);
}

/* Each byte is a batch, since any of them may keep the module busy for long. */
static void send_unframed(struct vfd_station *station, const struct vfd_raw_command *raw)
{
	struct vfd_stream *stream = &station->stream;
	size_t i;

	if (!station->unframed) {
		vfd_session_end(stream);
		if (vfd_link_send(station))
			return;
	}

	vfd_station_lose_glass(station);
	vfd_receiver_pass(&station->link->receiver);
	station->painting = false;
	station->unframed = true;

	for (i = 0; i < raw->len; i++) {
		vfd_stream_put_unframed(stream, raw->bytes[i],
					stream->busy_line ? 0 : VFD_UNFRAMED_US);
		if (vfd_link_send(station))
			return;
	}
	station->done.raw = raw->asked.raw;
}

static void fetch_reply(struct vfd_station *station, const struct vfd_command *command)
{
	struct vfd_receiver *receiver = &station->link->receiver;
	enum vfd_reply kind = vfd_reply_to(command);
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
				   vfd_reply_format(station->stream.model, kind, value, bytes));
}

static void add_command(struct vfd_station *station, const struct vfd_raw_command *raw)
{
	const struct vfd_command *command = raw->command;
	struct vfd_stream *stream = &station->stream;

	vfd_session_raw(stream, command, &raw->modes, raw->sets_light);
	vfd_stream_put_verbatim(stream, raw->bytes, raw->len);

	if (command->flags & VFD_CMD_DRAWS) {
		vfd_station_lose_glass(station);
		station->painting = false;
		station->drew = true;
	}
	if (vfd_clears_sum(command))
		vfd_health_clear_sum(station);
	station->animated |= command->flags & VFD_CMD_ANIMATES;
	station->raw_placed |= !raw->sets_light && !(command->flags & VFD_CMD_REPLIES);
}

/* Sends one batch of the commands that are due. */
void vfd_writes_send(struct vfd_station *station)
{
	struct vfd_raw_command *raw = station->wanted.raw;
	struct vfd_batch *batch = &station->stream.batch;
	const struct vfd_command *last;
	struct vfd_tickets done;
	size_t len;
	int ret;

	vfd_health_settle(station);
	if (station->restart)
		return;
	if (!raw->command) {
		send_unframed(station, raw);
		return;
	}

	done = station->done;
	do {
		add_command(station, raw);
		if (raw->sets_light)
			done.light = max(done.light, raw->asked.light);
		done.raw = raw->asked.raw;
		last = raw->command;

		raw = vfd_requests_next_raw(station->requests, raw);
	} while (is_due(station, raw) && !vfd_batch_full(batch) && raw->command &&
		 !(raw->command->flags & VFD_CMD_DISCARDS));

	/* A batch that failed goes again after the reset, unless all of it arrived. */
	len = batch->len;
	ret = vfd_link_send(station);
	if (ret && station->link->pacer.sent < len)
		return;

	if (last->flags & VFD_CMD_REPLIES && ret)
		vfd_requests_reply_failed(station->requests);
	else if (last->flags & VFD_CMD_REPLIES)
		fetch_reply(station, last);

	vfd_count(station->requests, VFD_COUNT_COMMANDS, done.raw - station->done.raw);
	station->done = done;
}
