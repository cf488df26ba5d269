// SPDX-License-Identifier: GPL-2.0
/*
 * bounce [/dev/fbN [FRAMES]]: a square that bounces around the display.
 *
 *	cc -O2 bounce.c -o bounce
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#define SIDE		4
#define FRAME_US	20000
#define BLACK		0x000000
#define WHITE		0xffffff

static void square(__u32 *pixels, int row_pixels, int left, int top, __u32 colour)
{
	for (int y = top; y < top + SIDE; y++)
		for (int x = left; x < left + SIDE; x++)
			pixels[y * row_pixels + x] = colour;
}

/* 0, 1, ... limit, ... 1, 0, 1, ... */
static int to_and_fro(int step, int limit)
{
	return limit - abs(step % (2 * limit) - limit);
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/fb0";
	int frames = argc > 2 ? atoi(argv[2]) : 500;
	int fd = open(path, O_RDWR), x = 0, y = 0, screen = 0, row_pixels;
	struct fb_fix_screeninfo fix;
	struct fb_var_screeninfo var;
	__u32 *pixels;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", path);
	if (var.bits_per_pixel != 32)
		errx(1, "%s has %u bits a pixel; run fbset -depth 32", path, var.bits_per_pixel);

	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "mmap");
	row_pixels = fix.line_length / sizeof(*pixels);
	for (size_t i = 0; i < fix.smem_len / sizeof(*pixels); i++)
		pixels[i] = BLACK;

	for (int frame = 0; frame < frames; frame++) {
		square(pixels, row_pixels, x, y, BLACK);
		x = to_and_fro(frame, var.xres - SIDE);
		y = to_and_fro(frame, var.yres - SIDE);
		square(pixels, row_pixels, x, y, WHITE);

		/* Without this nothing waits, and a slow link skips to the newest picture. */
		if (ioctl(fd, FBIO_WAITFORVSYNC, &screen))
			err(1, "FBIO_WAITFORVSYNC");
		usleep(FRAME_US);
	}
	return 0;
}
