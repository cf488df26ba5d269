/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GU-3000 family: the 3100, the 3900, and the 3900B that replaces both. Most of its
 * features, modes and opcodes are in proto/gu/gu.h.
 */
#ifndef VFD_GU3000_H
#define VFD_GU3000_H

#include "proto/gu/gu.h"

/* The 3900B has the dot-unit commands, and all else that the others lack. */
#define GU3000_B		GU_HAS_DOT_UNIT

/*
 * No processing time is published. A real module is known to keep up with a whole frame
 * at 38400 baud without a handshake, so that is the time of a byte. Where the ready line is
 * wired, it sets the pace instead. The sheets allow their timing unit 5%.
 */
#define GU3000(memory, tick_ms, feature_bits) \
	.family = &vfd_gu3000_family, .memory_width = (memory), .buffer = 256, .busy_room = 32, \
	.features = GU_IS_3000 | GU_HAS_LARGE_FONTS | GU_HAS_OTHER_FONT | VFD_MEMORY_COPY | \
		    VFD_READY_LINE | VFD_WRITE_STROBE | VFD_REPLIES | (feature_bits), \
	.factory_baud = 38400, .byte_us = 260, .tick_us = 1050 * (tick_ms), .startup_ms = 500, \
	.strobe_pause_ns = 1000

#define GU3900B(memory, tick_ms) \
	GU3000(memory, tick_ms, GU3000_B | VFD_PARITY), .late_bytes = 24, \
	.bauds = { 4800, 9600, 19200, 38400, 57600, 115200 }

#define GU3000_DOT		VFD_BYTES(GU_US, 0x28, 0x64, 0x10)
#define GU3000_SHAPE		VFD_BYTES(GU_US, 0x28, 0x64, 0x11)
#define GU3000_SETUP_GROUP	VFD_BYTES(GU_US, 0x28, 0x65)
#define GU3000_SETUP_START	VFD_BYTES(GU3000_SETUP_GROUP, 0x01)
#define GU3000_SETUP_END	VFD_BYTES(GU3000_SETUP_GROUP, 0x02)

enum { GU3000_LINE, GU3000_BOX, GU3000_FILL };

/* The longest macro, and the longest download to flash. */
#define GU3000_MAX_MACRO	0x4000
#define GU3000_MAX_DOWNLOAD	0x10000

/* A reply begins with so many bytes of its command. */
#define GU3000_REPLY_HEADER	3

/* A brightness in eighths is sent as this and that many more. Codes from 0 are quarters. */
#define GU3000_EIGHTHS		0x10

/* The modes that memory switches may give other values than the factory's. */
#define GU3000_STORED_MODES \
	(BIT(VFD_MODE_LEVEL) | BIT(VFD_MODE_PEN) | BIT(VFD_MODE_ENCODING) | BIT(GU_MODE_BOLD) | \
	 BIT(GU_MODE_REVERSE) | BIT(GU_MODE_SCROLL_SPEED) | BIT(GU_MODE_MAGNIFY) | \
	 BIT(GU_MODE_COUNTRY) | BIT(GU_MODE_TABLE) | BIT(GU_MODE_ALL_SCREEN))

extern const struct vfd_family vfd_gu3000_family;
extern const struct vfd_family vfd_gu3000_dma_family;
extern const struct vfd_command vfd_gu3000_commands[];
extern const struct vfd_command vfd_gu3000_stores[];
extern const struct vfd_draw_ops vfd_gu3000_draw_ops;

/* commands.c */
const char *vfd_gu3000_level_expect(struct vfd_framer *framer);
u32 vfd_gu3000_level_effect(const struct vfd_framer *framer, struct vfd_modes *modes);
u64 vfd_gu3000_restart_time(struct vfd_framer *framer, const struct vfd_modes *modes);
u32 vfd_gu3000_restart_effect(const struct vfd_framer *framer, struct vfd_modes *modes);

/* dma.c */
void vfd_gu3000_configure(struct vfd_model *model, u32 flags);

/* label.c */
const char *vfd_gu3000_identify(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height);

/* stores.c */
u32 vfd_gu3000_store_end(const struct vfd_model *model, u8 store, u32 address);

static inline bool vfd_gu3000_is_b(const struct vfd_model *model)
{
	return model->features & GU3000_B;
}

#endif
