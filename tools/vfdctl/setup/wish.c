// SPDX-License-Identifier: GPL-2.0
/* The display that the user wants: its model, its bus and its overlay's parameters. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"
#include "proto/wiring.h"
#include "setup/setup.h"

const char *bus_name(enum vfd_bus_type bus)
{
	static const char *const names[] = { "uart", "spi", "i2c", "parallel" };

	return names[bus];
}

/* The port that an overlay takes unless told otherwise. */
const char *usual_port(enum vfd_bus_type bus)
{
	static const char *const names[] = { "uart0", "spi0", "i2c1", "" };

	return names[bus];
}

/* Where no datasheet names the factory's bus, it is the UART. */
enum vfd_bus_type factory_bus(const struct vfd_model *model)
{
	return strstr(model->name, "-k610a4") || strstr(model->name, "-k610a7") ? VFD_BUS_SPI :
										  VFD_BUS_UART;
}

/* Takes the part number as it is printed, with or without the maker's name before it. */
const struct vfd_model *model_from_label(const char *label, const char **why_not)
{
	char *rest = plain_name(label), *name = "", *word;

	while ((word = strsep(&rest, " \t\r-_")))
		if (!has_word("noritake itron", word))
			name = join(name, "-", word);
	return model_named(name, why_not);
}

char *model_label(const struct vfd_model *model)
{
	char *label = format_text("%s", model->name);

	for (char *letter = label; *letter; letter++)
		*letter = *letter == 'x' ? 'x' : toupper(*letter);
	return label;
}

/* Returns a digit of a GU-7000's suffix, counted from 0, or nothing for another family. */
char gu7000_digit(const struct vfd_model *model, unsigned int place)
{
	return model->family == &vfd_gu7000_family ? strchr(model->name, '-')[1 + place] : '\0';
}

bool is_gu3000(const struct vfd_model *model)
{
	return model->family == &vfd_gu3000_family;
}

/* The last digit of a GU-7000's or GU-3000's suffix tells its interfaces. */
bool is_on_usb(const struct vfd_model *model)
{
	return (is_gu3000(model) || model->family == &vfd_gu7000_family) &&
	       strchr(model->name, '-')[4] == '1';
}

/* Returns the model that an overlay's parameter names, by itself or with model=; or NULL. */
const struct vfd_model *parameter_model(const struct parameter *parameter)
{
	if (!strcmp(parameter->name, "model"))
		return model_from_label(parameter->value ?: "", NULL);
	return vfd_model_find(parameter->name);
}

/* A flag counts as 1. */
u32 parameter_number(const struct parameter *list, const char *name, u32 fallback)
{
	const struct parameter *parameter = parameter_find(list, name);
	u32 number;

	return parameter && overlay_parse_number(parameter->value ?: "on", &number) ? number :
										      fallback;
}

/* Such a module needs its reset line, and its port to itself. */
bool lacks_chip_select(const struct wish *wish, const struct parameter *parameters)
{
	struct vfd_config config = { .model = *wish->model };
	struct vfd_spi_format format = {
		.hz = wish->model->spi_default_hz,
		.lsb_first = parameter_number(parameters, "lsb_first", 0),
	};

	return wish->bus == VFD_BUS_SPI && !vfd_check_spi(&config, &format, true) &&
	       format.shift_register;
}

void wish_drop(struct wish *wish, const char *name)
{
	struct parameter **link = &wish->parameters;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
	wish->dropped = join(wish->dropped, " ", name);
}

/* @word is "name" or "name=value". */
void wish_set(struct wish *wish, const char *word)
{
	wish_drop(wish, format_text("%.*s", (int)strcspn(word, "="), word));
	parameter_add(&wish->parameters, word);
}

/* Whether the user has given that parameter, or has said that there is none. */
bool wish_knows(const struct wish *wish, const char *name)
{
	return has_word(wish->dropped, name);
}

/* Takes "17", "GPIO17" or "none". Returns false for anything else. */
bool wish_set_pin(struct wish *wish, const char *name, const char *text)
{
	unsigned long gpio;
	char *end;

	text = plain_name(text);
	if (!strcmp(text, "none")) {
		wish_drop(wish, name);
		return true;
	}

	if (starts_with(text, "gpio"))
		text += strlen("gpio") + (text[strlen("gpio")] == ' ');
	gpio = strtoul(text, &end, 10);
	if (!isdigit((unsigned char)*text) || *end || gpio > GPIO_MAX)
		return false;
	wish_set(wish, format_text("%s=%lu", name, gpio));
	return true;
}
