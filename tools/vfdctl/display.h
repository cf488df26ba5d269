/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_DISPLAY_H
#define VFDCTL_DISPLAY_H

#include <stdnoreturn.h>

#include "model.h"

#define DISPLAY_CLASS	"/sys/class/vfd"

/**
 * struct display - a display that the driver has
 * @name: vfdN
 * @dir: its folder in sysfs
 * @model_name: such as gu128x64d-k610a8
 * @model: that model, with this display's size and mode; NULL if only a newer driver knows it
 * @can: what that model can do
 * @width: of the glass, in dots, however the picture is rotated
 * @height: likewise
 * @raw_path: /dev/vfdN
 * @fb_path: /dev/fbM
 * @tty_path: /dev/ttyVFDN, or NULL if it has no terminal
 * @port: the tty that it is attached to, or NULL if a device tree describes it
 */
struct display {
	const char *name;
	const char *dir;
	const char *model_name;
	const struct vfd_model *model;
	const struct generation *can;
	unsigned int width;
	unsigned int height;
	const char *raw_path;
	const char *fb_path;
	const char *tty_path;
	const char *port;
};

/* The row of a command's options that display_chosen() obeys. */
extern const char *display_option;
#define DISPLAY_OPTION \
	{ "display", "NAME", "which display: vfd0, or any device", &display_option, .letter = 'd' }

struct display *display_chosen(void);
struct display **displays_chosen(void);

const char *display_text(const struct display *display, const char *name);
bool display_has(const struct display *display, const char *list, const char *word);
bool display_is_on_uart(const struct display *display);
bool display_is_in_dma_mode(const struct display *display);
char **display_devices(const struct display *display);

void display_need(const struct display *display, bool has, const char *what);
int display_open(const char *path, int flags);
noreturn void display_die(const struct display *display);

#endif
