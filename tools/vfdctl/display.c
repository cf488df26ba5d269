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
#include "proto/font.h"
#include "sysfs.h"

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

static struct display *display_read(const char *name)
{
	struct display *display = allocate(sizeof(*display));
	const char *dir = format_text(DISPLAY_CLASS "/%s", name);

	display->name = name;
	display->dir = dir;
	display->model = sysfs_text(dir, "model");
	if (!display->model)
		return NULL;

	display->can = generation_of(vfd_model_find(display->model));
	display->width = sysfs_number(dir, "width");
	display->height = sysfs_number(dir, "height");
	display->raw_path = format_text("/dev/%s", name);
	display->fb_path = format_text("/dev/%s", sysfs_target(dir, "framebuffer") ?: "fb");
	display->tty_path = format_text("/dev/ttyVFD%s", name + strlen("vfd"));
	if (has_word(sysfs_target(dir, "device/subsystem"), "tty"))
		display->port = sysfs_target(dir, "device");
	return display;
}

/* From N, vfdN, or any path to the raw device, such as a link that udev made. */
static const char *class_name(const char *text)
{
	struct stat st;

	if (isdigit((unsigned char)*text))
		return format_text("vfd%s", text);
	if (!strchr(text, '/'))
		return text;
	if (stat(text, &st))
		die_errno("%s", text);
	if (!S_ISCHR(st.st_mode))
		die("%s is not a display; see vfdctl list", text);
	return sysfs_target("/sys/dev/char",
			    format_text("%u:%u", major(st.st_rdev), minor(st.st_rdev))) ?: text;
}

/* The one that --display names, or else all; with NULL behind them. */
struct display **displays_chosen(void)
{
	char **names = sysfs_list(DISPLAY_CLASS, "vfd*");
	struct display **displays;
	size_t count = 0;

	while (names[count])
		count++;
	displays = allocate((count + 2) * sizeof(*displays));

	if (display_option) {
		displays[0] = display_read(class_name(display_option));
		if (!displays[0])
			die("there is no display %s; see vfdctl list", display_option);
		return displays;
	}
	for (count = 0; *names; names++) {
		displays[count] = display_read(*names);
		count += !!displays[count];
	}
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
	paths[count++] = format_text("%s", display->tty_path);
	for (char **input = sysfs_list(display->dir, "input*"); *input; input++)
		event = *sysfs_list(format_text("%s/%s", display->dir, *input), "event*");
	if (event)
		paths[count++] = format_text("/dev/input/%s", event);
	if (chip)
		paths[count++] = format_text("/dev/%s", chip);
	paths[count++] = format_text("/sys/class/backlight/%s/brightness", display->name);
	return paths;
}

/*
 * Returns @text with a look-alike in place of each ASCII character that the module's
 * font lacks, and says so. Its own code would show another symbol.
 */
char *display_spell(const struct display *display, const char *text)
{
	static const char lacking[] = "^_~", nearest[] = "'--";
	const struct vfd_model *listed = vfd_model_find(display->model);
	char *spelt = format_text("%s", text);
	const struct vfd_font *font;
	struct vfd_model model;

	if (!listed)
		return spelt;
	model = *listed;
	if (display_has(display, "options", "web-mode"))
		model.features |= C5_WEB_MODE;
	font = vfd_font_at(&model, 0);

	for (size_t i = 0; lacking[i]; i++) {
		if (vfd_font_glyph(font, lacking[i]) == lacking[i] || !strchr(spelt, lacking[i]))
			continue;
		say("%s: its font has no %c, so %c takes its place", display->name, lacking[i],
		    nearest[i]);
		for (char *at = spelt; (at = strchr(at, lacking[i]));)
			*at = nearest[i];
	}
	return spelt;
}

void display_need(const struct display *display, bool has, const char *what)
{
	if (!has)
		die("%s: the %s has no %s", display->name, display->model, what);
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
