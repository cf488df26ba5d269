// SPDX-License-Identifier: GPL-2.0
/* Native commands, through /dev/vfdN. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "message.h"
#include "raw.h"

#define REPLY_MS		2000

#define GU3000_SEND_STATUS	VFD_BYTES(GU3000_SETUP_GROUP, 0x40)
#define GU3000_WIDTH		0x40

static void raw_sync(const struct raw *raw)
{
	if (fsync(raw->fd))
		display_die(raw->display);
}

/*
 * The first opener inherits any unfinished command that a script left behind,
 * and would complete it with the wrong bytes. So a decoy takes it and gives it back.
 * A broken link is reported here, or commands would run when it mends.
 */
struct raw raw_open(const struct display *display)
{
	int decoy = display_open(display->raw_path, O_WRONLY);
	struct raw raw = { display, display_open(display->raw_path, O_RDWR | O_NONBLOCK), -1 };

	close(decoy);
	raw_sync(&raw);
	return raw;
}

struct raw raw_open_eeprom(const struct display *display)
{
	char *path = format_text("%s/eeprom_writable", display->dir);
	struct raw raw;

	if (geteuid())
		die("%s: writing the EEPROM needs root: use sudo", display->name);

	raw = raw_open(display);
	raw.switch_fd = display_open(path, O_RDWR);
	return raw;
}

/*
 * The driver looks at eeprom_writable as it accepts bytes, not as it sends them.
 * So it is set for one write() that cannot block, with every signal held back.
 * The lock keeps a second vfdctl from taking this one's 1 for the value to restore.
 */
static ssize_t write_permitted(const struct raw *raw, const u8 *data, size_t len)
{
	ssize_t written = -1;
	sigset_t all, before;
	char setting;
	int error;

	if (flock(raw->switch_fd, LOCK_EX) || pread(raw->switch_fd, &setting, 1, 0) != 1)
		return -1;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (pwrite(raw->switch_fd, "1", 1, 0) == 1)
		written = write(raw->fd, data, len);
	error = errno;
	if (pwrite(raw->switch_fd, &setting, 1, 0) != 1)
		die_errno("%s: cannot set eeprom_writable", raw->display->name);
	flock(raw->switch_fd, LOCK_UN);
	sigprocmask(SIG_SETMASK, &before, NULL);

	errno = error;
	return written;
}

/* Another writer may have left a K6 module in binary mode; only 60h shows the difference. */
static struct bytes escape(enum family family, const u8 *data, size_t len)
{
	struct bytes wire = { 0 };

	if (family == FAMILY_K6 && memchr(data, VFD_HEX_PREFIX, len))
		bytes_add(&wire, K6_ESC, K6_HEX_MODE);

	for (size_t i = 0; i < len; i++) {
		if (data[i] == VFD_HEX_PREFIX && (family == FAMILY_K6 || family == FAMILY_SIGN))
			bytes_add(&wire, VFD_HEX_PREFIX);
		bytes_add(&wire, data[i]);
	}
	return wire;
}

void raw_write(const struct raw *raw, const u8 *data, size_t len)
{
	struct bytes wire = escape(raw->display->can->family, data, len);
	struct pollfd room = { raw->fd, POLLOUT };

	for (size_t done = 0; done < wire.len;) {
		ssize_t written = raw->switch_fd < 0 ?
				  write(raw->fd, wire.data + done, wire.len - done) :
				  write_permitted(raw, wire.data + done, wire.len - done);

		if (written >= 0)
			done += written;
		else if (errno == EAGAIN)
			poll(&room, 1, -1);
		else if (errno != EINTR)
			display_die(raw->display);
	}
	free(wire.data);
	raw_sync(raw);
}

/* Drops the replies that an earlier writer left unread. Returns whether @command then went out. */
static bool send_request(const struct raw *raw, const u8 *command, size_t len)
{
	u8 unread[16];

	while (read(raw->fd, unread, sizeof(unread)) > 0)
		;
	return write(raw->fd, command, len) >= 0 && !fsync(raw->fd);
}

static ssize_t read_reply(const struct raw *raw, u8 *reply, size_t size)
{
	struct pollfd news = { raw->fd, POLLIN };

	poll(&news, 1, REPLY_MS);
	return read(raw->fd, reply, size);
}

/* Sends a K6 request, and returns its reply without the prefix, or -1. */
int raw_ask(const struct raw *raw, u8 request)
{
	u8 command[] = { K6_ESC, request }, reply[16];
	ssize_t len;

	if (!send_request(raw, command, sizeof(command)))
		return -1;

	len = read_reply(raw, reply, sizeof(reply));
	return len > 0 ? reply[len - 1] : -1;
}

/* Asks a GU-3000 for its width. No sheet says how that is coded, so only the header counts. */
bool raw_gu3000_answers(const struct raw *raw)
{
	u8 command[] = { GU3000_SEND_STATUS, GU3000_WIDTH }, reply[GU3000_REPLY_HEADER + 3];
	ssize_t len;

	if (!send_request(raw, command, sizeof(command)))
		return false;

	for (size_t got = 0; got < sizeof(reply); got += len) {
		len = read_reply(raw, reply + got, sizeof(reply) - got);
		if (len <= 0)
			return false;
	}
	return !memcmp(reply, command + 1, GU3000_REPLY_HEADER);
}

/* A sign ignores every other command while a macro or loop runs. */
void raw_stop_sign(const struct raw *raw)
{
	if (raw->display->can->family == FAMILY_SIGN)
		raw_send(raw, C5_STOP);
}
