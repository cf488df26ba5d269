/* SPDX-License-Identifier: GPL-2.0 */
/* The glass after every command, and how steady it looked. docs/planner.md defines the measures. */
#ifndef HOST_FILM_H
#define HOST_FILM_H

#include "watch.h"

/**
 * struct film - the stills of one change of picture, and sums over the changes before it
 * @width: dots across
 * @height: dots down
 * @size: bytes in a still, which is laid out as the rows of a P4 file
 * @stills: the glass before the change, and after each of its commands
 * @lengths: for each still, the bytes of the command that led to it
 * @count: how many stills
 * @blink: dots that blinked, times the bytes for which they did
 * @ink: the ink of the cells that changed, times the bytes of their change
 * @torn: bytes for which a window was neither old nor new
 * @windows: windows that changed
 */
struct film {
	int width;
	int height;
	size_t size;
	u8 *stills;
	unsigned int *lengths;
	int count;
	double blink;
	double ink;
	double torn;
	double windows;
};

void film_open(struct film *film, struct watch *watch, int width, int height);
void film_close(struct film *film, struct watch *watch);
void film_cut(struct film *film);

static inline const u8 *film_still(const struct film *film, int index)
{
	return film->stills + index * film->size;
}

static inline double film_blink_percent(const struct film *film)
{
	return film->ink ? 100 * film->blink / film->ink : 0;
}

static inline double film_tear(const struct film *film)
{
	return film->windows ? film->torn / film->windows : 0;
}

#endif
