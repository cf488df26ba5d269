// SPDX-License-Identifier: GPL-2.0
/* vfdctl splash: a picture or text as macro 0, which runs at power-on. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "framebuffer.h"
#include "image-file.h"
#include "macro.h"
#include "message.h"
#include "sysfs.h"
#include "text.h"

#define BAND_HEIGHT		8

/* A position and a Graphic Write. Across a shorter gap it is cheaper to go on. */
#define K6_HEADER_LEN		5
#define SIGN_HEADER_LEN		4

static const char *text_option, *invert;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "text", "TEXT", "instead of an image; it may have several lines", &text_option },
	{ "invert", NULL, "swap the image's lit and dark", &invert },
	{ }
};

static void add_position(struct bytes *body, bool k6, unsigned int x, unsigned int y)
{
	if (k6)
		bytes_add(body, K6_CURSOR_POSITION, x, y);
	else
		bytes_add(body, C5_COLUMN_SET, x);
}

/* Only a K6 module has a second table, its Cyrillic font. The standard one is left selected. */
static void add_line(struct bytes *body, const struct text *line)
{
	bool cyrillic = false;

	for (size_t i = 0; i < line->len; i++) {
		if (cyrillic != !!VFD_GLYPH_TABLE(line->glyphs[i])) {
			cyrillic = !cyrillic;
			bytes_add(body, K6_ESC, K6_EXTENDED_FONT,
				  cyrillic ? K6_FONT_5X7_CYRILLIC : K6_FONT_5X7);
		}
		bytes_add(body, VFD_GLYPH_CODE(line->glyphs[i]));
	}
	if (cyrillic)
		bytes_add(body, K6_ESC, K6_EXTENDED_FONT, K6_FONT_5X7);
}

static void add_text(struct bytes *body, const struct display *display, char *text)
{
	unsigned int lines = 1, columns = display->width / CELL_WIDTH, y;

	for (const char *end = text; (end = strchr(end, '\n')); end++)
		lines++;
	if (lines * CELL_HEIGHT > display->height)
		die("the text has %u lines, and the %s shows %u", lines, display->model_name,
		    display->height / CELL_HEIGHT);

	/* A K6 character stands on the cursor. */
	y = (display->height - lines * CELL_HEIGHT) / 2 + CELL_HEIGHT - 1;
	for (; text; y += CELL_HEIGHT) {
		struct text line = text_spell(display, strsep(&text, "\n"));

		if (line.len > columns)
			die("a line has %zu characters, and the %s shows %u", line.len,
			    display->model_name, columns);
		if (line.len)
			add_position(body, display->can->family == FAMILY_K6,
				     (display->width - line.len * CELL_WIDTH) / 2, y);
		add_line(body, &line);
	}
}

static u8 column_at(const struct image *image, unsigned int x, unsigned int top)
{
	u8 byte = 0;

	for (unsigned int y = top; y < top + BAND_HEIGHT; y++)
		byte = byte << 1 | (*image_at(image, x, y) >= HALF_LIT);
	return byte;
}

static void add_band(struct bytes *body, bool k6, const struct image *image, unsigned int top)
{
	unsigned int gap_max = k6 ? K6_HEADER_LEN : SIGN_HEADER_LEN;

	for (unsigned int x = 0; x < image->width; x++) {
		unsigned int last = x;

		if (!column_at(image, x, top))
			continue;
		for (unsigned int next = x; next < image->width && next <= last + gap_max; next++)
			if (column_at(image, next, top))
				last = next;

		add_position(body, k6, x, top);
		bytes_add(body, k6 ? K6_GRAPHIC_WRITE : C5_GRAPHIC_WRITE, last - x + 1);
		for (; x <= last; x++)
			bytes_add(body, column_at(image, x, top));
	}
}

static bool row_is_dark(const struct image *image, unsigned int y)
{
	for (unsigned int x = 0; x < image->width; x++)
		if (*image_at(image, x, y) >= HALF_LIT)
			return false;
	return true;
}

/* The file's first picture, as it lies on the glass. */
static struct image glass_image(const struct display *display, const struct film *film)
{
	struct image image = image_crop(&film->frames[0].image, film->fitting.width,
					film->fitting.height);

	for (int degrees = sysfs_number(display->dir, "rotation"); degrees > 0; degrees -= 90)
		image = image_turn(&image);
	return image;
}

/* The glass is dark at power-on, so only what is lit is written. */
static void add_image(struct bytes *body, const struct display *display, const char *path)
{
	struct image canvas = framebuffer_canvas(display);
	struct fitting fitting = { canvas.width, canvas.height, HALF_LIT, .invert = invert };
	struct film film = film_load(path, &fitting);
	struct image image = glass_image(display, &film);
	bool k6 = display->can->family == FAMILY_K6;
	struct bytes bands = { 0 };

	if (film.count > 1)
		say("%s is animated; the splash is its first frame", path);
	film.count = 1;

	for (unsigned int y = 0; y < image.height; y++) {
		if (!row_is_dark(&image, y)) {
			add_band(&bands, k6, &image, MIN(y, image.height - BAND_HEIGHT));
			y += BAND_HEIGHT - 1;
		}
	}
	if (!bands.len)
		die("%s has no lit dot", path);
	film_warn_if_blank(&film, path);

	if (k6)
		bytes_add(body, K6_WRITE_MODE, K6_PEN_VERTICAL);
	bytes_append(body, bands.data, bands.len);
	if (k6)
		bytes_add(body, K6_WRITE_MODE, 0);
}

static int run(char **operands)
{
	struct macro macro = { .source = operands[0] ?: "the text" };
	const struct display *display;

	if (!operands[0] == !text_option)
		die_usage("splash needs either an IMAGE or --text");
	if (text_option && invert)
		die_usage("--invert goes with an IMAGE");
	display = display_chosen();
	macros_need(display, "macros, and so no splash");

	if (text_option)
		add_text(&macro.body, display, format_text("%s", text_option));
	else
		add_image(&macro.body, display, operands[0]);
	macros_store(display, &macro, 1, false);
	return EXIT_SUCCESS;
}

const struct command splash_command = {
	.name = "splash",
	.operands = "[IMAGE]",
	.summary = "Store what the module shows at power-on",
	.details = "It becomes macro 0. Those 255 bytes hold a logo of about 56x32 dots.\n",
	.max_operands = 1,
	.options = options,
	.run = run,
};
