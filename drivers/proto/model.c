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
#define K6_SPI		.spi_max_hz = 2000000, .spi_default_hz = 100000

const struct vfd_model vfd_models[VFD_NR_MODELS] = {
	[VFD_GU128X64D_K610A8] = {
		.name = "gu128x64d-k610a8",
		.protocol = &vfd_k6_protocol,
		.width = 128,
		.height = 64,
		.features = VFD_K6_A8 | VFD_K6_EFFECTS | VFD_K6_ORIENTATION | VFD_K6_PORT |
			    VFD_K6_AREA_WRITE | VFD_MACROS | VFD_RESET_PIN | VFD_PARITY |
			    VFD_REPLIES | VFD_BUFFER_OPTIONAL | VFD_SPI_SELECTABLE | VFD_PACKETS,
		.buses = UART | SPI | I2C | PARALLEL,
		.factory_baud = 19200,
		.bauds = { 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800 },
		K6_SPI,
		.byte_us = 50,
		.scan_us = 100,
		.startup_ms = 30,
		.eeprom_check_ms = 472 * 9,
	},
	[VFD_GU140X32F_K610A7] = {
		.name = "gu140x32f-k610a7",
		.protocol = &vfd_k6_protocol,
		.width = 140,
		.height = 32,
		.features = VFD_K6_EFFECTS | VFD_K6_AREA_WRITE | VFD_RESET_PIN | VFD_PARITY |
			    VFD_REPLIES | VFD_SPI_SELECTABLE | VFD_PACKETS,
		.buses = UART | SPI | I2C,
		.buffer = VFD_K6_BUFFER,
		/* It ships jumpered for SPI; this is the speed with J0 alone linked. */
		.factory_baud = 9600,
		.bauds = { 9600, 19200, 38400, 76800 },
		K6_SPI,
		.byte_us = 50,
		.scan_us = 100,
		/* No figure is published: this is over three times its siblings'. */
		.startup_ms = 100,
	},
	[VFD_GU126X32F_K612A4] = {
		.name = "gu126x32f-k612a4",
		.protocol = &vfd_k6_protocol,
		.width = 126,
		.height = 32,
		.features = VFD_K6_A4 | VFD_K6_ORIENTATION | VFD_K6_PORT | VFD_MACROS |
			    VFD_RESET_PIN | VFD_PARITY | VFD_REPLIES,
		.buses = UART | SPI,
		.factory_baud = 19200,
		.bauds = { 4800, 9600, 19200, 38400 },
		K6_SPI,
		.byte_us = 50,
		.scan_us = 50,
		.startup_ms = 30,
	},
	[VFD_GU128X64D_7003C] = {
		.name = "gu128x64d-7003c",
		.protocol = &vfd_gu7000_protocol,
		.width = 128,
		.height = 64,
		.memory_width = 512,
		.features = VFD_GU_DOT_UNIT | VFD_RESET_PIN | VFD_BUSY_UNTIL_IDLE |
			    VFD_SPI_SHIFT_REGISTER,
		.buses = UART | SPI,
		.buffer = 252,
		.factory_baud = 38400,
		.bauds = { 9600, 19200, 38400, 115200 },
		.spi_max_hz = 2000000,
		.spi_default_hz = 1000000,
		/* Not published; seen on a first-generation module. */
		.byte_us = 152,
		.startup_ms = 100,
	},
	[VFD_GU128X8T_K612C5] = {
		.name = "gu128x8t-k612c5",
		.protocol = &vfd_c5_protocol,
		.width = 128,
		.height = 8,
		.features = VFD_MACROS | VFD_PARITY | VFD_REPLIES,
		.buses = UART,
		.buffer = 192,
		.factory_baud = 9600,
		.bauds = { 9600, 19200 },
		.byte_us = 300,
		/* Not published. */
		.startup_ms = 500,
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
