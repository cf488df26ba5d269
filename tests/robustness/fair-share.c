// SPDX-License-Identifier: GPL-2.0
/*
 * Whatever one program writes to a display in a loop, another that only computes
 * keeps its share of the processor. The guest has one processor.
 */
#include <signal.h>

#include "tests/lib/guest/screen.h"

#define LEAST_PERCENT	40
#define WARM_UP_NS	(20 * MS)
#define WINDOW_NS	(100 * MS)

static struct screen screen;
static struct frame frame;

static void rewrite_one_frame(int n)
{
	const void *pixels;

	frame_blank(&frame, &screen);
	pixels = screen_render(&screen, &frame);
	for (;;)
		screen_store(&screen, pixels);
}

static void store_one_frame(int n)
{
	screen_map(&screen);
	rewrite_one_frame(n);
}

/* Each write marks every row, but the link has only one dot to send. */
static void blink_one_dot(int n)
{
	unsigned char *pixels = calloc(1, screen.size);

	for (;; pixels[1] ^= 0xff)
		screen_store(&screen, pixels);
}

static void write_noise(int n)
{
	unsigned char *pixels = malloc(2 * screen.size);

	for (size_t i = 0; i < 2 * screen.size; i++)
		pixels[i] = rand();
	for (size_t at = 0;; at = (at + 4100) % screen.size)
		screen_store(&screen, pixels + at);
}

static void repeat(int fd, const char *text)
{
	for (;;)
		expect(write(fd, text, strlen(text)) > 0);
}

static void rewrite_text(int n)
{
	repeat(open_path(O_WRONLY | O_NOCTTY, "/dev/ttyVFD%d", n), "\rsame");
}

static bool is_in_dma_mode(int n)
{
	return strstr(vfd_get(n, "options"), "graphic-dma");
}

/* In Graphic DMA mode, the bytes after a wait for the refresh get real-time priority. */
static void write_commands(int n)
{
	static const char flips[] = "\2D\377W\1\2D\377F\1\1\20\1";
	char text[sizeof(flips) + 0x110] = "\r";

	if (is_in_dma_mode(n))
		memset(stpcpy(text, flips), '*', 0x110);
	repeat(vfd_open(n, O_WRONLY), text);
}

static void set_brightness(int n)
{
	repeat(open_path(O_WRONLY, "/sys/class/backlight/vfd%d/brightness", n), "3");
}

static const struct load {
	const char *name;
	void (*run)(int n);
} loads[] = {
	{ "one frame, written again and again", rewrite_one_frame },
	{ "one frame, stored again and again", store_one_frame },
	{ "a blinking dot", blink_one_dot },
	{ "noise", write_noise },
	{ "one text", rewrite_text },
	{ "a brightness", set_brightness },
	{ "raw commands", write_commands },
}, *load;

static long long own_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
	return time.tv_sec * SECOND + time.tv_nsec;
}

/* Returns the percentage of the processor that this program got. */
static long long compute(long long ns)
{
	long long start_ns = now_ns(), own_start_ns = own_ns();

	while (now_ns() - start_ns < ns)
		for (int i = 0; i < 10000; i++)
			asm volatile("");
	return 100 * (own_ns() - own_start_ns) / (now_ns() - start_ns);
}

static void leaves_a_share(int n)
{
	long long percent;
	pid_t writer;
	int status;

	screen_open(&screen, n, 32);
	writer = fork();
	expect(writer >= 0);
	if (!writer)
		load->run(n);

	compute(WARM_UP_NS);
	percent = compute(WINDOW_NS);
	kill(writer, SIGKILL);
	expect(waitpid(writer, &status, 0) == writer && WIFSIGNALED(status));
	expect(!fsync(vfd_open(n, O_WRONLY)));

	printf("# %lld%%\n", percent);
	expect_that(percent, >=, LEAST_PERCENT);
}

int main(void)
{
	for (int n = 0; display_exists(n); n++)
		for (load = loads; load < loads + ARRAY_SIZE(loads); load++)
			if (load->run != rewrite_text || !is_in_dma_mode(n))
				check(passes(leaves_a_share, n),
				      "display %d on %s: beside %s, a program keeps %d%%", n,
				      vfd_get(n, "bus"), load->name, LEAST_PERCENT);
	return end_checks();
}
