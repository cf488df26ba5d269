// SPDX-License-Identifier: GPL-2.0
/*
 * replay-attach PORT: makes the calls of release 1.0.0's vfdctl attach, with the request on
 * standard input, and detaches at SIGTERM. It must not use today's header.
 */
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>

#define DISCIPLINE	29
#define ATTACH		0xc13076e0
#define DETACH		0x76e1
#define REQUEST_SIZE	304
#define ERROR_OFFSET	144

int main(int argc, char **argv)
{
	static char request[REQUEST_SIZE];
	int discipline = DISCIPLINE, fd, number;
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	if (argc != 2 || !fread(request, 1, sizeof(request), stdin))
		errx(2, "usage: replay-attach PORT <REQUEST");
	fd = open(argv[1], O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (fd < 0 || ioctl(fd, TIOCSETD, &discipline))
		err(1, "%s", argv[1]);
	if (ioctl(fd, ATTACH, request))
		err(1, "attaching: %s", request + ERROR_OFFSET);

	sigwait(&signals, &number);
	if (ioctl(fd, DETACH))
		err(1, "detaching");
	return 0;
}
