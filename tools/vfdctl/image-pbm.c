// SPDX-License-Identifier: GPL-2.0
/* PBM, plain (P1) and binary (P4). A set bit is a lit dot. */

#include <ctype.h>

#include "image-file.h"
#include "message.h"

/* Far above any size that is allowed, and far from overflow. */
#define NUMBER_MAX	100000000UL

/* A comment counts as the line end that closes it. */
static int next_character(FILE *file)
{
	int character = getc(file);

	if (character == '#')
		while (character != EOF && character != '\n' && character != '\r')
			character = getc(file);
	return character;
}

static int next_visible(FILE *file)
{
	int character;

	do {
		character = next_character(file);
	} while (isspace(character));
	return character;
}

/* It also takes the one white space that follows. */
static unsigned long read_number(FILE *file, const char *path)
{
	int character = next_visible(file);
	unsigned long number = 0;

	for (; isdigit(character); character = next_character(file))
		number = MIN(number * 10 + character - '0', NUMBER_MAX);
	if (!isspace(character))
		die("%s: damaged PBM: its header gives no size", path);
	return number;
}

struct image pbm_load(FILE *file, const char *path)
{
	int letter = getc(file), kind = getc(file), byte = 0;
	unsigned long width, height;
	struct image image;

	if (letter != 'P' || (kind != '1' && kind != '4'))
		die("%s is neither a PNG nor a PBM", path);
	width = read_number(file, path);
	height = read_number(file, path);
	image_check_size(path, width, height);
	image = image_new(width, height);

	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++) {
			if (kind == '1')
				byte = next_visible(file);
			else if (x % 8 == 0)
				byte = getc(file);

			if (byte == EOF)
				die("%s: damaged PBM: it ends early, in row %u", path, y + 1);
			if (kind == '1' && byte != '0' && byte != '1')
				die("%s: damaged PBM: row %u holds more than 0 and 1", path, y + 1);
			if (kind == '1' ? byte == '1' : byte & 0x80 >> x % 8)
				*image_at(&image, x, y) = LIT;
		}
	}
	return image;
}

void pbm_save(const struct image *image, FILE *file)
{
	fprintf(file, "P4\n%u %u\n", image->width, image->height);

	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int left = 0; left < image->width; left += 8) {
			u8 byte = 0;

			for (unsigned int x = left; x < MIN(left + 8, image->width); x++)
				byte |= (*image_at(image, x, y) >= HALF_LIT) << (7 - x % 8);
			putc(byte, file);
		}
	}
}
