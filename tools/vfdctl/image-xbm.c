// SPDX-License-Identifier: GPL-2.0
/*
 * XBM, through Xlib's reader, which needs no X server. A set bit is a lit dot.
 *
 * That reader wants a named file, has no size limit, and knows the array's declaration only
 * as X's own tools write it. Sketches for microcontrollers add words such as const and
 * PROGMEM. So the size is checked here, and it is given a copy with a plain declaration.
 */

#include <X11/Xutil.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "image-file.h"
#include "message.h"

#define HEAD_MAX		4096

/* Writers need about one character for each pixel. */
#define TEXT_PER_PIXEL_MAX	16

/* Returns the text before the array's opening brace. */
static char *read_head(const struct source *source)
{
	char *head = allocate(HEAD_MAX + 1);
	int character;

	for (size_t len = 0; len < HEAD_MAX; len++) {
		character = getc(source->file);
		if (character == '{' || character == EOF)
			break;
		head[len] = character;
	}
	return head;
}

/* Returns the number of "#define NAME_@suffix NUMBER". */
static unsigned long defined_number(const struct source *source, const char *head,
				    const char *suffix)
{
	char name[256], number[32];

	for (const char *line = head; (line = strstr(line, "#define")); line++)
		if (sscanf(line, "#define %255s %31[0-9]", name, number) == 2 &&
		    strlen(name) >= strlen(suffix) &&
		    !strcasecmp(name + strlen(name) - strlen(suffix), suffix))
			return strtoul(number, NULL, 10);
	source_die_unknown(source);
}

static void copy_array(const struct source *source, FILE *copy, size_t len_max)
{
	int character;

	do {
		character = getc(source->file);
		if (character == EOF || !len_max--)
			source_die_damaged(source, "its array has no end");
		putc(character, copy);
	} while (character != '}');
}

struct picture xbm_load(const struct source *source)
{
	char *head = read_head(source);
	unsigned long width = defined_number(source, head, "width");
	unsigned long height = defined_number(source, head, "height");
	struct picture picture;
	FILE *copy;
	u8 *bits;

	source_check_size(source, width, height);
	copy = fdopen(memfd_create("xbm", MFD_CLOEXEC), "w");
	if (!copy)
		die_errno("%s: cannot make a copy", source->path);
	fprintf(copy, "#define x_width %lu\n#define x_height %lu\nstatic %s x_bits[] = {\n",
		width, height, strstr(head, "static short ") ? "short" : "char");
	copy_array(source, copy, HEAD_MAX + width * height * TEXT_PER_PIXEL_MAX);
	if (fflush(copy))
		die_errno("%s: cannot make a copy", source->path);

	picture = picture_new(width, height);
	if (XReadBitmapFileData(format_text("/proc/self/fd/%d", fileno(copy)), &picture.width,
				&picture.height, &bits, NULL, NULL) != BitmapSuccess)
		source_die_damaged(source, "its array has too few numbers");
	fclose(copy);

	for (unsigned int y = 0; y < height; y++) {
		const u8 *row = bits + y * howmany(width, 8);

		for (unsigned int x = 0; x < width; x++)
			*picture_at(&picture, x, y) =
				(struct pixel){ row[x / 8] >> x % 8 & 1 ? LIT : DARK, OPAQUE };
	}
	free(bits);
	return picture;
}
