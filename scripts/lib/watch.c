// SPDX-License-Identifier: GPL-2.0
/* watch PGM COLUMNS: in the guest, draws the file on standard output whenever it has changed. */
#include <err.h>
#include <stdlib.h>
#include <unistd.h>

#include "../../sim/host/host.h"

#define PERIOD_US	50000

int main(int argc, char **argv)
{
	static char screenful[256 * 1024];
	struct picture shown = { }, picture;

	if (argc != 3)
		errx(STATUS_ERROR, "usage: watch PGM COLUMNS");
	setvbuf(stdout, screenful, _IOFBF, sizeof(screenful));

	for (;; usleep(PERIOD_US)) {
		FILE *file = fopen(argv[1], "rb");

		if (!file)
			err(STATUS_ERROR, "%s", argv[1]);
		picture_read(&picture, file, argv[1]);
		fclose(file);

		if (!shown.light ||
		    memcmp(shown.light, picture.light, shown.width * shown.height)) {
			fputs(shown.light ? "\033[H" : "\033[H\033[2J", stdout);
			terminal_show(&picture, atoi(argv[2]));
			fflush(stdout);
		}
		free(shown.light);
		shown = picture;
	}
}
