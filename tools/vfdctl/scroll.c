// SPDX-License-Identifier: GPL-2.0
/* vfdctl scroll and stop: a message that the module moves by itself. */

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "advice.h"
#include "clock.h"
#include "commands.h"
#include "message.h"
#include "raw.h"
#include "text.h"

#define REPEATS_MAX		255

/* The scroll buffer holds 256 bytes, the text's final 00h among them. */
#define K6_TEXT_MAX		255
#define K6_LEFT_PADDED		0x22

/* The last of four, which a script is least likely to use. */
#define GU_SCROLL_WINDOW	4
#define GU_WIDEST_CELL		7
#define GU_CHUNK		4
#define GU_TABLE_TYPE		0x74
#define GU3900B_FONT_WIDTH	VFD_BYTES(GU_US, 0x28, 0x67, 0x04)

/* The sign's receive buffer, less room for the driver's own commands. */
#define SIGN_LOOP_MAX		(192 - 16)
#define SIGN_SCROLL_ON		0x06

/* About 35, 70 and 140 dots a second. */
static const u8 k6_speeds[] = { 1, 2, 4 };
static const u8 gu_speeds[] = { 3, 2, 1 };

/**
 * struct message - what to scroll
 * @text: its characters
 * @speed: an index into the tables above
 * @row: in steps of CELL_HEIGHT from the top
 * @repeats: 0 for no end
 */
struct message {
	struct text text;
	unsigned int speed;
	unsigned int row;
	unsigned int repeats;
};

/**
 * struct pace - keeps a GU-3000's text from piling up in its receive buffer
 * @start_ms: when the first character was sent
 * @character_us: the longest that each may take to scroll on; 0 if the driver waits for it
 * @sent: how many have been sent
 *
 * That module's ready line shows only room in the buffer. Unpaced, 256 characters would
 * still be waiting there when a signal came, or when the command returned.
 */
struct pace {
	int64_t start_ms;
	unsigned int character_us;
	uint64_t sent;
};

static const char *speed_option, *row_option, *repeat_option;
static sig_atomic_t interrupted;

static const struct option_row options[] = {
	DISPLAY_OPTION,
	{ "repeat", "N", "pass N times, 1 to 255", &repeat_option },
	{ "row", "N", "the row of text, from 0 at the top", &row_option },
	{ "speed", "SPEED", "slow, normal or fast", &speed_option },
	{ }
};

static bool has_visible_ascii(const struct text *text)
{
	for (size_t i = 0; i < text->len; i++)
		if (vfd_glyph_is_ascii(text->glyphs[i]) && text->glyphs[i] != ' ')
			return true;
	return false;
}

/* One font serves the whole scroll. The only table besides the standard one is Cyrillic. */
static void add_k6_font(struct bytes *commands, const struct display *display,
			const struct text *text)
{
	if (!text_table(text)) {
		bytes_add(commands, K6_SELECT_FONT + K6_FONT_5X7);
		return;
	}
	bytes_add(commands, K6_ESC, K6_EXTENDED_FONT, K6_FONT_5X7_CYRILLIC);
	if (has_visible_ascii(text))
		say("%s: warning: its Cyrillic font may show other symbols for some of ASCII",
		    display->name);
}

static void scroll_k6(const struct display *display, const struct message *message)
{
	unsigned int top = message->row * CELL_HEIGHT;
	struct bytes commands = { 0 };
	struct raw raw;

	if (message->text.len > K6_TEXT_MAX)
		die("%s: the text has %zu characters, and the %s can hold %u", display->name,
		    message->text.len, display->model_name, K6_TEXT_MAX);

	bytes_add(&commands, K6_ESC, K6_WINDOW_1, K6_ESC, K6_WINDOW_KILL, K6_ESC, K6_WINDOW_1,
		  K6_ESC, K6_WINDOW_DEFINE, 0, top, display->width - 1, top + CELL_HEIGHT - 1);
	add_k6_font(&commands, display, &message->text);
	bytes_add(&commands, K6_ESC, K6_SCROLL_SPEED, k6_speeds[message->speed],
		  K6_ESC, K6_SCROLL_TEXT, K6_LEFT_PADDED, message->repeats);
	for (size_t i = 0; i < message->text.len; i++)
		bytes_add(&commands, VFD_GLYPH_CODE(message->text.glyphs[i]));
	bytes_add(&commands, 0);

	raw = raw_open(display);
	raw_write(&raw, commands.data, commands.len);
}

static void note_interrupt(int number)
{
	__atomic_store_n(&interrupted, number, __ATOMIC_RELAXED);
}

static int interruption(void)
{
	return __atomic_load_n(&interrupted, __ATOMIC_RELAXED);
}

/* Waits until the quickest module, which takes a tenth less time, has scrolled what was sent. */
static void keep_pace(const struct pace *pace)
{
	sleep_until(pace->start_ms + pace->sent * pace->character_us * 9 / 10 / USEC_PER_MSEC);
}

/* Waits until the slowest has too. It cannot be behind by more than its buffer holds. */
static void await_last_character(const struct pace *pace, unsigned int buffer)
{
	int64_t end_ms = pace->start_ms + pace->sent * pace->character_us / USEC_PER_MSEC;
	int64_t latest_ms = now_ms() + buffer * pace->character_us / USEC_PER_MSEC;

	sleep_until(MIN(end_ms, latest_ms));
}

/*
 * Sends the text and @spaces behind it, in small pieces so that a signal can end it.
 * It leaves the code table that a module starts with.
 */
static void pass_gu(const struct raw *raw, const struct text *text, size_t spaces,
		    struct pace *pace)
{
	size_t len = text->len + spaces, done = 0;
	struct bytes piece = { 0 };
	int table = -1;

	for (size_t i = 0; i < len && !interruption(); i++) {
		u16 glyph = i < text->len ? text->glyphs[i] : ' ';

		if (!vfd_glyph_is_ascii(glyph) && VFD_GLYPH_TABLE(glyph) != table) {
			table = VFD_GLYPH_TABLE(glyph);
			bytes_add(&piece, GU_ESC, GU_TABLE_TYPE, table);
		}
		bytes_add(&piece, VFD_GLYPH_CODE(glyph));
		if (piece.len >= GU_CHUNK || i == len - 1) {
			raw_write(raw, piece.data, piece.len);
			piece.len = 0;
			keep_pace(pace);
			pace->sent += i + 1 - done;
			done = i + 1;
		}
	}
	if (table > 0)
		raw_send(raw, GU_ESC, GU_TABLE_TYPE, 0);
	free(piece.data);
}

/*
 * Chooses the font that a GU-3000 starts with, since a taller one would not show in the window.
 * Spaces then take the cursor to the right end: its sheets do not say whether Cursor Set
 * counts from the corner of the window or from that of the glass.
 */
static struct pace prepare_gu3000(const struct raw *raw, u8 speed)
{
	const struct vfd_model *model = raw->display->model;
	unsigned int dot_us = speed == 1 ? model->tick_us / 2 : (speed - 1) * model->tick_us;
	struct bytes commands = { 0 };

	bytes_add(&commands, GU_FONT_SIZE, GU_SIZE_6X8 + 1, GU_MAGNIFICATION, 1, 1);
	if (vfd_gu3000_is_b(model))
		bytes_add(&commands, GU3900B_FONT_WIDTH, 0);
	bytes_add(&commands, GU_SCROLL_SPEED, 0);
	for (unsigned int cell = 0; cell < model->width / CELL_WIDTH; cell++)
		bytes_add(&commands, ' ');
	bytes_add(&commands, GU_SCROLL_SPEED, speed);
	raw_write(raw, commands.data, commands.len);

	return (struct pace){ now_ms(), CELL_WIDTH * dot_us };
}

/* These families scroll each character on as it arrives. A window keeps that from other writers. */
static void scroll_gu(const struct display *display, const struct message *message)
{
	u8 speed = gu_speeds[message->speed];
	unsigned int width = display->width;
	struct raw raw = raw_open(display);
	struct pace pace = { 0 };

	signal(SIGINT, note_interrupt);
	signal(SIGTERM, note_interrupt);
	signal(SIGHUP, note_interrupt);

	raw_send(&raw, GU_WINDOW_DEFINE, GU_SCROLL_WINDOW, true,
		 GU_WORD(0), GU_WORD(message->row), GU_WORD(width), GU_WORD(1),
		 GU_WINDOW_SELECT, GU_SCROLL_WINDOW, GU_CLEAR, GU_DISPLAY_MODE(GU_SCROLL_LEFT));
	if (display->can->family == FAMILY_GU3000)
		pace = prepare_gu3000(&raw, speed);
	else
		raw_send(&raw, GU_SCROLL_SPEED, speed,
			 GU_CURSOR_SET, GU_WORD(width - GU_WIDEST_CELL), GU_WORD(message->row));

	for (unsigned int pass = 0; pass < (message->repeats ?: 1); pass++)
		pass_gu(&raw, &message->text, howmany(width, CELL_WIDTH), &pace);

	raw_send(&raw, GU_CLEAR, GU_SCROLL_SPEED, 0,
		 GU_WINDOW_SELECT, 0,
		 GU_WINDOW_DEFINE, GU_SCROLL_WINDOW, false);

	if (interruption()) {
		signal(interruption(), SIG_DFL);
		raise(interruption());
	}
	await_last_character(&pace, display->model->buffer);
}

/* The sign's scroll write mode has no stated speed. Its effect for a buffer of text has. */
static struct bytes sign_pages(const struct text *text)
{
	struct bytes pages = { 0 };

	for (size_t first = 0; first < text->len; first += C5_CHARACTER_BUFFER) {
		bytes_add(&pages, C5_BUFFER_WRITE);
		for (size_t i = first; i < first + C5_CHARACTER_BUFFER; i++)
			bytes_add(&pages, i < text->len ? VFD_GLYPH_CODE(text->glyphs[i]) : ' ');
		bytes_add(&pages, C5_EFFECT, SIGN_SCROLL_ON);
	}
	bytes_add(&pages, C5_BUFFER_CLEAR, C5_EFFECT, SIGN_SCROLL_ON);
	return pages;
}

/* Each 60h is doubled on the wire, and WEB mode sends a space or 5Fh as three bytes. */
static size_t sign_wire_len(const struct display *display, const struct bytes *pages)
{
	bool web = display_has(display, "options", "web-mode");
	size_t len = pages->len;

	for (size_t i = 0; i < pages->len; i++) {
		u8 byte = pages->data[i];

		if (byte == VFD_HEX_PREFIX)
			len++;
		else if (web && vfd_c5_web_filters(byte, true))
			len += 2;
	}
	return len;
}

static void scroll_sign(const struct display *display, const struct message *message)
{
	struct bytes pages = sign_pages(&message->text);
	size_t len = sign_wire_len(display, &pages);
	struct raw raw;

	display_need(display, !speed_option, "choice of speed");
	if (!message->repeats && len > SIGN_LOOP_MAX)
		die("%s: the text takes %zu bytes, and the sign can loop over %u; try --repeat",
		    display->name, len, SIGN_LOOP_MAX);

	raw = raw_open(display);
	raw_stop_sign(&raw);
	raw_send(&raw, C5_RESET);
	for (unsigned int pass = 0; pass < message->repeats; pass++)
		raw_write(&raw, pages.data, pages.len);
	if (message->repeats)
		return;

	/* The loop begins behind the last Stop Display. */
	raw_stop_sign(&raw);
	bytes_add(&pages, C5_LOOP);
	raw_write(&raw, pages.data, pages.len);
}

static bool is_gu(const struct display *display)
{
	return display->can->family == FAMILY_GU7000 || display->can->family == FAMILY_GU3000;
}

static int run_scroll(char **operands)
{
	const struct display *display = display_chosen();
	unsigned int rows = display->height / CELL_HEIGHT;
	struct message message = {
		.speed = parse_choice("--speed", speed_option ?: "normal", "slow normal fast"),
		.row = parse_number("--row", row_option ?: "0", 0, rows - 1),
	};

	if (repeat_option)
		message.repeats = parse_number("--repeat", repeat_option, 1, REPEATS_MAX);
	refuse_dma_mode(display, "text", format_text("draw it on %s", display->fb_path));
	display_need(display, display->can->features & HAS_SCROLL, "command to scroll text");
	if (display->can->family == FAMILY_K6)
		message.text = text_spell_in_one_table(display, operands[0]);
	else
		message.text = text_spell(display, operands[0]);
	if (!message.text.len)
		die_usage("the text is empty");

	if (display->can->family == FAMILY_K6)
		scroll_k6(display, &message);
	else if (is_gu(display))
		scroll_gu(display, &message);
	else
		scroll_sign(display, &message);
	return EXIT_SUCCESS;
}

static int run_stop(char **operands)
{
	const struct display *display = display_chosen();
	struct raw raw;

	display_need(display, display->can->features & HAS_SCROLL && !is_gu(display),
		     "scroll that goes on by itself");

	raw = raw_open(display);
	raw_stop_sign(&raw);
	if (display->can->family == FAMILY_K6)
		raw_send(&raw, K6_ESC, K6_WINDOW_1, K6_ESC, K6_WINDOW_KILL);
	return EXIT_SUCCESS;
}

const struct command scroll_command = {
	.name = "scroll",
	.operands = "TEXT",
	.summary = "Scroll a message inside the module",
	.details = "Without --repeat it goes on until vfdctl stop.\n"
		   "On a GU-7000 or GU-3000 it passes once instead.\n",
	.min_operands = 1,
	.max_operands = 1,
	.options = options,
	.run = run_scroll,
};

const struct command stop_command = {
	.name = "stop",
	.operands = "",
	.summary = "Stop a scroll, or a sign's macro",
	.options = (const struct option_row[]){ DISPLAY_OPTION, { } },
	.run = run_stop,
};
