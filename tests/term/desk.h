/* SPDX-License-Identifier: GPL-2.0 */
/* Emulator, text encoder, family and simulator joined up, as the driver joins the first three. */
#ifndef TERM_DESK_H
#define TERM_DESK_H

#include "proto/text.h"
#include "tests/lib/host/rig.h"

/**
 * struct desk - a display with a terminal
 * @rig: the display
 * @font: the terminal's font
 * @emulator: its text
 * @view: as last painted
 * @text: its way to the glass
 * @raw_modes: the modes that raw writers have set
 * @memory: that of @emulator, @view and @text
 */
struct desk {
	struct rig *rig;
	const struct vfd_font *font;
	struct vfd_emulator emulator;
	struct vfd_emulator view;
	struct vfd_text text;
	struct vfd_modes raw_modes;
	void *memory[3];
};

void desk_open(struct desk *desk, const struct setup *setup);
void desk_close(struct desk *desk);
void desk_use_font(struct desk *desk, const struct vfd_font *font);
void desk_write(struct desk *desk, const char *text);
bool desk_batch(struct desk *desk, bool begin);
int desk_paint(struct desk *desk);
void desk_raw(struct desk *desk, const u8 *bytes, size_t len);
const char *desk_read(const struct desk *desk);
bool desk_is_right(const struct desk *desk);

#endif
