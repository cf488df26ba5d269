// SPDX-License-Identifier: GPL-2.0
/*
 * Part numbers. The driver and the simulator each work out a model from the label, and
 * pictures that the one sends must come out exact on the other. With --list, it only prints
 * the part numbers that it would draw on.
 */

#include "proto/label.h"
#include "tests/lib/check.h"
#include "tests/lib/host/rig.h"
#include "tests/lib/host/sketch.h"

#define FRAMES	6

/* APF200's list, then the numbers seen in public projects, then some of other families. */
static const struct {
	const char *glass;
	const char *suffixes;
} known[] = {
	{ "GU112X16G", "7000 7003 7900 7000B 7003B 7900B" },
	{ "GU128X32D", "7000 7003 7900 7000B 7003B 7900B 7050 7950 7901" },
	{ "GU128X64D", "7000 7003 7900 7003C" },
	{ "GU128X64F", "7000 7003 7900 7900BX" },
	{ "GU140X16G", "7000 7003 7900 7000B 7003B 7900B 7040A 7042 7903 7002" },
	{ "GU140X16J", "7000 7000B 7003 7003B 7900B" },
	{ "GU140X32F", "7000 7003 7900 7000B 7003B 7900B 7032 7903 7050 7053 7950 7002 7703A" },
	{ "GU144X16D", "7053B" },
	{ "GU160X32D", "7050 7950" },
	{ "GU160X80E", "7900B" },
	{ "GU256X64C", "7000 7003 7900" },
	{ "GU256X64D", "7000 7900" },
	{ "GU280X16G", "7000 7003 7002" },
	{ "GU126x64F", "K610A4 K612A4 K610A5 K612A1" },
	{ "GU128x32D", "K610A7 K612A7 K610A8 K612A8" },
	{ "GU128x8M", "K612C5" },
	{ "GU256X128C", "3100 3900 3900B" },
	{ "GU256X128E", "3900B 3901 3101" },
	{ "GU256X64D", "3900B 3900" },
	{ "GU256X64F", "3900B" },
	{ "GU256X32D", "3900B" },
	{ "GU128X128D", "3900B" },
	{ "GU256X16M", "3100 3900B" },
	{ "GU320X32D", "3900" },
	{ "GU384X32L", "3900B" },
	{ "GU512X32H", "3100 3900B" },
};

static const char *const refused[][3] = {
	{ "GU140X32F-7806A", "HD44780", "gu140x32f-7003b" },
	{ "GU160X32D-7806A", "HD44780", "gu140x32f-7003b" },
	{ "GU128X128D-7203", "other commands", "gu128x64d-7003c" },
	{ "GU280X16G-7600", "second digit", "gu280x16g-7003" },
	{ "GU140X32F-7093", "third digit", "gu140x32f-7003b" },
	{ "GU140X32F-7009", "last digit", "gu140x32f-7003b" },
	{ "GU140X32F-7003D", "those letters", "gu140x32f-7003b" },
	{ "GU140X32F-700", "four digits", "gu140x32f-7003b" },
	{ "GU140X30F-7000", "that size", "gu140x32f-7003b" },
	{ "GU280X16G-K610A4", "that size", "gu256x32d-k610a8" },
	{ "GU140X32F-K610B", "K610A or K612A", "gu140x32f-k610a7" },
	{ "GU256x8T-K612C5", "that size", "gu128x8t-k612c5" },
	{ "GU128x8T-K612C1", "only the C5", "gu128x8t-k612c5" },
	{ "GU256X64F-3500", "other than the 3100", "gu256x128e-3900b" },
	{ "GU256X64F-3100B", "other than the 3100", "gu256x128e-3900b" },
	{ "GU128X128D-3900", "that size", "gu256x128e-3900b" },
	{ "GU512X128D-3900B", "that size", "gu256x128e-3900b" },
	{ "GU128X64-800B", "GU-800", "gu128x64d-k610a8" },
	{ "GU128X32-311", "no protocol is known", "gu256x128e-3900b" },
	{ "GU128X32-5000", "no protocol is known", "gu128x32d-7003" },
	{ "CU20025-UW1J", "CU module", "gu" },
	{ "GU140X32F", "no part number", "gu140x32f-k610a7" },
	{ "GU99999999999X32F-7000", "no part number", "gu" },
	{ "GU140X32F-7000-AND-A-LOT-MORE-THAN-ANY-LABEL", "no part number", "gu140x32f-k610a7" },
	{ "", "no part number", "gu" },
};

static struct vfd_model model;
static char error[VFD_ERROR_MAX];

static bool is_taken(const char *label)
{
	return !vfd_model_from_label(&model, label, error, sizeof(error));
}

/* The driver may count on less than the module has, but never on more. */
static bool agrees_with_the_simulator(const char *label)
{
	struct vsim_model module;

	if (!is_taken(label) || vsim_model_parse(&module, label))
		return false;
	return !strcmp(model.name, module.name) && model.width == module.width &&
	       model.height == module.height && !(model.buses & ~module.buses) &&
	       !(model.buses & VFD_PARALLEL) == !(module.buses & BIT(VSIM_PARALLEL)) &&
	       !(model.buses & VFD_SPI) == !(module.buses & BIT(VSIM_SPI)) &&
	       (model.memory_width ?: model.width) == module.memory_width &&
	       (!model.buffer || model.buffer == module.buffer_size);
}

static bool draws(const char *label)
{
	struct rig *rig = rig_open(&(struct setup){ label });
	struct sketch sketch;
	bool exact = true;

	sketch_open(&sketch, rig->model.width, rig->model.height, 1);
	for (int i = 0; i < FRAMES; i++)
		exact &= rig_show(rig, sketch_next(&sketch));
	sketch_close(&sketch);
	rig_close(rig);
	return exact;
}

static bool label_draws(const char *label)
{
	if (agrees_with_the_simulator(label) && draws(label))
		return true;
	printf("# %s\n", label);
	return false;
}

static bool print_label(const char *label)
{
	return puts(label) >= 0;
}

static bool with_labels(const char *glass, const char *suffixes, bool (*act)(const char *))
{
	char suffix[8], label[VFD_MODEL_NAME_MAX];
	bool good = true;
	int len;

	for (const char *at = suffixes; sscanf(at, "%7s%n", suffix, &len) == 1; at += len) {
		snprintf(label, sizeof(label), "%s-%s", glass, suffix);
		good &= act(label);
	}
	return good;
}

/* With another letter for the pitch, the name has no row, and is worked out. */
static bool row_is_as_worked_out(const struct vfd_model *row)
{
	char label[VFD_MODEL_NAME_MAX];

	memcpy(label, row->name, sizeof(label));
	strchr(label, '-')[-1] = 'z';
	if (!is_taken(label))
		return false;

	memcpy(model.name, row->name, sizeof(model.name));
	return !memcmp(&model, row, sizeof(model));
}

static bool is_refused(const char *label, const char *why, const char *nearest)
{
	const char *hint;

	if (is_taken(label))
		return false;
	printf("# %s\n", error);
	hint = strstr(error, "the nearest is ");
	return strstr(error, why) && hint && strstr(hint, nearest);
}

int main(int argc, char **argv)
{
	static const char *const spellings[] = {
		"GU140X32F-7703A", "gu140x32f-7703a", "GU140x32F 7703A", "GU140X32F_7703A",
		" GU 140X32F - 7703A ", "GU140X32F7703A",
	};

	if (argc == 2 && !strcmp(argv[1], "--list")) {
		for (size_t i = 0; i < ARRAY_SIZE(known); i++)
			with_labels(known[i].glass, known[i].suffixes, print_label);
		return 0;
	}

	for (size_t i = 0; i < ARRAY_SIZE(known); i++)
		check(with_labels(known[i].glass, known[i].suffixes, label_draws),
		      "%s draws as each of %s", known[i].glass, known[i].suffixes);
	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		check(is_taken(spellings[i]) && !strcmp(model.name, "gu140x32f-7703a"),
		      "'%s' is understood", spellings[i]);
	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		check(is_refused(refused[i][0], refused[i][1], refused[i][2]),
		      "'%s' is refused with the reason and the nearest model", refused[i][0]);
	for (const struct vfd_model *row = vfd_models; row->family; row++)
		check(row_is_as_worked_out(row), "the row of %s is what its name says", row->name);
	return end_checks();
}
