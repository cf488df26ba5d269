// SPDX-License-Identifier: GPL-2.0
/* What a K6 module sends back, and how to ask for it. */

#include "proto/k6.h"
#include "proto/replies.h"

#define K6_TEST		0x0f

/* After K6_ESC. */
#define K6_CHECKSUM	0x43
#define K6_SET_PORT	0x4f
#define K6_READ_PORT	0x52

#define SUM_PREFIX	'C'
#define PORT_PREFIX	'I'
#define PACKET_TAKEN	'P'
#define PACKET_DROPPED	'E'

/* The sign, which has none, echoes instead. */
bool vfd_has_checksum(const struct vfd_model *model)
{
	return model->protocol == &vfd_k6_protocol;
}

bool vfd_clears_sum(const struct vfd_command *command)
{
	return command->opcode[0] == K6_TEST && command->mode == VFD_MODE_RUNNING;
}

enum vfd_reply vfd_reply_to(const struct vfd_command *command)
{
	if (!(command->flags & VFD_CMD_REPLIES))
		return VFD_REPLY_NONE;
	return command->opcode[1] == K6_CHECKSUM ? VFD_REPLY_SUM : VFD_REPLY_PORT;
}

/* Returns the reply that the byte ends, and of which it is the value. */
enum vfd_reply vfd_reply_feed(struct vfd_reply_parser *parser, u8 byte)
{
	enum vfd_reply kind = parser->next;

	if (!parser->prefixed)
		return VFD_REPLY_BARE;

	parser->next = VFD_REPLY_NONE;
	if (kind)
		return kind;

	if (byte == SUM_PREFIX)
		parser->next = VFD_REPLY_SUM;
	else if (byte == PORT_PREFIX)
		parser->next = VFD_REPLY_PORT;
	else if (byte == PACKET_TAKEN)
		return VFD_REPLY_ACK;
	else if (byte == PACKET_DROPPED)
		return VFD_REPLY_NAK;
	return VFD_REPLY_NONE;
}

/* Writes a sum or levels as the module would, and returns the length. */
size_t vfd_reply_format(const struct vfd_model *model, enum vfd_reply kind, u8 value, u8 *bytes)
{
	size_t len = 0;

	if (model->buffer)
		bytes[len++] = kind == VFD_REPLY_SUM ? SUM_PREFIX : PORT_PREFIX;
	bytes[len++] = value;
	return len;
}

/* Neither request moves the cursor or changes a mode, so they can go between raw commands. */
void vfd_ask(struct vfd_stream *stream, enum vfd_reply kind)
{
	stream->model->protocol->reclaim(stream);
	vfd_send(stream, K6_ESC, kind == VFD_REPLY_SUM ? K6_CHECKSUM : K6_READ_PORT);
}

void vfd_send_port_levels(struct vfd_stream *stream, u8 levels)
{
	stream->model->protocol->reclaim(stream);
	vfd_stream_set_mode(stream, VFD_MODE_HEX, stream->modes.value[VFD_MODE_HEX]);
	vfd_send(stream, K6_ESC, K6_SET_PORT, levels);
}
