// SPDX-License-Identifier: GPL-2.0
/*
 * make-png KIND <PBM >PNG: the first image of a binary PBM as one kind of PNG.
 */
#include <png.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static const struct kind {
	const char *name;
	int type;
	int depth;
	int scale;
	int interlace;
	int bytes;
	png_byte dark[4];
	png_byte lit[4];
} kinds[] = {
	{ "grey1", PNG_COLOR_TYPE_GRAY, 1, 1, 0, 1, { 0 }, { 1 } },
	/* Both would be lit if they were taken for linear. */
	{ "grey16", PNG_COLOR_TYPE_GRAY, 16, 1, 0, 2, { 0x60, 0 }, { 0xa0, 0 } },
	{ "palette", PNG_COLOR_TYPE_PALETTE, 8, 1, 0, 1, { 1 }, { 0 } },
	{ "interlaced", PNG_COLOR_TYPE_RGB, 8, 1, 1, 3, { 0, 0, 160 }, { 255, 255, 0 } },
	{ "alpha", PNG_COLOR_TYPE_RGBA, 8, 1, 0, 4, { 255, 255, 255, 0 }, { 255, 255, 255, 255 } },
	{ "large", PNG_COLOR_TYPE_GRAY, 8, 5, 0, 1, { 0 }, { 255 } },
	{ "huge", PNG_COLOR_TYPE_GRAY, 1, 33, 0, 1, { 0 }, { 1 } },
	{ }
};

static void write_rows(png_structp png, const struct kind *kind, const png_byte *bits, int width,
		       int height)
{
	png_byte *row = malloc(width * kind->scale * kind->bytes);

	for (int y = 0; y < height * kind->scale; y++) {
		const png_byte *line = bits + y / kind->scale * ((width + 7) / 8);

		for (int x = 0; x < width * kind->scale; x++) {
			bool lit = line[x / kind->scale / 8] & 0x80 >> x / kind->scale % 8;

			memcpy(row + x * kind->bytes, lit ? kind->lit : kind->dark, kind->bytes);
		}
		png_write_row(png, row);
	}
	free(row);
}

int main(int argc, char **argv)
{
	static const png_color palette[] = { { 255, 255, 255 }, { 0, 0, 0 } };
	png_struct *png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_info *info = png_create_info_struct(png);
	const struct kind *kind = kinds;
	static png_byte bits[8192];
	int width, height;

	while (argc == 2 && kind->name && strcmp(kind->name, argv[1]))
		kind++;
	if (argc != 2 || !kind->name || scanf("P4 %d %d%*c", &width, &height) != 2 ||
	    !fread(bits, 1, sizeof(bits), stdin))
		return EXIT_FAILURE;

	png_init_io(png, stdout);
	png_set_IHDR(png, info, width * kind->scale, height * kind->scale, kind->depth, kind->type,
		     kind->interlace, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
	if (kind->type == PNG_COLOR_TYPE_PALETTE)
		png_set_PLTE(png, info, palette, 2);
	png_write_info(png, info);
	png_set_packing(png);
	for (int passes = png_set_interlace_handling(png); passes; passes--)
		write_rows(png, kind, bits, width, height);
	png_write_end(png, NULL);
	return EXIT_SUCCESS;
}
