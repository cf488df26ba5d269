// SPDX-License-Identifier: GPL-2.0
/*
 * Plays scenes through a display's framebuffer, each from a blank picture, and
 * fails unless every frame is on the glass when FBIO_WAITFORVSYNC returns.
 *
 * For each scene it prints the bytes that the module received, and the time
 * from drawing a frame to that return, summed over the frames.
 */
#include "screen.h"

static void misuse(void)
{
	errx(2, "usage: play [-m] [-d DEPTH] [-n FRAMES] DISPLAY SCENE.pbm...\n"
		"  -m  draw through mmap(), not write()");
}

static void play(const struct screen *screen, const char *path, int max_frames)
{
	FILE *file = fopen(path, "r");
	long long bytes, link_ns = 0;
	struct frame frame;
	int frames;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	frame_blank(&frame, screen);
	screen_show(screen, &frame);
	bytes = sim_state(screen->n, "bytes");

	for (frames = 0; frames < max_frames && frame_read(file, &frame); frames++) {
		const void *pixels = screen_render(screen, &frame);
		long long start_ns = now_ns();
		int wrong;

		screen_store(screen, pixels);
		if (screen_wait(screen))
			err(EXIT_FAILURE, "%s, frame %d: FBIO_WAITFORVSYNC", path, frames);
		link_ns += now_ns() - start_ns;

		wrong = wrong_dots(screen->n, &frame);
		if (wrong)
			errx(EXIT_FAILURE, "%s, frame %d: %d wrong dots", path, frames, wrong);
	}
	if (!frames)
		errx(EXIT_FAILURE, "%s: no frames", path);

	printf("scene=%s frames=%d bytes=%lld link_us=%lld\n", path, frames,
	       sim_state(screen->n, "bytes") - bytes, link_ns / US);
	fclose(file);
}

int main(int argc, char **argv)
{
	int option, depth = 32, max_frames = INT_MAX;
	struct screen screen;
	bool map = false;

	while ((option = getopt(argc, argv, "md:n:")) != -1) {
		if (option == 'm')
			map = true;
		else if (option == 'd')
			depth = atoi(optarg);
		else if (option == 'n')
			max_frames = atoi(optarg);
		else
			misuse();
	}
	if (argc - optind < 2)
		misuse();

	screen_open(&screen, atoi(argv[optind++]), depth);
	if (map)
		screen_map(&screen);
	while (optind < argc)
		play(&screen, argv[optind++], max_frames);
	screen_close(&screen);
	return EXIT_SUCCESS;
}
