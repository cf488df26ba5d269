// SPDX-License-Identifier: GPL-2.0
/*
 * Plays what a module received, from its start on, into the simulator. It fails
 * unless the glass shows each frame of the scene in turn, within the flicker rule.
 */

#include <err.h>
#include <stdlib.h>

#include "tests/lib/host/scene.h"
#include "tests/lib/host/watch.h"

static FILE *open_or_die(const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(2, "%s", path);
	return file;
}

int main(int argc, char **argv)
{
	const struct vsim_model *model = argc == 4 ? vsim_model_find(argv[1]) : NULL;
	struct vfd_picture picture;
	struct watch watch;
	FILE *wire, *scene;
	int frame, byte;

	if (!model)
		errx(2, "usage: replay MODEL WIRE.bin SCENE.pbm");

	wire = open_or_die(argv[2]);
	scene = open_or_die(argv[3]);
	picture = (struct vfd_picture){ model->width, model->height };
	picture.dots = calloc(1, vfd_picture_size(&picture));
	watch_open(&watch, model, "");

	for (frame = 0; scene_read(scene, &picture); frame++) {
		watch_expect(&watch, &picture);
		while (!watch.arrived && (byte = getc(wire)) != EOF)
			watch_feed(&watch, &(u8){ byte }, 1);
		if (!watch_is_clean(&watch))
			errx(1, "%s, frame %d", argv[3], frame);
	}

	watch_close(&watch);
	free(picture.dots);
	return !frame;
}
