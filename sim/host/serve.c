// SPDX-License-Identifier: GPL-2.0
/* A module behind a unix socket or a pty. */
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "host.h"

static u64 clock_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return (u64)t.tv_sec * NSEC_PER_SEC + t.tv_nsec;
}

/* Returns a descriptor that becomes readable when the program is told to end. */
static int catch_signals(void)
{
	sigset_t set;
	int fd;

	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&set);
	sigaddset(&set, SIGINT);
	sigaddset(&set, SIGTERM);
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, 0);
	if (fd < 0)
		err(STATUS_ERROR, "signalfd");
	return fd;
}

/* False if told to end. Bytes that have already arrived come first. */
static bool wait_readable(int fd, int signals)
{
	struct pollfd fds[] = {
		{ .fd = fd, .events = POLLIN }, { .fd = signals, .events = POLLIN },
	};

	while (poll(fds, ARRAY_SIZE(fds), -1) < 0)
		if (errno != EINTR)
			err(STATUS_ERROR, "poll");
	return fds[0].revents;
}

static u64 serve(struct session *session, int fd, int signals)
{
	u64 start = clock_ns();
	u8 bytes[4096];

	fcntl(fd, F_SETFL, O_NONBLOCK);
	while (wait_readable(fd, signals)) {
		ssize_t len = read(fd, bytes, sizeof(bytes));

		if (len > 0)
			session_feed(session, clock_ns() - start, bytes, len, fd);
		else if (!len || errno != EAGAIN)
			break;
	}
	close(fd);
	return clock_ns() - start;
}

u64 serve_socket(struct session *session, const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int signals = catch_signals(), listener = socket(AF_UNIX, SOCK_STREAM, 0), peer, failed;

	/* The socket gets its real name only once it listens. */
	if (snprintf(address.sun_path, sizeof(address.sun_path), "%s~", path) >=
	    (int)sizeof(address.sun_path))
		errx(STATUS_ERROR, "%s: too long for a socket's name", path);
	if (listener < 0 || bind(listener, (struct sockaddr *)&address, sizeof(address)))
		err(STATUS_ERROR, "%s", address.sun_path);
	failed = listen(listener, 1) || link(address.sun_path, path);
	if (failed)
		warn("%s", path);
	unlink(address.sun_path);
	if (failed)
		exit(STATUS_ERROR);

	peer = wait_readable(listener, signals) ? accept(listener, NULL, NULL) : -1;
	unlink(path);
	close(listener);
	return peer < 0 ? 0 : serve(session, peer, signals);
}

u64 serve_pty(struct session *session, const char *link)
{
	int signals = catch_signals(), fd = posix_openpt(O_RDWR | O_NOCTTY);
	struct termios mode;
	u64 end;

	if (fd < 0 || grantpt(fd) || unlockpt(fd) || tcgetattr(fd, &mode))
		err(STATUS_ERROR, "opening a pty");
	cfmakeraw(&mode);
	if (tcsetattr(fd, TCSANOW, &mode) || symlink(ptsname(fd), link))
		err(STATUS_ERROR, "%s", link);

	end = serve(session, fd, signals);
	unlink(link);
	return end;
}
