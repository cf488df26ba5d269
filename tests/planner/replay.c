// SPDX-License-Identifier: GPL-2.0
/*
 * Plays what a module received, from its start on, into the simulator. It fails
 * unless the glass shows each frame of the scene in turn, within the flicker rule.
 * With -w, frames may be skipped, and it prints how many the glass showed whole.
 */

#include <err.h>
#include <stdlib.h>

#include "tests/lib/host/scene.h"
#include "tests/lib/host/watch.h"

/**
 * struct tally - the frames that the glass has shown
 * @rows: every frame, laid out as in a P4 file
 * @size: bytes in each
 * @frames: how many there are
 * @next: the one after the latest to be shown
 * @whole: how many have been shown
 */
struct tally {
	u8 *rows;
	size_t size;
	int frames;
	int next;
	int whole;
};

static FILE *open_or_die(const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(2, "%s", path);
	return file;
}

static void count_if_whole(void *ctx, const u8 *glass, unsigned int length)
{
	struct tally *tally = ctx;
	const u8 *next = tally->rows + tally->next * tally->size;

	if (tally->next && !memcmp(glass, next - tally->size, tally->size))
		return;

	for (int frame = tally->next; frame < tally->frames; frame++) {
		if (!memcmp(glass, tally->rows + frame * tally->size, tally->size)) {
			tally->next = frame + 1;
			tally->whole++;
			return;
		}
	}
}

static int count_whole(struct watch *watch, struct vfd_picture *picture, FILE *wire, FILE *scene)
{
	struct tally tally = { .size = watch->size };
	int byte;

	for (; scene_read(scene, picture); tally.frames++) {
		tally.rows = realloc(tally.rows, (tally.frames + 1) * tally.size);
		scene_rows(picture, tally.rows + tally.frames * tally.size);
	}

	watch_expect(watch, picture);
	watch->look = count_if_whole;
	watch->look_ctx = &tally;
	while ((byte = getc(wire)) != EOF)
		watch_feed(watch, &(u8){ byte }, 1);
	free(tally.rows);
	return tally.whole;
}

static void expect_each(struct watch *watch, struct vfd_picture *picture, FILE *wire, FILE *scene)
{
	int frame, byte;

	for (frame = 0; scene_read(scene, picture); frame++) {
		watch_expect(watch, picture);
		while (!watch->arrived && (byte = getc(wire)) != EOF)
			watch_feed(watch, &(u8){ byte }, 1);
		if (!watch_is_clean(watch))
			errx(1, "frame %d", frame);
	}
	if (!frame)
		errx(1, "the scene has no frames");
}

int main(int argc, char **argv)
{
	bool skips = argc > 1 && !strcmp(argv[1], "-w");
	const struct vsim_model *model;
	struct vfd_picture picture;
	struct watch watch;
	FILE *wire, *scene;

	argv += skips;
	model = argc - skips == 4 ? vsim_model_find(argv[1]) : NULL;
	if (!model)
		errx(2, "usage: replay [-w] MODEL WIRE.bin SCENE.pbm");

	wire = open_or_die(argv[2]);
	scene = open_or_die(argv[3]);
	picture = (struct vfd_picture){ model->width, model->height };
	picture.dots = calloc(1, vfd_picture_size(&picture));
	watch_open(&watch, model, "");

	if (skips)
		printf("%d\n", count_whole(&watch, &picture, wire, scene));
	else
		expect_each(&watch, &picture, wire, scene);

	watch_close(&watch);
	free(picture.dots);
	return 0;
}
