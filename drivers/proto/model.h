/* SPDX-License-Identifier: GPL-2.0 */
/* What sets one module apart from the rest of its family. */
#ifndef VFD_MODEL_H
#define VFD_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

struct vfd_protocol;

enum vfd_bus_type {
	VFD_BUS_UART,
	VFD_BUS_SPI,
	VFD_BUS_I2C,
	VFD_BUS_PARALLEL,
};

/* Features that choose rows of a command table. */
#define VFD_K6_A4		BIT(0)	/* first command generation */
#define VFD_K6_EFFECTS		BIT(1)	/* windows, more fonts, codes above 7Fh */
#define VFD_K6_A8		BIT(2)	/* dummy byte, slower EEPROM */
#define VFD_K6_ORIENTATION	BIT(3)	/* Write Mode has the orientation bit */
#define VFD_K6_PORT		BIT(4)	/* eight I/O lines */
#define VFD_GU_DOT_UNIT		BIT(5)	/* the 1F 28 64 group */
#define VFD_MACROS		BIT(6)	/* an EEPROM, with a macro run at power-on */

/* Features of the hardware. */
#define VFD_RESET_PIN		BIT(8)
#define VFD_PARITY		BIT(9)
#define VFD_REPLIES		BIT(10)	/* it has a data output */
#define VFD_BUFFER_OPTIONAL	BIT(11)	/* it can be set to VFD_K6_BUFFER bytes */
#define VFD_BUSY_UNTIL_IDLE	BIT(12)	/* the busy line covers buffered bytes too */
#define VFD_SPI_SELECTABLE	BIT(13)	/* clock edge and bit order can be set */
#define VFD_SPI_SHIFT_REGISTER	BIT(14)	/* mode 3, LSB first, no chip select */
#define VFD_PACKETS		BIT(15)	/* it can be set to packet mode */
#define VFD_SPI_MODE_3		BIT(16)	/* it also has SPI proper: mode 3, MSB first */

/* Draw with Graphic Area Write, not Cursor Position and Graphic Write. */
#define VFD_K6_AREA_WRITE	BIT(24)
/* A sign that is set to ignore some codes unless they come as hex. */
#define VFD_WEB_MODE		BIT(25)

#define VFD_K6_BUFFER		256
#define VFD_MAX_ADDRESS		31
#define VFD_MAX_BAUDS		8

/**
 * struct vfd_model - one module type
 * @name: the part after "noritake," in the device tree
 * @protocol: its command family
 * @width: visible dots across
 * @height: visible dots down, a multiple of 8
 * @memory_width: dots across display memory, where that is wider than the glass
 * @features: VFD_* bits
 * @buses: a bit for each &enum vfd_bus_type that it has
 * @buffer: bytes in the receive buffer, or 0
 * @factory_baud: its speed as shipped
 * @bauds: the speeds it offers, ascending; unused entries are 0
 * @spi_max_hz: the fastest clock that its timing diagram allows
 * @spi_default_hz: a clock that real modules are known to take
 * @byte_us: busy time of a byte for which the command table names none
 * @scan_us: display scan that may come on top of any busy time
 * @startup_ms: from reset until it listens, with an empty EEPROM
 * @eeprom_check_ms: what a full EEPROM adds to @startup_ms
 *
 * Each display has a copy of its row, adjusted to how the module is set up.
 */
struct vfd_model {
	const char *name;
	const struct vfd_protocol *protocol;
	u16 width;
	u16 height;
	u16 memory_width;
	u32 features;
	u8 buses;
	u16 buffer;
	u32 factory_baud;
	u32 bauds[VFD_MAX_BAUDS];
	u32 spi_max_hz;
	u32 spi_default_hz;
	u16 byte_us;
	u16 scan_us;
	u16 startup_ms;
	u16 eeprom_check_ms;
};

enum vfd_model_id {
	VFD_GU128X64D_K610A8,
	VFD_GU140X32F_K610A7,
	VFD_GU126X32F_K612A4,
	VFD_GU128X64D_7003C,
	VFD_GU128X8T_K612C5,
	VFD_GU126X64D_K610A4,
	VFD_GU180X32D_K610A4,
	VFD_GU160X32D_K610A8,
	VFD_GU256X32D_K610A8,
	VFD_GU240X64D_K612A8,
	VFD_GU140X32F_7003B,
	VFD_GU160X80E_7900B,
	VFD_GU140X32F_7000,
	VFD_GU256X64D_7000,
	VFD_GU256X64C_7003,
	VFD_GU112X16G_7003,
	VFD_GU140X16G_7003,
	VFD_GU280X16G_7003,
	VFD_GU128X32D_7003,
	VFD_GU128X64D_7003,
	VFD_GU128X64F_7003,
	VFD_NR_MODELS
};

extern const struct vfd_model vfd_models[VFD_NR_MODELS];

const struct vfd_model *vfd_model_find(const char *name);

#endif
