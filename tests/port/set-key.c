// SPDX-License-Identifier: GPL-2.0
/* set-key DEVICE CODE KEY: names a scan code, as udev's hwdb would. */
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

int main(int argc, char **argv)
{
	unsigned int pair[2];

	if (argc != 4)
		return EXIT_FAILURE;

	pair[0] = strtoul(argv[2], NULL, 0);
	pair[1] = strtoul(argv[3], NULL, 0);
	if (ioctl(open(argv[1], O_RDONLY), EVIOCSKEYCODE, pair)) {
		perror(argv[1]);
		return EXIT_FAILURE;
	}
	return EXIT_SUCCESS;
}
