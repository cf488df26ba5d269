// SPDX-License-Identifier: GPL-2.0
/* Reading binary PBM and PGM, and the colour of the tube. */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>

#include "host.h"

#define MAX_SIDE	1024

void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(STATUS_ERROR, "allocating %zu bytes", size);
	return memory;
}

/* Takes the one white-space character behind it too. Returns 0 for anything else. */
static int read_number(FILE *file, int limit)
{
	int c, value = 0;

	while (isspace(c = getc(file)) || c == '#')
		if (c == '#')
			while ((c = getc(file)) != '\n' && c != EOF)
				;
	for (; isdigit(c) && value <= limit; c = getc(file))
		value = value * 10 + c - '0';
	return isspace(c) && value <= limit ? value : 0;
}

void picture_read(struct picture *picture, FILE *file, const char *name)
{
	int kind = getc(file) == 'P' ? getc(file) : 0, white = 1, byte = 0;
	u8 *light;

	if (kind != '4' && kind != '5')
		errx(STATUS_ERROR, "%s: not a binary PBM or PGM", name);
	picture->width = read_number(file, MAX_SIDE);
	picture->height = read_number(file, MAX_SIDE);
	if (kind == '5')
		white = read_number(file, 255);
	if (!picture->width || !picture->height || !white)
		errx(STATUS_ERROR, "%s: bad header; the limits are %d dots a side and 8 bits",
		     name, MAX_SIDE);

	light = allocate((size_t)picture->width * picture->height);
	picture->light = light;
	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			if (kind == '5' || x % 8 == 0)
				byte = getc(file);
			if (byte == EOF)
				errx(STATUS_ERROR, "%s: cut short", name);
			*light++ = (kind == '5' ? min(byte, white) : byte >> (7 - x % 8) & 1) *
				   255 / white;
		}
	}
}

static u8 blend(int dark, int lit, int share)
{
	return dark + (lit - dark) * share / 255;
}

/* The eye sees a dim dot as brighter than its share of the light. */
struct colour tube_colour(u8 light)
{
	int share = 0;

	while (share * share < light * 255)
		share++;
	return (struct colour){
		blend(14, 90, share), blend(26, 255, share), blend(26, 215, share),
	};
}
