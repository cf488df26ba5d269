// SPDX-License-Identifier: GPL-2.0
/* /dev/ttyVFDN as programs meet it. The displays are the five models, in the order of sizes[]. */
#include <poll.h>
#include <signal.h>

#include "tests/lib/guest/text.h"

static const struct {
	int cols;
	int rows;
	const char *fonts;
	const char *large_font;
	int large_cols;
	int large_rows;
} sizes[] = {
	{ 21, 8, "5x7 7x15 10x14", "7x15", 16, 4 },
	{ 23, 4, "5x7 7x15 10x14 20x28", "20x28", 6, 1 },
	{ 21, 4, "5x7 10x14", "10x14", 11, 2 },
	{ 18, 8, "5x7 5x7-narrow 10x7 10x7-narrow ", "10x14", 9, 4 },
	{ 21, 1, "5x7" },
};

static const char *shown(int n)
{
	flush(n);
	return glass_text(n, NULL);
}

static void echo_matches_native_text(int n)
{
	struct frame native;

	say(n, "\ec");
	vfd_set(n, "reset", "1");
	flush(n);
	post(n, "'Tank 42'");
	flush(n);
	sim_picture(n, "glass.pbm", &native);

	post(n, "'!!'");
	say(n, "Tank 42\n");
	expect_string(shown(n), "Tank 42");
	expect_that(wrong_dots(n, &native), ==, 0);
}

static void opens_make_one_terminal(int n)
{
	static const char *const e_acute[] = { " <E9>", " <E9>", " e", " <82>", " <C9>" };

	say(n, "\econe\ntw");
	say(n, "o \e[");
	say(n, "31m\303");
	flush(n);
	say(n, "\251\n");
	expect(strstr(shown(n), sizes[n].rows > 1 ? "one\ntwo " : "two "));
	expect(strstr(shown(n), e_acute[n]));
}

static void size_is_the_fonts(int n)
{
	struct winsize size = tty_size(n);
	int fd = tty_open(n);

	expect_that(size.ws_col, ==, sizes[n].cols);
	expect_that(size.ws_row, ==, sizes[n].rows);
	expect(!ioctl(fd, TIOCSWINSZ, &size));
	expect_error(ioctl(fd, TIOCSWINSZ, &(struct winsize){ 24, 80 }), EINVAL);
	expect_that(tty_size(n).ws_col, ==, sizes[n].cols);

	expect(!strncmp(vfd_get(n, "available_fonts"), sizes[n].fonts, strlen(sizes[n].fonts)));
	expect_error(write(open_path(O_WRONLY, "/sys/class/vfd/vfd%d/font", n), "5x", 2), EINVAL);
	expect_string(vfd_get(n, "font"), "5x7");
}

static void font_resizes_and_signals(int n)
{
	sigset_t winch;

	sigemptyset(&winch);
	sigaddset(&winch, SIGWINCH);
	sigprocmask(SIG_BLOCK, &winch, NULL);
	expect(setsid() > 0);
	expect(!ioctl(tty_open(n), TIOCSCTTY, 0));

	say(n, "\ec12.5\n");
	vfd_set(n, "font", sizes[n].large_font);
	expect_that(sigtimedwait(&winch, NULL, &(struct timespec){ }), ==, SIGWINCH);
	expect_that(tty_size(n).ws_col, ==, sizes[n].large_cols);
	expect_that(tty_size(n).ws_row, ==, sizes[n].large_rows);
	expect_string(shown(n), "12.5");

	/* The terminal is idle now, and a raw writer's font is still its own. */
	post(n, family_of(n) == K6 ? "12 00 00 7d 1f 0b 'raw'" : "0c 'raw'");
	vfd_set(n, "font", "5x7");
	expect_string(shown(n), "raw");
}

static void only_tcdrain_waits(int n)
{
	long long start_ns;
	int fd;

	say(n, "\ec");
	flush(n);
	sim_control(n, "mark");
	start_ns = now_ns();
	say(n, "seventeen letters");
	expect_that(sim_state(n, "marked_bytes"), <, 17);

	fd = tty_open(n);
	expect(!tcdrain(fd));
	expect_string(glass_text(n, NULL), "seventeen letters");
	expect_that(now_ns() - start_ns, <, 100 * MS);
}

static void clearing_and_rewriting_is_free(int n)
{
	vfd_set(n, "refresh_interval_ms", "0");
	say(n, "\ecsame");
	flush(n);
	sleep_ns(100 * MS);

	sim_control(n, "mark");
	say(n, "\e[H\e[2J");
	say(n, "same");
	expect_string(shown(n), "same");
	expect_that(sim_state(n, "marked_bytes"), ==, 0);
}

static void cursor_shows_where_asked(int n)
{
	struct frame seen;
	int x = 3 * font_shape(n, "5x7").width;
	bool blinked = false;

	say(n, "\ecab\e[C\e[?25h");
	flush(n);
	for (int i = 0; i < 4 && !blinked; i++) {
		sleep_ns(300 * MS);
		sim_seen(n, &seen);
		blinked = frame_get(&seen, x, 7);
	}
	expect(blinked);

	say(n, "\e[?25l");
	flush(n);
	for (int i = 0; i < 4; i++) {
		sleep_ns(300 * MS);
		sim_seen(n, &seen);
		expect_that(wrong_dots(n, &seen), ==, 0);
	}
}

/* The simulator would also count a bad opcode or an EEPROM write as a violation. */
static void text_stays_text(int n)
{
	int fd = tty_open(n), brightness = sim_state(n, "brightness");

	for (int byte = 0; byte <= 0xff; byte++) {
		tty_write(fd, (char[]){ 0x18, byte, 0xf8, 0x1b, byte, 0x18, '\r' }, 7);
		if (byte < ' ' || byte >= 0xe0 || byte == '`')
			expect(!tcdrain(fd));
	}
	say(n, "\ec`19`1B`46 \36\36\36``");
	expect_string(shown(n), "`19`1B`46 ``");
	expect_that(sim_state(n, "brightness"), ==, brightness);
	expect_that(sim_state(n, "power"), ==, 1);
	expect_that(sim_state(n, "macro_running"), ==, 0);
}

#define FILE_OF(bytes)	{ bytes, sizeof(bytes) - 1 }

static void saved_forms_look_alike(int n)
{
	static const struct {
		const char *bytes;
		size_t len;
	} forms[] = {
		FILE_OF("été 5€\n21°\n"),
		FILE_OF("\357\273\277été 5€\r\n21°\r\n"),
		FILE_OF("\351t\351 5\200\n21\260"),
		FILE_OF("e\314\201te\314\201 5€\n21°\n"),
		FILE_OF("\377\376\351\0t\0\351\0 \0005\0\254 \r\0\n\0002\0001\0\260\0\n\0"),
		FILE_OF("\376\377\0\351\0t\0\351\0 \0005 \254\0\n\0002\0001\0\260"),
	};
	char first[256];

	for (size_t i = 0; i < 2 * ARRAY_SIZE(forms); i++) {
		size_t len = forms[i / 2].len, step = i % 2 ? 1 : len;
		int fd;

		say(n, "\ec");
		fd = tty_open(n);
		for (size_t at = 0; at < len; at += step)
			tty_write(fd, forms[i / 2].bytes + at, step);
		close(fd);

		if (!i)
			snprintf(first, sizeof(first), "%s", shown(n));
		expect_string(shown(n), first);
	}
	expect(strstr(first, "21"));
}

static void mapped_stores_come_first(int n)
{
	struct screen screen;

	screen_open(&screen, n, 32);
	screen_map(&screen);
	screen.map[0] = 0xff;
	screen.map[1] = 0xff;
	say(n, "\eclater");
	sleep_ns(200 * MS);
	expect_string(shown(n), "later");
}

static void reset_repaints(int n)
{
	say(n, "\eckept");
	flush(n);
	vfd_set(n, "reset", "1");
	expect_string(shown(n), "kept");
}

static void works_without_output_processing(int n)
{
	struct termios cooked, raw;
	int fd = tty_open(n);

	expect(!tcgetattr(fd, &cooked));
	raw = cooked;
	cfmakeraw(&raw);
	expect(!tcsetattr(fd, TCSADRAIN, &raw));
	say(n, "\ecplain\r\n");
	expect_string(shown(n), "plain");
	expect(!tcsetattr(fd, TCSADRAIN, &cooked));
}

static void expect_hangup(int fd)
{
	struct pollfd file = { fd };

	expect_that(poll(&file, 1, 5000), ==, 1);
	expect(file.revents & POLLHUP);
	expect_error(write(fd, "x", 1), EIO);
	expect_error(tcdrain(fd), EIO);
}

/* This happens under the locks of another tty. */
static void detaching_hangs_up(int n)
{
	int fd = tty_open(n);
	char pid[16];

	read_and_close(open_path(O_RDONLY, "/run/vfdctl%d.pid", n), pid, sizeof(pid));
	expect(!kill(atoi(pid), SIGTERM));
	expect_hangup(fd);
}

static void rebinding_hangs_up(int n)
{
	char path[PATH_MAX], device[PATH_MAX], driver[PATH_MAX];
	const char *name;
	int fd = tty_open(n);

	snprintf(path, sizeof(path), "/sys/class/vfd/vfd%d/device", n);
	expect(realpath(path, device));
	expect(realpath(strcat(path, "/driver"), driver));
	name = strrchr(device, '/') + 1;

	say(n, "\ecbefore");
	write_and_close(open_path(O_WRONLY, "%s/unbind", driver), name);
	expect_error(write(fd, "x", 1), EIO);
	expect_hangup(fd);

	write_and_close(open_path(O_WRONLY, "%s/bind", driver), name);
	say(n, "after");
	expect_error(write(fd, "x", 1), EIO);
	expect_that(tty_size(n).ws_col, ==, sizes[n].cols);
	expect_string(shown(n), "after");
}

static void test_display(int n)
{
	const char *model = strdup(vfd_get(n, "model"));

	check(passes(echo_matches_native_text, n), "%s: echo shows what native text shows", model);
	check(passes(opens_make_one_terminal, n), "%s: one open goes on from the last", model);
	check(passes(size_is_the_fonts, n), "%s: the font alone decides the size", model);
	if (sizes[n].large_font)
		check(passes(font_resizes_and_signals, n), "%s: a new font brings SIGWINCH", model);
	check(passes(text_stays_text, n), "%s: no byte becomes a command", model);
	check(passes(saved_forms_look_alike, n), "%s: a text looks alike however saved", model);
	check(passes(mapped_stores_come_first, n), "%s: earlier mmap() stores come first", model);
	check(passes(reset_repaints, n), "%s: the text survives a reset", model);
	check(passes(works_without_output_processing, n), "%s: it works in raw mode", model);
	if (family_of(n) != SIGN)
		check(passes(cursor_shows_where_asked, n), "%s: the cursor shows on demand", model);
}

int main(void)
{
	on_all_displays(test_display);

	/* These keep time or take a number, so they have the guest to themselves. */
	check(passes(clearing_and_rewriting_is_free, 0), "clearing and rewriting sends nothing");
	check(passes(only_tcdrain_waits, 0), "tcdrain() waits for the module, close() does not");
	check(passes(rebinding_hangs_up, 3), "unbinding hangs up; a rebind is a new terminal");
	check(passes(detaching_hangs_up, 2), "the end of vfdctl attach hangs up");
	return end_checks();
}
