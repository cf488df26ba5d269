// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl console: gives the kernel's console to the monitor that a display is in the way of.
 *
 * fbcon by itself takes only fb0, and a driver can neither choose its number nor send
 * fbcon elsewhere. Only an ioctl does that, so udev runs this for each new framebuffer.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "message.h"
#include "sysfs.h"

#define DRIVER_ID	"noritake-vfd"
#define NO_FRAMEBUFFER	((u32)-1)

/**
 * struct monitor - the first framebuffer that is no display
 * @path: /dev/fbN
 * @number: N
 * @fd: the open device
 */
struct monitor {
	const char *path;
	u32 number;
	int fd;
};

/* Returns a bit for the framebuffer of each display that has not asked for the console. */
static u32 find_unwilling(void)
{
	u32 mask = 0, number;

	for (struct display **display = displays_chosen(); *display; display++)
		if (!display_has(*display, "options", "console") &&
		    sscanf((*display)->fb_path, "/dev/fb%u", &number) == 1)
			mask |= 1U << number;
	return mask;
}

/* Returns whether the kernel's command line has fbcon=map, and so says where the console goes. */
static bool is_mapped_at_boot(void)
{
	char *line = sysfs_text("/proc", "cmdline");

	for (char *word; (word = strsep(&line, " "));)
		if (!strncmp(word, "fbcon=", strlen("fbcon=")) && strstr(word, "map:"))
			return true;
	return false;
}

/*
 * Opens the monitor, and returns whether there is one. It asks each device for its name,
 * because open() waits for a framebuffer that is still being registered and sysfs does not.
 */
static bool monitor_open(struct monitor *monitor)
{
	for (char **name = sysfs_list("/sys/class/graphics", "fb[0-9]*"); *name; name++) {
		struct fb_fix_screeninfo fix;

		monitor->path = format_text("/dev/%s", *name);
		monitor->number = atoi(*name + strlen("fb"));
		monitor->fd = open(monitor->path, O_RDONLY | O_CLOEXEC);
		if (monitor->fd < 0 && (errno == ENOENT || errno == ENODEV))
			continue;
		if (monitor->fd < 0)
			monitor->fd = display_open(monitor->path, O_RDONLY);

		if (!ioctl(monitor->fd, FBIOGET_FSCREENINFO, &fix) &&
		    strncmp(fix.id, DRIVER_ID, sizeof(fix.id)))
			return true;
		close(monitor->fd);
	}
	return false;
}

/* Returns the number of the framebuffer that has a virtual terminal, or NO_FRAMEBUFFER. */
static u32 framebuffer_of(const struct monitor *monitor, u32 terminal)
{
	struct fb_con2fbmap map = { .console = terminal };

	if (ioctl(monitor->fd, FBIOGET_CON2FBMAP, &map))
		die_errno("%s: cannot find tty%u, as on a kernel without fbcon", monitor->path,
			  terminal);
	return map.framebuffer;
}

static void move_terminal(const struct monitor *monitor, u32 terminal)
{
	struct fb_con2fbmap map = { .console = terminal, .framebuffer = monitor->number };

	if (ioctl(monitor->fd, FBIOPUT_CON2FBMAP, &map))
		die_errno("%s: cannot move tty%u there", monitor->path, terminal);
}

/* Moves the terminals that the displays in @unwilling keep from the monitor. Returns if any. */
static bool move_console(const struct monitor *monitor, u32 unwilling)
{
	bool started = false, moved = false;

	for (u32 terminal = 1; terminal <= MAX_NR_CONSOLES; terminal++) {
		u32 number = framebuffer_of(monitor, terminal);

		if (number == NO_FRAMEBUFFER)
			continue;
		started = true;
		if (unwilling >> number & 1) {
			move_terminal(monitor, terminal);
			moved = true;
		}
	}
	if (started || !(unwilling & 1))
		return moved;

	/* fb0 turned fbcon away. Moving one terminal starts it, and it then takes the rest. */
	move_terminal(monitor, 1);
	return true;
}

static int run(char **operands)
{
	struct monitor monitor;

	if (is_mapped_at_boot())
		puts("fbcon=map on the kernel's command line says where the console goes");
	else if (!monitor_open(&monitor))
		puts("there is no monitor");
	else if (move_console(&monitor, find_unwilling()))
		printf("the console is now on %s\n", monitor.path);
	else
		puts("no display keeps the console from the monitor unasked");
	return EXIT_SUCCESS;
}

const struct command console_command = {
	.name = "console",
	.operands = "",
	.summary = "Give the kernel's console to the monitor, if a display is in the way",
	.details = "The udev rules run this whenever a framebuffer appears.\n",
	.options = (const struct option_row[]){ { } },
	.run = run,
};
