// SPDX-License-Identifier: GPL-2.0
/*
 * render FILE WIDTH HEIGHT [crop] [dither] [invert] [threshold=N]
 *
 * Prints the frames that vfdctl show would put on a display of that size, without their
 * margins: for each a line "WIDTH HEIGHT MILLISECONDS", and then a byte for each pixel.
 */
#include <stdlib.h>
#include <string.h>

#include "tools/vfdctl/image-file.h"

int main(int argc, char **argv)
{
	struct fitting fitting = { .threshold = HALF_LIT };
	struct film film;

	if (argc < 4)
		return 2;
	fitting.width = atoi(argv[2]);
	fitting.height = atoi(argv[3]);
	for (char **word = argv + 4; *word; word++) {
		fitting.crop |= !strcmp(*word, "crop");
		fitting.dither |= !strcmp(*word, "dither");
		fitting.invert |= !strcmp(*word, "invert");
		if (strchr(*word, '='))
			fitting.threshold = atoi(strchr(*word, '=') + 1);
	}

	film = film_load(argv[1], &fitting);
	film_warn_if_blank(&film, argv[1]);
	for (const struct frame *frame = film.frames; frame < film.frames + film.count; frame++) {
		printf("%u %u %u\n", frame->image.width, frame->image.height, frame->duration_ms);
		fwrite(frame->image.pixels, frame->image.width, frame->image.height, stdout);
	}
	return 0;
}
