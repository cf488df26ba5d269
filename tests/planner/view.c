// SPDX-License-Identifier: GPL-2.0
/*
 * Plays scenes through planner, protocol and simulator at factory speed, and prints for each:
 * its name, blink in percent, tear in bytes, whole frames a second, and wrong dots in percent.
 */

#include <err.h>
#include <libgen.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <unistd.h>

#include "proto/label.h"
#include "tests/lib/host/scene.h"
#include "tests/lib/host/viewer.h"

#define MOMENT_MS	70

#define USAGE \
	"usage: view [-f FPS] [-m FILM.pbm] [-n] [-p] [-t] [-x WIDTHxHEIGHT] MODEL SCENE.pbm...\n" \
	"  -f  draw so many frames a second and never wait, not every fourth frame in turn\n" \
	"  -m  write the glass to this file every 70 ms\n" \
	"  -n  the busy line is not wired\n" \
	"  -p  plain writes\n" \
	"  -t  builtin_font, on a K6 module that has that font\n" \
	"  -x  a sibling of this size, over which the scenes are tiled"

/* Reads all the frames of a scene, and returns how many there are. */
static int read_frames(const char *path, int width, int height, struct vfd_picture **frames)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(2, "%s", path);

	for (int count = 0; ; count++) {
		struct vfd_picture frame = { width, height, calloc(width, height / 8) };

		if (!scene_read(file, &frame)) {
			free(frame.dots);
			fclose(file);
			return count;
		}
		*frames = realloc(*frames, (count + 1) * sizeof(frame));
		(*frames)[count] = frame;
	}
}

static bool view_scene(const struct setup *setup, struct showing showing, char *path)
{
	struct vfd_picture *frames = NULL;
	char error[VFD_ERROR_MAX];
	struct vfd_model model;
	struct view view;

	if (vfd_model_from_label(&model, setup->model, error, sizeof(error)))
		errx(2, "%s", error);

	showing.count = read_frames(path, setup->width ?: model.width,
				    setup->height ?: model.height, &frames);
	if (!showing.count)
		errx(2, "%s has no frames", path);

	showing.frames = frames;
	view = view_showing(setup, &showing);
	printf("%s %.1f %.1f %.1f %.1f\n", strtok(basename(path), "."), view.blink_percent,
	       view.tear, view.whole_per_s, view.wrong_percent);

	while (showing.count--)
		free(frames[showing.count].dots);
	free(frames);
	return view.clean;
}

int main(int argc, char **argv)
{
	struct showing showing = { .moment_ms = MOMENT_MS };
	struct setup setup = { };
	int option;

	while ((option = getopt(argc, argv, "f:m:nptx:")) != -1) {
		if (option == 'f')
			showing.fps = atoi(optarg);
		else if (option == 'm')
			showing.moments = fopen(optarg, "wb");
		else if (option == 'n')
			setup.no_busy = true;
		else if (option == 'p')
			setup.plain = true;
		else if (option == 't')
			setup.with = K6_HAS_KNOWN_FONT;
		else if (option != 'x' ||
			 sscanf(optarg, "%hux%hu", &setup.width, &setup.height) != 2)
			errx(2, USAGE);

		if (option == 'm' && !showing.moments)
			err(2, "%s", optarg);
	}
	if (argc - optind < 2 || showing.fps < 0)
		errx(2, USAGE);

	setup.model = argv[optind++];
	for (; optind < argc; optind++)
		if (!view_scene(&setup, showing, argv[optind]))
			return 1;
	return 0;
}
