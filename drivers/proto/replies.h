/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a K6 module sends back, and how to ask for it.
 *
 *			unbuffered	buffered
 *	checksum	sum		'C' sum
 *	I/O lines, key	levels		'I' levels	asked for, or sent by itself
 *	packet				'P' or 'E'
 */
#ifndef VFD_REPLIES_H
#define VFD_REPLIES_H

#include "proto/stream.h"

#define VFD_REPLY_MAX	2

enum vfd_reply {
	VFD_REPLY_NONE,		/* a prefix, or noise */
	VFD_REPLY_BARE,		/* a sum or levels: nothing says which */
	VFD_REPLY_SUM,
	VFD_REPLY_PORT,
	VFD_REPLY_ACK,
	VFD_REPLY_NAK,
};

/**
 * struct vfd_reply_parser - cuts received bytes into replies
 * @prefixed: the module is buffered
 * @next: what the next byte is, after a prefix
 */
struct vfd_reply_parser {
	bool prefixed;
	enum vfd_reply next;
};

bool vfd_has_checksum(const struct vfd_model *model);
bool vfd_clears_sum(const struct vfd_command *command);
enum vfd_reply vfd_reply_to(const struct vfd_command *command);
enum vfd_reply vfd_reply_feed(struct vfd_reply_parser *parser, u8 byte);
size_t vfd_reply_format(const struct vfd_model *model, enum vfd_reply kind, u8 value, u8 *bytes);
void vfd_ask(struct vfd_stream *stream, enum vfd_reply kind);
void vfd_send_port_levels(struct vfd_stream *stream, u8 levels);

#endif
