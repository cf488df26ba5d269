// SPDX-License-Identifier: GPL-2.0
/* The supported modules. */

#include <linux/string.h>

#include "proto/model.h"
#include "proto/protocol.h"

#define UART		BIT(VFD_BUS_UART)
#define SPI		BIT(VFD_BUS_SPI)
#define I2C		BIT(VFD_BUS_I2C)
#define PARALLEL	BIT(VFD_BUS_PARALLEL)

/*
 * The K612A4's diagram asks for 250 ns in each half of the SPI clock; the other
 * K6 sheets give no figure. One real module failed above 100 kHz and another at
 * 1.25 MHz, hence the low default.
 */
#define K6(feature_bits) \
	.protocol = &vfd_k6_protocol, \
	.features = VFD_RESET_PIN | VFD_PARITY | VFD_REPLIES | (feature_bits), \
	.spi_max_hz = 2000000, .spi_default_hz = 100000, .byte_us = 50

#define K6_A4 \
	K6(VFD_K6_A4 | VFD_K6_ORIENTATION | VFD_K6_PORT | VFD_MACROS), \
	.factory_baud = 19200, .bauds = { 4800, 9600, 19200, 38400 }, \
	.scan_us = 50, .startup_ms = 30

#define K6_A8 \
	K6(VFD_K6_A8 | VFD_K6_EFFECTS | VFD_K6_ORIENTATION | VFD_K6_PORT | VFD_K6_AREA_WRITE | \
	   VFD_MACROS | VFD_BUFFER_OPTIONAL | VFD_SPI_SELECTABLE | VFD_PACKETS), \
	.factory_baud = 19200, .bauds = { 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800 }, \
	.scan_us = 100, .startup_ms = 30, .eeprom_check_ms = 472 * 9

/* The time of a byte is not published; this one was seen on a first-generation module. */
#define GU7000(memory, buffer_bytes, feature_bits) \
	.protocol = &vfd_gu7000_protocol, .memory_width = (memory), .buffer = (buffer_bytes), \
	.features = VFD_RESET_PIN | VFD_BUSY_UNTIL_IDLE | (feature_bits), \
	.factory_baud = 38400, .bauds = { 9600, 19200, 38400, 115200 }, \
	.spi_max_hz = 2000000, .spi_default_hz = 1000000, .byte_us = 152, .startup_ms = 100

#define GU7000_RS232(memory)	GU7000(memory, 12, 0), .buses = UART
#define GU7000_CMOS(memory)	GU7000(memory, 12, VFD_SPI_SHIFT_REGISTER), .buses = UART | SPI

/* docs/models.md gives each row's source. Where none gives a hidden area, there is none. */
const struct vfd_model vfd_models[VFD_NR_MODELS] = {
	[VFD_GU128X64D_K610A8] = {
		.name = "gu128x64d-k610a8", .width = 128, .height = 64,
		K6_A8, .buses = UART | SPI | I2C | PARALLEL,
	},
	[VFD_GU140X32F_K610A7] = {
		.name = "gu140x32f-k610a7", .width = 140, .height = 32,
		K6(VFD_K6_EFFECTS | VFD_K6_AREA_WRITE | VFD_SPI_SELECTABLE | VFD_PACKETS),
		.buses = UART | SPI | I2C,
		.buffer = VFD_K6_BUFFER,
		/* It ships jumpered for SPI; this is the speed with J0 alone linked. */
		.factory_baud = 9600,
		.bauds = { 9600, 19200, 38400, 76800 },
		.scan_us = 100,
		/* No figure is published: this is over three times its siblings'. */
		.startup_ms = 100,
	},
	[VFD_GU126X32F_K612A4] = {
		.name = "gu126x32f-k612a4", .width = 126, .height = 32,
		K6_A4, .buses = UART | SPI,
	},
	[VFD_GU128X64D_7003C] = {
		.name = "gu128x64d-7003c", .width = 128, .height = 64,
		GU7000(512, 252, VFD_GU_DOT_UNIT | VFD_SPI_SHIFT_REGISTER), .buses = UART | SPI,
	},
	[VFD_GU128X8T_K612C5] = {
		.name = "gu128x8t-k612c5", .width = 128, .height = 8,
		.protocol = &vfd_c5_protocol,
		.features = VFD_MACROS | VFD_PARITY | VFD_REPLIES,
		.buses = UART,
		.buffer = 192,
		.factory_baud = 9600,
		.bauds = { 9600, 19200 },
		.byte_us = 300,
		/* Not published. */
		.startup_ms = 500,
	},

	[VFD_GU126X64D_K610A4] = {
		.name = "gu126x64d-k610a4", .width = 126, .height = 64,
		K6_A4, .buses = UART | SPI | PARALLEL,
	},
	[VFD_GU180X32D_K610A4] = {
		.name = "gu180x32d-k610a4", .width = 180, .height = 32,
		K6_A4, .buses = UART | SPI | PARALLEL,
	},
	[VFD_GU160X32D_K610A8] = {
		.name = "gu160x32d-k610a8", .width = 160, .height = 32,
		K6_A8, .buses = UART | SPI | I2C | PARALLEL,
	},
	[VFD_GU256X32D_K610A8] = {
		.name = "gu256x32d-k610a8", .width = 256, .height = 32,
		K6_A8, .buses = UART | SPI | I2C | PARALLEL,
	},
	[VFD_GU240X64D_K612A8] = {
		.name = "gu240x64d-k612a8", .width = 240, .height = 64,
		K6_A8, .buses = UART | SPI,
	},
	[VFD_GU140X32F_7003B] = {
		.name = "gu140x32f-7003b", .width = 140, .height = 32,
		GU7000(256, 60, VFD_GU_DOT_UNIT | VFD_SPI_SHIFT_REGISTER | VFD_SPI_MODE_3),
		.buses = UART | SPI | I2C,
	},
	[VFD_GU160X80E_7900B] = {
		.name = "gu160x80e-7900b", .width = 160, .height = 80,
		GU7000(160, 60, VFD_GU_DOT_UNIT), .buses = UART,
	},
	[VFD_GU140X32F_7000] = {
		.name = "gu140x32f-7000", .width = 140, .height = 32, GU7000_RS232(256),
	},
	[VFD_GU256X64D_7000] = {
		.name = "gu256x64d-7000", .width = 256, .height = 64, GU7000_RS232(512),
	},
	[VFD_GU256X64C_7003] = {
		.name = "gu256x64c-7003", .width = 256, .height = 64, GU7000_CMOS(512),
	},
	[VFD_GU112X16G_7003] = {
		.name = "gu112x16g-7003", .width = 112, .height = 16, GU7000_CMOS(112),
	},
	[VFD_GU140X16G_7003] = {
		.name = "gu140x16g-7003", .width = 140, .height = 16, GU7000_CMOS(140),
	},
	[VFD_GU280X16G_7003] = {
		.name = "gu280x16g-7003", .width = 280, .height = 16, GU7000_CMOS(280),
	},
	[VFD_GU128X32D_7003] = {
		.name = "gu128x32d-7003", .width = 128, .height = 32, GU7000_CMOS(128),
	},
	[VFD_GU128X64D_7003] = {
		.name = "gu128x64d-7003", .width = 128, .height = 64, GU7000_CMOS(128),
	},
	[VFD_GU128X64F_7003] = {
		.name = "gu128x64f-7003", .width = 128, .height = 64, GU7000_CMOS(128),
	},
};

const struct vfd_model *vfd_model_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < VFD_NR_MODELS; i++)
		if (!strcmp(vfd_models[i].name, name))
			return &vfd_models[i];
	return NULL;
}
