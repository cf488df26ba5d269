// SPDX-License-Identifier: GPL-2.0
/*
 * What a K6 module sends back, and how to ask for it.
 *
 *			unbuffered	buffered
 *	checksum	sum		'C' sum
 *	I/O port, key	levels		'I' levels	asked for, or sent by itself
 *
 * In the packet mode of the K610A7 and K610A8:
 *
 *	host	02h | length | 1 to 32 bytes | their sum | 03h
 *	module							'P' or 'E'
 */

#include <linux/string.h>

#include "proto/k6/k6.h"
#include "proto/replies.h"

#define SUM_PREFIX	'C'
#define PORT_PREFIX	'I'
#define PACKET_TAKEN	'P'
#define PACKET_DROPPED	'E'

#define PACKET_HEADER	0x02
#define PACKET_FOOTER	0x03
#define PACKET_DATA	32

static void k6_ask(struct vfd_stream *stream, enum vfd_reply kind)
{
	stream->model->family->reclaim(stream);
	vfd_send(stream, K6_ESC, kind == VFD_REPLY_SUM ? K6_CHECKSUM : K6_READ_PORT);
}

static enum vfd_reply k6_parse(const struct vfd_model *model, enum vfd_reply *next, u8 byte)
{
	enum vfd_reply kind = *next;

	if (!model->buffer)
		return VFD_REPLY_BARE;

	*next = VFD_REPLY_NONE;
	if (kind)
		return kind;

	if (byte == SUM_PREFIX)
		*next = VFD_REPLY_SUM;
	else if (byte == PORT_PREFIX)
		*next = VFD_REPLY_PORT;
	else if (byte == PACKET_TAKEN)
		return VFD_REPLY_ACK;
	else if (byte == PACKET_DROPPED)
		return VFD_REPLY_NAK;
	return VFD_REPLY_NONE;
}

static size_t k6_format(const struct vfd_model *model, enum vfd_reply kind, u8 value, u8 *bytes)
{
	size_t len = 0;

	if (kind == VFD_REPLY_ACK || kind == VFD_REPLY_NAK)
		value = kind == VFD_REPLY_ACK ? PACKET_TAKEN : PACKET_DROPPED;
	else if (model->buffer)
		bytes[len++] = kind == VFD_REPLY_SUM ? SUM_PREFIX : PORT_PREFIX;
	bytes[len++] = value;
	return len;
}

static void k6_set_port(struct vfd_stream *stream, u8 levels)
{
	stream->model->family->reclaim(stream);
	vfd_stream_set_mode(stream, VFD_MODE_HEX, stream->modes.value[VFD_MODE_HEX]);
	vfd_send(stream, K6_ESC, K6_SET_PORT, levels);
}

static u8 packet_sum(const u8 *data, size_t len)
{
	u8 sum = 0;

	while (len--)
		sum += *data++;
	return sum;
}

static size_t k6_wrap(u8 *packet, const u8 *data, size_t len)
{
	packet[0] = PACKET_HEADER;
	packet[1] = len;
	memcpy(packet + 2, data, len);
	packet[2 + len] = packet_sum(data, len);
	packet[3 + len] = PACKET_FOOTER;
	return len + 4;
}

static struct vfd_packet k6_unwrap(const u8 *bytes, size_t len)
{
	size_t data_len;

	if (bytes[0] != PACKET_HEADER)
		return (struct vfd_packet){ VFD_PACKET_NONE };
	if (len < 2)
		return (struct vfd_packet){ VFD_PACKET_PARTIAL };

	data_len = bytes[1];
	if (!data_len || data_len > PACKET_DATA)
		return (struct vfd_packet){ VFD_PACKET_BROKEN, 2 };
	if (len < data_len + 4)
		return (struct vfd_packet){ VFD_PACKET_PARTIAL };
	if (bytes[3 + data_len] != PACKET_FOOTER)
		return (struct vfd_packet){ VFD_PACKET_BROKEN, data_len + 4 };
	if (bytes[2 + data_len] != packet_sum(bytes + 2, data_len))
		return (struct vfd_packet){ VFD_PACKET_WRONG_SUM, data_len + 4 };
	return (struct vfd_packet){ VFD_PACKET_GOOD, data_len + 4, bytes + 2, data_len };
}

const struct vfd_reply_ops vfd_k6_reply_ops = {
	.ask = k6_ask,
	.parse = k6_parse,
	.format = k6_format,
	.set_port = k6_set_port,
	.wrap = k6_wrap,
	.unwrap = k6_unwrap,
	.packet_data = PACKET_DATA,
	.packet_size = PACKET_DATA + 4,
};
