// SPDX-License-Identifier: GPL-2.0
/* Finds displays, and reads what the driver says about them. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "message.h"
#include "sysfs.h"

#define BACKLIGHT_CLASS	"/sys/class/backlight"
#define DEVICES_MAX	8

const char *display_option;

const char *display_text(const struct display *display, const char *name)
{
	return sysfs_text(display->dir, name) ?: "";
}

/* Whether the sysfs file @list names @word. */
bool display_has(const struct display *display, const char *list, const char *word)
{
	return has_word(display_text(display, list), word);
}

bool display_is_on_uart(const struct display *display)
{
	return display->port || display_has(display, "bus", "uart");
}

/* Whether it is a GU-3000 in Graphic DMA mode, which takes only pictures and a brightness. */
bool display_is_in_dma_mode(const struct display *display)
{
	return display_has(display, "options", "graphic-dma");
}

/* Adjusts a model to the display's size, and to the modes that change its commands or fonts. */
static const struct vfd_model *model_as_set(const struct display *display,
					    const struct vfd_model *listed)
{
	struct vfd_model *model = memcpy(allocate(sizeof(*model)), listed, sizeof(*model));
	u32 flags = 0;

	model->width = display->width;
	model->height = display->height;
	if (display_has(display, "options", "web-mode"))
		flags |= VFD_SET_WEB_MODE;
	if (display_is_in_dma_mode(display))
		flags |= VFD_SET_GRAPHIC_DMA;
	if (model->family->configure)
		model->family->configure(model, flags);
	return model;
}

static struct display *display_read(const char *name)
{
	struct display *display = allocate(sizeof(*display));
	const char *dir = format_text(DISPLAY_CLASS "/%s", name);
	const struct vfd_model *listed;

	display->name = name;
	display->dir = dir;
	display->model_name = sysfs_text(dir, "model");
	if (!display->model_name)
		return NULL;

	display->width = sysfs_number(dir, "width");
	display->height = sysfs_number(dir, "height");
	listed = model_named(display->model_name, NULL);
	display->model = listed ? model_as_set(display, listed) : NULL;
	display->can = generation_of(listed);
	display->raw_path = format_text("/dev/%s", name);
	display->fb_path = format_text("/dev/%s", sysfs_target(dir, "framebuffer") ?: "fb");
	if (!display_is_in_dma_mode(display))
		display->tty_path = format_text("/dev/ttyVFD%s", name + strlen("vfd"));
	if (has_word(sysfs_target(dir, "device/subsystem"), "tty"))
		display->port = sysfs_target(dir, "device");
	return display;
}

/* Every display, with NULL behind them. */
static struct display **displays_read(void)
{
	char **names = sysfs_list(DISPLAY_CLASS, "vfd*");
	struct display **displays;
	size_t count = 0;

	while (names[count])
		count++;
	displays = allocate((count + 1) * sizeof(*displays));

	for (count = 0; *names; names++) {
		displays[count] = display_read(*names);
		count += !!displays[count];
	}
	return displays;
}

/* The kernel's name for the device at @path, such as fb1; or "" if it is none. */
static const char *device_name(const char *path)
{
	struct stat st;

	if (stat(path, &st))
		die_errno("%s", path);
	if (!S_ISCHR(st.st_mode))
		return "";
	return sysfs_target("/sys/dev/char",
			    format_text("%u:%u", major(st.st_rdev), minor(st.st_rdev))) ?: "";
}

/* Its serial port counts as one of its devices. */
static bool has_device(const struct display *display, const char *name)
{
	for (char **path = display_devices(display); *path; path++)
		if (!strncmp(*path, "/dev/", strlen("/dev/")) && !strcmp(basename(*path), name))
			return true;
	return display->port && !strcmp(display->port, name);
}

/* Whether @path leads to @dir or into it. */
static bool leads_into(const char *path, const char *dir)
{
	char *real_path = realpath(path, NULL), *real_dir = realpath(dir, NULL);

	return real_path && real_dir &&
	       !strncmp(format_text("%s/", real_path), format_text("%s/", real_dir),
			strlen(real_dir) + 1);
}

/* @text is its number, the name of one of its devices, or any path to one in /dev or /sys. */
static bool answers_to(const struct display *display, const char *text)
{
	if (!strchr(text, '/'))
		return has_device(display, isdigit((u8)*text) ? format_text("vfd%s", text) : text);

	return has_device(display, device_name(text)) || leads_into(text, display->dir) ||
	       leads_into(text, format_text("%s/framebuffer", display->dir)) ||
	       leads_into(text, format_text(BACKLIGHT_CLASS "/%s", display->name));
}

/* The one that --display names, or else all; with NULL behind them. */
struct display **displays_chosen(void)
{
	struct display **displays = displays_read();
	size_t count = 0;

	if (!display_option)
		return displays;

	for (struct display **display = displays; *display; display++)
		if (answers_to(*display, display_option))
			displays[count++] = *display;
	displays[count] = NULL;

	if (!count)
		die("there is no display %s; see vfdctl list", display_option);
	if (count > 1)
		die_usage("several displays share %s: choose one; see vfdctl list", display_option);
	return displays;
}

/* It does not guess among several, since some commands are for good. */
struct display *display_chosen(void)
{
	struct display **displays = displays_chosen();

	if (!displays[0])
		die("there is no display; vfdctl doctor looks for the cause");
	if (displays[1])
		die_usage("there are several displays: choose one with -d; see vfdctl list");
	return displays[0];
}

/* The paths through which programs use it, with NULL behind them. */
char **display_devices(const struct display *display)
{
	char **paths = allocate((DEVICES_MAX + 1) * sizeof(*paths));
	char *chip = *sysfs_list(display->dir, "gpiochip*"), *event = NULL;
	size_t count = 0;

	paths[count++] = format_text("%s", display->raw_path);
	paths[count++] = format_text("%s", display->fb_path);
	if (display->tty_path)
		paths[count++] = format_text("%s", display->tty_path);
	for (char **input = sysfs_list(display->dir, "input*"); *input; input++)
		event = *sysfs_list(format_text("%s/%s", display->dir, *input), "event*");
	if (event)
		paths[count++] = format_text("/dev/input/%s", event);
	if (chip)
		paths[count++] = format_text("/dev/%s", chip);
	paths[count++] = format_text(BACKLIGHT_CLASS "/%s/brightness", display->name);
	return paths;
}

void display_need(const struct display *display, bool has, const char *what)
{
	if (!has)
		die("%s: the %s has no %s", display->name, display->model_name, what);
}

int display_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		die("%s: permission denied: join the group video, or use sudo", path);
	if (fd < 0)
		die_errno("%s", path);
	return fd;
}

/* After a failed call on one of its devices. */
void display_die(const struct display *display)
{
	int error = errno;
	const char *state = sysfs_text(display->dir, "state");

	if (!state)
		die("%s is gone", display->name);
	if (strcmp(state, "ready") && strcmp(state, "starting"))
		die("%s: its state is %s; vfdctl doctor names the cure", display->name, state);
	die("%s: %s; the kernel's log may say why", display->name, strerror(error));
}
