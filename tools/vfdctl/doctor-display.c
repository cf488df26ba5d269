// SPDX-License-Identifier: GPL-2.0
/* What vfdctl doctor checks on each display. */

#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "advice.h"
#include "doctor.h"
#include "raw.h"
#include "sysfs.h"

/* A K610A8 with a full EEPROM takes 4.3 s. */
#define START_MS		10000
#define START_STEP_MS		100

#define GROUP_READ_WRITE	0060

/* The sum of 1B 43, which is all that has come since the request before. */
#define EMPTY_CHECKSUM		0x5e
#define CHECKSUM_TRIES		5

static void check_console(const struct display *display)
{
	char *active = sysfs_text("/sys/class/tty/console", "active");
	bool in_tree = !display->port && display_has(display, "bus", "uart");

	/* A UART that the device tree gives to a driver loses its tty. */
	for (char *name; (name = strsep(&active, " "));) {
		if (in_tree ? *name && !sysfs_target("/sys/class/tty", name) :
			      has_word(display->port, name)) {
			finding(FAULT, format_text("take console=serial0 or console=%s out of %s",
						   name, "cmdline.txt, and reboot"),
				"%s: the kernel's console is on its port, %s", display->name, name);
			return;
		}
	}

	if (display_has(display, "options", "console"))
		finding(NOTE, advice_remove(display, "console", "--console"),
			"%s: the kernel's text console may draw over programs", display->name);
	else
		finding(GOOD, NULL, "%s: no console is in its way", display->name);
}

/* Only root sees other users' programs. */
static void check_port_users(const struct display *display)
{
	char *device = format_text("/dev/%s", display->port), target[64];
	glob_t files;

	if (glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files))
		return;

	for (char **path = files.gl_pathv; *path; path++) {
		ssize_t len = readlink(*path, target, sizeof(target));
		const char *program;

		if (len != (ssize_t)strlen(device) || memcmp(target, device, len))
			continue;
		*strstr(*path, "/fd/") = '\0';
		program = sysfs_text(*path, "comm");
		if (program && strcmp(program, "vfdctl")) {
			finding(FAULT, "stop that program; a getty is serial-getty@PORT.service",
				"%s: %s has %s open too", display->name, program, device);
			break;
		}
	}
	globfree(&files);
}

/* From the file, since getgrnam() does not work in a static program. */
static const struct group *find_video_group(void)
{
	FILE *file = fopen("/etc/group", "r");
	const struct group *group;

	if (!file)
		return NULL;
	do {
		group = fgetgrent(file);
	} while (group && strcmp(group->gr_name, "video"));
	fclose(file);
	return group;
}

static bool is_shared_with_video(const char *path)
{
	const struct group *video = find_video_group();
	struct stat st;

	return video && !stat(path, &st) && st.st_gid == video->gr_gid &&
	       (st.st_mode & GROUP_READ_WRITE) == GROUP_READ_WRITE;
}

static void check_permissions(const struct display *display)
{
	const char *rules = "install the udev rules (sudo make install), then sudo udevadm trigger";
	const char *join = "sudo usermod -aG video $USER, then log in again";
	const char *unshared = NULL;

	for (char **path = display_devices(display); *path; path++) {
		bool shared = is_shared_with_video(*path);

		/* These belong to the groups input and gpio. */
		if (strstr(*path, "/input/") || strstr(*path, "/gpiochip"))
			continue;
		if (!shared && !unshared)
			unshared = *path;
		if (access(*path, R_OK | W_OK)) {
			finding(FAULT, shared ? join : rules, "%s: this user may not use %s",
				display->name, *path);
			return;
		}
	}

	if (unshared && !geteuid())
		finding(NOTE, rules, "%s: the group video may not use %s", display->name, unshared);
	else
		finding(GOOD, NULL, "%s: this user may draw, write and dim", display->name);
}

/* Returns the advice to turn "busy" or "reset" round. The flags are the property's last cell. */
static char *advice_invert(const struct display *display, const char *line)
{
	char *path = format_text("%s/device/of_node/%s-gpios", display->dir, line);
	u8 cells[32];
	ssize_t len;
	bool low;
	int fd;

	if (display->port)
		return format_text("add or drop --%s-inverted in vfdctl attach", line);

	fd = open(path, O_RDONLY);
	len = read(fd, cells, sizeof(cells));
	close(fd);
	low = len > 0 && cells[len - 1] & 1;
	return advice_add(display, format_text("%s_active_low=%d", line, !low), NULL);
}

/* A few bytes can get through an inverted busy line while the module starts. */
static bool has_worked(const struct display *display)
{
	return sysfs_number(display->dir, "statistics/frames") ||
	       sysfs_number(display->dir, "statistics/commands");
}

/* Adds to @cure that an inverted reset line would hold the module in reset. */
static const char *or_reset(const struct display *display, const char *cure)
{
	if (!display_has(display, "lines", "reset"))
		return cure;
	return format_text("%s; if the reset line is inverted, %s", cure,
			   advice_invert(display, "reset"));
}

static const char *busy_cure(const struct display *display)
{
	/* The driver knows the polarity of RDY, and ignores what the overlay says of it. */
	if (display->can->family == FAMILY_GU3000 && !display_is_on_uart(display))
		return "check the power and the wire from RDY, which must reach the Pi uninverted";
	if (has_worked(display))
		return "check the power and the busy wire; this polarity has worked";
	return or_reset(display,
			format_text("check the power and the busy wire; if both are good, %s",
				    advice_invert(display, "busy")));
}

static const char *answer_cure(const struct display *display)
{
	const char *cure = "check the power, SDA and SCL, that the module is set to I2C, and addr=";

	if (!display_has(display, "bus", "i2c"))
		cure = format_text("%s; if its output is not wired, %s",
				   "check the power, both data wires and the module's settings",
				   advice_remove(display, "replies", "--replies"));
	return or_reset(display, cure);
}

/* Without replies, a module that is held in reset looks ready. */
static void check_polarities(const struct display *display)
{
	if (display_has(display, "options", "busy-corrected"))
		finding(NOTE, advice_invert(display, "busy"),
			"%s: its busy line is inverted, which delays its first start",
			display->name);
	if (display_has(display, "lines", "reset") && !display_has(display, "lines", "replies"))
		finding(NOTE, format_text("if it stays dark, %s", advice_invert(display, "reset")),
			"%s: nothing would show that its reset line is inverted", display->name);
}

static bool check_state(const struct display *display)
{
	const char *state;

	for (int ms = 0; ms < START_MS && display_has(display, "state", "starting");
	     ms += START_STEP_MS)
		usleep(START_STEP_MS * 1000);
	state = display_text(display, "state");

	if (!strcmp(state, "ready")) {
		finding(GOOD, NULL, "%s: the %s is ready%s", display->name, display->model_name,
			display_has(display, "lines", "busy") ? ", with an idle busy line" : "");
		return true;
	}

	if (!strcmp(state, "busy-stuck"))
		finding(FAULT, busy_cure(display), "%s: the busy line never goes idle",
			display->name);
	else if (!strcmp(state, "no-answer"))
		finding(FAULT, answer_cure(display), "%s: the module does not answer",
			display->name);
	else
		finding(FAULT, "see what the kernel's log names: sudo dmesg | grep vfd",
			"%s: its state is %s", display->name, state);
	return false;
}

static void check_checksum(const struct display *display)
{
	struct raw raw = raw_open(display);
	int sum = 0;

	/* Another writer's bytes may come between two requests. */
	for (int i = 0; i < CHECKSUM_TRIES && sum >= 0 && sum != EMPTY_CHECKSUM; i++)
		sum = raw_ask(&raw, K6_CHECKSUM);
	close(raw.fd);

	if (sum == EMPTY_CHECKSUM)
		finding(GOOD, NULL, "%s: it replies with the right checksum", display->name);
	else if (sum < 0)
		finding(FAULT, answer_cure(display), "%s: no reply comes", display->name);
	else
		finding(FAULT, "set the module and the driver to the same speed, parity and buffer",
			"%s: its checksum is %02Xh, not %02Xh", display->name, sum, EMPTY_CHECKSUM);
}

static void check_replies(const struct display *display)
{
	if (display->can->family == FAMILY_GU7000 || display->can->family == FAMILY_GU3000 ||
	    display_has(display, "bus", "parallel"))
		return;

	if (!display_has(display, "lines", "replies"))
		finding(NOTE, format_text("wire the module's output, and %s",
					  advice_add(display, "replies", "--replies")),
			"%s: without replies, a lost byte takes longer to heal", display->name);
	else if (display->can->family == FAMILY_K6 && !access(display->raw_path, R_OK | W_OK))
		check_checksum(display);
}

/* A GU-3000 that is set otherwise than the driver looks ready too. Only a reply would tell. */
static void check_dip_switches(const struct display *display, bool ready)
{
	const char *switches = advice_dip_switches(display);
	struct raw raw;

	if (!ready || !display_has(display, "lines", "replies") ||
	    access(display->raw_path, R_OK | W_OK)) {
		finding(NOTE, format_text("if it stays dark or garbled: %s", switches),
			"%s: nothing would show that its DIP switches are wrong", display->name);
		return;
	}

	raw = raw_open(display);
	if (raw_gu3000_answers(&raw))
		finding(GOOD, NULL, "%s: it replies, so its DIP switches are right", display->name);
	else
		finding(FAULT, format_text("check that its DSR is asserted; %s; %s", switches,
					   answer_cure(display)),
			"%s: no reply comes", display->name);
	close(raw.fd);
}

static void check_counters(const struct display *display)
{
	static const char *const troubles[] = {
		"faults", "refused", "dropped", "mismatches", "resends", "lost_replies",
	};
	char *dir = format_text("%s/statistics", display->dir);

	for (size_t i = 0; i < ARRAY_SIZE(troubles); i++)
		if (sysfs_number(dir, troubles[i]) > 0)
			finding(NOTE, NULL, "%s: statistics/%s is %lld, not 0",
				display->name, troubles[i], sysfs_number(dir, troubles[i]));

	if (sysfs_number(display->dir, "backlight/brightness") == 0 ||
	    sysfs_number(display->dir, "backlight/bl_power") > 0)
		finding(NOTE, format_text("raise brightness and clear bl_power in %s/backlight",
					  display->dir),
			"%s: it is switched off", display->name);
}

void examine_display(const struct display *display)
{
	bool ready;

	check_console(display);
	if (display->port)
		check_port_users(display);
	check_permissions(display);
	ready = check_state(display);
	if (ready) {
		check_polarities(display);
		check_replies(display);
	}
	if (display->can->family == FAMILY_GU3000)
		check_dip_switches(display, ready);
	check_counters(display);
}
