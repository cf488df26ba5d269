// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the demo's picture on /dev/fb0, at whatever size that has, and waits
 * until it is on the glass. The top left corner stays dark for a word of text.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#define TEXT_WIDTH	38
#define TEXT_HEIGHT	9
#define WHITE		0xffffff

static int width, height, horizon;

static bool star(int x, int y)
{
	unsigned int hash = (x * 73856093U ^ y * 19349663U) * 2654435761U;

	return hash >> 25 == 0;
}

/* A triangle wave between 0 and 1. */
static double peak(double phase)
{
	return fabs(2 * (phase - floor(phase)) - 1);
}

/* The mountains' top row. They fall away towards the middle, for the sun. */
static int ridge(int x)
{
	double rise = fmin(1, fmax(0, 3.2 * fabs((double)x / width - 0.5) - 0.4));

	return horizon - lround(horizon * rise * (0.12 + 0.4 * peak(x / 31.0) +
						  0.12 * peak(x / 11.0)));
}

static bool sky(int x, int y)
{
	double radius = 0.56 * horizon;
	double below_centre = y - 0.6 * horizon;
	double distance = hypot(x - width / 2, below_centre);

	if (y > ridge(x))
		return y % 2 && (x + y) % 4 == 1;
	if (y >= fmin(ridge(x), fmax(ridge(x - 1), ridge(x + 1)) + 1))
		return true;
	if (distance < radius)
		return below_centre < -radius / 4 || (horizon - y) % 3 != 1;
	return distance > radius + 2 && y < ridge(x) - 2 && star(x, y);
}

/* A grid in perspective. */
static bool ground(int x, int y)
{
	int depth = y - horizon, row = lround(sqrt(depth));
	double spacing = 12 + 0.7 * depth;
	double slope = 0.7 * fabs(round((x - width / 2) / spacing));

	return (row * row == depth && row != 1) ||
	       fabs(remainder(x - width / 2, spacing)) <= fmax(1, slope) / 2;
}

/* A single row of text has no room for a landscape. */
static bool wave(int x, int y)
{
	double along = (double)(x - TEXT_WIDTH) / (width - TEXT_WIDTH);
	double level = sin(M_PI * along) * (0.6 + 0.4 * cos(8 * M_PI * along));

	return x % 3 != 2 && fabs(y - (height - 1) / 2.0) <= 0.5 + level * height / 2;
}

static bool lit(int x, int y)
{
	if (x < TEXT_WIDTH && y < TEXT_HEIGHT)
		return false;
	if (height < 2 * TEXT_HEIGHT)
		return wave(x, y);
	return y < horizon ? sky(x, y) : ground(x, y);
}

int main(void)
{
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	int fd, x, y, screen = 0;
	__u32 *pixels;

	fd = open("/dev/fb0", O_RDWR);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "/dev/fb0");
	if (var.bits_per_pixel != 32)
		errx(1, "/dev/fb0 has %u bits a pixel, not 32", var.bits_per_pixel);

	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "mmap");

	width = var.xres;
	height = var.yres;
	horizon = height * 11 / 16;
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			pixels[y * fix.line_length / sizeof(*pixels) + x] = lit(x, y) ? WHITE : 0;

	if (ioctl(fd, FBIO_WAITFORVSYNC, &screen))
		err(1, "FBIO_WAITFORVSYNC");
	return 0;
}
