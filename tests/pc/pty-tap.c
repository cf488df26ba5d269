// SPDX-License-Identifier: GPL-2.0
/*
 * pty-tap LINK: makes a pty whose slave is LINK, and copies what is written there to
 * standard output, until the slave is closed.
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY);
	char bytes[256];
	ssize_t len;

	if (argc != 2)
		errx(2, "usage: pty-tap LINK");
	if (master < 0 || unlockpt(master) || symlink(ptsname(master), argv[1]))
		err(EXIT_FAILURE, "%s", argv[1]);

	while ((len = read(master, bytes, sizeof(bytes))) > 0)
		fwrite(bytes, 1, len, stdout);
	if (len && errno != EIO)
		err(EXIT_FAILURE, "reading the pty");
	if (ferror(stdout) || fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	return EXIT_SUCCESS;
}
