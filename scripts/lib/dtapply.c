// SPDX-License-Identifier: GPL-2.0
/*
 * dtapply BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...
 *
 * Applies an overlay as a dtoverlay line of a Raspberry Pi's config.txt does.
 * fdtoverlay knows no parameters. This knows the kinds that dts/ uses:
 *
 *	<&node>, "name"		a string	"name=text"	 that text
 *	<&node>, "name:4"	a cell		"name:4=1"	 that number
 *	<&node>, "name?"	a flag		"name:4=", <&n>	 that cell
 *	<0>, "+1-2=3"		fragments on, off, or as the value says
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define TREE_SIZE	(1024 * 1024)
#define TEXT_SIZE	256

static void *base, *overlay;

static int must(int ret, const char *what)
{
	if (ret < 0)
		errx(EXIT_FAILURE, "%s: %s", what, fdt_strerror(ret));
	return ret;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(EXIT_FAILURE, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void set_cell(int node, const char *name, unsigned int offset, unsigned int value)
{
	char cells[TEXT_SIZE] = { };
	int len;
	const void *old = fdt_getprop(overlay, node, name, &len);

	if (!old)
		len = 0;
	if (len > TEXT_SIZE || offset > TEXT_SIZE - sizeof(value))
		errx(EXIT_FAILURE, "%s: too long", name);
	if (old)
		memcpy(cells, old, len);
	fdt32_st(cells + offset, value);
	if (len < (int)(offset + sizeof(value)))
		len = offset + sizeof(value);
	must(fdt_setprop(overlay, node, name, cells, len), name);
}

/* First of all, since a parameter may copy a reference or delete one. */
static void resolve_labels(void)
{
	int fixups = must(fdt_path_offset(overlay, "/__fixups__"), "__fixups__");
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "__symbols__");
	char path[TEXT_SIZE], name[TEXT_SIZE];
	const char *label, *use, *target;
	int fixup, len, offset;

	fdt_for_each_property_offset(fixup, overlay, fixups) {
		use = fdt_getprop_by_offset(overlay, fixup, &label, &len);
		target = fdt_getprop(base, symbols, label, NULL);
		if (!target)
			errx(EXIT_FAILURE, "this board has no label %s", label);

		for (const char *end = use + len; use < end; use += strlen(use) + 1) {
			if (sscanf(use, "%255[^:]:%255[^:]:%d", path, name, &offset) != 3)
				errx(EXIT_FAILURE, "%s: not a fixup", use);
			fdt32_st((char *)fdt_getprop_w(overlay, fdt_path_offset(overlay, path),
						       name, NULL) + offset,
				 fdt_get_phandle(base, must(fdt_path_offset(base, target), label)));
		}
	}
	must(fdt_del_node(overlay, fixups), "__fixups__");
}

static unsigned int parse(const char *value)
{
	unsigned long result;
	char *end;

	if (!strcmp(value, "on") || !strcmp(value, "off"))
		return !strcmp(value, "on");
	result = strtoul(value, &end, 0);
	if (*end)
		errx(EXIT_FAILURE, "%s: not a number", value);
	return result;
}

static void switch_fragments(const char *list, const char *value)
{
	static const char *const names[] = { "__dormant__", "__overlay__" };
	char path[TEXT_SIZE], how;
	int id, len, node;

	for (; sscanf(list, "%c%d%n", &how, &id, &len) == 2; list += len) {
		bool on = how == '=' ? parse(value) : how == '+';

		snprintf(path, sizeof(path), "/fragment@%d", id);
		node = must(fdt_path_offset(overlay, path), path);
		node = fdt_subnode_offset(overlay, node, names[!on]);
		if (node >= 0)
			must(fdt_set_name(overlay, node, names[on]), path);
	}
}

/* reg is the unit address as well, and only that in a node without the property. */
static void set_number(int node, const char *name, unsigned int offset, unsigned int value)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	bool is_reg = !strcmp(name, "reg");
	char renamed[TEXT_SIZE];

	snprintf(renamed, sizeof(renamed), "%.*s@%x", (int)strcspn(old, "@"), old, value);
	if (!is_reg || fdt_getprop(overlay, node, name, NULL))
		set_cell(node, name, offset, value);
	if (is_reg)
		must(fdt_set_name(overlay, node, renamed), renamed);
}

/* Returns what follows the target, which a literal cell may be part of. */
static const char *set_property(int node, const char *target, const char *value)
{
	const char *next = target + strlen(target) + 1, *literal = strchr(target, '=');
	int len = strcspn(target, ":?=");
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", len, target);
	if (literal)
		value = literal + 1;

	if (target[len] == ':' && literal && !*value) {
		set_number(node, name, atoi(target + len + 1), fdt32_ld((const fdt32_t *)next));
		return next + sizeof(fdt32_t);
	}
	if (target[len] == ':')
		set_number(node, name, atoi(target + len + 1), parse(value));
	else if (target[len] != '?')
		must(fdt_setprop_string(overlay, node, name, value), name);
	else if (parse(value))
		must(fdt_setprop_empty(overlay, node, name), name);
	else
		fdt_delprop(overlay, node, name);
	return next;
}

static void set_parameter(char *word)
{
	const char *name = strsep(&word, "="), *value = word ?: "on", *at;
	char targets[TEXT_SIZE];
	int len;

	at = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name, &len);
	if (!at || len > TEXT_SIZE)
		errx(EXIT_FAILURE, "the overlay has no parameter %s", name);

	/* A copy, since each change moves the tree's contents. */
	for (at = memcpy(targets, at, len); at < targets + len;) {
		unsigned int phandle = fdt32_ld((const fdt32_t *)at);

		at += sizeof(phandle);
		if (phandle) {
			at = set_property(must(fdt_node_offset_by_phandle(overlay, phandle), name),
					  at, value);
		} else {
			switch_fragments(at, value);
			at += strlen(at) + 1;
		}
	}
}

/* libfdt would give a fragment's own phandle to its target. */
static void drop_fragment_phandles(void)
{
	int fragment, node;

	fdt_for_each_subnode(fragment, overlay, 0) {
		node = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (node >= 0)
			fdt_delprop(overlay, node, "phandle");
	}
}

int main(int argc, char **argv)
{
	FILE *out;

	if (argc < 4)
		errx(EXIT_FAILURE, "usage: dtapply BASE OUT OVERLAY [PARAMETER[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);

	resolve_labels();
	for (int i = 4; i < argc; i++)
		set_parameter(argv[i]);
	drop_fragment_phandles();
	must(fdt_overlay_apply(base, overlay), argv[3]);
	must(fdt_pack(base), argv[2]);

	out = fopen(argv[2], "wb");
	if (!out || !fwrite(base, fdt_totalsize(base), 1, out) || fclose(out))
		err(EXIT_FAILURE, "%s", argv[2]);
	return EXIT_SUCCESS;
}
