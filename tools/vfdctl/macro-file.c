// SPDX-License-Identifier: GPL-2.0
/*
 * A macro's file holds what one would write to /dev/vfdN. To the driver a macro is
 * only data, so the driver's framer checks here that its commands are whole and allowed.
 */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "macro.h"
#include "message.h"
#include "proto/framer.h"

/* Beyond this a file cannot be a macro, even if all in hex. */
#define FILE_MAX	65536

/* Editors on Windows may put this byte-order mark in front. */
#define UTF8_MARK	"\xef\xbb\xbf"

static struct vfd_model model_of(const struct display *display)
{
	struct vfd_model model = *display->model;

	/* sysfs does not say whether an A4 was declared to have it, so trust the file. */
	if (display->can->family == FAMILY_K6)
		model.features |= K6_HAS_AREA_WRITE;
	return model;
}

static char *command_name(const struct vfd_framer *framer)
{
	if (framer->model->family == &vfd_k6_family && framer->head[0] == K6_ESC &&
	    framer->head_len > 1)
		return format_text("command 1Bh %02Xh", framer->head[1]);
	return format_text("command %02Xh", framer->head[0]);
}

/* No macro may write the EEPROM. A K6 module's may not run another, and a sign's not signal. */
static bool is_forbidden(const struct vfd_framer *framer)
{
	const struct vfd_command *command = framer->command;
	u8 opcode = framer->head[0];

	if (command && command->flags & VFD_CMD_EEPROM)
		return true;
	if (framer->model->family == &vfd_k6_family)
		return command && command->flags & VFD_CMD_OPEN_ENDED;
	return framer->head_len && opcode == C5_SIGNAL;
}

static noreturn void die_of_hex(const struct macro *macro, size_t offset)
{
	die("%s: 60h at offset %zu needs two hex digits or another 60h", macro->source, offset);
}

static noreturn void die_of_framing(const struct macro *macro, const struct vfd_framer *framer)
{
	if (!framer->command)
		die("%s: the %s has no %s", macro->source, framer->model->name,
		    command_name(framer));
	die("%s: %s: %s", macro->source, command_name(framer), framer->error);
}

/* By its byte-order mark, or else as ASCII with 00h beside every character. */
static bool is_utf16(const u8 *text, size_t len)
{
	bool big_endian = !text[0];

	if (len >= 2 && (!memcmp(text, "\xff\xfe", 2) || !memcmp(text, "\xfe\xff", 2)))
		return true;

	for (size_t i = 0; i + 1 < len; i += 2) {
		u8 low = text[i + big_endian], high = text[i + !big_endian];

		if (high || !(isprint(low) || isspace(low)))
			return false;
	}
	return len >= 4 && len % 2 == 0;
}

static size_t mark_len(const u8 *text, size_t len)
{
	size_t mark = strlen(UTF8_MARK);

	return len >= mark && !memcmp(text, UTF8_MARK, mark) ? mark : 0;
}

/* The body gets the commands decoded, so hex mode stays on, and its digits may be lower case. */
static void take_commands(struct macro *macro, const struct vfd_model *model, const u8 *text,
			  size_t len)
{
	struct vfd_modes modes = model->family->power_on;
	struct vfd_framer framer;
	size_t whole = 0;

	vfd_framer_init(&framer, model);
	for (size_t i = mark_len(text, len); i < len; i++) {
		u8 byte = framer.escaped ? toupper(text[i]) : text[i];
		enum vfd_framing framing = vfd_framer_feed(&framer, &modes, byte);

		if (framing == VFD_FRAMING_ERROR && framer.escaped)
			die_of_hex(macro, i - framer.escaped);
		if (is_forbidden(&framer))
			die("%s: a macro may not hold %s", macro->source, command_name(&framer));
		if (framing == VFD_FRAMING_ERROR)
			die_of_framing(macro, &framer);
		if (!framer.escaped)
			bytes_add(&macro->body, framer.decoded);
		if (framing != VFD_FRAMING_DONE)
			continue;

		vfd_framer_apply(&framer, &modes);
		modes.value[VFD_MODE_HEX] = true;
		if (framer.dropped)
			macro->body.len = whole;
		whole = macro->body.len;
	}

	if (framer.escaped)
		die_of_hex(macro, len - framer.escaped);
	if (framer.started)
		die("%s ends in the middle of %s", macro->source, command_name(&framer));
}

/* Fills the body from the file that @macro->source names; "-" is standard input. */
void macro_read(struct macro *macro, const struct display *display)
{
	FILE *file = strcmp(macro->source, "-") ? fopen(macro->source, "rb") : stdin;
	u8 *text = allocate(FILE_MAX + 1);
	size_t len = file ? fread(text, 1, FILE_MAX + 1, file) : 0;
	struct vfd_model model = model_of(display);

	if (!file || ferror(file))
		die_errno("%s", macro->source);
	if (len > FILE_MAX)
		die("%s is too large: a macro holds %u bytes", macro->source, MACRO_LEN_MAX);
	if (is_utf16(text, len))
		die("%s is in UTF-16; save it as ASCII or UTF-8", macro->source);

	take_commands(macro, &model, text, len);
}
