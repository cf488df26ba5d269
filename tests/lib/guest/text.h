/* SPDX-License-Identifier: GPL-2.0 */
/* For test programs in the guest: the terminal, native commands, and the glass as text. */
#ifndef TEXT_H
#define TEXT_H

#include <ctype.h>
#include <termios.h>

/* The fonts are all that these programs need of the simulator. */
#include "sim/core/font.c"
#undef ARRAY_SIZE

#include "tests/lib/reader.h"
#include "tests/lib/same-text.h"
#include "screen.h"

#define NATIVE_MAX	1024

enum family { K6, GU7000, SIGN, GU3000 };

static inline enum family family_of(int n)
{
	const char *model = vfd_get(n, "model");

	if (strstr(model, "-3"))
		return GU3000;
	return strstr(model, "-k612c5") ? SIGN : strstr(model, "-k6") ? K6 : GU7000;
}

/* Waits until everything written to any device of the display has been executed. */
static inline void flush(int n)
{
	int fd = vfd_open(n, O_RDONLY);

	expect(!fsync(fd));
	close(fd);
	sim_control(n, "settle");
}

/* @script is hex bytes and 'quoted text'. Returns how many bytes that makes. */
static inline int parse_native(const char *script, unsigned char bytes[NATIVE_MAX])
{
	int len = 0;

	for (char *at = (char *)script; *at;) {
		if (*at == '\'') {
			while (*++at != '\'')
				bytes[len++] = *at;
			at++;
		} else if (isxdigit(*at)) {
			bytes[len++] = strtoul(at, &at, 16);
		} else {
			expect(*at++ == ' ');
		}
	}
	return len;
}

/* Writes native commands. It does not wait. */
static inline void post(int n, const char *script)
{
	unsigned char bytes[NATIVE_MAX];
	int fd = vfd_open(n, O_WRONLY), len = parse_native(script, bytes);

	expect_that(write(fd, bytes, len), ==, len);
	close(fd);
}

static inline int tty_open(int n)
{
	return open_path(O_RDWR | O_NOCTTY, "/dev/ttyVFD%d", n);
}

static inline void tty_write(int fd, const void *bytes, size_t len)
{
	expect_that(write(fd, bytes, len), ==, len);
}

/* As a shell's printf would. It does not wait. */
static inline void say(int n, const char *text)
{
	int fd = tty_open(n);

	tty_write(fd, text, strlen(text));
	close(fd);
}

static inline struct winsize tty_size(int n)
{
	struct winsize size;
	int fd = tty_open(n);

	expect(!ioctl(fd, TIOCGWINSZ, &size));
	close(fd);
	return size;
}

static inline bool frame_lit(const void *frame, int x, int y)
{
	return frame_get(frame, x, y);
}

static inline struct glass glass_of(const struct frame *frame)
{
	return (struct glass){ frame->width, frame->height, frame_lit, frame };
}

/* What a person would see. Returns the most light of any dot, from 0 to 255. */
static inline int sim_seen(int n, struct frame *frame)
{
	static char file[MAX_DOTS + 32];
	size_t len = read_and_close(open_path(O_RDONLY, "/sim/%d/seen.pgm", n), file, sizeof(file));
	const unsigned char *light;
	int most = 0;

	*frame = (struct frame){ };
	if (sscanf(file, "P5 %d %d", &frame->width, &frame->height) != 2)
		errx(EXIT_FAILURE, "/sim/%d/seen.pgm is no PGM image", n);
	light = (unsigned char *)file + len - frame->width * frame->height;

	for (int y = 0; y < frame->height; y++) {
		for (int x = 0; x < frame->width; x++, light++) {
			frame_set(frame, x, y, *light);
			most = max(most, *light);
		}
	}
	return most;
}

static inline struct cell_shape font_shape(int n, const char *font)
{
	return shape_of(vfd_get(n, "model"), font, sim_state(n, "published_font"));
}

/* As read_text(), in @font or else the terminal's. */
static inline const char *glass_text(int n, const char *font)
{
	char *name = strdup(font ?: vfd_get(n, "font"));
	struct cell_shape shape = font_shape(n, name);
	struct frame frame;
	struct glass glass;

	free(name);
	sim_picture(n, "glass.pbm", &frame);
	glass = glass_of(&frame);
	return sim_state(n, "unknown_dots") ? "<unknown dots>" : read_text(&glass, &shape);
}

#define expect_string(actual, expected) \
	expect_string_at(actual, expected, #actual, __FILE__, __LINE__)

static inline void expect_string_at(const char *actual, const char *expected, const char *text,
				    const char *file, int line)
{
	bool same = same_text(actual, expected);

	expect_at(same, text, file, line);
}

#endif
