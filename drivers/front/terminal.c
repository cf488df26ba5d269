// SPDX-License-Identifier: GPL-2.0
/*
 * A display's terminal: its text, its font, and the canvas that the worker paints.
 *
 * Writing only changes the grid. The worker copies that when the link is ready
 * for more, so it always sends the newest text.
 */

#include <linux/delay.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>

#include "front/fb.h"
#include "front/terminal.h"

/* After erasing, a program has this long to write the text again before the glass follows. */
#define VFD_SETTLE_MS	20

static struct vfd_term *to_vfd_term(struct vfd_canvas *canvas)
{
	return container_of(canvas, struct vfd_term, canvas);
}

static void term_take(struct vfd_canvas *canvas, bool blank)
{
	vfd_text_take(&to_vfd_term(canvas)->text, blank);
}

static void term_refresh(struct vfd_canvas *canvas, unsigned int step, unsigned int steps)
{
	vfd_text_refresh(&to_vfd_term(canvas)->text, step, steps);
}

static bool term_paint(struct vfd_canvas *canvas, struct vfd_stream *stream, bool begin)
{
	struct vfd_term *term = to_vfd_term(canvas);
	const struct vfd_font *font;
	s64 wait_us;

	mutex_lock(&term->lock);
	wait_us = ktime_us_delta(term->settled, ktime_get());
	if (begin && wait_us > 0) {
		mutex_unlock(&term->lock);
		usleep_range(wait_us, wait_us + USEC_PER_MSEC);
		mutex_lock(&term->lock);
	}
	vfd_emulator_view(&term->emulator, &term->view);
	font = term->font;
	mutex_unlock(&term->lock);

	return vfd_text_paint(&term->text, stream, font, &term->view, begin);
}

static const struct vfd_canvas_ops term_canvas_ops = {
	.take = term_take,
	.refresh = term_refresh,
	.paint = term_paint,
};

static void use_font(struct vfd_term *term, const struct vfd_font *font)
{
	const struct vfd_model *model = &term->display->config.model;

	term->font = font;
	vfd_emulator_resize(&term->emulator, vfd_font_cols(font, model),
			    vfd_font_rows(font, model));
}

struct vfd_term *vfd_term_alloc(struct vfd_display *display)
{
	const struct vfd_model *model = &display->config.model;
	struct vfd_term *term;
	int cols, rows;

	vfd_font_limits(model, &cols, &rows);
	if (!cols)
		return ERR_PTR(-EINVAL);

	term = kvzalloc(struct_size(term, memory, 2 * cols * rows) + vfd_text_size(model),
			GFP_KERNEL);
	if (!term)
		return ERR_PTR(-ENOMEM);

	term->display = display;
	term->canvas.ops = &term_canvas_ops;
	mutex_init(&term->lock);
	vfd_emulator_init(&term->emulator, term->memory, cols, rows);
	vfd_emulator_init(&term->view, term->memory + cols * rows, cols, rows);
	vfd_text_init(&term->text, model, term->memory + 2 * cols * rows);
	use_font(term, vfd_font_at(model, 0));
	return term;
}

void vfd_term_free(struct vfd_term *term)
{
	mutex_destroy(&term->lock);
	kvfree(term);
}

/* Notes that what is written next may be the start of another file. */
void vfd_term_new_file(struct vfd_term *term)
{
	mutex_lock(&term->lock);
	vfd_decoder_new_file(&term->emulator.decoder);
	mutex_unlock(&term->lock);
}

/* Adds bytes to the grid. With @cooked, each LF comes alone behind a CR that the tty has added. */
void vfd_term_write(struct vfd_term *term, const u8 *bytes, size_t len, bool cooked)
{
	struct vfd_emulator *emulator = &term->emulator;

	mutex_lock(&term->lock);

	/* That CR would fall in the middle of a character. */
	if (cooked && len == 2 && bytes[1] == '\n' && vfd_decoder_is_utf16(&emulator->decoder)) {
		bytes++;
		len--;
	}

	emulator->cooked = cooked;
	emulator->grid.erased = false;
	vfd_emulator_write(emulator, bytes, len);
	if (emulator->grid.erased)
		term->settled = ktime_add_ms(ktime_get(), VFD_SETTLE_MS);

	mutex_unlock(&term->lock);
}

/* Takes the glass, after what was stored through the framebuffer's mmap() until now. */
void vfd_term_show(struct vfd_term *term)
{
	vfd_fb_flush(term->display->fb);
	vfd_request_draw(&term->display->requests, &term->canvas);
}

void vfd_term_size(struct vfd_term *term, struct winsize *size)
{
	mutex_lock(&term->lock);
	size->ws_col = term->emulator.grid.cols;
	size->ws_row = term->emulator.grid.rows;
	size->ws_xpixel = size->ws_col * term->font->width;
	size->ws_ypixel = size->ws_row * term->font->height;
	mutex_unlock(&term->lock);
}

const char *vfd_term_font(struct vfd_term *term)
{
	const char *name;

	mutex_lock(&term->lock);
	name = term->font->name;
	mutex_unlock(&term->lock);
	return name;
}

/* Changes the font. It shows at once if the terminal has the glass, but does not take it. */
int vfd_term_set_font(struct vfd_term *term, const char *name)
{
	const struct vfd_font *font;
	unsigned int i = 0;

	do {
		font = vfd_font_at(&term->display->config.model, i++);
		if (!font)
			return -EINVAL;
	} while (!sysfs_streq(name, font->name));

	mutex_lock(&term->lock);
	if (font != term->font)
		use_font(term, font);
	mutex_unlock(&term->lock);

	vfd_request_redraw(&term->display->requests, &term->canvas);
	return 0;
}
