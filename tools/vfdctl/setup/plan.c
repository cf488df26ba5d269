// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the changes that give the boot files a display, and has the check judge them.
 *
 * A display that already has the seat is changed where it stands; any other is added at
 * the end. No line is deleted: one that must go becomes a comment.
 */

#include <string.h>

#include "setup/setup.h"

/**
 * struct planner - a plan in the making
 * @plan: the result
 * @wish: what is wanted
 * @before: the boot as it is
 * @new: the overlay with the parameters that were given, which tells its seat
 * @old: the display that the new one takes the place of, or NULL
 */
struct planner {
	struct plan plan;
	const struct wish *wish;
	const struct boot *before;
	const struct overlay *new;
	const struct overlay *old;
};

static const char *overlay_name(const struct planner *planner)
{
	enum vfd_bus_type bus = planner->wish->bus;
	bool twin = bus == VFD_BUS_UART && planner->before->card->board->generation == 5;

	return format_text("noritake-%s%s", bus_name(bus), twin ? "-pi5" : "");
}

/* Names a model by its part number, and adds what a name of its own would have implied. */
static void add_part_number(const struct planner *planner, struct parameter **list)
{
	const struct parameter *given = planner->plan.parameters;
	const struct wish *wish = planner->wish;

	parameter_add(list, format_text("model=%s", model_label(wish->model)));
	if (lacks_chip_select(wish, given) && !parameter_find(given, "no_chip_select"))
		parameter_add(list, "no_chip_select");
	if (wish->bus == VFD_BUS_I2C && gu7000_digit(wish->model, 0) &&
	    !parameter_find(given, "addr"))
		parameter_add(list, "addr=0x50");
}

/* Returns all of the overlay's parameters, the model first. */
static struct parameter *all_parameters(const struct planner *planner)
{
	const struct wish *wish = planner->wish;
	struct parameter *list = NULL;

	if (vfd_model_find(wish->model->name))
		parameter_add(&list, wish->model->name);
	else
		add_part_number(planner, &list);
	if (wish->port && strcmp(wish->port->name, usual_port(wish->bus)))
		parameter_add(&list, wish->port->name);
	for (const struct parameter *at = planner->plan.parameters; at; at = at->next)
		parameter_add(&list, at->word);
	return list;
}

/* What does not fit on the dtoverlay line goes on dtparam lines. */
static char *display_lines(const struct planner *planner, size_t limit)
{
	char *done = "", *line = format_text("dtoverlay=%s", overlay_name(planner));

	for (const struct parameter *at = all_parameters(planner); at; at = at->next) {
		if (strlen(line) + strlen(",") + strlen(at->word) <= limit) {
			line = join(line, ",", at->word);
		} else {
			done = join(done, "\n", line);
			line = format_text("dtparam=%s", at->word);
		}
	}
	return join(done, "\n", line);
}

static bool share_a_seat(const struct overlay *one, const struct overlay *other)
{
	struct seat a, b;

	return display_seat(one, &a) && display_seat(other, &b) && !strcmp(a.port, b.port) &&
	       a.number == b.number;
}

static bool is_same_line(const struct line *one, const struct line *other)
{
	return one->file == other->file && one->start == other->start;
}

/* Returns a line without the byte-order mark, which would do harm further down. */
static char *text_of(const struct line *line)
{
	char *text = format_text("%.*s", (int)line->length, line->file->original + line->start);

	return starts_with(text, BYTE_ORDER_MARK) ? text + strlen(BYTE_ORDER_MARK) : text;
}

static void change(struct planner *planner, const struct line *line, const char *text)
{
	edit_add(&planner->plan.edits,
		 (struct edit){ NULL, line->file, line->start, line->length, text });
}

/* Turns a line of @old into a comment, followed by @lines and by what it had for the board. */
static void retire_line(struct planner *planner, const struct boot *boot, const struct overlay *old,
			const struct line *line, const char *lines)
{
	char *rest = "";

	for (const struct parameter *at = boot->parameters; at; at = at->next)
		if (at->line == line)
			rest = join(rest, ",", at->word);
	/* Without the board's device tree, its parameters are not all known to be its own. */
	for (const struct parameter *at = old->parameters; at; at = at->next)
		if (at->line == line && line != old->line && !overlay_has(old->fdt, at->name))
			rest = join(rest, ",", at->word);

	lines = join(lines, "\n", *rest ? format_text("dtparam=%s", rest) : "");
	change(planner, line, join(format_text("#%s", text_of(line)), "\n", lines));
}

static void retire(struct planner *planner, const struct boot *boot, const struct overlay *old,
		   const char *lines)
{
	retire_line(planner, boot, old, old->line, lines);
	for (const struct parameter *at = old->parameters; at && old->fdt; at = at->next)
		if (overlay_has(old->fdt, at->name))
			retire_line(planner, boot, old, at->line, "");
}

static bool is_model_or_port(const struct overlay *old, const char *name)
{
	return overlay_sets(old->fdt, name, "compatible", ANY_OFFSET) ||
	       overlay_sets(old->fdt, name, "target-path", ANY_OFFSET);
}

static bool names_another_model(const struct parameter *parameter, const struct vfd_model *wanted)
{
	const struct vfd_model *named = parameter_model(parameter);

	return named && strcmp(named->name, wanted->name);
}

/* The settings that the user did not name stay, unless they were another module's. */
static void inherit(struct planner *planner, const struct overlay *old)
{
	const struct wish *wish = planner->wish;

	for (const struct parameter *at = old->parameters; at; at = at->next)
		if (names_another_model(at, wish->model))
			return;

	for (const struct parameter *at = old->parameters; at; at = at->next) {
		if (!overlay_has(old->fdt, at->name) || is_model_or_port(old, at->name) ||
		    wish_knows(wish, at->name) || parameter_find(at->next, at->name) ||
		    parameter_find(planner->plan.parameters, at->name))
			continue;
		parameter_add(&planner->plan.parameters, at->word);
		planner->plan.inherits = true;
	}
}

static bool is_well_written(const struct line *line)
{
	return !line || (!*line->flaws && line->length <= LINE_LIMIT &&
			 is_well_written(line->included_by));
}

/* Deals with a display of config.txt. @boot is a way to boot in which it is loaded. */
static void meet(struct planner *planner, const struct boot *boot, const struct overlay *old)
{
	bool in_the_seat = share_a_seat(old, planner->new);

	if (!in_the_seat && !planner->wish->alone) {
		planner->plan.others = join(planner->plan.others, ", ", old->line->place);
		return;
	}

	if (!planner->wish->alone)
		inherit(planner, old);
	if (in_the_seat && !planner->old && boot == planner->before &&
	    is_well_written(old->line->included_by))
		planner->old = old;
	else
		retire(planner, boot, old, "");
}

static void meet_displays(struct planner *planner)
{
	const struct boot *before = planner->before;

	planner->new = boot_overlay(before, display_lines(planner, SIZE_MAX));
	planner->plan.unjudged = !planner->new->fdt;

	for (const struct line *line = before->lines.first; line; line = line->next) {
		const struct boot *boot = before;

		if (!line_is_display(line) || line->odds == NEVER)
			continue;
		if (line->odds != SURELY)
			boot = boot_read(before->card, line->doubts);
		for (const struct overlay *old = boot->overlays; old; old = old->next)
			if (is_same_line(old->line, line))
				meet(planner, boot, old);
	}
}

static bool holds_all(const struct parameter *list, const struct parameter *wanted)
{
	for (; wanted; wanted = wanted->next) {
		const struct parameter *found = parameter_find(list, wanted->name);

		if (!found || strcmp(found->word, wanted->word) || !is_well_written(found->line))
			return false;
	}
	return true;
}

static bool is_as_wanted(const struct planner *planner, const struct overlay *display)
{
	return !strcmp(display->name, overlay_name(planner)) && is_well_written(display->line) &&
	       holds_all(display->parameters, all_parameters(planner)) &&
	       holds_all(all_parameters(planner), display->parameters);
}

/* Returns the lines that the port needs above the display's. */
static const char *prepare_port(struct planner *planner)
{
	const struct line *enable = boot_setting(planner->before, "enable_uart");
	const struct port *port = planner->wish->port;
	u32 select = parameter_number(planner->plan.parameters, "cs", 0);

	if (port && port->overlay && !boot_loads(planner->before, port->overlay, planner->old))
		return format_text("dtoverlay=%s", port_overlay(port, select));
	if (!port || strcmp(port->name, "uart1") || planner->before->card->board->generation == 5)
		return "";

	if (!enable)
		return "enable_uart=1";
	if (!boot_enables(planner->before, "enable_uart") || *enable->flaws)
		change(planner, enable, format_text("#%s\nenable_uart=1", text_of(enable)));
	return "";
}

static bool serves_other_boards(const struct boot *boot)
{
	for (const struct line *line = boot->lines.first; line; line = line->next)
		if (line_is_display(line) && line->odds == NEVER &&
		    !has_word(line->doubts, "[none]"))
			return true;
	return false;
}

static void append(struct planner *planner, const char *lines)
{
	struct card *card = planner->before->card;
	struct boot_file *config = card_file(card, "config.txt");
	const char *filters = card->board->filters;

	if (serves_other_boards(planner->before))
		lines = format_text("[%.*s]\n%s\n[all]", (int)strcspn(filters, " "), filters,
				    lines);
	if (planner->before->lines.filtered)
		lines = join("[all]", "\n", lines);
	edit_add(&planner->plan.edits,
		 (struct edit){ NULL, config, strlen(config->original ?: ""), 0, lines });
}

static void change_config(struct planner *planner)
{
	const char *above = prepare_port(planner);
	const char *lines = join(above, "\n", display_lines(planner, LINE_LIMIT));
	const struct overlay *old = planner->old;

	if (!old)
		append(planner, lines);
	else if (!is_as_wanted(planner, old))
		retire(planner, planner->before, old, lines);
	else if (*above)
		change(planner, old->line, join(above, "\n", text_of(old->line)));
}

/* Each console on the display's UART goes, with the space behind it or else the one before. */
static void change_cmdline(struct planner *planner)
{
	const struct boot *boot = planner->before;
	const char *text = boot->cmdline->original;
	size_t length, len;
	char *line, *word;

	if (!text || planner->wish->bus != VFD_BUS_UART)
		return;
	length = strcspn(text, "\r\n");
	line = format_text("%.*s", (int)length, text);

	while ((word = (char *)cmdline_console(boot, planner->wish->port->name, line, &len))) {
		char *rest = word + len + strspn(word + len, " \t");

		while (!*rest && word > line && strchr(" \t", word[-1]))
			word--;
		memmove(word, rest, strlen(rest) + 1);
	}
	if (strlen(line) != length)
		edit_add(&planner->plan.edits,
			 (struct edit){ NULL, boot->cmdline, 0, length, line });
}

/* A remark about no display in particular concerns every one. */
static bool concerns(const struct remark *remark, const struct overlay *display)
{
	return !display || !remark->display || is_same_line(remark->display, display->line) ||
	       (remark->rival && is_same_line(remark->rival, display->line));
}

static void find_obstacles(struct planner *planner)
{
	struct remark **tail = &planner->plan.obstacles;
	const struct boot *boot = planner->plan.boot;
	const struct overlay *new = NULL;

	for (const struct overlay *at = boot->overlays; at; at = at->next)
		if (line_is_display(at->line) &&
		    (planner->plan.unjudged || share_a_seat(at, planner->new)))
			new = at;

	for (struct remark *remark = check_card(boot->card); remark; remark = remark->next) {
		if (!remark->problem || !concerns(remark, new))
			continue;
		*tail = remark;
		tail = &remark->next;
	}
	*tail = NULL;
}

/* Leaves the card's files changed in memory. */
struct plan plan_make(struct card *card, const struct wish *wish)
{
	struct planner planner = { .plan.others = "", .wish = wish };

	edits_try(card, NULL);
	planner.before = boot_read(card, "");
	for (const struct parameter *at = wish->parameters; at; at = at->next)
		parameter_add(&planner.plan.parameters, at->word);

	meet_displays(&planner);
	change_config(&planner);
	change_cmdline(&planner);

	edits_try(card, planner.plan.edits);
	planner.plan.boot = boot_read(card, "");
	find_obstacles(&planner);
	return planner.plan;
}

/* Returns a GPIO for the parameter @name that nothing else wants: @favourite, if that is one. */
unsigned int free_gpio(struct card *card, const struct wish *wish, const char *name,
		       unsigned int favourite)
{
	/* The pins that the fewest ports use come first. */
	const u8 pins[] = { favourite, 17, 22, 27, 25, 24, 23, 26, 16, 6, 5, 13, 12, 4 };

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++) {
		const char *taken = format_text("GPIO %u is taken", pins[i]);
		const struct remark *obstacle;
		struct wish trial = *wish;

		trial.parameters = NULL;
		for (const struct parameter *at = wish->parameters; at; at = at->next)
			parameter_add(&trial.parameters, at->word);
		wish_set(&trial, format_text("%s=%u", name, pins[i]));

		obstacle = plan_make(card, &trial).obstacles;
		while (obstacle && !starts_with(obstacle->text, taken))
			obstacle = obstacle->next;
		if (!obstacle)
			return pins[i];
	}
	return favourite;
}
