// SPDX-License-Identifier: GPL-2.0
/*
 * console type TTY LINE	type it there
 * console render TTY VCSA	print its text, in its font, as lines of '#' and '.'
 */
#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define GLYPHS		512
#define GLYPH_WIDTH	8
#define GLYPH_BYTES	32

static void type(int tty, const char *text)
{
	for (; *text; text++)
		if (ioctl(tty, TIOCSTI, text))
			err(EXIT_FAILURE, "TIOCSTI");
}

static void render(int tty, const char *vcsa)
{
	static unsigned char glyphs[GLYPHS][GLYPH_BYTES];
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = GLYPH_WIDTH, .height = GLYPH_BYTES,
		.charcount = GLYPHS, .data = glyphs[0],
	};
	struct {
		unsigned char rows, columns, x, y;
		struct { unsigned char glyph, colours; } cells[1024];
	} screen;

	if (ioctl(tty, KDFONTOP, &font))
		err(EXIT_FAILURE, "KDFONTOP");
	if (read(open(vcsa, O_RDONLY), &screen, sizeof(screen)) <= 0)
		err(EXIT_FAILURE, "%s", vcsa);

	for (unsigned int y = 0; y < screen.rows * font.height; y++) {
		for (int x = 0; x < screen.columns * GLYPH_WIDTH; x++) {
			int cell = y / font.height * screen.columns + x / GLYPH_WIDTH;
			int bits = glyphs[screen.cells[cell].glyph][y % font.height];

			putchar(bits & 0x80 >> x % GLYPH_WIDTH ? '#' : '.');
		}
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	int tty;

	if (argc != 4)
		errx(EXIT_FAILURE, "usage: console type TTY LINE | console render TTY VCSA");
	tty = open(argv[2], O_RDWR | O_NOCTTY);
	if (tty < 0)
		err(EXIT_FAILURE, "%s", argv[2]);

	if (strcmp(argv[1], "type")) {
		render(tty, argv[3]);
	} else {
		type(tty, argv[3]);
		type(tty, "\r");
	}
	return EXIT_SUCCESS;
}
