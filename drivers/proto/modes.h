/* SPDX-License-Identifier: GPL-2.0 */
/* The settings that a module keeps from one command to the next. */
#ifndef VFD_MODES_H
#define VFD_MODES_H

#include <linux/bits.h>
#include <linux/types.h>

/* Modes are restored in this order. */
enum vfd_mode {
	VFD_MODE_NONE,
	VFD_MODE_ADDRESS,	/* sign: the address selected on the line */
	VFD_MODE_HEX,		/* 60h is the hex prefix */
	VFD_MODE_LEVEL,		/* brightness */
	VFD_MODE_LIT,		/* the display supply is on */
	VFD_MODE_PEN,		/* K6 Write Mode, GU-7000 write mixture */
	VFD_MODE_RUNNING,	/* a self-test, macro or loop may be going on */
	VFD_MODE_FONT,		/* K6 font, GU-7000 font width */
	VFD_MODE_TERMINAL,	/* the other modes and the cursor are as the terminal left them */

	VFD_MODE_SCROLL,	/* sign: each column shifts the display */
	VFD_MODE_BACKWARD,	/* sign: the column position counts down */
	VFD_MODE_INVERTED,	/* sign */
	VFD_MODE_CHAR_DELAY,	/* sign: 0 to 7 */

	VFD_MODE_REVERSE,	/* GU-7000: new dots are inverted */
	VFD_MODE_CURSOR,	/* GU-7000: the base window shows its cursor */
	VFD_MODE_SCROLL_SPEED,	/* GU-7000 */
	VFD_MODE_MAGNIFY,	/* GU-7000: x in the low byte, y in the high */
	VFD_MODE_COUNTRY,	/* GU-7000: international font set */
	VFD_MODE_TABLE,		/* GU-7000: the code page of 80h to FFh */
	VFD_MODE_DOWNLOADS,	/* GU-7000: download characters replace built-in ones */
	VFD_MODE_TEXT_FLOW,	/* GU-7000: the base window's MD1 to MD3, as 0 to 2 */
	VFD_MODE_VSCROLLING,	/* GU-7000: a bit for each window in MD2 */
	VFD_MODE_HSCROLLING,	/* GU-7000: a bit for each window in MD3 */
	VFD_MODE_ALL_SCREEN,	/* GU-7000: drawing may cross into the hidden area */
	VFD_MODE_SHIFT,		/* GU-7000: bytes by which the screen has scrolled */
	VFD_MODE_WINDOWS,	/* GU-7000: a bit for each defined user window */
	VFD_MODE_WINDOW,	/* GU-7000: last, as the others are set in the base window */
	VFD_NR_MODES
};

#define VFD_LIGHT_MODES	(BIT(VFD_MODE_LEVEL) | BIT(VFD_MODE_LIT))

/**
 * struct vfd_modes - a module's settings, as far as they are known
 * @value: the last known value of each mode
 * @unsure: a bit for each mode that may have changed since, as by a macro
 */
struct vfd_modes {
	u16 value[VFD_NR_MODES];
	u32 unsure;
};

static inline void vfd_mode_set(struct vfd_modes *modes, enum vfd_mode mode, u16 value)
{
	modes->value[mode] = value;
	modes->unsure &= ~BIT(mode);
}

static inline bool vfd_mode_is(const struct vfd_modes *modes, enum vfd_mode mode, u16 value)
{
	return modes->value[mode] == value && !(modes->unsure & BIT(mode));
}

#endif
