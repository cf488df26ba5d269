// SPDX-License-Identifier: GPL-2.0
/* Picture files. The path "-" is standard input or output. */

#include <stdlib.h>
#include <string.h>

#include "image-file.h"
#include "message.h"

#define MAGIC_LEN	2

/* XBM is C source, which may begin with anything, so it comes last. */
static const struct format {
	const char *magic;
	const char *name;
	struct picture (*load_still)(const struct source *source);
	void (*load_frames)(const struct source *source, struct film *film);
} formats[] = {
	{ "\x89P", "PNG", png_load },
	{ "\xff\xd8", "JPEG", jpeg_load },
	{ "GI", "GIF", .load_frames = gif_load },
	{ "BM", "BMP", bmp_load },
	{ "P1", "PBM", pnm_load },
	{ "P2", "PGM", pnm_load },
	{ "P3", "PPM", pnm_load },
	{ "P4", "PBM", pnm_load },
	{ "P5", "PGM", pnm_load },
	{ "P6", "PPM", pnm_load },
	{ "P7", "PAM", pnm_load },
	{ NULL, "XBM", xbm_load },
};

/* If the file has run out, that is the cause, whatever @reason a library gives. */
void source_die_damaged(const struct source *source, const char *reason)
{
	if (ferror(source->file))
		die_errno("%s", source->path);
	die("%s: damaged %s: %s", source->path, source->format,
	    feof(source->file) ? "it ends early" : reason);
}

void source_die_unknown(const struct source *source)
{
	die("%s is not a PNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM", source->path);
}

void source_check_size(const struct source *source, unsigned long width, unsigned long height)
{
	if (!width || !height)
		die("%s: damaged %s: it has no pixels", source->path, source->format);
	if (width > IMAGE_SIDE_MAX || height > IMAGE_SIDE_MAX)
		die("%s: the image is too large: %lux%lu; allowed: up to %ux%u", source->path,
		    width, height, IMAGE_SIDE_MAX, IMAGE_SIDE_MAX);
}

void source_read(const struct source *source, void *data, size_t len)
{
	if (fread(data, 1, len, source->file) != len)
		source_die_damaged(source, "it cannot be read");
}

/* By the first bytes, which are put back. */
static const struct format *find_format(FILE *file, const char *path)
{
	const struct format *format = formats;
	u8 magic[MAGIC_LEN] = { };
	size_t len = fread(magic, 1, sizeof(magic), file);

	if (ferror(file))
		die_errno("%s", path);
	if (!len)
		die("%s is empty", path);
	while (len--)
		if (ungetc(magic[len], file) == EOF)
			die_errno("%s", path);

	while (format->magic && memcmp(format->magic, magic, sizeof(magic)))
		format++;
	return format;
}

struct film film_load(const char *path, const struct fitting *fitting)
{
	struct source source = { strcmp(path, "-") ? fopen(path, "rb") : stdin, path };
	struct film film = { *fitting };
	const struct format *format;

	if (!source.file)
		die_errno("%s", path);
	format = find_format(source.file, path);
	source.format = format->name;

	if (format->load_frames) {
		format->load_frames(&source, &film);
	} else {
		struct picture picture = format->load_still(&source);

		film_add(&film, &picture, 0);
		free(picture.pixels);
	}
	film_finish(&film);
	return film;
}

void image_save(const struct image *image, const char *path, bool as_png)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wb") : stdout;

	if (!file)
		die_errno("%s", path);

	if (as_png)
		png_save(image, file, path);
	else
		pbm_save(image, file);

	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		die_errno("%s", path);
}
