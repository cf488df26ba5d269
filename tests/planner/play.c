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
	"usage: play [-c] [-n] [-p] [-r] [-s HZ] [-t] [-x WIDTHxHEIGHT] MODEL SCENE.pbm...\n" \
	"  -c  only count, without the simulator\n" \
	"  -n  the busy line is not wired\n" \
	"  -p  plain writes\n" \
	"  -r  also print the bytes of changed runs, the baseline for any scene\n" \
	"  -s  SPI at this clock, not a UART at the factory speed\n" \
	"  -t  builtin_font, on a K6 module that has that font\n" \
	"  -x  a sibling of this size, over which the scenes are tiled"

/* Lets callgrind tell the frames apart. */
static __attribute__((__noipa__)) void frame_done(void)
{
}

/* Returns the bytes that it takes a family to place and begin one run of columns. */
static int run_header(const struct rig *rig)
{
	if (rig->sim_model.family == VSIM_K6)
		return 5;
	return rig->sim_model.family == VSIM_SIGN ? 4 : 15;
}

/* Returns the bytes for the changed runs of each band, joined across gaps up to a header. */
static int runs_bytes(const struct vfd_picture *old, const struct vfd_picture *new, int header)
{
	int bytes = 0;

	for (int band = 0; band < new->height / 8; band++) {
		int end = -header - 1;

		for (int x = 0; x < new->width; x++) {
			if (vfd_picture_band(old, band)[x] == vfd_picture_band(new, band)[x])
				continue;
			bytes += min(x - end, header) + 1;
			end = x + 1;
		}
	}
	return bytes;
}

static bool play(const struct setup *setup, char *path, bool with_runs)
{
	struct rig *rig = rig_open(setup);
	bool random = !strcmp(path, "random"), ok = true;
	FILE *file = random ? NULL : fopen(path, "rb");
	struct sketch sketch;
	int runs = 0;

	if (!random && !file)
		err(2, "%s", path);

	sketch_open(&sketch, rig->model.width, rig->model.height, 1);
	for (int frame = 0; ok; frame++) {
		if (random ? frame == RANDOM_FRAMES : !scene_read(file, &sketch.picture))
			break;
		if (random)
			sketch_next(&sketch);
		runs += runs_bytes(&rig->planner.wanted, &sketch.picture, run_header(rig));
		ok = rig_show(rig, &sketch.picture);
		frame_done();
	}
	printf("%s %llu %llu", strtok(basename(path), "."), rig->bytes, rig->ns / NSEC_PER_USEC);
	if (with_runs)
		printf(" %d", runs);
	printf("\n");

	sketch_close(&sketch);
	if (file)
		fclose(file);
	rig_close(rig);
	return ok;
}

int main(int argc, char **argv)
{
	struct setup setup = { };
	bool with_runs = false;
	int option;

	while ((option = getopt(argc, argv, "cnprs:tx:")) != -1) {
		if (option == 'c')
			setup.unseen = true;
		else if (option == 'n')
			setup.no_busy = true;
		else if (option == 'p')
			setup.plain = true;
		else if (option == 'r')
			with_runs = true;
		else if (option == 's')
			setup.spi_hz = atoi(optarg);
		else if (option == 't')
			setup.with = K6_HAS_KNOWN_FONT;
		else if (option != 'x' ||
			 sscanf(optarg, "%hux%hu", &setup.width, &setup.height) != 2)
			errx(2, USAGE);
	}
	if (argc - optind < 2)
		errx(2, USAGE);

	setup.model = argv[optind++];
	for (; optind < argc; optind++)
		if (!play(&setup, argv[optind], with_runs))
			return 1;
	return 0;
}
