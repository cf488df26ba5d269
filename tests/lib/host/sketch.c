// SPDX-License-Identifier: GPL-2.0
/* Seeded random pictures, each an edit of the one before. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim/core/font.h"
#include "sketch.h"

enum edit { NOISE, SPECKS, FILL, INVERT, OUTLINE, BARS, TILES, TEXT, SHIFT, RECALL, NR_EDITS };

/* SplitMix64. */
unsigned int random_below(u64 *seed, unsigned int limit)
{
	u64 z = *seed += 0x9e3779b97f4a7c15;

	z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
	z = (z ^ z >> 27) * 0x94d049bb133111eb;
	return (z ^ z >> 31) % limit;
}

/* The same number below @limit whenever it is asked with the same @key. */
static unsigned int keyed(u64 key, unsigned int limit)
{
	return random_below(&key, limit);
}

static unsigned int below(struct sketch *sketch, unsigned int limit)
{
	return random_below(&sketch->seed, limit);
}

void sketch_open(struct sketch *sketch, unsigned int width, unsigned int height, u64 seed)
{
	sketch->seed = seed;
	sketch->picture = (struct vfd_picture){ width, height, calloc(width, height / 8) };
	for (int i = 0; i < SKETCH_PAST; i++)
		sketch->past[i] = (struct vfd_picture){ width, height, calloc(width, height / 8) };
}

void sketch_close(struct sketch *sketch)
{
	free(sketch->picture.dots);
	for (int i = 0; i < SKETCH_PAST; i++)
		free(sketch->past[i].dots);
}

/* Often all of @size, or whole steps of 8, as in real pictures. */
static void pick_span(struct sketch *sketch, int size, int *start, int *end)
{
	*start = below(sketch, size);
	*end = *start + 1 + below(sketch, size - *start);

	if (!below(sketch, 3)) {
		*start = 0;
		*end = size;
	} else if (!below(sketch, 3)) {
		*start = round_down(*start, 8);
		*end = min(round_up(*end, 8), size);
	}
}

static bool dot_or_dark(const struct vfd_picture *picture, int x, int y)
{
	return x >= 0 && x < picture->width && y >= 0 && y < picture->height &&
	       vfd_picture_get(picture, x, y);
}

/* Text in a made-up font of 6x8 cells. */
static bool tile_dot(u64 key, int x, int y)
{
	unsigned int glyph = keyed(key + x / 6 * 64 + y / 8, 12);

	return glyph && x % 6 < 5 && y % 8 < 7 && keyed(glyph * 64 + x % 6 * 8 + y % 8, 2);
}

/* Any characters of a font that some module has, in lines of 8 to 10 rows, perhaps reversed. */
static bool text_dot(u64 key, int x, int y)
{
	enum vsim_face face = keyed(key + 1, 2) ? VSIM_FACE_K610A4 : VSIM_FACE_GU7000;
	int pitch = max(7 + (int)keyed(key + 2, 4), 8), codes = keyed(key + 3, 2) ? 0x80 : 0x100;
	int code = max_t(int, keyed(key + x / 6 * 64 + y / pitch, codes), ' ');
	struct vsim_glyph glyph = vsim_glyph(face, code, 0);

	return (x % 6 < 5 && glyph.columns[x % 6] & 0x80 >> y % pitch) ^ !keyed(key + 4, 5);
}

static void edit(struct sketch *sketch, const struct vfd_picture *before)
{
	const struct vfd_picture *old = &sketch->past[below(sketch, SKETCH_PAST)];
	struct vfd_picture *picture = &sketch->picture;
	int dx = 0, dy = 0, left, right, top, bottom;
	enum edit kind = below(sketch, NR_EDITS + 2);
	u64 key = below(sketch, U32_MAX);

	pick_span(sketch, picture->width, &left, &right);
	pick_span(sketch, picture->height, &top, &bottom);
	if (below(sketch, 2))
		dx = (int)below(sketch, 17) - 8;
	if (!dx || !below(sketch, 4))
		dy = below(sketch, 2) ? 8 : (int)below(sketch, 25) - 12;

	for (int y = top; y < bottom; y++) {
		for (int x = left; x < right; x++) {
			bool edge = x == left || x == right - 1 || y == top || y == bottom - 1;
			bool lit = vfd_picture_get(picture, x, y);

			if (kind == NOISE)
				lit = below(sketch, 2);
			else if (kind == SPECKS)
				lit ^= !below(sketch, 60);
			else if (kind == FILL || (kind == OUTLINE && edge))
				lit = key & 1;
			else if (kind == INVERT)
				lit = !lit;
			else if (kind == BARS)
				lit = x % 8 < 6 && y >= keyed(key + x / 8, bottom);
			else if (kind == TILES)
				lit = tile_dot(key, x - left, y - top);
			else if (kind == TEXT)
				lit = text_dot(key, x - left, y - top);
			else if (kind == RECALL)
				lit = vfd_picture_get(old, x, y);
			else if (kind != OUTLINE)
				lit = dot_or_dark(before, x + dx, y + dy);
			vfd_picture_set(picture, x, y, lit);
		}
	}
}

const struct vfd_picture *sketch_next(struct sketch *sketch)
{
	struct vfd_picture *before = &sketch->past[below(sketch, SKETCH_PAST)];

	memcpy(before->dots, sketch->picture.dots, vfd_picture_size(before));
	do {
		edit(sketch, before);
	} while (!below(sketch, 3));
	return &sketch->picture;
}
