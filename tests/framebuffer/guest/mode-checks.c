// SPDX-License-Identifier: GPL-2.0
/* Checks of a framebuffer's modes, pages and palette. The display must be new, and 128 wide. */
#include "palette.h"

/* The columns at the left that no finished frame lights. */
#define MARGIN		8

/* Longer than the driver takes to notice a store. */
#define NOTICE_NS	(30 * MS)

static struct screen screen;
static struct fb_var_screeninfo var;
static struct frame frames[2];
static unsigned char *memory;

/* For the checks that run once for each. */
static int depth;
static bool mapped;

static struct fb_fix_screeninfo get_fix(void)
{
	struct fb_fix_screeninfo fix;

	expect(!ioctl(screen.fd, FBIOGET_FSCREENINFO, &fix));
	return fix;
}

static void get_var(void)
{
	expect(!ioctl(screen.fd, FBIOGET_VSCREENINFO, &var));
}

static void put_var(void)
{
	expect(!ioctl(screen.fd, FBIOPUT_VSCREENINFO, &var));
}

static int pan(int yoffset)
{
	var.yoffset = yoffset;
	return ioctl(screen.fd, FBIOPAN_DISPLAY, &var);
}

static void expect_glass(const struct frame *frame)
{
	expect(!screen_wait(&screen));
	expect_that(wrong_dots(screen.n, frame), ==, 0);
}

/* Begins with one page that shows frames[0]. As SDL does, it maps before it asks for more. */
static void begin(int n, int bits)
{
	static unsigned int seed;

	screen_open(&screen, n, bits);
	get_var();
	memory = mmap(NULL, get_fix().smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, screen.fd, 0);
	expect(memory != MAP_FAILED);
	frame_noise(&frames[0], &screen, ++seed);
	frame_noise(&frames[1], &screen, ++seed);
	screen_show(&screen, &frames[0]);
}

static void ask_for_two_pages(void)
{
	var.yres_virtual = 2 * screen.height;
	put_var();
	expect_that(var.yres_virtual, ==, 2 * screen.height);
}

static void draw_page(int page, const struct frame *frame)
{
	const void *pixels = screen_render(&screen, frame);
	size_t start = page * screen.size;

	if (mapped)
		memcpy(memory + start, pixels, screen.size);
	else
		expect_that(pwrite(screen.fd, pixels, screen.size, start), ==, screen.size);
}

static void one_page_by_default(int n)
{
	static unsigned char copy[8 * MAX_DOTS];

	screen.fd = fb_open(n);
	get_var();
	expect_that(var.yres_virtual, ==, var.yres);
	expect_that(read(screen.fd, copy, sizeof(copy)), ==, var.xres * var.yres * 4);
	expect(!pan(0));
	expect_error(pan(1), EINVAL);
}

static void write_of_memory_size(int n)
{
	static unsigned char pixels[8 * MAX_DOTS];
	size_t size;

	begin(n, 32);
	size = get_fix().smem_len;
	memcpy(pixels, screen_render(&screen, &frames[1]), screen.size);
	expect_that(pwrite(screen.fd, pixels, size, 0), ==, size);
	expect_glass(&frames[1]);
}

static void depths_round_up(int n)
{
	static const int rounded[][2] = {
		{ 1, 1 }, { 2, 8 }, { 4, 8 }, { 8, 8 }, { 12, 16 }, { 15, 16 }, { 18, 24 },
		{ 24, 24 }, { 30, 32 },
	};

	begin(n, 32);
	for (size_t i = 0; i < ARRAY_SIZE(rounded); i++) {
		var.bits_per_pixel = rounded[i][0];
		put_var();
		expect_that(var.bits_per_pixel, ==, rounded[i][1]);
		expect_that(get_fix().line_length, ==, screen.width * rounded[i][1] / 8);
	}
	expect_glass(&frames[0]);
}

static void sizes_round(int n)
{
	static const struct {
		__u32 xres, yres, xres_virtual, yres_virtual, offset, pages;
	} asked[] = {
		{ 640, 480, 640, 480, 0, 1 },
		{ 320, 240, 320, 480, 0, 2 },
		{ 64, 8, 0, 0, 0, 1 },
		{ 128, 8, 128, 9, 0, 2 },
		{ 128, 8, 256, 8, 8, 1 },
		{ 128, 8, 128, 8000, 0, 2 },
		{ 128, 8, 128, 8, -1U, 1 },
	};

	begin(n, 32);
	for (size_t i = 0; i < ARRAY_SIZE(asked); i++) {
		var.xres = asked[i].xres;
		var.yres = asked[i].yres;
		var.xres_virtual = asked[i].xres_virtual;
		var.yres_virtual = asked[i].yres_virtual;
		var.xoffset = asked[i].offset;
		var.yoffset = asked[i].offset;
		put_var();
		expect(var.xres == (__u32)screen.width && var.yres == (__u32)screen.height);
		expect_that(var.xres_virtual, ==, var.xres);
		expect_that(var.yres_virtual, ==, asked[i].pages * var.yres);
		expect(!var.xoffset && !var.yoffset);
	}
	expect_glass(&frames[0]);
}

static void refusals_and_trials_change_nothing(int n)
{
	struct fb_var_screeninfo good, bad[5];

	begin(n, 16);
	good = var;
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		bad[i] = good;
	bad[0].bits_per_pixel = 0;
	bad[1].bits_per_pixel = 33;
	bad[2].rotate = FB_ROTATE_CW;
	bad[3].nonstd = 1;
	bad[4].grayscale = 2;
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		expect_error(ioctl(screen.fd, FBIOPUT_VSCREENINFO, &bad[i]), EINVAL);

	var.activate = FB_ACTIVATE_TEST;
	var.bits_per_pixel = 24;
	ask_for_two_pages();

	get_var();
	expect(!memcmp(&var, &good, sizeof(good)));
	expect_glass(&frames[0]);
}

static void pages_flip(int n)
{
	long long drawn;

	begin(n, depth);
	ask_for_two_pages();
	drawn = sim_state(n, "bytes");
	draw_page(1, &frames[1]);
	expect_glass(&frames[0]);
	expect_that(sim_state(n, "bytes"), ==, drawn);

	expect(!pan(screen.height));
	expect_glass(&frames[1]);

	/* The page on show is live, as on any framebuffer. */
	frame_set(&frames[1], 3, 5, !frame_get(&frames[1], 3, 5));
	draw_page(1, &frames[1]);
	expect_glass(&frames[1]);

	/* Some programs flip by setting the mode. */
	var.yoffset = 0;
	put_var();
	expect_glass(&frames[0]);
	expect_error(pwrite(screen.fd, "", 1, 2 * screen.size), ENOSPC);
}

static void pans_by_rows(int n)
{
	struct frame frame;

	begin(n, 32);
	ask_for_two_pages();
	draw_page(1, &frames[1]);
	expect(!pan(3));
	expect_error(pan(screen.height + 1), EINVAL);

	frame_blank(&frame, &screen);
	for (int y = 3; y < screen.height + 3; y++)
		for (int x = 0; x < screen.width; x++)
			frame_set(&frame, x, y - 3,
				  frame_get(&frames[y / screen.height], x, y % screen.height));
	expect_glass(&frame);
}

static bool margin_is_lit(int n)
{
	struct frame glass;

	sim_picture(n, "glass.pbm", &glass);
	for (int y = 0; y < glass.height; y++)
		for (int x = 0; x < MARGIN; x++)
			if (frame_get(&glass, x, y))
				return true;
	return false;
}

/*
 * Plays frames faster than the link takes them, each of which is all white for a while
 * before it is drawn. Returns how often that white was seen.
 */
static int count_half_drawn(int n, int pages)
{
	struct frame white, frame;
	int seen = 0;

	frame_blank(&frame, &screen);
	screen_show(&screen, &frame);
	white = frame;
	memset(white.bits, 0xff, frame_size(&white));

	for (int i = 1; i <= 12; i++) {
		draw_page(i % pages, &white);
		for (int look = 0; look < 3; look++) {
			sleep_ns(NOTICE_NS / 2);
			seen += margin_is_lit(n);
		}
		frame_noise(&frame, &screen, 100 + i);
		for (int y = 0; y < frame.height; y++)
			for (int x = 0; x < MARGIN; x++)
				frame_set(&frame, x, y, false);
		draw_page(i % pages, &frame);
		expect(!pan(i % pages * screen.height));
	}
	expect_glass(&frame);
	return seen;
}

static void half_drawn_frames_stay_hidden(int n)
{
	/* Other plans may pass through dots that no frame has. */
	vfd_set(n, "plain_writes", "1");
	begin(n, 32);
	expect_that(count_half_drawn(n, 1), >, 0);
	ask_for_two_pages();
	expect_that(count_half_drawn(n, 2), ==, 0);
	vfd_set(n, "plain_writes", "0");
}

/* mplayer asks for its first mode again, with the offset of its last frame. */
static void last_page_outlasts_mode(int n)
{
	begin(n, 32);
	ask_for_two_pages();
	expect(!pan(screen.height));
	draw_page(1, &frames[1]);
	var.yres_virtual = screen.height;
	var.bits_per_pixel = depth;
	put_var();
	expect_that(var.yoffset, ==, 0);
	expect_glass(&frames[1]);

	/* This renders every row again. */
	vfd_set(n, "threshold", "128");
	expect_glass(&frames[1]);
}

static void only_a_flip_takes_the_glass(int n)
{
	int raw = vfd_open(n, O_WRONLY);
	struct frame text;

	begin(n, 32);
	expect(write(raw, "Hello", 5) == 5 && !fsync(raw));
	sim_picture(n, "glass.pbm", &text);
	expect_that(wrong_dots(n, &frames[0]), >, 0);

	ask_for_two_pages();
	expect(!pan(0));
	draw_page(1, &frames[1]);
	expect_glass(&text);
	expect(!pan(screen.height));
	expect_glass(&frames[1]);
}

static void palette_begins_grey(int n)
{
	screen_open(&screen, n, 8);
	palette_fill(&screen, 0, PALETTE_SIZE, 0);
	screen_open(&screen, n, 32);
	screen_open(&screen, n, 8);
	expect_that(get_fix().visual, ==, FB_VISUAL_PSEUDOCOLOR);
	for (int i = 0; i < PALETTE_SIZE; i++)
		expect_that(palette_grey(&screen, i), ==, i);
}

static void palette_shows_at_once(int n)
{
	__u16 none = 0, full = 0xffff;

	screen_open(&screen, n, 8);
	palette_draw_columns(&screen);
	expect_lit_columns(&screen, 0, 0);
	palette_fill(&screen, 20, 30, 200);
	expect_lit_columns(&screen, 20, 50);
	expect_that(palette_grey(&screen, 49), ==, 200);

	/* Pure green is above the threshold, and pure red below it. */
	expect(!ioctl(screen.fd, FBIOPUTCMAP, &(struct fb_cmap){ 50, 1, &none, &full, &none }));
	expect(!ioctl(screen.fd, FBIOPUTCMAP, &(struct fb_cmap){ 20, 1, &full, &none, &none }));
	expect_lit_columns(&screen, 21, 51);

	/* Entries past the end are dropped, and a second page keeps the palette. */
	palette_fill(&screen, 250, 100, 255);
	palette_fill(&screen, INT_MAX, 100, 255);
	get_var();
	ask_for_two_pages();
	expect_lit_columns(&screen, 21, 51);
}

int main(int argc, char **argv)
{
	static const struct {
		void (*test)(int n);
		const char *name;
	} checks[] = {
		{ one_page_by_default, "one page is the default, and a pan to 0,0 works" },
		{ write_of_memory_size, "a write of smem_len bytes shows its first page" },
		{ depths_round_up, "a depth is rounded up" },
		{ sizes_round, "a size is rounded to one page or two of the display's" },
		{ refusals_and_trials_change_nothing, "a refused or tried mode changes nothing" },
		{ pans_by_rows, "a pan may stop at any row" },
		{ only_a_flip_takes_the_glass, "raw text stays until a page is flipped" },
		{ palette_begins_grey, "8 bpp begins with 256 greys" },
		{ palette_shows_at_once, "a change of palette shows without further drawing" },
	};
	static const int depths[] = { 32, 24, 16, 8, 1 };
	static const char *const ways[] = { "write()", "mmap()" };
	int n;

	if (argc != 2)
		errx(2, "usage: mode-checks DISPLAY");
	n = atoi(argv[1]);
	vfd_set(n, "refresh_interval_ms", "0");

	for (size_t i = 0; i < ARRAY_SIZE(checks); i++)
		check(passes(checks[i].test, n), "%s", checks[i].name);
	for (int way = 0; way < 2; way++) {
		mapped = way;
		for (size_t i = 0; i < ARRAY_SIZE(depths); i++) {
			depth = depths[i];
			check(passes(pages_flip, n),
			      "%s: two pages flip at %d bpp", ways[way], depth);
		}
		check(passes(half_drawn_frames_stay_hidden, n),
		      "%s: a half-drawn frame shows with one page, and never with two", ways[way]);
		for (depth = 16; depth <= 32; depth += 16)
			check(passes(last_page_outlasts_mode, n),
			      "%s: the second page stays on show in one page of %d bpp",
			      ways[way], depth);
	}
	return end_checks();
}
