// SPDX-License-Identifier: GPL-2.0
#include "sim.h"

#define SERIAL_BUSES	(BIT(VSIM_UART) | BIT(VSIM_SPI))
#define K6_FEATURES	(VSIM_HAS_RESET | VSIM_HAS_REPLIES | VSIM_HAS_PARITY | VSIM_HAS_SELECT)

/* Where a K6 model has Set Comms, its baud rates are in the order of their codes. */
static const struct vsim_model models[] = {
	{
		.name = "gu128x64d-k610a8",
		.family = VSIM_K6,
		.width = 128, .height = 64, .memory_width = 128,
		.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_BUFFER_OPTION |
			    VSIM_HAS_PACKETS | VSIM_HAS_EEPROM | VSIM_HAS_PORT |
			    VSIM_HAS_ORIENTATION | VSIM_HAS_AREA_WRITE | VSIM_HAS_WINDOWS,
		.buses = SERIAL_BUSES | BIT(VSIM_I2C) | BIT(VSIM_PARALLEL),
		.factory_bus = VSIM_UART,
		.factory_baud = 19200,
		.bauds = { 4800, 9600, 19200, 38400, 57600, 76800, 1200, 2400 },
		.spi_max_hz = 2000000,
		.buffer_size = 256,
		.macro_bytes = 472,
		.top_scroll_speed = 8,
		.busy_level = true,
		.reset_pulse_ns = 1500,
		.start_us = 30000,
		.k6 = {
			.scan = 100, .character = 500,
			.macro_number = 50, .macro_data = 250, .macro_last = 250,
			.macro_check = 9000, .erase = 250000,
			.setting = 40000, .direction = 80000,
		},
	}, {
		.name = "gu140x32f-k610a7",
		.family = VSIM_K6,
		.width = 140, .height = 32, .memory_width = 140,
		.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_PACKETS |
			    VSIM_HAS_AREA_WRITE | VSIM_HAS_WINDOWS | VSIM_HAS_HUGE_FONT,
		.buses = SERIAL_BUSES | BIT(VSIM_I2C),
		.factory_bus = VSIM_SPI,
		.factory_baud = 9600,
		.bauds = { 9600, 19200, 38400, 76800 },
		.spi_max_hz = 2000000,
		.buffer_size = 256,
		.top_scroll_speed = 5,
		.busy_level = true,
		.reset_pulse_ns = 1500,
		.start_us = 30000,
		.k6 = { .scan = 100, .character = 500 },
	}, {
		.name = "gu126x32f-k612a4",
		.family = VSIM_K6,
		.width = 126, .height = 32, .memory_width = 126,
		.features = K6_FEATURES | VSIM_HAS_EEPROM | VSIM_HAS_PORT | VSIM_HAS_ORIENTATION,
		.buses = SERIAL_BUSES,
		.factory_bus = VSIM_UART,
		.factory_baud = 19200,
		.bauds = { 4800, 9600, 19200, 38400 },
		.spi_max_hz = 2000000,
		.macro_bytes = 480,
		.busy_level = false,
		.reset_pulse_ns = 50,
		.start_us = 30000,
		.k6 = {
			.scan = 50, .character = 400,
			.macro_number = 10000, .macro_data = 5000, .macro_last = 20000,
			.erase = 100000, .setting = 5000, .direction = 5000,
		},
	}, {
		.name = "gu128x64d-7003c",
		.family = VSIM_GU7000,
		.width = 128, .height = 64, .memory_width = 512,
		.features = VSIM_HAS_RESET | VSIM_HAS_DOT_UNIT,
		.buses = SERIAL_BUSES,
		.factory_bus = VSIM_UART,
		.factory_baud = 38400,
		.bauds = { 9600, 19200, 38400, 115200 },
		.spi_max_hz = 2000000,
		.buffer_size = 252,
		.busy_level = true,
		.reset_pulse_ns = 1000000,
		.start_us = 100000,
	}, {
		.name = "gu128x8t-k612c5",
		.family = VSIM_SIGN,
		.width = 128, .height = 8, .memory_width = 128,
		.features = VSIM_HAS_REPLIES | VSIM_HAS_PARITY | VSIM_HAS_EEPROM,
		.buses = BIT(VSIM_UART),
		.factory_bus = VSIM_UART,
		.factory_baud = 9600,
		.bauds = { 9600, 19200 },
		.buffer_size = 192,
		.macro_bytes = 1900,
		.busy_level = false,
		.start_us = 30000,
	},
};

const struct vsim_model *vsim_model_at(unsigned int index)
{
	return index < ARRAY_SIZE(models) ? &models[index] : NULL;
}

const struct vsim_model *vsim_model_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}

const char *vsim_bus_name(enum vsim_bus bus)
{
	static const char * const names[] = { "uart", "spi", "i2c", "parallel" };

	return names[bus];
}
