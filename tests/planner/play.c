// SPDX-License-Identifier: GPL-2.0
/*
 * Plays scenes through planner, protocol and simulator, each on a freshly started
 * module, and prints for each: its name, its bytes, and their link time in us.
 * It fails if a frame is not exact or breaks the flicker rule. A scene named
 * "random" is made of seeded random frames.
 */

#include <err.h>
#include <libgen.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <unistd.h>

#include "tests/lib/host/rig.h"
#include "tests/lib/host/scene.h"
#include "tests/lib/host/sketch.h"

#define RANDOM_FRAMES	300

#define USAGE \
	"usage: play [-c] [-n] [-p] [-s HZ] [-x WIDTHxHEIGHT] MODEL SCENE.pbm...\n" \
	"  -c  only count, without the simulator\n" \
	"  -n  the busy line is not wired\n" \
	"  -p  plain writes\n" \
	"  -s  SPI at this clock, not a UART at the factory speed\n" \
	"  -x  a sibling of this size, over which the scenes are tiled"

/* Lets callgrind tell the frames apart. */
static __attribute__((__noipa__)) void frame_done(void)
{
}

static bool play(const struct setup *setup, char *path)
{
	struct rig *rig = rig_open(setup);
	bool random = !strcmp(path, "random"), ok = true;
	FILE *file = random ? NULL : fopen(path, "rb");
	struct sketch sketch;

	if (!random && !file)
		err(2, "%s", path);

	sketch_open(&sketch, rig->model.width, rig->model.height, 1);
	for (int frame = 0; ok; frame++) {
		if (random ? frame == RANDOM_FRAMES : !scene_read(file, &sketch.picture))
			break;
		ok = rig_show(rig, random ? sketch_next(&sketch) : &sketch.picture);
		frame_done();
	}
	printf("%s %llu %llu\n", strtok(basename(path), "."), rig->bytes, rig->ns / NSEC_PER_USEC);

	sketch_close(&sketch);
	if (file)
		fclose(file);
	rig_close(rig);
	return ok;
}

int main(int argc, char **argv)
{
	struct setup setup = { };
	int option;

	while ((option = getopt(argc, argv, "cnps:x:")) != -1) {
		if (option == 'c')
			setup.unseen = true;
		else if (option == 'n')
			setup.no_busy = true;
		else if (option == 'p')
			setup.plain = true;
		else if (option == 's')
			setup.spi_hz = atoi(optarg);
		else if (option != 'x' ||
			 sscanf(optarg, "%hux%hu", &setup.width, &setup.height) != 2)
			errx(2, USAGE);
	}
	if (argc - optind < 2)
		errx(2, USAGE);

	setup.model = argv[optind++];
	for (; optind < argc; optind++)
		if (!play(&setup, argv[optind]))
			return 1;
	return 0;
}
