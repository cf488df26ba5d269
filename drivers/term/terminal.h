/* SPDX-License-Identifier: GPL-2.0 */
/* A display's terminal: its text, its font, and the canvas that the worker paints. */
#ifndef VFD_TERMINAL_H
#define VFD_TERMINAL_H

#include <linux/ktime.h>
#include <linux/mutex.h>

#include "core/display.h"
#include "term/typist.h"

/**
 * struct vfd_term - a display's terminal
 * @display: its display
 * @canvas: what the worker sees of it
 * @lock: guards @emulator, @font and @settled
 * @emulator: the text
 * @font: the font
 * @settled: painting does not begin before this time
 * @view: the worker's copy of @emulator
 * @typist: the worker's way to the glass
 * @memory: the cells of @emulator and @view, and the typist's
 */
struct vfd_term {
	struct vfd_display *display;
	struct vfd_canvas canvas;
	struct mutex lock;	/* see above */
	struct vfd_emulator emulator;
	const struct vfd_font *font;
	ktime_t settled;
	struct vfd_emulator view;
	struct vfd_typist typist;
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
