// SPDX-License-Identifier: GPL-2.0
/*
 * A macro's file holds what one would write to /dev/vfdN. To the driver a macro
 * is only data, so it is checked here that its commands are whole and allowed.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "macro.h"
#include "message.h"
#include "opcodes.h"

/* Beyond this a file cannot be a macro, even if all in hex. */
#define FILE_MAX	65536

#define NO_COMMAND	0
#define NOT_IN_MACRO	(-1)

/* Commands from @first to @last are @len bytes long, or NOT_IN_MACRO, before any data. */
struct lengths {
	u8 first;
	u8 last;
	int len;
	unsigned int needs;
};

static const struct lengths k6_plain[] = {
	{ 0x00, 0x00, 1 }, { 0x01, 0x07, NOT_IN_MACRO }, { 0x08, 0x0f, 1 }, { 0x10, 0x10, 3 },
	{ 0x11, 0x15, 5 }, { 0x16, 0x17, 1 }, { 0x18, 0x18, 2 }, { 0x19, 0x19, 1 },
	{ 0x1a, 0x1b, 2 }, { 0x1c, 0x1e, 1 }, { 0x1f, 0x1f, 5 }, { 0x20, 0x7f, 1 },
	{ 0x80, 0xff, 1, HAS_SCROLL }, { }
};

static const struct lengths k6_escaped[] = {
	{ 0x00, 0x07, NOT_IN_MACRO }, { 0x42, 0x43, 2 }, { 0x44, 0x44, NOT_IN_MACRO },
	{ 0x46, 0x46, 2 }, { 0x48, 0x48, 2 }, { 0x49, 0x49, NOT_IN_MACRO },
	{ 0x4b, 0x4d, NOT_IN_MACRO }, { 0x4f, 0x4f, 3 }, { 0x50, 0x50, 2 }, { 0x52, 0x52, 2 },
	{ 0x55, 0x55, NOT_IN_MACRO }, { 0xf8, 0xff, 2 },
	{ 0x80, 0x81, 2, HAS_SCROLL }, { 0x82, 0x82, 6, HAS_SCROLL },
	{ 0x83, 0x83, 3, HAS_SCROLL }, { 0x84, 0x85, 2, HAS_SCROLL },
	{ 0x86, 0x89, 3, HAS_SCROLL }, { 0x8d, 0x8d, 3, HAS_SCROLL },
	{ 0x8e, 0x8e, 34, HAS_SCROLL }, { 0x8f, 0x8f, 3, HAS_SCROLL },
	{ 0x90, 0x90, 4, HAS_SCROLL }, { 0x91, 0x91, 3, HAS_SCROLL },
	{ 0x98, 0x98, 3, HAS_SCROLL }, { 0x9a, 0x9a, 4, HAS_SCROLL },
	{ 0x9c, 0x9c, 3, HAS_SCROLL }, { 0x9f, 0x9f, 3, HAS_SCROLL }, { }
};

static const struct lengths sign_plain[] = {
	{ 0x0a, 0x0a, 1 }, { 0x0d, 0x0d, 1 }, { 0x10, 0x14, 1 }, { 0x15, 0x17, 2 },
	{ 0x18, 0x18, 1 }, { 0x19, 0x19, 1 + SIGN_BUFFER_CHARACTERS }, { 0x1a, 0x1a, 2 },
	{ 0x1c, 0x1c, NOT_IN_MACRO }, { 0x1d, 0x1d, 2 }, { 0x1e, 0x1e, NOT_IN_MACRO },
	{ 0x1f, 0xff, 1 }, { }
};

static int look_up(const struct lengths *row, u8 code, unsigned int features)
{
	for (; row->len; row++)
		if (code >= row->first && code <= row->last && !(row->needs & ~features))
			return row->len;
	return NO_COMMAND;
}

/* The data behind a K6 command whose fixed part is at @at; more than @left if it is cut off. */
static size_t k6_data_len(const u8 *at, size_t left, bool *vertical)
{
	if (at[0] == K6_WRITE_MODE || at[0] == K6_RESET)
		*vertical = at[0] == K6_WRITE_MODE && at[1] & K6_MODE_VERTICAL;
	if (at[0] == K6_GRAPHIC_WRITE)
		return at[1];
	if (at[0] == K6_ESC && at[1] == K6_SCROLL_TEXT)
		return strnlen((const char *)at + 4, left) + 1;
	if (at[0] == K6_AREA_WRITE) {
		size_t width = (u8)(at[3] - at[1]) + 1, height = (u8)(at[4] - at[2]) + 1;

		return *vertical ? width * ((height + 7) / 8) : (width + 7) / 8 * height;
	}
	return 0;
}

static void take_commands(struct macro *macro, const struct display *display,
			  const struct bytes *file)
{
	bool k6 = display->can->family == FAMILY_K6, vertical = false;
	size_t len;

	for (size_t offset = 0; offset < file->len; offset += len) {
		const u8 *at = file->data + offset;
		size_t left = file->len - offset;
		bool escaped = k6 && at[0] == K6_ESC && left > 1;
		char *name = format_text("command %s%02Xh", escaped ? "1Bh " : "", at[escaped]);
		int fixed = look_up(escaped ? k6_escaped : k6 ? k6_plain : sign_plain, at[escaped],
				    display->can->features);

		if (fixed == NO_COMMAND)
			die("%s: the %s has no %s", macro->source, display->model, name);
		if (fixed == NOT_IN_MACRO)
			die("%s: a macro may not hold %s", macro->source, name);

		len = fixed;
		if (len <= left && k6)
			len += k6_data_len(at, left - len, &vertical);
		else if (len <= left && at[0] == SIGN_GRAPHIC_WRITE)
			len += at[1];
		if (len > left)
			die("%s ends in the middle of %s", macro->source, name);

		/* The sign has no CR or LF, but every editor adds one. */
		if (k6 || (at[0] != '\n' && at[0] != '\r'))
			bytes_append(&macro->body, at, len);
	}
}

static struct bytes decode_hex(const char *source, const u8 *text, size_t len)
{
	struct bytes bytes = { 0 };

	for (size_t i = 0; i < len; i++) {
		if (text[i] != HEX_PREFIX) {
			bytes_add(&bytes, text[i]);
		} else if (text[i + 1] == HEX_PREFIX) {
			bytes_add(&bytes, text[++i]);
		} else if (isxdigit(text[i + 1]) && isxdigit(text[i + 2])) {
			char digits[] = { text[i + 1], text[i + 2], '\0' };

			bytes_add(&bytes, strtoul(digits, NULL, 16));
			i += 2;
		} else {
			die("%s: 60h at offset %zu needs two hex digits or another 60h", source, i);
		}
	}
	return bytes;
}

/* Fills the body from the file that @macro->source names; "-" is standard input. */
void macro_read(struct macro *macro, const struct display *display)
{
	FILE *file = strcmp(macro->source, "-") ? fopen(macro->source, "rb") : stdin;
	u8 *text = allocate(FILE_MAX + 1);
	size_t len = file ? fread(text, 1, FILE_MAX + 1, file) : 0;
	struct bytes decoded;

	if (!file || ferror(file))
		die_errno("%s", macro->source);
	if (len > FILE_MAX)
		die("%s is too large: a macro holds %u bytes", macro->source, MACRO_LEN_MAX);

	decoded = decode_hex(macro->source, text, len);
	take_commands(macro, display, &decoded);
}
