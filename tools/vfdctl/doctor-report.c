// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor --report: one file to send to the project.
 *
 * It holds nothing that names a person or a machine. So it leaves out the host's name,
 * a display's label, the cures, and every line of the kernel's log but the driver's.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>

#include "doctor.h"
#include "message.h"
#include "sysfs.h"

#define REPORT_NAME	"noritake-vfd-report"

static FILE *report;
static const char *path;

/* An earlier report may hold a bring-up's answers, so it stays. */
static void create_report(void)
{
	path = REPORT_NAME ".txt";
	for (unsigned int n = 2; !(report = fopen(path, "wx")); n++) {
		if (errno != EEXIST)
			die_errno("%s", path);
		path = format_text(REPORT_NAME "-%u.txt", n);
	}
}

static void write_versions(void)
{
	struct utsname kernel;

	uname(&kernel);
	fprintf(report, "[versions]\nvfdctl: %s\ndriver: %s\nkernel: %s %s\nboard: %s\n",
		VFD_VERSION, sysfs_text("/sys/module/noritake_vfd", "version") ?: "unknown",
		kernel.release, kernel.machine, sysfs_text(DEVICE_TREE, "model") ?: "unknown");
}

static void write_files(const char *dir)
{
	for (char **name = sysfs_list(dir, "*"); *name; name++) {
		struct stat st;
		char *text;

		if (has_word("label uevent dev", *name) ||
		    lstat(format_text("%s/%s", dir, *name), &st) || !S_ISREG(st.st_mode))
			continue;
		text = sysfs_text(dir, *name);
		if (text)
			fprintf(report, "%s: %s\n", *name, text);
	}
}

static void write_display(const struct display *display)
{
	fprintf(report, "\n[%s]\n", display->name);
	write_files(display->dir);
	write_files(format_text("%s/statistics", display->dir));
	fprintf(report, "brightness: %lld\n", sysfs_number(display->dir, "backlight/brightness"));
}

static void write_log(void)
{
	char *log = kernel_log(), *line;

	fputs("\n[log]\n", report);
	if (!log)
		fputs("not readable: run vfdctl with sudo to include it\n", report);
	while ((line = strsep(&log, "\n")))
		if (strstr(line, "noritake-vfd") || strstr(line, "vfd vfd"))
			fprintf(report, "%s\n", line);
}

void report_begin(void)
{
	create_report();
	write_versions();
	fputs("\n[findings]\n", report);
}

/* Adds a finding, if a report has been begun. It is flushed, as a bring-up may be cut short. */
void report_finding(const char *line)
{
	if (!report)
		return;
	fprintf(report, "%s\n", line);
	fflush(report);
}

/* The counters and the log come last, so that they cover a bring-up. */
void report_end(struct display **displays)
{
	for (; *displays; displays++)
		write_display(*displays);
	write_log();
	if (ferror(report) || fclose(report))
		die_errno("%s", path);
	printf("\nWrote %s. Please send it to the project, with the module's label.\n", path);
}
