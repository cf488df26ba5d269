// SPDX-License-Identifier: GPL-2.0
/*
 * Shows whether a K6 module's font is the one that builtin_font declares. Each character
 * is drawn as dots, and then the module writes its own over it by XOR. What differs stays lit.
 */

#include <unistd.h>

#include "doctor.h"
#include "pattern.h"
#include "plan/glyphs.h"
#include "raw.h"

#define K6_PEN_XOR	3
#define LINE_PITCH	8

static const struct vfd_model declared = { .features = K6_HAS_KNOWN_FONT };

/* Lays out as many characters from @code on as fit the glass, and returns the next code. */
static int lay_out_page(const struct display *display, int code, struct bytes *dots,
			struct bytes *characters)
{
	unsigned int columns = display->width / VFD_CELL_WIDTH, cell = 0;

	for (; code <= '~' && cell < columns * (display->height / LINE_PITCH); code++) {
		unsigned int x = cell % columns * VFD_CELL_WIDTH, y = cell / columns * LINE_PITCH;
		const u8 *glyph = vfd_k6_glyph(&declared, code);

		if (!glyph)
			continue;

		bytes_add(dots, K6_CURSOR_POSITION, x, y, K6_GRAPHIC_WRITE, VFD_GLYPH_WIDTH);
		bytes_append(dots, glyph, VFD_GLYPH_WIDTH);

		/* Within a line the module moves on by itself, so its spacing is tried too. */
		if (!x)
			bytes_add(characters, K6_CURSOR_POSITION, x, y + VFD_GLYPH_HEIGHT);
		bytes_add(characters, code);
		cell++;
	}
	return code;
}

bool check_font(const struct display *display)
{
	for (int code = ' '; code < '~';) {
		struct bytes dots = { 0 }, characters = { 0 };
		struct raw raw;

		code = lay_out_page(display, code, &dots, &characters);
		pattern_show(display, "blank");

		raw = raw_open(display);
		if (display->can->driver_features & K6_IS_A4)
			raw_send(&raw, K6_SELECT_FONT + K6_FONT_5X7);
		else
			raw_send(&raw, K6_ESC, K6_EXTENDED_FONT, K6_FONT_5X7);
		raw_send(&raw, K6_WRITE_MODE, K6_PEN_VERTICAL);
		raw_write(&raw, dots.data, dots.len);
		sleep(LOOK_S);

		raw_send(&raw, K6_WRITE_MODE, K6_PEN_XOR);
		raw_write(&raw, characters.data, characters.len);
		raw_send(&raw, K6_WRITE_MODE, 0);
		close(raw.fd);
		sleep(LOOK_S);
	}
	return true;
}
