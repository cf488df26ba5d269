/* SPDX-License-Identifier: GPL-2.0 */
/* What sets one module apart from the rest of its family. */
#ifndef VFD_MODEL_H
#define VFD_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "uapi/noritake-vfd.h"

enum vfd_bus_type {
	VFD_BUS_UART,
	VFD_BUS_SPI,
	VFD_BUS_I2C,
	VFD_BUS_PARALLEL,
};

/* Bits of &vfd_model.buses. */
#define VFD_UART		BIT(VFD_BUS_UART)
#define VFD_SPI			BIT(VFD_BUS_SPI)
#define VFD_I2C			BIT(VFD_BUS_I2C)
#define VFD_PARALLEL		BIT(VFD_BUS_PARALLEL)

/* Bits of &vfd_model.features. */
#define VFD_IO_PORT		BIT(0)	/* eight pins for keys or general use */
#define VFD_MACROS		BIT(1)	/* an EEPROM, with a macro run at power-on */
#define VFD_MEMORY_COPY		BIT(2)	/* it can copy within display memory */
#define VFD_ADDRESSES		BIT(3)	/* several can share one wire */
#define VFD_RESET_PIN		BIT(4)
#define VFD_PARITY		BIT(5)
#define VFD_REPLIES		BIT(6)	/* it has a data output */
#define VFD_BUFFER_OPTIONAL	BIT(7)	/* it can be set to have a receive buffer */
#define VFD_BUSY_UNTIL_IDLE	BIT(8)	/* the busy line covers buffered bytes too */
#define VFD_SPI_SELECTABLE	BIT(9)	/* clock edge and bit order can be set */
#define VFD_SPI_SHIFT_REGISTER	BIT(10)	/* mode 3, LSB first, no chip select */
#define VFD_SPI_MODE_3		BIT(11)	/* it also has SPI proper: mode 3, MSB first */
#define VFD_PACKETS		BIT(12)	/* it can be set to packet mode */
#define VFD_WRITE_STROBE	BIT(13)	/* its parallel port has /WR, and not E */
#define VFD_MEMORY_UNKNOWN	BIT(14)	/* memory may be wider than &vfd_model.memory_width */
#define VFD_READY_LINE		BIT(15)	/* its busy line says whether more bytes may come */
#define VFD_NEEDS_BUSY		BIT(16)	/* it cannot be driven without that line */

/* The upper bits mean what the model's family says. */
#define VFD_FAMILY_FEATURE(n)	BIT(20 + (n))

#define VFD_MIN_WIDTH		16
#define VFD_MAX_HEIGHT		128
#define VFD_MAX_ADDRESS		31
#define VFD_MAX_BAUDS		8

/**
 * struct vfd_model - one module type
 * @name: the part after "noritake," in the device tree
 * @family: its command family
 * @width: visible dots across
 * @height: visible dots down, a multiple of 8
 * @memory_width: dots across display memory, where that is wider than the glass
 * @features: VFD_* bits
 * @buses: a bit for each &enum vfd_bus_type that it has
 * @buffer: bytes in the receive buffer, or 0
 * @busy_room: with VFD_READY_LINE, on a UART: the free bytes at which the line turns busy
 * @late_bytes: how many may still come then
 * @factory_baud: its speed as shipped
 * @bauds: the speeds it offers, ascending; unused entries are 0
 * @spi_max_hz: the fastest clock that its timing diagram allows
 * @spi_default_hz: a clock that real modules are known to take
 * @spi_gap_us: the pause after each byte on SPI
 * @strobe_pause_ns: with VFD_WRITE_STROBE: from the end of busy to the next byte
 * @strobe_rest_ns: and from the end of one pulse on /WR to the start of the next
 * @byte_us: busy time of a byte for which the command table names none
 * @scan_us: display scan that may come on top of any busy time
 * @tick_us: the longest that the unit of its timed actions may be, if it has one
 * @startup_ms: from reset until it listens, with an empty EEPROM
 * @eeprom_check_ms: what a full EEPROM adds to @startup_ms
 *
 * Each display has a copy of its row, adjusted to how the module is set up.
 */
struct vfd_model {
	char name[VFD_MODEL_NAME_MAX];
	const struct vfd_family *family;
	u16 width;
	u16 height;
	u16 memory_width;
	u32 features;
	u8 buses;
	u16 buffer;
	u8 busy_room;
	u8 late_bytes;
	u32 factory_baud;
	u32 bauds[VFD_MAX_BAUDS];
	u32 spi_max_hz;
	u32 spi_default_hz;
	u16 spi_gap_us;
	u16 strobe_pause_ns;
	u16 strobe_rest_ns;
	u16 byte_us;
	u16 scan_us;
	u16 tick_us;
	u16 startup_ms;
	u16 eeprom_check_ms;
};

/* The models that have a compatible of their own, ended by a row without a family. */
extern const struct vfd_model vfd_models[];

const struct vfd_model *vfd_model_find(const char *name);
unsigned int vfd_model_reach(const struct vfd_model *model);

#endif
