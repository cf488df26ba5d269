/* SPDX-License-Identifier: GPL-2.0 */
/* The 60h prefix of the K6 family and the sign: `1B is 1Bh and `` is 60h. */
#ifndef VSIM_HEX_H
#define VSIM_HEX_H

#include "port.h"

#define HEX_PREFIX	0x60

struct vsim_hex {
	u8 pending;	/* bytes of an unfinished escape */
	u8 high;
};

enum vsim_hex_result {
	HEX_BYTE,
	HEX_MORE,
	HEX_BAD,
};

/* Negative for anything else. The datasheets show upper case only. */
static inline int vsim_hex_digit(u8 c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	return c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

/* With HEX_BYTE, @byte holds the decoded byte. */
static inline enum vsim_hex_result vsim_hex_decode(struct vsim_hex *hex, u8 *byte)
{
	u8 pending = hex->pending;
	int digit;

	hex->pending = 0;
	if (!pending && *byte == HEX_PREFIX) {
		hex->pending = 1;
		return HEX_MORE;
	}
	if (!pending || (pending == 1 && *byte == HEX_PREFIX))
		return HEX_BYTE;

	digit = vsim_hex_digit(*byte);
	if (digit < 0)
		return HEX_BAD;
	if (pending == 1) {
		hex->high = digit;
		hex->pending = 2;
		return HEX_MORE;
	}
	*byte = hex->high << 4 | digit;
	return HEX_BYTE;
}

#endif
