/* SPDX-License-Identifier: GPL-2.0 */
/* A display's terminal: its text, its font, and the canvas that the worker paints. */
#ifndef VFD_TERMINAL_H
#define VFD_TERMINAL_H

#include <linux/ktime.h>
#include <linux/mutex.h>

#include "front/display.h"
#include "proto/text.h"

/**
 * struct vfd_term - a display's terminal
 * @display: its display
 * @canvas: what the worker sees of it
 * @lock: taken by writers and by the worker
 * @emulator: what has been written
 * @font: the font
 * @settled: painting does not begin before this time
 * @view: the worker's copy of @emulator
 * @text: what the glass shows; only the worker uses it
 * @memory: the cells of @emulator and @view, and those of @text
 */
struct vfd_term {
	struct vfd_display *display;
	struct vfd_canvas canvas;
	struct mutex lock;	/* guards emulator, font and settled */
	struct vfd_emulator emulator;
	const struct vfd_font *font;
	ktime_t settled;
	struct vfd_emulator view;
	struct vfd_text text;
	u32 memory[];
};

struct winsize;

struct vfd_term *vfd_term_alloc(struct vfd_display *display);
void vfd_term_free(struct vfd_term *term);
void vfd_term_new_file(struct vfd_term *term);
void vfd_term_write(struct vfd_term *term, const u8 *bytes, size_t len, bool cooked);
void vfd_term_show(struct vfd_term *term);
void vfd_term_size(struct vfd_term *term, struct winsize *size);
const char *vfd_term_font(struct vfd_term *term);
int vfd_term_set_font(struct vfd_term *term, const char *name);

#endif
