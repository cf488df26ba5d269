/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000 family. Its features, modes and opcodes are in proto/gu/gu.h. */
#ifndef VFD_GU7000_H
#define VFD_GU7000_H

#include "proto/gu/gu.h"

/* What the B and C generations add. */
#define GU7000_B_FEATURES	(GU_HAS_DOT_UNIT | VFD_MEMORY_COPY)

/* The receive buffer of each generation. */
#define GU_BUFFER		12
#define GU_BUFFER_B		60
#define GU_BUFFER_C		252

/*
 * The time of a byte is not published; 152 us was seen on a first-generation module.
 * Nor does any source say whether a module takes one SPI byte right after another.
 * The gap is most of the time that it needs for each anyway, so it costs nothing.
 * The tick is the sheets' "approximately" 14 ms, with a tenth to spare.
 */
#define GU7000(memory, buffer_bytes, feature_bits) \
	.family = &vfd_gu7000_family, .memory_width = (memory), .buffer = (buffer_bytes), \
	.features = VFD_RESET_PIN | VFD_BUSY_UNTIL_IDLE | VFD_WRITE_STROBE | (feature_bits), \
	.factory_baud = 38400, .bauds = { 9600, 19200, 38400, 115200 }, .byte_us = 152, \
	.spi_max_hz = 2000000, .spi_default_hz = 1000000, .spi_gap_us = 100, .startup_ms = 100, \
	.tick_us = 15400, .strobe_pause_ns = 1500

extern const struct vfd_family vfd_gu7000_family;
extern const struct vfd_command vfd_gu7000_commands[];
extern const struct vfd_draw_ops vfd_gu7000_draw_ops;

const u8 *vfd_gu7000_glyph(const struct vfd_model *model, u8 code);
const char *vfd_gu7000_identify(struct vfd_model *model, const char *suffix, unsigned int width,
				unsigned int height);

#endif
