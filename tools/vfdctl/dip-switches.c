// SPDX-License-Identifier: GPL-2.0
/*
 * The DIP switches of a GU-3000, which it reads at power-on. All ship off.
 *
 *	1 to 4	its address, which the driver does not need
 *	5	another baud rate than 38400, and on a 3900B also a parity
 *	6	Graphic DMA mode
 *	7	rewriting the firmware
 *	8	packet mode, which the driver does not speak
 */

#include "dip-switches.h"

#define BAUD_WITH_SWITCH_5_OFF	38400

bool needs_dip_switch_5(u32 baud, bool even_parity)
{
	return baud != BAUD_WITH_SWITCH_5_OFF || even_parity;
}

/* Returns how those that matter must stand, as the object of "set". */
const char *dip_switches(bool uart, bool dma, u32 baud, bool even_parity)
{
	if (dma)
		return "DIP switch 6 on, and 7 and 8 off";
	if (!uart)
		return "DIP switches 6, 7 and 8 off";
	if (needs_dip_switch_5(baud, even_parity))
		return "DIP switch 5 on, and 6, 7 and 8 off";
	return "DIP switches 5, 6, 7 and 8 off";
}
