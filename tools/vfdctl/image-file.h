/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_IMAGE_FILE_H
#define VFDCTL_IMAGE_FILE_H

#include "image.h"

struct image image_load(const char *path, bool invert);
void image_save(const struct image *image, const char *path, bool as_png);

/* For the formats. They end the program on damage, naming @path. */
void image_check_size(const char *path, unsigned long width, unsigned long height);
struct image pbm_load(FILE *file, const char *path);
void pbm_save(const struct image *image, FILE *file);
struct image png_load(FILE *file, const char *path);
void png_save(const struct image *image, FILE *file, const char *path);

#endif
