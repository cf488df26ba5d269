// SPDX-License-Identifier: GPL-2.0
/*
 * turns ROUNDS SEED: framebuffer, terminal and raw device write in random order,
 * and the glass must end with the picture of the last. A module with macros has
 * one as number 1, which changes every mode that it can.
 */
#include "tests/lib/guest/text.h"

#define MAX_COLS	32
#define MAX_ROWS	8

/**
 * struct deed - what a raw writer does
 * @script: for post()
 * @font: the font that it leaves, "" for an unknown one, or NULL for no change
 * @needs: the end of the model's name, if not all of the family have it
 */
struct deed {
	const char *script;
	const char *font;
	const char *needs;
};

static const struct deed k6_deeds[] = {
	{ "1a 03" }, { "1a 78" }, { "1b 42" }, { "1b 48" }, { "10 21 0d 'raw'" },
	{ "11 00 00 7d 17" }, { "0f" }, { "1c", "" }, { "1d", "5x7" }, { "1e", "10x14" },
	{ "19", "5x7" }, { "01", "", "a8" }, { "01", "", "a4" }, { "1b 98 03", "7x15", "a7" },
	{ "1b 98 7c", "", "a8" }, { }
};

static const struct deed gu_deeds[] = {
	{ "1f 77 03" }, { "1f 72 01" }, { "1f 02 0a" }, { "1f 03" }, { "1f 43 01" }, { "'raw'" },
	{ "1f 28 67 03 01 1f 28 67 40 02 02", "10x14" }, { "1f 28 67 03 02", "" },
	{ "1f 28 67 03 00 1f 28 67 40 01 01", "5x7-narrow" }, { "1b 74 05 1b 52 03" },
	{ "1b 26 01 'ee' 05 ff ff ff ff ff 1b 25 01" }, { "1f 28 77 10 01" },
	{ "1f 28 77 02 01 01 10 00 01 00 40 00 02 00 11 'in'" }, { "1f 24 90 00 01 00 'hid'" },
	{ "1f 28 61 10 18 00 01 00 00", "" }, { "1b 40", "5x7" }, { }
};

#define STOP	"1e 1e 1e ff "

static const struct deed sign_deeds[] = {
	{ STOP "11" }, { STOP "12" }, { STOP "14" }, { STOP "15 31 'raw'" }, { STOP "1a 11" },
	{ STOP "10" }, { STOP "15 7e 17 02 ff ff" }, { STOP "14 1d 08 1f" }, { STOP "e1" }, { }
};

static struct {
	int n;
	enum family family;
	struct screen screen;
	unsigned char *map;
	struct frame frame;
	struct winsize size;
	char text[MAX_ROWS][MAX_COLS];
	const char *raw_font;
	bool scrolled;
} display;

static int rounds, seed;

static int pick(int choices)
{
	return random() % choices;
}

static void draw(void)
{
	struct frame *frame = &display.frame;
	int x = pick(frame->width - 8), y = pick(frame->height - 3);

	for (int i = 0; i < 32; i++)
		frame_set(frame, x + i % 8, y + i / 8, pick(2));
	display.screen.map = pick(2) ? display.map : NULL;
	screen_draw(&display.screen, frame);
}

static void type(void)
{
	static const char *const words[] = { "here", "[`e]", "1234", "    " };
	int row = pick(display.size.ws_row), col = pick(display.size.ws_col - 3);
	const char *word = words[pick(ARRAY_SIZE(words))];
	char text[48];

	memcpy(&display.text[row][col], word, 4);
	snprintf(text, sizeof(text), "\e[%d;%dH%s\e[?25%c", row + 1, col + 1, word, "hl"[pick(2)]);
	say(display.n, text);
}

static const char *typed(void)
{
	static char text[MAX_ROWS * (MAX_COLS + 1)];
	char *end = text;

	for (int row = 0; row < display.size.ws_row; row++) {
		memcpy(end, display.text[row], display.size.ws_col);
		end = stpcpy(trim(text, end + display.size.ws_col, ' '), "\n");
	}
	trim(text, end, '\n');
	return text;
}

static void meddle(void)
{
	static const struct deed *const deeds[] = { k6_deeds, gu_deeds, sign_deeds };
	const struct deed *deed = deeds[display.family];
	int count = 0;

	while (deed[count].script)
		count++;
	deed += pick(count);
	if (deed->needs && !strstr(vfd_get(display.n, "model"), deed->needs))
		return;

	post(display.n, deed->script);
	display.raw_font = deed->font ?: display.raw_font;
	display.scrolled |= !strncmp(deed->script, "1f 28 61 10", 11);
}

/* It leaves the font alone if that is known, since that must have come back by itself. */
static void write_raw_word(void)
{
	bool lost = !*display.raw_font || display.scrolled;
	char script[128];

	if (display.family == K6)
		snprintf(script, sizeof(script), "%s 1a 00 12 00 00 %02x %02x 0b 'last'",
			 lost ? "19" : "", display.frame.width - 1, display.frame.height - 1);
	else if (display.family == GU7000)
		snprintf(script, sizeof(script),
			 "%s 10 1f 77 00 1f 72 00 1f 24 00 00 00 00 0c 'last'",
			 lost ? "1b 40" : "");
	else
		snprintf(script, sizeof(script), STOP "10 'last'");

	post(display.n, script);
	display.raw_font = lost ? "5x7" : display.raw_font;
	display.scrolled = false;
}

static void play_round(void)
{
	void (*const moves[])(void) = { draw, type, meddle, meddle };
	int n = display.n, last = pick(3);
	struct frame seen;

	for (int count = pick(7); count; count--) {
		moves[pick(ARRAY_SIZE(moves))]();
		if (pick(2))
			sleep_ns(pick(60) * MS);
	}

	(last == 2 ? write_raw_word : moves[last])();
	flush(n);

	/* Background refreshes must change nothing. */
	if (!pick(4)) {
		sleep_ns(1500 * MS);
		flush(n);
	}

	if (last == 0) {
		expect_that(wrong_dots(n, &display.frame), ==, 0);
		sim_seen(n, &seen);
		expect(!memcmp(seen.bits, display.frame.bits, frame_size(&seen)));
	} else if (last == 1) {
		expect_string(glass_text(n, NULL), typed());
	} else {
		expect_string(glass_text(n, display.raw_font), "last");
	}
}

static void last_writer_wins(int n)
{
	srandom(seed * 100 + n);
	vfd_set(n, "reset", "1");
	say(n, "\ec");

	display.n = n;
	display.family = family_of(n);
	display.size = tty_size(n);
	display.raw_font = "5x7";
	memset(display.text, ' ', sizeof(display.text));
	screen_open(&display.screen, n, 8);
	screen_map(&display.screen);
	display.map = display.screen.map;
	frame_blank(&display.frame, &display.screen);

	for (int round = 0; round < rounds; round++)
		play_round();
}

static void test_display(int n)
{
	check(passes(last_writer_wins, n),
	      "%s: %d interleavings end with the last picture, seed %d",
	      vfd_get(n, "model"), rounds, seed);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: turns ROUNDS SEED");

	rounds = atoi(argv[1]);
	seed = atoi(argv[2]);
	on_all_displays(test_display);
	return end_checks();
}
