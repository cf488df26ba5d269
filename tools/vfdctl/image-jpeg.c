// SPDX-License-Identifier: GPL-2.0
/* JPEG, through libjpeg. */

#include <stdlib.h>
#include <string.h>

/* jpeglib.h needs stdio.h, which this brings. */
#include "image-file.h"

#include <jerror.h>
#include <jpeglib.h>

/* Cameras write about ten. Each costs a pass over the whole picture, however short it is. */
#define SCANS_MAX		100

#define EXIF_MARKER		(JPEG_APP0 + 1)
#define EXIF_MAGIC		"Exif\0"
#define EXIF_KEPT		1024
#define EXIF_ENTRY_LEN		12
#define EXIF_ORIENTATION	0x0112

/* How each Exif orientation is undone: first the mirrors, then the swap of x and y. */
static const struct orientation {
	bool mirror_x;
	bool mirror_y;
	bool swap;
} orientations[] = {
	[2] = { .mirror_x = true },
	[3] = { .mirror_x = true, .mirror_y = true },
	[4] = { .mirror_y = true },
	[5] = { .swap = true },
	[6] = { .mirror_y = true, .swap = true },
	[7] = { .mirror_x = true, .mirror_y = true, .swap = true },
	[8] = { .mirror_x = true, .swap = true },
};

static void on_error(j_common_ptr common)
{
	j_decompress_ptr jpeg = (j_decompress_ptr)common;
	char message[JMSG_LENGTH_MAX];

	if (jpeg->err->msg_code == JERR_IMAGE_TOO_BIG)
		source_check_size(jpeg->client_data, jpeg->image_width, jpeg->image_height);

	/* libjpeg reads ahead, so it may have met the end of a file that is whole. */
	if (jpeg->err->msg_code != JWRN_JPEG_EOF)
		clearerr(((const struct source *)jpeg->client_data)->file);
	jpeg->err->format_message(common, message);
	source_die_damaged(jpeg->client_data, message);
}

/* After these warnings libjpeg would make up the missing pixels. */
static void on_message(j_common_ptr common, int level)
{
	int code = common->err->msg_code;

	if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
	    code == JWRN_MUST_RESYNC)
		on_error(common);
}

static void on_progress(j_common_ptr common)
{
	if (((j_decompress_ptr)common)->input_scan_number > SCANS_MAX)
		source_die_damaged(common->client_data, "it has too many scans");
}

/* A number of @len bytes, at @offset in the TIFF data of an Exif marker; 0 if beyond it. */
static u32 exif_number(jpeg_saved_marker_ptr marker, uint64_t offset, unsigned int len)
{
	const u8 *tiff = marker->data + sizeof(EXIF_MAGIC);
	u32 number = 0;

	if (sizeof(EXIF_MAGIC) + offset + len > marker->data_length)
		return 0;
	for (unsigned int i = 0; i < len; i++)
		number = number << 8 | tiff[offset + (tiff[0] == 'M' ? i : len - 1 - i)];
	return number;
}

/* A phone stores its pictures as the sensor lay, and notes which way is up. */
static struct orientation find_orientation(jpeg_saved_marker_ptr marker)
{
	uint64_t entry;
	u32 value = 0;

	while (marker && (marker->data_length < sizeof(EXIF_MAGIC) ||
			  memcmp(marker->data, EXIF_MAGIC, sizeof(EXIF_MAGIC))))
		marker = marker->next;
	if (!marker)
		return orientations[0];

	entry = exif_number(marker, 4, 4) + 2ULL;
	for (u32 left = exif_number(marker, entry - 2, 2); left; left--, entry += EXIF_ENTRY_LEN)
		if (exif_number(marker, entry, 2) == EXIF_ORIENTATION)
			value = exif_number(marker, entry + 8, 2);
	return orientations[value < ARRAY_SIZE(orientations) ? value : 0];
}

static struct pixel pixel_from_samples(j_decompress_ptr jpeg, const u8 *samples)
{
	u8 rgb[3];

	if (jpeg->out_color_space == JCS_RGB)
		return pixel_from_rgba(samples[0], samples[1], samples[2], OPAQUE);

	/* CMYK is stored as Photoshop does, with 255 for no ink. */
	for (int i = 0; i < 3; i++)
		rgb[i] = samples[i] * samples[3] / LIT;
	return pixel_from_rgba(rgb[0], rgb[1], rgb[2], OPAQUE);
}

static struct picture read_rows(j_decompress_ptr jpeg, struct orientation turn)
{
	unsigned int width = jpeg->output_width, height = jpeg->output_height;
	struct picture picture = turn.swap ? picture_new(height, width) :
					     picture_new(width, height);
	size_t pixel_len = jpeg->output_components;
	u8 *samples = allocate(width * pixel_len);

	for (unsigned int row = 0; row < height; row++) {
		unsigned int y = turn.mirror_y ? height - 1 - row : row;

		jpeg_read_scanlines(jpeg, &samples, 1);
		for (unsigned int column = 0; column < width; column++) {
			unsigned int x = turn.mirror_x ? width - 1 - column : column;

			*picture_at(&picture, turn.swap ? y : x, turn.swap ? x : y) =
				pixel_from_samples(jpeg, samples + column * pixel_len);
		}
	}
	free(samples);
	return picture;
}

struct picture jpeg_load(const struct source *source)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = on_progress };
	struct jpeg_decompress_struct jpeg = { .client_data = (void *)source };
	struct jpeg_error_mgr errors;
	struct picture picture;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	jpeg_stdio_src(&jpeg, source->file);
	jpeg_save_markers(&jpeg, EXIF_MARKER, EXIF_KEPT);
	jpeg_read_header(&jpeg, TRUE);
	source_check_size(source, jpeg.image_width, jpeg.image_height);

	if (jpeg.out_color_space != JCS_CMYK)
		jpeg.out_color_space = JCS_RGB;
	jpeg_start_decompress(&jpeg);
	picture = read_rows(&jpeg, find_orientation(jpeg.marker_list));
	jpeg_destroy_decompress(&jpeg);
	return picture;
}
