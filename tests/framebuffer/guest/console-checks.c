// SPDX-License-Identifier: GPL-2.0
/* Checks of the console's colours, on a display that has the first console in a font 8 wide. */
#include <linux/kd.h>

#include "palette.h"

#define GLYPH_WIDTH	8
#define GLYPH_BYTES	32

/* As ECMA-48 numbers them. */
enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, COLOURS };

static unsigned char glyphs[512][GLYPH_BYTES];
static int glyph_height, columns, rows;
static struct screen screen;
static struct frame frame;
static int tty, cells, depth;

static void clear_console(void)
{
	dprintf(tty, "\033[?25l\033[m\033[2J\033[H");
	frame_blank(&frame, &screen);
	cells = 0;
}

static void begin(int n, int bits)
{
	struct console_font_op font = {
		.op = KD_FONT_OP_GET, .width = GLYPH_WIDTH, .height = GLYPH_BYTES,
		.charcount = ARRAY_SIZE(glyphs), .data = glyphs[0],
	};

	screen_open(&screen, n, bits);
	tty = open_path(O_RDWR | O_NOCTTY, "/dev/tty1");
	expect(!ioctl(tty, KDFONTOP, &font));
	glyph_height = font.height;
	columns = screen.width / GLYPH_WIDTH;
	rows = screen.height / glyph_height;
	clear_console();
}

/* Adds the next cell to the picture that is expected. */
static void expect_cell(unsigned char glyph, bool on_lit)
{
	int left = cells % columns * GLYPH_WIDTH, top = cells / columns * glyph_height;

	for (int y = 0; y < glyph_height; y++)
		for (int x = 0; x < GLYPH_WIDTH; x++)
			frame_set(&frame, left + x, top + y,
				  !!(glyphs[glyph][y] & 0x80 >> x) != on_lit);
	cells++;
}

static void expect_text(const char *text, bool on_lit)
{
	while (*text)
		expect_cell(*text++, on_lit);
}

static void compare(void)
{
	expect(!screen_wait(&screen));
	expect_that(wrong_dots(screen.n, &frame), ==, 0);
}

static bool is_lit(int background)
{
	return background == GREEN || background == YELLOW || background == CYAN ||
	       background == WHITE;
}

/* The console shows blinking as a bright background. */
static void every_pair(int n)
{
	begin(n, 32);
	for (int background = 0; background < 2 * COLOURS; background++) {
		for (int text = 0; text < 2 * COLOURS; text++) {
			dprintf(tty, "\033[0;%s%s3%d;4%dm%c", text >= COLOURS ? "1;" : "",
				background >= COLOURS ? "5;" : "", text % COLOURS,
				background % COLOURS, 'A' + text);
			expect_cell('A' + text, is_lit(background % COLOURS));
			if (cells == columns * rows) {
				compare();
				clear_console();
			}
		}
	}
	compare();
}

/* At 1 bpp the console itself drops the colours. */
static void colours_at_depth(int n)
{
	begin(n, depth);
	for (int i = 0; i < 2 * COLOURS; i++) {
		int background = i < COLOURS ? BLACK : i % COLOURS;

		dprintf(tty, "\033[3%d;4%dm%c", i % COLOURS, background, 'a' + i);
		expect_cell('a' + i, depth > 1 && is_lit(background));
	}
	compare();
}

static void prompt_of_a_pi(void)
{
	dprintf(tty, "\033[01;32mpi@pi\033[00m:\033[01;34m~/src $\033[00m ");
	expect_text("pi@pi:~/src $ ", false);
	compare();
}

static void prompt_in_every_look(int n)
{
	begin(n, 32);
	prompt_of_a_pi();
	vfd_set(n, "threshold", "255");
	compare();
	vfd_set(n, "threshold", "128");
	vfd_set(n, "dither", "1");
	compare();
	vfd_set(n, "dither", "0");
}

static void erasing_matches_text(int n)
{
	begin(n, 32);
	for (int row = 0; row < 2; row++) {
		int background = row ? BLUE : CYAN;

		dprintf(tty, "\033[%dH\033[30;4%dmab\033[K", row + 1, background);
		expect_text("ab", is_lit(background));
		while (cells % columns)
			expect_cell(' ', is_lit(background));
	}
	compare();
}

static void palette_is_shared(int n)
{
	struct fb_var_screeninfo var;

	begin(n, 8);
	palette_draw_columns(&screen);
	expect_lit_columns(&screen, 128, screen.width);

	/* As many entries as the console's, but a program's. */
	palette_fill(&screen, 0, 16, 255);
	palette_fill(&screen, 16, PALETTE_SIZE - 16, 0);
	expect_lit_columns(&screen, 0, 16);

	/* Any request for a mode has the console take the screen back. */
	expect(!ioctl(screen.fd, FBIOGET_VSCREENINFO, &var));
	expect(!ioctl(screen.fd, FBIOPUT_VSCREENINFO, &var));
	prompt_of_a_pi();
}

static void console_takes_back_its_page(int n)
{
	struct fb_var_screeninfo var;

	begin(n, 32);
	prompt_of_a_pi();
	expect(!ioctl(tty, KDSETMODE, KD_GRAPHICS));
	expect(!ioctl(screen.fd, FBIOGET_VSCREENINFO, &var));
	var.yres_virtual = 2 * var.yres;
	var.yoffset = var.yres;
	expect(!ioctl(screen.fd, FBIOPUT_VSCREENINFO, &var));
	expect_lit_columns(&screen, 0, 0);

	expect(!ioctl(tty, KDSETMODE, KD_TEXT));
	compare();
}

int main(int argc, char **argv)
{
	static const int depths[] = { 24, 16, 8, 1 };
	int n;

	if (argc != 2)
		errx(2, "usage: console-checks DISPLAY");
	n = atoi(argv[1]);
	vfd_set(n, "refresh_interval_ms", "0");

	check(passes(every_pair, n), "each of 16 colours of text shows on each of 16 backgrounds");
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		depth = depths[i];
		check(passes(colours_at_depth, n), "coloured text shows at %d bpp", depth);
	}
	check(passes(prompt_in_every_look, n), "a Pi's prompt is whole, dithered or not");
	check(passes(erasing_matches_text, n), "an erased line has the background of its text");
	check(passes(palette_is_shared, n), "the console and a program's palette spare each other");
	check(passes(console_takes_back_its_page, n), "the console returns after a flipped page");
	return end_checks();
}
