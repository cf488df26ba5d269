/* SPDX-License-Identifier: GPL-2.0 */
/* The questions that a module answers, and the packets that it acknowledges. */
#ifndef VFD_REPLIES_H
#define VFD_REPLIES_H

#include "proto/stream.h"

/* The most bytes in a reply, and in a packet, of any family. */
#define VFD_REPLY_MAX	2
#define VFD_PACKET_MAX	36

enum vfd_reply {
	VFD_REPLY_NONE,		/* a prefix, or noise */
	VFD_REPLY_BARE,		/* a checksum or the I/O port: nothing says which */
	VFD_REPLY_SUM,
	VFD_REPLY_PORT,
	VFD_REPLY_ACK,
	VFD_REPLY_NAK,
};

enum vfd_packet_state {
	VFD_PACKET_NONE,	/* there is no header */
	VFD_PACKET_PARTIAL,
	VFD_PACKET_BROKEN,	/* a wrong length or footer */
	VFD_PACKET_WRONG_SUM,
	VFD_PACKET_GOOD,
};

/**
 * struct vfd_packet - the packet with which some bytes begin
 * @state: what the module would make of it
 * @len: the bytes that it would take to find that out
 * @data: of a good packet
 * @data_len: bytes in @data
 */
struct vfd_packet {
	enum vfd_packet_state state;
	size_t len;
	const u8 *data;
	size_t data_len;
};

/**
 * struct vfd_reply_ops - how a family asks and answers
 * @ask: asks for the checksum or the I/O port. It leaves the cursor and the modes
 *	alone, so a question can go between two raw commands.
 * @parse: takes one received byte, and returns the reply of which it is the value.
 *	It keeps its state in @next, which is VFD_REPLY_NONE between two replies.
 * @format: writes a reply as the module would; returns the length
 * @set_port: for a model with VFD_IO_PORT: sets the levels of its pins
 * @wrap: for a model with VFD_PACKETS: makes a packet of data; returns its length
 * @unwrap: for such a model: looks for a packet at the start of one or more bytes
 * @packet_data: the most data bytes in a packet
 * @packet_size: the length of such a packet
 */
struct vfd_reply_ops {
	void (*ask)(struct vfd_stream *stream, enum vfd_reply kind);
	enum vfd_reply (*parse)(const struct vfd_model *model, enum vfd_reply *next, u8 byte);
	size_t (*format)(const struct vfd_model *model, enum vfd_reply kind, u8 value, u8 *bytes);
	void (*set_port)(struct vfd_stream *stream, u8 levels);
	size_t (*wrap)(u8 *packet, const u8 *data, size_t len);
	struct vfd_packet (*unwrap)(const u8 *bytes, size_t len);
	u8 packet_data;
	u8 packet_size;
};

#endif
