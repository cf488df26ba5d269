// SPDX-License-Identifier: GPL-2.0
/* The glass after every command, and how steady it looked. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "film.h"

static void add_still(void *ctx, const u8 *glass, unsigned int length)
{
	struct film *film = ctx;

	film->stills = realloc(film->stills, (film->count + 1) * film->size);
	film->lengths = realloc(film->lengths, (film->count + 1) * sizeof(*film->lengths));
	memcpy(film->stills + film->count * film->size, glass, film->size);
	film->lengths[film->count++] = length;
}

/* Starts to film a module that shows the frame which was last announced to its watch. */
void film_open(struct film *film, struct watch *watch, int width, int height)
{
	*film = (struct film){ width, height, watch->size };
	add_still(film, watch->to, 0);
	watch->look = add_still;
	watch->look_ctx = film;
}

void film_close(struct film *film, struct watch *watch)
{
	watch->look = NULL;
	free(film->stills);
	free(film->lengths);
}

/* Returns the dots of an 8x8 cell in one still. */
static u64 cell_dots(const struct film *film, int still, int column, int band)
{
	int stride = DIV_ROUND_UP(film->width, 8);
	u64 dots = 0;

	for (int y = 8 * band; y < 8 * band + 8; y++)
		dots = dots << 8 | film_still(film, still)[y * stride + column];
	return dots;
}

/* Adds one cell's blink to the sums. A still lasts while the next command is sent. */
static void measure_blink(struct film *film, int column, int band)
{
	u64 old = cell_dots(film, 0, column, band);
	u64 new = cell_dots(film, film->count - 1, column, band);
	int least = min(hweight64(old), hweight64(new)), most = max(hweight64(old), hweight64(new));

	for (int still = 0; still < film->count - 1; still++) {
		int lit = hweight64(cell_dots(film, still, column, band));

		film->blink += abs(lit - clamp(lit, least, most)) * film->lengths[still + 1];
		if (old != new)
			film->ink += most * film->lengths[still + 1];
	}
}

static bool same_window(const struct film *film, int a, int b, int column, int band)
{
	for (int i = band; i < band + 2 && i < film->height / 8; i++)
		if (cell_dots(film, a, column, i) != cell_dots(film, b, column, i))
			return false;
	return true;
}

/* Adds one window's tear to the sums. */
static void measure_tear(struct film *film, int column, int band)
{
	int last = film->count - 1;

	if (same_window(film, 0, last, column, band))
		return;

	film->windows++;
	for (int still = 1; still < last; still++)
		if (!same_window(film, still, 0, column, band) &&
		    !same_window(film, still, last, column, band))
			film->torn += film->lengths[still + 1];
}

/* Ends a change of picture: measures it, and begins the next from its last still. */
void film_cut(struct film *film)
{
	int bands = film->height / 8;

	for (int column = 0; column < DIV_ROUND_UP(film->width, 8); column++) {
		for (int band = 0; band < bands; band++)
			measure_blink(film, column, band);

		/* On a glass of one band, a window is one cell. */
		for (int band = 0; band < max(bands - 1, 1); band++)
			measure_tear(film, column, band);
	}
	memmove(film->stills, film_still(film, film->count - 1), film->size);
	film->count = 1;
}
