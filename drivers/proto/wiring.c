// SPDX-License-Identifier: GPL-2.0
/* The settings of a display's bus, reset line and keys, checked against what its model can do. */

#include <linux/input-event-codes.h>

#include "proto/wiring.h"

#define VFD_I2C_MAX_HZ	400000

/**
 * vfd_check_reset_line() - check that a reset line has a pin to go to
 * @config: the display's settings
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_check_reset_line(struct vfd_config *config)
{
	if (config->model.features & VFD_RESET_PIN)
		return 0;
	return vfd_config_refuse(config, "reset-gpios: the %s has no reset pin",
				 config->model.name);
}

/**
 * vfd_check_no_busy_line() - check that a module can be driven without its busy line
 * @config: the display's settings
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_check_no_busy_line(struct vfd_config *config)
{
	if (!(config->model.features & VFD_NEEDS_BUSY))
		return 0;
	return vfd_config_refuse(config,
				 "busy-gpios: the %s needs it in this mode, to tell when its refresh begins",
				 config->model.name);
}

/**
 * vfd_check_spi() - check an SPI format, and fill in what the model dictates
 * @config: the display's settings
 * @format: what the user gave; becomes what the controller must do
 * @has_reset: the reset line is wired
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_check_spi(struct vfd_config *config, struct vfd_spi_format *format, bool has_reset)
{
	const struct vfd_model *model = &config->model;

	if (!format->hz || format->hz > model->spi_max_hz)
		return vfd_config_refuse(config,
					 "spi-max-frequency: the %s cannot do %u; allowed: up to %u",
					 model->name, format->hz, model->spi_max_hz);

	if (model->features & VFD_SPI_SHIFT_REGISTER) {
		format->lsb_first |= !(model->features & VFD_SPI_MODE_3);
		format->shift_register = format->lsb_first;
		format->mode = 3;
		if (format->shift_register && !has_reset)
			return vfd_config_refuse(config,
						 "reset-gpios: the %s needs it here, to count bits from",
						 model->name);
	} else if (!(model->features & VFD_SPI_SELECTABLE) && (format->lsb_first || format->mode)) {
		return vfd_config_refuse(config,
					 "%s: the %s cannot do that; allowed: mode 0, MSB first",
					 format->lsb_first ? "noritake,lsb-first" :
					 "spi-cpol, spi-cpha", model->name);
	}
	return 0;
}

/**
 * vfd_check_i2c() - check the clock of an I2C bus
 * @config: the display's settings
 * @hz: that clock
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_check_i2c(struct vfd_config *config, u32 hz)
{
	if (hz <= VFD_I2C_MAX_HZ)
		return 0;
	return vfd_config_refuse(config, "clock-frequency: the %s cannot do %u; allowed: up to %u",
				 config->model.name, hz, VFD_I2C_MAX_HZ);
}

static int keymap_add(struct vfd_config *config, u16 *keymap, u32 code, u32 key)
{
	if (code >= VFD_KEY_CODES)
		return vfd_config_refuse(config,
					 "noritake,keymap: code %u is out of range; allowed: 0 to %u",
					 code, VFD_KEY_CODES - 1);
	if (key == KEY_RESERVED || key > KEY_MAX)
		return vfd_config_refuse(config,
					 "noritake,keymap: key %u is out of range; allowed: 1 to %u",
					 key, KEY_MAX);
	if (keymap[code])
		return vfd_config_refuse(config, "noritake,keymap: code %u is repeated", code);

	keymap[code] = key;
	return 0;
}

/**
 * vfd_keymap_fill() - check noritake,keymap and make a table of it
 * @config: the display's settings
 * @keymap: VFD_KEY_CODES zeros; gets a KEY_* for each code that is named
 * @cells: the property
 * @count: how many cells it has
 *
 * Return: 0, or -EINVAL with the reason in @config->error.
 */
int vfd_keymap_fill(struct vfd_config *config, u16 *keymap, const u32 *cells, int count)
{
	int i, ret = 0;

	if (count <= 0 || count % 2)
		return vfd_config_refuse(config,
					 "noritake,keymap: must be pairs of a code and a key");

	for (i = 0; i < count && !ret; i += 2)
		ret = keymap_add(config, keymap, cells[i], cells[i + 1]);
	return ret;
}
