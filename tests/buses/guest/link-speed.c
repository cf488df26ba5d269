// SPDX-License-Identifier: GPL-2.0
/*
 * Measures a display's link, on the simulated clock. The limit comes from the
 * bytes that the module received and the datasheets' times; docs/speed.md has
 * the method.
 */
#include <glob.h>

#include "tests/lib/guest/load.h"
#include "tests/lib/guest/screen.h"

#define FRAMES		2
#define LATENCY_TRIES	4
#define WIRE_MAX	262144

struct module {
	const char *model;
	/* Sets the busy time of each byte of the command at @bytes, and returns its length. */
	size_t (*time_command)(const __u8 *bytes, long long *busy_ns);
	long long scan_ns;
	size_t buffer;
};

static struct screen screen;
static struct frame frame;

#define HEX_PREFIX	0x60
#define K6_COMMAND_MAX	(5 + 256)

static size_t fill(long long *busy_ns, size_t len, long long ns)
{
	for (size_t i = 0; i < len; i++)
		busy_ns[i] = ns;
	return len;
}

/* The drawing commands, decoded and with vertical bytes. */
static size_t time_k6_decoded(const __u8 *bytes, long long *busy_ns)
{
	switch (bytes[0]) {
	case 0x10:
		return fill(busy_ns, 3, 50 * US);
	case 0x11 ... 0x15:
		return fill(busy_ns, 4, 50 * US) + fill(busy_ns + 4, 1, 1050 * US);
	case 0x16 ... 0x17:
		return fill(busy_ns, 1, 50 * US);
	case 0x18:
		return fill(busy_ns, 2, 50 * US) + fill(busy_ns + 2, bytes[1], 250 * US);
	case 0x1a:
		return fill(busy_ns, 2, 50 * US);
	case 0x1f:
		return fill(busy_ns, 5, 50 * US) +
		       fill(busy_ns + 5, bytes[3] - bytes[1] + 1, 250 * US);
	default:
		errx(EXIT_FAILURE, "no busy time for the K6 command %02x", bytes[0]);
	}
}

/* On the wire each 60h is doubled, and the first of the two takes a plain byte's time. */
static size_t time_k6(const __u8 *bytes, long long *busy_ns)
{
	long long decoded_ns[K6_COMMAND_MAX];
	__u8 decoded[K6_COMMAND_MAX];
	size_t len, at = 0;

	for (size_t i = 0; i < K6_COMMAND_MAX; i++, at++) {
		decoded[i] = bytes[at];
		at += bytes[at] == HEX_PREFIX;
	}
	len = time_k6_decoded(decoded, decoded_ns);

	at = 0;
	for (size_t i = 0; i < len; i++) {
		if (decoded[i] == HEX_PREFIX)
			busy_ns[at++] = 50 * US;
		busy_ns[at++] = decoded_ns[i];
	}
	return at;
}

/*
 * Not published: a byte takes what a first-generation module was seen to take, and a
 * memory copy the simulator's 10 us for each 8 dots.
 */
static size_t time_gu7000(const __u8 *bytes, long long *busy_ns)
{
	int copied;

	if (memcmp(bytes, "\x1f\x28\x64\x20", 4))
		return fill(busy_ns, 1, 152 * US);

	copied = (bytes[18] | bytes[19] << 8) * (bytes[20] | bytes[21] << 8) / 8;
	return fill(busy_ns, 22, 152 * US) + fill(busy_ns + 22, 1, (152 + 10 * copied) * US);
}

static size_t time_sign(const __u8 *bytes, long long *busy_ns)
{
	return fill(busy_ns, 1, 300 * US);
}

static const struct module modules[] = {
	{ "gu128x64d-k610a8", time_k6, 100 * US },
	{ "gu140x32f-k610a7", time_k6, 100 * US, 256 },
	{ "gu126x32f-k612a4", time_k6, 50 * US },
	{ "gu128x64d-7003c", time_gu7000, 0, 252 },
	{ "gu128x8t-k612c5", time_sign, 0, 192 },
};

static const struct module *find_module(const char *model)
{
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (!strcmp(modules[i].model, model))
			return &modules[i];
	errx(EXIT_FAILURE, "no times for the %s", model);
}

static long long later(long long a, long long b)
{
	return a > b ? a : b;
}

static long long byte_ns(const struct module *module, const char *bus, long long rate)
{
	if (!strcmp(bus, "spi"))
		return 8 * SECOND / rate;
	/* The Pi cannot pause within a transfer, so each paced byte follows an address. */
	if (!strcmp(bus, "i2c"))
		return (module->buffer ? 9 : 18) * SECOND / rate;
	if (!strcmp(bus, "parallel"))
		return 250;
	return 10 * (SECOND / rate);
}

/*
 * The least time from the start of the first byte until the module has finished
 * the last. With @whole_bits, a UART starts a byte only on its own bit clock.
 */
static long long limit_ns(const struct module *module, const char *bus, long long rate,
			  const __u8 *bytes, size_t len, bool whole_bits)
{
	static long long busy_ns[WIRE_MAX], finish_ns[WIRE_MAX];
	bool uart = !strcmp(bus, "uart") || !strcmp(bus, "tty");
	long long wire_ns = byte_ns(module, bus, rate), arrive_ns = 0, done_ns = 0;

	for (size_t i = 0; i < len;)
		i += module->time_command(bytes + i, busy_ns + i);

	for (size_t i = 0; i < len; i++) {
		arrive_ns += wire_ns;
		if (!module->buffer)
			arrive_ns = later(arrive_ns, done_ns + (uart ? 0 : wire_ns));
		else if (i >= module->buffer)
			arrive_ns = later(arrive_ns, finish_ns[i - module->buffer]);

		if (whole_bits && uart && !module->buffer)
			arrive_ns = ((arrive_ns - 1) / (wire_ns / 10) + 1) * (wire_ns / 10);

		done_ns = later(arrive_ns, done_ns) + busy_ns[i] + module->scan_ns;
		finish_ns[i] = done_ns;
	}
	return done_ns;
}

static void measure_frames(const char *bus, long long rate)
{
	const struct module *module = find_module(vfd_get(screen.n, "model"));
	long long took_ns = 0, least_ns = 0, whole_ns = 0, slept_ns = 0;
	static __u8 wire[WIRE_MAX];

	for (int i = 0; i < FRAMES; i++) {
		size_t from = sim_state(screen.n, "bytes"), to;
		long long start_ns;
		const void *pixels;

		frame_noise(&frame, &screen, 2 + i);
		pixels = screen_render(&screen, &frame);

		slept_ns -= idle_ns();
		start_ns = now_ns();
		screen_store(&screen, pixels);
		expect(!screen_wait(&screen));
		took_ns += now_ns() - start_ns;
		slept_ns += idle_ns();

		expect_that(wrong_dots(screen.n, &frame), ==, 0);
		to = read_and_close(open_path(O_RDONLY, "/sim/%d/wire.bin", screen.n), wire,
				    sizeof(wire));
		least_ns += limit_ns(module, bus, rate, wire + from, to - from, false);
		whole_ns += limit_ns(module, bus, rate, wire + from, to - from, true);
	}
	printf("%.3f %.2f %.3f %.1f", (double)took_ns / whole_ns, 1e9 * FRAMES / took_ns,
	       (double)took_ns / least_ns, 100 - 100.0 * slept_ns / took_ns);
}

/* The longest time from drawing a frame with one new dot to the start of the first byte. */
static void measure_latency(bool wait)
{
	long long worst_ns = 0;

	for (int i = 0; i < LATENCY_TRIES; i++) {
		long long start_ns;
		const void *pixels;

		frame_set(&frame, 20 * i, i, !frame_get(&frame, 20 * i, i));
		pixels = screen_render(&screen, &frame);
		sim_control(screen.n, "mark");
		/* At a different point of the kernel's tick each time. */
		sleep_ns(100 * MS + i * 1100 * US);

		start_ns = now_ns();
		screen_store(&screen, pixels);
		expect(!wait || !screen_wait(&screen));
		sleep_ns(200 * MS);
		expect_that(wrong_dots(screen.n, &frame), ==, 0);
		worst_ns = later(worst_ns, sim_state(screen.n, "first_byte_ns") - start_ns);
	}
	printf(" %.2f", 1.0 * worst_ns / MS);
}

/* How often the driver's threads have gone to sleep. */
static long long sleeps(void)
{
	long long count = 0;
	char text[4096];
	glob_t found;

	expect(!glob("/proc/[0-9]*/status", 0, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int fd = open(found.gl_pathv[i], O_RDONLY);

		if (fd >= 0 && read_and_close(fd, text, sizeof(text)) &&
		    !strncmp(text, "Name:\tvfd", strlen("Name:\tvfd")))
			count += atoll(strchr(strstr(text, "\nvoluntary_ctxt_switches"), ':') + 1);
	}
	globfree(&found);
	expect_that(count, >, 0);
	return count;
}

static void measure_idle(void)
{
	long long before;

	sleep_ns(10 * SECOND);
	before = sleeps();
	sleep_ns(60 * SECOND);
	printf("%lld\n", sleeps() - before);
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "idle")) {
		measure_idle();
		return EXIT_SUCCESS;
	}
	if (argc != 4)
		errx(2, "usage: link-speed DISPLAY BUS RATE\n"
			"  prints time over the limit in whole bits, frames a second,\n"
			"  time over the limit, %% of CPU,\n"
			"  and ms to the first byte: by write(), by mmap() and a wait, by mmap()\n"
			"or: link-speed idle\n"
			"  prints the wake-ups of all displays in a minute");

	screen_open(&screen, atoi(argv[1]), 32);
	frame_noise(&frame, &screen, 1);
	screen_show(&screen, &frame);

	measure_frames(argv[2], atoll(argv[3]));
	measure_latency(false);
	screen_map(&screen);
	measure_latency(true);
	measure_latency(false);
	putchar('\n');
	return EXIT_SUCCESS;
}
