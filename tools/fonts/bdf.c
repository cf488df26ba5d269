// SPDX-License-Identifier: GPL-2.0
/* Writes a font in the Glyph Bitmap Distribution Format, version 2.1. */

#include <stdio.h>

#include "face.h"

/* At this resolution a point is a dot. */
#define DPI		72
#define DESCENT		1

/* Gets the dots of a character or of its nearest look-alike. Returns false if it has neither. */
static bool find_cell(const struct face *face, u32 character, struct cell *cell)
{
	while (!face_cell(face, character, cell))
		if (!next_lookalike(&character))
			return false;
	return true;
}

static void print_header(const struct face *face)
{
	puts("STARTFONT 2.1");
	printf("FONT -misc-%s-medium-r-normal--%d-%d-%d-%d-c-%d-iso10646-1\n", face->title,
	       CELL_HEIGHT, 10 * CELL_HEIGHT, DPI, DPI, 10 * CELL_WIDTH);
	printf("SIZE %d %d %d\n", CELL_HEIGHT, DPI, DPI);
	printf("FONTBOUNDINGBOX %d %d 0 %d\n", CELL_WIDTH, CELL_HEIGHT, -DESCENT);

	puts("STARTPROPERTIES 12");
	printf("FAMILY_NAME \"%s\"\n", face->title);
	printf("PIXEL_SIZE %d\nPOINT_SIZE %d\n", CELL_HEIGHT, 10 * CELL_HEIGHT);
	printf("RESOLUTION_X %d\nRESOLUTION_Y %d\n", DPI, DPI);
	printf("SPACING \"C\"\nAVERAGE_WIDTH %d\n", 10 * CELL_WIDTH);
	puts("CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"");
	printf("FONT_ASCENT %d\nFONT_DESCENT %d\n", CELL_HEIGHT - DESCENT, DESCENT);
	printf("DEFAULT_CHAR %d\n", '?');
	puts("ENDPROPERTIES");
}

static void print_character(u32 character, const struct cell *cell)
{
	printf("STARTCHAR uni%04X\nENCODING %u\n", character, character);
	printf("SWIDTH %d 0\nDWIDTH %d 0\n", 1000 * CELL_WIDTH / CELL_HEIGHT, CELL_WIDTH);
	printf("BBX %d %d 0 %d\nBITMAP\n", CELL_WIDTH, CELL_HEIGHT, -DESCENT);
	for (int y = 0; y < CELL_HEIGHT; y++)
		printf("%02X\n", cell->rows[y]);
	puts("ENDCHAR");
}

void bdf_print(const struct face *face)
{
	struct cell cell;
	int count = 0;

	for (u32 character = ' '; character <= LAST_CHARACTER; character++)
		count += find_cell(face, character, &cell);

	print_header(face);
	printf("CHARS %d\n", count);
	for (u32 character = ' '; character <= LAST_CHARACTER; character++)
		if (find_cell(face, character, &cell))
			print_character(character, &cell);
	puts("ENDFONT");
}
