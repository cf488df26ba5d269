// SPDX-License-Identifier: GPL-2.0
/*
 * The packets that a raw writer has framed itself, for a module in packet mode.
 *
 * The link makes packets of its own, so a writer's are opened here, and their commands
 * are queued like bare ones. The driver answers in the module's place.
 *
 * A packet's header is also the opcode that runs a macro. So it is held back, with what
 * follows, until the bytes have made a packet, or cannot, or have stopped coming. There is
 * no such doubt about a writer that has sent a packet, or has set up a serial port.
 */

#include <linux/string.h>

#include "front/unwrap.h"
#include "front/writer.h"

/* The longest pause within the first packet of a writer that is in doubt. */
#define VFD_DOUBT_MS	500

static bool is_in_doubt(const struct vfd_writer *writer)
{
	return writer->unwrap.len && !writer->unwrap.expected &&
	       writer->display->config.model.features & VFD_MACROS;
}

static void answer(struct vfd_display *display, enum vfd_reply kind)
{
	const struct vfd_model *model = &display->config.model;
	u8 bytes[VFD_REPLY_MAX];

	vfd_requests_reply(&display->requests, bytes,
			   model->family->replies->format(model, kind, 0, bytes));
}

/* Drops a packet that the module would drop, and likewise tells the writer only by the answer. */
static void reject_packet(struct vfd_writer *writer, const char *why)
{
	struct vfd_display *display = writer->display;

	dev_warn_ratelimited(&display->dev, "refused a packet: %s\n", why);
	vfd_count(&display->requests, VFD_COUNT_REFUSED, 1);
	answer(display, VFD_REPLY_NAK);
}

/* Takes all of a good packet's data, or none if a command in it is refused. */
static int accept_packet(struct vfd_writer *writer, const struct vfd_packet *packet)
{
	size_t i;
	int ret;

	ret = vfd_writer_check(writer, packet->data, packet->data_len);
	if (ret) {
		if (!writer->logged)
			answer(writer->display, VFD_REPLY_NAK);
		return ret;
	}

	/* It comes before the replies to the packet's own commands. */
	answer(writer->display, VFD_REPLY_ACK);
	writer->logged = false;
	for (i = 0; i < packet->data_len && !ret; i++)
		ret = vfd_writer_take(writer, packet->data[i]);

	writer->unwrap.only_packets = writer->len;
	return ret;
}

static int take_bare(struct vfd_writer *writer, u8 byte)
{
	if (!writer->unwrap.only_packets)
		return vfd_writer_take(writer, byte);

	/* As the module does, pass over the rest of a broken packet, and dummy bytes. */
	if (!writer->len || !byte)
		return 0;

	if (!writer->logged) {
		dev_warn_ratelimited(&writer->display->dev,
				     "refused byte 0x%02x: a command that began in a packet must go on in one\n",
				     byte);
		vfd_count(&writer->display->requests, VFD_COUNT_REFUSED, 1);
	}
	return -EINVAL;
}

/*
 * Takes the packet or the byte with which the held bytes begin. Returns how many bytes
 * that was, 0 if more have to come first, or an error.
 */
static int take_first(struct vfd_writer *writer, bool no_more)
{
	const struct vfd_config *config = &writer->display->config;
	struct vfd_packet packet = { .state = VFD_PACKET_NONE };
	struct vfd_unwrap *unwrap = &writer->unwrap;
	int ret;

	if (config->settings.flags & VFD_SET_PACKET_MODE && (!writer->len || unwrap->only_packets))
		packet = config->model.family->replies->unwrap(unwrap->held, unwrap->len);

	switch (packet.state) {
	case VFD_PACKET_GOOD:
		unwrap->expected = true;
		ret = accept_packet(writer, &packet);
		return ret ? ret : packet.len;
	case VFD_PACKET_WRONG_SUM:
		unwrap->expected = true;
		reject_packet(writer, "its sum is wrong");
		return packet.len;
	case VFD_PACKET_BROKEN:
		if (!unwrap->expected)
			break;
		unwrap->only_packets = true;
		reject_packet(writer, "its length or footer is wrong; skipping to the next");
		return packet.len;
	case VFD_PACKET_PARTIAL:
		if (no_more && !unwrap->expected)
			break;
		return 0;
	case VFD_PACKET_NONE:
		break;
	}

	ret = take_bare(writer, unwrap->held[0]);
	return ret ? ret : 1;
}

static size_t count_unqueued(const struct vfd_writer *writer)
{
	return writer->unwrap.len + (writer->unwrap.only_packets ? 0 : writer->len);
}

static int take_held(struct vfd_writer *writer, bool no_more, size_t *unqueued)
{
	struct vfd_unwrap *unwrap = &writer->unwrap;
	int taken;

	do {
		*unqueued = count_unqueued(writer);
		taken = unwrap->len ? take_first(writer, no_more) : 0;
		if (taken < 0) {
			unwrap->len = 0;
			return taken;
		}
		unwrap->len -= taken;
		memmove(unwrap->held, unwrap->held + taken, unwrap->len);
	} while (taken);
	return 0;
}

static void wait_out_doubt(struct vfd_writer *writer)
{
	mod_delayed_work(system_long_wq, &writer->unwrap.doubt, msecs_to_jiffies(VFD_DOUBT_MS));
}

/*
 * Takes one byte, on any display. Sets @unqueued to the number of latest bytes that make
 * no whole packet or bare command yet. After an error those have been forgotten.
 */
int vfd_unwrap_take(struct vfd_writer *writer, u8 byte, size_t *unqueued)
{
	struct vfd_unwrap *unwrap = &writer->unwrap;
	int ret;

	unwrap->held[unwrap->len++] = byte;
	ret = take_held(writer, false, unqueued);
	if (is_in_doubt(writer))
		wait_out_doubt(writer);
	return ret;
}

/* Takes bytes that are in doubt for bare commands. Only the log can tell of a refusal then. */
void vfd_unwrap_settle(struct vfd_writer *writer)
{
	size_t unqueued;

	if (is_in_doubt(writer) && !vfd_requests_closed(&writer->display->requests))
		take_held(writer, true, &unqueued);
}

/* Forgets the unfinished packet and the unfinished command. */
void vfd_unwrap_abandon(struct vfd_writer *writer)
{
	writer->unwrap.len = 0;
	writer->unwrap.only_packets = false;
	vfd_writer_restart(writer);
}

static void doubt_expired(struct work_struct *work)
{
	struct vfd_writer *writer = container_of(work, struct vfd_writer, unwrap.doubt.work);
	struct vfd_display *display = writer->display;

	mutex_lock(&display->raw.lock);
	if (is_in_doubt(writer) && !vfd_requests_closed(&display->requests)) {
		/* A writer that waits for room has not stopped. */
		if (vfd_writer_is_writing(writer) || !vfd_requests_have_room(&display->requests))
			wait_out_doubt(writer);
		else
			vfd_unwrap_settle(writer);
	}
	mutex_unlock(&display->raw.lock);
}

void vfd_unwrap_init(struct vfd_writer *writer)
{
	INIT_DELAYED_WORK(&writer->unwrap.doubt, doubt_expired);
}

/* Ends the timer of a file that is being closed. raw.lock must not be held. */
void vfd_unwrap_stop(struct vfd_writer *writer)
{
	cancel_delayed_work_sync(&writer->unwrap.doubt);
}
