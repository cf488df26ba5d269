// SPDX-License-Identifier: GPL-2.0
/* Cuts characters into text, control codes and the escape sequences of ECMA-48. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "term/parser.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a
#define ESC		0x1b
#define DEL		0x7f
#define CSI		0x9b
#define ST		0x9c

/* The Linux console's ESC ] P nrrggbb has no terminator. */
#define PALETTE_LEN	10

static bool is_control(u32 c)
{
	return c < ' ' || (c >= DEL && c < 0xa0);
}

static enum vfd_token enter(struct vfd_parser *parser, enum vfd_parser_state state)
{
	parser->state = state;
	return VFD_TOKEN_NONE;
}

static enum vfd_token finish(struct vfd_parser *parser, enum vfd_token token)
{
	parser->state = VFD_IN_TEXT;
	return token;
}

static void add_prefix(struct vfd_parser *parser, u8 c)
{
	parser->prefix = parser->prefix ? 0xff : c;
}

static enum vfd_token in_escape(struct vfd_parser *parser, u8 c)
{
	if (c < '0') {
		add_prefix(parser, c);
		return VFD_TOKEN_NONE;
	}
	if (parser->prefix)
		return finish(parser, VFD_TOKEN_ESCAPE);

	switch (c) {
	case '[':
		return enter(parser, VFD_IN_CSI);
	case ']':
		return enter(parser, VFD_IN_OSC);
	case 'P':
	case 'X':
	case '^':
	case '_':
	case 'k':	/* the title of a window in screen or tmux */
		return enter(parser, VFD_IN_STRING);
	default:
		return finish(parser, VFD_TOKEN_ESCAPE);
	}
}

static enum vfd_token in_csi(struct vfd_parser *parser, u8 c)
{
	if (c >= '@')
		return finish(parser, VFD_TOKEN_CSI);

	if (c < '0' || c > ';') {
		add_prefix(parser, c);
	} else if (c > '9') {
		if (c == ':' && parser->count < VFD_PARAMS_MAX)
			parser->joined |= BIT(parser->count);
		parser->count++;
	} else if (parser->count <= VFD_PARAMS_MAX) {
		u16 *param = &parser->params[parser->count - 1];

		*param = min(*param * 10 + c - '0', VFD_PARAM_MAX);
	}
	return VFD_TOKEN_NONE;
}

/* ESC \ ends a string as any sequence does, by beginning another. */
static enum vfd_token in_string(struct vfd_parser *parser, u32 c)
{
	bool first = parser->state == VFD_IN_OSC;

	if (c == BEL || c == ST || (first && c == 'R'))
		return finish(parser, VFD_TOKEN_NONE);
	return enter(parser, first && c == 'P' ? VFD_IN_PALETTE : VFD_IN_STRING);
}

enum vfd_token vfd_parser_feed(struct vfd_parser *parser, u32 c)
{
	if (c == ESC || c == CSI) {
		*parser = (struct vfd_parser){ .len = 1, .count = 1 };
		return enter(parser, c == ESC ? VFD_IN_ESCAPE : VFD_IN_CSI);
	}
	if (c == CAN || c == SUB)
		return finish(parser, VFD_TOKEN_NONE);
	if (parser->state != VFD_IN_TEXT && ++parser->len > VFD_SEQUENCE_MAX)
		parser->state = VFD_IN_TEXT;

	if (parser->state == VFD_IN_OSC || parser->state == VFD_IN_STRING)
		return in_string(parser, c);
	if (is_control(c))
		return VFD_TOKEN_CONTROL;
	if (parser->state == VFD_IN_TEXT || c > DEL)
		return finish(parser, VFD_TOKEN_TEXT);

	if (parser->state == VFD_IN_PALETTE)
		return enter(parser, parser->len < PALETTE_LEN ? VFD_IN_PALETTE : VFD_IN_TEXT);
	return parser->state == VFD_IN_ESCAPE ? in_escape(parser, c) : in_csi(parser, c);
}
