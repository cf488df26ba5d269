// SPDX-License-Identifier: GPL-2.0
/* vfdctl doctor --bring-up: the steps of docs/bring-up.md, under their numbers there. */

#include <ctype.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "framebuffer.h"
#include "message.h"
#include "options.h"
#include "pattern.h"
#include "raw.h"
#include "sysfs.h"

#define BACKGROUND_S		30
#define SQUARE_DOTS		6
#define SQUARE_STEP_US		40000
#define LINE_US			200000
#define SLIDE_DOTS		32
#define STRIPES			0x55

#define ANY_FAMILY		(-1)

/**
 * struct step - one thing to try
 * @number: in the manual
 * @title: likewise
 * @family: that it is for, or ANY_FAMILY
 * @applies: narrows that, if it is not NULL
 * @act: draws it, or NULL if the user has to; returns false if it could not
 * @question: what should show
 * @cure: if it does not
 */
struct step {
	unsigned int number;
	const char *title;
	int family;
	bool (*applies)(const struct display *display);
	bool (*act)(const struct display *display);
	const char *question;
	const char *cure;
};

static void send_bytes(const struct display *display, const void *bytes, size_t len)
{
	struct raw raw = raw_open(display);

	raw_write(&raw, bytes, len);
	close(raw.fd);
}

static bool write_text(const struct display *display, const char *text)
{
	pattern_show(display, "blank");
	send_bytes(display, text, strlen(text));
	return true;
}

static bool write_hello(const struct display *display)
{
	return write_text(display, "Hello");
}

static bool write_space(const struct display *display)
{
	return write_text(display, "A B");
}

static bool show_frame(const struct display *display)
{
	pattern_show(display, "frame");
	return true;
}

static bool restart(const struct display *display)
{
	int fd = open(format_text("%s/reset", display->dir), O_WRONLY);

	if (fd < 0) {
		puts("This step needs root.");
		return false;
	}
	show_frame(display);
	sleep(LOOK_S);
	if (write(fd, "1", 1) != 1)
		display_die(display);
	close(fd);
	close(raw_open(display).fd);
	return true;
}

static bool show_fine_patterns(const struct display *display)
{
	pattern_show(display, "checker");
	sleep(LOOK_S);
	pattern_show(display, "rows");
	sleep(LOOK_S);
	pattern_show(display, "columns");
	return true;
}

static bool show_hex(const struct display *display)
{
	pattern_show(display, "hex");
	return true;
}

static bool move_square(const struct display *display)
{
	struct image image = framebuffer_canvas(display);

	pattern_show(display, "full");
	sleep(LOOK_S);
	pattern_show(display, "blank");
	sleep(LOOK_S);

	for (unsigned int left = 0; left + SQUARE_DOTS <= image.width; left += 2) {
		memset(image.pixels, DARK, image.width * image.height);
		for (unsigned int y = 1; y <= SQUARE_DOTS; y++)
			memset(image_at(&image, left, y), LIT, SQUARE_DOTS);
		framebuffer_show(display, &image);
		usleep(SQUARE_STEP_US);
	}
	return true;
}

/* Writes numbers slowly enough for each to scroll the glass. */
static bool count_on_terminal(const struct display *display)
{
	int fd = display_open(display->tty_path, O_WRONLY | O_NOCTTY);

	for (int number = 100; number <= 130; number++) {
		dprintf(fd, "\n%d", number);
		usleep(LINE_US);
	}
	close(fd);
	close(raw_open(display).fd);
	return true;
}

static long long troubles(const struct display *display)
{
	return sysfs_number(display->dir, "statistics/mismatches") +
	       sysfs_number(display->dir, "statistics/lost_replies");
}

static bool watch_checks(const struct display *display)
{
	long long before = troubles(display);

	show_frame(display);
	printf("Watch it for %d s.\n", BACKGROUND_S);
	fflush(stdout);
	sleep(BACKGROUND_S);
	printf("Replies that were wrong or missing: %lld\n", troubles(display) - before);
	return true;
}

static bool ask_over_frame(const struct display *display)
{
	struct raw raw = raw_open(display);

	show_frame(display);
	printf("A reply %s.\n", raw_ask(&raw, K6_CHECKSUM) < 0 ? "is missing" : "came");
	close(raw.fd);
	return true;
}

static bool slide(const struct display *display)
{
	u8 command[] = { GU_SCROLL_ACTION,
			 display->height / CELL_HEIGHT, 0, SLIDE_DOTS, 0, 1 };

	show_frame(display);
	send_bytes(display, command, sizeof(command));
	sleep(LOOK_S);
	return show_frame(display);
}

static bool invert(const struct display *display)
{
	u8 command = C5_INVERT;

	show_frame(display);
	send_bytes(display, &command, 1);
	sleep(LOOK_S);
	return show_frame(display);
}

/* Writes a block of stripes in scroll mode. Each toggle is undone, and the column is set again. */
static void scroll_in_stripes(const struct display *display, bool backwards)
{
	struct raw raw = raw_open(display);
	u8 stripes[2 + SLIDE_DOTS] = { C5_GRAPHIC_WRITE, SLIDE_DOTS };

	memset(stripes + 2, STRIPES, SLIDE_DOTS);
	raw_send(&raw, C5_WRITE_MODE);
	if (backwards)
		raw_send(&raw, C5_WRITE_DIRECTION);
	raw_write(&raw, stripes, sizeof(stripes));
	if (backwards)
		raw_send(&raw, C5_WRITE_DIRECTION);
	raw_send(&raw, C5_WRITE_MODE, C5_COLUMN_SET, 0);
	close(raw.fd);
}

static bool scroll_both_ways(const struct display *display)
{
	show_frame(display);
	sleep(LOOK_S);
	scroll_in_stripes(display, false);
	sleep(LOOK_S);
	scroll_in_stripes(display, true);
	sleep(LOOK_S);
	return show_frame(display);
}

static bool is_on_spi(const struct display *display)
{
	return display_has(display, "bus", "spi");
}

static bool replies_on_spi(const struct display *display)
{
	return is_on_spi(display) && display_has(display, "lines", "replies");
}

static bool buffer_is_chosen(const struct display *display)
{
	return display->can->features & HAS_BUFFER_SETTING &&
	       display_has(display, "options", "receive-buffer");
}

static bool is_a4(const struct display *display)
{
	return display->can->driver_features & K6_IS_A4;
}

static bool font_is_unknown(const struct display *display)
{
	return !vfd_k6_glyph(display->model, ' ');
}

static bool has_macros(const struct display *display)
{
	return display->can->macros;
}

static bool has_keys(const struct display *display)
{
	return display_has(display, "options", "keypad");
}

static bool has_text(const struct display *display)
{
	return !display_is_in_dma_mode(display);
}

static const struct step steps[] = {
	{ 2, "Speed", ANY_FAMILY, has_text, write_hello,
	  "Do you see Hello, and nothing else",
	  "match the module's bus, speed= and parity=; on I2C, try addr=0x70 for a K610A8" },
	{ 3, "Start-up time", ANY_FAMILY, NULL, restart,
	  "Did it blink, and then show the same picture, whole",
	  "try startup_ms=2000, then lower it" },
	{ 4, "Images", ANY_FAMILY, NULL, show_frame,
	  "Do you see a border, straight slopes, and a solid corner at the top left",
	  "on a K6 module, try graphic_write" },
	{ 5, "Pace", ANY_FAMILY, NULL, show_fine_patterns,
	  "Was each of three patterns even, to the last corner",
	  "GU-7000: byte_time_us=300; SPI: halve speed=; K6: leave out receive_buffer" },
	{ 6, "The byte 60h", ANY_FAMILY, NULL, show_hex,
	  "Do you see even rows of dots, and no text",
	  "there is nothing to set: please report it" },
	{ 7, "Shortcuts", ANY_FAMILY, NULL, move_square,
	  "Was it all lit, then all dark, and did one square cross it with no trail",
	  "try plain_writes" },
	{ 8, "Text", ANY_FAMILY, has_text, count_on_terminal,
	  "Do you see the numbers up to 130, one a line and in order",
	  "GU-7000: try plain_writes; others: use the framebuffer's console, and report it" },
	{ 9, "Background checks", ANY_FAMILY, NULL, watch_checks,
	  "Is that 0, and was the picture steady",
	  "check the link at HB or CTS, or else leave out replies" },
	{ 10, "Dummy byte", FAMILY_K6, replies_on_spi, ask_over_frame,
	  "Did one come, and is the picture still whole",
	  "leave out replies" },
	{ 11, "Receive buffer", FAMILY_K6, buffer_is_chosen, show_fine_patterns,
	  "Was each of three patterns even, with the buffer in use",
	  "leave out receive_buffer" },
	{ 12, "Graphic Area Write", FAMILY_K6, is_a4, show_frame,
	  "If you gave graphic_area_write: do you see the picture of step 4",
	  "leave it out: the firmware is older than version 3" },
	{ 13, "Macro 0", FAMILY_K6, has_macros, restart,
	  "If one is stored: did its picture show, and then that of step 4, whole",
	  "give allowance_ms= and the time that the macro takes" },
	{ 14, "Keys", FAMILY_K6, has_keys, NULL,
	  "Run sudo evtest elsewhere. Does each key give an MSC_SCAN value",
	  "store key scanning with vfdctl set --keypad, and ground ENABLE through 1 kilohm" },
	{ 21, "Built-in font", FAMILY_K6, font_is_unknown, check_font,
	  "For builtin_font: did each page of characters vanish, to the last dot",
	  "leave out builtin_font: the module has other dots than the K610A4" },
	{ 15, "Synchronous serial", FAMILY_GU7000, is_on_spi, NULL,
	  "Does vfdctl pattern show the picture of step 4 straight after a power-on",
	  "check /RESET, and that nothing else is on the port; then try speed=250000" },
	{ 16, "After a scroll", FAMILY_GU7000, NULL, slide,
	  "Did the picture slide, and does it now stand where it belongs",
	  "write 1 to the sysfs file reset, and please report it" },
	{ 22, "A fill", FAMILY_GU3000, has_text, gu3000_fill,
	  "Do you see two hollow boxes that are alike, and nothing else",
	  "try plain_writes" },
	{ 23, "A copy through the hidden area", FAMILY_GU3000, has_text, gu3000_copy,
	  "Do you see three hollow boxes that are alike, and nothing else",
	  "try plain_writes" },
	{ 24, "Fonts", FAMILY_GU3000, has_text, gu3000_show_fonts,
	  "Did each font fill one line, from < at the left edge to > at the right",
	  "write only a font that did to the sysfs file font, and please report it" },
	{ 25, "After a scroll action", FAMILY_GU3000, has_text, slide,
	  "Did the picture slide, and does it now stand where it belongs",
	  "write 1 to the sysfs file reset, and please report it" },
	{ 26, "Brightness", FAMILY_GU3000, NULL, gu3000_brighten,
	  "Did it go dark, and then grow brighter in eight steps",
	  "use only the levels that looked right, and please report it" },
	{ 27, "Flicker", FAMILY_GU3000, display_is_in_dma_mode, gu3000_rewrite_pages,
	  "Was it all lit, with no flicker",
	  "check the supply; or else set DIP switch 6 off, leave out dma, and please report it" },
	{ 28, "Tearing", FAMILY_GU3000, display_is_in_dma_mode, gu3000_move_bar,
	  "Did one bar cross the glass, straight and in one piece",
	  "check the wire from RDY, which tells when the refresh begins, and please report it" },
	{ 17, "A stored message", FAMILY_SIGN, NULL, NULL,
	  "If the sign plays one at power-on: does it stop when the driver starts",
	  "try startup_ms=3000" },
	{ 18, "Mode", FAMILY_SIGN, NULL, write_space,
	  "Do you see A, a space and B",
	  "it is in WEB mode: add web_mode" },
	{ 19, "After Display Invert", FAMILY_SIGN, NULL, invert,
	  "Did you see a negative, and then the picture of step 4",
	  "write 1 to the sysfs file reset, and please report it" },
	{ 20, "Scroll mode", FAMILY_SIGN, NULL, scroll_both_ways,
	  "Did stripes push the picture to the left, and then others push it back",
	  "try plain_writes" },
};

static char ask(const char *question)
{
	char line[80], answer;

	do {
		printf("%s? [y]es, [n]o, [s]kip, [q]uit: ", question);
		fflush(stdout);
		if (!fgets(line, sizeof(line), stdin))
			die("--bring-up needs an answer to each question");
		if (!isatty(STDIN_FILENO))
			fputs(line, stdout);
		answer = tolower((unsigned char)line[0]);
	} while (!answer || !strchr("ynsq", answer));
	return answer;
}

static const char *cure_of(const struct display *display, const struct step *step)
{
	if (display->can->family == FAMILY_GU3000)
		return gu3000_cure(display, step->number) ?: step->cure;
	return step->cure;
}

static bool is_for(const struct step *step, const struct display *display)
{
	return (step->family == ANY_FAMILY || step->family == (int)display->can->family) &&
	       (!step->applies || step->applies(display));
}

/* Returns a bit for each step of @list, such as "4,22"; for NULL, all that the display has. */
u64 steps_chosen(const struct display *display, const char *list)
{
	u64 all = 1ULL << 1, chosen = 0;
	char *rest, *item;

	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps); step++)
		if (is_for(step, display))
			all |= 1ULL << step->number;
	if (!list)
		return all;

	for (rest = format_text("%s", list); (item = strsep(&rest, ","));) {
		unsigned int number = parse_number("--steps", item, 1, ARRAY_SIZE(steps) + 1);

		if (!(all >> number & 1))
			die("%s: step %u is not for this display", display->name, number);
		chosen |= 1ULL << number;
	}
	return chosen;
}

/* Step 1 is doctor's own check of the state, which all others depend on. */
void bring_up(const struct display *display, u64 chosen)
{
	printf("\nStep 1. Busy polarity\n");
	if (!display_has(display, "state", "ready")) {
		finding(FAULT, NULL, "%s is not ready: see above", display->name);
		return;
	}
	finding(GOOD, NULL, "step 1");
	if (display->port)
		puts("The cures name overlay parameters; vfdctl attach --help has their options.");

	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps); step++) {
		char answer;

		if (!(chosen >> step->number & 1))
			continue;

		printf("\nStep %u. %s\n", step->number, step->title);
		fflush(stdout);
		answer = !step->act || step->act(display) ? ask(step->question) : 's';
		if (answer == 'q')
			return;
		if (answer == 's')
			finding(NOTE, NULL, "step %u was skipped", step->number);
		else if (answer == 'y')
			finding(GOOD, NULL, "step %u", step->number);
		else
			finding(FAULT, cure_of(display, step), "step %u", step->number);
	}
	puts("\nPlease tell the project how it went; --report writes the answers to a file.");
}
