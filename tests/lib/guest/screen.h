/* SPDX-License-Identifier: GPL-2.0 */
/* For test programs in the guest: pictures, the glass, and drawing on a framebuffer. */
#ifndef SCREEN_H
#define SCREEN_H

#include <linux/fb.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include "guest.h"

#define MAX_DOTS	(512 * 128)

/* As in a binary PBM: rows of whole bytes, the leftmost dot in bit 7, set is lit. */
struct frame {
	int width;
	int height;
	unsigned char bits[MAX_DOTS / 8];
};

struct screen {
	int n;
	int fd;
	int width;
	int height;
	int depth;
	size_t stride;
	size_t size;
	unsigned char *map;	/* if set, drawing goes through it */
};

static inline int frame_stride(const struct frame *frame)
{
	return (frame->width + 7) / 8;
}

static inline size_t frame_size(const struct frame *frame)
{
	return frame_stride(frame) * frame->height;
}

static inline bool frame_get(const struct frame *frame, int x, int y)
{
	return frame->bits[y * frame_stride(frame) + x / 8] & 0x80 >> x % 8;
}

static inline void frame_set(struct frame *frame, int x, int y, bool lit)
{
	unsigned char *byte = &frame->bits[y * frame_stride(frame) + x / 8];

	*byte = (*byte & ~(0x80 >> x % 8)) | lit << (7 - x % 8);
}

/* The next image of a PBM file, or false at its end. */
static inline bool frame_read(FILE *file, struct frame *frame)
{
	int fields = fscanf(file, "P4 %d %d%*c", &frame->width, &frame->height);

	if (fields == EOF)
		return false;
	if (fields != 2 || frame->width < 1 || frame->height < 1 ||
	    frame_size(frame) > sizeof(frame->bits) ||
	    fread(frame->bits, frame_size(frame), 1, file) != 1)
		errx(EXIT_FAILURE, "not a binary PBM image");
	return true;
}

static inline void frame_blank(struct frame *frame, const struct screen *screen)
{
	*frame = (struct frame){ screen->width, screen->height };
}

static inline void frame_noise(struct frame *frame, const struct screen *screen, unsigned int seed)
{
	frame_blank(frame, screen);
	for (int y = 0; y < frame->height; y++)
		for (int x = 0; x < frame->width; x++)
			frame_set(frame, x, y, rand_r(&seed) >> 12 & 1);
}

/* @name is glass.pbm or unknown.pbm. */
static inline void sim_picture(int n, const char *name, struct frame *frame)
{
	FILE *file = fdopen(open_path(O_RDONLY, "/sim/%d/%s", n, name), "r");

	if (!file || !frame_read(file, frame))
		errx(EXIT_FAILURE, "/sim/%d/%s is empty", n, name);
	fclose(file);
}

/* How many dots of the glass differ from @wanted, plus those that are unknown. */
static inline int wrong_dots(int n, const struct frame *wanted)
{
	int wrong = sim_state(n, "unknown_dots");
	struct frame glass;

	sim_picture(n, "glass.pbm", &glass);
	if (glass.width != wanted->width || glass.height != wanted->height)
		errx(EXIT_FAILURE, "display %d has %dx%d dots, not %dx%d", n, glass.width,
		     glass.height, wanted->width, wanted->height);

	for (size_t i = 0; i < frame_size(&glass); i++)
		wrong += __builtin_popcount(glass.bits[i] ^ wanted->bits[i]);
	return wrong;
}

static inline int fb_open(int n)
{
	char link[64], target[PATH_MAX] = "";

	snprintf(link, sizeof(link), "/sys/class/vfd/vfd%d/framebuffer", n);
	if (readlink(link, target, sizeof(target) - 1) < 0)
		err(EXIT_FAILURE, "%s", link);
	return open_path(O_RDWR, "/dev%s", strrchr(target, '/'));
}

/* Opens display @n's framebuffer, and switches it to one page of @depth. */
static inline void screen_open(struct screen *screen, int n, int depth)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	int fd = fb_open(n);

	expect(!ioctl(fd, FBIOGET_VSCREENINFO, &var));
	var.bits_per_pixel = depth;
	var.yres_virtual = var.yres;
	expect(!ioctl(fd, FBIOPUT_VSCREENINFO, &var));
	expect_that(var.bits_per_pixel, ==, depth);
	expect(!ioctl(fd, FBIOGET_FSCREENINFO, &fix));

	*screen = (struct screen){
		.n = n,
		.fd = fd,
		.width = var.xres,
		.height = var.yres,
		.depth = depth,
		.stride = fix.line_length,
		.size = fix.line_length * var.yres,
	};
}

static inline void screen_map(struct screen *screen)
{
	screen->map = mmap(NULL, screen->size, PROT_READ | PROT_WRITE, MAP_SHARED, screen->fd, 0);
	expect(screen->map != MAP_FAILED);
}

static inline void screen_close(struct screen *screen)
{
	expect(!screen->map || !munmap(screen->map, screen->size));
	expect(!close(screen->fd));
}

static inline void screen_put(const struct screen *screen, unsigned char *pixels, int x, int y,
			      __u32 value)
{
	void *row = pixels + y * screen->stride;
	__u8 *bytes = row;

	if (screen->depth == 32)
		((__u32 *)row)[x] = value;
	else if (screen->depth == 24)
		memcpy(bytes + 3 * x, &value, 3);
	else if (screen->depth == 16)
		((__u16 *)row)[x] = value;
	else if (screen->depth == 8)
		bytes[x] = value;
	else
		bytes[x / 8] = (bytes[x / 8] & ~(1 << x % 8)) | (value & 1) << x % 8;
}

/* @frame in black and white, in the screen's format. It lasts until the next call. */
static inline const unsigned char *screen_render(const struct screen *screen,
						 const struct frame *frame)
{
	static __u32 pixels[MAX_DOTS];

	if (frame->width != screen->width || frame->height != screen->height)
		errx(EXIT_FAILURE, "the framebuffer has %dx%d pixels, not %dx%d", screen->width,
		     screen->height, frame->width, frame->height);

	for (int y = 0; y < frame->height; y++)
		for (int x = 0; x < frame->width; x++)
			screen_put(screen, (void *)pixels, x, y, frame_get(frame, x, y) * 0xffffff);
	return (void *)pixels;
}

static inline void screen_store(const struct screen *screen, const void *pixels)
{
	if (screen->map)
		memcpy(screen->map, pixels, screen->size);
	else
		expect_that(pwrite(screen->fd, pixels, screen->size, 0), ==, screen->size);
}

static inline void screen_draw(const struct screen *screen, const struct frame *frame)
{
	screen_store(screen, screen_render(screen, frame));
}

static inline int screen_wait(const struct screen *screen)
{
	return ioctl(screen->fd, FBIO_WAITFORVSYNC, &(__u32){ 0 });
}

/* Draws @frame, waits for it, and expects it on the glass. */
static inline void screen_show(const struct screen *screen, const struct frame *frame)
{
	screen_draw(screen, frame);
	expect(!screen_wait(screen));
	expect_that(wrong_dots(screen->n, frame), ==, 0);
}

#endif
