// SPDX-License-Identifier: GPL-2.0
/*
 * Puts a display's node before the driver's own code. drivers/bus/properties.c reads
 * it through the device_*() functions here, in place of the kernel's.
 */

#include <linux/property.h>
#include <string.h>

#include "boot/check.h"
#include "bus/properties.h"
#include "proto/wiring.h"

#define VENDOR		"noritake,"

/**
 * struct device - a display's node in its overlay
 * @fdt: the overlay
 * @node: the node
 * @error: what the driver would log
 */
struct device {
	const void *fdt;
	int node;
	char error[VFD_ERROR_MAX];
};

/* Other fragments of the overlay add to the node. */
static const void *find_property(struct device *dev, const char *name, int *len)
{
	const void *value = fdt_getprop(dev->fdt, dev->node, name, len);
	u32 phandle = fdt_get_phandle(dev->fdt, dev->node);
	int fragment;

	fdt_for_each_subnode(fragment, dev->fdt, 0)
		if (!value && phandle && overlay_cell(dev->fdt, fragment, "target", 0) == phandle)
			value = fdt_getprop(dev->fdt, overlay_contents(dev->fdt, fragment), name,
					    len);
	return value;
}

const void *device_get_match_data(struct device *dev)
{
	const char *name = overlay_string(dev->fdt, dev->node, "compatible") + strlen(VENDOR);

	return vfd_model_find(name) ? name : NULL;
}

bool device_property_present(struct device *dev, const char *name)
{
	return find_property(dev, name, NULL);
}

int device_property_count_u32(struct device *dev, const char *name)
{
	int len;

	return find_property(dev, name, &len) ? len / (int)sizeof(fdt32_t) : -EINVAL;
}

int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count)
{
	const fdt32_t *cells = find_property(dev, name, NULL);

	if (device_property_count_u32(dev, name) < (int)count)
		return -EINVAL;
	while (count--)
		values[count] = fdt32_ld(cells + count);
	return 0;
}

int device_property_read_string(struct device *dev, const char *name, const char **value)
{
	if (!device_property_present(dev, name))
		return -EINVAL;
	*value = overlay_string(dev->fdt, dev->node, name);
	return 0;
}

int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vscnprintf(dev->error, sizeof(dev->error), format, args);
	va_end(args);
	dev->error[strcspn(dev->error, "\n")] = '\0';
	return error;
}

static int judge_spi(struct vfd_config *config, struct device *dev, struct vfd_spi_format *format)
{
	format->hz = config->model.spi_default_hz;
	device_property_read_u32(dev, "spi-max-frequency", &format->hz);
	format->mode = 2 * device_property_present(dev, "spi-cpol") +
		       device_property_present(dev, "spi-cpha");
	format->lsb_first = device_property_present(dev, "noritake,lsb-first");
	return vfd_check_spi(config, format, device_property_present(dev, "reset-gpios"));
}

static int judge_keymap(struct vfd_config *config, struct device *dev)
{
	int count = device_property_count_u32(dev, "noritake,keymap");
	u16 keymap[VFD_KEY_CODES] = { };
	u32 *cells;

	if (count < 0 || !(config->settings.flags & VFD_SET_KEYPAD))
		return 0;
	cells = allocate(count * sizeof(*cells));
	device_property_read_u32_array(dev, "noritake,keymap", cells, count);
	return vfd_keymap_fill(config, keymap, cells, count);
}

/* Goes through the steps of the driver's probe. Returns what that would log, or NULL. */
static char *probe(struct device *dev, enum vfd_bus_type bus, struct vfd_config *config,
		   struct vfd_spi_format *format)
{
	int adapter = fdt_parent_offset(dev->fdt, dev->node);

	if (vfd_config_from_properties(config, dev, bus))
		return dev->error;
	if ((device_property_present(dev, "reset-gpios") && vfd_check_reset_line(config)) ||
	    (!device_property_present(dev, "busy-gpios") && vfd_check_no_busy_line(config)) ||
	    (bus == VFD_BUS_SPI && judge_spi(config, dev, format)) ||
	    (bus == VFD_BUS_I2C &&
	     vfd_check_i2c(config, overlay_cell(dev->fdt, adapter, "clock-frequency", 0))) ||
	    judge_keymap(config, dev))
		return config->error;
	return NULL;
}

/* The driver speaks of properties, and the user wrote parameters. */
static char *translate(const void *fdt, char *text)
{
	char *result = "", *word;

	while ((word = strsep(&text, " "))) {
		int len = strlen(word) - (*word && strchr(",:", word[strlen(word) - 1]));
		const char *name = format_text("%.*s", len, word);

		if (!strcmp(name, "gpio-controller"))
			name = "gpio_port";
		else if (strpbrk(name, "-,"))
			name = overlay_parameter_for(fdt, name, ANY_OFFSET);
		result = join(result, " ", join(name, "", word + len));
	}
	return result;
}

/* @error is "property: reason". */
static void pass_on(struct check *check, char *error)
{
	const struct overlay *display = check->display;
	char *property = strsep(&error, ":"), *words = "";
	const struct line *line = display->line;

	for (const struct parameter *at = display->parameters; at; at = at->next) {
		if (overlay_sets(display->fdt, at->name, property, ANY_OFFSET)) {
			words = join(words, ",", at->word);
			line = at->line;
		}
	}
	problem(check, line->place, "%s", join(*words ? words : translate(display->fdt, property),
					       ": ", translate(display->fdt, error)));
}

/* What the two small controllers of a Pi 3 or 4 cannot do. */
static void judge_controller(struct check *check, const struct seat *seat,
			     const struct vfd_config *config, const struct vfd_spi_format *format)
{
	unsigned int generation = check->boot->card->board->generation;
	const struct overlay *display = check->display;

	if (!strcmp(display->name, "noritake-uart") && !strcmp(seat->port, "uart1") &&
	    config->settings.flags & VFD_SET_EVEN_PARITY)
		problem(check, display->line->place, "the mini UART has no parity; choose uart0");
	if (generation && generation < 5 && !strcmp(seat->port, "spi1") && format->mode & 1)
		problem(check, display->line->place,
			"spi1 of this board cannot do SPI mode %u; choose another port",
			format->mode);
}

/*
 * Reports why the driver would refuse the present display. Returns false if that has
 * no model. @whole_port tells whether it lacks a chip select, and so needs its port alone.
 */
bool judge_settings(struct check *check, const struct seat *seat, bool *whole_port)
{
	struct device dev = { check->display->fdt, display_node(check->display->fdt, NULL) };
	struct vfd_spi_format format = { };
	struct vfd_config config;
	char *error;

	if (!device_get_match_data(&dev) && !device_property_present(&dev, VENDOR "part-number"))
		return false;

	error = probe(&dev, seat->bus, &config, &format);
	if (error)
		pass_on(check, error);
	else
		judge_controller(check, seat, &config, &format);
	*whole_port = format.shift_register;
	return true;
}
