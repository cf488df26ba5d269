/* SPDX-License-Identifier: GPL-2.0 */
/* The settings of a display's bus, reset line and keys, checked against what its model can do. */
#ifndef VFD_WIRING_H
#define VFD_WIRING_H

#include "proto/config.h"

#define VFD_KEY_CODES	256

/**
 * struct vfd_spi_format - how bytes cross SPI
 * @hz: the clock
 * @mode: 0 to 3
 * @lsb_first: D0 goes first
 * @shift_register: the module has no chip select, and counts bits from its reset
 */
struct vfd_spi_format {
	u32 hz;
	u8 mode;
	bool lsb_first;
	bool shift_register;
};

int vfd_check_reset_line(struct vfd_config *config);
int vfd_check_no_busy_line(struct vfd_config *config);
int vfd_check_spi(struct vfd_config *config, struct vfd_spi_format *format, bool has_reset);
int vfd_check_i2c(struct vfd_config *config, u32 hz);
int vfd_keymap_fill(struct vfd_config *config, u16 *keymap, const u32 *cells, int count);

#endif
