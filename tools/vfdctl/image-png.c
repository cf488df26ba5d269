// SPDX-License-Identifier: GPL-2.0
/* PNG, through libpng. Its simplified reader garbles files that are 16-bit and interlaced. */

#include <png.h>
#include <stdlib.h>

#include "image-file.h"
#include "message.h"

#define RGBA_LEN	4

static void on_error(png_struct *png, const char *message)
{
	source_die_damaged(png_get_error_ptr(png), message);
}

/* Warnings are about chunks that a picture can do without. */
static void on_warning(png_struct *png, const char *message)
{
}

/* Text and colour profiles are passed over, since they may unpack to any size. */
static void skip_needless_chunks(png_struct *png)
{
	static const png_byte needed[] = "gAMA\0sRGB";

	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, needed, 2);
}

static void ask_for_rgba(png_struct *png, png_info *info)
{
	png_set_alpha_mode(png, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, OPAQUE, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
}

/* Reads every @dx-th pixel from @left, of every @dy-th row from @top. */
static void read_pass(png_struct *png, struct picture *picture, unsigned int left,
		      unsigned int top, unsigned int dx, unsigned int dy)
{
	u8 *row = allocate(picture->width * RGBA_LEN);

	for (unsigned int y = top; y < picture->height && left < picture->width; y += dy) {
		const u8 *rgba = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < picture->width; x += dx, rgba += RGBA_LEN)
			*picture_at(picture, x, y) = pixel_from_rgba(rgba[0], rgba[1], rgba[2],
								     rgba[3]);
	}
	free(row);
}

struct picture png_load(const struct source *source)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)source, on_error,
						 on_warning);
	png_info *info = png_create_info_struct(png);
	struct picture picture;

	if (!info)
		die("out of memory");
	png_init_io(png, source->file);
	/* The size is checked below, with a better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	skip_needless_chunks(png);
	png_read_info(png, info);
	source_check_size(source, png_get_image_width(png, info), png_get_image_height(png, info));

	ask_for_rgba(png, info);
	picture = picture_new(png_get_image_width(png, info), png_get_image_height(png, info));
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_pass(png, &picture, 0, 0, 1, 1);
	else
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_pass(png, &picture, PNG_PASS_START_COL(pass), PNG_PASS_START_ROW(pass),
				  PNG_PASS_COL_OFFSET(pass), PNG_PASS_ROW_OFFSET(pass));
	png_destroy_read_struct(&png, &info, NULL);
	return picture;
}

void png_save(const struct image *image, FILE *file, const char *path)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&png, file, 0, image->pixels, 0, NULL))
		die("%s: %s", path, png.message);
}
