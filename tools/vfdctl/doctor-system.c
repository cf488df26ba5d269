// SPDX-License-Identifier: GPL-2.0
/* What vfdctl doctor checks once: the driver, the device tree and the boot files. */

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "boot/card.h"
#include "doctor.h"
#include "sysfs.h"

#define VENDOR			"noritake,"
#define BOOT_CHECKER		"noritake-vfd-check"
#define BOOT_NOTE		"note: "

#define TREE_DEPTH		16
#define LOG_LINES		4

static unsigned int nodes;

static bool check_driver(void)
{
	struct utsname kernel;

	if (!access(DISPLAY_CLASS, F_OK)) {
		finding(GOOD, NULL, "the driver is loaded");
		return true;
	}

	uname(&kernel);
	if (driver_is_installed(kernel.release))
		finding(FAULT, "sudo modprobe noritake-vfd; a working overlay does that itself",
			"the driver is not loaded");
	else
		finding(FAULT, "install this kernel's headers, then sudo dkms autoinstall",
			"the driver is not installed for Linux %s", kernel.release);
	return false;
}

static bool is_enabled(const char *node)
{
	const char *status = sysfs_text(node, "status");

	return !status || has_word("okay ok", status);
}

static bool is_bound(const char *node)
{
	for (char **name = sysfs_list(DISPLAY_CLASS, "vfd*"); *name; name++) {
		char *path = realpath(format_text(DISPLAY_CLASS "/%s/device/of_node", *name), NULL);

		if (path && !strcmp(path, node))
			return true;
	}
	return false;
}

/* The driver's last errors, if this user may read the log. */
static void quote_log(void)
{
	char *log = kernel_log(), *line, *last[LOG_LINES];
	int count = 0;

	while ((line = strsep(&log, "\n")))
		if (!strncmp(line, "<3>", strlen("<3>")) && strstr(line, "noritake") &&
		    !strstr(line, "probe with driver"))
			last[count++ % LOG_LINES] = strstr(line, "noritake");
	for (int i = count - MIN(count, LOG_LINES); i < count; i++)
		printf("      log: %s\n", last[i % LOG_LINES]);
}

static void check_node(const char *node, const char *model)
{
	const char *name = node + strlen(DEVICE_TREE);

	nodes++;
	if (is_bound(node)) {
		finding(GOOD, NULL, "the device tree has a %s at %s", model, name);
	} else if (!strcmp(model, "no-model")) {
		finding(FAULT, "name it in config.txt: sudo vfdctl setup --write",
			"the overlay at %s has no model, or an unknown one", name);
	} else if (!is_enabled(format_text("%s/..", node))) {
		finding(FAULT, "turn that port on, with its own overlay ahead of this one",
			"the port of the %s at %s is disabled", model, name);
	} else {
		finding(FAULT, "change what the kernel's log names: sudo dmesg | grep noritake",
			"the driver has not taken the %s at %s", model, name);
		quote_log();
	}
}

static int visit(const char *path, const struct stat *st, int type, struct FTW *place)
{
	const char *compatible = type == FTW_D ? sysfs_text(path, "compatible") : NULL;

	if (compatible && !strncmp(compatible, VENDOR, strlen(VENDOR)) && is_enabled(path))
		check_node(path, sysfs_text(path, VENDOR "part-number") ?:
				 compatible + strlen(VENDOR));
	return 0;
}

/* It prints a problem a line, and there is none of it where there is no Raspberry Pi. */
static void check_boot_files(void)
{
	char *line = NULL;
	FILE *checker;
	size_t size;

	if (access("/boot/firmware/config.txt", F_OK) && access("/boot/config.txt", F_OK))
		return;
	checker = popen("command -v " BOOT_CHECKER " >/dev/null || exit 0; "
			"found=$(" BOOT_CHECKER " 2>&1) || printf '%s\\n' \"$found\"", "r");
	if (!checker)
		return;
	while (getline(&line, &size, checker) > 0) {
		line[strcspn(line, "\n")] = '\0';
		if (starts_with(line, BOOT_NOTE))
			finding(NOTE, NULL, "%s", line + strlen(BOOT_NOTE));
		else if (*line == ' ')
			printf("      %s\n", line);
		else
			finding(FAULT, NULL, "%s", line);
	}
	pclose(checker);
}

void examine_system(void)
{
	bool loaded = check_driver(), displays = *sysfs_list(DISPLAY_CLASS, "vfd*");

	if (loaded)
		nftw(DEVICE_TREE, visit, TREE_DEPTH, FTW_PHYS);

	if (loaded && !nodes && !displays)
		finding(FAULT, "run sudo vfdctl setup --write and reboot, or use vfdctl attach",
			"no overlay describes a display, and none is attached");

	/* Someone who has only attached displays needs no overlay. */
	if (nodes || !displays)
		check_boot_files();
}
