// SPDX-License-Identifier: GPL-2.0
/*
 * A model is a size and the traits of its suffix. docs/simulator.md says what
 * each sibling's row rests on.
 */
#include "sim.h"

#define SERIAL_BUSES	(BIT(VSIM_UART) | BIT(VSIM_SPI))
#define SIZE(w, h, m)	.width = w, .height = h, .memory_width = m

#define K6_FEATURES	(VSIM_HAS_RESET | VSIM_HAS_REPLIES | VSIM_HAS_PARITY | VSIM_HAS_SELECT)
#define K6_TRAITS								\
	.family = VSIM_K6,							\
	.spi_max_hz = 2000000,							\
	.i2c_addresses = { VSIM_I2C_ADDRESS },					\
	.start_us = 30000

/* Where a K6 model has Set Comms, its baud rates are in the order of their codes. */
#define A4_TRAITS(more_features)						\
	K6_TRAITS,								\
	.features = K6_FEATURES | VSIM_HAS_EEPROM | VSIM_HAS_PORT |		\
		    VSIM_HAS_ORIENTATION | (more_features),			\
	.factory_baud = 19200,							\
	.bauds = { 4800, 9600, 19200, 38400 },					\
	.macro_bytes = 480,							\
	.reset_pulse_ns = 50

/* The K610A4's sheet gives no time for storing a macro, so it takes the K612A4's. */
#define A4_TIMES	.character = 400, .macro_number = 10000, .macro_data = 5000,	\
			.macro_last = 20000

#define A8_TRAITS								\
	K6_TRAITS,								\
	.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_PACKETS |	\
		    VSIM_HAS_BUFFER_OPTION | VSIM_HAS_EEPROM | VSIM_HAS_PORT |	\
		    VSIM_HAS_ORIENTATION | VSIM_HAS_AREA_WRITE |		\
		    VSIM_HAS_WINDOWS | VSIM_HAS_HIGH_CODES,			\
	.factory_bus = VSIM_UART,						\
	.factory_baud = 19200,							\
	.bauds = { 4800, 9600, 19200, 38400, 57600, 76800, 1200, 2400 },	\
	.buffer_size = 256,							\
	.macro_bytes = 472,							\
	.top_scroll_speed = 8,							\
	.reset_pulse_ns = 1500,							\
	.k6 = {									\
		.scan = 100, .character = 500,					\
		.macro_number = 50, .macro_data = 250, .macro_last = 250,	\
		.macro_check = 9000, .erase = 250000,				\
		.setting = 40000, .direction = 80000,				\
	}

#define K610A4									\
	A4_TRAITS(VSIM_HAS_SPI_OPTIONS | VSIM_HAS_HIGH_CODES | VSIM_HAS_PUBLISHED_FONT), \
	.buses = SERIAL_BUSES | BIT(VSIM_PARALLEL),				\
	.factory_bus = VSIM_SPI,						\
	.busy_level = true,							\
	.k6 = { A4_TIMES, .scan = 100, .erase = 80000, .setting = 10000, .direction = 20000 }

#define K612A4									\
	A4_TRAITS(0),								\
	.buses = SERIAL_BUSES,							\
	.factory_bus = VSIM_UART,						\
	.busy_level = false,							\
	.k6 = { A4_TIMES, .scan = 50, .erase = 100000, .setting = 5000, .direction = 5000 }

#define K610A8	A8_TRAITS, .busy_level = true,					\
		.buses = SERIAL_BUSES | BIT(VSIM_I2C) | BIT(VSIM_PARALLEL)
#define K612A8	A8_TRAITS, .busy_level = false, .buses = SERIAL_BUSES

#define GU7000_TRAITS								\
	.family = VSIM_GU7000,							\
	.factory_bus = VSIM_UART,						\
	.factory_baud = 38400,							\
	.bauds = { 9600, 19200, 38400, 115200 },				\
	.spi_max_hz = 2000000,							\
	.reset_pulse_ns = 1000000,						\
	.start_us = 100000

#define RS232		.busy_level = false, .buses = BIT(VSIM_UART)
#define CMOS		.busy_level = true, .buses = SERIAL_BUSES
#define GU70XX_FEATURES	(VSIM_HAS_RESET | VSIM_HAS_PUBLISHED_FONT)
#define GU7000		GU7000_TRAITS, .buffer_size = 12, .features = GU70XX_FEATURES

static const struct vsim_model models[] = {
	{ .name = "gu128x64d-k610a8", SIZE(128, 64, 128), K610A8 },
	{
		.name = "gu140x32f-k610a7", SIZE(140, 32, 140), K6_TRAITS,
		.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_PACKETS |
			    VSIM_HAS_AREA_WRITE | VSIM_HAS_WINDOWS | VSIM_HAS_HUGE_FONT |
			    VSIM_HAS_HIGH_CODES,
		.buses = SERIAL_BUSES | BIT(VSIM_I2C),
		.factory_bus = VSIM_SPI,
		.factory_baud = 9600,
		.bauds = { 9600, 19200, 38400, 76800 },
		.buffer_size = 256,
		.top_scroll_speed = 5,
		.busy_level = true,
		.reset_pulse_ns = 1500,
		.k6 = { .scan = 100, .character = 500 },
	},
	{ .name = "gu126x32f-k612a4", SIZE(126, 32, 126), K612A4 },
	{
		.name = "gu128x64d-7003c", SIZE(128, 64, 512), GU7000_TRAITS, CMOS,
		.features = GU70XX_FEATURES | VSIM_HAS_DOT_UNIT,
		.buffer_size = 252,
	},
	{
		.name = "gu128x8t-k612c5", SIZE(128, 8, 128),
		.family = VSIM_SIGN,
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
	{ .name = "gu144x40d-k610a4", SIZE(144, 40, 144), K610A4 },

	{ .name = "gu126x64d-k610a4", SIZE(126, 64, 126), K610A4 },
	{ .name = "gu180x32d-k610a4", SIZE(180, 32, 180), K610A4 },
	{ .name = "gu160x32d-k610a8", SIZE(160, 32, 160), K610A8 },
	{ .name = "gu256x32d-k610a8", SIZE(256, 32, 256), K610A8 },
	{ .name = "gu240x64d-k612a8", SIZE(240, 64, 240), K612A8 },

	/* A hidden area whose size no source gives is left out. */
	{ .name = "gu112x16g-7003", SIZE(112, 16, 112), GU7000, CMOS },
	{ .name = "gu140x16g-7003", SIZE(140, 16, 140), GU7000, CMOS },
	{ .name = "gu280x16g-7003", SIZE(280, 16, 280), GU7000, CMOS },
	{ .name = "gu128x32d-7003", SIZE(128, 32, 128), GU7000, CMOS },
	{ .name = "gu128x64d-7003", SIZE(128, 64, 128), GU7000, CMOS },
	{ .name = "gu128x64f-7003", SIZE(128, 64, 128), GU7000, CMOS },
	{ .name = "gu256x64c-7003", SIZE(256, 64, 512), GU7000, CMOS },
	{ .name = "gu256x64d-7000", SIZE(256, 64, 512), GU7000, RS232 },
	{ .name = "gu140x32f-7000", SIZE(140, 32, 256), GU7000, RS232 },
	{
		.name = "gu140x32f-7003b", SIZE(140, 32, 256), GU7000_TRAITS,
		.features = GU70XX_FEATURES | VSIM_HAS_DOT_UNIT | VSIM_HAS_SELECT,
		.buses = SERIAL_BUSES | BIT(VSIM_I2C),
		.i2c_addresses = { 0x50, 0x51, 0x70, 0x71 },
		.i2c_free_ns = 20000,
		.buffer_size = 60,
		.busy_level = true,
	},
	{
		.name = "gu160x80e-7900b", SIZE(160, 80, 160), GU7000_TRAITS, RS232,
		.features = VSIM_HAS_RESET | VSIM_HAS_DOT_UNIT,
		.buffer_size = 60,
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
