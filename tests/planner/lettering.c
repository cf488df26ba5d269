// SPDX-License-Identifier: GPL-2.0
/* Writes a seeded scene of text in a module's own font, with the simulator's dots. */

#include <err.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim/core/font.h"
#include "sim/core/sim.h"
#include "tests/lib/host/scene.h"
#include "tests/lib/host/sketch.h"

#define FRAMES	24

#define USAGE \
	"usage: lettering MODEL KIND > SCENE.pbm\n" \
	"  pages     full lines on the bands, all new in each frame\n" \
	"  ragged    the same, with lines of any length\n" \
	"  framed    lines off the bands, inside a border\n" \
	"  log       lines that go up by one in each frame\n" \
	"  reversed  full lines, dark on a lit ground\n" \
	"  ascii     every character that all the family's models have\n" \
	"  all       every character of the power-on table"

static const char *const words[] = {
	"Load", "0.42", "Mem:", "512M", "up", "3", "days", "eth0", "192.168.1.17", "(ok)", "Disk",
	"87%", "Now", "playing", "-", "The", "quick", "brown", "fox", "jumps", "over", "WARN", "a",
	"lazy", "dog.", "12:05", "temp=41C", "[2/9]", "Volume", "GPS",
};

static enum vsim_face face;

static void draw_character(struct vfd_picture *picture, int left, int top, u8 code)
{
	struct vsim_glyph glyph = vsim_glyph(face, code, 0);

	for (int x = 0; x < GLYPH_WIDTH; x++)
		for (int y = 0; y < GLYPH_HEIGHT; y++)
			vfd_picture_set(picture, left + x, top + y, glyph.columns[x] & 0x80 >> y);
}

static void draw_words(struct vfd_picture *picture, int left, int top, int length, u64 seed)
{
	const char *word = "";

	for (int i = 0; i < length; i++) {
		if (!*word) {
			word = words[random_below(&seed, ARRAY_SIZE(words))];
			if (i)
				continue;
		}
		draw_character(picture, left + 6 * i, top, *word++);
	}
}

static void draw_lines(struct vfd_picture *picture, int first_line, bool ragged)
{
	int columns = picture->width / 6;

	for (int row = 0; row < picture->height / 8; row++) {
		u64 seed = first_line + row;
		int length = ragged ? 4 + random_below(&seed, columns - 3) : columns;

		draw_words(picture, 0, 8 * row, length, seed);
	}
}

static void draw_framed(struct vfd_picture *picture, int frame)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			vfd_picture_set(picture, x, y,
					!(x % (picture->width - 1) && y % (picture->height - 1)));
	for (int y = 2; y + 9 <= picture->height; y += 9)
		draw_words(picture, 3, y, (picture->width - 4) / 6, frame * 100 + y);
}

static void draw_codes(struct vfd_picture *picture, int frame, bool all)
{
	int columns = picture->width / 6, count = all ? 0x100 - ' ' : '~' - ' ';

	for (int cell = 0; cell < columns * (picture->height / 8); cell++) {
		u8 code = ' ' + (frame * 37 + cell) % count;

		if (!all && (code == '^' || code == '_'))
			code = ' ';
		draw_character(picture, cell % columns * 6, cell / columns * 8, code);
	}
}

static void draw(struct vfd_picture *picture, const char *kind, int frame)
{
	memset(picture->dots, 0, vfd_picture_size(picture));
	if (!strcmp(kind, "pages") || !strcmp(kind, "reversed"))
		draw_lines(picture, frame * 100, false);
	else if (!strcmp(kind, "ragged"))
		draw_lines(picture, frame * 100, true);
	else if (!strcmp(kind, "log"))
		draw_lines(picture, frame, true);
	else if (!strcmp(kind, "framed"))
		draw_framed(picture, frame);
	else if (!strcmp(kind, "ascii") || !strcmp(kind, "all"))
		draw_codes(picture, frame, !strcmp(kind, "all"));
	else
		errx(2, USAGE);

	for (size_t at = 0; !strcmp(kind, "reversed") && at < vfd_picture_size(picture); at++)
		picture->dots[at] ^= 0xff;
}

int main(int argc, char **argv)
{
	const struct vsim_model *model = argc == 3 ? vsim_model_find(argv[1]) : NULL;
	struct vfd_picture picture;
	u8 *rows;

	if (!model)
		errx(2, USAGE);

	face = model->family == VSIM_K6 ? VSIM_FACE_K610A4 : VSIM_FACE_GU7000;
	picture = (struct vfd_picture){ model->width, model->height,
					calloc(model->width, model->height / 8) };
	rows = calloc(DIV_ROUND_UP(model->width, 8), model->height);

	for (int frame = 0; frame < FRAMES; frame++) {
		draw(&picture, argv[2], frame);
		scene_rows(&picture, rows);
		printf("P4\n%d %d\n", model->width, model->height);
		fwrite(rows, DIV_ROUND_UP(model->width, 8), model->height, stdout);
	}
	free(rows);
	free(picture.dots);
	return 0;
}
