// SPDX-License-Identifier: GPL-2.0
/*
 * BMP, through stb_image. That library misreads some of the format's many headers, takes
 * a file that ends early for whole, and lacks run-length coding. So it is given a copy in
 * one plain form: a version 4 header, a full palette, and complete rows.
 */

#include <stb/stb_image.h>
#include <stdlib.h>
#include <string.h>

#include "image-file.h"
#include "message.h"

/* Offsets in the file. */
#define AT_PIXELS_OFFSET	10
#define AT_INFO			14
#define AT_WIDTH		18
#define AT_HEIGHT		22
#define AT_PLANES		26
#define AT_DEPTH		28
#define AT_COMPRESSION		30
#define AT_MASKS		54
#define AT_OS2_HEIGHT		20
#define AT_OS2_DEPTH		24

/* The info header's length tells its version. */
#define INFO_OS2		12
#define INFO_V1			40
#define INFO_WITH_ALPHA		56
#define INFO_V4			108
#define INFO_V5			124

#define COLOURS			256
#define COLOUR_LEN		4
#define OS2_COLOUR_LEN		3
#define MASK_LEN		4
#define HEAD_MAX		(AT_INFO + INFO_V5 + COLOURS * COLOUR_LEN)

enum compression { UNCOMPRESSED, RLE8, RLE4, BIT_FIELDS };
enum rle_escape { END_OF_ROW, END_OF_PICTURE, JUMP };

/**
 * struct bmp - what comes before the pixels
 * @head: those bytes, with zeros behind them
 * @info_len: the length of the info header
 * @width: in pixels
 * @height: likewise; negative if the top row comes first
 * @depth: bits in a pixel
 * @compression: an enum compression
 */
struct bmp {
	u8 head[HEAD_MAX];
	u32 info_len;
	u32 width;
	int32_t height;
	u32 depth;
	u32 compression;
};

static u32 get_le(const u8 *data, int len)
{
	u32 value = 0;

	while (len--)
		value = value << 8 | data[len];
	return value;
}

static void put_le(u8 *data, int len, u32 value)
{
	for (int i = 0; i < len; i++)
		data[i] = value >> 8 * i;
}

static u8 next_byte(const struct source *source)
{
	u8 byte;

	source_read(source, &byte, 1);
	return byte;
}

static void read_head(const struct source *source, struct bmp *bmp)
{
	const u8 *head = bmp->head;
	u32 offset;
	bool os2;

	source_read(source, bmp->head, AT_WIDTH);
	offset = get_le(head + AT_PIXELS_OFFSET, 4);
	bmp->info_len = get_le(head + AT_INFO, 4);
	os2 = bmp->info_len == INFO_OS2;
	if ((!os2 && bmp->info_len < INFO_V1) || bmp->info_len > INFO_V5 ||
	    offset < AT_INFO + bmp->info_len)
		source_die_damaged(source, "its header is of no known kind");
	source_read(source, bmp->head + AT_WIDTH, bmp->info_len - 4);

	bmp->width = get_le(head + AT_WIDTH, os2 ? 2 : 4);
	bmp->height = os2 ? get_le(head + AT_OS2_HEIGHT, 2) : get_le(head + AT_HEIGHT, 4);
	bmp->depth = get_le(head + (os2 ? AT_OS2_DEPTH : AT_DEPTH), 2);
	bmp->compression = os2 ? UNCOMPRESSED : get_le(head + AT_COMPRESSION, 4);
	source_check_size(source, bmp->width, llabs(bmp->height));

	for (u32 at = AT_INFO + bmp->info_len; at < offset; at++) {
		u8 byte = next_byte(source);

		if (at < HEAD_MAX)
			bmp->head[at] = byte;
	}
}

static bool is_known_kind(const struct bmp *bmp)
{
	switch (bmp->compression) {
	case UNCOMPRESSED:
		return bmp->depth == 1 || bmp->depth == 4 ||
		       (bmp->depth && bmp->depth <= 32 && bmp->depth % 8 == 0);
	case RLE8:
		return bmp->depth == 8;
	case RLE4:
		return bmp->depth == 4;
	case BIT_FIELDS:
		return bmp->depth == 16 || bmp->depth == 32;
	}
	return false;
}

/* Fills in all that comes before the plain copy's pixels, which begin at @offset. */
static void write_head(const struct bmp *bmp, u8 *plain, size_t offset, unsigned int depth)
{
	size_t colour_len = bmp->info_len == INFO_OS2 ? OS2_COLOUR_LEN : COLOUR_LEN;

	memcpy(plain, bmp->head, AT_PIXELS_OFFSET);
	put_le(plain + AT_PIXELS_OFFSET, 4, offset);
	put_le(plain + AT_INFO, 4, INFO_V4);
	put_le(plain + AT_WIDTH, 4, bmp->width);
	put_le(plain + AT_HEIGHT, 4, bmp->height);
	put_le(plain + AT_PLANES, 2, 1);
	put_le(plain + AT_DEPTH, 2, depth);

	if (bmp->compression == BIT_FIELDS) {
		put_le(plain + AT_COMPRESSION, 4, BIT_FIELDS);
		memcpy(plain + AT_MASKS, bmp->head + AT_MASKS,
		       (bmp->info_len >= INFO_WITH_ALPHA ? 4 : 3) * MASK_LEN);
	}
	for (int i = 0; depth <= 8 && i < COLOURS; i++)
		memcpy(plain + AT_INFO + INFO_V4 + i * COLOUR_LEN,
		       bmp->head + AT_INFO + bmp->info_len + i * colour_len, colour_len);
}

/* Gives each pixel a byte. Those beyond a row's end are dropped, as some writers pad it. */
static void unpack_runs(const struct source *source, const struct bmp *bmp, u8 *rows,
			size_t stride)
{
	unsigned int per_byte = 8 / bmp->depth;
	size_t x = 0, y = 0;

	while (y < abs(bmp->height)) {
		u8 count = next_byte(source), value = next_byte(source);
		bool literal = !count;

		if (literal && value == END_OF_PICTURE)
			return;
		if (literal && value <= JUMP) {
			x = value == JUMP ? x + next_byte(source) : 0;
			y += value == JUMP ? next_byte(source) : 1;
			continue;
		}

		if (literal)
			count = value;
		for (unsigned int i = 0; i < count; i++, x++) {
			if (literal && i % per_byte == 0)
				value = next_byte(source);
			if (x < bmp->width)
				rows[y * stride + x] = per_byte == 1 ? value :
						       i % 2 ? value & 0xf : value >> 4;
		}
		if (literal && howmany(count, per_byte) % 2)
			next_byte(source);
	}
}

/* Returns the plain copy, and its length in @len. */
static u8 *read_plain(const struct source *source, const struct bmp *bmp, size_t *len)
{
	bool has_runs = bmp->compression == RLE8 || bmp->compression == RLE4;
	unsigned int depth = has_runs ? 8 : bmp->depth;
	size_t offset = AT_INFO + INFO_V4 + (depth <= 8 ? COLOURS * COLOUR_LEN : 0);
	size_t stride = howmany(bmp->width * depth, 32) * 4;
	u8 *plain;

	*len = offset + stride * abs(bmp->height);
	plain = allocate(*len);
	write_head(bmp, plain, offset, depth);
	if (has_runs)
		unpack_runs(source, bmp, plain + offset, stride);
	else
		source_read(source, plain + offset, *len - offset);
	return plain;
}

struct picture bmp_load(const struct source *source)
{
	struct picture picture;
	struct bmp bmp = { };
	int width, height;
	u8 *plain, *rgba;
	size_t len;

	read_head(source, &bmp);
	if (!is_known_kind(&bmp))
		die("%s: a BMP of %u bits with compression %u is not supported", source->path,
		    bmp.depth, bmp.compression);

	plain = read_plain(source, &bmp, &len);
	rgba = stbi_load_from_memory(plain, len, &width, &height, NULL, STBI_rgb_alpha);
	free(plain);
	if (!rgba)
		source_die_damaged(source, stbi_failure_reason());

	picture = picture_new(width, height);
	for (int i = 0; i < width * height; i++) {
		const u8 *at = rgba + i * STBI_rgb_alpha;

		picture.pixels[i] = pixel_from_rgba(at[0], at[1], at[2], at[3]);
	}
	stbi_image_free(rgba);
	return picture;
}
