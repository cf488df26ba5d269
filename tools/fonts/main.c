// SPDX-License-Identifier: GPL-2.0
/* Prints one of the font files that are installed. */

#include <err.h>
#include <linux/string.h>
#include <stdio.h>
#include <stdlib.h>

#include "face.h"

#define USAGE "usage: make-font gu7000|k6 bdf|psf"

int main(int argc, char **argv)
{
	const struct face *face = argc == 3 ? face_load(argv[1]) : NULL;

	if (!face)
		errx(2, USAGE);

	if (!strcmp(argv[2], "bdf"))
		bdf_print(face);
	else if (!strcmp(argv[2], "psf"))
		psf_print(face);
	else
		errx(2, USAGE);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the font");
	return EXIT_SUCCESS;
}
