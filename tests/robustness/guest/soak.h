/* SPDX-License-Identifier: GPL-2.0 */
/* For the robustness tests: chance, and binding a display on any bus. */
#ifndef SOAK_H
#define SOAK_H

#include <libgen.h>
#include <signal.h>

#include "drivers/uapi/noritake-vfd.h"
#include "tests/lib/guest/screen.h"

/**
 * struct binding - how to make a display come and go
 * @n: its number, which it gets back as long as nothing else is unbound
 * @bind: its driver's file of that name; or its serial port
 * @unbind: likewise
 * @device: its name on the bus
 * @attach: for a serial port; otherwise it names no model
 */
struct binding {
	int n;
	int bind;
	int unbind;
	char device[NAME_MAX];
	struct vfd_attach attach;
};

static inline unsigned int below(unsigned int *seed, unsigned int limit)
{
	return (rand_r(seed) >> 4) % limit;
}

static inline unsigned int first_seed(void)
{
	return atoi(getenv("SEED") ?: "1");
}

static inline bool exists(const char *format, int n)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), format, n);
	return !access(path, F_OK);
}

/* In Graphic DMA mode a display has no terminal, and its raw device takes no characters. */
static inline bool takes_text(int n)
{
	return !strstr(vfd_get(n, "options"), "graphic-dma");
}

static inline void attach_defaults(struct vfd_attach *attach, const char *model)
{
	memset(attach, 0, sizeof(*attach));
	memset(&attach->settings, 0xff, sizeof(attach->settings));
	attach->settings.flags = 0;
	attach->settings.addresses = 0;
	snprintf(attach->model, sizeof(attach->model), "%.*s", VFD_MODEL_NAME_MAX - 1, model);
}

static inline int set_discipline(int fd, int number)
{
	return ioctl(fd, TIOCSETD, &number);
}

/* Returns 0, or -1 with errno. */
static inline int bind_display(struct binding *binding)
{
	if (!binding->attach.model[0])
		return write(binding->bind, binding->device, strlen(binding->device)) < 0 ? -1 : 0;

	return set_discipline(binding->bind, N_NORITAKE_VFD) ?:
	       ioctl(binding->bind, VFD_IOC_ATTACH, &binding->attach);
}

static inline void unbind_display(struct binding *binding)
{
	if (binding->attach.model[0])
		expect(!set_discipline(binding->unbind, N_TTY));
	else
		expect(write(binding->unbind, binding->device, strlen(binding->device)) > 0);
}

/* Takes the port of a K6 module with every line wired over from vfdctl. */
static inline void take_port(struct binding *binding)
{
	char pid[16];

	attach_defaults(&binding->attach, vfd_get(binding->n, "model"));
	binding->attach.settings.flags = VFD_SET_REPLIES;
	binding->attach.busy_line = TIOCM_CTS;
	binding->attach.reset_line = TIOCM_DTR;
	binding->bind = open_path(O_RDWR | O_NOCTTY | O_NONBLOCK, "/dev/ttyVSIM%d", binding->n);
	binding->unbind = binding->bind;

	read_and_close(open_path(O_RDONLY, "/run/vfdctl%d.pid", binding->n), pid, sizeof(pid));
	expect(!kill(atoi(pid), SIGKILL));
	sleep_ns(100 * MS);
	unbind_display(binding);
	expect(!bind_display(binding));
}

/* The display is bound, before and after. */
static inline void binding_open(struct binding *binding, int n)
{
	char link[64], device[PATH_MAX];

	*binding = (struct binding){ .n = n };
	if (exists("/dev/ttyVSIM%d", n)) {
		take_port(binding);
		return;
	}

	snprintf(link, sizeof(link), "/sys/class/vfd/vfd%d/device", n);
	expect(realpath(link, device));
	binding->bind = open_path(O_WRONLY, "%s/driver/bind", device);
	binding->unbind = open_path(O_WRONLY, "%s/driver/unbind", device);
	snprintf(binding->device, sizeof(binding->device), "%s", basename(device));
}

static inline void draw_corners(struct frame *frame, const struct screen *screen)
{
	frame_blank(frame, screen);
	for (int i = 0; i < 6; i++) {
		frame_set(frame, i, i, true);
		frame_set(frame, frame->width - 1 - i, frame->height - 1 - i, true);
	}
}

static inline void expect_working(int n)
{
	struct screen screen;
	struct frame frame;

	screen_open(&screen, n, 32);
	draw_corners(&frame, &screen);
	screen_show(&screen, &frame);
	screen_close(&screen);
}

#endif
