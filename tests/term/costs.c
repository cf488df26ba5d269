// SPDX-License-Identifier: GPL-2.0
/* What text costs on each display, in bytes and in simulated time. */
#include "tests/lib/guest/text.h"

#define LOG_BYTES	(1024 * 1024)
#define CHANGES		100

static int sent_after(int n, const char *text)
{
	sim_control(n, "mark");
	say(n, text);
	flush(n);
	return sim_state(n, "marked_bytes");
}

static const char *full_screen(int n)
{
	struct winsize size = tty_size(n);
	static char text[4096];
	char *end = stpcpy(text, "\e[H\e[2J");

	for (int i = 0; i < size.ws_col * size.ws_row; i++)
		*end++ = 'A' + i % 26;
	*end = '\0';
	return text;
}

static void same_screen(int n)
{
	int bytes;

	sent_after(n, "\ecx\b \b");
	bytes = sent_after(n, full_screen(n));
	printf("# a full screen: %d bytes, %lld ms\n", bytes,
	       (sim_state(n, "last_byte_ns") - sim_state(n, "first_byte_ns")) / MS);
	expect_that(sent_after(n, full_screen(n)), ==, 0);
}

static void one_character(int n)
{
	struct winsize size = tty_size(n);
	int most = 0;

	for (int i = 0; i < CHANGES; i++) {
		char text[32];
		int bytes;

		sprintf(text, "\e[%d;%dH%c", 1 + rand() % size.ws_row, 1 + rand() % size.ws_col,
			' ' + i % 95);
		bytes = sent_after(n, text);
		most = max(most, bytes);
	}
	printf("# one changed character: %d bytes at most\n", most);
	expect_that(most, >, 0);
	expect_that(most, <=, 8);
}

static void megabyte_of_log(int n)
{
	static char log[LOG_BYTES + 32];
	int fd = tty_open(n), rows = tty_size(n).ws_row;
	long long start_ns, taken_ns;
	char *end = log, *tail;

	for (int line = 0; end < log + LOG_BYTES; line++)
		end += sprintf(end, "%d tank %d\n", line, line * 7 % 100);

	say(n, "\ec");
	flush(n);
	sim_control(n, "mark");
	start_ns = now_ns();
	tty_write(fd, log, end - log);
	taken_ns = now_ns() - start_ns;
	expect(!tcdrain(fd));
	printf("# a megabyte of log: taken in %lld ms, shown %lld ms later, %lld bytes\n",
	       taken_ns / MS, (now_ns() - start_ns - taken_ns) / MS, sim_state(n, "marked_bytes"));

	*--end = '\0';
	for (tail = end; rows; rows -= *--tail == '\n')
		;
	expect_string(glass_text(n, NULL), tail + 1);

	/* The link would take minutes. */
	expect_that(taken_ns, <, 2 * SECOND);
}

int main(void)
{
	for (int n = 0; display_exists(n); n++) {
		const char *model = strdup(vfd_get(n, "model"));

		vfd_set(n, "refresh_interval_ms", "0");
		check(passes(same_screen, n), "%s: rewriting the same screen costs nothing", model);
		check(passes(one_character, n), "%s: one character costs at most 8 bytes", model);
		check(passes(megabyte_of_log, n),
		      "%s: a log is taken at once and ends right", model);
	}
	return end_checks();
}
