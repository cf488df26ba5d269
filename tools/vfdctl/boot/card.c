// SPDX-License-Identifier: GPL-2.0
/* The files of a boot partition. Each is read once, so that changes can be tried in memory. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "boot/card.h"

#define FILE_MAX	(1024 * 1024)

void card_open(struct card *card, const char *dir, const struct board *board)
{
	*card = (struct card){ dir, board ?: &any_board, !dir };
	if (dir)
		return;

	card->dir = access("/boot/firmware/config.txt", F_OK) ? "/boot" : "/boot/firmware";
	card->board = board ?: board_running();
}

static int read_all(int fd, char **data, size_t *len)
{
	struct stat st;
	ssize_t got = 0;

	if (fstat(fd, &st))
		return -errno;
	if (!S_ISREG(st.st_mode))
		return S_ISDIR(st.st_mode) ? -EISDIR : -EINVAL;
	if (st.st_size > FILE_MAX)
		return -EFBIG;

	*data = allocate(st.st_size + 1);
	for (*len = 0; (got = read(fd, *data + *len, st.st_size - *len)) > 0;)
		*len += got;
	return got ? -errno : 0;
}

/* Returns a small file's bytes with a zero behind them, or NULL with errno set. */
char *card_read(const char *path, size_t *len)
{
	int error, fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *data = NULL;

	if (fd < 0)
		return NULL;
	error = read_all(fd, &data, len);
	close(fd);
	errno = -error;
	return error ? NULL : data;
}

static const char *text_flaw(const char *text, size_t len)
{
	if (starts_with(text, "\xff\xfe") || starts_with(text, "\xfe\xff"))
		return "it is in UTF-16, which the firmware cannot read; save it as plain ASCII";
	if (strlen(text) != len)
		return "it holds NUL bytes, as UTF-16 does; save it as plain ASCII";
	if (!strchr(text, '\n') && strchr(text, '\r') && strchr(text, '\r')[1])
		return "its lines end in a carriage return alone; save it with Unix line ends";
	return NULL;
}

/* A file that is missing has neither text nor flaw. */
struct boot_file *card_file(struct card *card, const char *name)
{
	struct boot_file **link, *file;
	size_t len;
	char *text;

	name += strspn(name, "/");
	for (link = &card->files; *link; link = &(*link)->next)
		if (!strcmp((*link)->name, name))
			return *link;

	file = allocate(sizeof(*file));
	file->name = name;
	file->path = format_text("%s/%s", card->dir, name);
	*link = file;

	text = card_read(file->path, &len);
	if (text)
		file->flaw = text_flaw(text, len);
	else if (errno != ENOENT && errno != ENOTDIR)
		file->flaw = format_text("it cannot be read: %s", strerror(errno));
	file->original = file->flaw ? NULL : text;
	file->text = file->original;
	return file;
}

/* Returns the paths that go on from @prefix as @pattern does, with NULL behind them. */
char **card_glob(const struct card *card, const char *prefix, const char *pattern)
{
	char *literal = format_text("%s/%s", card->dir, prefix);
	char *escaped = allocate(2 * strlen(literal) + 1), *at = escaped;
	glob_t found;

	for (; *literal; literal++) {
		if (strchr("\\*?[", *literal))
			*at++ = '\\';
		*at++ = *literal;
	}
	if (glob(format_text("%s%s", escaped, pattern), 0, NULL, &found))
		return allocate(sizeof(char *));
	return found.gl_pathv;
}

static bool lists_driver(const char *release, const char *list)
{
	FILE *file = fopen(format_text("/lib/modules/%s/%s", release, list), "r");
	char *line = NULL;
	bool found = false;
	size_t size;

	if (!file)
		return false;
	while (!found && getline(&line, &size, file) > 0)
		found = strstr(line, "/noritake-vfd.ko");
	fclose(file);
	return found;
}

/* Whether this machine has the driver for that kernel. */
bool driver_is_installed(const char *release)
{
	return lists_driver(release, "modules.dep") || lists_driver(release, "modules.builtin");
}
