// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded tickers, charts, logs and sprites of many sizes, places and speeds look steady
 * on the simulator. An argument multiplies their number, for a longer search.
 */

#include <linux/kernel.h>

#include "tests/lib/check.h"
#include "tests/lib/host/sketch.h"
#include "tests/lib/host/viewer.h"

/* Three seconds at the higher rate. */
#define FRAMES		90

#define MAX_TEAR	35

/**
 * struct shape - what a seed makes of a scene
 * @key: from which its letters or its curve come
 * @top: the first row of what moves
 * @size: its rows
 * @speed: the dots that it moves in a frame; to the right if negative
 * @width: of the glass
 * @height: of the glass
 */
struct shape {
	u64 key;
	int top;
	int size;
	int speed;
	int width;
	int height;
};

static int keyed(u64 key, int limit)
{
	return random_below(&key, limit);
}

/* Text in a made-up font of 5x7 strokes, stretched to @size rows. */
static bool text_dot(u64 key, int size, int x, int y)
{
	int column = x * 7 / size, letter = keyed(key + column / 6, 30);

	return y >= 0 && y < size && letter > 4 && column % 6 < 5 &&
	       keyed(letter * 64 + column % 6 * 8 + y * 7 / size, 5) < 2;
}

static bool ticker_dot(const struct shape *shape, int frame, int x, int y)
{
	return text_dot(shape->key, shape->size, 1000 + x + frame * shape->speed, y - shape->top);
}

/* A title that scrolls, above a bar that grows. */
static bool player_dot(const struct shape *shape, int frame, int x, int y)
{
	if (shape->top + shape->size < shape->height - 4 && y >= shape->height - 3)
		return x < 20 + frame;
	return ticker_dot(shape, frame, x, y);
}

/* A row for each column: slow swings over most of the glass, and some jitter. */
static int curve(const struct shape *shape, int at)
{
	int swing = shape->height * 3 / 4, jitter = shape->height / 8 + 1;
	int from = keyed(shape->key + at / 16, swing), to = keyed(shape->key + at / 16 + 1, swing);

	return from + (to - from) * (at % 16) / 16 + keyed(~shape->key + at, jitter);
}

static bool chart_dot(const struct shape *shape, int frame, int x, int y)
{
	int at = 1000 + x + frame * shape->speed, a = curve(shape, at), b = curve(shape, at + 1);

	return y >= min(a, b) && y <= max(a, b);
}

/* Lines of text that go up by a whole line in each frame. */
static bool log_dot(const struct shape *shape, int frame, int x, int y)
{
	u64 line = shape->key + (frame + y / 8) * 1000;

	return x < 30 + keyed(line, shape->width - 30) && text_dot(line, 7, x, y % 8);
}

static int bounce(int at, int room)
{
	return room ? abs(at % (2 * room) - room) : 0;
}

/* A ring that bounces between the edges. */
static bool sprite_dot(const struct shape *shape, int frame, int x, int y)
{
	int size = shape->size;
	int dx = 2 * (x - bounce(frame * abs(shape->speed), shape->width - size)) - size + 1;
	int dy = 2 * (y - bounce(frame + shape->top, shape->height - size)) - size + 1;

	return dx * dx + dy * dy <= size * size && dx * dx + dy * dy > size * size / 4;
}

static const struct kind {
	const char *name;
	bool (*dot)(const struct shape *shape, int frame, int x, int y);
	bool sideways;
} kinds[] = {
	{ "tickers", ticker_dot, true },
	{ "players", player_dot, true },
	{ "charts", chart_dot, true },
	{ "logs", log_dot },
	{ "sprites", sprite_dot },
};

/**
 * struct variant - a module, and what is promised for it
 * @name: its name in a check
 * @setup: the module
 * @max_blink: in percent
 * @min_whole: frames a second of what moves sideways, for a program that never waits
 */
static const struct variant {
	const char *name;
	struct setup setup;
	double max_blink;
	double min_whole;
} variants[] = {
	{ "K610A8", { "gu128x64d-k610a8" }, 3, 4 },
	{ "K610A7", { "gu140x32f-k610a7" }, 3, 1.5 },
	{ "K612A4", { "gu126x32f-k612a4" }, 3, 4 },
	{ "7003C", { "gu128x64d-7003c" }, 3, 4 },
	{ "7003C without SBUSY", { "gu128x64d-7003c", .no_busy = true }, 3, 4 },
	{ "sign", { "gu128x8t-k612c5" }, 8, 4 },
};

static void make_frames(struct vfd_picture *frames, const struct kind *kind,
			const struct vfd_model *model, u64 *seed)
{
	struct shape shape = { random_below(seed, U32_MAX), .width = model->width,
			       .height = model->height };

	shape.size = min(7 + (int)random_below(seed, 12), shape.height);
	shape.top = random_below(seed, shape.height - shape.size + 1);
	shape.speed = 1 + random_below(seed, 2);
	if (!random_below(seed, 4))
		shape.speed = -shape.speed;

	for (int frame = 0; frame < FRAMES; frame++) {
		frames[frame] = (struct vfd_picture){ shape.width, shape.height,
						      calloc(shape.width, shape.height / 8) };
		for (int y = 0; y < shape.height; y++)
			for (int x = 0; x < shape.width; x++)
				vfd_picture_set(&frames[frame], x, y,
						kind->dot(&shape, frame, x, y));
	}
}

static bool looks_steady(const struct variant *variant, const struct kind *kind,
			 const struct showing *showing)
{
	struct view view = view_showing(&variant->setup, showing);
	bool ok = view.clean && view.blink_percent <= variant->max_blink;

	if (kind->sideways)
		ok &= view.tear <= MAX_TEAR &&
		      (!showing->fps || view.whole_per_s >= variant->min_whole);
	if (!ok)
		printf("# at %d frames a second: blink %.1f%%, tear %.1f, %.1f whole frames\n",
		       showing->fps, view.blink_percent, view.tear, view.whole_per_s);
	return ok;
}

static bool all_look_steady(const struct variant *variant, const struct kind *kind, int scenes,
			    u64 *seed)
{
	struct vfd_picture frames[FRAMES];
	bool ok = true;

	while (scenes--) {
		make_frames(frames, kind, vfd_model_find(variant->setup.model), seed);
		ok &= looks_steady(variant, kind, &(struct showing){ frames, FRAMES / 2, 0 });
		ok &= looks_steady(variant, kind, &(struct showing){ frames, FRAMES / 3, 10 });
		ok &= looks_steady(variant, kind, &(struct showing){ frames, FRAMES, 30 });
		for (int frame = 0; frame < FRAMES; frame++)
			free(frames[frame].dots);
	}
	return ok;
}

int main(int argc, char **argv)
{
	int effort = argc > 1 ? atoi(argv[1]) : 1;
	u64 seed = effort;

	for (int v = 0; v < ARRAY_SIZE(variants); v++)
		for (int k = 0; k < ARRAY_SIZE(kinds); k++)
			check(all_look_steady(&variants[v], &kinds[k], 2 * effort, &seed),
			      "%s: seeded %s look steady, whether or not the program waits",
			      variants[v].name, kinds[k].name);
	return end_checks();
}
