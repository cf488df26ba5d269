// SPDX-License-Identifier: GPL-2.0
/* Checks of a display's framebuffer. The display must be new, and on a UART. */
#include <signal.h>

#include "tests/lib/guest/screen.h"

/* Far less than any display needs for a frame, with room for other programs' turns. */
#define PROMPT_NS	(40 * MS)

static struct screen screen;
static struct frame frame;

/* For the checks that run once for each. */
static int depth;
static bool mapped;

static void begin(int n, int bits)
{
	screen_open(&screen, n, bits);
	frame_blank(&frame, &screen);
	screen_show(&screen, &frame);
}

static void flip(int x, int y)
{
	frame_set(&frame, x, y, !frame_get(&frame, x, y));
}

/* Draws noise, and returns how long it took to arrive. */
static long long show_noise(unsigned int seed)
{
	long long start_ns = now_ns();

	frame_noise(&frame, &screen, seed);
	screen_show(&screen, &frame);
	return now_ns() - start_ns;
}

static void default_format(int n)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	int fd = fb_open(n);

	sim_picture(n, "glass.pbm", &frame);
	expect(!ioctl(fd, FBIOGET_VSCREENINFO, &var) && !ioctl(fd, FBIOGET_FSCREENINFO, &fix));
	expect_that(var.xres, ==, frame.width);
	expect_that(var.yres, ==, frame.height);
	expect_that(var.bits_per_pixel, ==, 32);
	expect(var.red.offset == 16 && var.green.offset == 8 && var.blue.offset == 0);
	expect(var.red.length == 8 && var.green.length == 8 && var.blue.length == 8);
	expect_that(fix.visual, ==, FB_VISUAL_TRUECOLOR);
	expect_that(fix.smem_len, >=, fix.line_length * var.yres);
}

static void draws_at_depth(int n)
{
	static unsigned char copy[MAX_DOTS * 4];
	struct fb_fix_screeninfo fix;

	screen_open(&screen, n, depth);
	expect(!ioctl(screen.fd, FBIOGET_FSCREENINFO, &fix));
	expect_that(fix.visual == FB_VISUAL_MONO10, ==, depth == 1);
	if (mapped)
		screen_map(&screen);

	frame_blank(&frame, &screen);
	for (int y = 0; y < frame.height; y++) {
		flip(y, y);
		flip(frame.width - 1 - y - depth - mapped, y);
	}
	screen_show(&screen, &frame);

	flip(frame.width - 1, frame.height - 1);
	flip(0, 0);
	screen_show(&screen, &frame);

	expect_that(pread(screen.fd, copy, screen.size, 0), ==, screen.size);
	expect(!memcmp(copy, screen_render(&screen, &frame), screen.size));
	screen_close(&screen);
}

static void partial_write(int n)
{
	static const __u32 white[2] = { 0xffffff, 0xffffff };

	begin(n, 32);
	expect_that(pwrite(screen.fd, white, sizeof(white), 5 * screen.stride - 4), ==, 8);
	expect(!screen_wait(&screen));
	flip(frame.width - 1, 4);
	flip(0, 5);
	expect_that(wrong_dots(n, &frame), ==, 0);
}

static void depth_change_keeps_picture(int n)
{
	static const int depths[] = { 1, 24, 16, 8, 32 };

	begin(n, 32);
	show_noise(1);
	for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
		unsigned char first;

		screen_open(&screen, n, depths[i]);
		expect_that(pread(screen.fd, &first, 1, 0), ==, 1);
		expect_that(pwrite(screen.fd, &first, 1, 0), ==, 1);
		expect(!screen_wait(&screen));
		expect_that(wrong_dots(n, &frame), ==, 0);
	}
}

static void bare_stores_appear(int n)
{
	begin(n, 32);
	screen_map(&screen);
	for (int x = 0; x < 3; x++) {
		flip(x, frame.height - 1);
		screen_put(&screen, screen.map, x, frame.height - 1, 0xffffff);
		sleep_ns(200 * MS);
		expect_that(wrong_dots(n, &frame), ==, 0);
	}
}

static void only_changes_are_sent(int n)
{
	long long bytes;

	begin(n, 32);
	show_noise(2);
	bytes = sim_state(n, "bytes");
	screen_show(&screen, &frame);
	screen_map(&screen);
	screen_show(&screen, &frame);
	expect_that(sim_state(n, "bytes"), ==, bytes);

	/* The longest header of a bit image, and one column. */
	flip(70, 5);
	screen_show(&screen, &frame);
	expect_that(sim_state(n, "bytes") - bytes, <=, 15 + 1);
}

/* Makes the top band's column @x hold @byte, bit 7 on top. */
static void set_column(int x, unsigned int byte)
{
	for (int y = 0; y < 8; y++)
		frame_set(&frame, x, y, byte & 0x80 >> y);
}

static void hex_prefix_everywhere(int n)
{
	static const struct {
		int x, width;
	} runs[] = { { 0x60, 1 }, { 0x60, 9 }, { 0x58, 9 }, { 0, 0x60 }, { 1, 0x60 } };

	screen_open(&screen, n, 32);
	for (size_t i = 0; i < 2 * ARRAY_SIZE(runs); i++) {
		int x = runs[i / 2].x, width = runs[i / 2].width;

		vfd_set(n, "plain_writes", i % 2 ? "0" : "1");
		frame_blank(&frame, &screen);
		screen_show(&screen, &frame);
		for (int at = 0; at < width; at++)
			set_column(x + at, at % 4 < 2 ? 0x60 : 0x81 + at);
		screen_show(&screen, &frame);
	}
}

static void random_changes(int n)
{
	unsigned int seed = 3;

	begin(n, 1);
	for (int i = 0; i < 12; i++) {
		int left = rand_r(&seed) % frame.width, top = rand_r(&seed) % frame.height;
		int right = left + rand_r(&seed) % (frame.width - left);
		int bottom = top + rand_r(&seed) % (frame.height - top);

		for (int y = top; y <= bottom; y++)
			for (int x = left; x <= right; x++)
				if (i % 2 || rand_r(&seed) & 0x100)
					flip(x, y);
		screen_show(&screen, &frame);
	}
}

static void newest_picture_wins(int n)
{
	long long frame_ns, start_ns;

	begin(n, 1);
	frame_ns = show_noise(4);
	for (int i = 0; i < 30; i++) {
		frame_noise(&frame, &screen, 100 + i);
		start_ns = now_ns();
		screen_draw(&screen, &frame);
		expect_that(now_ns() - start_ns, <, PROMPT_NS);
		sleep_ns(frame_ns / 20);
	}

	/* The rest of the frame on its way, and the newest. */
	start_ns = now_ns();
	expect(!screen_wait(&screen));
	expect_that(now_ns() - start_ns, <, 2 * frame_ns);
	expect_that(wrong_dots(n, &frame), ==, 0);
}

/* Draws new noise until it is killed, except on the dot given, which stays as in @frame. */
static pid_t hammer(int x, int y, long long period_ns)
{
	bool lit = frame_get(&frame, x, y);
	pid_t parent = getpid(), pid = fork();

	expect(pid >= 0);
	for (unsigned int seed = 200; !pid; seed++) {
		if (getppid() != parent)
			_exit(EXIT_SUCCESS);
		frame_noise(&frame, &screen, seed);
		frame_set(&frame, x, y, lit);
		screen_draw(&screen, &frame);
		sleep_ns(period_ns);
	}
	return pid;
}

static void nothing_starves(int n)
{
	long long frame_ns;

	begin(n, 1);
	frame_ns = show_noise(5);
	for (int corner = 0; corner < 2; corner++) {
		int x = corner * (frame.width - 1), y = corner * (frame.height - 1);
		long long start_ns;
		struct frame glass;
		pid_t pid;

		flip(x, y);
		pid = hammer(x, y, frame_ns / 12);
		sleep_ns(2 * frame_ns);
		sim_picture(n, "glass.pbm", &glass);
		expect_that(frame_get(&glass, x, y), ==, frame_get(&frame, x, y));

		start_ns = now_ns();
		expect(!screen_wait(&screen));
		expect_that(now_ns() - start_ns, <, frame_ns * 5 / 2);
		expect(!kill(pid, SIGKILL) && waitpid(pid, NULL, 0) == pid);
		screen_show(&screen, &frame);
	}
}

static void draw_and_exit(int n)
{
	long long start_ns;

	screen_open(&screen, n, 32);
	frame_noise(&frame, &screen, 6 + mapped);
	if (mapped)
		screen_map(&screen);
	screen_draw(&screen, &frame);

	start_ns = now_ns();
	screen_close(&screen);
	expect_that(now_ns() - start_ns, <, PROMPT_NS);
	expect_that(wrong_dots(n, &frame), >, 0);

	sleep_ns(2 * SECOND);
	expect_that(wrong_dots(n, &frame), ==, 0);
}

static void wait_holds_nobody_up(int n)
{
	struct fb_var_screeninfo var;
	long long start_ns;
	int status;
	pid_t pid;

	screen_open(&screen, n, 32);
	frame_noise(&frame, &screen, 8);
	screen_draw(&screen, &frame);
	pid = fork();
	if (!pid)
		exit(screen_wait(&screen));

	sleep_ns(10 * MS);
	start_ns = now_ns();
	expect(!ioctl(screen.fd, FBIOGET_VSCREENINFO, &var));
	expect(!close(fb_open(n)));
	expect_that(now_ns() - start_ns, <, PROMPT_NS);
	expect_that(waitpid(pid, &status, WNOHANG), ==, 0);
	expect(waitpid(pid, &status, 0) == pid && !status);
}

static void write_past_end(int n)
{
	begin(n, depth);
	expect_error(pwrite(screen.fd, "\xff", 1, screen.size), ENOSPC);
	expect_error(pwrite(screen.fd, "\xff", 1, screen.size + 1), EFBIG);
	expect_error(pwrite(screen.fd, "\xff", 1, 1LL << 32), EFBIG);
	expect_that(pread(screen.fd, &frame.bits, 1, screen.size), ==, 0);
	expect(!screen_wait(&screen));
	expect_that(wrong_dots(n, &frame), ==, 0);
}

static void last_to_draw_has_glass(int n)
{
	int raw = vfd_open(n, O_WRONLY);
	struct frame text;

	begin(n, 32);
	expect(write(raw, "Hello", 5) == 5 && !fsync(raw));
	sim_picture(n, "glass.pbm", &text);
	expect_that(wrong_dots(n, &frame), >, 0);

	expect(!screen_wait(&screen));
	sleep_ns(10 * SECOND);
	expect_that(wrong_dots(n, &text), ==, 0);

	flip(frame.width - 1, frame.height - 1);
	screen_show(&screen, &frame);
}

int main(int argc, char **argv)
{
	static const struct {
		void (*test)(int n);
		const char *name;
	} checks[] = {
		{ partial_write, "a write of two pixels across a row's end lights those two" },
		{ depth_change_keeps_picture, "the picture survives a change of depth" },
		{ bare_stores_appear, "stores through mmap() appear by themselves" },
		{ only_changes_are_sent, "an unchanged frame sends nothing, and one dot little" },
		{ hex_prefix_everywhere, "60h works as data, coordinate and length" },
		{ random_changes, "random changes arrive exactly" },
		{ newest_picture_wins, "a fast program never waits, and its newest picture wins" },
		{ nothing_starves, "endless drawing starves no corner and no waiter" },
		{ wait_holds_nobody_up, "FBIO_WAITFORVSYNC holds up no other ioctl or open()" },
		{ last_to_draw_has_glass, "raw text stays until the framebuffer draws again" },
	};
	static const int depths[] = { 32, 16, 8, 1 };
	static const char *const ways[] = { "write()", "mmap()" };
	char model[256];
	int n;

	if (argc != 2)
		errx(2, "usage: fb-checks DISPLAY");
	n = atoi(argv[1]);
	snprintf(model, sizeof(model), "%s", vfd_get(n, "model"));
	vfd_set(n, "refresh_interval_ms", "0");

	check(passes(default_format, n), "%s: the framebuffer begins as XRGB8888", model);
	for (size_t i = 0; i < 2 * ARRAY_SIZE(depths); i++) {
		depth = depths[i / 2];
		mapped = i % 2;
		check(passes(draws_at_depth, n),
		      "%s: %s draws at %d bpp", model, ways[mapped], depth);
		if (mapped)
			check(passes(write_past_end, n),
			      "%s: a write past the end fails at %d bpp", model, depth);
	}
	for (int way = 0; way < 2; way++) {
		mapped = way;
		check(passes(draw_and_exit, n),
		      "%s: close() after %s is prompt, and the picture appears", model, ways[way]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(checks); i++)
		check(passes(checks[i].test, n), "%s: %s", model, checks[i].name);
	return end_checks();
}
