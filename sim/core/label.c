// SPDX-License-Identifier: GPL-2.0
/* Part numbers, such as GU140X32F-7703A: the size, a letter for the dot pitch, and a suffix. */
#include "module.h"

#define SEPARATORS	"-_ "
#define MAX_SUFFIX	6

/* A sample of each kind. Any other part number works too, through vsim_model_parse(). */
static const char * const listed[] = {
	"gu128x64d-k610a8", "gu140x32f-k610a7", "gu126x32f-k612a4", "gu128x64d-7003c",
	"gu128x8t-k612c5", "gu144x40d-k610a4", "gu126x64d-k610a4", "gu180x32d-k610a4",
	"gu160x32d-k610a8", "gu256x32d-k610a8", "gu240x64d-k612a8",

	"gu112x16g-7003", "gu140x16g-7003", "gu280x16g-7003", "gu128x32d-7003", "gu128x64d-7003",
	"gu128x64f-7003", "gu256x64c-7003", "gu256x64d-7000", "gu140x32f-7000", "gu140x32f-7003b",
	"gu160x80e-7900b",

	"gu256x128c-3100", "gu256x128c-3900", "gu256x128e-3900b", "gu256x64d-3900b",
	"gu256x32d-3900b",
};

static char lower(char c)
{
	return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static bool take_letter(const char **text, char letter)
{
	if (lower(**text) != letter)
		return false;
	++*text;
	return true;
}

/* Up to three digits. Returns 0 if there are none. */
static int take_number(const char **text)
{
	int value = 0;

	for (int i = 0; i < 3 && **text >= '0' && **text <= '9'; i++)
		value = value * 10 + *(*text)++ - '0';
	return value;
}

const char *vsim_model_parse(struct vsim_model *model, const char *label)
{
	static const char malformed[] = "not a part number such as GU140X32F-7003";
	char pitch[2] = "", suffix[MAX_SUFFIX + 1] = "";
	int width, height;
	const char *why;
	size_t gap;

	if (!take_letter(&label, 'g') || !take_letter(&label, 'u'))
		return malformed;
	width = take_number(&label);
	height = take_letter(&label, 'x') ? take_number(&label) : 0;
	if (lower(*label) >= 'a' && lower(*label) <= 'z')
		pitch[0] = lower(*label++);
	gap = strspn(label, SEPARATORS);
	if (!width || !height || !gap || strlen(label + gap) > MAX_SUFFIX)
		return malformed;
	for (size_t i = 0; label[gap + i]; i++)
		suffix[i] = lower(label[gap + i]);

	why = vsim_model_make(model, width, height, suffix);
	if (!why)
		snprintf(model->name, sizeof(model->name), "gu%ux%u%s-%s", model->width,
			 model->height, pitch, suffix);
	return why;
}

const struct vsim_model *vsim_model_at(unsigned int index)
{
	static struct vsim_model models[ARRAY_SIZE(listed)];

	if (index >= ARRAY_SIZE(listed))
		return NULL;
	if (!models[index].width)
		vsim_model_parse(&models[index], listed[index]);
	return &models[index];
}

const struct vsim_model *vsim_model_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(listed); i++)
		if (!strcmp(listed[i], name))
			return vsim_model_at(i);
	return NULL;
}
