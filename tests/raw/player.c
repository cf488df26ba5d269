// SPDX-License-Identifier: GPL-2.0
/*
 * Plays /share/FAMILY.txt on every display, through /dev/vfdN. Each case starts
 * from a reset, and ends by proving that a text and a frame still come out right.
 *
 *	= NAME			begins a case
 *	only END...		on the models whose names end so
 *	send BYTES		writes hex bytes and 'text', and waits for the module
 *	post BYTES		the same without waiting
 *	refuse BYTES		the write must fail with EINVAL
 *	eeprom			allows EEPROM writes for this case
 *	reset			resets the module
 *	sleep MS
 *	took LEAST MOST		the last send, in ms
 *	state LINE		a line of /sim/N/state is that, up to a blank
 *	reply HEX		the last byte that read() gives
 *	glass [L T R B [N]]	all lit dots of memory are in there, and fill it or are N
 *	seen [L T R B [N]]	the same for what a person sees; an N of -1 is any but 0
 *	light N			the brightest dot, from 0 to 255
 *	moving, still		whether what a person sees changes within 100 ms
 *	bytes X Y HEX...	columns of 8 dots, bit 7 on top
 *	text FONT X Y TEXT	cells from this top left dot on, as read_text() gives them
 */
#include <poll.h>

#include "tests/lib/guest/text.h"

static char **steps;
static long long took_ns;

static void do_send(int n, char *args)
{
	long long start_ns = now_ns();

	post(n, args);
	flush(n);
	took_ns = now_ns() - start_ns;
}

static void do_post(int n, char *args)
{
	post(n, args);
}

static void do_refuse(int n, char *args)
{
	unsigned char bytes[NATIVE_MAX];

	expect_error(write(vfd_open(n, O_WRONLY), bytes, parse_native(args, bytes)), EINVAL);
}

static void do_eeprom(int n, char *args)
{
	vfd_set(n, "eeprom_writable", "1");
	sim_control(n, "eeprom allow");
}

static void do_reset(int n, char *args)
{
	vfd_set(n, "reset", "1");
	flush(n);
}

static void do_sleep(int n, char *args)
{
	sleep_ns(atoi(args) * MS);
}

static void do_took(int n, char *args)
{
	expect_that(took_ns / MS, >=, strtol(args, &args, 10));
	expect_that(took_ns / MS, <=, atoi(args));
}

static void do_state(int n, char *args)
{
	char text[4096] = "\n", wanted[128], *line;

	read_and_close(open_path(O_RDONLY, "/sim/%d/state", n), text + 1, sizeof(text) - 1);
	snprintf(wanted, sizeof(wanted), "\n%.*s=", (int)strcspn(args, "="), args);
	line = strstr(text, wanted);
	expect(line);

	line[strcspn(line + 1, "\n") + 1] = '\0';
	if (line[1 + strnlen(line + 1, strlen(args))] == ' ')
		line[1 + strlen(args)] = '\0';
	expect_string(line + 1, args);
}

static void do_reply(int n, char *args)
{
	struct pollfd file = { vfd_open(n, O_RDONLY), POLLIN };
	unsigned char bytes[32];
	int len;

	expect_that(poll(&file, 1, 1000), ==, 1);
	len = read(file.fd, bytes, sizeof(bytes));
	expect_that(len, >, 0);
	expect_that(bytes[len - 1], ==, strtol(args, NULL, 16));
}

static void expect_dots(const struct frame *frame, const char *args)
{
	int left = 0, top = 0, right = -1, bottom = -1, count, inside = 0, outside = 0;

	if (sscanf(args, "%d %d %d %d %d", &left, &top, &right, &bottom, &count) < 5)
		count = (right - left + 1) * (bottom - top + 1);

	for (int y = 0; y < frame->height; y++) {
		for (int x = 0; x < frame->width; x++) {
			if (x >= left && x <= right && y >= top && y <= bottom)
				inside += frame_get(frame, x, y);
			else
				outside += frame_get(frame, x, y);
		}
	}
	expect_that(outside, ==, 0);
	if (count < 0)
		expect_that(inside, >, 0);
	else
		expect_that(inside, ==, count);
}

static void read_glass(int n, struct frame *frame)
{
	expect_that(sim_state(n, "unknown_dots"), ==, 0);
	sim_picture(n, "glass.pbm", frame);
}

static void do_glass(int n, char *args)
{
	struct frame frame;

	read_glass(n, &frame);
	expect_dots(&frame, args);
}

static void do_seen(int n, char *args)
{
	struct frame frame;

	sim_seen(n, &frame);
	expect_dots(&frame, args);
}

static void do_light(int n, char *args)
{
	struct frame frame;

	expect_that(sim_seen(n, &frame), ==, atoi(args));
}

static bool moves(int n)
{
	struct frame before, after;

	sim_seen(n, &before);
	sleep_ns(100 * MS);
	sim_seen(n, &after);
	return memcmp(before.bits, after.bits, frame_size(&after));
}

static void do_moving(int n, char *args)
{
	expect(moves(n));
}

static void do_still(int n, char *args)
{
	expect(!moves(n));
}

static void do_bytes(int n, char *args)
{
	int x = strtol(args, &args, 10), y = strtol(args, &args, 10);
	struct frame frame;

	read_glass(n, &frame);
	for (; *args; x++) {
		int column = 0;

		for (int i = 0; i < 8; i++)
			column = column << 1 | frame_get(&frame, x, y + i);
		expect_that(column, ==, strtol(args, &args, 16));
	}
}

static void do_text(int n, char *args)
{
	struct cell_shape shape = font_shape(n, strsep(&args, " "));
	int x0 = strtol(args, &args, 10), y0 = strtol(args, &args, 10);
	struct frame frame, strip;
	struct glass glass;

	read_glass(n, &frame);
	strip = (struct frame){ (frame.width - x0) / shape.width * shape.width, shape.height };
	for (int y = 0; y < strip.height; y++)
		for (int x = 0; x < strip.width; x++)
			frame_set(&strip, x, y, frame_get(&frame, x0 + x, y0 + y));

	glass = glass_of(&strip);
	expect_string(read_text(&glass, &shape), args + 1);
}

static const struct {
	const char *name;
	void (*run)(int n, char *args);
} verbs[] = {
	{ "send", do_send }, { "post", do_post }, { "refuse", do_refuse }, { "eeprom", do_eeprom },
	{ "reset", do_reset }, { "sleep", do_sleep }, { "took", do_took }, { "state", do_state },
	{ "reply", do_reply }, { "glass", do_glass }, { "seen", do_seen }, { "light", do_light },
	{ "moving", do_moving }, { "still", do_still }, { "bytes", do_bytes }, { "text", do_text },
};

static void name_step(int status, void *unused)
{
	if (status)
		printf("# at: %s\n", *steps && **steps != '=' ? *steps : "the text and the frame");
}

static void run_step(int n)
{
	char *args = strdup(*steps), *verb = strsep(&args, " ");

	for (size_t i = 0; i < ARRAY_SIZE(verbs); i++) {
		if (!strcmp(verb, verbs[i].name)) {
			verbs[i].run(n, args ?: "");
			return;
		}
	}
	errx(EXIT_FAILURE, "no such step");
}

static void text_is_unspoilt(int n)
{
	say(n, "\fe`#");
	flush(n);
	expect_string(glass_text(n, NULL), "e`#");
}

static void frame_is_unspoilt(int n)
{
	struct screen screen;
	struct frame frame;

	screen_open(&screen, n, 1);
	frame_blank(&frame, &screen);
	frame_set(&frame, 97, 1, true);
	frame_set(&frame, 97, 2, true);
	screen_show(&screen, &frame);
}

static void run_case(int n)
{
	on_exit(name_step, NULL);
	for (; *steps && **steps != '='; steps++)
		if (strncmp(*steps, "only ", 5))
			run_step(n);

	/* Each family has an odd and an even display, so both come straight after the case. */
	(n % 2 ? text_is_unspoilt : frame_is_unspoilt)(n);
	(n % 2 ? frame_is_unspoilt : text_is_unspoilt)(n);
}

static char **read_cases(int n)
{
	static const char *const files[] = { "k6.txt", "gu7000.txt", "sign.txt", "gu3000.txt" };
	static char text[32768], *lines[2048];
	char **end = lines;

	read_and_close(open_path(O_RDONLY, "/share/%s", files[family_of(n)]), text, sizeof(text));
	for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
		if (*line != '#')
			*end++ = line;
	return lines;
}

static void start_afresh(int n)
{
	static const char *const brightest[] = { "7", "8", "1", "8" };
	char path[64];

	vfd_set(n, "eeprom_writable", "0");
	sim_control(n, "eeprom deny");

	/* A reset keeps the brightness, and repaints the canvas that drew last. */
	snprintf(path, sizeof(path), "/sys/class/backlight/vfd%d", n);
	write_and_close(open_path(O_WRONLY, "%s/bl_power", path), "0");
	write_and_close(open_path(O_WRONLY, "%s/brightness", path), brightest[family_of(n)]);
	say(n, "\ec");
	do_reset(n, "");
}

static void play_cases(int n)
{
	const char *model = strdup(vfd_get(n, "model"));

	vfd_set(n, "refresh_interval_ms", "0");

	for (char **line = read_cases(n); *line; line++) {
		if (**line != '=' ||
		    (!strncmp(line[1], "only ", 5) && !strstr(line[1], model + strlen(model) - 2)))
			continue;

		start_afresh(n);
		steps = line + 1;
		check(passes(run_case, n), "%s as display %d: %s", model, n, *line + 2);
	}
}

int main(void)
{
	on_all_displays(play_cases);
	return end_checks();
}
