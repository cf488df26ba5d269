// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay's parameters, as a Raspberry Pi's firmware applies them. libfdt knows none.
 *
 * Each property of __overrides__ is a list of targets: a node's phandle, then
 * "name" for a string, "name:4" for the cell at that offset, or "name?" or "name!"
 * for a flag. "=text" behind that replaces the user's value; without the text, a
 * cell or string follows. Phandle 0 switches fragments: "+1-2=3!4".
 */

#include <ctype.h>
#include <stdlib.h>

#include "boot/card.h"
#include "boot/overlay.h"

#define ROOM_FOR_CHANGES	(64 * 1024)
#define PROPERTY_MAX		1024

/* The overlay is applied to no tree. So the nth label that it uses gets this phandle plus n. */
#define FIRST_LABEL		0x70000000

struct target {
	u32 phandle;
	char *name;
	char kind;
	int offset;
	const char *literal;
};

/* The targets of one parameter that are still to be read. */
struct targets {
	const char *at;
	const char *end;
};

/* @use is "path:property:offset". */
static void fix_up(void *fdt, const char *use, u32 phandle)
{
	char *rest = format_text("%s", use), *path = strsep(&rest, ":"), *name = strsep(&rest, ":");
	unsigned int offset = rest ? atoi(rest) : 0;
	char *cells;
	int len;

	cells = rest ? fdt_getprop_w(fdt, fdt_path_offset(fdt, path), name, &len) : NULL;
	if (cells && offset < len && len - offset >= sizeof(fdt32_t))
		fdt32_st(cells + offset, phandle);
}

static void number_labels(void *fdt)
{
	int property, fixups = fdt_path_offset(fdt, "/__fixups__");
	u32 phandle = FIRST_LABEL;

	fdt_for_each_property_offset(property, fdt, fixups) {
		const char *label, *use;

		if (!fdt_getprop_by_offset(fdt, property, &label, NULL))
			return;
		for (int i = 0; (use = fdt_stringlist_get(fdt, fixups, label, i, NULL)); i++)
			fix_up(fdt, use, phandle);
		phandle++;
	}
}

void *overlay_load(const char *path)
{
	size_t len;
	void *file = card_read(path, &len), *fdt;

	if (!file || fdt_check_full(file, len))
		return NULL;
	fdt = allocate(len + ROOM_FOR_CHANGES);
	if (fdt_open_into(file, fdt, len + ROOM_FOR_CHANGES))
		return NULL;
	number_labels(fdt);
	return fdt;
}

/* Returns the label of the board's tree that @phandle stands for, or "". */
const char *overlay_label(const void *fdt, u32 phandle)
{
	const char *label = "";
	int property;

	fdt_for_each_property_offset(property, fdt, fdt_path_offset(fdt, "/__fixups__"))
		if (phandle-- == FIRST_LABEL)
			fdt_getprop_by_offset(fdt, property, &label, NULL);
	return label;
}

/* Returns "" if there is none. */
const char *overlay_string(const void *fdt, int node, const char *property)
{
	return fdt_stringlist_get(fdt, node, property, 0, NULL) ?: "";
}

u32 overlay_cell(const void *fdt, int node, const char *property, u32 fallback)
{
	int len;
	const fdt32_t *cell = fdt_getprop(fdt, node, property, &len);

	return cell && len >= sizeof(*cell) ? fdt32_ld(cell) : fallback;
}

/* Returns the label, alias or path of what a fragment changes; "" within the overlay. */
const char *overlay_target(const void *fdt, int fragment)
{
	const char *path = overlay_string(fdt, fragment, "target-path");

	return *path ? path : overlay_label(fdt, overlay_cell(fdt, fragment, "target", 0));
}

/* Returns the node with what a fragment adds, or a negative number if it is switched off. */
int overlay_contents(const void *fdt, int fragment)
{
	return fdt_subnode_offset(fdt, fragment, "__overlay__");
}

/* Returns a copy, since each change moves the tree's contents. */
static struct targets targets_of(const void *fdt, const char *parameter)
{
	int len, overrides = fdt_path_offset(fdt, "/__overrides__");
	const char *list = fdt_getprop(fdt, overrides, parameter, &len);
	char *copy = list ? memcpy(allocate(len + sizeof(fdt32_t) + 1), list, len) : NULL;

	return (struct targets){ copy, copy ? copy + len : NULL };
}

bool overlay_has(const void *fdt, const char *parameter)
{
	return targets_of(fdt, parameter).at;
}

/* Reads the next target. One with a look-up table ends the list: none of ours has one. */
static bool next_target(struct targets *list, struct target *target)
{
	const char *text, *equals;
	size_t len;

	if (list->end - list->at <= (ssize_t)sizeof(fdt32_t))
		return false;
	text = list->at + sizeof(fdt32_t);
	*target = (struct target){ .phandle = fdt32_ld((const fdt32_t *)list->at) };
	list->at = text + strlen(text) + 1;

	len = target->phandle ? strcspn(text, ".;:#?![=") : strlen(text);
	target->name = format_text("%.*s", (int)len, text);
	target->kind = text[len] == '=' ? '\0' : text[len];
	target->offset = target->kind ? atoi(text + len + 1) : 0;

	equals = strchr(text + len, '=');
	if (equals && (equals[1] || list->at >= list->end)) {
		target->literal = equals + 1;
	} else if (equals && target->kind) {
		target->literal = format_text("%u", fdt32_ld((const fdt32_t *)list->at));
		list->at += sizeof(fdt32_t);
	} else if (equals) {
		target->literal = list->at;
		list->at += strlen(list->at) + 1;
	}
	return !strchr(text, '{');
}

/* A number as in C, or a word for on or off. */
bool overlay_parse_number(const char *text, u32 *value)
{
	char *end;
	unsigned long long number = strtoull(text, &end, 0);

	if (isdigit((unsigned char)*text)) {
		*value = number;
		return !*end && number == *value;
	}
	*value = has_word("y yes on true", text);
	return *value || has_word("n no off false", text);
}

static void switch_fragments(void *fdt, char *list, bool value)
{
	while (*list) {
		char how = *list++;
		bool on = how == '+' || (how == '=' && value) || (how == '!' && !value);
		int node = fdt_path_offset(fdt, format_text("/fragment@%lu/%s",
							    strtoul(list, &list, 0),
							    on ? "__dormant__" : "__overlay__"));

		if (node >= 0)
			fdt_set_name(fdt, node, on ? "__overlay__" : "__dormant__");
	}
}

/* A property that is too short grows, with zeros in any gap. */
static void set_cell(void *fdt, int node, const struct target *target, u32 value)
{
	int len, end = target->offset + sizeof(value);
	const void *old = fdt_getprop(fdt, node, target->name, &len);
	char cells[PROPERTY_MAX] = { };

	if (target->offset < 0 || target->offset > sizeof(cells) - sizeof(value) ||
	    len > PROPERTY_MAX)
		return;
	if (old)
		memcpy(cells, old, len);
	fdt32_st(cells + target->offset, value);
	fdt_setprop(fdt, node, target->name, cells, MAX(len, end));
}

static bool set_target(void *fdt, const struct target *target, const char *text)
{
	int node = fdt_node_offset_by_phandle(fdt, target->phandle);
	u32 number;
	bool numeric = overlay_parse_number(text, &number);

	if (!target->phandle) {
		switch_fragments(fdt, target->name, numeric ? number : *text);
	} else if (!target->kind) {
		if (numeric && !strcmp(target->name, "status"))
			text = number ? "okay" : "disabled";
		fdt_setprop_string(fdt, node, target->name, text);
	} else if (!numeric) {
		return false;
	} else if (target->kind == ':') {
		set_cell(fdt, node, target, number);
	} else if (target->kind == (number ? '?' : '!')) {
		fdt_setprop_empty(fdt, node, target->name);
	} else if (strchr("?!", target->kind)) {
		fdt_delprop(fdt, node, target->name);
	}
	return true;
}

/* @value is NULL for a parameter without '='. Returns false if it should be a number. */
bool overlay_set(void *fdt, const char *parameter, const char *value)
{
	struct targets list = targets_of(fdt, parameter);
	struct target target;

	while (next_target(&list, &target))
		if (!set_target(fdt, &target, target.literal ?: value ?: "on"))
			return false;
	return true;
}

/* Whether a parameter changes a property of that name, at @offset or at ANY_OFFSET. */
bool overlay_sets(const void *fdt, const char *parameter, const char *property, int offset)
{
	struct targets list = targets_of(fdt, parameter);
	struct target target;

	while (next_target(&list, &target))
		if (!strcmp(target.name, property) &&
		    (offset == ANY_OFFSET || offset == target.offset))
			return true;
	return false;
}

/* Returns the first parameter that changes a property, or else the property's own name. */
const char *overlay_parameter_for(const void *fdt, const char *property, int offset)
{
	const char *name;
	int at;

	fdt_for_each_property_offset(at, fdt, fdt_path_offset(fdt, "/__overrides__"))
		if (fdt_getprop_by_offset(fdt, at, &name, NULL) &&
		    overlay_sets(fdt, name, property, offset))
			return name;
	return property;
}
