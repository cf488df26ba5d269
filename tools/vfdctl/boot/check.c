// SPDX-License-Identifier: GPL-2.0
/* Finds the mistakes in a Raspberry Pi's boot files that its firmware passes over in silence. */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "boot/check.h"

/* A dtparam line reaches only the overlay right above it. */
static void check_strays(struct check *check, const struct overlay *display)
{
	for (const struct overlay *at = display->next; at && !line_is_display(at->line);
	     at = at->next) {
		for (const struct parameter *word = at->parameters; word; word = word->next)
			if (word->line != at->line && overlay_has(display->fdt, word->name) &&
			    (at->fdt ? !overlay_has(at->fdt, word->name) : !*at->name))
				problem(check, word->line->place,
					"%s does not reach the display; move it above %s",
					word->word, at->line->place);
	}
}

static void check_boot(struct check *check, const struct boot *boot)
{
	static const char *const keys[] = { "os_prefix", "overlay_prefix", "cmdline" };

	*check = (struct check){ .boot = boot, .remarks = check->remarks };
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		check_spelling(check, boot_setting(boot, keys[i]));
	if (*boot->os_prefix && starts_with(boot->overlay_prefix, boot->os_prefix) &&
	    !*card_glob(boot->card, boot->overlay_prefix, "README"))
		note(check, NULL, "the firmware reads %s only if there is a file README in it",
		     boot->overlay_prefix);

	claim_for_system(check);
	for (const struct overlay *at = boot->overlays; at; at = at->next) {
		if (!line_is_display(at->line))
			continue;
		check_display(check, at);
		if (at->fdt)
			check_strays(check, at);
	}
	check->display = NULL;
}

/* Checks the card once more for each set of filters that may apply. */
static void check_doubtful(struct check *check, const struct boot *plain)
{
	const char *done = "";

	for (const struct line *line = plain->lines.first; line; line = line->next) {
		char *set = format_text("\n%s\n", line->doubts);

		if (line->odds == NEVER || line->odds == SURELY || line_is(line, "[]") ||
		    strstr(done, set))
			continue;
		done = join(done, "", set);
		check_boot(check, boot_read(plain->card, line->doubts));
	}
	check->boot = plain;
}

static bool a_display_is_up(const struct card *card)
{
	glob_t found;

	return card->running && !glob("/sys/class/vfd/vfd*/device/of_node", 0, NULL, &found);
}

static void tell_of_filter(struct check *check, const struct line *line, bool is_problem)
{
	const char *text = format_text("this display is under %s, which %s apply; %s", line->doubts,
				       line->odds == NEVER ? "does not" : "may not",
				       "put a line [all] above it");

	if (line->odds != NEVER && !check->boot->card->board->compatible &&
	    is_model_filter(line->doubts + strlen("[")))
		text = join(text, ", or ", "name the exact board with --board");

	if (is_problem)
		problem(check, line->place, "%s", text);
	else
		note(check, line->place, "%s", text);
}

static void tell_of_no_display(struct check *check)
{
	const struct card *card = check->boot->card;
	bool pi5 = card->board->generation == 5;

	problem(check, NULL, "%s/config.txt names no display yet. %s\n  %s", card->dir,
		"Run sudo vfdctl setup --write, or add a line like this under [all]:",
		format_text("dtoverlay=noritake-uart%s,gu128x64d-7003c", pi5 ? "-pi5" : ""));
	if (!pi5)
		check_console(check, "uart0");
}

/* Tells of the displays under filters. That is a problem only if no other is left. */
static void check_filters(struct check *check)
{
	const struct boot *boot = check->boot;
	enum odds best = NEVER;
	bool none_left;

	for (const struct line *line = boot->lines.first; line; line = line->next)
		if (line_is_display(line))
			best = MAX(best, line->odds);
	none_left = best == NEVER || (best == PERHAPS && !a_display_is_up(boot->card));

	for (const struct line *line = boot->lines.first; line; line = line->next) {
		if (line_is(line, "[]") && strcmp(line->value, "all") &&
		    !strcmp(line->flaws, FLAW_MARK))
			check_spelling(check, line);

		/* One card may well serve several boards. */
		if (!line_is_display(line) || line->odds == SURELY ||
		    (line->odds == NEVER && best != NEVER) ||
		    (line->odds == LIKELY && !boot->card->board->generation))
			continue;
		tell_of_filter(check, line, none_left);
	}
	if (best == NEVER)
		tell_of_no_display(check);
}

struct remark *check_card(struct card *card)
{
	const struct boot *boot = boot_read(card, "");
	struct check check = { .boot = boot };

	for (const struct boot_file *file = card->files; file; file = file->next)
		if (file->flaw)
			problem(&check, file->name, "%s", file->flaw);
	if (card_file(card, "config.txt")->flaw)
		return check.remarks;

	check_boot(&check, boot);
	check_doubtful(&check, boot);
	check_filters(&check);
	return check.remarks;
}

static bool check_driver(void)
{
	struct utsname kernel;
	const char *flavour;

	uname(&kernel);
	if (access(format_text("/lib/modules/%s", kernel.release), F_OK) ||
	    driver_is_installed(kernel.release))
		return true;

	flavour = strstr(kernel.release, "+rpt-");
	printf("The driver is not built for Linux %s. Reboot if a newer kernel is waiting; ",
	       kernel.release);
	printf("otherwise install the package linux-headers-%s, then: sudo dkms autoinstall\n",
	       flavour ? flavour + strlen("+rpt-") : kernel.release);
	return false;
}

/* Returns the exit status. After an installation, which is @next_step, a PC is no problem. */
int check_and_print(struct card *card, bool next_step)
{
	const struct boot_file *config = card_file(card, "config.txt");
	bool sound = !card->running || check_driver();

	if (!config->text && !config->flaw) {
		if (!next_step)
			printf("Cannot read %s. Without a Raspberry Pi, use vfdctl attach.\n",
			       config->path);
		else if (!access("/sys/module/noritake_vfd", F_OK))
			puts("The earlier driver is still loaded; reboot to use the new one.");
		return sound && next_step ? EXIT_SUCCESS : EXIT_FAILURE;
	}

	for (const struct remark *remark = check_card(card); remark; remark = remark->next) {
		remark_print(remark);
		sound &= !remark->problem;
	}
	if (sound)
		printf("%s and %s are in order%s.\n", config->path,
		       boot_read(card, "")->cmdline->name,
		       next_step ? "; reboot to use the new driver" : "");
	return sound ? EXIT_SUCCESS : EXIT_FAILURE;
}
