// SPDX-License-Identifier: GPL-2.0
/* PBM, PGM, PPM and PAM, through libnetpbm. In a PBM a set bit is a lit dot. */

#include <netpbm/pam.h>
#include <string.h>

#include "image-file.h"
#include "message.h"

/* Red, green, blue and alpha. */
#define PLANES_MAX	4

/* libnetpbm gives its error handler no context. */
static const struct source *current;

static void on_error(const char *message)
{
	if (strstr(message, "too large"))
		die("%s: a number in it is too large; allowed: up to %ux%u pixels", current->path,
		    IMAGE_SIDE_MAX, IMAGE_SIDE_MAX);
	source_die_damaged(current, message);
}

static struct pixel pixel_from_tuple(const struct pam *pam, const sample *samples)
{
	u8 levels[PLANES_MAX] = { }, alpha;

	if (PAM_FORMAT_TYPE(pam->format) == PBM_TYPE)
		return (struct pixel){ samples[0] == PAM_PBM_BLACK ? LIT : DARK, OPAQUE };

	for (unsigned int i = 0; i < pam->depth; i++)
		levels[i] = pnm_scalesample(samples[i], pam->maxval, LIT);
	alpha = pam->depth % 2 ? OPAQUE : levels[pam->depth - 1];
	if (pam->depth < 3)
		return (struct pixel){ levels[0], alpha };
	return pixel_from_rgba(levels[0], levels[1], levels[2], alpha);
}

struct picture pnm_load(const struct source *source)
{
	struct picture picture;
	struct pam pam = { };
	tuple *row;

	current = source;
	pm_setusererrormsgfn(on_error);
	pnm_readpaminit(source->file, &pam, PAM_STRUCT_SIZE(tuple_type));
	source_check_size(source, pam.width, pam.height);
	if (pam.depth > PLANES_MAX)
		die("%s has %u planes; allowed: up to %u", source->path, pam.depth, PLANES_MAX);

	picture = picture_new(pam.width, pam.height);
	row = pnm_allocpamrow(&pam);
	for (unsigned int y = 0; y < picture.height; y++) {
		pnm_readpamrow(&pam, row);
		for (unsigned int x = 0; x < picture.width; x++)
			*picture_at(&picture, x, y) = pixel_from_tuple(&pam, row[x]);
	}
	pnm_freepamrow(row);
	return picture;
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
