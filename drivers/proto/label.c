// SPDX-License-Identifier: GPL-2.0
/*
 * Works out a model from the part number on a module's label, such as GU140X32F-7703A.
 *
 * That is GU, the width, X, the height, a letter for the size of a dot, and a suffix.
 * The suffix says which family the module belongs to and how it is built, so each
 * family reads its own.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "proto/family.h"
#include "proto/label.h"

#define VFD_SUFFIX_MAX	12
#define VFD_DOTS_MAX	9999

/**
 * struct vfd_label - the parts of a part number, in lower case
 * @series: the leading letters: "gu" on a graphic module
 * @width: dots across, or 0 if the number has no size
 * @height: dots down
 * @pitch: the letter for the size of a dot, or nothing
 * @suffix: what follows that
 */
struct vfd_label {
	char series[3];
	unsigned int width;
	unsigned int height;
	char pitch[2];
	char suffix[VFD_SUFFIX_MAX + 1];
};

static const char *skip_separators(const char *text)
{
	return text + strspn(text, " \t-_");
}

/* Copies the characters that @wanted accepts, as far as they fit. Returns the rest of @text. */
static const char *take_word(const char *text, char *word, size_t size, bool (*wanted)(char c))
{
	while (--size && wanted(*text))
		*word++ = tolower(*text++);
	return text;
}

static const char *take_number(const char *text, unsigned int *number)
{
	while (isdigit(*text) && *number <= VFD_DOTS_MAX / 10)
		*number = *number * 10 + *text++ - '0';
	return text;
}

static bool is_letter(char c)
{
	return isascii(c) && isalpha(c);
}

static bool is_letter_or_digit(char c)
{
	return is_letter(c) || isdigit(c);
}

/* Returns whether all of @text has the form of a part number. */
static bool parse_label(struct vfd_label *label, const char *text)
{
	text = take_word(skip_separators(text), label->series, sizeof(label->series), is_letter);
	text = take_number(skip_separators(text), &label->width);
	if (tolower(*text) != 'x')
		return false;

	text = take_number(text + 1, &label->height);
	text = take_word(text, label->pitch, sizeof(label->pitch), is_letter);
	text = take_word(skip_separators(text), label->suffix, sizeof(label->suffix),
			 is_letter_or_digit);
	return label->width && label->height && label->suffix[0] && !*skip_separators(text);
}

static unsigned int difference(unsigned int a, unsigned int b)
{
	return max(a, b) - min(a, b);
}

/* Returns the listed model of the nearest size, in @family unless that is NULL. */
static const struct vfd_model *nearest_model(const struct vfd_label *label,
					     const struct vfd_family *family)
{
	const struct vfd_model *model, *nearest = NULL;
	u32 least = U32_MAX;

	for (model = vfd_models; model->family; model++) {
		u32 distance = difference(model->width, label->width) +
			       difference(model->height, label->height);

		if ((!family || model->family == family) && distance < least) {
			nearest = model;
			least = distance;
		}
	}
	return nearest;
}

/* Returns the family whose suffixes begin as this one does, or NULL. */
static const struct vfd_family *family_of(const struct vfd_label *label)
{
	const struct vfd_family *family = NULL;
	const struct vfd_model *model;
	size_t longest = 0;

	for (model = vfd_models; model->family; model++) {
		const char *start = model->family->suffix_start;

		if (strlen(start) > longest && !strncmp(label->suffix, start, strlen(start))) {
			family = model->family;
			longest = strlen(start);
		}
	}
	return family;
}

/* Says why no family takes a label that has the right form. */
static const char *why_no_family(const struct vfd_label *label)
{
	if (label->suffix[0] == '8')
		return "the GU-800 series is another protocol";
	return "no protocol is known for that suffix";
}

static bool size_is_possible(const struct vfd_model *model, const struct vfd_label *label)
{
	unsigned int max_width = model->family->max_width;

	if (!max_width)
		return label->width == model->width && label->height == model->height;
	return label->width >= VFD_MIN_WIDTH && label->width <= max_width &&
	       label->height <= VFD_MAX_HEIGHT && !(label->height % 8);
}

/* Fills in @model, or returns why it cannot. */
static const char *identify(struct vfd_model *model, const struct vfd_label *label,
			    const struct vfd_family *family)
{
	const struct vfd_model *listed;
	char name[sizeof(model->name)];
	const char *why;

	scnprintf(name, sizeof(name), "gu%ux%u%s-%s", label->width, label->height, label->pitch,
		  label->suffix);
	listed = vfd_model_find(name);
	if (listed) {
		*model = *listed;
		return NULL;
	}

	why = family->identify(model, label->suffix, label->width, label->height);
	if (why)
		return why;
	if (!size_is_possible(model, label))
		return "its protocol is not known to have that size";

	memcpy(model->name, name, sizeof(name));
	model->width = label->width;
	model->height = label->height;
	return NULL;
}

/**
 * vfd_model_from_label() - work out a model from its part number
 * @model: the result, whose name is the part number in the form of a compatible
 * @text: the part number as it is printed, in any letter case
 * @error: gets the reason for a refusal, and the nearest model that is listed
 * @size: of @error
 *
 * Return: 0, or -EINVAL.
 */
int vfd_model_from_label(struct vfd_model *model, const char *text, char *error, size_t size)
{
	const struct vfd_family *family = NULL;
	struct vfd_label label = { };
	bool well_formed = parse_label(&label, text);
	const char *why;

	if (!strcmp(label.series, "cu")) {
		why = "a CU module shows only characters, by another protocol";
	} else if (!well_formed || strcmp(label.series, "gu")) {
		why = "that is no part number of the form GU140X32F-7003";
	} else {
		family = family_of(&label);
		why = family ? identify(model, &label, family) : why_no_family(&label);
	}
	if (!why)
		return 0;

	scnprintf(error, size, "unknown model '%.*s': %s; the nearest is %s",
		  (int)sizeof(model->name) - 1, text, why, nearest_model(&label, family)->name);
	return -EINVAL;
}
