/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GU-7000 modules, as rows for proto/families.h. docs/models.md gives each
 * row's source. Where no source gives a hidden area, the row has none.
 */

#include "proto/gu7000/gu7000.h"

/*
 * The time of a byte is not published; 152 us was seen on a first-generation module.
 * Nor does any source say whether a module takes one SPI byte right after another.
 * The gap is most of the time that it needs for each anyway, so it costs nothing.
 */
#define GU7000(memory, buffer_bytes, feature_bits) \
	.family = &vfd_gu7000_family, .memory_width = (memory), .buffer = (buffer_bytes), \
	.features = VFD_RESET_PIN | VFD_BUSY_UNTIL_IDLE | (feature_bits), \
	.factory_baud = 38400, .bauds = { 9600, 19200, 38400, 115200 }, .byte_us = 152, \
	.spi_max_hz = 2000000, .spi_default_hz = 1000000, .spi_gap_us = 100, .startup_ms = 100

#define GU7000_RS232(memory)	GU7000(memory, 12, 0), .buses = VFD_UART
#define GU7000_CMOS(memory)	GU7000(memory, 12, VFD_SPI_SHIFT_REGISTER), \
				.buses = VFD_UART | VFD_SPI

VFD_MODEL("gu128x64d-7003c", 128, 64, .buses = VFD_UART | VFD_SPI,
	  GU7000(512, 252, GU_HAS_DOT_UNIT | VFD_SPI_SHIFT_REGISTER))
VFD_MODEL("gu140x32f-7003b", 140, 32, .buses = VFD_UART | VFD_SPI | VFD_I2C,
	  GU7000(256, 60, GU_HAS_DOT_UNIT | VFD_SPI_SHIFT_REGISTER | VFD_SPI_MODE_3))
VFD_MODEL("gu160x80e-7900b", 160, 80, .buses = VFD_UART,
	  GU7000(160, 60, GU_HAS_DOT_UNIT | GU_HAS_OTHER_FONT))
VFD_MODEL("gu140x32f-7000", 140, 32, GU7000_RS232(256))
VFD_MODEL("gu256x64d-7000", 256, 64, GU7000_RS232(512))
VFD_MODEL("gu256x64c-7003", 256, 64, GU7000_CMOS(512))
VFD_MODEL("gu112x16g-7003", 112, 16, GU7000_CMOS(112))
VFD_MODEL("gu140x16g-7003", 140, 16, GU7000_CMOS(140))
VFD_MODEL("gu280x16g-7003", 280, 16, GU7000_CMOS(280))
VFD_MODEL("gu128x32d-7003", 128, 32, GU7000_CMOS(128))
VFD_MODEL("gu128x64d-7003", 128, 64, GU7000_CMOS(128))
VFD_MODEL("gu128x64f-7003", 128, 64, GU7000_CMOS(128))
