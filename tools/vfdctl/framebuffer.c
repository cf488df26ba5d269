// SPDX-License-Identifier: GPL-2.0
/* Pictures through /dev/fbM, at whichever depth it has. */

#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "framebuffer.h"
#include "sysfs.h"

/**
 * struct screen - an open framebuffer
 * @fd: the device
 * @var: its size and depth
 * @stride: bytes in a row
 * @size: bytes in the page that shows
 * @start: where that page begins
 * @memory: room for them
 */
struct screen {
	int fd;
	struct fb_var_screeninfo var;
	size_t stride;
	ssize_t size;
	off_t start;
	u8 *memory;
};

static struct screen screen_open(const struct display *display, int flags)
{
	struct screen screen = { display_open(display->fb_path, flags) };
	struct fb_fix_screeninfo fix;

	if (ioctl(screen.fd, FBIOGET_VSCREENINFO, &screen.var) ||
	    ioctl(screen.fd, FBIOGET_FSCREENINFO, &fix))
		display_die(display);

	screen.stride = fix.line_length;
	screen.size = screen.stride * screen.var.yres;
	screen.start = screen.stride * screen.var.yoffset;
	screen.memory = allocate(screen.size);
	return screen;
}

/* A dark picture of the size that programs see, which rotation may have turned. */
struct image framebuffer_canvas(const struct display *display)
{
	if (sysfs_number(display->dir, "rotation") % 180)
		return image_new(display->height, display->width);
	return image_new(display->width, display->height);
}

static void put_pixel(u8 *row, unsigned int x, unsigned int depth, u8 grey)
{
	if (depth == 32)
		((u32 *)row)[x] = grey * 0x010101;
	else if (depth == 16)
		((uint16_t *)row)[x] = grey >> 3 << 11 | grey >> 2 << 5 | grey >> 3;
	else if (depth > 1)
		memset(row + x * depth / 8, grey, depth / 8);
	else
		row[x / 8] |= (grey >= HALF_LIT) << x % 8;
}

/* ITU-R BT.601, as in the driver. */
static u8 luminance(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static u8 get_pixel(const u8 *row, unsigned int x, unsigned int depth)
{
	u32 pixel;

	if (depth == 1)
		return row[x / 8] >> x % 8 & 1 ? LIT : DARK;
	if (depth == 8)
		return row[x];
	if (depth == 24)
		return luminance(row[3 * x + 2], row[3 * x + 1], row[3 * x]);
	if (depth == 32) {
		pixel = ((const u32 *)row)[x];
		return luminance(pixel >> 16, pixel >> 8, pixel);
	}
	pixel = ((const uint16_t *)row)[x];
	return luminance((pixel >> 11) * 255 / 31, (pixel >> 5 & 63) * 255 / 63,
			 (pixel & 31) * 255 / 31);
}

struct image framebuffer_read(const struct display *display)
{
	struct screen screen = screen_open(display, O_RDONLY);
	struct image image = image_new(screen.var.xres, screen.var.yres);

	if (pread(screen.fd, screen.memory, screen.size, screen.start) != screen.size)
		display_die(display);

	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			*image_at(&image, x, y) = get_pixel(screen.memory + y * screen.stride, x,
							    screen.var.bits_per_pixel);
	close(screen.fd);
	free(screen.memory);
	return image;
}

/* It returns once the picture has reached the module. */
void framebuffer_show(const struct display *display, const struct image *image)
{
	struct screen screen = screen_open(display, O_WRONLY);
	u32 first_screen = 0;

	for (unsigned int y = 0; y < MIN(image->height, screen.var.yres); y++)
		for (unsigned int x = 0; x < MIN(image->width, screen.var.xres); x++)
			put_pixel(screen.memory + y * screen.stride, x, screen.var.bits_per_pixel,
				  *image_at(image, x, y));

	if (pwrite(screen.fd, screen.memory, screen.size, screen.start) != screen.size ||
	    ioctl(screen.fd, FBIO_WAITFORVSYNC, &first_screen))
		display_die(display);
	close(screen.fd);
	free(screen.memory);
}
