// SPDX-License-Identifier: GPL-2.0
/* An enlarged picture as a palette PNG, each row a stored deflate block. */
#include <err.h>
#include <stdlib.h>

#include "host.h"

#define DOT		4
#define PITCH		5
#define MARGIN		10
#define BLOCK_HEADER	5
#define ADLER_MODULUS	65521
#define CRC_POLYNOMIAL	0xedb88320
#define COLOUR_PALETTE	3

/* The last palette entry is the dark between dots; the others are levels of light. */
#define BACKGROUND	255

static u8 *put_be32(u8 *p, u32 value)
{
	for (int shift = 24; shift >= 0; shift -= 8)
		*p++ = value >> shift;
	return p;
}

static u32 crc_add(u32 crc, const u8 *data, size_t len)
{
	while (len--) {
		crc ^= *data++;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
	}
	return crc;
}

static void write_chunk(FILE *file, const char *type, const u8 *data, size_t len)
{
	u8 word[4];

	put_be32(word, len);
	fwrite(word, 1, sizeof(word), file);
	fputs(type, file);
	fwrite(data, 1, len, file);
	put_be32(word, ~crc_add(crc_add(~0U, (const u8 *)type, strlen(type)), data, len));
	fwrite(word, 1, sizeof(word), file);
}

static int enlarged(int dots)
{
	return dots * PITCH - (PITCH - DOT) + 2 * MARGIN;
}

/* The dot under a pixel along one axis, or -1. */
static int dot_at(int pixel, int dots)
{
	pixel -= MARGIN;
	return pixel >= 0 && pixel / PITCH < dots && pixel % PITCH < DOT ? pixel / PITCH : -1;
}

static u8 pixel_at(const struct picture *picture, int px, int py)
{
	int x = dot_at(px, picture->width), y = dot_at(py, picture->height);

	if (x < 0 || y < 0)
		return BACKGROUND;
	return min(picture->light[y * picture->width + x], BACKGROUND - 1);
}

static void write_palette(FILE *file)
{
	struct colour palette[BACKGROUND + 1] = { [BACKGROUND] = { 4, 8, 10 } };

	for (int light = 0; light < BACKGROUND; light++)
		palette[light] = tube_colour(light);
	write_chunk(file, "PLTE", (const u8 *)palette, sizeof(palette));
}

static void write_pixels(FILE *file, const struct picture *picture, int width, int height)
{
	size_t row = 1 + width;		/* a filter type, then the pixels */
	u8 *data = allocate(2 + height * (BLOCK_HEADER + row) + 4), *p = data;
	u32 low = 1, high = 0;

	*p++ = 0x78;			/* zlib: deflate, no dictionary */
	*p++ = 0x01;
	for (int y = 0; y < height; y++) {
		*p++ = y == height - 1;
		*p++ = row;
		*p++ = row >> 8;
		*p++ = ~row;
		*p++ = ~row >> 8;
		for (int x = -1; x < width; x++) {
			*p = x < 0 ? 0 : pixel_at(picture, x, y);
			low = (low + *p++) % ADLER_MODULUS;
			high = (high + low) % ADLER_MODULUS;
		}
	}
	p = put_be32(p, high << 16 | low);
	write_chunk(file, "IDAT", data, p - data);
	free(data);
}

void png_write(const struct picture *picture, const char *path)
{
	int width = enlarged(picture->width), height = enlarged(picture->height);
	u8 header[13] = { [8] = 8, [9] = COLOUR_PALETTE };
	FILE *file = fopen(path, "wb");

	if (!file)
		err(STATUS_ERROR, "%s", path);
	fputs("\x89PNG\r\n\x1a\n", file);
	put_be32(put_be32(header, width), height);
	write_chunk(file, "IHDR", header, sizeof(header));
	write_palette(file);
	write_pixels(file, picture, width, height);
	write_chunk(file, "IEND", header, 0);
	if (ferror(file) || fclose(file))
		err(STATUS_ERROR, "%s", path);
}
