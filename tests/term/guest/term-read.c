// SPDX-License-Identifier: GPL-2.0
/* term-read N [FONT]: waits for display N, and prints its glass as text. See read_text(). */
#include "tests/lib/guest/text.h"

int main(int argc, char **argv)
{
	if (argc < 2)
		errx(2, "usage: term-read N [FONT]");

	flush(atoi(argv[1]));
	puts(glass_text(atoi(argv[1]), argv[2]));
	return 0;
}
