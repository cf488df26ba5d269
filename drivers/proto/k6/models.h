/* SPDX-License-Identifier: GPL-2.0 */
/* The K6 modules, as rows for proto/families.h. docs/sources.md lists their sources. */

#include "proto/k6/k6.h"

/*
 * The K612A4's diagram asks for 250 ns in each half of the SPI clock, and the
 * K610A4's for 125 ns; the other K6 sheets give no figure. One real module failed
 * above 100 kHz and another at 1.25 MHz, hence the low default.
 */
#define K6(feature_bits) \
	.family = &vfd_k6_family, \
	.features = VFD_RESET_PIN | VFD_PARITY | VFD_REPLIES | (feature_bits), \
	.spi_max_hz = 2000000, .spi_default_hz = 100000, .byte_us = 50

#define K6_A4(feature_bits) \
	K6(K6_IS_A4 | K6_HAS_ORIENTATION | VFD_IO_PORT | VFD_MACROS | (feature_bits)), \
	.factory_baud = 19200, .bauds = { 4800, 9600, 19200, 38400 }, .startup_ms = 30

#define K6_K612A4	K6_A4(0), .scan_us = 50, .buses = VFD_UART | VFD_SPI
#define K6_K610A4	K6_A4(K6_IS_K610A4 | K6_HAS_PUBLISHED_FONT | VFD_SPI_SELECTABLE), \
			.scan_us = 100, .buses = VFD_UART | VFD_SPI | VFD_PARALLEL

#define K6_A8 \
	K6(K6_IS_A8 | K6_HAS_EFFECTS | K6_HAS_ORIENTATION | K6_HAS_AREA_WRITE | VFD_IO_PORT | \
	   VFD_MACROS | VFD_BUFFER_OPTIONAL | VFD_SPI_SELECTABLE | VFD_PACKETS), \
	.factory_baud = 19200, .bauds = { 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800 }, \
	.scan_us = 100, .startup_ms = 30, .eeprom_check_ms = 472 * 9

/*
 * The K610A7 ships jumpered for SPI; 9600 baud is its speed with J0 alone linked.
 * Its start-up time is not published, so it gets over three times its siblings'.
 */
#define K6_A7 \
	K6(K6_HAS_EFFECTS | K6_HAS_AREA_WRITE | VFD_SPI_SELECTABLE | VFD_PACKETS), \
	.factory_baud = 9600, .bauds = { 9600, 19200, 38400, 76800 }, \
	.buffer = K6_BUFFER, .scan_us = 100, .startup_ms = 100

VFD_MODEL("gu128x64d-k610a8", 128, 64, K6_A8, .buses = VFD_UART | VFD_SPI | VFD_I2C | VFD_PARALLEL)
VFD_MODEL("gu160x32d-k610a8", 160, 32, K6_A8, .buses = VFD_UART | VFD_SPI | VFD_I2C | VFD_PARALLEL)
VFD_MODEL("gu256x32d-k610a8", 256, 32, K6_A8, .buses = VFD_UART | VFD_SPI | VFD_I2C | VFD_PARALLEL)
VFD_MODEL("gu240x64d-k612a8", 240, 64, K6_A8, .buses = VFD_UART | VFD_SPI)
VFD_MODEL("gu140x32f-k610a7", 140, 32, K6_A7, .buses = VFD_UART | VFD_SPI | VFD_I2C)
VFD_MODEL("gu126x32f-k612a4", 126, 32, K6_K612A4)
VFD_MODEL("gu144x40d-k610a4", 144, 40, K6_K610A4)
VFD_MODEL("gu126x64d-k610a4", 126, 64, K6_K610A4)
VFD_MODEL("gu180x32d-k610a4", 180, 32, K6_K610A4)
