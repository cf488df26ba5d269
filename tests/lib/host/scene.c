// SPDX-License-Identifier: GPL-2.0
/* Scenes: files of P4 images in a row. */

#include <err.h>
#include <linux/string.h>
#include <stdlib.h>

#include "scene.h"

/* Reads the next frame, repeated or cut to the picture's size. Returns false at the end. */
bool scene_read(FILE *file, struct vfd_picture *picture)
{
	int width, height, stride;
	u8 *rows;

	if (fscanf(file, "P4 %4d %4d", &width, &height) != 2 || width < 1 || height < 1) {
		if (!feof(file))
			errx(2, "the scene is not made of P4 images");
		return false;
	}

	getc(file);
	stride = (width + 7) / 8;
	rows = malloc(stride * height);
	if (fread(rows, stride, height, file) != height)
		errx(2, "the scene ends within a frame");

	for (int y = 0; y < picture->height; y++) {
		const u8 *row = rows + y % height * stride;

		for (int x = 0; x < picture->width; x++)
			vfd_picture_set(picture, x, y, row[x % width / 8] & 0x80 >> x % width % 8);
	}
	free(rows);
	return true;
}

/* Lays a picture out as a P4 image's rows. */
void scene_rows(const struct vfd_picture *picture, u8 *rows)
{
	int stride = (picture->width + 7) / 8;

	memset(rows, 0, stride * picture->height);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			rows[y * stride + x / 8] |= vfd_picture_get(picture, x, y) << (7 - x % 8);
}
