// SPDX-License-Identifier: GPL-2.0
/* Writes a font for the kernel's console, as a PC Screen Font of version 2. */

#include <endian.h>
#include <err.h>
#include <linux/string.h>
#include <stdio.h>
#include <stdlib.h>

#include "face.h"
#include "term/unicode.h"

#define PSF_MAGIC		0x864ab572
#define PSF_HAS_UNICODE		1
#define PSF_END_OF_GLYPH	0xff

/* The console takes no more glyphs. */
#define SLOTS			512
#define NO_SLOT			(-1)

/**
 * struct table - the glyphs that the console gets
 * @face: where they come from
 * @cells: the dots in each slot
 * @used: whether it has any
 */
struct table {
	const struct face *face;
	struct cell cells[SLOTS];
	bool used[SLOTS];
};

/* Returns the slot that has a character's own dots, or NO_SLOT. */
static int find_slot(const struct table *table, u32 character)
{
	struct cell cell;

	if (!face_cell(table->face, character, &cell))
		return NO_SLOT;
	for (int slot = 0; slot < SLOTS; slot++)
		if (table->used[slot] && !memcmp(&table->cells[slot], &cell, sizeof(cell)))
			return slot;
	return NO_SLOT;
}

static void fill_slot(struct table *table, int slot, u32 character)
{
	table->used[slot] = face_cell(table->face, character, &table->cells[slot]);
}

/* Gives a character a slot, unless one has its dots. */
static void add_character(struct table *table, u32 character)
{
	bool *unused = memchr(table->used, false, SLOTS);

	if (find_slot(table, character) != NO_SLOT)
		return;
	if (!unused)
		errx(EXIT_FAILURE, "the console has no room for U+%04X", character);
	fill_slot(table, unused - table->used, character);
}

static void fill_table(struct table *table)
{
	/* At their own codes, so that text which is on the screen survives the change of font. */
	for (u32 character = ' '; character <= '~'; character++)
		fill_slot(table, character, character);

	for (u32 character = '~' + 1; character <= LAST_CHARACTER; character++)
		if (table->face->columns[character])
			add_character(table, character);
}

/* Returns the slot of a character or of its nearest look-alike, or NO_SLOT. */
static int nearest_slot(const struct table *table, u32 character)
{
	while (find_slot(table, character) == NO_SLOT)
		if (!next_lookalike(&character))
			return NO_SLOT;
	return find_slot(table, character);
}

static void print_utf8(u32 character)
{
	int more = character < 0x80 ? 0 : character < 0x800 ? 1 : 2;
	static const u8 leads[] = { 0x00, 0xc0, 0xe0 };

	putchar(leads[more] | character >> 6 * more);
	while (more--)
		putchar(0x80 | (character >> 6 * more & 0x3f));
}

static void print_unicode_table(const struct table *table)
{
	static int slots[LAST_CHARACTER + 1];

	for (u32 character = ' '; character <= LAST_CHARACTER; character++)
		slots[character] = nearest_slot(table, character);
	slots[VFD_REPLACEMENT] = '?';

	for (int slot = 0; slot < SLOTS; slot++) {
		for (u32 character = ' '; character <= LAST_CHARACTER; character++)
			if (slots[character] == slot)
				print_utf8(character);
		putchar(PSF_END_OF_GLYPH);
	}
}

static void print_header(void)
{
	struct {
		u32 magic, version, header_bytes, flags, glyphs, glyph_bytes, height, width;
	} header = {
		.magic = htole32(PSF_MAGIC),
		.header_bytes = htole32(sizeof(header)),
		.flags = htole32(PSF_HAS_UNICODE),
		.glyphs = htole32(SLOTS),
		.glyph_bytes = htole32(sizeof(struct cell)),
		.height = htole32(CELL_HEIGHT),
		.width = htole32(CELL_WIDTH),
	};

	fwrite(&header, sizeof(header), 1, stdout);
}

void psf_print(const struct face *face)
{
	struct table table = { face };

	fill_table(&table);
	print_header();
	fwrite(table.cells, sizeof(table.cells), 1, stdout);
	print_unicode_table(&table);
}
