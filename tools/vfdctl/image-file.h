/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_IMAGE_FILE_H
#define VFDCTL_IMAGE_FILE_H

#include <stdnoreturn.h>

#include "film.h"

struct film film_load(const char *path, const struct fitting *fitting);
void image_save(const struct image *image, const char *path, bool as_png);

/* The rest is for the formats. Whatever finds damage ends the program. */

/**
 * struct source - a picture file that is being read
 * @file: at its first byte; it may be a pipe
 * @path: for messages
 * @format: likewise, such as "PNG"
 */
struct source {
	FILE *file;
	const char *path;
	const char *format;
};

void source_check_size(const struct source *source, unsigned long width, unsigned long height);
void source_read(const struct source *source, void *data, size_t len);
noreturn void source_die_damaged(const struct source *source, const char *reason);
noreturn void source_die_unknown(const struct source *source);

struct picture bmp_load(const struct source *source);
void gif_load(const struct source *source, struct film *film);
struct picture jpeg_load(const struct source *source);
struct picture png_load(const struct source *source);
struct picture pnm_load(const struct source *source);
struct picture xbm_load(const struct source *source);

void pbm_save(const struct image *image, FILE *file);
void png_save(const struct image *image, FILE *file, const char *path);

#endif
