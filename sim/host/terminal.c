// SPDX-License-Identifier: GPL-2.0
/* A picture in the terminal: half blocks where they fit, otherwise braille. */
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "host.h"

#define DEFAULT_COLUMNS	80
#define FRAME_COLUMNS	2

struct view {
	const struct picture *picture;
	int shrink;	/* dots a side that become one */
	bool braille, colour;
};

static int light_at(const struct view *view, int x, int y)
{
	const struct picture *picture = view->picture;
	int right = min((x + 1) * view->shrink, picture->width);
	int bottom = min((y + 1) * view->shrink, picture->height), light = 0;

	for (int py = y * view->shrink; py < bottom; py++)
		for (int px = x * view->shrink; px < right; px++)
			light = max(light, picture->light[py * picture->width + px]);
	return light;
}

static void print_cell(const struct view *view, int column, int row, int *ink)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };
	/* Unicode's dot numbers, row by row. */
	static const u8 braille_bits[] = { 0, 3, 1, 4, 2, 5, 6, 7 };
	int across = view->braille ? 2 : 1, down = 2 * across, bits = 0, brightest = 0;

	for (int i = 0; i < across * down; i++) {
		int light = light_at(view, column * across + i % across, row * down + i / across);

		if (light)
			bits |= 1 << (view->braille ? braille_bits[i] : i);
		brightest = max(brightest, light);
	}

	if (view->colour && bits && brightest != *ink) {
		struct colour c = tube_colour(brightest);

		printf("\033[38;2;%u;%u;%um", c.red, c.green, c.blue);
		*ink = brightest;
	}
	if (view->braille && bits)
		printf("\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 0x3f));
	else
		fputs(blocks[bits], stdout);
}

static void print_rule(const char *left, int cells, const char *right)
{
	fputs(left, stdout);
	while (cells--)
		fputs("─", stdout);
	puts(right);
}

static int terminal_columns(void)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col)
		return DEFAULT_COLUMNS;
	return size.ws_col;
}

static int cells_for(int dots, int dots_per_cell)
{
	return (dots + dots_per_cell - 1) / dots_per_cell;
}

/* With @columns 0, fits the terminal. */
void terminal_show(const struct picture *picture, int columns)
{
	int room = max((columns ?: terminal_columns()) - FRAME_COLUMNS, 1), across, cells;
	struct view view = {
		.picture = picture,
		.shrink = cells_for(picture->width, 2 * room),
		.braille = picture->width > room,
		.colour = isatty(STDOUT_FILENO) && !getenv("NO_COLOR"),
	};

	across = view.braille ? 2 * view.shrink : 1;
	cells = cells_for(picture->width, across);
	print_rule("┌", cells, "┐");
	for (int row = 0; row < cells_for(picture->height, 2 * across); row++) {
		int ink = 0;

		fputs(view.colour ? "│\033[48;2;4;8;10m" : "│", stdout);
		for (int column = 0; column < cells; column++)
			print_cell(&view, column, row, &ink);
		puts(view.colour ? "\033[m│" : "│");
	}
	print_rule("└", cells, "┘");
}
