// SPDX-License-Identifier: GPL-2.0
/*
 * Writes the changed boot files. A Pi without a whole config.txt does not boot, so every
 * backup and every new file is on the card before the first takes its place by a rename.
 */

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "message.h"
#include "setup/setup.h"

/**
 * struct job - one file to be replaced
 * @next: the next one
 * @file: its old and new text
 * @path: where it is, behind any link
 * @backup: the copy of the old text, once that exists
 * @draft: the file with the new text, likewise
 */
struct job {
	struct job *next;
	const struct boot_file *file;
	char *path;
	char *backup;
	char *draft;
};

/* Takes away what was written for @jobs, and ends the program with errno's message. */
static noreturn void give_up(struct job *jobs, const char *path, bool changed)
{
	int error = errno;

	for (; jobs; jobs = jobs->next) {
		if (jobs->backup)
			unlink(jobs->backup);
		if (jobs->draft)
			unlink(jobs->draft);
	}
	die("cannot write %s: %s; %s%s", path, strerror(error),
	    changed ? "only the files above were changed" : "nothing was changed",
	    error == EACCES && geteuid() ? "; run this with sudo" : "");
}

/* Makes a file beside the job's, named with @suffix and if need be a number, and sets @name. */
static bool write_beside(const struct job *job, const char *suffix, const char *text, char **name)
{
	struct stat st;
	FILE *file = NULL;
	bool written;

	if (stat(job->path, &st))
		return false;
	for (unsigned int n = 0; !file; n++) {
		char *path = format_text("%s%s%.0u", job->path, suffix, n);

		file = fopen(path, "wxe");
		if (file)
			*name = path;
		else if (errno != EEXIST)
			return false;
	}

	/* FAT has neither owners nor modes, and refuses both. */
	if (!fchown(fileno(file), st.st_uid, st.st_gid) || errno == EPERM)
		fchmod(fileno(file), st.st_mode & ALLPERMS);
	written = fputs(text, file) != EOF && !fflush(file) && !fsync(fileno(file));
	return !fclose(file) && written;
}

static void sync_folder(const char *path)
{
	int fd = open(dirname(format_text("%s", path)), O_RDONLY | O_CLOEXEC);

	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
}

static struct job *jobs_of(const struct card *card, const struct boot_file *first)
{
	struct job *jobs = NULL;

	for (const struct boot_file *file = card->files; file; file = file->next) {
		struct job **link = jobs && jobs->file == first ? &jobs->next : &jobs, *job;

		if (file->text == file->original)
			continue;
		job = allocate(sizeof(*job));
		*job = (struct job){ *link, file, realpath(file->path, NULL) };
		if (!job->path)
			give_up(NULL, file->path, false);
		*link = job;
	}
	return jobs;
}

/* @first is the file that is safe to have changed alone, should the power fail in between. */
void save_changes(const struct card *card, const struct boot_file *first)
{
	struct job *jobs = jobs_of(card, first);
	sigset_t all, usual;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	for (struct job *job = jobs; job; job = job->next) {
		if (!write_beside(job, ".bak", job->file->original, &job->backup) ||
		    !write_beside(job, ".new", job->file->text, &job->draft))
			give_up(jobs, job->path, false);
		sync_folder(job->path);
	}

	for (struct job *job = jobs; job; job = job->next) {
		if (rename(job->draft, job->path))
			give_up(job, job->path, job != jobs);
		sync_folder(job->path);
		printf("Changed %s; the old one is %s.\n", job->path, basename(job->backup));
	}
	sigprocmask(SIG_SETMASK, &usual, NULL);
}
