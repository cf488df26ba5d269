// SPDX-License-Identifier: GPL-2.0
/*
 * The steps of the bring-up that only a GU-3000 has. Fills and copies go as native commands,
 * since the driver's planner might choose another way to draw them.
 */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "advice.h"
#include "doctor.h"
#include "framebuffer.h"
#include "pattern.h"
#include "proto/font.h"
#include "raw.h"
#include "sysfs.h"

/* A hollow box in the top two bands, which every size has. It leaves their outer rows dark. */
#define BOX_WIDTH		24
#define BOX_BANDS		2
#define BOX_BOTTOM		14
#define BOX_WALL		4
#define BOX_PITCH		(BOX_WIDTH + 8)
#define SOLID_COLUMN		VFD_BYTES(0x7f, 0xfe)
#define HOLLOW_COLUMN		VFD_BYTES(0x78, 0x1e)

#define ALL_SCREEN_MODE		VFD_BYTES(GU_US, 0x28, 0x77, 0x10)
#define DMA_WRITE		VFD_BYTES(0x02, 0x44, 0xff, 'F')

#define LEVEL_US		600000
#define REWRITES		4
#define REWRITE_US		600000
#define BAR_DOTS		8
#define BAR_STEP_DOTS		12
#define BAR_STEP_US		100000

/* Clears the glass, and sends the box as an image, for the others to be compared with. */
static struct raw draw_first_box(const struct display *display)
{
	struct bytes image = { 0 };
	struct raw raw;

	bytes_add(&image, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0),
		  GU_IMAGE, GU_WORD(BOX_WIDTH), GU_WORD(BOX_BANDS), 1);
	for (unsigned int x = 0; x < BOX_WIDTH; x++) {
		if (x < BOX_WALL || x >= BOX_WIDTH - BOX_WALL)
			bytes_add(&image, SOLID_COLUMN);
		else
			bytes_add(&image, HOLLOW_COLUMN);
	}

	pattern_show(display, "blank");
	raw = raw_open(display);
	raw_write(&raw, image.data, image.len);
	return raw;
}

static void fill_second_box(const struct raw *raw, bool lit, unsigned int inset)
{
	raw_send(raw, GU3000_SHAPE, GU3000_FILL, lit,
		 GU_WORD(BOX_PITCH + inset), GU_WORD(1 + inset),
		 GU_WORD(BOX_PITCH + BOX_WIDTH - 1 - inset), GU_WORD(BOX_BOTTOM - inset));
}

bool gu3000_fill(const struct display *display)
{
	struct raw raw = draw_first_box(display);

	fill_second_box(&raw, true, 0);
	fill_second_box(&raw, false, BOX_WALL);
	close(raw.fd);
	return true;
}

/* With the command that the driver has for this generation, and the same column height. */
static void copy_box(const struct raw *raw, unsigned int from_x, unsigned int to_x)
{
	unsigned int bands = raw->display->height / CELL_HEIGHT;

	if (vfd_gu3000_is_b(raw->display->model))
		raw_send(raw, GU_DOT_COPY, GU_WORD(to_x), GU_WORD(0), GU_FROM_MEMORY, 0, 0, 0,
			 GU_WORD(bands), GU_WORD(from_x), GU_WORD(0),
			 GU_WORD(BOX_WIDTH), GU_WORD(BOX_BANDS * CELL_HEIGHT), 1);
	else
		raw_send(raw, GU_CURSOR_SET, GU_WORD(to_x), GU_WORD(0),
			 GU_COPY, GU_FROM_MEMORY, GU_WORD(from_x * bands), 0, GU_WORD(bands),
			 GU_WORD(BOX_WIDTH), GU_WORD(BOX_BANDS), 1);
}

/* It goes by way of the far end of display memory, which also tries that memory's width. */
bool gu3000_copy(const struct display *display)
{
	unsigned int hidden_x = display->model->memory_width - BOX_WIDTH;
	struct raw raw = draw_first_box(display);

	raw_send(&raw, ALL_SCREEN_MODE, true);
	copy_box(&raw, 0, hidden_x);
	copy_box(&raw, hidden_x, BOX_PITCH);
	copy_box(&raw, hidden_x, 2 * BOX_PITCH);
	raw_send(&raw, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0), ALL_SCREEN_MODE, false);
	close(raw.fd);
	return true;
}

/* Each line has as many characters as the terminal gives a row in that font. */
bool gu3000_show_fonts(const struct display *display)
{
	const struct vfd_font *font;
	struct raw raw;

	pattern_show(display, "blank");
	raw = raw_open(display);
	for (unsigned int i = 0; (font = vfd_font_at(display->model, i)); i++) {
		size_t len = vfd_font_cols(font, display->model), name_len = strlen(font->name);
		u8 *line = memset(allocate(len), '-', len);

		line[0] = '<';
		memcpy(line + (len - name_len) / 2, font->name, name_len);
		line[len - 1] = '>';

		raw_send(&raw, GU_CLEAR, GU_FONT_SIZE, font->id + 1);
		raw_write(&raw, line, len);
		sleep(LOOK_S);
	}
	raw_send(&raw, GU_FONT_SIZE, GU_SIZE_6X8 + 1);
	close(raw.fd);
	return true;
}

static void set_level(const struct display *display, int fd, int level)
{
	if (dprintf(fd, "%d", level) < 0)
		display_die(display);
}

bool gu3000_brighten(const struct display *display)
{
	int fd = open(format_text("%s/backlight/brightness", display->dir), O_WRONLY);
	int before = sysfs_number(display->dir, "backlight/brightness");

	if (fd < 0) {
		puts("This step needs root, or the udev rules.");
		return false;
	}
	pattern_show(display, "full");
	sleep(LOOK_S);
	for (int level = 0; level <= GU_MAX_LEVEL; level++) {
		set_level(display, fd, level);
		usleep(LEVEL_US);
	}
	set_level(display, fd, before);
	close(fd);
	return true;
}

/* Writes lit dots over a lit glass, to each page in turn, so any change is flicker. */
bool gu3000_rewrite_pages(const struct display *display)
{
	size_t page_bytes = display->width * display->height / 8;
	u8 *dots = memset(allocate(page_bytes), 0xff, page_bytes);
	struct raw raw;

	pattern_show(display, "full");
	sleep(LOOK_S);
	raw = raw_open(display);
	for (unsigned int i = 0; i < REWRITES; i++) {
		struct bytes command = { 0 };

		bytes_add(&command, DMA_WRITE, GU_WORD(i % 2 * page_bytes), GU_WORD(page_bytes));
		bytes_append(&command, dots, page_bytes);
		raw_write(&raw, command.data, command.len);
		usleep(REWRITE_US);
	}
	close(raw.fd);
	return true;
}

bool gu3000_move_bar(const struct display *display)
{
	struct image image = framebuffer_canvas(display);

	for (unsigned int left = 0; left + BAR_DOTS <= image.width; left += BAR_STEP_DOTS) {
		memset(image.pixels, DARK, image.width * image.height);
		for (unsigned int y = 0; y < image.height; y++)
			memset(image_at(&image, left, y), LIT, BAR_DOTS);
		framebuffer_show(display, &image);
		usleep(BAR_STEP_US);
	}
	return true;
}

/* Returns a GU-3000's own cure for a step that every module has, or NULL. */
const char *gu3000_cure(const struct display *display, unsigned int step)
{
	const char *wires = display_is_on_uart(display) ? "the MAX3232 and speed=" :
							  "/WR and the order of D0 to D7";
	bool dma = display_is_in_dma_mode(display);

	/* In Graphic DMA mode, step 3 is the first that draws. */
	if (step == 2 || step == 4 || (step == 3 && dma))
		return format_text("check %s; %s", wires, advice_dip_switches(display));
	if (step == 5 && !display_has(display, "lines", "busy"))
		return "wire its DTR or RDY as the busy line, or try byte_time_us=500";
	if (step == 5)
		return "check the busy wire, and keep the cable under 30 cm";
	if (step == 8)
		return "try plain_writes";
	if (step == 9)
		return "write 0 to the sysfs file refresh_interval_ms, and please report it";
	return NULL;
}
