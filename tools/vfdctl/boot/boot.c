// SPDX-License-Identifier: GPL-2.0
/* What the firmware makes of config.txt: where it finds its files, and the overlays it loads. */

#include <stdlib.h>
#include <string.h>

#include "boot/boot.h"

/* Known even if the card has no device tree to ask. */
#define BOARD_PARAMETERS \
	"audio i2c i2c1 i2c_arm i2c_vc i2c_baudrate i2c_arm_baudrate i2s spi uart0 uart0_console"

static bool applies(const struct boot *boot, const struct line *line)
{
	char *doubts = format_text("%s", line->doubts), *doubt;

	while (line->odds != NEVER && (doubt = strsep(&doubts, " ")))
		if (*doubt && !has_word(boot->assumed, doubt))
			return false;
	return line->odds != NEVER;
}

/* Returns the line that has the last word on @key, or NULL. */
const struct line *boot_setting(const struct boot *boot, const char *key)
{
	bool guess = !boot->card->board->generation && !*boot->assumed;
	const struct line *found = NULL;

	for (const struct line *line = boot->lines.first; line; line = line->next)
		if (line_is(line, key) && (applies(boot, line) || (guess && line->odds == LIKELY)))
			found = line;
	return found;
}

static const char *setting_or(const struct boot *boot, const char *key, const char *fallback)
{
	const struct line *line = boot_setting(boot, key);

	return line ? line->value : fallback;
}

bool boot_enables(const struct boot *boot, const char *key)
{
	return strtoul(setting_or(boot, key, "0"), NULL, 0);
}

/* Puts "name" or "name=value" at the end of a list. */
struct parameter *parameter_add(struct parameter **list, const char *word)
{
	char *rest = format_text("%s", word);

	while (*list)
		list = &(*list)->next;
	*list = allocate(sizeof(**list));
	(*list)->word = word;
	(*list)->name = strsep(&rest, "=");
	(*list)->value = rest;
	return *list;
}

/* Returns the last parameter with one of the space-separated @names, or NULL. */
const struct parameter *parameter_find(const struct parameter *list, const char *names)
{
	const struct parameter *found = NULL;

	for (; list; list = list->next)
		if (has_word(names, list->name))
			found = list;
	return found;
}

bool boot_parameter_is_on(const struct boot *boot, const char *names)
{
	const struct parameter *parameter = parameter_find(boot->parameters, names);
	u32 on;

	return parameter && overlay_parse_number(parameter->value ?: "on", &on) && on;
}

/* Returns an overlay whose name starts with @prefix, above @before if that is not NULL. */
const struct overlay *boot_loads(const struct boot *boot, const char *prefix,
				 const struct overlay *before)
{
	for (const struct overlay *at = boot->overlays; at != before; at = at->next)
		if (starts_with(at->name, prefix))
			return at;
	return NULL;
}

static bool has_kernel(const struct boot *boot, const char *prefix)
{
	const char *name = setting_or(boot, "kernel", NULL);

	return *card_glob(boot->card, join(prefix, "", name ?: ""), name ? "" : "kernel*.img");
}

/*
 * The firmware drops an os_prefix that leads to no kernel, and uses it for overlays only
 * if it leads to their README. A copy of a card may lack both; then the prefix is believed.
 */
static void find_files(struct boot *boot)
{
	const char *shared = setting_or(boot, "overlay_prefix", "overlays/"), *own;
	const char *cmdline = setting_or(boot, "cmdline", "cmdline.txt");
	struct card *card = boot->card;

	boot->os_prefix = setting_or(boot, "os_prefix",
				     boot_enables(boot, "upstream_kernel") ? "upstream/" : "");
	if (!has_kernel(boot, boot->os_prefix) && has_kernel(boot, ""))
		boot->os_prefix = "";

	own = *shared == '/' ? shared : join(boot->os_prefix, "", shared);
	if (*card_glob(card, own, "README") ||
	    (*card_glob(card, own, "*.dtbo") && !*card_glob(card, shared, "*.dtbo")))
		boot->overlay_prefix = own;
	else
		boot->overlay_prefix = shared;

	boot->cmdline = card_file(card, join(*cmdline == '/' ? "" : boot->os_prefix, "", cmdline));
}

/* The system's overlay_map gives some names another file on some boards. */
static char *overlay_path(const struct boot *boot, const char *name)
{
	static const char *const chips[] = { [3] = "bcm2835", "bcm2711", "bcm2712" };
	const char *chip = chips[boot->card->board->generation], *other = "";
	char *prefix = format_text("%s/%s", boot->card->dir, boot->overlay_prefix);
	void *map = overlay_load(format_text("%soverlay_map.dtb", prefix));

	if (map && chip)
		other = overlay_string(map, fdt_subnode_offset(map, 0, name), chip);
	return format_text("%s%s.dtbo", prefix, *other ? other : name);
}

static bool is_board_parameter(const struct boot *boot, const char *name)
{
	if (has_word(BOARD_PARAMETERS, name))
		return true;

	for (char **path = card_glob(boot->card, boot->os_prefix, "bcm27*.dtb"); *path; path++) {
		void *fdt = overlay_load(*path);
		bool found = fdt && overlay_has(fdt, name);

		free(fdt);
		if (found)
			return true;
	}
	return false;
}

/* The latest overlay has the first call on a parameter, and the board the second. */
static void add_parameter(struct boot *boot, struct overlay *overlay, const struct line *line,
			  const char *word)
{
	const char *name = format_text("%.*s", (int)strcspn(word, "="), word);
	bool known = overlay && overlay->fdt && overlay_has(overlay->fdt, name);
	struct parameter *parameter;

	if (known || (overlay && !is_board_parameter(boot, name)))
		parameter = parameter_add(&overlay->parameters, word);
	else
		parameter = parameter_add(&boot->parameters, word);
	parameter->line = line;
	parameter->bad = known && !overlay_set(overlay->fdt, name, parameter->value);
}

static void add_parameters(struct boot *boot, struct overlay *overlay, const struct line *line,
			   const char *list)
{
	char *rest = format_text("%s", list), *word;

	while ((word = strsep(&rest, ",")))
		if (*word)
			add_parameter(boot, overlay, line, word);
}

static struct overlay *load(struct boot *boot, const struct line *line)
{
	struct overlay *overlay = allocate(sizeof(*overlay));
	int len = strcspn(line->value, ",");

	overlay->line = line;
	overlay->name = format_text("%.*s", len, line->value);
	overlay->path = overlay_path(boot, overlay->name);
	overlay->fdt = overlay_load(overlay->path);
	add_parameters(boot, overlay, line, line->value + len);
	return overlay;
}

/* Returns what one dtoverlay line would load, without adding that to @boot. */
struct overlay *boot_overlay(const struct boot *boot, const char *text)
{
	struct line *line = allocate(sizeof(*line));
	struct boot scratch = *boot;

	line_parse(line, text);
	scratch.parameters = NULL;
	return load(&scratch, line);
}

/* Of the lines that may apply, it takes those under the filters in @assumed. */
struct boot *boot_read(struct card *card, const char *assumed)
{
	struct boot *boot = allocate(sizeof(*boot));
	struct overlay **tail = &boot->overlays, *latest = NULL;

	boot->card = card;
	boot->lines = lines_read(card);
	boot->assumed = assumed;
	find_files(boot);

	for (const struct line *line = boot->lines.first; line; line = line->next) {
		if (!applies(boot, line))
			continue;
		if (line_is(line, "dtparam"))
			add_parameters(boot, latest, line, line->value);
		if (line_is(line, "dtoverlay")) {
			latest = load(boot, line);
			*tail = latest;
			tail = &latest->next;
		}
	}
	return boot;
}
