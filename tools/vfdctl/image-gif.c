// SPDX-License-Identifier: GPL-2.0
/*
 * GIF, through giflib. The file is read twice: first for its headers alone, so that
 * a size that is refused costs no decoding even in the last frame.
 */

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "image-file.h"
#include "message.h"

#define FILE_MIB_MAX		64
#define FILE_MAX		(FILE_MIB_MAX << 20)
#define FRAMES_MAX		8192
#define ALL_PIXELS_MAX		250000000

/* Browsers give the usual time to a frame that asks for less than the least. */
#define MS_PER_DELAY		10
#define DURATION_LEAST_MS	20
#define DURATION_USUAL_MS	100

/**
 * struct reader - a GIF that is being read
 * @source: the file
 * @copy: what has been read of it, since a pipe cannot be read twice
 * @len: the bytes in @copy
 * @offset: how many of them giflib has had in this reading
 * @gif: giflib's state
 * @control: the delay, transparency and disposal of the current frame
 */
struct reader {
	const struct source *source;
	u8 *copy;
	size_t len;
	size_t offset;
	GifFileType *gif;
	GraphicsControlBlock control;
};

static int supply_bytes(GifFileType *gif, GifByteType *data, int wanted)
{
	struct reader *reader = gif->UserData;
	size_t end = reader->offset + wanted, len;

	if (end > FILE_MAX)
		die("%s is too large; allowed: up to %u MiB", reader->source->path, FILE_MIB_MAX);
	if (end > reader->len)
		reader->len += fread(reader->copy + reader->len, 1, end - reader->len,
				     reader->source->file);

	len = MIN(end, reader->len) - reader->offset;
	memcpy(data, reader->copy + reader->offset, len);
	reader->offset += len;
	return len;
}

static noreturn void die_of_error(const struct reader *reader, int error)
{
	const char *reason = GifErrorString(error);

	source_die_damaged(reader->source, reason ? reason : "a block is malformed");
}

static void must_succeed(const struct reader *reader, int result)
{
	if (result == GIF_ERROR)
		die_of_error(reader, reader->gif->Error);
}

static void start_reading(struct reader *reader)
{
	int error;

	reader->offset = 0;
	reader->gif = DGifOpen(reader, supply_bytes, &error);
	if (!reader->gif && error == D_GIF_ERR_NOT_GIF_FILE)
		source_die_unknown(reader->source);
	if (!reader->gif)
		die_of_error(reader, error);
}

static void read_extension(struct reader *reader)
{
	GifByteType *block;
	int code;

	must_succeed(reader, DGifGetExtension(reader->gif, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		must_succeed(reader, DGifExtensionToGCB(block[0], block + 1, &reader->control));
	while (block)
		must_succeed(reader, DGifGetExtensionNext(reader->gif, &block));
}

/* Reads up to the pixels of the next frame. Returns false after the last. */
static bool next_frame(struct reader *reader)
{
	GifRecordType type;

	reader->control = (GraphicsControlBlock){ .TransparentColor = NO_TRANSPARENT_COLOR };
	for (;;) {
		int result = DGifGetRecordType(reader->gif, &type);

		/* Some writers leave out the final byte. */
		if (result == GIF_ERROR && feof(reader->source->file))
			return false;
		must_succeed(reader, result);
		if (type == TERMINATE_RECORD_TYPE)
			return false;
		if (type == IMAGE_DESC_RECORD_TYPE)
			break;
		read_extension(reader);
	}
	must_succeed(reader, DGifGetImageHeader(reader->gif));
	return true;
}

static void skip_pixels(struct reader *reader)
{
	GifByteType *block;
	int code_size;

	must_succeed(reader, DGifGetCode(reader->gif, &code_size, &block));
	while (block)
		must_succeed(reader, DGifGetCodeNext(reader->gif, &block));
}

/* Checks every header, and returns an empty screen that holds all the frames. */
static struct picture measure_screen(struct reader *reader)
{
	const struct source *source = reader->source;
	const GifImageDesc *area = &reader->gif->Image;
	int width = reader->gif->SWidth, height = reader->gif->SHeight, frames = 0;

	if (width && height)
		source_check_size(source, width, height);

	while (next_frame(reader)) {
		source_check_size(source, area->Width, area->Height);
		width = MAX(width, area->Left + area->Width);
		height = MAX(height, area->Top + area->Height);
		source_check_size(source, width, height);
		if (++frames > FRAMES_MAX || (uint64_t)frames * width * height > ALL_PIXELS_MAX)
			die("%s: the animation is too large; allowed: up to %u frames of %ux%u",
			    source->path, MIN(ALL_PIXELS_MAX / (width * height), FRAMES_MAX),
			    width, height);
		skip_pixels(reader);
	}
	if (!frames)
		source_die_damaged(source, "it has no picture");
	return picture_new(width, height);
}

/* An index beyond the file's colours is black. */
static void make_palette(const struct reader *reader, struct pixel palette[256])
{
	const ColorMapObject *map = reader->gif->Image.ColorMap;

	if (!map)
		map = reader->gif->SColorMap;
	if (!map)
		source_die_damaged(reader->source, "it has no colours");

	for (int i = 0; i < 256; i++) {
		GifColorType colour = i < map->ColorCount ? map->Colors[i] : (GifColorType){ };
		u8 alpha = i == reader->control.TransparentColor ? CLEAR : OPAQUE;

		palette[i] = pixel_from_rgba(colour.Red, colour.Green, colour.Blue, alpha);
	}
}

/* Draws every @step-th row from @first. */
static void draw_rows(struct reader *reader, struct picture *screen, int first, int step)
{
	const GifImageDesc *area = &reader->gif->Image;
	GifPixelType row[IMAGE_SIDE_MAX];
	struct pixel palette[256];

	make_palette(reader, palette);
	for (int y = first; y < area->Height; y += step) {
		struct pixel *pixels = picture_at(screen, area->Left, area->Top + y);

		must_succeed(reader, DGifGetLine(reader->gif, row, area->Width));
		for (int x = 0; x < area->Width; x++)
			if (palette[row[x]].alpha)
				pixels[x] = palette[row[x]];
	}
}

static void draw_frame(struct reader *reader, struct picture *screen)
{
	if (!reader->gif->Image.Interlace) {
		draw_rows(reader, screen, 0, 1);
		return;
	}
	draw_rows(reader, screen, 0, 8);
	for (int step = 8; step > 1; step /= 2)
		draw_rows(reader, screen, step / 2, step);
}

static void copy_area(struct picture *to, const struct picture *from, const GifImageDesc *area)
{
	for (int y = area->Top; y < area->Top + area->Height; y++)
		memcpy(picture_at(to, area->Left, y), picture_at(from, area->Left, y),
		       area->Width * sizeof(struct pixel));
}

/* A frame is drawn over those before it, and says what its area shows afterwards. */
static void add_frame(struct reader *reader, struct picture *screen, struct film *film)
{
	unsigned int ms = reader->control.DelayTime * MS_PER_DELAY;
	struct picture afterwards = picture_new(screen->width, screen->height);
	const GifImageDesc *area = &reader->gif->Image;
	int disposal = reader->control.DisposalMode;

	if (disposal == DISPOSE_PREVIOUS)
		copy_area(&afterwards, screen, area);
	draw_frame(reader, screen);
	film_add(film, screen, ms < DURATION_LEAST_MS ? DURATION_USUAL_MS : ms);
	if (disposal == DISPOSE_PREVIOUS || disposal == DISPOSE_BACKGROUND)
		copy_area(screen, &afterwards, area);
	free(afterwards.pixels);
}

void gif_load(const struct source *source, struct film *film)
{
	struct reader reader = { source, allocate(FILE_MAX) };
	struct picture screen;

	start_reading(&reader);
	screen = measure_screen(&reader);
	DGifCloseFile(reader.gif, NULL);

	start_reading(&reader);
	while (next_frame(&reader))
		add_frame(&reader, &screen, film);
	DGifCloseFile(reader.gif, NULL);
	free(screen.pixels);
	free(reader.copy);
}
