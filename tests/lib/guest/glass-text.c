// SPDX-License-Identifier: GPL-2.0
/* Prints the last PBM image of standard input as lines of '#' and '.'. */
#include "screen.h"

int main(void)
{
	struct frame frame = { 0 };

	while (frame_read(stdin, &frame))
		;
	for (int y = 0; y < frame.height; y++) {
		for (int x = 0; x < frame.width; x++)
			putchar(frame_get(&frame, x, y) ? '#' : '.');
		putchar('\n');
	}
	return frame.height ? EXIT_SUCCESS : EXIT_FAILURE;
}
