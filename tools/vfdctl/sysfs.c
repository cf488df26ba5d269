// SPDX-License-Identifier: GPL-2.0
/* The small files of /sys and /proc. */

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <unistd.h>

#include "sysfs.h"

#define SYSLOG_READ_ALL		3
#define SYSLOG_SIZE_BUFFER	10

#define TEXT_MAX	4096

/* Without its last newline. */
char *sysfs_text(const char *dir, const char *name)
{
	char *path = format_text("%s/%s", dir, name), text[TEXT_MAX];
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	free(path);
	if (fd < 0)
		return NULL;
	len = read(fd, text, sizeof(text));
	close(fd);
	if (len < 0)
		return NULL;

	if (len && text[len - 1] == '\n')
		len--;
	return format_text("%.*s", (int)len, text);
}

long long sysfs_number(const char *dir, const char *name)
{
	char *text = sysfs_text(dir, name);
	long long value = text && *text ? strtoll(text, NULL, 10) : -1;

	free(text);
	return value;
}

/* The last part of the path that a link leads to. */
char *sysfs_target(const char *dir, const char *name)
{
	char *path = realpath(format_text("%s/%s", dir, name), NULL);

	return path ? strrchr(path, '/') + 1 : NULL;
}

/* The matching names in @dir, with vfd2 before vfd10, and NULL behind them. */
char **sysfs_list(const char *dir, const char *pattern)
{
	struct dirent **entries;
	int count = scandir(dir, &entries, NULL, versionsort), found = 0;
	char **names = allocate((count > 0 ? count + 1 : 1) * sizeof(*names));

	for (int i = 0; i < count; i++)
		if (!fnmatch(pattern, entries[i]->d_name, FNM_PERIOD))
			names[found++] = entries[i]->d_name;
	return names;
}

char *kernel_log(void)
{
	int size = klogctl(SYSLOG_SIZE_BUFFER, NULL, 0);
	char *log;

	if (size <= 0)
		return NULL;
	log = allocate(size + 1);
	return klogctl(SYSLOG_READ_ALL, log, size) < 0 ? NULL : log;
}
