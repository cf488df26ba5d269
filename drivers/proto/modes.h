/* SPDX-License-Identifier: GPL-2.0 */
/* The settings that a module keeps from one command to the next. */
#ifndef VFD_MODES_H
#define VFD_MODES_H

#include <linux/bits.h>
#include <linux/build_bug.h>
#include <linux/types.h>

/* The modes that several families have. Modes are restored in the order of their numbers. */
enum vfd_mode {
	VFD_MODE_NONE,
	VFD_MODE_ADDRESS,	/* which of the modules on the wire listens */
	VFD_MODE_HEX,		/* 60h is the hex prefix */
	VFD_MODE_LEVEL,		/* brightness */
	VFD_MODE_LIT,		/* the display supply is on */
	VFD_MODE_PEN,		/* how written dots are laid out, or mixed with the old ones */
	VFD_MODE_RUNNING,	/* a self-test, macro or loop may be going on */
	VFD_MODE_FONT,
	VFD_MODE_ENCODING,	/* which characters there are, and which take two bytes */
	VFD_MODE_SETUP,		/* it is in the state in which its flash can be written */
	VFD_MODE_TERMINAL,	/* the other modes and the cursor are as the terminal left them */
	VFD_FIRST_FAMILY_MODE,
	VFD_NR_MODES = 28
};

static_assert(VFD_NR_MODES <= 32, "a set of modes is a u32");

/* A family numbers its own modes from 0. */
#define VFD_FAMILY_MODE(n)	(VFD_FIRST_FAMILY_MODE + (n))

#define VFD_LIGHT_MODES	(BIT(VFD_MODE_LEVEL) | BIT(VFD_MODE_LIT))

/**
 * struct vfd_modes - a module's settings, as far as they are known
 * @value: the last known value of each mode
 * @invalid: a bit for each mode that may have changed since, as by a macro. Such a
 *	mode is set again before it is next relied on.
 */
struct vfd_modes {
	u16 value[VFD_NR_MODES];
	u32 invalid;
};

static inline void vfd_mode_set(struct vfd_modes *modes, enum vfd_mode mode, u16 value)
{
	modes->value[mode] = value;
	modes->invalid &= ~BIT(mode);
}

static inline bool vfd_mode_is(const struct vfd_modes *modes, enum vfd_mode mode, u16 value)
{
	return modes->value[mode] == value && !(modes->invalid & BIT(mode));
}

#endif
