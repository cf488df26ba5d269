/* SPDX-License-Identifier: GPL-2.0 */
/* Cuts characters into text, control codes and the escape sequences of ECMA-48. */
#ifndef VFD_PARSER_H
#define VFD_PARSER_H

#include <linux/types.h>

/* A sequence that has not ended after so many characters is dropped, and text goes on. */
#define VFD_SEQUENCE_MAX	1024

#define VFD_PARAMS_MAX		32
#define VFD_PARAM_MAX		9999

/* What the latest character completed. It is itself the text, the code or the final byte. */
enum vfd_token {
	VFD_TOKEN_NONE,
	VFD_TOKEN_TEXT,
	VFD_TOKEN_CONTROL,
	VFD_TOKEN_ESCAPE,
	VFD_TOKEN_CSI,
};

enum vfd_parser_state {
	VFD_IN_TEXT,
	VFD_IN_ESCAPE,
	VFD_IN_CSI,
	VFD_IN_OSC,
	VFD_IN_PALETTE,
	VFD_IN_STRING,
};

/**
 * struct vfd_parser - a sequence being read
 * @state: the kind of sequence
 * @len: its characters so far
 * @prefix: its one intermediate byte or private marker, 0 for none, or FFh for more
 * @count: its parameters, of which only the first VFD_PARAMS_MAX are kept
 * @joined: a bit for each parameter that follows a colon
 * @params: their values, 0 where left out
 *
 * What describes a sequence stays valid until the next one begins.
 */
struct vfd_parser {
	enum vfd_parser_state state;
	u16 len;
	u8 prefix;
	u16 count;
	u32 joined;
	u16 params[VFD_PARAMS_MAX];
};

enum vfd_token vfd_parser_feed(struct vfd_parser *parser, u32 c);

#endif
